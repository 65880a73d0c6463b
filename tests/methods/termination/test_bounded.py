import numpy as np
import pytest

from sr1solver import Status, minimize
from sr1solver.functions import FunctionProblem
from sr1solver.methods.termination.bounded import finish_bounded
from sr1solver.optimality.verdict import Verdict
from sr1solver.options import METHODS, Options
from tests.methods.support import differentiated, rosenbrock, run, started

each_method = pytest.mark.parametrize("method", ["sr1", "auto"])

# f, the start, the bounds, and the least value
STATIONARY = {
    "saddle": (lambda x: (x[0] * x[1] - 3) ** 2, [0, 0], None, 0),
    "saddle in a corner": (lambda x: (x[0] * x[1] - 3) ** 2, [0, 0], [(0, None)], 0),
    "saddle in a mixed corner": (lambda x: (x.prod() + 3) ** 2, [0, 0], [(0, 9), (-9, 0)], 0),
    "way down between two bounds": (
        lambda x: (x @ x) ** 2 - 2 * x[0] * x[1] + 9 * x[1] * x[2] + 9 * x[0] * x[2],
        [0, 0, 0],
        [(0, None)],
        -0.25,
    ),
    "saddle on the way": (lambda x: (x[0] - 1) ** 2 + (x[1] ** 2 - 1) ** 2, [5, 0], None, 0),
    "line of symmetry": (lambda x: (x[0] * x[1] + 1) ** 2, [1, 1], None, 0),
    "maximum": (lambda x: -(x[0] ** 2), [0], [(-3, 3)], -9),
    "maximum on a bound": (lambda x: np.cos(x[0]), [0], [(None, 0)], -1),
    "narrow maximum": (lambda x: (x[0] ** 2 - 1e-8) ** 2 * 1e16, [0], None, 0),
    "three factors": (lambda x: (x.prod() + 2) ** 2, [0] * 3, None, 0),
    "four factors": (lambda x: (x.prod() + 2) ** 2, [0] * 4, None, 0),
    "quartic maximum": (lambda x: x[0] ** 6 / 6 - x[0] ** 4 / 4, [0], None, -1 / 12),
    "quartic saddle": (lambda x: x[0] ** 4 + x[1] ** 6 / 6 - x[1] ** 4 / 4, [0, 0], None, -1 / 12),
    "oblique quartic saddle": (
        lambda x: 50 * (x[0] - x[1]) ** 2 + x.sum() ** 6 / 6 - x.sum() ** 4 / 4,
        [0, 0],
        None,
        -1 / 12,
    ),
    "inflection at the start": (lambda x: x[0] ** 3, [0], [(-1, 1)], -1),
    "inflection on the way": (lambda x: (x[0] - 5) ** 3, [5.7], [(4, 9)], -1),
    "one saddle among many variables": (
        lambda x: np.linspace(1, 30, 199) @ (x[1:] - 1) ** 2 + (x[0] ** 2 - 1) ** 2,
        [0] * 200,
        None,
        0,
    ),
    "many saddles": (lambda x: ((x[::2] * x[1::2] - 3) ** 2).sum(), [0] * 100, [(0, None)], 0),
}


@each_method
@pytest.mark.parametrize("name", STATIONARY)
def test_a_stationary_point_that_is_no_minimum_is_left(method, name):
    function, start, bounds, least = STATIONARY[name]
    result = minimize(differentiated(function), start, True, bounds, method=method)
    assert result.success and result.fun == pytest.approx(least, abs=1e-8)


def test_leaving_a_saddle_repeats_exactly():
    function = differentiated(STATIONARY["four factors"][0])
    first, second = (minimize(function, [0] * 4, True) for _ in range(2))
    assert first.x.tolist() == second.x.tolist()


def test_gtol_accepts_a_saddle_at_no_cost():
    result = minimize(differentiated(STATIONARY["saddle"][0]), [0, 0], True, gtol=1e-6)
    assert result.success and result.nfev == 1


def test_the_papers_method_is_finished_by_the_default_where_its_own_test_holds():
    result = minimize(differentiated(STATIONARY["saddle"][0]), [0, 0], True, method="sr1-paper")
    assert result.success and result.fun < 1e-12 and result.method == "sr1-paper"
    assert "after the paper's test held" in result.message


@each_method
@pytest.mark.parametrize("size", [1, 3, 100])
@pytest.mark.parametrize(
    "function", [lambda x: x @ x, lambda x: 1 + (x**4).sum(), lambda x: x[0] ** 2]
)
def test_a_minimum_at_the_start_is_solved(method, size, function):
    result = minimize(differentiated(function), np.zeros(size), True, method=method)
    assert result.status is Status.SOLVED and result.nit == 0


@each_method
def test_a_flat_start_asks_for_start_values(method):
    bell = differentiated(lambda x: 1 - np.exp(-((x[0] - 40) ** 2)))
    result = minimize(bell, [0.0], True, method=method)
    assert result.status is Status.CONV and "flat" in result.message
    assert "start values" in result.message and "method=auto" not in result.message


def test_a_flat_floor_that_the_run_came_down_to_is_a_minimum():
    result = minimize(lambda x: (max(x[0], 0) ** 2, 2 * np.maximum(x, 0)), [3.0], True)
    assert result.success and result.fun <= 1e-20


@pytest.mark.parametrize("error", [1e3, np.inf])
@pytest.mark.parametrize("gtol", [None, 1e-5])
def test_no_point_is_solved_on_a_gradient_of_large_or_unknown_error(error, gtol):
    problem = FunctionProblem(rosenbrock, [-1.2, 1], True, None, None)
    problem.exact_gradient, problem.gradient_error = False, lambda x: np.full(2, error)
    result = run(problem, Options(gtol=gtol))
    assert result.status is Status.CONV and "error" in result.message


def lasso(seed):
    random = np.random.default_rng(seed)
    design = random.normal(size=(20, 6))
    data = design @ [2, 0, 0, -1, 0, 0] + random.normal(0, 0.1, 20)

    def function(x):
        residuals = design @ x - data
        signs = np.where(x < 0, -1, 1)
        return residuals @ residuals + 5 * np.abs(x).sum(), 2 * residuals @ design + 5 * signs

    return FunctionProblem(function, np.ones(6), True, None, None)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("seed", range(2))
def test_a_run_at_a_kink_ends_soon_and_names_the_operator(method, seed):
    problem = lasso(seed)
    problem.nonsmooth = ("abs",)
    result = run(problem, Options(method=method))
    assert result.status in (Status.LINE, Status.CONV) and result.nfev < 5000
    assert "it uses abs; write abs(u) as" in result.message and "auto" not in result.message


def test_a_kink_in_a_function_is_found_by_its_gradient():
    result = run(lasso(0), Options())
    assert "the gradient jumps" in result.message and "auto" not in result.message


def test_a_slope_far_out_in_a_narrow_valley_is_no_minimum():
    times = np.arange(1, 14) / 10
    data = np.exp(-times) - 5 * np.exp(-10 * times) + 3 * np.exp(-4 * times)

    def misfit(x):
        """Two of its three exponentials can grow for ever, and cancel."""
        residuals = np.exp(-np.outer(times, x[[0, 1, 4]])) @ (x[[2, 3, 5]] * [1, -1, 1]) - data
        return residuals @ residuals

    objective, _ = started(differentiated(misfit), [1.0, 2, 1, 1, 4, 3])
    rates, last = [161.80075121586623, 206.8058195433544], [1.7014815377357433, 2.305236977190567]
    far = objective.evaluate(np.array([*rates, -17201297673006.564, -1549195623841565.2, *last]))
    assert finish_bounded(objective, far).verdict in (Verdict.LOWER, Verdict.SLOPED)


@each_method
def test_a_leap_onto_a_plateau_is_taken_back(method):
    def dip(x):
        """From 100 a step of the start's own size passes the dip, to where exp underflows."""
        return 1 + np.exp(-((x[0] - 99.5) ** 2)) - 0.5 * np.exp(-((x[0] - 106) ** 2) / 4)

    result = minimize(differentiated(dip), [100.0], True, method=method)
    assert result.success and result.x == pytest.approx([106], abs=1e-4)


@each_method
def test_a_flat_floor_is_a_minimum(method):
    def hinge(x):
        excess = max(x[0] - 1, 0.0)
        return 5 + excess**2, np.array([2 * excess])

    result = minimize(hinge, [4.0], True, method=method)
    assert result.success and result.fun == 5

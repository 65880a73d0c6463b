"""With constraints too, "solved" is said of a minimum, and of nothing else."""

import numpy as np
import pyomo.environ as pyo
import pytest
from hypothesis import given, settings, strategies
from pytest import approx
from scipy import sparse
from scipy.optimize import LinearConstraint

import sr1solver
from sr1solver.functions import FunctionProblem
from sr1solver.methods.attempt import Attempt
from sr1solver.methods.catalogue import choose_method
from sr1solver.methods.termination.certificate import certify
from sr1solver.model.budget import Budget
from sr1solver.model.objective import Objective
from sr1solver.optimality.verdict import Verdict
from sr1solver.options import Options
from tests.methods.interior.support import equal, minimize, row, solve
from tests.methods.support import definite, differentiated, generators

each_method = pytest.mark.parametrize("method", ["sr1", "auto"])
DISGUISES = "idle row", "priced slack", "duplicated row", "other units"


def planted(random, size=5):
    """A strictly convex program, and its solution: on one bound and two of its three rows."""
    answer, matrix = random.uniform(0.5, 2, size), random.normal(size=(3, size))
    answer[0] = 0
    gradient = np.eye(size)[0] - random.uniform(0.5, 2, 2) @ matrix[:2]
    return definite(random, size), gradient, matrix, matrix @ answer + [0, 0, 1], answer


@each_method
@settings(max_examples=25)
@given(generators, strategies.sets(strategies.sampled_from(DISGUISES), min_size=1))
def test_a_disguise_changes_no_verdict_and_no_answer(method, random, disguises):
    hessian, gradient, matrix, limits, answer = planted(random)
    start, price = random.uniform(0.5, 2, 5), 1e9 * ("priced slack" in disguises)
    matrix = np.column_stack([matrix, np.zeros(3)])
    if {"idle row", "priced slack"} & disguises:
        matrix, limits = np.vstack([matrix, [1, 1, 0, 0, 0, -1]]), np.append(limits, 100)
    if "duplicated row" in disguises:
        matrix, limits = np.vstack([matrix, matrix[0]]), np.append(limits, limits[0])
    reach = 6 * ("other units" in disguises)
    units, weights, unit = (10 ** random.uniform(-reach, reach, n) for n in (6, limits.size, None))
    units[-1] = 1

    def function(z):
        offset = (z / units)[:5] - answer
        f = offset @ (gradient + hessian @ offset / 2) + np.sum(offset**4) + price * z[5]
        return unit * f, unit * np.append(
            gradient + hessian @ offset + 4 * offset**3, price
        ) / units

    rows = LinearConstraint(weights[:, None] * matrix / units, ub=weights * limits)
    bounds = [(0, None)] * 5 + [(0, None if price else 0)]
    x0 = np.append(start, 0) * units
    result = sr1solver.minimize(function, x0, True, bounds, constraints=rows, method=method)
    assert result.success and result.x / units == approx([*answer, 0], abs=1e-6)
    assert result.x[0] == result.x[5] == 0


@each_method
@pytest.mark.parametrize("price", [1e3, 1e6, 1e12])
def test_a_dear_shortfall_does_not_hide_the_cheaper_plant(tmp_path, method, price):
    def cost(x):
        return 0.31 * x[0] + 0.30 * x[1] + price * x[2]

    result, x = solve(tmp_path, [0] * 3, cost, lambda x: [sum(x) >= 260], (0, 200), method=method)
    assert result.success and x[0] == approx(60) and [x[1], x[2]] == [200, 0]
    assert result.duals == approx([0.31])


@each_method
def test_a_shortfall_that_is_needed_is_no_larger_than_it_must_be(tmp_path, method):
    def cost(x):
        return (x[0] - 1) ** 2 + (x[1] - 0.3) ** 2 + 1e7 * x[2]

    def rows(x):
        return [x[0] + x[2] >= 7, x[0] + x[1] <= 9]

    result, x = solve(tmp_path, [0] * 3, cost, rows, (0, 5), method=method)
    assert result.success and x[0] == 5 and x[1:] == approx([0.3, 2], rel=1e-6)


@pytest.mark.parametrize("size", [1e-9, 1e-5, 1e7])
def test_a_start_of_zero_does_not_decide_what_is_small(tmp_path, size):
    def misfit(x):
        return (x[0] - 3 * size) ** 2 + (x[1] + size) ** 2

    result, x = solve(tmp_path, [0, 0], misfit, lambda x: [x[0] - x[1] <= 9 * size])
    assert result.success and x / size == approx([3, -1])


@pytest.mark.parametrize("objective", [None, lambda x: x[1]])
@pytest.mark.parametrize("start", [1e-4, 1])
def test_a_row_is_met_beside_its_terms_at_the_answer(tmp_path, objective, start):
    def rows(x):
        return x[0] * x[1] == 3e-15, x[1] - x[0] >= 0.1, x[1] + x[0] <= 0.1 + 1e-9

    result, x = solve(tmp_path, [start] * 2, objective, rows, (0, None))
    assert result.success and x == approx([3e-14, 0.1], rel=1e-6, abs=0)


@pytest.mark.parametrize("start", [1e3, 1e8])
def test_a_wild_start_leaves_the_answer_as_precise(start):
    root = np.roots([4, 0, 4, -2])[-1].real
    result = minimize(
        lambda x: (x[0] - 1) ** 4 + x[0] ** 2 + x[1] ** 2, [start, -start], equal(sum, 1)
    )
    assert result.success and result.x == approx([1 - root, root], rel=1e-7)


def circle(x):
    return x[0] ** 2 + x[1] ** 2


def test_duals_that_fit_a_maximum_do_not_make_it_a_minimum():
    highest = minimize(lambda x: -x[0] - 2 * x[1], [1, 1], equal(circle, 5))
    earlier = type("Earlier", (), {"x": highest.x, "duals": -highest.duals})
    result = minimize(lambda x: x[0] + 2 * x[1], [1, 1], equal(circle, 5), start=earlier)
    assert highest.x == approx([1, 2]) and result.success and result.x == approx([-1, -2])


@each_method
@pytest.mark.parametrize(
    ("objective", "least"),
    [(lambda x: -(x[0] ** 2), -4), (lambda x: -x[0] * x[1], -1), (lambda x: -(x[0] ** 3), -8)],
)
def test_a_corner_whose_multipliers_are_zero_gets_a_one_sided_look(
    tmp_path, method, objective, least
):
    result, _ = solve(tmp_path, [0, 0], objective, lambda x: [sum(x) <= 2], (0, 9), method=method)
    assert result.success and result.fun == approx(least)


@each_method
def test_either_or_does_not_end_at_neither(tmp_path, method):
    def objective(x):
        return (x[0] - 2) ** 2 + (x[1] - 2) ** 2

    result, x = solve(
        tmp_path, [0, 0], objective, lambda x: [x[0] * x[1] <= 0], (0, 9), method=method
    )
    assert result.success and sorted(x) == approx([0, 2])


def test_a_saddle_point_is_left_where_the_hessian_is_too_large_to_measure():
    size = 500
    signs = np.append(-1, np.ones(size - 1))
    level = LinearConstraint(sparse.csr_array([np.arange(size) > 0], dtype=float), 0, 0)
    bounds = [(-1, 1)] * size

    def function(x):
        return signs @ x**2, 2 * signs * x

    result = sr1solver.minimize(function, np.zeros(size), True, bounds, constraints=level)
    assert result.success and result.fun == approx(-1)


def test_duplicated_equalities_share_the_smallest_duals():
    rows = equal(sum, 2), equal(lambda x: 2 * sum(x), 4)
    result = minimize(circle, [3, 0], *rows)
    assert result.success and result.duals == approx([0.4, 0.8])


def test_duals_without_bound_are_the_smallest(tmp_path):
    def rows(x):
        supply = x[0] + x[1] <= 30, x[2] + x[3] <= 20
        return *supply, x[0] + x[2] >= 25, x[1] + x[3] >= 25

    def cost(x):
        return 2 * x[0] + 5 * x[1] + 4 * x[2] + 3 * x[3]

    result, x = solve(tmp_path, [0] * 4, cost, rows, (0, None))
    assert result.success and x == approx([25, 5, 0, 20])
    assert result.duals == approx([0, -2, 2, 5], abs=1e-6)


def test_rows_that_disagree_by_rounding_are_met(tmp_path):
    def rows(x):
        return 7 * x[0] + 7 * x[1] == 1, x[0] + x[1] == 0.14285714286

    result, x = solve(tmp_path, [1, 0, 0], lambda x: circle(x) + (x[2] - 1) ** 2, rows)
    assert result.success and x == approx([1 / 14, 1 / 14, 1])
    assert np.abs(result.duals).max() < 1


def test_a_norm_has_no_gradient_only_at_the_start(tmp_path):
    result, x = solve(tmp_path, [0, 0], sum, lambda x: [pyo.sqrt(circle(x)) <= 8**0.5])
    assert result.success and x == approx([-2, -2])


@pytest.mark.filterwarnings("ignore::RuntimeWarning")  # log, beyond the rows
def test_a_domain_may_be_written_as_rows():
    weights = np.array([1e-5, 1, 4])
    rows = [{"type": "ineq", "fun": lambda x: x}, {"type": "eq", "fun": lambda x: x.sum() - 1}]
    result = sr1solver.minimize(lambda x: -weights @ np.log(x), [0.5] * 3, constraints=rows)
    assert result.success and result.x == approx(weights / weights.sum(), rel=2e-3)


def test_tol_loosens_and_tightens():
    def run(tol):
        return minimize(lambda x: (x[0] - 1) ** 4 + x[1] ** 4, [3, 2], row(sum, upper=9), tol=tol)

    loose, tight = run(1e-3), run(1e-10)
    assert loose.success and tight.success and loose.nit < tight.nit and tight.fun < loose.fun


def test_a_variable_that_has_run_onto_a_plateau_is_taken_back():
    def dip(x):
        return 2 - np.exp(-((x[0] - 3) ** 2)) + (x[1] - 1) ** 2

    objective = Objective(
        FunctionProblem(differentiated(dip), [1.0, 0], True, constraints=row(sum, upper=900)),
        Budget(Options()),
    )
    objective.evaluate(np.array([1.0, 0]))
    with np.errstate(all="ignore"):
        finding = certify(
            choose_method(objective, Attempt(objective.start)),
            objective.evaluate(np.array([200.0, 1])),
        )
    assert finding.verdict is Verdict.LOWER and finding.point.f < 2 - 1e-8

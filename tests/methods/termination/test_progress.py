import math
from types import SimpleNamespace

import numpy as np
import pytest

from sr1solver import Status, minimize, solve
from sr1solver.methods.termination.kkt_progress import LONG_KKT_RUN, KktProgress
from sr1solver.methods.termination.progress import LONG_RUN, Progress
from sr1solver.model.point import Point
from sr1solver.options import METHODS
from tests.methods.support import quadratic, rosenbrock, scaled, started

each_method = pytest.mark.parametrize("method", METHODS)


@each_method
@pytest.mark.parametrize("factor", [1e-6, 1.0, 1e6])
@pytest.mark.parametrize("least", [0.0, 3.0])
def test_the_scale_of_f_does_not_change_the_answer(method, factor, least):
    def raised(x):
        f, gradient = rosenbrock(x)
        return f + least, gradient

    result = minimize(scaled(raised, factor), [-1.2, 1], True, method=method)
    assert result.success and result.x == pytest.approx([1, 1], abs=1e-5)


@each_method
@pytest.mark.parametrize("gtol", [1e-2, 1e-9])
def test_gtol_is_a_plain_bound(method, gtol):
    seen = []
    minimize(rosenbrock, [-1.2, 1], True, None, seen.append, method=method, gtol=gtol)
    assert [step.gradient_norm <= gtol for step in seen] == [False] * (len(seen) - 1) + [True]


def test_a_fit_with_a_tiny_sum_of_squares_is_finished():
    times = np.linspace(0, 1, 24)
    design = np.exp(-np.outer(times, np.arange(1, 7)))
    data = design.sum(axis=1) + 3e-5 * np.sin(100 * times)
    least = np.linalg.lstsq(design, data, rcond=None)[1][0]

    def squares(x):
        residuals = design @ x - data
        return residuals @ residuals, 2 * residuals @ design

    assert least < 2e-8
    assert minimize(squares, np.zeros(6), True, gtol=1e-6).fun > 1.001 * least
    assert minimize(squares, np.zeros(6), True).fun == pytest.approx(least, rel=1e-6, abs=0)


def test_a_plateau_is_not_a_minimum():
    result = minimize(lambda x: (1 - np.exp(-x @ x), 2 * x * np.exp(-x @ x)), [4.5], True)
    assert result.success and result.x == pytest.approx([0], abs=1e-6)


def steep_root(x):
    """No floating-point x has a gradient below 1e-3."""
    return 1 + 1e12 * (x[0] ** 2 - 2) ** 2, 4e12 * x * (x**2 - 2)


@each_method
def test_a_point_optimal_to_working_precision_is_solved_and_says_so(method):
    result = minimize(steep_root, [1.0], True, method=method)
    assert result.status is Status.SOLVED_TO_ROUNDING and "rounding" in result.message
    assert result.x[0] == pytest.approx(math.sqrt(2), rel=1e-13)


def test_a_gtol_out_of_reach_is_never_solved():
    result = minimize(steep_root, [1.0], True, gtol=1e-6)
    assert result.status is Status.CONV and "raise gtol" in result.message


@each_method
def test_a_kink_is_not_called_solved(method):
    def kinked(x):
        return abs(x[0] - 0.3) + (x[0] - x[1]) ** 2 + 1, np.array(
            [math.copysign(1, x[0] - 0.3) + 2 * (x[0] - x[1]), 2 * (x[1] - x[0])]
        )

    result = minimize(kinked, [2.0, -1.0], True, method=method)
    assert result.status in (Status.LINE, Status.CONV) and result.nit < 5000


@each_method
@pytest.mark.parametrize(
    "function",
    [lambda x: (-x.sum(), -np.ones(2)), quadratic(np.diag([1.0, -1.0]))],
    ids=["linear", "saddle"],
)
def test_an_unbounded_objective(method, function):
    result = minimize(function, [1.0, 0.5], True, method=method)
    assert result.status is Status.UNBOUNDED and np.isfinite(result.x).all()


@each_method
def test_a_limit_returns_the_best_point_seen(method):
    values = []

    def watched(x):
        values.append(rosenbrock(x)[0])
        return rosenbrock(x)

    result = minimize(watched, [-1.2, 1], True, method=method, maxfev=12)
    assert result.status is Status.IL and len(values) == result.nfev == 12
    assert result.fun == min(values) == rosenbrock(result.x)[0]
    assert ("try method=auto" in result.message) == method.startswith("sr1")


@each_method
def test_a_start_at_the_minimum_takes_no_step(method):
    result = minimize(rosenbrock, [1, 1], True, method=method)
    assert result.status is Status.SOLVED and result.nit == 0


def rule_after(steps, f, x):
    """The stopping rule, once it has seen `steps` iterates given as functions of their number."""
    objective, _ = started(rosenbrock, [0.0, 0.0])
    points = (Point(np.array([x(k), 0.0]), f(k), np.ones(2)) for k in range(1, steps + 1))
    rule = Progress(objective, next(points))
    for point in points:
        rule.observe(point)
    return rule


@pytest.mark.parametrize(
    ("f", "x", "drifting"),
    [
        (lambda k: 1 + k**-0.3, float, True),
        (lambda k: 1 + k**-0.3, lambda k: 5 - 1 / k, False),
        (lambda k: 1e6 - k, float, False),
        (lambda k: 1 / k, float, False),
    ],
    ids=["drifts", "x stays", "steady gain", "f goes to zero"],
)
def test_drifting_takes_a_growing_x_and_a_small_fading_gain(f, x, drifting):
    assert rule_after(3 * LONG_RUN, f, x).drifting(used_hessian=False) == drifting
    early = rule_after(LONG_RUN, f, x)
    assert not early.drifting(used_hessian=False)
    assert early.drifting(used_hessian=True) == drifting


def test_crawling_takes_a_long_run_without_a_visible_gain():
    assert rule_after(LONG_RUN + 1, lambda k: 1 + 1e-3 / k, float).too_slow()
    assert not rule_after(LONG_RUN + 1, lambda k: 1 + 1 / k, float).too_slow()


@pytest.mark.parametrize(("method", "most"), [("sr1", 4000), ("auto", 1000), ("newton", 1000)])
def test_a_valley_that_falls_for_ever_ends_long_before_the_limit(monkeypatch, method, most):
    def valley(x):
        bend, fading = x[1] - np.sin(x[0]), (1 + x[0] ** 2) ** -0.1
        slope = -0.2 * x[0] * fading / (1 + x[0] ** 2) - 2e4 * bend * np.cos(x[0])
        return 1e4 * bend**2 + fading, np.array([slope, 2e4 * bend])

    monkeypatch.setattr("sr1solver.methods.termination.progress.LONG_RUN", 400)
    result = minimize(valley, [1.0, 0.0], True, method=method)
    assert result.status is Status.CONV and "keep growing" in result.message
    assert result.nit < most and result.nhev == 0  # Hessians by differences count too


@pytest.mark.parametrize("method", ["sr1", "auto", "sr1-paper"])
def test_a_jump_is_not_taken_for_noise(method):
    def with_fee(x):
        return (x - [4, 1]) @ (x - [4, 1]) + 80 * (x @ x >= 1), 2 * (x - [4, 1])

    result = minimize(with_fee, [0.0, 0.0], True, method=method)
    assert not result.success and result.fun < 17


def test_a_step_does_not_leap_over_a_minimum_into_a_drop():
    def shelf(x):
        """A gentle slope down to a minimum at 0. Past 10 it falls for ever."""
        drop = np.exp(3 * (x - 10))
        return np.sqrt(1 + x[0] ** 2) - drop[0], x / np.sqrt(1 + x**2) - 3 * drop

    for start in -40.0, -7.0, -300.0:
        result = minimize(shelf, [start], True)
        assert result.success and result.x == pytest.approx([0], abs=1e-5)


def test_a_minimum_is_found_though_sr1_overshoots_it(model_sets):
    result = solve(model_sets / "paper" / "bratu1d.nl")
    assert result.success and result.fun == pytest.approx(-8.518927)


def test_a_steep_slope_beside_a_bound_is_no_kink():
    gains = np.linspace(-28, 2, 1500)

    def entropy(x):
        return x @ (np.log(x) - 1 - gains), np.log(x) - gains

    result = minimize(entropy, np.ones(gains.size), True, [(1e-90, None)])
    assert result.success and result.fun == pytest.approx(-np.exp(gains).sum())


def test_the_papers_steps_are_its_own_until_its_test_holds():
    def run(**options):
        seen = []
        minimize(rosenbrock, [-1.2, 1, 1], True, None, seen.append, method="sr1-paper", **options)
        return [step.x.tolist() for step in seen]

    own = run(gtol=1e-6)
    assert run()[: len(own)] == own


@pytest.mark.parametrize(("gain", "slow"), [(1e-3, True), (10, False)])
def test_a_run_with_constraints_is_too_slow_if_three_digits_stay(monkeypatch, gain, slow):
    monkeypatch.setattr(KktProgress, "_has_gained", lambda *_: True)
    objective, _ = started(rosenbrock, [0.0, 0.0])
    points = [Point(np.zeros(2), 1 + gain / k, np.ones(2)) for k in range(1, LONG_KKT_RUN + 2)]
    rule = KktProgress(SimpleNamespace(objective=objective), points[0])
    for point in points[1:]:
        assert not rule.too_slow()
        rule.observe(point)
    assert rule.too_slow() == slow

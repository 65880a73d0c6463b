"""A constrained run that is not solved says why, and how feasible its point is."""

import numpy as np
import pytest
from pytest import approx

from sr1solver import Status
from tests.methods.interior.support import METHODS, equal, minimize, row, solve


def circle(x):
    return x[0] ** 2 + x[1] ** 2


def total(x):
    return x[0] + x[1]


def gap(x):
    return x[0] - x[1]


def on_circle(**options):
    return minimize(lambda x: x[0] + 2 * x[1], [3, -4], equal(circle, 1), **options)


@pytest.mark.parametrize("method", METHODS)
def test_contradictory_rows_end_at_the_least_violation_and_are_named(tmp_path, method):
    def rows(x):
        return total(x) >= 3, gap(x) <= 10, total(x) <= 1

    result, x = solve(tmp_path, [0, 0], circle, rows, method=method)
    assert result.status is Status.LOCALLY_INFEASIBLE and not result.feasible
    assert total(x) == approx(2, abs=1e-4) and result.violation == approx(1, abs=1e-4)
    assert result.message.endswith("c[1] and c[3] cannot hold together")


@pytest.mark.parametrize(
    ("rows", "bounds"),
    [
        ([row(circle, upper=-1)], None),
        ([row(circle, upper=1), row(total, 3)], None),
        ([equal(total, 5)], [(0, 1)] * 2),
        ([row(lambda x: 1e-10 * total(x), 3e-10)], [(0, 1)] * 2),
        ([equal(total, 1), equal(total, 1.0001)], None),
    ],
)
def test_an_infeasible_model_is_found_to_be_so(rows, bounds):
    result = minimize(gap, [0.5, 0.2], *rows, bounds=bounds)
    assert result.status is Status.LOCALLY_INFEASIBLE and result.violation > 0


@pytest.mark.parametrize(
    "constraint",
    [
        equal(gap, 1),
        row(gap, upper=1),
        row(lambda x: x[1] - x[0] ** 2, 0),
        equal(lambda x: x[1] ** 2, 2),
    ],
)
def test_an_unbounded_model_returns_a_feasible_point(constraint):
    result = minimize(lambda x: -x[0], [0.5, 0.2], constraint)
    assert result.status is Status.UNBOUNDED and result.feasible and result.violation <= 1e-6
    assert result.nit < 500


@pytest.mark.parametrize("method", METHODS)
def test_variables_that_run_off_for_no_gain_are_not_unbounded(method, tmp_path):
    def rows(x):
        return [1 / x[1] ** 2 == 0, x[0] + 1 / x[1] >= 1]

    result, _ = solve(tmp_path, [3, 1], lambda x: x[0], rows, method=method)
    assert result.success and result.fun == approx(1) and result.violation < 1e-9


def test_an_infeasible_model_is_not_unbounded_where_rounding_hides_the_violation():
    result = minimize(lambda x: -x[0], [0, 0], row(gap, 1), row(gap, upper=0))
    assert result.status is Status.LOCALLY_INFEASIBLE and result.nit < 500


@pytest.mark.parametrize(
    ("options", "status"),
    [({"maxit": 1}, Status.IL), ({"maxfev": 3}, Status.IL), ({"timelimit": 0}, Status.TIME)],
)
def test_a_limit_returns_the_best_point_and_its_violation(options, status):
    seen = []
    result = on_circle(callback=seen.append, **options)
    assert result.status is status and not result.feasible
    assert result.violation == approx(abs(circle(result.x) - 1))
    assert result.violation == min(iteration.violation for iteration in seen)
    assert f"violates constraints[0] by {result.violation:.3g}" in result.message
    assert result.nit <= options.get("maxit", 1) and result.nfev <= options.get("maxfev", 10)


@pytest.mark.parametrize("request_to_stop", [StopIteration, KeyboardInterrupt])
def test_a_run_can_be_interrupted(request_to_stop):
    def callback(iteration):
        if iteration.nit == 2:
            raise request_to_stop

    result = on_circle(callback=callback)
    assert (result.status, result.nit) == (Status.INTERRUPTED, 2)


def test_looser_tolerances_end_the_run_sooner():
    loose, tight = on_circle(gtol=1e-2, feastol=1e-2), on_circle(gtol=1e-11, feastol=1e-13)
    assert loose.success and tight.success and loose.nit < tight.nit
    assert tight.gradient_norm <= 1e-11 and tight.violation <= 1e-13


@pytest.mark.parametrize("method", ["sr1-paper", "sr1-plain", "bfgs", "arc"])
def test_the_papers_methods_refuse_constraints(method):
    result = on_circle(method=method)
    assert result.status is Status.UNSUPPORTED and "cannot honour constraints" in result.message


def test_a_row_that_is_undefined_at_the_start_is_named():
    result = minimize(circle, [-1, 0], equal(total), row(lambda x: np.nan * x[0], 0))
    assert result.status is Status.EVAL and "constraints[1]" in result.message


def test_a_minimum_without_multipliers_is_not_called_solved_at_a_wrong_value():
    # Hock and Schittkowski's 13, whose feasible set ends in a cusp.
    cusp = row(lambda x: (1 - x[0]) ** 3 - x[1], 0)
    result = minimize(lambda x: (x[0] - 2) ** 2 + x[1] ** 2, [-2, -2], cusp, bounds=[(0, None)] * 2)
    assert result.feasible and result.fun == approx(1, abs=0.01)


def test_a_kink_ends_in_bounded_work_and_is_named(tmp_path):
    def lasso(x):
        return sum((each - 0.1 * index) ** 2 + abs(each) for index, each in enumerate(x))

    result, _ = solve(tmp_path, [1] * 6, lasso, lambda x: [sum(x) == 0.1])
    assert result.nfev < 50_000
    assert not result.success and "abs" in result.message and result.feasible


def test_runs_repeat_exactly():
    assert np.array_equal(on_circle().x, on_circle().x)


def test_returns_that_grow_along_a_curved_row_are_unbounded(tmp_path):
    def rows(x):
        return [x[2] == x[0] ** 0.7 * x[1] ** 0.5]

    result, _ = solve(tmp_path, [1] * 3, lambda x: total(x) - 4 * x[2], rows, (0.1, None))
    assert result.status is Status.UNBOUNDED and result.feasible and result.nit < 300


@pytest.mark.parametrize("method", ["sr1", "auto"])
def test_a_row_with_ripples_that_its_gradient_omits_is_met(method):
    def rough(x):
        return x[0] + 1e-3 * np.sin(1e7 * x[0].real) + x[1] ** 2

    result = minimize(circle, [3, 1], equal(rough, 1), method=method)
    assert result.nit < 2000 and result.restarts <= 1
    assert result.violation <= 1e-8 and result.fun == approx(0.75, abs=2e-3)


def test_a_violation_that_falls_very_slowly_is_not_called_least():
    """The way to the feasible points, at x[0] >= 0, is a winding valley of many thousand turns."""
    above = row(lambda x: x[1] - np.cos(2 * x[0]), 0)
    below = row(lambda x: x[1] - np.cos(2 * x[0]) - 3e-5 * x[0], upper=0)
    result = minimize(lambda x: x[0], [-2e4, 1], above, below, method="newton")
    assert result.success and result.fun == approx(0, abs=1e-3)

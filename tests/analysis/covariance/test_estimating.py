"""Standard errors against closed forms and SciPy's curve_fit."""

import re

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import LinearConstraint, curve_fit

from sr1solver import OptionError, minimize, solve
from sr1solver.analysis.covariance import check_request, estimate
from sr1solver.errors import Unavailable
from sr1solver.functions import FunctionProblem
from sr1solver.optimality.kkt_point import KktPoint

TIMES = np.linspace(0, 4, 30)
NOISE = np.random.default_rng(0).normal(size=TIMES.size)


def exact(function):
    """The gradient by complex steps."""

    def gradient(x):
        steps = 1e-30 * np.where(x == 0, 1, np.abs(x))
        return np.array([function(x + 1j * step).imag for step in np.diag(steps)]) / steps

    return gradient


def at(x, function, kind="likelihood", observations=None, duals=None, gradient=True, **parts):
    """The estimate at a given solution, so that no method is under test."""
    problem = FunctionProblem(function, x, exact(function) if gradient else None, **parts)
    duals = None if duals is None else np.array(duals, float)
    with np.errstate(all="ignore"):
        return estimate(KktPoint.of(problem, problem.x0, duals), kind, observations)


def squares(model, data):
    return lambda p: np.sum((model(p) - data) ** 2)


@pytest.mark.parametrize("gradient", [True, False])
@pytest.mark.parametrize("units", [(1, 1, 1), (1e-9, 1e7, 1e-3), (1e12, 1e-12, 1)])
def test_a_linear_regression_in_any_units(units, gradient):
    design, data = np.vander(TIMES, 3), 1 + TIMES + 0.1 * NOISE
    best, (total,), *_ = np.linalg.lstsq(design, data, rcond=None)
    expected = total / 27 * np.linalg.inv(design.T @ design) * np.outer(units, units)
    function = squares(lambda p: design @ (p / units), data)
    found = at(best * units, function, "squares", 30, gradient=gradient)
    assert found.covariance == approx(expected, rel=1e-7 if gradient else 1e-4, abs=0)
    assert found.standard_errors == approx(np.sqrt(expected.diagonal()), rel=1e-4, abs=0)
    assert "30 residuals, with 27 degree" in found.remark


def test_an_ill_conditioned_regression_is_not_called_singular():
    design, data = np.vander(TIMES + 100, 3), 1 + TIMES + 0.1 * NOISE
    best, (total,), *_ = np.linalg.lstsq(design, data, rcond=None)
    expected = np.sqrt(total / 27) * np.linalg.norm(np.linalg.pinv(design), axis=1)
    found = at(best, squares(lambda p: design @ p, data), "squares", 30)
    assert found.standard_errors == approx(expected, rel=1e-3)


@pytest.mark.parametrize("gradient", [True, False])
@pytest.mark.parametrize("units", [(1, 1, 1), (1e-8, 1e6, 1e-8)])
def test_a_nonlinear_fit_agrees_with_curve_fit_where_the_residuals_are_small(units, gradient):
    def model(t, a, b, c):
        return a * np.exp(-b * t) + c

    data = model(TIMES, 3, 1.2, 0.5) + 1e-4 * NOISE
    best, expected = curve_fit(model, TIMES, data, [3, 1, 0.5])
    function = squares(lambda p: 1e-8 * model(TIMES, *(p / units)), 1e-8 * data)
    found = at(best * units, function, "squares", 30, gradient=gradient)
    assert found.covariance / np.outer(units, units) == approx(expected, rel=1e-3, abs=0)


def test_a_normal_likelihood_that_is_maximized(examples, evaluator):
    found = solve(examples / "likelihood.nl", covariance="likelihood", evaluator=evaluator)
    assert found.covariance == approx(np.diag([4 / 8, 4 / 16]), abs=1e-8)


@pytest.mark.parametrize("slack", [0, 1e-9])
def test_a_variable_on_its_bound_is_held_and_the_rest_are_those_of_the_smaller_fit(slack):
    data = 2 - TIMES + NOISE
    function = squares(lambda p: p[0] + p[1] * TIMES, data)
    found = at([data.mean(), slack], function, "squares", 30, bounds=[(None, 9), (0, None)])
    assert found.standard_errors == approx([data.std(ddof=1) / np.sqrt(30), 0])
    assert "a bound holds variable 1" in found.remark


def test_a_tiny_parameter_near_its_bound_is_not_held():
    problem = FunctionProblem(lambda p: (p[0] / 1e-9 - 5) ** 2 / 2, [1], bounds=[(0, None)])
    found = estimate(KktPoint.of(problem, np.array([5.000001e-9]), None), "likelihood", None)
    assert found.standard_errors == approx([1e-9], rel=1e-5, abs=0)


COUNTS = np.array([10.0, 30, 60])
SHARES = COUNTS / 100


@pytest.mark.parametrize(
    ("constraints", "duals"),
    [
        (LinearConstraint(np.ones(3), 1, 1), [-100]),
        ({"type": "ineq", "fun": lambda p: 1e-9 * (1 - p.sum())}, [1e11]),
        ({"type": "eq", "fun": lambda p: np.log(p.sum())}, [-100]),
        (
            LinearConstraint([[1, 1, 1], [2, 2, 2], [1, 0, 0]], [1, 2, 0], [1, 2, 1]),
            [-50, -25, 1e-9],
        ),
    ],
)
def test_shares_that_sum_to_one(constraints, duals):
    found = at(SHARES, lambda p: -COUNTS @ np.log(p), duals=duals, constraints=constraints)
    assert found.covariance == approx((np.diag(SHARES) - np.outer(SHARES, SHARES)) / 100, rel=1e-4)


def test_the_curvature_of_a_constraint_counts():
    """On the unit circle f is -50 cos(angle), so the angle has variance 1/50."""
    circle = {"type": "eq", "fun": lambda p: p @ p - 1, "jac": lambda p: 2 * p}
    found = at([1.0, 0.0], lambda p: -50 * p[0], duals=[-25], constraints=circle)
    assert found.standard_errors == approx([0, 50**-0.5])


@pytest.mark.parametrize("gradient", [True, False])
@pytest.mark.parametrize("miss", [0, 1e-7, -1e-5])
@pytest.mark.parametrize("units", [(1, 1, 1, 1), (1e-9, 1e5, 1e3, 1e-3)])
def test_parameters_that_cannot_be_told_apart_get_no_number(units, miss, gradient):
    data, design = 1 + 6 * TIMES + NOISE, np.vander(TIMES, 2)
    (slope, level), (total,), *_ = np.linalg.lstsq(design, data, rcond=None)
    function = squares(lambda p: p[0] / units[0] * p[1] / units[1] * TIMES + p[2] / units[2], data)
    x = np.multiply([2 + miss, slope / 2, level, 1], units)
    found = at(x, function, "squares", 30, gradient=gradient)
    expected = np.sqrt(total / 28 * np.linalg.inv(design.T @ design)[1, 1]) * units[2]
    assert found.standard_errors == approx([np.nan, np.nan, expected, np.nan], 1e-4, nan_ok=True)
    assert found.remark.endswith(
        "cannot tell variable 0 and variable 1 apart, and do not determine variable 3"
    )
    assert np.isfinite(found.covariance).sum() == 1


def test_a_minimum_without_curvature_gets_no_number():
    found = at([1e-3, 0.0], lambda p: p[0] ** 4 + p[1] ** 2 / 2)
    assert found.standard_errors == approx([np.nan, 1], nan_ok=True)


def test_a_curvature_whose_slope_is_lost_in_rounding_gets_no_number():
    found = at([1 + 1e-5, 1 + 1e-5], lambda p: (p[0] - 1) ** 4 + (p[0] - p[1]) ** 2)
    assert np.isnan(found.standard_errors).all()


def test_a_quartic_along_a_curved_row_gets_no_number(model_sets):
    result = solve(model_sets / "constrained" / "hs026.nl", covariance="likelihood")
    assert np.isnan(result.standard_errors).all()


def test_a_bound_without_a_multiplier_is_not_held_or_crossed():
    def function(p):
        assert p[0].real >= 0
        return np.exp(p[0]) - p[0] + (p[1] - p[0]) ** 2 / 2

    found = at([0.0, 0.0], function, bounds=[(0, None), (None, None)])
    assert found.covariance == approx(np.array([[1, 1], [1, 2]]), rel=1e-8)


def test_an_exact_hessian_is_used():
    found = at([0.0], lambda p: p[0] ** 2, hess=lambda p: [[8.0]])
    assert found.covariance == approx(np.array([[1 / 8]]))


@pytest.mark.parametrize(
    ("arguments", "reason"),
    [
        ((lambda p: p[0] ** 2 - p[1] ** 2,), "saddle"),
        ((lambda p: p @ p, "squares", 2), "2 residual(s) are too few for 2"),
        ((lambda p: p @ p - 1, "squares", 9), "wrong sign"),
    ],
)
def test_no_numbers_come_with_a_reason(arguments, reason):
    with pytest.raises(Unavailable, match=re.escape(reason)):
        at([0.0, 0.0], *arguments)


def test_an_unsolved_run_gets_none():
    result = minimize(lambda p: np.cosh(p[0]), [3], covariance="likelihood", maxit=0)
    assert result.covariance is None and "not solved" in result.message


def test_what_cannot_be_done_is_refused_before_the_solve():
    with pytest.raises(OptionError, match="limited to 2000 variables"):
        check_request(FunctionProblem(sum, np.zeros(2001)), "likelihood", None)
    with pytest.raises(OptionError, match="observations=N"):
        check_request(FunctionProblem(sum, [0]), "squares", None)

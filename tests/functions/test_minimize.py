import math

import numpy as np
import pytest
from scipy.optimize import curve_fit

from sr1solver import OptionError, Status, minimize
from tests.docs import code_blocks
from tests.methods.support import rosenbrock


def value(x):
    return rosenbrock(x)[0]


@pytest.mark.parametrize("method", ["sr1", "bfgs", "newton", "arc"])
@pytest.mark.parametrize("offset", [0.0, 1e4])
def test_finite_differences_solve_and_say_so(method, offset):
    calls = []
    result = minimize(lambda x: calls.append(x) or value(x) + offset, [-1.2, 1], method=method)
    assert result.success and result.x == pytest.approx([1, 1], abs=1e-4)
    assert "finite differences" in result.message and result.nfev == len(calls)


@pytest.mark.parametrize("jac", [None, lambda x: -rosenbrock(x)[1]])
@pytest.mark.parametrize("maxfev", [1, 4, 23, 60])
def test_maxfev_bounds_the_calls_of_fun(jac, maxfev):
    calls = []
    result = minimize(lambda x: calls.append(x) or value(x), [-1.2, 1], jac, maxfev=maxfev)
    assert not result.success and result.nfev == len(calls) <= maxfev


def test_a_wrong_gradient_is_named_as_the_likely_cause():
    result = minimize(value, [-1.2, 1], lambda x: rosenbrock(x)[1] * [1, -1])
    assert result.status is Status.LINE and "jac, which disagrees" in result.message


def test_an_undefined_start_is_eval():
    result = minimize(lambda x: math.nan, [1.0])
    assert result.status is Status.EVAL and result.x.tolist() == [1] and math.isnan(result.fun)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ({"jac": lambda x: np.ones(3)}, r"gradient must have shape \(2,\), not \(3,\)"),
        ({"jac": True}, "must return a pair"),
        ({"jac": "2-point"}, "jac must be a function"),
        ({"fun": rosenbrock}, "pass jac=True"),
        ({"x0": [[1, 2]]}, "one dimension"),
        ({"x0": [1, math.nan]}, "finite"),
        ({"bounds": [(0, 1)] * 3}, "must be 2"),
        ({"bounds": [(math.inf, 1)]}, "infinite on the wrong side"),
        ({"hess": lambda x: np.eye(3), "method": "newton"}, "Hessian must have shape"),
    ],
)
def test_bad_input_is_named(arguments, cause):
    with pytest.raises(ValueError, match=cause):
        minimize(**{"fun": value, "x0": [0, 0]} | arguments)


def test_an_option_for_files_is_not_ignored():
    with pytest.raises(OptionError, match="objno applies to"):
        minimize(value, [0, 0], objno=2)


def test_a_warm_start_takes_the_earlier_point():
    earlier, seen = minimize(rosenbrock, [-1.2, 1], True, maxit=10), []
    assert minimize(rosenbrock, [-1.2, 1], True, callback=seen.append, start=earlier).success
    assert seen[0].x.tolist() == earlier.x.tolist()
    with pytest.raises(OptionError, match="start has 2 variable"):
        minimize(value, [0, 0, 0], start=earlier)
    with pytest.raises(OptionError, match="start must be an earlier result, not str"):
        minimize(value, [0, 0], start="old.sol")


def wells(x):
    return (x[0] ** 2 - 1) ** 2 + x[0] / 4


def test_many_starts_find_the_deeper_well():
    result = minimize(wells, [1], bounds=[(-2, 2)], starts=8)
    assert result.success and result.x[0] < -1 and (result.starts, result.minima) == (8, 2)


@pytest.mark.parametrize("maxfev", range(1, 700, 23))
def test_maxfev_bounds_standard_errors_too(maxfev):
    calls = []
    options = {"covariance": "likelihood", "maxfev": maxfev}
    result = minimize(lambda x: calls.append(x) or wells(x), [1], bounds=[(-2, 2)], **options)
    assert result.nfev == len(calls) <= maxfev


def test_the_example_of_standard_errors():
    names = {}
    exec(code_blocks("fit", "python")[0], names)
    _, covariance = curve_fit(lambda t, a, b: a * np.exp(-b * t), names["hours"], names["readings"])
    assert names["fit"].covariance == pytest.approx(covariance, rel=0.02)

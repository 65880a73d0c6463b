import numpy as np
import pytest
from hypothesis import given
from scipy.optimize import lsq_linear

from sr1solver import Status, minimize
from tests.methods.support import definite, generators, quadratic, rosenbrock

each_method = pytest.mark.parametrize("method", ["sr1", "newton", "auto"])


@each_method
@given(generators)
def test_a_quadratic_is_solved_without_leaving_the_box(method, random):
    hessian, centre = definite(random, 8), 2 * random.normal(size=8)
    lower, upper = -random.uniform(0, 1, 8), random.uniform(0, 1, 8)
    lower[0], upper[1] = -np.inf, np.inf

    def guarded(x):
        assert (lower <= x).all() and (x <= upper).all()
        return quadratic(hessian, centre)(x)

    start, bounds = 3 * random.normal(size=8), np.column_stack([lower, upper])
    result = minimize(guarded, start, True, bounds, method=method)
    root = np.linalg.cholesky(hessian).T
    expected = lsq_linear(root, root @ centre, (lower, upper), method="bvls").x
    assert result.success and result.x == pytest.approx(expected, abs=1e-5)


@each_method
def test_fixed_variables_stay_and_have_multipliers(method):
    result = minimize(rosenbrock, [0, 0], True, [(2, 2), (None, None)], method=method)
    assert result.x == pytest.approx([2, 4])
    assert result.bound_multipliers == pytest.approx([2, 0], abs=1e-4)
    assert minimize(rosenbrock, [0, 0], True, [(2, 2), (3, 3)], method=method).success


@pytest.mark.parametrize("start", [0.0, 0.5])
def test_thousands_of_bounds_change_in_a_few_steps(start):
    centre = np.linspace(-3, 3, 6000)
    result = minimize(
        lambda x: (np.cosh(x - centre).sum(), np.sinh(x - centre)),
        np.full(6000, start),
        True,
        [(0, 1)],
    )
    assert result.success and result.nit <= 20
    assert result.x == pytest.approx(centre.clip(0, 1), abs=1e-5)


@each_method
@pytest.mark.parametrize("start", [0.0, 1.0])
def test_an_answer_near_a_bound_where_f_is_undefined(method, start):
    prices = np.linspace(0, 12, 20)

    def entropy(x):
        with np.errstate(all="ignore"):
            return x @ (np.log(x) + prices), np.log(x) + prices + 1

    result = minimize(entropy, np.full(20, start), True, [(0, None)], method=method)
    assert result.success and result.x == pytest.approx(np.exp(-prices - 1), abs=1e-6)


@pytest.mark.parametrize("method", ["sr1-paper", "sr1-plain", "bfgs", "arc"])
def test_a_method_without_bounds_refuses_them(method):
    result = minimize(rosenbrock, [0, 0], True, [(0, None)], method=method)
    assert result.status is Status.UNSUPPORTED and "use sr1, auto or newton" in result.message


def test_crossed_bounds_are_infeasible():
    result = minimize(rosenbrock, [0, 0], True, [(0, 1), (3, 2)])
    assert result.status is Status.INFEASIBLE and result.nfev == 0

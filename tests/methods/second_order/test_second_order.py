import numpy as np
import pytest
from hypothesis import given, strategies
from scipy import sparse
from scipy.optimize import rosen_hess, rosen_hess_prod

from sr1solver import minimize
from sr1solver.linear.shifted import DenseSystem
from sr1solver.methods.second_order.arc import Arc
from sr1solver.methods.second_order.cubic import cubic_step, factored_cubic_step
from sr1solver.methods.second_order.newton import Newton
from tests.methods.support import (
    definite,
    generators,
    quadratic,
    rosenbrock,
    started,
    symmetric,
)

weights = strategies.floats(-6, 6).map(lambda exponent: 10**exponent)


def assert_optimal(values, gradient, weight):
    step = cubic_step(values, gradient, weight)
    shift = weight * np.linalg.norm(step) / 2
    rounding = 1e-9 * (1 + shift * np.linalg.norm(step))
    assert (values + shift) * step == pytest.approx(-gradient, abs=rounding)  # (19)
    assert values[0] + shift >= -1e-9  # (20)


@given(generators, weights)
def test_the_cubic_step_meets_19_and_20(random, weight):
    assert_optimal(np.sort(random.normal(size=6)), random.normal(size=6), weight)


@given(generators, weights, strategies.sampled_from([0.0, 1e-30, 1e-12]))
def test_the_hard_case(random, weight, along_lowest):
    values = np.append(-3.0, np.sort(random.uniform(-2, 2, 5)))
    assert_optimal(values, np.append(along_lowest, random.normal(size=5)), weight)


def test_without_a_gradient_the_step_is_the_lowest_eigenvector():
    assert abs(cubic_step(np.array([-2.0, 1.0]), np.zeros(2), 1.0)) == pytest.approx([4, 0])


@given(generators, weights, weights)
def test_factorizations_find_the_cubic_step_for_about_its_weight(random, weight, guess):
    values, gradient = np.sort(random.normal(1, 1, size=6)), random.normal(size=6)
    step = factored_cubic_step(DenseSystem(np.diag(values)), gradient, weight, guess)
    shifts = -gradient / step - values
    exact = weight * np.linalg.norm(cubic_step(values, gradient, weight)) / 2
    assert shifts == pytest.approx(exact, rel=0.11) and values[0] + shifts[0] > 0


def test_lanczos_solves_19_to_its_tolerance():
    random = np.random.default_rng(0)
    hessian = symmetric(random, np.linspace(-1, 30, 300))
    objective, point = started(quadratic(hessian), random.normal(size=300), hess=lambda x: hessian)
    arc, size = Arc(objective), np.linalg.norm(point.gradient)
    arc.first_gradient = 1e9 * size
    step = arc.krylov_solver(point)(0.5)
    residual = hessian @ step + 0.5 * np.linalg.norm(step) / 2 * step + point.gradient
    assert np.linalg.norm(residual) <= 1e-3 * size
    assert objective.budget.hessians < 100


@given(generators)
def test_newtons_shifted_step_is_the_cubic_step_for_its_weight(random):
    hessian = symmetric(random, [-1.0, 0.5, 2, 7])
    start = random.choice([-1.0, 1.0], 4)
    objective, point = started(quadratic(hessian), start, hess=lambda x: hessian)
    newton, shift = Newton(objective), random.uniform(1.01, 5)
    system = newton.system(point)
    assert newton.box_step(point, system, np.full(4, 0.99)) is None
    step = newton.box_step(point, system, np.full(4, shift))
    weight = 2 * shift / np.linalg.norm(step)
    values, vectors = np.linalg.eigh(hessian)
    assert step == pytest.approx(vectors @ cubic_step(values, point.gradient @ vectors, weight))


@given(generators)
def test_newton_takes_its_own_step_where_the_hessian_is_definite(random):
    hessian = definite(random, 5)
    start = random.normal(size=5)
    result = minimize(
        quadratic(hessian), start, True, hess=lambda x: hessian, method="newton", gtol=1e-10
    )
    assert (result.nit, result.nfev, result.indefinite) == (1, 2, 0)


@pytest.mark.parametrize("method", ["arc", "newton"])
@pytest.mark.parametrize("size", [2, 400])
@pytest.mark.parametrize("start", [0.0, 1.0], ids=["on it", "on its stable manifold"])
def test_escape_from_a_saddle_point(method, size, start):
    def wells(x):
        return x[1:] @ x[1:] + (x[0] ** 2 - 1) ** 2, np.append(
            4 * x[0] * (x[0] ** 2 - 1), 2 * x[1:]
        )

    result = minimize(wells, np.append(0, np.full(size - 1, start)), True, method=method)
    assert result.success and abs(result.x[0]) == pytest.approx(1)


@pytest.mark.parametrize("method", ["arc", "newton"])
@pytest.mark.parametrize(
    "given",
    [
        {},
        {"hessp": rosen_hess_prod},
        {"hess": rosen_hess},
        {"hess": lambda x: sparse.csr_matrix(rosen_hess(x))},
    ],
    ids=["differences", "products", "dense", "sparse"],
)
def test_every_source_of_second_derivatives(method, given):
    result = minimize(rosenbrock, np.full(320, 1.2), True, method=method, **given)
    assert result.success and result.x == pytest.approx(1, abs=1e-5)
    assert ("differences of gradients" in result.message) == (not given) == (result.nhev == 0)


def test_arc_refuses_a_step_that_gains_next_to_nothing():
    def hyperbola(x):
        """Newton's step goes from x to -x^3, which is hardly lower when x is just below 1."""
        return np.sqrt(1 + x @ x), x / np.sqrt(1 + x @ x)

    objective, point = started(hyperbola, [0.999], hess=lambda x: [(1 + x * x) ** -1.5])
    arc = Arc(objective)
    arc.weight, arc.first_gradient = 1e-9, 1.0
    assert arc.step(point).f < point.f - 0.01

import tracemalloc

import numpy as np
import pytest
from hypothesis import given

from sr1solver import minimize
from sr1solver.methods.quasi_newton.hybrid import HybridSr1, end_curvature, keeps_definite
from sr1solver.methods.quasi_newton.memory import FactoredInverseHessian
from sr1solver.methods.quasi_newton.updates import Pair, sr1_term
from sr1solver.result import Event
from tests.methods.support import (
    as_matrix,
    definite,
    dense_sr1,
    generators,
    quadratic,
    rosenbrock,
    started,
    symmetric,
)


def test_the_end_curvature_is_exact_for_a_cubic():
    # t^3 + 3 t^2 - 10 t falls by 6 from 0 to 1; its curvature has the mean 9 and ends at 12.
    assert end_curvature(fall=6, slope=-10, curvature=9, noise=0) == pytest.approx(12 / 9)
    assert end_curvature(fall=6, slope=-10, curvature=9, noise=0.1) == 1


@given(generators)
def test_definiteness_is_known_without_eigenvalues(random):
    matrix, p = definite(random, 3) / 50, random.normal(size=3)
    y, predicted = definite(random, 3) @ p, p @ np.linalg.solve(matrix, p)
    term = sr1_term(Pair(p, y, matrix @ y))
    lowest = np.linalg.eigvalsh(dense_sr1(matrix, p, y))[0]
    assert keeps_definite(term, p @ y, predicted) == (lowest > 0)


@pytest.mark.parametrize("unit", [1e-12, 1.0, 1e12])
def test_the_skip_test_ignores_the_variables_units(unit):
    units, y = np.array([1.0, unit]), np.array([1.0, 0.0])
    for denominator, skipped in ((1e-9, True), (1e-7, False)):
        p = np.array([1 + denominator, 1])
        term = sr1_term(Pair(p * units, y / units, y * units), units)
        assert (term is None) == skipped


def test_the_update_is_sr1s():
    hessian = symmetric(np.random.default_rng(0), [1.0, 2, 3, 4, 5])
    objective, point = started(quadratic(hessian), np.ones(5))
    method = HybridSr1(objective)
    point = method.step(point)
    before = as_matrix(method.inverse, 5)
    p = method.step(point).x - point.x
    assert as_matrix(method.inverse, 5) == pytest.approx(dense_sr1(before, p, hessian @ p))


def test_the_repair_comes_before_the_fallback(monkeypatch):
    tried = []
    for name in ("repair", "fall_back"):
        original = getattr(HybridSr1, name)
        spy = lambda self, name=name, original=original: tried.append(name) or original(self)  # noqa: E731
        monkeypatch.setattr(HybridSr1, name, spy)
    remedies = {Event.REPAIR: ["repair"], Event.FALLBACK: ["repair", "fall_back"]}

    def check(iteration):
        if len(iteration.events) == 1 and iteration.events[0] in remedies:
            assert tried == remedies[iteration.events[0]]
        tried.clear()

    starts = np.random.default_rng(0).normal(size=(10, 4))
    results = [minimize(rosenbrock, start, True, callback=check) for start in starts]
    assert sum(result.repairs for result in results) > 0
    assert sum(result.fallbacks for result in results) > 0


def test_a_long_run_on_a_small_model_keeps_every_step():
    hessian = symmetric(np.random.default_rng(0), np.logspace(-10, 0, 150))
    unlimited, limited = (
        minimize(quadratic(hessian), np.ones(150), True, gtol=1e-12, maxit=1500, memory=memory)
        for memory in (None, 5)
    )
    assert unlimited.success and isinstance(unlimited.hess_inv, FactoredInverseHessian)
    assert not limited.success


@pytest.mark.parametrize("memory", [1, 2, 3, 1000])
def test_any_memory_solves(memory):
    result = minimize(rosenbrock, np.zeros(10), True, memory=memory)
    assert result.success and result.x == pytest.approx(1, abs=1e-5)


def test_badly_scaled_variables_cost_few_iterations():
    curvatures = np.logspace(0, 10, 2000)
    result = minimize(lambda x: (curvatures @ x**2 / 2, curvatures * x), np.ones(2000), True)
    assert result.success and result.nit < 200


def test_memory_does_not_grow_with_the_iterations():
    size = 20_000
    tracemalloc.start()
    result = minimize(rosenbrock, np.zeros(size), True, maxit=300)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert result.nit == 300 and peak < 70 * 8 * size


@pytest.mark.parametrize("start_value", [-1.0, 0.0, 1e-300])
def test_the_first_step_copes_with_an_f_that_passes_through_zero(start_value):
    result = minimize(lambda x: (start_value + x @ x - 10 * x[0], 2 * x - 10), [0.0], True)
    assert result.success and result.x == pytest.approx([5]) and result.nfev < 20

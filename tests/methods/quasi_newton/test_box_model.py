import tracemalloc

import numpy as np
import pytest
from hypothesis import given

from sr1solver import minimize
from sr1solver.methods.quasi_newton.box_model import BoxModel
from sr1solver.methods.quasi_newton.inverse_hessian import Term
from sr1solver.methods.quasi_newton.memory import LimitedInverseHessian, new_share
from sr1solver.model.box import Box
from sr1solver.model.point import Point
from tests.methods.support import as_matrix, definite, generators

SIZE = 12
each_form = pytest.mark.parametrize("dense", [False, True])


def learnt(random, dense):
    """H after more steps than it remembers, with one term on top; and its limited form."""
    hessian, recent = definite(random, SIZE), LimitedInverseHessian(SIZE, 4)
    for p in random.normal(size=(6, SIZE)):
        recent.remember(p, hessian @ p)
        recent.rebuild()
    inverse = recent.factored() if dense else recent
    inverse.add(Term(0.1, random.normal(size=SIZE)))
    return inverse, recent


@each_form
@given(generators)
def test_each_face_agrees_with_the_inverted_matrix(dense, random):
    inverse, _ = learnt(random, dense)
    for change in (lambda: None, lambda: inverse.add(Term(1.0, np.ones(SIZE))), inverse.take_back):
        change()
        hessian = np.linalg.inv(as_matrix(inverse, SIZE))
        held, (gradient, moves) = random.random(SIZE) < 0.5, random.normal(size=(2, SIZE))
        step, slopes = inverse.on_face(gradient, held, moves)
        assert step[held] == pytest.approx(moves[held])
        assert slopes == pytest.approx(gradient + hessian @ step, abs=1e-8)
        assert slopes[~held] == pytest.approx(0, abs=1e-8)


@each_form
@pytest.mark.parametrize("seed", range(20))
def test_the_step_meets_its_subproblems_conditions(dense, seed):
    random = np.random.default_rng(seed)
    inverse, recent = learnt(random, dense)
    gradient, box = 5 * random.normal(size=SIZE), Box(np.zeros(SIZE), np.ones(SIZE))
    x = box.project(random.uniform(-0.3, 1.3, SIZE))
    model = BoxModel(inverse, recent, box, Point(x, 0.0, gradient))
    step, curvature = model.minimize(-inverse(gradient), slack=1e-12)
    change = np.linalg.solve(as_matrix(inverse, SIZE), step)
    assert box.project(x + step) == pytest.approx(x + step, abs=1e-14)
    assert box.projected_gradient(x + step, gradient + change) == pytest.approx(0, abs=1e-7)
    assert curvature == pytest.approx(step @ change)


def test_the_new_share_is_what_the_earlier_rows_leave():
    rows = np.array([[1.0, 1, 0], [1, -1, 0], [3, 0, 2]])
    assert new_share(rows, np.array([1.0, 1, 4])) == pytest.approx(16 / 25)


def portfolio(size, seed):
    """Capped weights whose sum a stiff penalty holds at 1."""
    random = np.random.default_rng(seed)
    risks, returns = random.uniform(1e-4, 1e-3, size), random.normal(5e-4, 4e-4, size)

    def function(x):
        excess = x.sum() - 1
        return risks @ x**2 / 2 - returns @ x + 100 * excess**2, risks * x - returns + 200 * excess

    low, high = -1.0, 1.0
    for _ in range(100):  # the penalty's slope decides every weight
        price = (low + high) / 2
        best = np.clip((returns - price) / risks, 0, 3 / size)
        low, high = (price, high) if 200 * (best.sum() - 1) > price else (low, price)
    return function, function(best)[0]


@pytest.mark.parametrize("seed", range(4))
def test_a_stiff_penalty_on_bounded_weights_takes_few_evaluations(seed):
    function, least = portfolio(500, seed)
    result = minimize(function, np.full(500, 1 / 500), True, [(0, 3 / 500)] * 500, maxfev=600)
    assert result.success and result.fun == pytest.approx(least, rel=1e-6)


def test_the_step_needs_memory_in_proportion_to_n():
    size = 20_000
    function, bounds = portfolio(size, 0)[0], np.tile([0, 3 / size], (size, 1))
    tracemalloc.start()
    result = minimize(function, np.full(size, 1 / size), True, bounds, maxit=20)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert result.nit > 10 and peak < 100 * 8 * size

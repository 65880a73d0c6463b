import numpy as np
import pytest

from sr1solver import minimize
from sr1solver.methods.quasi_newton.published import Bfgs, PaperSr1, PlainSr1
from sr1solver.methods.quasi_newton.updates import Case, Pair, cubic_weight
from sr1solver.result import Event
from tests.methods.support import (
    as_matrix,
    definite,
    dense_bfgs,
    dense_sr1,
    quadratic,
    rosenbrock,
    started,
)


def remedied(before, pair, scale, repairs):
    """Algorithm 4's H for an ascent direction, from the H before the last update."""
    p, y, _ = pair
    case, weight = cubic_weight(pair, before @ p)
    if repairs and case is Case.POSITIVE_ROOTS and weight > 0:
        return dense_sr1(before, p, y + weight / 2 * np.linalg.norm(p) * p), Event.REPAIR
    return scale * np.eye(p.size), Event.RESTART


@pytest.mark.parametrize(
    ("kind", "update", "remedies"),
    [
        (PaperSr1, dense_sr1, {Event.REPAIR, Event.RESTART}),
        (PlainSr1, dense_sr1, {Event.RESTART}),
        (Bfgs, dense_bfgs, set()),
    ],
)
def test_each_iteration_is_the_papers(kind, update, remedies):
    objective, point = started(rosenbrock, [-1.2, 1.0])
    method, seen = kind(objective), set()
    new = method.step(point)
    p, y = new.x - point.x, new.gradient - point.gradient
    before = (p @ y) / (y @ y) * np.eye(2)
    matrix = dense_bfgs(before, p, y) if kind is Bfgs else before
    while np.abs(new.gradient).max() > 1e-3:
        assert as_matrix(method.inverse, 2) == pytest.approx(matrix, rel=1e-5, abs=1e-12)
        point, matrix, expected = new, as_matrix(method.inverse, 2), ()
        if point.gradient @ matrix @ point.gradient <= 0:
            pair, scale = Pair(p, y, before @ y), (p @ y) / (y @ y)
            matrix, *expected = remedied(before, pair, scale, kind is PaperSr1)
        new = method.step(point)
        assert objective.budget.take_recent_events() == tuple(expected)
        p, y = new.x - point.x, new.gradient - point.gradient
        direction = -matrix @ point.gradient
        assert p / np.linalg.norm(p) == pytest.approx(direction / np.linalg.norm(direction))
        before, matrix = matrix, update(matrix, p, y)
        seen.update(expected)
    assert seen == remedies


def test_a_quadratic_keeps_the_identity_and_takes_n_updates():
    hessian = np.eye(6) + definite(np.random.default_rng(0), 6)
    result = minimize(quadratic(hessian), np.arange(6.0), True, method="sr1-paper", gtol=1e-9)
    assert result.success and result.nit <= 7 and result.indefinite == 0
    assert as_matrix(result.hess_inv, 6) == pytest.approx(np.linalg.inv(hessian), abs=1e-8)

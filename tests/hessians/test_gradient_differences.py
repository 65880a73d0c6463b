import numpy as np
import pytest
from scipy.optimize import rosen_hess

from sr1solver.hessians.gradient_differences import GradientDifferences, by_columns
from tests.methods.support import rosenbrock, started


@pytest.mark.parametrize("bounds", [None, [(0.5, 0.7)]])
def test_they_match_the_hessian_on_the_bounds_too(bounds):
    objective, point = started(rosenbrock, [0.5, 0.6, 0.7], bounds)
    product, exact = GradientDifferences(objective, point).times, rosen_hess(point.x)
    assert by_columns(product, 3) == pytest.approx(exact, abs=1e-3)
    assert product(np.ones(3)) == pytest.approx(exact.sum(axis=1), abs=1e-3)


def test_they_turn_back_at_the_edge_of_the_domain():
    objective, point = started(lambda x: (x @ x if x[0] <= 1 else np.nan, 2 * x), [1.0, 1.0])
    assert GradientDifferences(objective, point).times(np.ones(2)) == pytest.approx([2, 2])

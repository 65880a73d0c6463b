import numpy as np
import pytest
from hypothesis import given, strategies

from sr1solver.linear.box_step import BoxQuadratic
from sr1solver.linear.shifted import DenseSystem
from tests.methods.support import generators, symmetric

pytestmark = pytest.mark.filterwarnings("ignore::RuntimeWarning")


class Counted(DenseSystem):
    solves = 0

    def solve(self, *arguments):
        self.solves += 1
        return super().solve(*arguments)


def budget(random, size):
    """A portfolio whose weights are coupled by a stiff penalty on their sum."""
    factors = 0.01 * random.normal(size=(size, 3))
    hessian = factors @ factors.T + np.diag(random.uniform(1e-4, 1e-3, size)) + 200
    return hessian, random.normal(5e-4, 4e-4, size), np.full(size, -1 / size), np.full(size, 0.1)


def rotated(random, size):
    hessian = symmetric(random, np.geomspace(1, 1e4, size))
    lower = -random.random(size) * (random.random(size) < 0.7)
    upper = np.where(random.random(size) < 0.5, np.inf, random.random(size))
    lower[0] = upper[0] = 0.0
    return hessian, hessian @ random.normal(size=size), lower, upper


def string(random, size):
    """Pulled at one end, so that an active set alone would free one variable at a time."""
    hessian = 2 * np.eye(size) - np.eye(size, k=1) - np.eye(size, k=-1)
    return hessian, -np.eye(size)[0], np.zeros(size), np.full(size, random.uniform(0.5, 1))


@pytest.mark.parametrize("kind", [budget, rotated, string])
@given(generators, strategies.sampled_from([2, 10, 60]))
def test_the_step_meets_its_conditions_in_any_units(kind, random, size):
    hessian, gradient, lower, upper = kind(random, size)
    units = 2.0 ** random.integers(-30, 30, size)
    system = Counted(hessian * np.outer(units, units))
    quadratic = BoxQuadratic(system, np.zeros(size), gradient * units, lower / units, upper / units)
    step = units * quadratic.minimize()
    slopes, tolerance = gradient + hessian @ step, 1e-8 * np.abs(gradient).max()
    assert (lower <= step).all() and (step <= upper).all()
    assert (slopes[step > lower] <= tolerance).all() and (slopes[step < upper] >= -tolerance).all()
    assert system.solves <= 35


@given(generators)
def test_only_the_free_variables_need_to_be_convex(random):
    hessian, gradient, lower, upper = budget(random, 20)
    hessian[0, 0], lower[0] = -1.0, 0.0
    for slope in (1e-3, -1e-3):
        gradient[0] = slope
        step = BoxQuadratic(DenseSystem(hessian), np.zeros(20), gradient, lower, upper).minimize()
        if slope < 0:
            assert step is None
        else:
            assert step @ (gradient + hessian @ step / 2) < 0

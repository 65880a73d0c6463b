import math

import numpy as np
import pytest
from hypothesis import given, strategies

from sr1solver.methods.line_search import CURVATURE, DECREASE, MAX_TRIALS, NoStep, line_search
from tests.methods.support import definite, generators, quadratic, rosenbrock, started

DOWN = np.array([-1.0])


def wavy(x):
    return x @ x / 10 + np.sin(3 * x).sum(), x / 5 + 3 * np.cos(3 * x)


@given(generators, strategies.sampled_from([rosenbrock, wavy]), strategies.integers(-8, 6))
def test_an_accepted_step_meets_the_strong_wolfe_conditions(random, function, exponent):
    objective, start = started(function, random.normal(size=4))
    direction = -definite(random, 4) @ start.gradient
    point, length = line_search(objective, start, direction, 10.0**exponent)
    slope = start.gradient @ direction
    assert point.x == pytest.approx(start.x + length * direction)
    assert point.f <= start.f + DECREASE * length * slope
    assert abs(point.gradient @ direction) <= CURVATURE * -slope


def test_interpolation_finds_a_quadratics_minimum_at_once():
    objective, start = started(quadratic(np.eye(1)), [2.0])
    assert line_search(objective, start, DOWN, 7.0)[1] == pytest.approx(2)
    assert objective.evaluations == 3


@pytest.mark.parametrize("undefined", [math.nan, math.inf, -math.inf])
def test_it_backs_off_from_an_undefined_point(undefined):
    def barrier(x):
        return (x[0] - math.log(x[0]), 1 - 1 / x) if x[0] > 0 else (undefined, x)

    objective, start = started(barrier, [5.0])
    point, _ = line_search(objective, start, DOWN, 1e6)
    assert point.x[0] > 0 and abs(point.gradient[0]) <= CURVATURE * start.gradient[0]


def test_the_slope_judges_where_f_has_drowned_in_rounding():
    objective, start = started(lambda x: (1e20 + x @ x, 2 * x), [1.0])
    point, _ = line_search(objective, start, DOWN, 5.0)
    assert point.f == start.f and abs(point.x[0]) <= CURVATURE


@pytest.mark.parametrize(
    ("function", "undefined"),
    [
        (lambda x: (-x[0], np.ones(1)), False),
        (lambda x: (math.sqrt(x[0]) if x[0] >= 0 else math.nan, np.ones(1)), True),
    ],
)
def test_it_ends_where_no_step_helps(function, undefined):
    objective, start = started(function, [0.0])
    with pytest.raises(NoStep) as failure:
        line_search(objective, start, DOWN)
    assert failure.value.undefined is undefined
    assert objective.evaluations <= MAX_TRIALS + 3


def test_an_ascent_direction_costs_no_evaluation():
    objective, start = started(quadratic(np.eye(1)), [-1.0])
    with pytest.raises(NoStep):
        line_search(objective, start, DOWN)
    assert objective.evaluations == 1

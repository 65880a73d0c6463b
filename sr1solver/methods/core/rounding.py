"""Whether a point is optimal as far as rounding can show."""

from __future__ import annotations

import numpy as np

from sr1solver.linear.vectors import EPSILON, infinity_norm, sizes
from sr1solver.methods.core.objective import Objective, Point
from sr1solver.methods.core.stopping import TOLERANCE, StoppingRule
from sr1solver.problem import Vector


def at_rounding_level(rule: StoppingRule, last_resort: bool = False) -> bool:
    """Whether each entry of the gradient is no larger than its own uncertainty.

    As a last resort, when nothing improves f, an entry that is small relative to f passes too.
    """
    objective, point = rule.objective, rule.point
    x, f, _ = point
    gradient = np.abs(objective.box.projected_gradient(x, point.gradient))
    blur = _gradient_change(objective, point, 100 * EPSILON * np.abs(x), count=3)
    blur += 10 * objective.problem.gradient_error(x)
    # A variable at zero has no blur of its own.
    negligible = max(min(blur.max(), TOLERANCE), TOLERANCE * abs(f) if last_resort else 0.0)
    if not (gradient <= np.maximum(blur, negligible / sizes(x))).all():
        return False
    # Far out along a narrow valley, the blur from its walls hides a real slope.
    if infinity_norm(gradient * x) > 1e-2 * abs(f) and not _nearly_zero(rule):
        return False
    # A kink blurs the gradient too, but there it changes no more over a longer distance.
    farther = _gradient_change(objective, point, 1e-3 * sizes(x), count=2)
    return bool(100 * gradient.max() <= farther.max())


def _nearly_zero(rule: StoppingRule) -> bool:
    rule.objective.measure_noise(rule.point)
    return abs(rule.point.f) <= max(rule.objective.noise(rule.point), 1e-12 * rule.gain())


def _gradient_change(objective: Objective, point: Point, reach: Vector, count: int) -> Vector:
    change = np.zeros(reach.size)
    for near in objective.neighbours(point, reach, count):
        np.maximum(change, np.abs(near.gradient - point.gradient), out=change)
    return change

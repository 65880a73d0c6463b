"""How much the Lagrangian's gradient changes nearby, which is what a slope is small beside."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from sr1solver.linear.vectors import largest, scatter
from sr1solver.model.objective import Objective
from sr1solver.model.point import Point
from sr1solver.problem import Mask, Vector

PATTERNS = 4  # of signs, since one may cancel in some entry
NEAR_POLE = 1e-6  # of x, or of 1
LASTING = 0.99  # of the gain, after the slack is halved
MOST_EXCESS = 1e3  # times what two patterns allow; more patterns would not make that up


def poles(objective: Objective, point: Point) -> Mask:
    """The variables just inside a bound whose gain does not shrink with the slack, as for log x."""
    box, x, slopes = objective.box, point.x, point.lagrangian_gradient()
    if not box.bounded:
        return np.zeros(x.size, bool)
    slacks = box.ahead(slopes) - x
    near: Mask = (slopes * slacks < 0) & (np.abs(slacks) <= NEAR_POLE * np.maximum(np.abs(x), 1.0))
    # Away from the bound, since rounding may leave no room toward it.
    if (
        not near.any()
        or (back := objective.evaluate(box.project(x - np.where(near, slacks, 0)))) is None
    ):
        return near & False
    own, before = point.gradient * slacks, back.gradient * (x + slacks - back.x)
    return near & (own <= LASTING * before) & (before < 0)


def raised_by_change(
    objective: Objective,
    point: Point,
    slopes: Vector,
    allowed: Vector,
    reach: Vector,
    share: float,
    gradient: Callable[[Point], Vector] = Point.lagrangian_gradient,
) -> Vector:
    """`allowed`, plus a `share` of |H| reach as far as `slopes` have need of it."""
    box, change = objective.box, np.zeros(slopes.size)
    # x log x is smooth only on the scale of its slack.
    reach = np.minimum(reach, np.minimum(point.x - box.lower, box.upper - point.x).clip(0) / 2)
    for seed in range(PATTERNS if reach.any() else 0):
        excess = largest(slopes / (allowed + share * change + 1e-300))
        if excess <= 1 or (seed > 1 and excess > MOST_EXCESS):
            break
        pattern = scatter(reach.size, seed)
        step = reach * np.copysign(0.75 + np.abs(pattern) / 4, pattern)
        # A kink lies on one side only, and must not pass for a large curvature.
        sides = [objective.evaluate(point.x + sign * step) for sign in (1, -1)]
        near = [gradient(each.with_multipliers(point.y)) for each in sides if each]
        if len(near) == 2:
            change = np.maximum(change, np.abs(np.array(near) - gradient(point)).min(axis=0))
    return allowed + share * change

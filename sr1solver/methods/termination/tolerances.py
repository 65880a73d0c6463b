"""What counts as small. Only SMALL_GRADIENT depends on units, and it only ever asks for more."""

from __future__ import annotations

from sr1solver.linear.vectors import infinity_norm
from sr1solver.model.objective import Objective
from sr1solver.model.point import Point
from sr1solver.problem import Vector

DIGITS_OF_X = 1e-6
ZERO = 1e-12  # of the fall from the start
NIL = 1e-30  # the same, and more digits than any start is wild by
SMALL_GRADIENT = 1e-6


def is_short(objective: Objective, point: Point, step: Vector, share: float = DIGITS_OF_X) -> bool:
    return infinity_norm(step / objective.units.sizes(point.x)) <= share


def is_zero(objective: Objective, point: Point) -> bool:
    """Whether f is so near zero that no gain may ever be small beside it."""
    return abs(point.f) <= ZERO * objective.gain(point)


def has_vanished(objective: Objective, point: Point, step: Vector) -> bool:
    """Whether f is at a minimum of zero, and not just far below a wild start."""
    if not is_zero(objective, point):
        return False
    if is_short(objective, point, step):
        return True
    # The steps down exp(-x) never get short.
    effects = objective.slopes(point) * objective.units.sizes(point.x)
    return max(abs(point.f), infinity_norm(effects)) <= NIL * objective.gain(point)

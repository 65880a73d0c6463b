"""A point with its multipliers and its active set: what a verdict leaves to those who follow."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from sr1solver.model.objective import Objective
from sr1solver.model.point import Point
from sr1solver.problem import Vector

if TYPE_CHECKING:
    from sr1solver.kkt.system import KktSystem

# Of its size: how far inside an active limit a method may stop, with constraints and without.
NEAR, NEAR_WITHOUT_ROWS = 1e-4, 1e-8


class KktPoint(NamedTuple):
    objective: Objective
    point: Point
    sides: Vector
    """Over the variables and then the rows: 1 on a lower limit, -1 on an upper one, or 0."""
    kkt: KktSystem | None = None
    """The system that the verdict has factorized, if it needed one."""

    @classmethod
    def at(cls, objective: Objective, point: Point) -> KktPoint:
        """Where no verdict has found the active set: the near limits that a multiplier presses."""
        box, rows, x = objective.box, objective.rows, point.x
        slopes = point.lagrangian_gradient()
        near = NEAR * objective.units.sizes(x) if rows else NEAR_WITHOUT_ROWS * np.abs(x)
        sides = np.where(box.open, np.sign(slopes) * (box.room(x, slopes) <= near), 1.0)
        if rows is None:
            return cls(objective, point, sides)
        reached = rows.gaps(point) <= point.jacobian.absolute().times(near)
        row_sides = np.where(rows.equal, 1.0, -np.sign(point.y) * reached)
        return cls(objective, point, np.append(sides, row_sides))

"""How far a point is from each of its limits, and the one rule for which of them it is on.

The limits are numbered over w = (x, c): the variables' bounds, and then the rows. A multiplier is
positive on a lower limit, and a side is 1 on a lower limit, -1 on an upper one and 0 off both.
"""

from __future__ import annotations

import numpy as np

from sr1solver.model.objective import Objective
from sr1solver.model.point import Point
from sr1solver.problem import Vector

ON = 1e-8  # of its size: how close to an active limit Newton's steps leave an entry of w
NEAR = 1e-4  # the same for an interior method


class Slacks:
    def __init__(self, objective: Objective, point: Point, sizes: Vector) -> None:
        """`sizes` are the variables'. A row's size is that of its terms."""
        self.point, self.n, self.sizes = point, point.x.size, sizes
        lower, upper = objective.box.lower, objective.box.upper
        if rows := objective.rows:
            lower, upper = np.concatenate([lower, rows.lower]), np.concatenate([upper, rows.upper])
        values = np.concatenate([point.x, point.c])
        self.below, self.above, self.equal = lower - values, upper - values, lower >= upper
        self.absolute = point.jacobian.absolute()
        self.extents = np.concatenate([sizes, self.absolute.times(sizes)])

    def touching(self, share: float = ON) -> Vector:
        """The sides of the limits that w is beyond, or within a `share` of its size from."""
        near = share * self.extents
        lower = (self.below >= -near) & (-self.below <= self.above)
        return np.where(lower | self.equal, 1.0, np.where(self.above <= near, -1.0, 0.0))

    def offsets(self, sides: Vector) -> Vector:
        """From w to the limits that `sides` name."""
        return np.where(sides > 0, self.below, np.where(sides < 0, self.above, 0.0))

    def spread(self, dx: Vector) -> Vector:
        """The step in w, to first order."""
        return np.concatenate([dx, self.point.jacobian.times(dx)])

    def multipliers(self, y: Vector) -> Vector:
        """Those of the bounds are what the rows' leave of the gradient."""
        return np.concatenate([self.point.with_multipliers(y).lagrangian_gradient(), -y])

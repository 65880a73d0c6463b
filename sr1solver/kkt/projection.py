"""Newton's steps of least length, from a point that is nearly feasible to one that is."""

from __future__ import annotations

import numpy as np

from sr1solver.kkt.system import KktSystem
from sr1solver.model.point import Point
from sr1solver.model.rows import Rows
from sr1solver.problem import Mask, Vector

MOST_STEPS = 12


def correction(kkt: KktSystem, rows: Rows, point: Point, fixed: Mask) -> Vector | None:
    """The least step that meets the rows to first order, and moves no `fixed` variable."""
    held = np.append(fixed, rows.equal | (point.violations != 0))
    return kkt.projection(point, held, -point.violations)


def onto_rows(
    kkt: KktSystem, rows: Rows, point: Point, sides: Vector | None = None
) -> Point | None:
    """Each limit that is crossed on the way is held, as are those that `sides` name from the first.

    `sides` is 1 for a lower limit and -1 for an upper one, over x and then c. None if this fails.
    """
    objective, box, n = kkt.objective, kkt.objective.box, point.x.size
    sides = np.append(np.zeros(n), rows.equal) if sides is None else sides
    for count in range(MOST_STEPS):
        if count and objective.is_feasible(point):
            return point
        sides = np.where(sides != 0, sides, np.append(np.zeros(n), -np.sign(point.violations)))
        offsets = np.where(sides[n:] > 0, rows.lower, rows.upper) - point.c
        if (dx := kkt.projection(point, sides != 0, np.where(sides[n:], offsets, 0.0))) is None:
            break
        x = point.x + dx
        sides[:n] += 1.0 * (x < box.lower) - (x > box.upper)
        if not np.isfinite(x).all() or (new := objective.evaluate(box.project(x))) is None:
            break
        point = new.with_multipliers(point.y)
    return None

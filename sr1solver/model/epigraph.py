"""Variables that only carry the value of some rows into f, as t does in: min t with g(x) <= t.

Their start says nothing of their size, and their best value follows from the other variables.
"""

from __future__ import annotations

import numpy as np

from sr1solver.model.point import Point
from sr1solver.problem import Mask, Problem, Vector


def epigraph_variables(problem: Problem, here: Point, near: Point) -> Mask:
    """They are linear between the two points, and free to give way to all of their rows."""
    (rows, columns, values, (m, n)), limits = here.jacobian, problem.constraints
    if limits is None or values.size != near.jacobian.values.size:
        return np.zeros(n, bool)
    changed = values != near.jacobian.values
    found: Mask = (here.gradient != 0) & (here.gradient == near.gradient)
    found &= np.isinf(problem.lower) & np.isinf(problem.upper)
    if not found.any():
        return found

    def having(entries: Mask) -> Mask:
        return np.bincount(columns, entries, n) > 0

    found &= ~having(changed) & having((np.bincount(rows, changed, m) > 0)[rows] & (values != 0))
    own = found[columns] & (values != 0)
    shared = np.bincount(rows, own, m)[rows] > 1
    alone: Mask = found & ~having(own & shared) & (np.bincount(columns, own, n) == 1)
    return alone


def sizes_from_rows(variables: Mask, point: Point, row_sizes: Vector) -> Vector:
    """The least change in each that is as large as one of its rows."""
    rows, columns, values, _ = point.jacobian
    own, sizes = variables[columns] & (values != 0), np.full(variables.size, np.inf)
    np.minimum.at(sizes, columns[own], row_sizes[rows[own]] / np.abs(values[own]))
    return np.where(sizes < np.inf, sizes, 0.0)


def settling_step(variables: Mask, point: Point, residuals: Vector) -> Vector:
    """The step to their best values at which no row falls short of its slack."""
    rows, columns, values, _ = point.jacobian
    own, uphill = variables[columns] & (values != 0), np.sign(point.gradient)
    needed = np.full(variables.size, -np.inf)
    moves = -residuals[rows[own]] / values[own] * uphill[columns[own]]
    np.maximum.at(needed, columns[own], moves)
    return np.where(needed > -np.inf, needed * uphill, 0.0)

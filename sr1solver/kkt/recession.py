"""A direction in which the rows' tangents and the bounds never end, and f has no curvature."""

from __future__ import annotations

import numpy as np

from sr1solver.kkt.system import KktSystem
from sr1solver.linear.vectors import infinity_norm
from sr1solver.model.point import Point
from sr1solver.model.rows import ROUNDING, Rows
from sr1solver.problem import Mask, Vector

RUNNING = 10  # times its size, that a variable must have moved to be part of the direction
SHIFT = 1e-8  # of each variable's curvature, for inverse iteration
REFINEMENTS = 3
VANISHED = 1e-10  # of the largest entry
SURVIVING = 1e-3  # of the way from the start: less is only what the projection has missed
ROUNDS = 20  # each holds at least one more limit


def recession_direction(kkt: KktSystem, rows: Rows, far: Point) -> tuple[Vector, float] | None:
    """The one nearest to the way from the start to `far`, and its |d|'|H||d|; None if it is 0."""
    objective, n = kkt.objective, far.x.size
    box, start = objective.box, objective.origin.x
    sizes, direction = objective.units.reach(start), far.x - start
    held = np.append(np.abs(direction) < RUNNING * sizes, rows.equal)
    lower, upper = np.append(box.lower, rows.lower), np.append(box.upper, rows.upper)
    extent = infinity_norm(direction / sizes)
    kkt.hessian.measure(far)
    kkt.load(far)
    hessian = kkt.matrix.absolute()
    metric = SHIFT * (hessian.diagonal() + kkt.units.objective / (extent * sizes) ** 2)
    for _ in range(ROUNDS):
        if (projected := _projected(kkt, far, direction, held, metric)) is None:
            return None
        direction = projected
        if not (largest := infinity_norm(direction / sizes)) > SURVIVING * extent:
            return None
        change = np.append(direction, far.jacobian.times(direction))
        noise = ROUNDING / 10 * far.jacobian.absolute().times(np.abs(direction))
        crossed = np.isfinite(np.where(change > 0, upper, lower))
        crossed &= np.abs(change) > np.append(np.zeros(n), noise)
        crossed[:n] |= np.abs(direction / sizes) < VANISHED * largest
        if not (crossed & ~held).any():
            direction = direction / infinity_norm(direction)
            return direction, float(np.abs(direction) @ hessian.times(np.abs(direction)))
        held |= crossed
    return None


def _projected(
    kkt: KktSystem, far: Point, direction: Vector, held: Mask, metric: Vector
) -> Vector | None:
    """Onto the null space of the held limits, and of the Hessian if that is semidefinite there."""
    if not kkt.factor(*kkt.holding(held, metric)):
        kkt.load(far, curved=False)
        if not kkt.factor(*kkt.holding(held, metric)):
            return None
    direction = direction * ~held[: direction.size]
    for _ in range(REFINEMENTS):
        step = kkt.solve(kkt.matrix.times(direction), far.jacobian.times(direction))[0]
        direction = direction - step
    return direction

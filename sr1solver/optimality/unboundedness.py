"""The evidence that f has no least: a feasible point and a ray, or a feasible point far out."""

from __future__ import annotations

import numpy as np

from sr1solver.linear.vectors import EPSILON, infinity_norm
from sr1solver.model.objective import HUGE, Objective
from sr1solver.model.point import Point
from sr1solver.model.rows import ROUNDING
from sr1solver.optimality.probes import poles
from sr1solver.problem import Vector

STRIDE = 100.0  # from one point of a ray to the next
DESCENT = 1e-9  # of the terms of the slope along a ray
INEXACT = 1e-8  # of a row's terms: what a direction by a Jacobian of differences may miss by
STEADY = 1e-3  # of the fall so far: what doubling the way must promise. For -log x it is 1 / log x


def is_ray(objective: Objective, base: Point, ray: Vector, curvature: float = 0.0) -> bool:
    """Whether f keeps half of its slope, and no row gets worse, up to HUGE times x's size.

    `curvature` is |ray|'|H||ray|. Where the terms of a quadratic cancel, it sets their rounding.
    """
    slope, box = float(base.gradient @ ray), objective.box
    blocked = np.isfinite(np.where(ray > 0, box.upper, box.lower)) & (ray != 0)
    if blocked.any() or not slope < -DESCENT * float(np.abs(base.gradient) @ np.abs(ray)):
        return False
    sizes = np.maximum(objective.units.reach(base.x), 1.0)
    length, last = (share / infinity_norm(ray / sizes) for share in (1.0, STRIDE * HUGE))
    error = ROUNDING if not objective.rows or objective.rows.given.exact_jacobian else INEXACT
    while length < last:
        if (far := objective.evaluate(base.x + length * ray)) is None:
            return False
        rounding = ROUNDING * abs(base.f) + 10 * EPSILON * length * length * curvature
        worse = np.abs(far.violations) - np.abs(base.violations) - error * far.row_terms
        if not far.f <= base.f + length * slope / 2 + rounding or (worse > 0).any():
            return False
        length *= STRIDE
    return True


def ray_from_start(objective: Objective, far: Point) -> Vector | None:
    """The way from the start of a model without rows to a point far out, if that is a ray."""
    box, start = objective.box, objective.origin
    way = (far.x - start.x) / (infinity_norm(far.x - start.x) or 1.0)
    way *= np.isinf(np.where(way > 0, box.upper, box.lower)) & (np.abs(way) > DESCENT)
    curvature, length = 0.0, infinity_norm(objective.units.reach(start.x))
    for seed in range(2):
        if near := objective.neighbour(start, length * np.abs(way), 2 * seed, inward=True):
            curvature += 10 * float(np.abs(near.gradient - start.gradient) @ np.abs(way)) / length
    return way if any(is_ray(objective, base, way, curvature) for base in (start, far)) else None


def falls_into_pole(objective: Objective, point: Point) -> bool:
    """Whether each halving of a bound's slack gains as much again, and f is undefined on it."""
    if not (objective.is_feasible(point) and (found := poles(objective, point)).any()):
        return False
    x = np.where(found, objective.box.ahead(point.gradient), point.x)
    if objective.rows:  # the rows must allow the whole way there
        change = np.abs(point.jacobian.times(x - point.x))
        room = np.minimum(point.c - objective.rows.lower, objective.rows.upper - point.c)
        if (change > np.maximum(room, objective.rows.allowances(point))).any():
            return False
    return objective.evaluate(x) is None


def has_fallen_without_limit(objective: Objective, base: Point, far: Point) -> bool:
    """Whether a feasible point is below the floor, or beyond the horizon with f still falling."""
    if objective.rows and not objective.rows.hold(far):
        return False
    promised = -float(far.gradient @ (far.x - base.x))
    steady = objective.has_run_off(far) and promised > STEADY * (base.f - far.f) > 0
    return far.f < objective.floor or steady

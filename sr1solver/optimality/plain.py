"""The plain test: the KKT conditions in the model's own units, entry by entry.

It has no sizes, no |f| and no sum over the variables.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from sr1solver.linear.vectors import EPSILON, infinity_norm
from sr1solver.model.objective import Objective
from sr1solver.model.point import Point
from sr1solver.model.rows import ROUNDING
from sr1solver.optimality.probes import raised_by_change
from sr1solver.problem import Mask, Vector

if TYPE_CHECKING:
    from sr1solver.kkt.system import KktSystem

ABSOLUTE = 1e-6  # a violation, a slope, or a multiplier times its slack
OF_LIMIT = 1e-7  # a violation; Ipopt widens each limit by a tenth of this
OF_TERMS = 1e-5  # a slope
OF_X = 1e-10  # a change in x, whose effect on a slope is allowed
PROBE = 1e-8  # of x: the longer step over which that effect is measured


class Condition(NamedTuple):
    """One condition, with an entry for each variable or row."""

    errors: Vector
    allowed: Vector

    @property
    def holds(self) -> bool:
        return bool(np.count_nonzero(self.errors <= self.allowed) == self.errors.size)


class Conditions(NamedTuple):
    bounds: Condition
    rows: Condition
    stationarity: Condition
    multipliers: Condition
    """Those of the rows that belong to no active limit."""

    @property
    def hold(self) -> bool:
        return all(each.holds for each in self)


def conditions(
    objective: Objective, point: Point, error: Vector, poles: Mask, kkt: Callable[[], KktSystem]
) -> Conditions:
    """`error` is that of each slope. A bound bears what the rows leave of it, but not at a pole."""
    x, box, slopes = point.x, objective.box, point.lagrangian_gradient()
    residuals = np.abs(slopes)
    held = residuals <= greatest_multipliers(objective, x, box.lower, box.upper, slopes)
    residuals *= ~held | poles
    terms, floor = point.gradient_terms(), max(ABSOLUTE, objective.tolerance)
    # Multipliers that cancel may be of any size, so they excuse no more than f's own slopes.
    allowed = max(OF_TERMS, objective.tolerance) * np.minimum(terms, infinity_norm(point.gradient))
    allowed += ROUNDING * terms + floor + error
    allowed = raised_by_change(objective, point, residuals, allowed, PROBE * abs(x), OF_X / PROBE)
    rows = feasibility(objective, point, kkt)
    stray = _stray_multipliers(objective, point, rows.allowed, allowed)
    return Conditions(bounds(objective, x), rows, Condition(residuals, allowed), stray)


def bounds(objective: Objective, x: Vector) -> Condition:
    errors = np.maximum(np.maximum(objective.box.lower - x, x - objective.box.upper), 0.0)
    return Condition(errors, tolerance(objective, objective.box.project(x)))


def feasibility(objective: Objective, point: Point, kkt: Callable[[], KktSystem]) -> Condition:
    """Rounding excuses a row only where x is determined: far enough out, it would excuse any."""
    violations, allowed = (
        np.abs(point.violations),
        tolerance(objective, point.c - point.violations),
    )
    if objective.rows is None or (violations <= allowed).all():
        return Condition(violations, allowed)
    allowed += objective.rows.noise * point.row_terms
    rounded = np.maximum(allowed, ROUNDING * point.row_terms)
    if (violations <= rounded).all() and _is_determined(kkt(), point, allowed):
        allowed = rounded
    return Condition(violations, allowed)


def _is_determined(kkt: KktSystem, point: Point, allowed: Vector) -> bool:
    """Whether a correction that is small beside x would meet the rows."""
    from sr1solver.kkt.projection import correction

    rows = kkt.objective.rows
    if not rows or (dx := correction(kkt, rows, point, np.zeros(point.x.size, bool))) is None:
        return False
    held = rows.equal | (point.violations != 0)
    left = np.abs(point.violations + point.jacobian.times(dx)) * held
    moves = point.jacobian.absolute().times(np.abs(dx)) * held
    return bool((left <= allowed).all() and (moves <= PROBE * point.row_terms + allowed).all())


def tolerance(objective: Objective, limits: Vector) -> Vector:
    feastol = objective.options.feastol
    return np.maximum(max(ABSOLUTE, feastol), max(OF_LIMIT, feastol) * np.abs(limits))


def greatest_multipliers(
    objective: Objective,
    values: Vector,
    lower: Vector,
    upper: Vector,
    signs: Vector,
    near: Vector | float = 0.0,
) -> Vector:
    """A positive one presses on a lower limit. It may have any size only if that limit is met."""
    limits = np.where(signs > 0, lower, upper)
    slacks = np.where(signs > 0, values - limits, limits - values)
    met = np.isfinite(limits) & (slacks <= np.maximum(tolerance(objective, limits), near))
    return np.where(met | (lower == upper), np.inf, ABSOLUTE / slacks)


def _stray_multipliers(
    objective: Objective, point: Point, near: Vector, allowed: Vector
) -> Condition:
    """A row's multiplier is harmless if no variable's slope would notice its absence."""
    largest, (rows, columns, entries, _) = np.zeros(point.y.size), point.jacobian
    if objective.rows is None:
        return Condition(largest, largest)
    lower, upper = objective.rows.lower, objective.rows.upper
    near = np.maximum(near, ROUNDING * point.row_terms)
    stray = np.abs(point.y)
    stray *= stray > greatest_multipliers(objective, point.c, lower, upper, -point.y, near)
    if stray.any():
        np.maximum.at(largest, rows, np.abs(entries) / allowed[columns])
    return Condition(stray, 1 / np.maximum(largest, EPSILON**2))

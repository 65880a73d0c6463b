"""The evidence that the rows cannot be met: multipliers y for which the bounds cancel J'y.

For linear rows that is Farkas's proof. For others it shows that the violation is least here.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from sr1solver.kkt.system import KktSystem
from sr1solver.linear.vectors import infinity_norm, norm
from sr1solver.model.objective import Objective
from sr1solver.model.point import Point
from sr1solver.model.rows import Rows
from sr1solver.optimality.expansion import patterns
from sr1solver.optimality.probes import raised_by_change
from sr1solver.problem import Vector

CANCELLED = 1e-13  # of the terms of an entry of J'y, the violation's slope
CURABLE = 0.5  # of the weighted violation: what moves onto the bounds may remove
MARGIN = 3  # times the violation that `feastol` allows
AFFINE = 1e-5  # of those terms: a change over the probe that may be the error of differences
BY_DIFFERENCES = 1e-9  # the same: what such a Jacobian leaves of a slope that cancels
COSINE = 1e-6  # between the violations and a variable's column, as in MINPACK's test
PROBE = 1e-3  # of the variables' sizes, within which a slope may change its sign
SUPPORTS = 1e-6, 1e-3, 1e-9  # of the largest multiplier: those below are taken for zero
ROUNDS = 6


class Evidence(NamedTuple):
    multipliers: Vector | None
    """None if there are none that show it."""
    distances: Vector
    """How far each variable would then have to move to remove the violation, or 0."""


def weigh(kkt: KktSystem, rows: Rows, point: Point) -> Evidence:
    objective, units = kkt.objective, kkt.units.rows
    y = point.violations / units**2 / norm(point.violations / units)
    for share in SUPPORTS:
        exact = _cancelling(kkt, rows, point, y, share)
        if exact is not None and not _uncancelled(objective, rows, point, exact).any():
            return Evidence(exact, 0 * point.x)
    slopes = _uncancelled(objective, rows, point, y)
    if not rows.nearly_hold(point, kkt.units) and _is_locally_least(
        objective, point, y, slopes, units
    ):
        return Evidence(y, 0 * point.x)
    return Evidence(None, np.where(slopes > 0, (y @ point.violations) / slopes, 0.0))


def less_violated(objective: Objective, point: Point) -> Point | None:
    """Where the violated rows have no gradient to speak of, only a real step can tell."""
    units, x = objective.units, point.x
    violation, reach = norm(point.violations / units.rows), units.reach(x)
    y = point.violations / units.rows**2 / violation
    effects = point.jacobian.absolute().combination(np.abs(y)) * np.minimum(reach, 1.0)
    pattern = point.jacobian._replace(values=np.ones(point.jacobian.values.size))
    inert = (effects < COSINE * violation) & (pattern.combination(np.abs(y)) > 0)
    for step in patterns(inert & objective.box.open, np.minimum(reach, 1.0), 0 * x):
        for sign in 1, -1:
            trial = objective.evaluate(objective.box.project(x + sign * step / 2))
            if trial and norm(trial.violations / units.rows) < (1 - PROBE) * violation:
                return trial
    return None


def _excess(rows: Rows, point: Point, y: Vector) -> float:
    """The rows times y, less their limits; positive only if the sum is violated."""
    limits = np.where(y > 0, rows.upper, np.where(y < 0, rows.lower, 0.0))
    return float(y @ (point.c - limits))


def _uncancelled(objective: Objective, rows: Rows, point: Point, y: Vector) -> Vector:
    """The slopes that neither cancel nor meet a near bound; all infinite if the sum holds."""
    excess = _excess(rows, point, y)
    if not excess > MARGIN * float(np.abs(y) @ rows.allowances(point, objective.units)):
        return np.full(point.x.size, np.inf)
    slopes = point.jacobian.combination(y)
    slopes *= np.abs(slopes) > CANCELLED * point.jacobian.absolute().combination(np.abs(y))
    gains = np.abs(slopes) * np.where(slopes == 0, 0.0, objective.box.room(point.x, slopes))
    order = gains.argsort()
    slopes[order[gains[order].cumsum() <= CURABLE * excess]] = 0.0
    return np.abs(slopes)


def _cancelling(kkt: KktSystem, rows: Rows, point: Point, y: Vector, share: float) -> Vector | None:
    """The multipliers near y, on its larger entries, that leave a free variable no slope."""
    objective, units, n = kkt.objective, kkt.units, point.x.size
    least, free = share * infinity_norm(y * units.rows), np.zeros(n, bool)
    metric = CANCELLED * units.objective / units.reach(point.x) ** 2
    kkt.load(point, curved=False)
    for _ in range(ROUNDS):
        limited = np.isfinite(np.where(y > 0, rows.upper, rows.lower))
        y = y * (limited & (np.abs(y * units.rows) > least))
        if not (slopes := _uncancelled(objective, rows, point, y)).any():
            return y
        free |= slopes > 0
        relaxation = np.where(y != 0, units.dual_diagonal, np.inf)
        if np.isinf(slopes).all() or not kkt.factor(np.where(free, metric, np.inf), relaxation):
            return None
        for _ in range(2):
            y = y + kkt.solve(-point.jacobian.combination(y), 0 * y)[1]
    return None


def _is_locally_least(
    objective: Objective, point: Point, y: Vector, slopes: Vector, units: Vector
) -> bool:
    """To the accuracy of a least-squares fit. Linear rows get no such allowance."""
    if not np.isfinite(slopes).all():
        return False
    weighted = point.with_multipliers(y)
    reach = PROBE * objective.units.resolution(point.x)
    near = objective.neighbour(point, reach, 0, inward=True)
    terms = point.jacobian.absolute().combination(np.abs(y))
    if near and near.jacobian.values.size == point.jacobian.values.size:
        change = point.jacobian._replace(
            values=np.abs(near.jacobian.values - point.jacobian.values)
        )
        if (change.combination(np.abs(y)) <= AFFINE * terms * (not objective.exact)).all():
            return bool((slopes <= BY_DIFFERENCES * terms * (not objective.exact)).all())
    squares = point.jacobian._replace(values=np.square(point.jacobian.values))
    allowed = COSINE * np.sqrt(squares.combination((y != 0) / units**2))

    def gradient(at: Point) -> Vector:
        return at.jacobian.combination(y)

    allowed = raised_by_change(objective, weighted, slopes, allowed, reach, 1.0, gradient)
    return bool((slopes <= allowed).all())

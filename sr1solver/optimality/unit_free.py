"""The unit-free test, for models whose own units make the plain one too easy.

In each variable, Newton's step must gain no more than a change in that variable's last digit does.
"""

from __future__ import annotations

import math

import numpy as np

from sr1solver.linear.vectors import largest
from sr1solver.model.objective import Objective
from sr1solver.model.rows import FAR
from sr1solver.optimality.expansion import Expansion
from sr1solver.optimality.probes import raised_by_change
from sr1solver.problem import Vector

INEXACT = 1e-6  # the tolerance, at least, for derivatives that are differences
ACCEPTABLE = 1e3  # times the gain that `tol` allows: the most that a solved point may have left
# Of f's scale: gains that count as none, since a variable may have no least, as in exp(-x).
LEAST_GAIN, ACCEPTABLE_GAIN = 1e-18, 1e-10
RUNAWAY = 1e5  # times a size that has already been outgrown
STEEP = 0.01  # of f, or of its fall from the start, over a variable's size
KINK_PROBE = 1e-3  # of the variables' sizes
BESIDE_TERMS, BESIDE_CHANGE = 1e-4, 0.03  # a slope, or its error; the change is over that probe


def tolerance(objective: Objective) -> float:
    return objective.tolerance if objective.exact else max(objective.tolerance, INEXACT)


def last_digit(objective: Objective, x: Vector) -> Vector:
    """The eighth by default. A large x may only be counted from far away, and gets two more."""
    sizes = np.minimum(objective.units.resolution(x), np.maximum(np.abs(x) / FAR, FAR))
    return tolerance(objective) * sizes


def gain_left(here: Expansion) -> float:
    """The largest ratio of a gain to what is allowed. It is infinite if a row does not hold."""
    if here.gain_left is None:
        here.gain_left = _gain_left(here)
    return here.gain_left


def _gain_left(here: Expansion) -> float:
    objective = here.objective
    if not objective.is_feasible(here.point):
        return math.inf
    gains, allowed = _gains(here)
    worst = largest(gains / (allowed + LEAST_GAIN * here.scale + 1e-300))
    if worst > ACCEPTABLE and (gains <= ACCEPTABLE * allowed + ACCEPTABLE_GAIN * here.scale).all():
        return ACCEPTABLE
    return worst


def _gains(here: Expansion) -> tuple[Vector, Vector]:
    """Those of the variables and then of the rows, and what is allowed for each."""
    objective, point = here.objective, here.point
    digit = last_digit(objective, point.x)
    allowed = (here.terms + here.response(digit)) * digit
    gains = np.maximum(np.abs(here.slopes) - here.rounding, 0.0) * here.travel()
    if (rows := objective.rows) is None:
        return gains, allowed
    # What a row's slack leaves to gain is set against the variables that could close it.
    inside = (objective.box.lower < point.x) & (point.x < objective.box.upper)
    pattern = point.jacobian._replace(values=1.0 * (point.jacobian.values != 0))
    slacks = np.maximum(rows.slacks(point) - rows.allowances(point, objective.units), 0.0)
    gains = np.concatenate([gains, np.abs(point.y) * slacks])
    return gains, np.concatenate([allowed, pattern.times(allowed * inside)])


def rows_are_met(here: Expansion) -> bool:
    """A row whose terms vanish is held to its variables' sizes, if the others can afford that."""
    objective, point = here.objective, here.point
    if (rows := objective.rows) is None:
        return True
    if objective.units.outgrown(point.x / RUNAWAY) and not rows.hold_plainly(point, INEXACT):
        return False  # no model's own numbers have led so far out, where rounding excuses a row
    if rows.hold(point, objective.units, strict=True):
        return True
    correction = here.correction()
    most = ACCEPTABLE * last_digit(objective, point.x)
    return correction is not None and bool((np.abs(correction) <= most).all())


def is_level(here: Expansion, slopes: Vector) -> bool:
    """Whether these slopes are small beside their terms or their change nearby, as no kink's is.

    Across a kink, differences find a curvature that makes any step short.
    """
    objective, x = here.objective, here.point.x
    sizes = objective.units.resolution(x)
    steep = np.abs(here.slopes) * sizes > STEEP * objective.extent(here.point)
    if steep.any() and objective.units.outgrown(x):
        return False  # far out in a narrow valley, the change across it would excuse any slope
    slopes = slopes * (
        (here.room > ACCEPTABLE * last_digit(objective, x)) | (slopes > np.abs(here.slopes))
    )
    allowed = max(BESIDE_TERMS, objective.tolerance) * here.terms
    allowed += ACCEPTABLE_GAIN * here.scale / sizes
    share = BESIDE_CHANGE * max(objective.tolerance / INEXACT, 1.0)
    allowed = raised_by_change(objective, here.point, slopes, allowed, KINK_PROBE * sizes, share)
    return bool((slopes <= allowed).all())

"""The way back for the multipliers: the rounds in reverse. Signs are those of f + y'c."""

from __future__ import annotations

import numpy as np

from sr1solver.expressions.sparse import totals
from sr1solver.model.point import Point
from sr1solver.presolve.limits import Transfer
from sr1solver.presolve.reduction import Reduction
from sr1solver.problem import Mask, Vector


def restore_duals(reduction: Reduction, point: Point, kept: Vector, held: Mask) -> Vector:
    """Every row's multiplier, from those that were `kept`.

    `held` are the variables that were left and that a bound holds. The force on such a bound goes
    to the row that gave it, or to the removed variable whose bound it was.
    """
    y = np.zeros(point.c.size)
    y[reduction.kept] = kept
    if copies := reduction.duplicates:
        forces = _forces(copies, -y)
        y[copies.rows] = -forces / copies.slopes
        y += totals(copies.targets, forces, y.size)
    held = held | (reduction.map.scales == 0) & (reduction.defined_by < 0)
    for before, transfer, removed, pivots in reversed(reduction.rounds):
        slopes = before.gradient(point.with_multipliers(y).lagrangian_gradient())
        if removed is None or pivots is None:
            y[transfer.rows] = -_forces(transfer, held * slopes) / transfer.slopes
            continue
        merged = slopes + totals(transfer.targets, transfer.slopes * slopes[removed], slopes.size)
        forces = _forces(transfer, held * merged) / transfer.slopes
        y[transfer.rows] = (forces - slopes[removed]) / pivots
        held[removed] = forces != 0
    return y


def _forces(transfer: Transfer, slopes: Vector) -> Vector:
    """Each row's part of its target's slope: all of it, if that presses on the row's limit."""
    slopes = slopes[transfer.targets]
    return slopes * np.where(slopes > 0, *transfer.decisive)

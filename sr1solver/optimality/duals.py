"""The smallest multipliers, where dependent limits leave a choice."""

from __future__ import annotations

import numpy as np

from sr1solver.kkt.active_set import NewtonStep, QuadraticProgram
from sr1solver.linear.vectors import median
from sr1solver.problem import Vector

NEGLIGIBLE = 1e-8  # of the terms of a slope: a multiplier that is only rounding
TOUCHING = 1e-12  # of a row's size
SHIFTS = [1e-12, 1e-10]  # only to give a flat direction a pivot
FEWEST_ROUNDS, MOST_ROUNDS, WORK = 12, 100, 10_000  # the last is rounds times limits


def smallest_duals(program: QuadraticProgram, step: NewtonStep) -> Vector | None:
    """The y of least length, in the model's own units. None if it is unique, or is not found.

    It is the multiplier of the least of g'w + |Jw|^2 / 2 over the directions w that the active
    bounds allow, where a row counts only if w leads beyond it. The step's factors must be current.
    """
    kkt, units, point, n = program.kkt, program.kkt.units, program.point, program.n
    on = np.where(step.sides != 0, step.sides, program.touching(TOUCHING))
    if (on[n:] == step.sides[n:]).all() and not kkt.has_dependent_rows(step.sides != 0):
        return None
    cone = program.cone(on)
    cone.metric = units.primal_diagonal
    cone.terms = np.abs(point.gradient) + units.objective / units.metric
    relaxation = median(units.rows) ** 2 / units.objective
    rounds = min(max(WORK // on.size, FEWEST_ROUNDS), MOST_ROUNDS)
    least = cone.solve(step.sides, rounds, SHIFTS, relaxation)
    if least is None:
        return None
    y = least.y + kkt.solve(-least.multipliers[:n], np.zeros(point.y.size))[1]
    return y * (program.equal | program.matters(program.multipliers(y), NEGLIGIBLE))[n:]

"""The smallest multipliers, where dependent limits leave a choice."""

from __future__ import annotations

from copy import copy

import numpy as np

from sr1solver.kkt.active_set import NewtonStep, QuadraticProgram
from sr1solver.linear.vectors import infinity_norm, median, scatter
from sr1solver.problem import Vector

ROUNDS = 12


def smallest_duals(program: QuadraticProgram, step: NewtonStep) -> Vector | None:
    """The y of least length, in the model's own units. None if it is unique, or is not found.

    It is the multiplier of the least of g'w + |Jw|^2 / 2 over the directions w that the active
    bounds allow, where a row counts only if w leads beyond it. The step's factors must be current.
    """
    kkt, units, point, n = program.kkt, program.kkt.units, program.point, program.n
    probe = scatter(point.y.size) * units.objective / units.rows * (step.sides[n:] != 0)
    # Only a combination of rows that cancels gives way to a force as weak as the regularization.
    echo = kkt.solve(np.zeros(n), kkt.regularization * probe)[1]
    if infinity_norm(echo * units.rows) < 0.01 * units.objective:
        return None
    cone, on = copy(program), np.where(step.sides != 0, step.sides, program.touching(1e-12))
    cone.point = point.with_multipliers(0 * point.y)
    cone.below = np.where((on > 0) | program.equal, 0.0, -np.inf)
    cone.above = np.where((on < 0) | program.equal, 0.0, np.inf)
    cone.metric = units.stiffness
    cone.terms = np.abs(point.gradient) + units.objective / units.metric
    kkt.load(point, curved=False)
    compliance = median(units.rows) ** 2 / units.objective
    least = cone.solve(step.sides, ROUNDS, [1e-12, 1e-10], compliance)
    if least is None:
        return None
    return least.y + kkt.solve(-least.multipliers[:n], np.zeros(point.y.size))[1]

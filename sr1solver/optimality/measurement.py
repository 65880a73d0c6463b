"""The multipliers and the expansion at a point that no method has brought them to."""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from sr1solver.kkt.active_set import SHIFTS, NewtonStep, QuadraticProgram
from sr1solver.kkt.slacks import NEAR
from sr1solver.kkt.system import KktSystem
from sr1solver.linear.vectors import largest
from sr1solver.model.objective import Objective
from sr1solver.model.point import Point
from sr1solver.model.rows import Rows
from sr1solver.optimality import plain
from sr1solver.optimality.bounded import BoundedExpansion, measure_movable
from sr1solver.optimality.constrained import ConstrainedExpansion
from sr1solver.optimality.estimation import estimates
from sr1solver.optimality.expansion import Expansion
from sr1solver.optimality.probes import poles
from sr1solver.problem import Vector


def exact_system(objective: Objective) -> KktSystem:
    kkt = KktSystem(objective)
    kkt.exact = True
    return kkt


def conditions_at(
    objective: Objective, point: Point, error: Vector, kkt: Callable[[], KktSystem]
) -> plain.Conditions:
    return plain.conditions(objective, point, error, poles(objective, point), kkt)


def with_estimate(kkt: Callable[[], KktSystem], rows: Rows, point: Point) -> Point:
    """The first estimate of the multipliers that passes, or else the one that comes nearest."""
    best, least = point, math.inf
    for estimate in estimates(kkt(), rows, point):
        found = conditions_at(kkt().objective, estimate, np.zeros(point.x.size), kkt)
        worst = max(largest(each.errors / each.allowed) for each in found[2:])
        best, least = (estimate, worst) if worst < least else (best, least)
        if worst <= 1:
            break
    return best


def expansion_at(
    objective: Objective, point: Point, error: Vector, kkt: Callable[[], KktSystem]
) -> Expansion | None:
    """None if nothing can move."""
    if (rows := objective.rows) is None:
        model = measure_movable(objective, point, error, NEAR)
        return model and BoundedExpansion(objective, point, error, model)
    if objective.is_constant(point):
        return None
    program = QuadraticProgram(kkt(), rows, point)
    multipliers, sides = program.multipliers(point.y), program.touching(NEAR)
    # Of a multiplier and its slack, an interior method leaves the one that should be zero smaller.
    active = program.equal | (sides * multipliers > np.abs(program.offsets(sides)))
    step = program.step_on(sides * active, SHIFTS)
    dx, shift = (step.dx, step.shift) if step else (np.zeros(program.n), 0.0)
    given = NewtonStep(dx, point.y, multipliers, sides * active, shift)
    return ConstrainedExpansion(program, given, error)

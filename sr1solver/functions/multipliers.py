"""A result's duals in the forms of SciPy's methods. They are NaN where the result has none."""

from __future__ import annotations

import numpy as np

from sr1solver.functions.problem import FunctionProblem
from sr1solver.functions.user_constraint import UserConstraint
from sr1solver.problem import Vector
from sr1solver.result import Result


def as_slsqp(problem: FunctionProblem, result: Result) -> Vector:
    """One for each equality, and then one for each side of an inequality, which is >= 0.

    SciPy lists a constraint's lower limits before its upper ones, and moves the inequalities of a
    constraint that also has equalities to the very end.
    """
    equalities, inequalities, moved = [np.zeros(0)], list[Vector](), list[Vector]()
    for block, duals in _by_constraint(problem, result):
        equal = block.lower == block.upper
        equalities.append(duals[equal])
        for sign, limits in ((1, block.lower), (-1, block.upper)):
            side = np.maximum(sign * duals[np.isfinite(limits) & ~equal], 0.0)
            (moved if equal.any() else inequalities).append(side)
    return np.concatenate(equalities + inequalities + moved)


def as_trust_constr(problem: FunctionProblem, result: Result, with_bounds: bool) -> list[Vector]:
    """An array for each constraint, and last one for the bounds; positive at an upper limit."""
    parts = [duals for _, duals in _by_constraint(problem, result)]
    if with_bounds:
        parts.append(_known(result.bound_multipliers, result.x.size, result))
    return [0.0 - part for part in parts]


def _by_constraint(problem: FunctionProblem, result: Result) -> list[tuple[UserConstraint, Vector]]:
    rows = problem.constraints
    return [] if rows is None else rows.split(_known(result.duals, rows.lower.size, result))


def _known(values: Vector | None, size: int, result: Result) -> Vector:
    return np.full(size, 0.0 if result.success else np.nan) if values is None else values

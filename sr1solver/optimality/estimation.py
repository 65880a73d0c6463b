"""Multipliers for a point that comes without them."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from sr1solver.kkt.active_set import QuadraticProgram
from sr1solver.kkt.slacks import ON
from sr1solver.kkt.system import KktSystem
from sr1solver.linear.vectors import infinity_norm, median
from sr1solver.model.objective import Objective
from sr1solver.model.point import Point
from sr1solver.model.rows import ROUNDING, Rows
from sr1solver.optimality.plain import ABSOLUTE, OF_TERMS, greatest_multipliers
from sr1solver.problem import Vector

SHARES = ON, 1e-5  # of its size: how far from its limit a variable or a row may be active
ROUNDS = 12
SECONDS = 10  # for the linear program, which on a fine grid may take hours
MARGIN = 0.9  # of each tolerance, which leaves the rest to the linear program's own
CHEAP = 1e-6  # the price of a residual that the test allows, beside one that it does not


def estimates(kkt: KktSystem, rows: Rows, point: Point) -> Iterator[Point]:
    """The point with ever more laborious estimates, for the caller to stop at one that passes."""
    if not point.gradient.any():
        yield point
        return
    program = QuadraticProgram(kkt, rows, point, curved=False)
    for near in SHARES:
        yield from _by_least_squares(program, program.touching(near))
    yield _by_linear_program(kkt.objective, rows, point)


def _by_least_squares(program: QuadraticProgram, sides: Vector) -> Iterator[Point]:
    """With the slopes weighed by the variables' sizes, and then by what the test allows them."""
    cone, point = program.cone(sides), program.point
    cone.metric = metric = program.kkt.units.primal_diagonal
    for _ in range(2):
        if not (steps := list(cone.rounds(sides, ROUNDS, [1.0]))):
            return
        point, sides = program.rows.proper(point.with_multipliers(steps[-1].y)), steps[-1].sides
        yield point
        terms = np.minimum(point.gradient_terms(), infinity_norm(point.gradient))
        squares = np.square(ABSOLUTE + OF_TERMS * terms + ROUNDING * point.gradient_terms())
        cone.point, cone.metric = point, squares * median(metric / squares)


def _by_linear_program(objective: Objective, rows: Rows, point: Point) -> Point:
    """Those that leave the least beyond what the test allows, however degenerate the limits."""
    from scipy import sparse
    from scipy.optimize import linprog

    n, box, largest = point.x.size, objective.box, infinity_norm(point.gradient)
    allowed = MARGIN * (ABSOLUTE + OF_TERMS * np.abs(point.gradient))
    # Ranges for -y, and for the bounds' multipliers.
    low, high = _ranges(objective, point.c, rows.lower, rows.upper)
    least, most = _ranges(objective, point.x, box.lower, box.upper)
    weights = 1 / np.maximum(np.abs(point.gradient), min(largest, 1.0))
    entries, columns, values, shape = point.jacobian
    transposed = sparse.csc_array((values * weights[columns], (columns, entries)), shape[::-1])
    units = 1 / np.maximum(abs(transposed).max(axis=0).toarray().ravel(), 1e-300)
    units = np.where(units < 1e299, units, 1.0)
    eye, none, any_size = sparse.identity(n), np.zeros(n), np.full(n, np.inf)
    found = linprog(
        np.concatenate([0 * units, none, none + CHEAP, none + CHEAP, none + 1, none + 1]),
        A_eq=sparse.hstack([transposed * units, eye, eye, -eye, eye, -eye], format="csc"),
        b_eq=weights * point.gradient,
        bounds=np.column_stack(
            [
                np.concatenate([low / units, least * weights, none, none, none, none]),
                np.concatenate(
                    [high / units, most * weights, *[allowed * weights] * 2, any_size, any_size]
                ),
            ]
        ),
        options={"primal_feasibility_tolerance": 1e-9, "time_limit": SECONDS},
    )
    if found.x is None:
        return point
    return point.with_multipliers(-np.clip(found.x[: units.size] * units, low, high))


def _ranges(
    objective: Objective, values: Vector, lower: Vector, upper: Vector
) -> tuple[Vector, Vector]:
    down, up = (
        MARGIN * greatest_multipliers(objective, values, lower, upper, np.full(values.size, sign))
        for sign in (-1.0, 1.0)
    )
    return -down, up

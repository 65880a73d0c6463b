"""The look for a lower point beside one that meets the KKT conditions."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from sr1solver.kkt.active_set import SHIFTS, NewtonStep, QuadraticProgram
from sr1solver.kkt.projection import onto_rows
from sr1solver.linear.lanczos import subspaces
from sr1solver.linear.vectors import infinity_norm, scatter
from sr1solver.methods.termination.escape import HALVINGS
from sr1solver.model.point import Point
from sr1solver.problem import Vector

FLAT = 1e-3  # of a variable's own scale of curvature
PATTERNS = 4  # of signs, where only a real step can tell
LENGTHS = 0.3, 0.03, 1e-3  # of the variables' sizes


def lower_neighbour(program: QuadraticProgram, step: NewtonStep) -> Point | None:
    """Try real steps along the active limits, where the curvature is negative or nil.

    A limit whose multiplier is zero may be left, on its feasible side.
    """
    kkt, point = program.kkt, program.point.with_multipliers(step.y)
    if not (kkt.matrix.upper.values.size or kkt.matrix.signs.size):
        return None  # a linear program
    objective = kkt.objective
    firm = program.equal | program.matters(program.multipliers(step.y), 1e-6)
    sides, weak = (
        step.sides * firm,
        np.where(step.sides != 0, step.sides, program.touching()) * ~firm,
    )
    margin = 10 * program.negligible_gain(point) + np.abs(step.y) @ program.rows.allowances(point)
    for x in _trials(program, point, sides, weak):
        if not np.isfinite(x).all() or (trial := objective.evaluate(x)) is None:
            continue
        if trial.f - point.f + step.y @ (trial.c - point.c) < -margin:
            trial = onto_rows(kkt, program.rows, trial.with_multipliers(step.y), sides)
            if trial and trial.f < point.f - margin:
                return trial
    return None


def _trials(
    program: QuadraticProgram, point: Point, sides: Vector, weak: Vector
) -> Iterator[Vector]:
    objective = program.kkt.objective
    reach = objective.units.reach(point.x)
    search = _by_factors if program.kkt.hessian.whole else _by_differences
    for dx in search(program, point, sides, weak):
        for length in (sign * length for length in LENGTHS for sign in (1, -1)):
            yield objective.box.project(point.x + length / infinity_norm(dx / reach) * dx)
    # A step may have leapt onto a plateau, where a variable has lost all effect.
    effects = (program.terms + program.bending) * program.sizes
    way = (point.x - objective.origin.x) * (effects < program.negligible_gain(point))
    if point.f and way.any() and (point.gradient.any() or not objective.is_constant(point)):
        for count in range(1, HALVINGS):
            yield point.x - way * (1 - 0.5**count)


def _by_factors(
    program: QuadraticProgram, point: Point, sides: Vector, weak: Vector
) -> Iterator[Vector]:
    kkt, n = program.kkt, program.n
    for seed in range(PATTERNS):
        known = kkt.latest
        if isinstance(known, NewtonStep) and known.shift < FLAT and (known.sides == sides).all():
            shift = known.shift
        elif (least := _least_shift(program, sides)) is None:
            return
        else:
            shift = least
        pattern = np.where(weak[:n] != 0, weak[:n], np.sign(scatter(n, seed)) if seed else 1.0)
        start = pattern * program.sizes * (1 + scatter(n, seed + 1) / 2)
        dx, _, curvature = kkt.weakest(program.metric, start, 10 if shift > FLAT else 3)
        if not curvature - shift < FLAT:
            return
        yield dx
        if weak.any():  # hold those that the better sign would cross, and look again
            dw = weak * program.spread(dx) / program.extents
            dw = np.nan_to_num(dw) * (1 if np.nansum(dw) > 0 else -1)
            sides = np.where(dw < -1e-3 * dw.max(), weak, sides)


def _least_shift(program: QuadraticProgram, sides: Vector) -> float | None:
    """Factorize with a shift near the lowest eigenvalue, as inverse iteration needs."""
    kkt, held = program.kkt, sides != 0
    diagonal = np.where(held[: program.n], np.inf, 0.0)
    compliance = np.where(held[program.n :], 0.0, np.inf)
    kkt.load(program.point)
    shift = kkt.correct_inertia(diagonal, compliance, program.metric, SHIFTS)
    if shift is None or shift < FLAT:
        return shift
    finer = [shift / 2**count for count in range(6, -1, -1)]
    return kkt.correct_inertia(diagonal, compliance, program.metric, finer)


def _by_differences(
    program: QuadraticProgram, point: Point, sides: Vector, weak: Vector
) -> Iterator[Vector]:
    """Lanczos steps along the rows, for a Hessian that is too large to measure."""
    kkt, objective, level = program.kkt, program.kkt.objective, np.zeros(point.y.size)
    roots = kkt.units.objective**0.5 / kkt.units.reach(point.x)
    if not kkt.factor_projection(point, (sides != 0) | (weak != 0)):
        return

    def tangent(force: Vector) -> Vector:
        dx: Vector = roots * kkt.solve(force, level)[0]
        return dx

    def product(vector: Vector) -> Vector:
        dx = vector / roots
        length = (1e-7 if objective.exact else 1e-4) / infinity_norm(dx / program.sizes)
        near = objective.evaluate(objective.box.project(point.x + length * dx)) or point
        change = near.with_multipliers(point.y).lagrangian_gradient() - point.lagrangian_gradient()
        return tangent(change / length)

    if (start := tangent(roots * scatter(program.n))).any():
        for space in list(subspaces(product, start, 20, accuracy=1e-5))[-1:]:
            if space.values[0] < FLAT * abs(space.values[-1]):
                yield space.vectors[:, 0] @ space.basis / roots

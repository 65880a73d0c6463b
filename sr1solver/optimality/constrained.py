"""The expansion of a model with constraints, from the KKT matrix of its active limits."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator
from functools import cached_property

import numpy as np

from sr1solver.hessians.gradient_differences import GradientDifferences
from sr1solver.kkt.active_set import SHIFTS, NewtonStep, QuadraticProgram
from sr1solver.kkt.projection import correction, onto_rows
from sr1solver.kkt.system import KktSystem
from sr1solver.linear.lanczos import subspaces
from sr1solver.linear.vectors import EPSILON, infinity_norm, scatter
from sr1solver.model.point import Point
from sr1solver.optimality.expansion import Expansion, patterns
from sr1solver.problem import Vector

FLAT = 1e-3  # of a variable's own scale of curvature
HESSIAN_ERROR = 1e-7  # the relative error of a Hessian by differences
FIRM = 1e-6  # of the terms of a slope: a multiplier that holds its limit
PATTERNS = 4  # of signs, where only a real step can tell
CROSSING = 1e-3  # of the largest move off a weakly active limit: one that goes beyond another
INVERSE_STEPS = 3, 10  # with a small shift, and with a large one
SHIFT_HALVINGS = 6  # from one of SHIFTS nearly to the one before
LANCZOS_STEPS, ACCURACY = 20, 1e-5
MOST_TERMS = 100  # times f's steepest slope: multipliers without bound must excuse no more


def _is_stopped_by_error(program: QuadraticProgram, newton: NewtonStep, point: Point) -> bool:
    """Whether it is the shift or the Hessian's error that ends a step, and no sure curvature."""
    dx = newton.dx * (newton.sides[: program.n] == 0)
    error = newton.shift * float(program.metric @ dx**2)
    error += HESSIAN_ERROR * float(np.abs(dx) @ program.absolute_hessian.times(np.abs(dx)))
    return newton.shift > SHIFTS[0] or 0 < -point.lagrangian_gradient() @ dx < 2 * error


class ConstrainedExpansion(Expansion):
    """A limit whose multiplier is zero may be left, on its feasible side."""

    def __init__(self, program: QuadraticProgram, newton: NewtonStep, error: Vector) -> None:
        self.program, self.newton, self.error = program, newton, error
        self.objective = program.kkt.objective
        self.point = point = program.rows.proper(program.point.with_multipliers(newton.y))
        self.step = newton.dx
        self._is_singular = _is_stopped_by_error(program, newton, point)
        steepest = max(infinity_norm(point.gradient * program.sizes), program.resolution)
        self.terms = np.minimum(point.gradient_terms(), MOST_TERMS * steepest / program.sizes)

    def travel(self) -> Vector:
        if not self._is_singular:
            return super().travel()
        return np.maximum(np.abs(self.step), np.minimum(self.program.sizes, self.room))

    def response(self, change: Vector) -> Vector:
        return self.program.absolute_hessian.times(change)

    @cached_property
    def rounding(self) -> Vector:
        """Multipliers that should be zero keep the rounding of the others."""
        program = self.program
        return super().rounding + EPSILON * program.resolution / program.sizes

    def kkt(self) -> KktSystem:
        return self.program.kkt

    def onto_limits(self, trial: Point) -> Point | None:
        return onto_rows(self.program.kkt, self.program.rows, trial, self._firm_sides)

    def correction(self) -> Vector | None:
        fixed = self.newton.sides[: self.program.n] != 0
        return correction(self.program.kkt, self.program.rows, self.point, fixed)

    def is_regular(self) -> bool:
        kkt, held = self.program.kkt, self._touched != 0
        return kkt.factor_projection(self.point, held) and not kkt.has_dependent_rows(held)

    @cached_property
    def _touched(self) -> Vector:
        return np.where(self.newton.sides != 0, self.newton.sides, self.program.touching())

    @cached_property
    def _firm_sides(self) -> Vector:
        program = self.program
        firm = program.equal | program.matters(program.multipliers(self.point.y), FIRM)
        return self.newton.sides * firm

    def directions(self) -> Iterator[Vector]:
        program, firm = self.program, self._firm_sides
        if program.is_linear:
            return
        weak = self._touched * (firm == 0)
        yield from (self._by_factors if program.kkt.hessian.whole else self._by_lanczos)(firm, weak)
        curved = self.untouched & (program.curvature_terms > 0) & (firm[: program.n] == 0)
        reach = self.objective.units.reach(self.point.x)
        for direction in patterns(curved, reach, weak[: program.n]):
            if not program.kkt.factor_projection(self.point, firm != 0):
                return
            right = program.kkt.units.objective * direction / reach**2
            yield program.kkt.solve(right, np.zeros(self.point.y.size))[0]

    def _by_factors(self, sides: Vector, weak: Vector) -> Iterator[Vector]:
        program, kkt, n = self.program, self.program.kkt, self.program.n
        for seed in range(PATTERNS):
            if (shift := self._least_shift(sides)) is None:
                return
            pattern = np.where(weak[:n] != 0, weak[:n], np.sign(scatter(n, seed)) if seed else 1.0)
            # Against a large shift the iteration is slow, so no part of the model may have a lead.
            sizes = program.metric**-0.5 if shift > SHIFTS[1] else program.sizes
            start = pattern * sizes * (1 + scatter(n, seed + 1) / 2)
            dx, _, curvature = kkt.weakest(program.metric, start, INVERSE_STEPS[shift > FLAT])
            if not curvature - shift < FLAT:
                return
            yield dx
            if weak.any():  # hold those that the better sign would cross, and look again
                dw = weak * program.spread(dx) / program.extents
                dw = np.nan_to_num(dw) * (1 if np.nansum(dw) > 0 else -1)
                sides = np.where(dw < -CROSSING * dw.max(), weak, sides)

    def _least_shift(self, sides: Vector) -> float | None:
        """Factorize with a shift near the lowest eigenvalue, as inverse iteration needs."""
        program, kkt, known = self.program, self.program.kkt, self.program.kkt.latest
        if isinstance(known, NewtonStep) and known.shift < FLAT and (known.sides == sides).all():
            return known.shift
        diagonal, relaxation = kkt.holding(sides != 0)
        kkt.load(program.point)
        shift = kkt.correct_inertia(diagonal, relaxation, program.metric, SHIFTS)
        if shift is None or shift < FLAT:
            return shift
        finer = [shift / 2**count for count in range(SHIFT_HALVINGS, -1, -1)]
        return kkt.correct_inertia(diagonal, relaxation, program.metric, finer)

    def _by_lanczos(self, sides: Vector, weak: Vector) -> Iterator[Vector]:
        """With products by differences, for a Hessian that is too large to measure."""
        program, kkt, point = self.program, self.program.kkt, self.point
        roots, level = kkt.units.objective**0.5 / kkt.units.reach(point.x), np.zeros(point.y.size)
        if not kkt.factor_projection(point, (sides != 0) | (weak != 0)):
            return

        differences = GradientDifferences(self.objective, point)

        def tangent(right: Vector) -> Vector:
            dx: Vector = roots * kkt.solve(right, level)[0]
            return dx

        def product(vector: Vector) -> Vector:
            return tangent(differences.times(vector / roots))

        if (start := tangent(roots * scatter(program.n))).any():
            for space in deque(subspaces(product, start, LANCZOS_STEPS, accuracy=ACCURACY), 1):
                if space.values[0] < FLAT * abs(space.values[-1]):
                    yield space.vectors[:, 0] @ space.basis / roots

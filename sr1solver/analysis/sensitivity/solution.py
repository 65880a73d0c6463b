"""A solution, refined by Newton steps until its KKT matrix and its active set are known."""

from __future__ import annotations

import numpy as np

from sr1solver.analysis.lagrangian import PrimalDual
from sr1solver.analysis.sensitivity.hessian import SparseHessians, Unavailable
from sr1solver.analysis.sensitivity.system import SHIFT, KktSystem, Linearization
from sr1solver.linear.vectors import EPSILON, infinity_norm, scatter
from sr1solver.problem import Mask, Problem, Vector
from sr1solver.result import Result

_MOST_STEPS = 4  # on one active set; Newton's method needs more only where K is singular
_MOST_ROUNDS = 16  # of steps in all; a solution needs few changes to its active set
_CHANGE_MARGIN = 100  # there, what counts in K is this far above its change in the last step
_ROUNDING = 100 * EPSILON  # of an equation's terms
_INEXACT = 0.01  # the share of a step that may be error
_ON = 1e-8  # of its terms: how near its limit the solver leaves a row that is active
_ZERO = 1e-11  # a gap or a multiplier is zero if this relative change in the terms can make it so


class Solution:
    """Arrays are over the limits. A side is 1 at a lower limit, -1 at an upper one, and else 0.

    The multipliers are those of the function to minimize, and positive at a lower limit.
    """

    system: KktSystem
    weak: Mask
    """The limits that are reached, but have no multiplier. They are not held."""

    def __init__(self, problem: Problem, result: Result) -> None:
        self._problem, self.hessians, rows = problem, SparseHessians(problem), problem.constraints
        self._lower = np.append(problem.lower, rows.lower if rows else [])
        self._upper = np.append(problem.upper, rows.upper if rows else [])
        self.equal: Mask = self._lower == self._upper
        self._n = n = problem.x0.size
        given = np.zeros(self.equal.size)
        if result.bound_multipliers is not None:
            given[:n] = result.bound_multipliers
        if result.duals is not None:
            given[n:] = result.duals
        given = np.where(np.isfinite(given), -given if problem.maximize else given, 0.0)
        self.point = PrimalDual.of(problem, result.x, given[n:])
        self._suggested, self._released = np.sign(given), np.zeros(given.size, bool)
        self._sides = self._first_sides(given)
        self.multipliers = given * (self._sides != 0)
        self.point = PrimalDual.of(problem, result.x, self.multipliers[n:])
        self._refine()

    def _first_sides(self, multipliers: Vector) -> Vector:
        x, (rows, columns, entries, _) = self.point.x, self.point.jacobian
        terms = np.bincount(rows, np.abs(entries * x[columns]), self.point.values.size)
        on = np.abs(self._offsets(self._suggested)) <= _ON * np.append(np.abs(x), terms)
        return np.where(self.equal, 1.0, self._suggested * on)

    def _offsets(self, sides: Vector) -> Vector:
        """From w to the limits that `sides` name."""
        values = np.append(self.point.x, self.point.values)
        return np.where(sides > 0, self._lower, self._upper) - values

    def _refine(self) -> None:
        steps = 0
        for _ in range(_MOST_ROUNDS):
            model = Linearization.of(self.point, self.hessians.at(self.point))
            change = self.system.change(model) if steps else np.inf
            unchanged = steps > 0 and bool(np.all(change <= self.system.shifts))
            if not unchanged and steps == _MOST_STEPS:
                self.system = KktSystem(model, self.system.held, _CHANGE_MARGIN * change)
                return
            if not unchanged:
                self.system = KktSystem(model, np.flatnonzero(self._sides))
            right, terms = self._residual(model)
            step = self.system.filtered_solve(right)
            step[self._n :] *= terms[: self._n].any()  # without an objective, no multipliers
            sides = self._review(right, step, terms)
            settled = np.array_equal(sides, self._sides)
            if settled and (unchanged or not step.any()):
                return
            self._move(step * self.system.scales, sides)
            steps = steps + 1 if settled else 0
        raise Unavailable("the active limits cannot be told from the others")

    def _residual(self, model: Linearization) -> tuple[Vector, Vector]:
        """The right side for Newton's step, and the size of each equation's terms.

        Rounding is left out, since it would set off a long step along a weak direction.
        """
        point, held, scales = self.point, self.system.held, self.system.scales
        slopes = np.where(np.isfinite(point.gradient), point.gradient, 0.0)
        bounds = self.multipliers[: self._n]
        right = np.append(bounds - slopes, self._offsets(self._sides)[held])
        terms = model.absolute().times(np.abs(np.append(point.x, self.multipliers[held])), held)
        terms += np.abs(np.append(slopes, np.append(point.x, point.values)[held]))
        return right * (np.abs(right) > _ROUNDING * terms) * scales, terms * scales

    def _review(self, right: Vector, step: Vector, terms: Vector) -> Vector:
        """The sides after the step: hold what it crosses, and free what it leaves no multiplier.

        A limit whose multiplier has once been zero stays free, or rounding could toss it about.
        """
        system, n, sides, held = self.system, self._n, self._sides, self.system.held
        # How far each unknown moves if every term changes by its own size, whatever its unit.
        probes = [system.filtered_solve(terms * scatter(terms.size, seed)) for seed in range(3)]
        crossed, reached = self._crossings(right, step, probes)
        forces = self.multipliers[held] / system.scales[n:] - step[n:]
        least = _ZERO * np.abs(probes).max(axis=0)[n:] + _INEXACT * np.abs(step[n:])
        idle, wrong = np.zeros((2, sides.size), bool)
        idle[held] = np.abs(forces) <= least + SHIFT * infinity_norm(forces)
        wrong[held] = sides[held] * forces < 0
        self._released |= idle
        self.weak = (sides == 0) & reached
        kept = sides * (self.equal | ~(idle | wrong))
        return np.where(sides == 0, crossed * ~self._released, kept)

    def _crossings(self, right: Vector, step: Vector, probes: list[Vector]) -> tuple[Vector, Mask]:
        """The side of each limit that the step crosses, and whether it as much as reaches one."""
        system, x, scales = self.system, np.abs(self.point.x), self.system.scales[: self._n]

        def moves(z: Vector) -> Vector:
            return system.model.spread(z[: self._n] * scales)

        rounding = _ROUNDING * x + EPSILON * infinity_norm(x / scales) * scales
        noise = _ZERO * np.abs([moves(z) for z in probes]).max(axis=0)
        noise += system.model.absolute().spread(rounding) + _INEXACT * np.abs(move := moves(step))
        below, above = (self._offsets(np.full(move.size, side)) - move for side in (1, -1))
        gaps, crossed = np.minimum(-below, above), 1.0 * (below > noise) - (above < -noise)
        # Along a flat direction a slope leads straight to the limit that the solver stopped near.
        beyond = moves(system.shifted_solve(right)) - self._offsets(self._suggested)
        slid = (self._suggested * beyond < -noise) & (gaps > noise)
        return np.where(slid, self._suggested, crossed), gaps <= noise + np.abs(move)

    def _move(self, step: Vector, sides: Vector) -> None:
        problem, n = self._problem, self._n
        multipliers = self.multipliers.copy()
        multipliers[self.system.held] -= step[n:]
        self._sides, self.multipliers = sides, multipliers * (sides != 0)
        x = np.clip(self.point.x + step[:n], problem.lower, problem.upper)
        x = np.where(sides[:n] > 0, problem.lower, np.where(sides[:n] < 0, problem.upper, x))
        moved = PrimalDual.of(problem, x, self.multipliers[n:])
        if not (np.isfinite(moved.f) and np.isfinite(moved.values).all()):
            moved = PrimalDual.of(problem, self.point.x, self.multipliers[n:])
        self.point = moved

"""A solution, refined by Newton's steps until its KKT matrix and its active set are known.

A verdict asks only that no gain be left. An analysis must also know which multipliers and which
curvatures are zero, and these are as small as the point is accurate.
"""

from __future__ import annotations

import numpy as np

from sr1solver.errors import Unavailable
from sr1solver.kkt.accurate_hessian import AccurateHessians, Hessian
from sr1solver.kkt.equilibrated import PROBES, SHIFT, EquilibratedKkt
from sr1solver.kkt.slacks import Slacks
from sr1solver.linear.vectors import EPSILON, infinity_norm, is_finite, scatter
from sr1solver.model.point import Point
from sr1solver.model.rows import ROUNDING
from sr1solver.model.workspace import Workspace
from sr1solver.optimality.kkt_point import KktPoint
from sr1solver.problem import Mask, Vector

MOST_STEPS = 4  # on one active set; Newton's method needs more only where K is singular
CHANGE_MARGIN = 100  # there, what counts in K is this far above its change in the last step
MOST_ROUNDS = 16  # of steps in all; a solution needs few changes to its active set
INEXACT = 0.01  # the share of a step that may be error
ZERO = 1e-11  # a slack or a multiplier is zero if this relative change in the terms can make it so


class Refinement:
    """Arrays are over the limits, as in `Slacks`. Raises Unavailable."""

    system: EquilibratedKkt
    weak: Mask
    """The limits that are reached, but have no multiplier. They are not held."""
    uncertainty: Vector | None = None
    """Of each row of K, if the steps have not made it settle."""

    def __init__(self, solution: KktPoint) -> None:
        self.objective, point, sides, _ = solution
        self.hessians, self._n = AccurateHessians(self.objective.problem), point.x.size
        # Its own, so that the next solve still finds the method's ordering.
        self._workspace = self.objective.workspace.keep("refinement", (), Workspace)
        self._suggested = np.where(sides != 0, sides, np.append(0 * point.x, -np.sign(point.y)))
        self._released = np.zeros(sides.size, bool)
        on = Slacks(self.objective, point, np.abs(point.x)).touching()
        self._stand_at(point, sides * (sides == on))
        self._refine()

    def next_hessian(self) -> Hessian:
        """That after one more step, even if only rounding drives it."""
        step = self.system.filtered_solve(self._residual()[0])
        return self.hessians.at(self._after(step, self.sides))

    def _stand_at(self, point: Point, sides: Vector) -> None:
        self.point, self.sides = point.with_multipliers(point.y * (sides[self._n :] != 0)), sides
        self.slacks = Slacks(self.objective, self.point, np.abs(point.x))
        self.multipliers = self.slacks.multipliers(self.point.y) * (sides != 0)

    def _refine(self) -> None:
        steps = 0
        for _ in range(MOST_ROUNDS):
            point, held = self.point, np.flatnonzero(self.sides)
            hessian = self.hessians.at(point)
            change = self.system.change(point, hessian) if steps else np.inf
            unchanged = steps and self.system.is_convex and np.all(change <= self.system.shifts)
            if not unchanged:
                self.system = EquilibratedKkt(point, hessian, held, workspace=self._workspace)
                if steps == MOST_STEPS:
                    self.uncertainty = CHANGE_MARGIN * np.asarray(change)
                    return
            right, terms = self._residual()
            right *= np.abs(right) > ROUNDING * terms  # it would set off long steps in vain
            step = self.system.filtered_solve(right)
            step[self._n :] *= terms[: self._n].any()  # without an objective, no multipliers
            sides = self._next_sides(right, step, terms)
            settled = np.array_equal(sides, self.sides)
            if settled and (unchanged or not step.any()):
                return
            self._stand_at(self._after(step, sides), sides)
            steps = steps + 1 if settled else 0
        raise Unavailable("the active limits cannot be told from the others")

    def _residual(self) -> tuple[Vector, Vector]:
        """The right side for Newton's step, and the size of each equation's terms."""
        point, system, slacks = self.point, self.system, self.slacks
        slopes, bounds = point.lagrangian_gradient(), self.multipliers[: self._n]
        right = np.append(bounds - slopes, slacks.offsets(self.sides)[system.held])
        stationarity = system.hessian.matrix.absolute().times(slacks.sizes) + np.abs(slopes)
        stationarity += system.gradients.absolute().combination(abs(self.multipliers[system.held]))
        feasibility = slacks.extents + np.abs(np.append(point.x, point.c))
        terms = np.append(stationarity, feasibility[system.held])
        return right * system.scales, terms * system.scales

    def _next_sides(self, right: Vector, step: Vector, terms: Vector) -> Vector:
        """Hold what the step crosses, and free what it leaves no multiplier.

        A limit whose multiplier has once been zero stays free, or rounding could toss it about.
        """
        system, n, sides, held = self.system, self._n, self.sides, self.system.held
        # How far each unknown moves if every term changes by its own size, whatever its unit.
        probes = [system.filtered_solve(terms * scatter(terms.size, k)) for k in range(PROBES)]
        crossed, reached = self._crossings(right, step, probes)
        multipliers = self.multipliers[held] / system.scales[n:] - step[n:]
        least = ZERO * np.abs(probes).max(axis=0)[n:] + INEXACT * np.abs(step[n:])
        zero, wrong = np.zeros((2, sides.size), bool)
        zero[held] = np.abs(multipliers) <= least + SHIFT * infinity_norm(multipliers)
        wrong[held] = sides[held] * multipliers < 0
        self._released |= zero
        self.weak = (sides == 0) & reached
        kept = sides * (self.slacks.equal | ~(zero | wrong))
        return np.where(sides == 0, crossed * ~self._released, kept)

    def _crossings(self, right: Vector, step: Vector, probes: list[Vector]) -> tuple[Vector, Mask]:
        """The side of each limit that the step crosses, and whether it as much as reaches one."""
        slacks, x, scales = self.slacks, np.abs(self.point.x), self.system.scales[: self._n]

        def moves(z: Vector) -> Vector:
            return slacks.spread(z[: self._n] * scales)

        rounding, move = ROUNDING * x + EPSILON * infinity_norm(x / scales) * scales, moves(step)
        noise = ZERO * np.abs([moves(z) for z in probes]).max(axis=0) + INEXACT * np.abs(move)
        noise += np.append(rounding, slacks.absolute.times(rounding))
        below, above = slacks.below - move, slacks.above - move
        left, crossed = np.minimum(-below, above), 1.0 * (below > noise) - (above < -noise)
        # Along a flat direction a slope leads straight to the limit that the solver stopped near.
        beyond = moves(self.system.solve_scaled(right)) - slacks.offsets(self._suggested)
        slid = (self._suggested * beyond < -noise) & (left > noise)
        return np.where(slid, self._suggested, crossed), left <= noise + np.abs(move)

    def _after(self, step: Vector, sides: Vector) -> Point:
        """x stays where the model is undefined after the step. No limit on the solve applies."""
        box, rows, n = self.objective.box, self.objective.rows, self._n
        step, multipliers = step * self.system.scales, self.multipliers.copy()
        multipliers[self.system.held] -= step[n:]
        x, moved = box.project(self.point.x + step[:n]), None
        x = np.where(sides[:n] != 0, box.ahead(sides[:n]), x)
        if is_finite(x):
            f, gradient = self.objective.problem.evaluate(x)
            if is_finite(np.append(gradient := box.defined(gradient), f)):
                moved = rows.evaluate(x, f, gradient) if rows else Point(x, f, gradient)
        return (moved or self.point).with_multipliers(-multipliers[n:])

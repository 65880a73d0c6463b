"""Scholtes's relaxation, a * b <= t, with a t that falls with mu inside one interior run.

The run has no verdict. It ends when it has shown which side of each pair goes to zero.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property

import numpy as np

from sr1solver.methods.attempt import Attempt
from sr1solver.methods.catalogue import WITH_ROWS
from sr1solver.methods.interior.barrier import Iterate
from sr1solver.methods.interior.directions import Directions
from sr1solver.methods.interior.filter import FilterPhase
from sr1solver.methods.interior.method import InteriorPoint
from sr1solver.methods.interior.search import Step
from sr1solver.methods.loop import Loop
from sr1solver.methods.termination import endings
from sr1solver.methods.termination.progress import Progress
from sr1solver.model.objective import Objective
from sr1solver.model.point import Point
from sr1solver.model.stop import Stop
from sr1solver.optimality.pairs import slacks, smaller_sides
from sr1solver.problem import Mask, Vector
from sr1solver.reformulations.products import ProductProblem
from sr1solver.status import Status

FALL = 0.2  # of t and mu at once
FAST_T = 1e-2  # below this, a t whose problem took one step falls twice as far
OVERSHOOT = 2  # times t: a product that has not yet followed it down
LOST = 1e3  # times t: one that will not
PATIENCE = 10  # steps for which an overshoot may hold t up
VANISHED = 1e-4  # of its size: a side that goes to zero; both do so where t is the square of this
LEAST_FALL = 1e-7  # of t over a run, so that a low start finds sides far below their sizes
MOST_STEPS = 40  # at one t, whose problem need not be solved, and may have no solution


class Relaxation(InteriorPoint):
    """t is in the first sizes of each pair's sides."""

    _any_point = False  # without an objective the central path still leads to a branch

    def __init__(self, objective: Objective, problem: ProductProblem, attempt: Attempt) -> None:
        assert objective.rows and attempt.relaxation
        super().__init__(objective, objective.rows, attempt)
        self.honours_rows = objective.options.method in WITH_ROWS
        self._sides, self._products = problem.sides, slice(problem.constraints.first, None)
        self._t, self._tightened_at = attempt.relaxation, self.budget.iterations
        self._waits, self._vanished = 0, min(VANISHED, (LEAST_FALL * self._t) ** 0.5)
        self._before: Vector | float = 1.0  # the scaled slacks at the last t
        self.is_lost = False
        """Whether the products have stopped following t, so that they show no branch."""
        self.rows.upper = self.rows.upper.copy()  # this run's, and no longer the problem's

    @cached_property
    def _sizes(self) -> Vector:
        return self.objective.units.first_sizes[self._sides.places]

    def scaled_slacks(self, x: Vector) -> Vector:
        return slacks(self._sides, x) / self._sizes

    def vanishing_sides(self, x: Vector) -> Mask:
        """The smaller of each pair. Where both are small, the one that has fallen more with t."""
        now = self.scaled_slacks(x)
        return smaller_sides(np.where(now.max(axis=0) <= VANISHED, now / self._before, now))

    def assess(self, start: Point) -> Point:
        self.name = self.kkt.hessian.name
        return self._relaxed(start)

    def _relaxed(self, point: Point) -> Point:
        """Set the products' limits from t, and give the point with its violations of those."""
        self.rows.upper[self._products] = self._t * self._sizes.prod(axis=0)
        self.objective.forget_best()
        c, rows = point.c, self.rows
        return point._replace(violations=c - np.clip(c, rows.lower, rows.upper))

    def _enter_filter_phase(self, iterate: Iterate) -> None:
        super()._enter_filter_phase(iterate)
        self.filter = _Following(self.directions, self.iterate, self._follow)

    def _review(self, step: Step) -> None:
        super()._review(step)
        if not self.restoration and self.budget.iterations > self._tightened_at + MOST_STEPS:
            if self._exceeds(LOST):
                self.is_lost = True
                raise self.ending(step.iterate.point)
            self.tighten()

    def _exceeds(self, factor: float) -> bool:
        products = self._products
        return bool((self.iterate.point.c[products] > factor * self.rows.upper[products]).any())

    def _follow(self) -> bool:
        """The barrier problem is solved. True if t and mu have fallen."""
        self._waits += 1
        if self._exceeds(OVERSHOOT) and self._waits < PATIENCE:
            return False
        self.tighten()
        return True

    def tighten(self) -> None:
        """Raises Stop if the branch is plain. Each product's row keeps its multiplier."""
        point, s, gaps, z = self.iterate
        vanished = self.scaled_slacks(point.x).min(axis=0).max() <= self._vanished
        if self._t <= self._vanished**2 or (vanished and self._t <= self._vanished):
            raise self.ending(point)
        self._before = self.scaled_slacks(point.x)
        is_fast = self._t <= FAST_T and self.budget.iterations <= self._tightened_at + 1
        factor = FALL**2 if is_fast else FALL
        self._t, self._tightened_at, self._waits = factor * self._t, self.budget.iterations, 0
        point, s, gaps = self._relaxed(point), s.copy(), gaps.copy()
        limits = self.rows.upper[self._products]
        last = slice(-limits.size, None)  # of the barrier's limits
        self.barrier.limits[last] = self.barrier.upper[last] = limits
        gaps[last] = np.maximum(limits - point.c[self._products], factor * gaps[last])
        s[self._products] = limits - gaps[last]
        self.iterate = Iterate(point, s, gaps, z)
        self.barrier.parameter.follow_relaxation(factor)
        self.filter.reset(self.iterate)

    def recover(self) -> bool:
        """A relaxation that cannot be solved is left for the next."""
        if not self._begun or self.restoration:
            return False
        self.tighten()
        return True

    def ending(self, point: Point) -> Stop:
        stop = endings.stuck_with_rows(self.objective)
        stop.point = point
        return stop


class _Following(FilterPhase):
    def __init__(
        self, directions: Directions, iterate: Iterate, follow: Callable[[], bool]
    ) -> None:
        super().__init__(directions, iterate, cautious=False)
        self._follow = follow

    def lower_mu(self) -> None:
        if self._follow():
            self._lingering = self._short_steps = 0


class RelaxationLoop(Loop):
    method: Relaxation

    def test(self, progress: Progress) -> None:
        """No point of a relaxation is an answer."""

    def recover(self, progress: Progress, status: Status, last_chance: bool = False) -> None:
        if last_chance or not self.method.recover():
            raise self.method.ending(progress.point)
        progress.stalls = 0

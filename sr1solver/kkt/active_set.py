"""Newton's step on a set of active limits, and the search for the right set."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator
from copy import copy
from typing import NamedTuple

import numpy as np

from sr1solver.kkt.slacks import Slacks
from sr1solver.kkt.system import KktSystem
from sr1solver.linear.vectors import infinity_norm
from sr1solver.model.point import Point
from sr1solver.model.rows import ROUNDING, Rows
from sr1solver.problem import Mask, Vector

# Of `metric`. The first only gives a flat direction a pivot, and the third covers the error of
# differences. The last outweighs any curvature.
SHIFTS = [1e-10, 1e-7, 1e-4, 1e-2, 1.0, 1e2, 1e4]
VANISHED = 1e-18  # of f's size: the gain of a step in the ninth digit of x, where f goes to zero
LEAST_SLOPE = 1e-8  # of f's size over a variable's
CURVATURE_SHARE = 1e-3  # of its size: the move whose effect counts among the terms of a slope
NEGLIGIBLE = 1e-9  # of those terms: a multiplier whose sign does not matter
FEW_CHANGES, MANY_CHANGES = 10, 20  # to the active set in a round: a count, and one in so many
SHORTEST_STEP, SOON_AFTER = 1e-3, 3  # of the sizes; times the way to the first limit, or that step
CYCLING = 8  # rounds that leave no fewer limits to change
ARRIVED = 1e-8  # of a step, by which it may miss the bound that it leads to


class NewtonStep(NamedTuple):
    dx: Vector
    y: Vector
    multipliers: Vector  # over w, after the step
    sides: Vector
    shift: float


class QuadraticProgram(Slacks):
    """The model at one point: the Lagrangian's Hessian there, and the rows' tangents."""

    def __init__(
        self, kkt: KktSystem, rows: Rows, point: Point, curved: bool = True, measured: bool = True
    ) -> None:
        """Unless `measured`, the Hessian is the estimate that is at hand."""
        self.kkt, self.rows, objective = kkt, rows, kkt.objective
        super().__init__(objective, point, objective.units.resolution(point.x))
        self.load(curved, measured)
        self.terms = point.gradient_terms()
        self.absolute_hessian = kkt.matrix.absolute()
        self.is_linear = not (kkt.matrix.upper.values.size or kkt.matrix.signs.size)
        self.curvature_terms = self.absolute_hessian.times(self.sizes)
        slopes = np.maximum(np.abs(point.gradient), self.curvature_terms) * objective.box.open
        self.resolution = objective.units.objective_resolution(infinity_norm(slopes * self.sizes))
        self.least_slope = LEAST_SLOPE * self.resolution / self.sizes
        self.metric = self._slope_sizes() / self.sizes
        """Each variable's own scale of curvature, so that no large term can drown another."""
        limited = np.isfinite(self.below) | np.isfinite(self.above)
        self.has_inequalities = bool((limited & ~self.equal).any())

    def _slope_sizes(self) -> Vector:
        return self.terms + CURVATURE_SHARE * self.curvature_terms + self.least_slope

    def load(self, curved: bool = True, measured: bool = True) -> None:
        if curved and measured and self.kkt.hessian.whole:
            self.kkt.hessian.measure(self.point)
        self.curved = curved
        self.kkt.load(self.point, curved)

    def cone(self, sides: Vector) -> QuadraticProgram:
        """With no curvature and no multipliers, these limits at a slack of 0, and no others."""
        cone = copy(self)
        cone.point = self.point.with_multipliers(0 * self.point.y)
        cone.below = np.where((sides > 0) | self.equal, 0.0, -np.inf)
        cone.above = np.where((sides < 0) | self.equal, 0.0, np.inf)
        cone.load(curved=False)
        return cone

    def negligible_gain(self, point: Point) -> float:
        rounding = ROUNDING * point.terms(1e6)
        return max(self.kkt.objective.negligible_gain(point), rounding, VANISHED * self.resolution)

    def matters(self, multipliers: Vector, share: float) -> Mask:
        """The multipliers that are above `share` of the terms of some variable's slope."""
        least = share * self._slope_sizes()
        (rows, columns, entries, shape), sizes = self.absolute, np.abs(multipliers)
        large = (entries * sizes[self.n :].take(rows) > least.take(columns)).astype(float)
        return np.concatenate([sizes[: self.n] > least, np.bincount(rows, large, shape[0]) > 0])

    def affine_step(self) -> NewtonStep | None:
        """The interior step for mu = 0. A limit is active if it closes over half of its slack."""
        n, multipliers = self.n, self.multipliers(self.point.y)
        sides = np.where(self.equal, 1.0, np.sign(multipliers))
        offsets = self.offsets(sides)
        sides, offsets = (np.where(np.isinf(offsets), 0.0, each) for each in (sides, offsets))
        slacks = np.where(self.equal, 0.0, np.maximum(-sides * offsets, 0.0))
        sigma = np.where(
            sides == 0, 0.0, np.where(slacks > 0, np.abs(multipliers) / slacks, np.inf)
        )
        step = self._solve(sigma[:n], 1 / sigma[n:], offsets, sides, SHIFTS)
        if step is None:
            return None
        dw, on = self.spread(step.dx), self.touching(ROUNDING)
        sides = np.where(dw <= self.below / 2, 1.0, np.where(dw >= self.above / 2, -1.0, on))
        return step._replace(sides=np.where(self.equal, 1.0, sides))

    def step_on(
        self, sides: Vector, shifts: list[float], relaxation: Vector | float = 0.0
    ) -> NewtonStep | None:
        diagonal, dropped = self.kkt.holding(sides != 0)
        return self._solve(diagonal, dropped + relaxation, self.offsets(sides), sides, shifts)

    def _solve(
        self,
        diagonal: Vector,
        relaxation: Vector,
        offsets: Vector,
        sides: Vector,
        shifts: list[float],
    ) -> NewtonStep | None:
        kkt, point, n = self.kkt, self.point, self.n
        if kkt.curved != self.curved:  # a projection has had the system since
            kkt.load(point, self.curved)
        if (shift := kkt.correct_inertia(diagonal, relaxation, self.metric, shifts)) is None:
            return None
        dx, y = np.where(np.isinf(diagonal), offsets[:n], 0.0), point.y * np.isfinite(relaxation)
        p, q = -self.multipliers(y)[:n], offsets[n:]
        if dx.any():
            p, q = p - kkt.matrix.times(dx), q - point.jacobian.times(dx)
        more, dy = kkt.solve(p, q)
        dx, y = dx + more, y + dy
        multipliers = self.multipliers(y)
        multipliers[:n] += kkt.matrix.times(dx)
        self.kkt.latest = step = NewtonStep(dx, y, multipliers, sides, shift)
        return step if np.isfinite(multipliers).all() else None

    def rounds(
        self, sides: Vector, most: int, shifts: list[float], relaxation: float = 0.0
    ) -> Iterator[NewtonStep]:
        """The primal-dual active set method: add the limits that the step crosses, and drop those
        whose multiplier has the wrong sign. It sets `settled` when there are none.

        Where that cycles, one limit changes at a time, as in Júdice and Pires's block pivoting.
        """
        changes = fewest = sides.size
        stalled = 0
        for _ in range(most):
            if (step := self.step_on(sides, shifts, relaxation)) is None:
                return
            wrong, crossed = self._wrong(step), self._crossed(step)
            before, changes = changes, int(np.count_nonzero(wrong) + np.count_nonzero(crossed))
            self.settled = not changes
            yield step
            if not changes or changes > min(2 * before, sides.size // MANY_CHANGES) + FEW_CHANGES:
                return
            shifts = shifts[max(shifts.index(step.shift) - 1, 0) :]
            stalled, fewest = (0, changes) if changes < fewest else (stalled + 1, fewest)
            if stalled > CYCLING:
                first = np.arange(sides.size) == (wrong | (crossed != 0)).argmax()
                wrong, crossed = wrong & first, crossed * first
            sides = np.where(wrong, 0.0, sides + crossed)

    def solve(
        self, sides: Vector, most: int, shifts: list[float] = SHIFTS, relaxation: float = 0.0
    ) -> NewtonStep | None:
        self.settled = False
        steps = deque(self.rounds(sides, most, shifts, relaxation), maxlen=1)
        return steps[0] if self.settled else None

    def _wrong(self, step: NewtonStep) -> Mask:
        """To drop a limit for a gain that is negligible would only set off a long step in vain."""
        wrong: Mask = (step.sides * step.multipliers < 0) & ~self.equal
        if wrong.any() and self.meets_rows(step):
            wrong &= self.matters(step.multipliers, NEGLIGIBLE)
        return wrong

    def meets_rows(self, step: NewtonStep) -> bool:
        """They give way where the active limits leave no step that does."""
        left = np.abs(self.offsets(step.sides) - self.spread(step.dx)) * (step.sides != 0)
        allowances = self.rows.allowances(self.point, self.kkt.units, strict=True)
        return bool((left[self.n :] <= allowances).all())

    def _crossed(self, step: NewtonStep) -> Vector:
        """The sides of the first limits in the step's way. Beyond them it says nothing."""
        dw, slack = self.spread(step.dx), ROUNDING * self.extents
        crossed: Vector = 1.0 * (dw < self.below - slack) - (dw > self.above + slack)
        crossed *= step.sides == 0
        if not crossed.any():
            return crossed
        lengths = np.where(crossed != 0, self.offsets(crossed) / dw, np.inf)
        first = max(lengths.min(), SHORTEST_STEP / (infinity_norm(step.dx / self.sizes) or 1.0))
        return np.where(lengths <= SOON_AFTER * first, crossed, 0.0)

    def moved(self, step: NewtonStep) -> Point | None:
        """The point after a step, with each active variable exactly on its bound."""
        objective, sides = self.kkt.objective, step.sides[: self.n]
        box = objective.box
        x, margin = self.point.x + step.dx, ARRIVED * np.abs(step.dx)
        arrived = 1.0 * (x < box.lower + margin) - (x > box.upper - margin)
        sides = np.where(sides != 0, sides, arrived)
        x = np.where(sides > 0, box.lower, np.where(sides < 0, box.upper, x))
        point = objective.evaluate(box.project(x))
        return point and point.with_multipliers(step.y)

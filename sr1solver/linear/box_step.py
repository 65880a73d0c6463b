"""The least of a quadratic over a box.

Projecting its free minimum would upset the balance among coupled variables. So the variables that
leave the box are held on their bounds, and the others are solved for again. That is quick once
most bounds are known, but may cycle; an interior method then finds out which they are.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from sr1solver.linear.shifted import ShiftedSystem
from sr1solver.problem import Mask, Vector

EXCHANGES = 5  # of the active set, in a row
INTERIOR_STEPS = 40
GAP = 1e-6  # the share of the possible gain that the interior method may leave


class BoxQuadratic:
    """g's + s'(B + diag(shifts))s / 2 for lower <= s <= upper, a box that holds s = 0."""

    def __init__(
        self, system: ShiftedSystem, shifts: Vector, gradient: Vector, lower: Vector, upper: Vector
    ) -> None:
        self.system, self.shifts, self.gradient = system, shifts, gradient
        self.lower, self.upper = lower, upper
        self.curvatures = np.abs(system.diagonal) + shifts
        self.origin = self.best = _Iterate(np.zeros(gradient.size), 0.0, gradient)

    def minimize(self, roughly: bool = False) -> Vector | None:
        """The step; None if the matrix is not definite on the variables that are free at s = 0."""
        free = self._free(self.origin)
        newton = self.system.solve(self.shifts, free, -self.gradient)
        if newton is None or not np.isfinite(newton).all():
            return None
        gain = -float(self.gradient @ newton) / 2  # if there were no further bounds
        enough = 0.1 * gain if roughly else np.inf
        if not self._exchange(newton, free, enough) and gain > 0:
            margins = np.fmax(np.abs(newton), np.sqrt(gain / self.curvatures))
            # With the held variables the matrix may be indefinite. Without them it is not.
            for movable in (self.lower < self.upper, free):
                if (guess := self._interior(movable, margins)) is not None:
                    self._exchange(self._solve(*guess), guess[1], enough)
                    break
        return self.best.step

    def _exchange(self, target: Vector | None, free: Mask, enough: float) -> bool:
        """The primal-dual active set method, from the least point over the `free` variables."""
        for exchanges in range(EXCHANGES + 1):
            if target is None:
                break
            point = self._visit(target)
            outside = point.step != target
            slopes = self._slopes(target) if outside.any() else point.slopes
            released = ~free & self._free(point._replace(slopes=slopes))
            missed = (slopes[released] ** 2 / self.curvatures[released]).sum()
            if not outside.any() and missed <= -1e-12 * point.value:
                # Rounding in the values must not prefer a point that is not on its bounds.
                self.best = point if point.value < 0.5 * self.best.value else self.best
                return True
            if -point.value >= enough:
                return True
            free = (free & ~outside) | released
            target = self._solve(point, free) if exchanges < EXCHANGES else None
        return False

    def _interior(self, movable: Mask, margins: Vector) -> tuple[_Iterate, Mask] | None:
        """Follow the central path. Returns its end put on the active bounds, and the rest."""
        bounds, signs = np.array([self.lower, self.upper]), np.array([[1.0], [-1.0]])
        present = np.isfinite(bounds) & movable
        margins = np.where(np.isfinite(margins), margins, np.abs(bounds).min(axis=0))
        margins = np.where(movable, np.minimum(margins, (self.upper - self.lower) / 4), 0.0)
        point = self._visit(np.clip(0.0, self.lower + margins, self.upper - margins))
        distances = np.where(present, signs * (point.step - bounds), 1.0)
        barrier = float(np.abs(point.slopes * distances)[present].mean())
        multipliers, length, residual = present * barrier / distances, 0.0, 1.0
        for _ in range(INTERIOR_STEPS):
            goal = present * barrier * min(max((1 - length) ** 2, 0.01), 0.3) / distances
            weights = multipliers / distances
            right = (signs * goal).sum(axis=0) - point.slopes
            step = self.system.solve(self.shifts + weights.sum(axis=0), movable, right)
            if step is None:
                return None
            moves = present * signs * step
            changes = goal - multipliers - weights * moves
            shrinking = -moves / distances, -changes / np.where(present, multipliers, 1.0)
            length = 1 / max(1.0, float(np.max(shrinking)) / 0.99)
            distances, multipliers = distances + length * moves, multipliers + length * changes
            point, residual = self._visit(point.step + length * step), residual * (1 - length)
            gap = float((distances * multipliers).sum())
            barrier = gap / np.count_nonzero(present)
            # At an active bound the distance goes to zero, and at another the multiplier does.
            clear = np.minimum(*shrinking).max() < 0.1
            if residual <= GAP and gap <= -point.value * (GAP if clear else 1e-4 * GAP):
                break
        active = present & (shrinking[0] > shrinking[1])
        step = np.where(active[0], self.lower, np.where(active[1], self.upper, point.step))
        return self._visit(step), movable & ~active.any(axis=0)

    def _solve(self, point: _Iterate, free: Mask) -> Vector | None:
        step = self.system.solve(self.shifts, free, -point.slopes)
        return None if step is None else point.step + step

    def _visit(self, target: Vector) -> _Iterate:
        step = np.minimum(np.maximum(target, self.lower), self.upper)
        slopes = self._slopes(step)
        point = _Iterate(step, float(step @ (self.gradient + slopes)) / 2, slopes)
        if point.value < self.best.value:
            self.best = point
        return point

    def _slopes(self, step: Vector) -> Vector:
        return self.gradient + self.system.times(step) + self.shifts * step

    def _free(self, point: _Iterate) -> Mask:
        step, _, slopes = point
        return ((step > self.lower) | (slopes < 0)) & ((step < self.upper) | (slopes > 0))


class _Iterate(NamedTuple):
    step: Vector
    value: float
    slopes: Vector

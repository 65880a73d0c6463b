"""When a point counts as solved, and when a run has stopped making progress.

docs/algorithm.md states these rules as formulas.
"""

from __future__ import annotations

import math
from array import array

import numpy as np

from sr1solver.methods.objective import EPSILON, Objective, Point, infinity_norm
from sr1solver.problem import Vector

TOLERANCE = 1e-6
VANISHED = 1e-16
SLOW = 1e-10
ULPS = 100
WAITS = ((2_000, 1e-8), (10_000, TOLERANCE))
WORK = 100_000
PATIENCE = 20


class StoppingRule:
    def __init__(self, objective: Objective, gtol: float | None, start: Point) -> None:
        self.objective = objective
        self.gtol = gtol
        self.point = self.previous = start
        self.gradient_norm = self.first_gradient_norm = objective.gradient_norm(start)
        self.values = array("d", [start.f])
        self.idle = 0  # iterations since f fell visibly or the gradient was halved
        self._small_since = math.inf
        self._to_beat = start.f, self.gradient_norm

    def observe(self, point: Point) -> None:
        self.previous, self.point = self.point, point
        self.gradient_norm = self.objective.gradient_norm(point)
        self.values.append(point.f)
        f, gradient_norm = self._to_beat
        if point.f < f - self.objective.noise(point) or self.gradient_norm < gradient_norm / 2:
            self.idle, self._to_beat = 0, (min(f, point.f), self.gradient_norm)
        else:
            self.idle += 1

    def stalled(self) -> bool:
        """Whether the run has been idle too long. An ill-conditioned model earns more time."""
        return self.idle > PATIENCE + (len(self.values) - self.idle) // 4

    def passed(self) -> bool:
        if self.gtol is not None:
            return self.gradient_norm <= self.gtol
        if self.gradient_norm > TOLERANCE:
            return False
        # A small gradient means nothing if f is small too, so a scale-free test must agree.
        self._small_since = min(self._small_since, len(self.values))
        tests = self._settled, self._vanished, self._crawling, self._waited
        return self.gradient_norm == 0 or any(test() for test in tests)

    def passed_when_stuck(self) -> bool:
        """The default rule for a point that no step improves on."""
        if self.gtol is not None or self.gradient_norm > TOLERANCE:
            return False
        return self._relatively_flat() or self.gradient_norm <= TOLERANCE * self.first_gradient_norm

    def _sizes(self) -> Vector:
        return np.maximum(np.abs(self.point.x), 1.0)

    def _relatively_flat(self) -> bool:
        x, f, gradient = self.point
        free = self.objective.box.free(x, gradient)
        changes = gradient * self._sizes()
        return infinity_norm(changes if free is None else changes[free]) <= TOLERANCE * abs(f)

    def _settled(self) -> bool:
        """Relative to their sizes, neither f nor x moves. The step tells a plateau from a minimum."""
        if self.point is self.previous or not self._relatively_flat():
            return False
        return infinity_norm((self.point.x - self.previous.x) / self._sizes()) <= TOLERANCE

    def _gain(self) -> float:
        """How far f has fallen, capped so that a wild start does not loosen the tests."""
        return min(self.values[0] - self.point.f, 1e4)

    def _vanished(self) -> bool:
        """f has gone to zero, where no gradient is small relative to it."""
        if self.gradient_norm > 1e-4 * self.first_gradient_norm:
            return False  # f may be passing through zero
        return abs(self.point.f) <= VANISHED * self._gain()

    def _crawling(self) -> bool:
        """Much work is done, and the last tenth of it gained next to nothing."""
        count = len(self.values)
        if count <= 10 or count * self.objective.size < WORK:
            return False
        recent = self.values[-1 - max(5, count // 10)] - self.point.f
        size = abs(self.point.f)
        return recent <= 10 * SLOW * size or recent <= size <= SLOW * self._gain()

    def _waited(self) -> bool:
        """The gradient has long been small, and no scale-free test is within reach."""
        waited = len(self.values) - self._small_since
        return any(waited > wait and self.gradient_norm <= bound for wait, bound in WAITS)

    def at_rounding_level(self) -> bool:
        """Whether the gradient is no larger than its own uncertainty."""
        objective, (x, _, gradient) = self.objective, self.point
        size = np.abs(objective.box.projected_gradient(x, gradient))
        blur = self._gradient_change(ULPS * EPSILON * np.abs(x), count=3)
        if (error := objective.problem.gradient_error(x)) is not None:
            blur += 10 * error
        # An entry that is small in itself may also hide behind the blur of another.
        if not (size <= np.maximum(blur, min(blur.max(), TOLERANCE))).all():
            return False
        # A kink blurs the gradient too, but there it changes no more over a longer distance.
        return bool(100 * size.max() <= self._gradient_change(1e-3 * self._sizes(), count=2).max())

    def _gradient_change(self, reach: Vector, count: int) -> Vector:
        change = np.zeros(reach.size)
        for near in self.objective.neighbours(self.point, reach, count):
            np.maximum(change, np.abs(near.gradient - self.point.gradient), out=change)
        return change

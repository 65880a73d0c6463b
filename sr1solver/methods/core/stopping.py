"""When a point counts as solved, and when a run has stopped making progress.

docs/stopping.md states these rules as formulas.
"""

from __future__ import annotations

import math
from array import array

from sr1solver.linear.vectors import infinity_norm, sizes
from sr1solver.methods.core.objective import Objective, Point

TOLERANCE = 1e-6
PATIENCE = 20  # idle iterations
MUCH_WORK = 100_000  # iterations times variables
LONG_RUN = 20_000  # iterations


class StoppingRule:
    def __init__(self, objective: Objective, start: Point) -> None:
        self.objective = objective
        self.gtol = objective.options.gtol
        self.point = self.previous = start
        self.gradient_norm = self._first_gradient_norm = objective.gradient_norm(start)
        self.idle = 0  # iterations since f fell visibly or the gradient was halved
        self._values = array("d", [start.f])
        self._to_beat = start.f, self.gradient_norm
        self._small_since = math.inf
        self._horizon = 1e60 * max(infinity_norm(start.x), 1.0)
        self._extents: dict[int, float] = {}  # |x| after each half of a long run

    def observe(self, point: Point) -> None:
        self.previous, self.point = self.point, point
        self.gradient_norm = self.objective.gradient_norm(point)
        self._values.append(point.f)
        if len(self._values) % (LONG_RUN // 2) == 0:
            self._extents[len(self._values)] = infinity_norm(point.x)
        f, gradient_norm = self._to_beat
        if point.f < f - self.objective.noise(point) or self.gradient_norm < gradient_norm / 2:
            self.idle, self._to_beat = 0, (min(f, point.f), self.gradient_norm)
        else:
            self.idle += 1

    def verdict(self) -> str | None:
        """Why the point counts as solved; None if it does not."""
        if self.gtol is not None:
            passed = self.gradient_norm <= self.gtol
            return f"the gradient is within gtol={self.gtol:g}" if passed else None
        if self.gradient_norm > TOLERANCE:
            return None
        # Any gradient is small if f is, so a test that ignores the scale of f must agree.
        self._small_since = min(self._small_since, len(self._values))
        if self.gradient_norm == 0 or self._settled() or self._vanished() or self._tapered():
            return f"the gradient is below {TOLERANCE:g} and the objective has converged"
        if self._waited():
            return f"the gradient is below {TOLERANCE:g}, though the objective still creeps"
        return None

    def verdict_when_stuck(self) -> str | None:
        """The same for a point that no step improves on."""
        if self.gtol is not None or self.gradient_norm > TOLERANCE:
            return None
        if self._relatively_flat() or self.gradient_norm <= TOLERANCE * self._first_gradient_norm:
            return f"the gradient is below {TOLERANCE:g} and no step improves the objective"
        return None

    def diverging(self) -> bool:
        """Whether x has run off with f still falling, however slowly, as -log x does."""
        falling = self.previous.f - self.point.f > 1e-8 * abs(self.point.f)
        steady = falling and self._recent_gain(len(self._values) // 4) > 0.01 * self.gain()
        return steady and infinity_norm(self.point.x) > self._horizon

    def stalled(self) -> bool:
        """Whether the run has been idle too long. An ill-conditioned model earns more time."""
        return self.idle > PATIENCE + (len(self._values) - self.idle) // 4

    def crawling(self) -> bool:
        """Whether the second half of a long run left the first six digits of f as they were."""
        count = len(self._values)
        return count > LONG_RUN and self._recent_gain(count // 2) <= 1e-6 * abs(self.point.f)

    def drifting(self) -> bool:
        """Whether x grows for ever less gain, as it does when f is least at infinity."""
        count = len(self._values)
        # A quasi-Newton run may yet come back from far out, so it gets longer than Newton's.
        if count % LONG_RUN or count < (1 if self.objective.hessians else 3) * LONG_RUN:
            return False
        if self._extents[count] < 1.5 * self._extents[count // 2]:
            return False
        second_half = self._recent_gain(count // 2)
        second_quarter = self._recent_gain(3 * count // 4) - second_half
        return second_half < min(second_quarter, abs(self.point.f) / 4)

    def gain(self) -> float:
        """How far f has fallen, capped so that a wild start does not loosen the tests."""
        return min(self._values[0] - self.point.f, 1e4)

    def _recent_gain(self, iterations: int) -> float:
        return self._values[-1 - iterations] - self.point.f

    def _relatively_flat(self) -> bool:
        x, f, gradient = self.point
        free = self.objective.box.free(x, gradient)
        changes = gradient * sizes(x)
        return infinity_norm(changes if free is None else changes[free]) <= TOLERANCE * abs(f)

    def _settled(self) -> bool:
        """Neither f nor x moves, for its size. It takes a step to tell a plateau from a minimum."""
        if self.point is self.previous or not self._relatively_flat():
            return False
        return infinity_norm((self.point.x - self.previous.x) / sizes(self.point.x)) <= TOLERANCE

    def _vanished(self) -> bool:
        """f has gone to zero, where no gradient is small relative to it."""
        if self.gradient_norm > 1e-4 * self._first_gradient_norm:
            return False  # f may be passing through zero
        return abs(self.point.f) <= 1e-16 * self.gain()

    def _tapered(self) -> bool:
        """Much work is done, and the last tenth of it gained next to nothing."""
        count, size = len(self._values), abs(self.point.f)
        if count <= 10 or count * self.objective.size < MUCH_WORK:
            return False
        recent = self._recent_gain(max(5, count // 10))
        return recent <= 1e-9 * size or recent <= size <= 1e-10 * self.gain()

    def _waited(self) -> bool:
        """The gradient has long been small, and the other tests are out of reach."""
        # A small first gradient suggests a small f, unless the start was a solution already.
        scale = self._first_gradient_norm if TOLERANCE < self._first_gradient_norm < 1 else 1.0
        tiny = self.gradient_norm <= scale * TOLERANCE / 100
        return len(self._values) - self._small_since > (LONG_RUN // 10 if tiny else LONG_RUN)

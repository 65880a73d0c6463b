"""What the course of a run suggests: that it has converged, or that it never will."""

from __future__ import annotations

import math
from array import array

from sr1solver.linear.vectors import infinity_norm, norm
from sr1solver.methods.termination.tolerances import (
    SMALL_GRADIENT,
    has_vanished,
    is_short,
    is_zero,
)
from sr1solver.model.objective import Objective
from sr1solver.model.point import Point
from sr1solver.optimality.unboundedness import ray_from_start
from sr1solver.problem import Vector

MUCH_WORK = 100_000  # iterations times variables
PATIENCE = 20  # iterations without progress
LONG_RUN = 20_000  # iterations
GROWTH = 1e4  # of x, from one look for a ray to the next
FIRST_REVIEW = 250  # evaluations
WINDOW = 20  # the run's length over that of its recent part
LAST_BIT = 1e-13  # of x: a step that is only rounding
HORIZON = 1e60  # of x's first size: beyond this, an f that still falls does so without limit
SLOW, CRAWL = 1e-3, 1e-6  # of f: the fall while the work doubles
LEAST_FALL, STEADY_FALL = 1e-8, 0.01  # of the whole fall: in one step, and in the last quarter
EARLY_DRIFT, DRIFT = 2.5, 1.5  # the growth of x while the run's length doubles


class Progress:
    def __init__(self, objective: Objective, start: Point) -> None:
        self.objective = objective
        self.forget(start)

    def forget(self, start: Point) -> None:
        self.point = self.previous = start
        self.stalls = 0  # iterations since f fell visibly or the gradient was halved
        self._values = array("d", [start.f])
        self._to_beat = start.f, math.inf if self.objective.rows else self.gradient_norm
        self._quiet_until = 0
        self._review = FIRST_REVIEW, start.f
        self._horizon = HORIZON * max(infinity_norm(start.x), 1.0)
        self._look = GROWTH**3 * max(infinity_norm(start.x), 1.0)  # the |x| at which to try a ray
        self._extents: dict[int, float] = {}  # |x| after each tenth of a long run

    @property
    def gradient_norm(self) -> float:
        return self.objective.gradient_norm(self.point)

    def observe(self, point: Point) -> None:
        self.previous, self.point = self.point, point
        self._values.append(point.f)
        if len(self._values) % (LONG_RUN // 10) == 0:
            self._extents[len(self._values)] = infinity_norm(point.x)
        if self._has_gained(point):
            self.stalls = 0
        else:
            self.stalls += 1

    def _has_gained(self, point: Point) -> bool:
        f, gradient_norm = self._to_beat
        if point.f < f - self.objective.noise(point) or self.gradient_norm < gradient_norm / 2:
            self._to_beat = min(f, point.f), self.gradient_norm
            return True
        return False

    def converged(self) -> bool:
        """Whether the point is worth the cost of confirming it."""
        objective, point, count = self.objective, self.point, len(self._values)
        if count < self._quiet_until:
            return False
        if self.gradient_norm == 0 or self.stalls >= 3 + count // WINDOW:
            return True
        if count == 1:
            return False
        window = 1 + count // WINDOW
        gain, enough = self._recent_gain(window), objective.negligible_gain(point)
        zero = is_zero(objective, point)
        if self.gradient_norm > SMALL_GRADIENT:
            return (gain <= enough or zero) and is_short(objective, point, self._step(), LAST_BIT)
        shrink = self._shrink() if window == 1 else 1.0
        if gain * shrink * shrink <= enough:
            return True
        if zero and count * objective.size >= MUCH_WORK and gain <= abs(point.f):
            return True
        return zero and has_vanished(objective, point, shrink * self._step())

    def _step(self) -> Vector:
        return self.point.x - self.previous.x

    def _shrink(self) -> float:
        """About how long the next step would be beside the last, to judge by the gradients."""
        box, metric = self.objective.box, self.objective.units.metric
        new, old = (
            norm(metric * box.inward(x, -gradient, None))
            for x, _, gradient, *_ in (self.point, self.previous)
        )
        return new / old if new < old else 1.0

    def postpone(self) -> None:
        """After a point has failed its confirmation, let the method work before the next."""
        self._quiet_until = len(self._values) + 2 + len(self._values) // 10

    def slowed(self) -> bool:
        """Whether the latest doubling of the work left three digits of f as they were."""
        due, before = self._review
        if self.objective.evaluations < due:
            return False
        self._review = 2 * self.objective.evaluations, self.point.f
        return before - self.point.f <= SLOW * abs(self.point.f)

    def diverging(self) -> bool:
        """Whether f has run off, or x with f still falling, however slowly, as -log x does."""
        objective, point = self.objective, self.point
        if objective.has_plunged(point):
            return True
        if (extent := infinity_norm(point.x)) > self._look:
            self._look = GROWTH * extent
            if ray_from_start(objective, point) is not None:
                return True
        gain = objective.gain(point)
        falling = self.previous.f - point.f > max(LEAST_FALL * gain, objective.noise(point))
        steady = falling and self._recent_gain(len(self._values) // 4) > STEADY_FALL * gain
        return steady and infinity_norm(point.x) > self._horizon

    def stalled(self) -> bool:
        """Whether the run has been idle too long. An ill-conditioned model earns more time."""
        return self.stalls > PATIENCE + (len(self._values) - self.stalls) // 4

    def too_slow(self) -> bool:
        """Whether the second half of a long run left the first six digits of f as they were."""
        count = len(self._values)
        return count > LONG_RUN and self._recent_gain(count // 2) <= CRAWL * abs(self.point.f)

    def drifting(self, used_hessian: bool) -> bool:
        """Whether x grows for ever less gain, as it does when f is least at infinity."""
        count = len(self._values)
        # A quasi-Newton run may yet come back from far out, so it gets longer than Newton's.
        if count % (LONG_RUN // 5) or (count < 3 * LONG_RUN and not used_hessian):
            return False
        # Early on the steps must be getting longer, as those of a converging run do not.
        growth = EARLY_DRIFT if count < LONG_RUN else DRIFT
        if self._extents[count] < growth * self._extents[count // 2]:
            return False
        second_half = self._recent_gain(count // 2)
        second_quarter = self._recent_gain(3 * count // 4) - second_half
        return second_half < min(second_quarter, abs(self.point.f) / 3)

    def _recent_gain(self, iterations: int) -> float:
        return self._values[-1 - iterations] - self.point.f

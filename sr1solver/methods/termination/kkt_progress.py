"""What the course of a run with constraints suggests."""

from __future__ import annotations

import math

from sr1solver.linear.vectors import infinity_norm
from sr1solver.methods.method import Method
from sr1solver.methods.termination.progress import SLOW, Progress
from sr1solver.model.point import Point

KKT_PATIENCE = 60  # iterations without progress, many since the barrier may hold f up for long
LONG_KKT_RUN = 1000  # iterations, few since each is a Newton step
GOOD_START = 0.1  # of the variables' sizes, to a KKT point: near enough for Newton's method
NEAR = 1e-5  # a KKT error, a violation or a change in f, from which two Newton steps finish
LEAST_VIOLATION, LESS_VIOLATED = 1e-8, 0.9  # less is no progress, nor is a larger share of the last
OF_F, OF_UNIT = 1e-7, 1e-9  # the least fall of f that is


class KktProgress(Progress):
    """With constraints f may rise. A gain is a new low of the KKT error, or a point that no earlier
    one of this subproblem matches in both f and the violation.
    """

    def __init__(self, method: Method, start: Point) -> None:
        super().__init__(method.objective, start)
        self.method = method
        self._due = NEAR  # the KKT error at which to ask for the certificate
        self._stage, self._least_error, self._violation = 0, math.inf, math.inf
        self._records: list[tuple[float, float]] = []

    def _has_gained(self, point: Point) -> bool:
        method, units = self.method, self.objective.units
        if method.stage != self._stage:
            self._stage, self._least_error, self._records = method.stage, math.inf, []
        self._violation = infinity_norm(point.violations / units.rows)
        if method.error == math.inf:  # it seeks only a feasible point, and watches that itself
            self.stalls -= 1
            return False
        halved = method.error < self._least_error / 2
        self._least_error = method.error if halved else self._least_error
        violation, f = max(self._violation, LEAST_VIOLATION), point.f
        margin = OF_F * abs(f) + OF_UNIT * units.objective
        if not all(violation < LESS_VIOLATED * v or f + margin < old for v, old in self._records):
            return halved
        self._records = [old for old in self._records if old[0] < violation or old[1] < f]
        self._records.append((violation, f))
        return True

    def converged(self) -> bool:
        """At a small KKT error; or where f has settled, since the multipliers may never do so."""
        count, error = len(self._values), self.method.error
        if error <= (self._due if count > 1 else GOOD_START):
            return True
        if count < self._quiet_until or self._violation > NEAR or not self._stage:
            return False
        if not self.stalls and self.point.gradient.any():
            return False
        return max(self._values[-4:]) - min(self._values[-4:]) <= NEAR * abs(self.point.f)

    def postpone(self) -> None:
        self._quiet_until = len(self._values) + 3 + len(self._values) // 5
        if 0 < self.method.error <= self._due and len(self._values) > 1:
            self._due = self.method.error / 10

    def stalled(self) -> bool:
        return self.stalls > KKT_PATIENCE

    def slowed(self) -> bool:
        return False

    def diverging(self) -> bool:
        """Only the method can tell whether a far point is feasible."""
        return False

    def too_slow(self) -> bool:
        """Whether the second half of a long run left the first three digits of f as they were."""
        count = len(self._values)
        return count > LONG_KKT_RUN and self._recent_gain(count // 2) <= SLOW * abs(self.point.f)

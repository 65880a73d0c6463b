"""Whether an attempt is still getting anywhere."""

from __future__ import annotations

import math

from sr1solver.methods.interior.optimality import Assessment
from sr1solver.methods.interior.path import Path

PATIENCE = 60  # iterations


class StallWatch:
    """A gain is a new low of mu, the violation or the error, or of f."""

    def __init__(self) -> None:
        self._barrier = self._violation = self._error = self._f = math.inf
        self._idle = 0

    def has_stalled(self, path: Path, assessment: Assessment) -> bool:
        subproblem, f = path.subproblem, assessment.sample.f
        barrier = subproblem.mu * subproblem.unit
        violation = 0.0 if assessment.feasible else float(assessment.misses.sum())
        self._idle += 1 if path.step_length > 1e-6 else PATIENCE // 10
        if barrier < self._barrier:
            self._barrier, self._idle = barrier, 0
            self._violation = self._error = self._f = math.inf
        if violation < 0.9 * self._violation:
            self._violation, self._idle = violation, 0
        if assessment.error < 0.5 * self._error:
            self._error, self._idle = assessment.error, 0
        if f < self._f - 1e-3 * max(abs(f), assessment.scale):
            self._f, self._idle = f, 0
        return self._idle > PATIENCE

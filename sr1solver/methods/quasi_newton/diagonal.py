"""The scale of each variable, learnt from the steps."""

from __future__ import annotations

import numpy as np

from sr1solver.problem import Vector

FORGETTING = 0.9  # the weight that the sums keep at each step
FLOOR = 1e-9  # of the mean square of a step
MISFIT = 0.7  # the most that it may have, as a share of the metric's


class LearntDiagonal:
    """A diagonal estimate of H: each variable's typical step over its typical gradient change.

    It is exact when the Hessian is constant and diagonal, whatever the steps were. Where
    variables are strongly coupled it is noise, so it is used only while it fits new steps
    clearly better than the metric does.
    """

    def __init__(self, metric: Vector) -> None:
        size, self._squares = metric.size, np.square(metric)
        self._steps = np.zeros(size)
        self._changes = np.zeros(size)
        self._ratios: Vector | None = None
        self._advantage = 0.0

    def learn(self, p: Vector, y: Vector) -> None:
        """Take in a step with p'y > 0."""
        weight = 1 / (p @ y)  # so that short late steps count as much as long early ones
        steps, changes = np.square(p), np.square(y)
        steps *= weight
        changes *= weight
        steps /= self._squares
        changes *= self._squares
        if self._ratios is not None:
            # A misfit is -log cos^2 of the angle between p and y, which is 0 for a perfect fit.
            plain = np.log(steps.sum() * changes.sum())
            scaled = np.log((steps / self._ratios).sum() * (changes @ self._ratios))
            self._advantage = FORGETTING * self._advantage + float(MISFIT * plain - scaled)
        self._steps *= FORGETTING
        self._steps += steps
        self._changes *= FORGETTING
        self._changes += changes

    def diagonal(self) -> Vector:
        """H's diagonal, up to a factor."""
        # The floors keep a variable that has hardly moved from being frozen or flung away.
        steps = self._steps + FLOOR * self._steps.sum() / self._steps.size
        steps /= self._changes + FLOOR**2 * self._changes.sum() / self._steps.size
        self._ratios = np.sqrt(steps, out=steps)
        return self._ratios * self._squares if self._advantage >= 0 else self._squares

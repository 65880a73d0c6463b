"""Gradients by finite differences, for functions that come without one."""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from sr1solver.linear.vectors import EPSILON
from sr1solver.problem import Vector


class Differences:
    """Second-order differences that stay within the bounds: two values of f a variable."""

    def __init__(
        self, function: Callable[[Vector], float], x0: Vector, lower: Vector, upper: Vector
    ) -> None:
        self.function = function
        self.lower = lower
        self.upper = upper
        # A small start value tells the variable's scale, which a step of 6e-6 could dwarf.
        self.typical = np.where(x0 == 0, 1.0, np.clip(np.abs(x0), 1e-5, 1.0))

    def steps(self, x: Vector) -> Vector:
        steps: Vector = EPSILON ** (1 / 3) * np.maximum(np.abs(x), self.typical)
        return steps

    def gradient(self, x: Vector, f: float, stretch: float = 1.0) -> Vector:
        steps = stretch * self.steps(x)
        return np.array([self._partial(x, f, index, step) for index, step in enumerate(steps)])

    def error(self, x: Vector) -> Vector:
        """Truncation, as a longer step shows it, plus rounding."""
        f = self.function(x)
        truncation = np.abs(self.gradient(x, f, stretch=2.0) - self.gradient(x, f))
        return truncation + EPSILON * abs(f) / self.steps(x)

    def _partial(self, x: Vector, f: float, index: int, step: float) -> float:
        below, above = x[index] - self.lower[index], self.upper[index] - x[index]
        if below == above == 0:
            return 0.0
        forward, backward = min(step, above / 2), -min(step, below / 2)
        stencils = [(forward, 2 * forward), (backward, 2 * backward)]
        if above < below:
            stencils.reverse()
        if min(below, above) >= step:
            stencils.insert(0, (step, -step))
        # The later stencils serve at the edge of f's domain.
        for near, far in stencils:
            first, second = self._chord(x, f, index, near), self._chord(x, f, index, far)
            slope = (first * far - second * near) / (far - near) if near else math.nan
            if math.isfinite(slope):
                return slope
        return math.nan

    def _chord(self, x: Vector, f: float, index: int, step: float) -> float:
        moved = x.copy()
        moved[index] = min(max(x[index] + step, self.lower[index]), self.upper[index])
        distance = float(moved[index] - x[index])
        return (self.function(moved) - f) / distance if distance else math.nan

"""A gradient by finite differences, for a function that comes without one."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from sr1solver.derivatives.stencils import Line, Stencil
from sr1solver.derivatives.steps import best_stencil, first_step
from sr1solver.problem import Vector

_REMEMBERED = 100  # gradients, for `error` to compare with
_GROWN = 1e3  # times the variable's size where its step was chosen
_FAR = 1e-4  # of a variable's size


class _Tuning(NamedTuple):
    """A variable's step, and what the function was like where that was chosen."""

    step: float
    error: float
    size: float
    quadratic: float
    noise: float
    position: float

    @classmethod
    def of(cls, stencil: Stencil) -> _Tuning:
        noise = min(stencil.roughness, stencil.change)
        return cls(
            stencil.step,
            stencil.error,
            _size(stencil),
            _quadratic_term(stencil),
            noise,
            stencil.line.position,
        )

    def is_outgrown(self, position: float) -> bool:
        """Whether the variable has grown so that its own rounding may drown the step."""
        return abs(position) > _GROWN * max(abs(self.position), self.step)

    def suits(self, stencil: Stencil) -> bool:
        """Whether the function is much as it was, or the slope dwarfs any likely error."""
        if not stencil.defined or stencil.flat:
            return stencil.flat and self.noise == 0
        terms = self.quadratic + self.noise, _quadratic_term(stencil) + self.noise
        drift = max(_ratio(self.size, _size(stencil)), _ratio(*terms))
        return drift <= 16 or self.error * drift <= 1e-3 * abs(stencil.slope)


def _size(stencil: Stencil) -> float:
    return abs(stencil.line.value) + stencil.change


def _quadratic_term(stencil: Stencil) -> float:
    return abs(stencil.curvature) * stencil.step * stencil.step


def _ratio(first: float, second: float) -> float:
    low, high = sorted((first, second))
    return high / low if low else math.inf if high else 1.0


class GradientByDifferences:
    """Two values a variable, within the bounds, and a few more when its step must change."""

    def __init__(
        self,
        function: Callable[[Vector], float],
        lower: Vector,
        upper: Vector,
        first_steps: Vector | None = None,
    ) -> None:
        self._function, self._lower, self._upper = function, lower, upper
        self._first_steps = first_steps
        self._tunings: dict[int, _Tuning] = {}
        self._given: dict[bytes, Vector] = {}
        self._tuned_at: bytes | None = None
        self._tuned = np.zeros((2, lower.size))  # the slopes there, and their errors

    def gradient(self, x: Vector, f: float) -> Vector:
        key = x.tobytes()
        gradient = self._tuned[0].copy() if key == self._tuned_at else self._slopes(x, f)
        self._given.pop(key, None)
        self._given[key] = gradient.copy()
        if len(self._given) > _REMEMBERED:
            del self._given[next(iter(self._given))]
        return gradient

    def error(self, x: Vector) -> Vector:
        """Chooses each step afresh, and bounds the error of the last gradient given at x."""
        key = x.tobytes()
        if key != self._tuned_at:
            if not math.isfinite(f := self._function(x)):
                return np.full(x.size, math.inf)
            if key not in self._given:
                self.gradient(x, f)
            tuned = np.zeros((2, x.size))
            for index, line in self._lines(x, f).items():
                stencil = self._tune(index, line, thorough=True)
                tuned[:, index] = stencil.slope, stencil.error
            self._tuned_at, self._tuned = key, tuned
        slopes, errors = self._tuned
        total = errors + np.abs(self._given.get(key, slopes) - slopes)
        return np.where(np.isnan(total), math.inf, total)

    def _slopes(self, x: Vector, f: float) -> Vector:
        slopes = np.zeros(x.size)
        for index, line in self._lines(x, f).items():
            tuning = self._tunings.get(index)
            if (
                tuning is None
                or tuning.is_outgrown(line.position)
                or not tuning.suits(stencil := line.stencil(tuning.step))
            ):
                stencil = self._tune(index, line, thorough=tuning is None)
            slopes[index] = stencil.slope
        return slopes

    def _tune(self, index: int, line: Line, *, thorough: bool) -> Stencil:
        step = first_step(line.position)
        if (tuning := self._tunings.get(index)) is None:
            step = step if self._first_steps is None else float(self._first_steps[index])
        elif tuning.noise and tuning.error < math.inf and not tuning.is_outgrown(line.position):
            step = tuning.step  # else it says nothing of the scale
        stencil = best_stencil(line, step, 1e-10 if thorough else 1e-6, thorough=thorough)
        self._tunings[index] = _Tuning.of(stencil)
        return stencil

    def _lines(self, x: Vector, f: float) -> dict[int, Line]:
        """The function along each variable that has room to move."""
        places = zip(x.tolist(), self._lower.tolist(), self._upper.tolist(), strict=True)
        lines = (
            Line(self._along(x, index), position, f, low, high)
            for index, (position, low, high) in enumerate(places)
        )
        return {index: line for index, line in enumerate(lines) if line.room >= line.shortest}

    def _along(self, x: Vector, index: int) -> Callable[[float], float]:
        def function(position: float) -> float:
            moved = x.copy()
            moved[index] = position
            if abs(position - x[index]) <= _FAR * abs(x[index]):
                return self._function(moved)
            try:
                return self._function(moved)
            except (ArithmeticError, ValueError):  # math.exp or math.log, where no method asked
                return math.nan

        return function

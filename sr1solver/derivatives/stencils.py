"""A derivative from a few values along a line, with the error that those values reveal."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import NamedTuple

from sr1solver.linear.vectors import EPSILON

# In steps. Two nodes give the slope, and two more its error. Those are irregular, since rounded
# values at even spaces often lie on a perfect line.
_CENTRAL = (1.0, -1.0, 0.5604, -0.3719)
_FORWARD = (0.5, 1.0, 0.2689, 0.7853)
_BACKWARD = tuple(-node for node in _FORWARD)
_SAFETY = 5.0


class Line(NamedTuple):
    """A function of one number, around `position`, that is never called outside [low, high]."""

    function: Callable[[float], float]
    position: float
    value: float
    low: float = -math.inf
    high: float = math.inf

    @property
    def room(self) -> float:
        return max(self.position - self.low, self.high - self.position)

    @property
    def shortest(self) -> float:
        """The least step at which the nodes differ."""
        return max(32 * EPSILON * abs(self.position), 1e-300) if self.position else 1e-30

    def stencil(self, step: float) -> Stencil:
        """Central if it can be, and one-sided at a bound or the edge of the function's domain."""
        step = min(max(step, self.shortest), self.room)
        below, above = self.position - self.low, self.high - self.position
        for nodes, room in ((_CENTRAL, min(below, above)), (_FORWARD, above), (_BACKWARD, below)):
            if room >= step and (stencil := Stencil(self, step, nodes)).defined:
                break
        return stencil


class Stencil:
    """A second-order difference, from two values. `examine` takes two more to judge it."""

    def __init__(self, line: Line, step: float, nodes: tuple[float, ...]) -> None:
        self.line, self.step, self._nodes = line, step, nodes
        self.offsets: list[float] = []
        self._chords: list[float] = []
        self.change = 0.0
        """The most by which a value differs from the one at the centre."""
        first, second = self._chord(nodes[0]), self._chord(nodes[1])
        near, far = self.offsets
        self.slope = first + (first - second) * (near / (far - near))
        self.curvature = 2 * (second - first) / (far - near)
        self.defined = math.isfinite(self.slope)
        self.roughness = math.inf
        """The part of the values that no parabola explains: noise, or higher derivatives."""

    @property
    def flat(self) -> bool:
        return self.defined and self.change == 0

    @property
    def error(self) -> float:
        """A bound on the slope's error, if the function is smooth at this step."""
        return self.roughness / self.step

    def resolves(self, precision: float) -> bool:
        return self.change > 0 and self.roughness <= precision * self.change < math.inf

    def examine(self) -> Stencil:
        """The chords' divided differences give the next two terms of the slope's series."""
        terms = 0.0
        if self.defined and not self.flat:
            for node in self._nodes[2:]:
                self._chord(node)
            nodes, table = [offset / self.step for offset in self.offsets], self._chords.copy()
            for order in (1, 2, 3):
                for index in range(3, order - 1, -1):
                    spread = nodes[index] - nodes[index - order]
                    table[index] = (table[index] - table[index - 1]) / spread
            terms = abs(nodes[0] * nodes[1]) * (abs(table[2]) + abs(table[3] * nodes[2]))
        rounding = EPSILON * (abs(self.line.value) + self.change)
        rounding *= 1 if self._nodes is _CENTRAL else 4
        if self.defined and math.isfinite(terms):
            self.roughness = _SAFETY * terms * self.step + rounding
        return self

    def _chord(self, node: float) -> float:
        line = self.line
        moved = min(max(line.position + node * self.step, line.low), line.high)
        offset = moved - line.position  # what rounding has made of the step
        rise = line.function(moved) - line.value
        self.offsets.append(offset)
        self._chords.append(rise / offset)
        self.change = max(self.change, abs(rise))
        return rise / offset

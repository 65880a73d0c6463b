"""The size of each variable. Nothing else may assume that a variable is of order 1."""

from __future__ import annotations

import numpy as np

from sr1solver.linear.vectors import median
from sr1solver.methods.core.box import Box
from sr1solver.problem import Mask, Vector

FLOOR = 0.1  # of its first size, under which a variable may be on its way to zero
FAR = 1e6  # times its first size
FEW = 20  # variables; more of them may be a grid, whose starts say nothing of their units


class Units:
    """Sizes from the start and the bounds, which change with the units as the variables do.

    A method measures a step p as |p / metric| and a gradient g as |g * metric|. f needs no unit,
    since it is only ever compared with itself.
    """

    def __init__(self, box: Box, x: Vector, gradient: Vector) -> None:
        self._widths = np.where(box.upper > box.lower, box.upper - box.lower, np.inf)
        own = np.minimum(np.where(x == 0, 1.0, np.abs(x)), self._widths).clip(1e-100, 1e100)
        common = median(own)
        if x.size > FEW and not _tell_units(own, gradient):
            own = np.full(x.size, common)
        self.metric: Vector = own
        self._first = self.metric

    def sizes(self, x: Vector) -> Vector:
        """What a change in each variable is small against."""
        return np.minimum(np.maximum(np.abs(x), FLOOR * self._first), self._widths)

    def reach(self, x: Vector) -> Vector:
        """How far each variable goes in a long step."""
        return np.minimum(np.maximum(np.abs(x), self._first), self._widths)

    def outgrown(self, x: Vector) -> bool:
        return bool((np.abs(x) > FAR * self._first).any())

    def idle(self, f: float, gradient: Vector) -> Mask:
        """The variables that have a slope, and yet change f little beside the others."""
        effects = np.abs(gradient * self.metric)
        return (effects > 0) & (effects < 1e-3 * max(effects.max(initial=0.0), 1e-3 * abs(f)))

    def enlarge(self, variables: Mask, sizes: Vector) -> None:
        """Raise sizes that have proved too small, at most to that of a start of 0."""
        larger = np.minimum(np.minimum(sizes, 1.0), self._widths)
        self.metric = self._first = np.where(variables, larger, self.metric)


def _tell_units(sizes: Vector, gradient: Vector) -> bool:
    """Whether the gradient's entries are more alike in these sizes than in a common one."""
    moving = gradient != 0
    if moving.sum() < 3:
        return True
    plain = np.log(np.abs(gradient[moving]))
    return bool((plain + np.log(sizes[moving])).var() < 0.5 * plain.var())

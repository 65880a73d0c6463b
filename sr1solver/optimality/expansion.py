"""What a verdict needs to know of a model around one point."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterator
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from sr1solver.linear.vectors import largest, scatter
from sr1solver.model.objective import Objective
from sr1solver.model.point import Point
from sr1solver.model.rows import ROUNDING
from sr1solver.problem import Mask, Vector

if TYPE_CHECKING:
    from sr1solver.kkt.system import KktSystem


PATTERNS = 6


def patterns(variables: Mask, reach: Vector, inward: Vector) -> Iterator[Vector]:
    """Steps of some variables, together and then one by one. `inward` fixes a sign where not 0."""
    count = int(variables.sum())
    for seed in range(min(PATTERNS, 2 * count) if count > 1 else 0):
        signs = np.sign(scatter(reach.size, seed)) if seed else 1.0
        yield variables * reach * np.where(inward, inward, signs)
    for index in np.flatnonzero(variables)[:PATTERNS]:
        yield reach * (np.arange(reach.size) == index)


class Expansion(ABC):
    """The model to second order, measured afresh from first derivatives."""

    objective: Objective
    point: Point
    """With the multipliers that are judged."""
    error: Vector
    """A bound on the error of each slope."""
    step: Vector
    """Newton's, on the active limits."""
    terms: Vector
    """The size of what cancels in each slope."""
    stationary: bool | None = None
    gain_left: float | None = None
    """Both are kept once they are known, since the first may take evaluations."""

    @abstractmethod
    def response(self, change: Vector) -> Vector:
        """About |H| change."""

    @abstractmethod
    def directions(self) -> Iterator[Vector]:
        """Along the active limits, with a curvature that is negative or nil."""

    def travel(self) -> Vector:
        """How far each variable's slope may go on."""
        return np.abs(self.step)

    def onto_limits(self, trial: Point) -> Point | None:
        """A feasible point near one that a direction has led to; None if there is none."""
        return trial

    def correction(self) -> Vector | None:
        """The least step that would meet the rows; None if it is not found."""
        return np.zeros(self.point.x.size)

    def is_regular(self) -> bool:
        """Whether the active limits are independent, so that the multipliers are the only ones."""
        return True

    def kkt(self) -> KktSystem:
        raise AttributeError("a model without constraints has no KKT system")

    @cached_property
    def slopes(self) -> Vector:
        """The Lagrangian's gradient, less what a bound that is met bears."""
        slopes = self.point.lagrangian_gradient()
        free = self.objective.box.free(self.point.x, slopes)
        return slopes if free is None else slopes * free

    @cached_property
    def untouched(self) -> Mask:
        """The variables that no slope has ever moved. Differences cannot tell x^3 from x^2 at 0."""
        point = self.point
        unmoved: Mask = (point.x == self.objective.origin.x) & (point.gradient_terms() == 0)
        return unmoved & self.objective.box.open

    @cached_property
    def room(self) -> Vector:
        """From each variable to the bound that its slope leads to."""
        return self.objective.box.room(self.point.x, self.point.lagrangian_gradient())

    @cached_property
    def scale(self) -> float:
        """A guess at how much f varies, which errs on the small side."""
        if (slope := self.objective.first_slope) < 1:
            sizes = self.objective.units.resolution(self.point.x)
            slope = max(slope, largest((self.terms + self.response(sizes)) * sizes))
        return min(slope, 1.0)

    @cached_property
    def rounding(self) -> Vector:
        """The slope that may be left at the very best x."""
        sizes = self.objective.units.resolution(self.point.x)
        return ROUNDING * (self.terms + self.response(sizes)) + self.error

"""The attempts that each `method` makes, in order, until one solves the model."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property
from typing import NamedTuple

import numpy as np

from sr1solver.methods.interior.curvature import Curvature, ElementSr1, Exact, Measured
from sr1solver.methods.interior.model import Model
from sr1solver.methods.interior.penalty import PenaltyPhase
from sr1solver.methods.interior.whole_sr1 import DenseSr1, LimitedSr1
from sr1solver.problem import Elements, Vector

METHODS = ("sr1", "auto", "newton", "sr1-partitioned")
SMALL = 10  # variables; SR1 learns one direction a step, so more are better partitioned
LARGEST_DENSE = 400
ENDLESS = 10**9


class Plan(NamedTuple):
    curvature: Callable[[Vector], Curvature]  # from the variables' scales
    phase: type[PenaltyPhase] | None = None  # one to keep to
    own_scales: bool = False  # whether the start tells the variables' units
    shake: float = 0.0  # how far the start is moved, relative to its size
    iterations: int = ENDLESS


class Planner:
    def __init__(self, model: Model) -> None:
        self.model = model

    def plans(self) -> list[Plan]:
        method, n = self.model.options.method, self.model.n
        if method == "newton":
            return _variations(self.exact)
        if method == "auto":
            return [*_variations(self.measured), *_variations(self.learnt)[:3]]
        if method == "sr1" and n <= SMALL:
            brief = Plan(self.whole, iterations=ENDLESS if self.elements is None else 100)
            return [brief, *_variations(self.learnt)[self.elements is None :]]
        return _variations(self.learnt)

    @cached_property
    def elements(self) -> Elements | None:
        from sr1solver.methods.second_order.prices import hessian_work

        elements = self.model.problem.elements()
        fits = elements is not None and np.isfinite(hessian_work(self.model.n, elements))
        return elements if fits else None

    def whole(self, scales: Vector) -> Curvature:
        dense = self.model.n <= LARGEST_DENSE and self.model.options.memory is None
        return DenseSr1(self.model, scales) if dense else LimitedSr1(self.model, scales)

    def learnt(self, scales: Vector) -> Curvature:
        if self.elements is None:
            return self.whole(scales)
        return ElementSr1(self.model, scales, self.elements)

    def measured(self, scales: Vector) -> Curvature:
        if self.elements is None:
            return self.exact(scales)
        return Measured(self.learnt(scales))

    def exact(self, scales: Vector) -> Curvature:
        return Exact(self.learnt(scales))


def _variations(curvature: Callable[[Vector], Curvature]) -> list[Plan]:
    """These fail on different models."""
    return [
        Plan(curvature),
        Plan(curvature, PenaltyPhase),
        Plan(curvature, own_scales=True),
        Plan(curvature, shake=0.5),
    ]

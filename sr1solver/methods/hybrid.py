"""The default method."""

from __future__ import annotations

import numpy as np

from sr1solver.methods.inverse_hessian import InverseHessian
from sr1solver.methods.line_search import line_search
from sr1solver.methods.method import Method
from sr1solver.methods.objective import Objective, Point, norm
from sr1solver.methods.updates import Pair, bfgs_terms, cubic_term, initial_scale, sr1_term
from sr1solver.result import Event


class HybridSr1(Method):
    name = "sr1"
    honours_bounds = True

    def __init__(self, objective: Objective) -> None:
        super().__init__(objective)
        self.inverse = self.inverse_hessian = InverseHessian(objective.size)
        self.last: Pair | None = None
        self.scale: float | None = None

    def step(self, point: Point) -> Point:
        free = ~self.objective.box.blocks(point.x, -1e-9 * point.gradient)
        gradient = point.gradient * free
        direction = -self.inverse(gradient) * free
        if not direction @ gradient < 0 and self.last:
            self.tally.indefinite += 1
            self.inverse.take_back()
            term = cubic_term(self.last, self.inverse(self.last.p))
            self.tally.note(Event.REPAIR if term else Event.FALLBACK)
            for each in (term,) if term else bfgs_terms(self.last):
                self.inverse.add(each)
            direction = -self.inverse(gradient) * free
        if not direction @ gradient < 0 or (self.inverse.count > 30 and gradient.size > 500):
            self.tally.note(Event.RESTART)
            self.inverse.reset(self.scale or 1.0)
            direction = -self.inverse(gradient)
        direction = np.where(
            free, direction, self.objective.box.project(point.x - point.gradient) - point.x
        )
        new = line_search(
            self.objective, point, direction, 1.0 if self.scale else 1 / norm(direction)
        ).point
        assert new is not None
        p, y = new.x - point.x, (new.gradient - point.gradient) * free
        first, self.scale = self.scale is None, initial_scale(p, y) or self.scale
        if first:
            self.inverse.reset(self.scale or 1.0)
        pair = Pair(p, y, self.inverse(y))
        term = sr1_term(pair)
        self.last = pair if term else None
        if term:
            self.inverse.add(term)
        return new

    def recover(self) -> bool:
        if self.scale is None:
            return False
        self.scale, self.last = None, None
        self.inverse.reset(1.0)
        return True

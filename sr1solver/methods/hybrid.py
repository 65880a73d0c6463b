"""The default method: SR1 first, then the cubic repair, then a BFGS fallback; with bounds.

docs/algorithm.md gives the reason for each departure from the paper, and what it gains.
"""

from __future__ import annotations

import numpy as np

from sr1solver.methods.inverse_hessian import InverseHessian, Term
from sr1solver.methods.line_search import line_search
from sr1solver.methods.memory import LimitedInverseHessian, default_memory
from sr1solver.methods.method import Method
from sr1solver.methods.objective import Objective, Point, norm
from sr1solver.methods.updates import Pair, bfgs_terms, cubic_term, sr1_term
from sr1solver.problem import Mask, Vector
from sr1solver.result import Event

DENSE_SIZE = 1500
DENSE_AFTER = 100
MOD = 3
MODLOW = -0.5
EARLY = True
FIRST = 1.0
CUBIC = True
SR1 = True
SKIP = 1e-8
DC = 1


class HybridSr1(Method):
    name = "sr1"
    honours_bounds = True

    def __init__(self, objective: Objective) -> None:
        super().__init__(objective)
        size, memory = objective.size, objective.options.memory
        self.may_keep_all = size <= (memory or DENSE_SIZE)
        memory = default_memory(size) if not memory or self.may_keep_all else memory
        self.recent = LimitedInverseHessian(size, memory)
        self.inverse: InverseHessian = self.recent
        self.steps = 0  # since the last restart
        self.free: Mask | None = None  # None when no variable is held at a bound
        self.last: Pair | None = None  # the pair of the SR1 term that can be taken back
        self.definite = True  # False if that term is known to have made H indefinite
        self.product: tuple[Point, Vector] | None = None  # H g, where the update left it known

    @property
    def inverse_hessian(self) -> InverseHessian:
        return self.inverse

    def step(self, point: Point) -> Point:
        product = self.descent_product(point, self.free_gradient(point))
        direction = self.objective.box.inward(point.x, -product, self.free)
        length = 1.0 if self.steps else FIRST / norm(direction)
        new, length = line_search(self.objective, point, direction, length)
        self.learn(point, new, product, length)
        return new

    def free_gradient(self, point: Point) -> Vector:
        """The gradient without the variables that it presses against a bound."""
        before, self.free = self.free, self.objective.box.free(point.x, point.gradient)
        if before is not self.free and not np.array_equal(np.asarray(before), np.asarray(self.free)):
            self.product = None
        return self.on_free(point.gradient)

    def on_free(self, vector: Vector) -> Vector:
        return vector if self.free is None else vector * self.free

    def descent_product(self, point: Point, gradient: Vector) -> Vector:
        """H g, with H mended first if it is indefinite."""
        known = self.product
        product = known[1] if known and known[0] is point else self.inverse(gradient)
        if self.definite and product @ gradient > 0:
            return product
        self.tally.indefinite += 1
        for event, mend in ((Event.REPAIR, self.repair), (Event.FALLBACK, self.fall_back)):
            if mend() and (product := self.inverse(gradient)) @ gradient > 0:
                self.tally.note(event)
                return product
        self.restart()
        return self.descent_product(point, gradient) if self.steps else gradient

    def repair(self) -> bool:
        """Take the last update back and redo it by (24)."""
        if self.last is None:
            return False
        self.inverse.take_back()
        term = cubic_term(self.last, self.inverse) if CUBIC else None
        if term:
            self.inverse.add(term)
            self.last = None
        return term is not None

    def fall_back(self) -> bool:
        """Use the BFGS update for the last step, and make sure that the base is definite."""
        if self.inverse is self.recent or not self.last:
            self.inverse.make_room()
        else:
            for term in bfgs_terms(self.last):
                self.inverse.add(term)
        return True

    def restart(self) -> None:
        """Go back from all steps to the latest, or from the latest to none."""
        self.tally.note(Event.RESTART)
        self.last, self.definite, self.product = None, True, None
        if self.inverse is self.recent:
            self.recent.forget()
            self.steps = 0
        else:
            self.recent.rebuild()
            self.inverse, self.steps = self.recent, 1

    def recover(self) -> bool:
        if not self.steps:
            return False
        self.restart()
        return True

    def learn(self, old: Point, new: Point, old_product: Vector, length: float) -> None:
        self.last, self.definite, self.product = None, True, None
        p, y = new.x - old.x, self.on_free(new.gradient - old.gradient)
        curvature, slope = float(p @ y), float(old.gradient @ p)
        if not 1e-290 < curvature < 1e290:
            self.tally.note(Event.SKIP)
            return
        stretch = self.curvature_ratio(old, new, slope, curvature)
        y *= stretch
        self.recent.remember(p, y)
        self.steps += 1
        if self.inverse is self.recent:
            if self.may_keep_all and self.steps >= max(DC * p.size, DENSE_AFTER):
                self.inverse = self.recent.factored()
                return
            if self.steps == 1 or self.recent.count == self.recent.most_terms or not SR1:
                self.recent.rebuild()
                return
        gradient = self.on_free(new.gradient)
        product = self.inverse(gradient)
        self.last = Pair(p, y, stretch * (product - old_product))
        if SKIP:
            u = p - self.last.hy
            uy = float(u @ y); py = stretch * curvature; yhy = py - uy
            term = Term(1 / uy, u) if uy * uy > SKIP**2 * abs(yhy * (-length * slope - py - uy)) and uy else None
        else:
            term = sr1_term(self.last)
        if term is None or not SR1:
            self.tally.note(Event.SKIP)
            self.fall_back()
            self.last = None
            return
        self.inverse.add(term)
        self.product = new, product + term.times(gradient)
        # A negative term leaves H positive definite just when p'y exceeds p'Bp = -length * g'p.
        self.definite = term.weight > 0 or stretch * curvature > -length * slope or not EARLY

    def curvature_ratio(self, old: Point, new: Point, slope: float, curvature: float) -> float:
        """The curvature at the step's end over its mean p'y, by the cubic through both ends."""
        excess = MOD * (2 * (old.f - new.f + slope) + curvature)
        if abs(excess) <= 1e3 * self.objective.noise(old):
            return 1.0
        return 1 + min(max(excess / curvature, MODLOW), 1.0)

"""The default method: SR1 first, then the cubic repair, then a BFGS fallback; with bounds.

docs/how-it-works/default-method.md gives the reason for each departure from the paper.
"""

from __future__ import annotations

from sr1solver.hessians.local_model import LocalModel
from sr1solver.linear.vectors import norm
from sr1solver.methods.line_search import DECREASE, line_search
from sr1solver.methods.method import Method
from sr1solver.methods.quasi_newton.box_model import BoxModel, BoxStep
from sr1solver.methods.quasi_newton.inverse_hessian import InverseHessian, Term
from sr1solver.methods.quasi_newton.memory import (
    FaceSolver,
    FactoredInverseHessian,
    LimitedInverseHessian,
    default_memory,
)
from sr1solver.methods.quasi_newton.updates import Pair, bfgs_terms, cubic_term, sr1_term
from sr1solver.model.objective import Objective
from sr1solver.model.point import Point
from sr1solver.problem import Vector
from sr1solver.result import Event

FULL_MEMORY_SIZE = 1500  # the largest n whose dense H is worth its cost: 36 MB
FIRST_DECREASE = 0.25  # in (2); the first length is a guess, and may leap onto a plateau
FULL_MEMORY_AFTER = 100  # steps, and at least n
LEAST_CURVATURE, MOST_CURVATURE = 1e-290, 1e290  # p'y, short of underflow and overflow
MOST_STRETCH = 2.0  # of y, either way, for the curvature at a step's end
CLEAR = 1e3  # times the noise in f, a cubic term that is believed


class HybridSr1(Method):
    name = "sr1"
    honours_bounds = True

    def __init__(self, objective: Objective) -> None:
        super().__init__(objective)
        size, memory = objective.size, objective.options.memory
        self.may_keep_all = size <= (memory or FULL_MEMORY_SIZE)
        memory = default_memory(size) if not memory or self.may_keep_all else memory
        self.recent = LimitedInverseHessian(size, memory)
        self.inverse: FaceSolver = self.recent
        self.steps = 0  # since the last restart
        self.last: Pair | None = None  # the pair of the SR1 term that can be taken back
        self.definite = True  # False if that term is known to have made H indefinite
        self.product: tuple[Point, Vector] | None = None  # H g, where the update left it known

    def attach(self, objective: Objective) -> None:
        """Go on with the same H in another run."""
        self.objective, self.budget, self.product = objective, objective.budget, None

    @property
    def inverse_hessian(self) -> InverseHessian:
        return self.inverse

    def step(self, point: Point) -> Point:
        metric = self.objective.units.metric
        if not self.steps:
            self.recent.forget(metric)
        product = self.descent_product(point)
        if not (found := self.propose(point, product)):
            self.restart()
            return self.step(point)
        direction, curvature = found
        length, decrease = 1.0, DECREASE
        if not self.steps:
            length, decrease = 1 / norm(direction / metric), FIRST_DECREASE
        new, length = line_search(self.objective, point, direction, length, decrease)
        self.learn(point, new, product, length * length * curvature)
        return new

    def propose(self, point: Point, product: Vector) -> BoxStep | None:
        """The least of the quadratic model within the bounds. None if H is of no use for it."""
        box = self.objective.box
        if box.bounded and self.steps:
            return BoxModel(self.inverse, self.recent, box, point).minimize(-product)
        direction = box.inward(point.x, -product, box.free(point.x, point.gradient))
        return BoxStep(direction, -float(direction @ point.gradient))

    def descent_product(self, point: Point) -> Vector:
        """H g, with H mended first if it is indefinite."""
        known, gradient = self.product, point.gradient
        product = known[1] if known and known[0] is point else self.inverse(gradient)
        if self.definite and product @ gradient > 0:
            return product
        self.budget.indefinite += 1
        for event, mend in ((Event.REPAIR, self.repair), (Event.FALLBACK, self.fall_back)):
            if mend() and (product := self.inverse(gradient)) @ gradient > 0:
                self.budget.note(event)
                return product
        self.restart()
        return self.descent_product(point) if self.steps else self.inverse(gradient)

    def repair(self) -> bool:
        """Take the last update back and redo it by (24)."""
        if self.last is None:
            return False
        self.inverse.take_back()
        term = cubic_term(self.last, self.inverse, self.objective.units.metric)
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
        self.budget.note(Event.RESTART)
        self.last, self.definite, self.product = None, True, None
        if self.inverse is self.recent:
            self.recent.forget(self.objective.units.metric)
            self.steps = 0
        else:
            self.recent.rebuild()
            self.inverse, self.steps = self.recent, 1

    def resume(self, point: Point, model: LocalModel | None) -> None:
        """H has missed a way down. Take the measured Hessian in its place, or start afresh."""
        self.last, self.definite, self.product = None, True, None
        if model and model.whole and self.may_keep_all:
            self.inverse = FactoredInverseHessian.from_model(model, self.recent.diagonal)
            self.steps += 1
        elif model is None:
            self.inverse, self.steps = self.recent, 0

    def recover(self) -> bool:
        if not self.steps:
            return False
        self.restart()
        return True

    def learn(self, old: Point, new: Point, old_product: Vector, predicted: float) -> None:
        """Update H for the step. `predicted` is its p'Bp."""
        self.last, self.definite, self.product = None, True, None
        p, y = new.x - old.x, new.gradient - old.gradient
        curvature, slope = float(p @ y), float(old.gradient @ p)
        if not LEAST_CURVATURE < curvature < MOST_CURVATURE:
            self.budget.note(Event.SKIP)
            return
        stretch = end_curvature(old.f - new.f, slope, curvature, self.objective.noise(old))
        y *= stretch
        if self.consolidate(p, y):
            return
        product = self.inverse(new.gradient)
        self.last = Pair(p, y, stretch * (product - old_product))
        term = sr1_term(self.last, self.objective.units.metric)
        if term is None:
            self.budget.note(Event.SKIP)
            self.fall_back()
            self.last = None
            return
        self.inverse.add(term)
        self.product = new, product + term.times(new.gradient)
        self.definite = keeps_definite(term, stretch * curvature, predicted)

    def consolidate(self, p: Vector, y: Vector) -> bool:
        """Remember a step. True if H was due to be rebuilt, and so has taken it in already."""
        self.recent.remember(p, y)
        self.steps += 1
        if self.inverse is not self.recent:
            return False
        if self.may_keep_all and self.steps >= max(p.size, FULL_MEMORY_AFTER):
            self.inverse = self.recent.factored()  # all steps would have learnt the Hessian by now
        elif self.steps == 1 or self.recent.count == self.recent.most_terms:
            self.recent.rebuild()
        else:
            return False
        return True


def end_curvature(fall: float, slope: float, curvature: float, noise: float) -> float:
    """The curvature at a step's end over its mean p'y, by the cubic through both ends."""
    excess = 3 * (2 * (fall + slope) + curvature)
    if abs(excess) <= CLEAR * noise:
        return 1.0
    return min(max(1 + excess / curvature, 1 / MOST_STRETCH), MOST_STRETCH)


def keeps_definite(term: Term, curvature: float, predicted: float) -> bool:
    """A negative SR1 term leaves H positive definite just when p'y exceeds p'Bp."""
    return term.weight > 0 or curvature > predicted

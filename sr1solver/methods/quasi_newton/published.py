"""The paper's quasi-Newton methods: Algorithm 4, the same without its repair, and Algorithm 1.

They share the start, the line search and the safeguards, so that comparing them is fair.
"""

from __future__ import annotations

from abc import abstractmethod

from sr1solver.linear.vectors import norm
from sr1solver.methods.line_search import line_search
from sr1solver.methods.method import Method
from sr1solver.methods.quasi_newton.inverse_hessian import FullInverseHessian, Term
from sr1solver.methods.quasi_newton.updates import (
    Pair,
    bfgs_terms,
    changes_too_much,
    cubic_term,
    initial_scale,
    sr1_term,
)
from sr1solver.model.objective import Objective
from sr1solver.model.point import Point
from sr1solver.problem import Vector
from sr1solver.result import Event

QUADRATIC = 1e-12  # the relative error of the trapezoid rule, if it is only rounding


class QuasiNewton(Method):
    """Algorithm 1, with H in place of B and one product with H an iteration."""

    def __init__(self, objective: Objective) -> None:
        super().__init__(objective)
        self.inverse = FullInverseHessian(objective.size)
        self.scale: float | None = None  # (10) for the latest step that met curvature
        self.direction: Vector | None = None  # -Hg; None before the first step
        self.last: Pair | None = None  # the pair whose update can be taken back
        self.restarted = True

    @property
    def inverse_hessian(self) -> FullInverseHessian:
        return self.inverse

    def step(self, point: Point) -> Point:
        gradient, direction, length = point.gradient, self.direction, 1.0
        if direction is None:
            direction = -self.inverse(gradient)
            length = 1.0 if self.scale else 1 / norm(direction)
        elif not direction @ gradient < 0:
            self.budget.indefinite += 1
            direction = self.repair(gradient)
            if direction is None:
                self.restart()
                direction = -self.inverse(gradient)
        new, _ = line_search(self.objective, point, direction, length)
        self.learn(point, new, direction)
        return new

    def learn(self, old: Point, new: Point, direction: Vector) -> None:
        p, y = new.x - old.x, new.gradient - old.gradient
        first = self.scale is None
        self.scale = initial_scale(p, y) or self.scale
        if first and self.scale and not self.keeps_identity(old, new):
            self.inverse.reset(self.scale)
            direction = -self.inverse(old.gradient)
        product = self.inverse(new.gradient)
        pair = Pair(p, y, product + direction)
        terms = self.update(pair)
        change = sum(abs(term.weight) * float(term.vector @ term.vector) for term in terms)
        if terms and not changes_too_much(self.inverse, change):
            self.last = pair
            for term in terms:
                self.inverse.add(term)
                product += term.times(new.gradient)
        else:
            self.last = None
            if not first:  # after (10), the first pair's SR1 denominator is zero by construction
                self.budget.note(Event.SKIP)
        self.direction, self.restarted = -product, False

    def keeps_identity(self, old: Point, new: Point) -> bool:
        """Section 2.3 keeps H = I for a quadratic, which shows in an exact trapezoid rule."""
        change = new.f - old.f
        trapezoid = 0.5 * float((old.gradient + new.gradient) @ (new.x - old.x))
        return abs(change - trapezoid) <= QUADRATIC * abs(change)

    @abstractmethod
    def update(self, pair: Pair) -> tuple[Term, ...]:
        """The terms to add to H; none to skip."""

    def repair(self, gradient: Vector) -> Vector | None:
        """A descent direction from a mended H, or None to restart."""
        return None

    def restart(self) -> None:
        self.budget.note(Event.RESTART)
        self.inverse.reset(self.scale or 1.0)
        self.direction, self.last, self.restarted = None, None, True

    def recover(self) -> bool:
        if self.restarted:
            return False
        self.restart()
        return True


class Bfgs(QuasiNewton):
    name = "bfgs"

    def update(self, pair: Pair) -> tuple[Term, ...]:
        return bfgs_terms(pair)


class PlainSr1(QuasiNewton):
    name = "sr1-plain"

    def update(self, pair: Pair) -> tuple[Term, ...]:
        term = sr1_term(pair)
        return (term,) if term else ()


class PaperSr1(PlainSr1):
    name = "sr1-paper"

    def repair(self, gradient: Vector) -> Vector | None:
        """Take the last update back and redo it by (24)."""
        if self.last is None:
            return None
        self.inverse.take_back()
        term = cubic_term(self.last, self.inverse)
        if term is None:
            return None
        self.inverse.add(term)
        direction = -self.inverse(gradient)
        if not direction @ gradient < 0:
            return None
        self.budget.note(Event.REPAIR)
        return direction

"""SR1, and a method with a Hessian where SR1 fails or crawls. Counts decide, so runs repeat."""

from __future__ import annotations

import math
from abc import abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

from sr1solver.hessians.local_model import LocalModel
from sr1solver.methods.attempt import Strategy
from sr1solver.methods.method import Method
from sr1solver.methods.quasi_newton.hybrid import HybridSr1
from sr1solver.methods.termination.tolerances import SMALL_GRADIENT
from sr1solver.model.objective import Objective
from sr1solver.model.point import Point
from sr1solver.problem import Product
from sr1solver.result import Event

if TYPE_CHECKING:
    from sr1solver.methods.second_order.newton import Newton

FIRST_LOOK = 100  # evaluations; finding the elements or loading second derivatives costs as much
TYPICAL_STEPS = 8  # what a method with a Hessian needs from where SR1 has got to
GROWTH = 4  # of the turns, from one to the next


@dataclass
class _Kept:
    """For a warm start: SR1 with its curvature, and whether the second method finished."""

    sr1: HybridSr1
    needed_second: bool = False


class Handover(Method):
    """SR1 runs until it has spent what the second method should need.

    Either may prove far the slower, so from then on they take ever longer turns of equal cost.
    """

    honours_bounds = True

    def __init__(self, objective: Objective, strategy: Strategy = Strategy.USUAL) -> None:
        super().__init__(objective)
        if strategy is not Strategy.WARM:
            objective.workspace.forget("handover")
        kept = objective.workspace.keep("handover", (), lambda: _Kept(HybridSr1(objective)))
        self.kept, self.sr1 = kept, kept.sr1
        self.sr1.attach(objective)
        self.current: Method = self.sr1
        self.before: Method | None = None
        self.name = self.sr1.name
        self.point: Point | None = None
        self.estimates: Iterator[float] | None = None
        self.price = 0.0  # of a step of the second method, in SR1's evaluations
        self.turn = TYPICAL_STEPS  # in such steps
        self.turn_start = 0  # the evaluations before SR1's turn
        self.steps_left = math.inf  # in the second method's turn
        self.second_first = strategy is Strategy.SECOND_METHOD or kept.needed_second

    @abstractmethod
    def make_second(self) -> Newton | None:
        """Imports what it needs, which an easy model so never pays for."""

    @cached_property
    def second(self) -> Newton | None:
        return self.make_second()

    def step(self, point: Point) -> Point:
        self.point = point
        if self.second_first:  # and then its turn has no end
            self.hand_over(point, math.inf)
            self.second_first, self.steps_left = False, math.inf
        elif self.current is not self.sr1:
            if self.steps_left <= 0:
                self.hand_back()
        elif (spent := self.objective.evaluations - self.turn_start) >= FIRST_LOOK:
            self.hand_over(point, offer=spent / self.turn)
        self.steps_left -= 1
        return self.current.step(point)

    def hand_over(self, point: Point, offer: float) -> bool:
        """Go to the second method if the price of its steps is below `offer`."""
        if self.second is None:
            return False
        self.estimates = self.estimates or self.second.prices(point)
        # Each estimate is more work than the last, and is made only if the last was low enough.
        while self.price < offer:
            if (price := next(self.estimates, None)) is None:
                self.steps_left = self.turn = GROWTH * self.turn
                self.use(self.second)
                return True
            self.price = price
        return False

    def hand_back(self) -> None:
        self.turn_start = self.objective.evaluations
        self.use(self.sr1)

    def use(self, method: Method) -> None:
        self.budget.note(Event.HANDOVER)
        self.before, self.current, self.name = self.current, method, method.name
        self.used_hessian |= method.used_hessian
        self.kept.needed_second = method is not self.sr1

    def recover(self) -> bool:
        """The second method takes over from a stuck SR1, which has the last word if that fails."""
        if self.current is self.sr1:
            return bool(self.point and self.hand_over(self.point, math.inf)) or self.sr1.recover()
        self.price = math.inf
        self.hand_back()
        self.sr1.recover()
        return True

    def escape(self, point: Point) -> Point | None:
        return self.current.escape(point)

    def resume(self, point: Point, model: LocalModel | None) -> None:
        self.current.resume(point, model)

    @property
    def inverse_hessian(self) -> Product | None:
        return self.current.inverse_hessian

    @property
    def remark(self) -> str:
        if self.before is None:
            return ""
        after = f"; finished by {self.name} after {self.before.name}"
        return after + self.before.remark + self.current.remark


class Default(Handover):
    """method=sr1, which uses first derivatives only."""

    def make_second(self) -> Newton | None:
        if (elements := self.objective.problem.elements()) is None:
            return None
        from sr1solver.methods.second_order.partitioned import PartitionedSr1

        return PartitionedSr1(self.objective, elements)

    @property
    def inverse_hessian(self) -> Product | None:
        return self.sr1.inverse_hessian


class Partitioned(Default):
    """method=sr1-partitioned, whose first turn is the second method's and has no end."""

    def __init__(self, objective: Objective, strategy: Strategy = Strategy.USUAL) -> None:
        super().__init__(objective)
        self.current = self.second or self.sr1
        self.name, self.used_hessian = self.current.name, self.current.used_hessian

    @property
    def inverse_hessian(self) -> Product | None:
        return self.current.inverse_hessian

    @property
    def remark(self) -> str:
        if self.second is None:
            return "; the model's elements are not known, so method=sr1 ran instead"
        return super().remark


class Auto(Handover):
    """method=auto, whose second method is Newton's."""

    def make_second(self) -> Newton:
        from sr1solver.methods.second_order.newton import Newton

        return Newton(self.objective)

    @property
    def remark(self) -> str:
        return super().remark or f"; finished by {self.name}"


class Finished(Default):
    """One of the paper's methods, up to the paper's own test. The default then does whatever the
    certificate still asks for, since the paper's steps may never get there.
    """

    honours_bounds = False

    def __init__(self, paper: Method) -> None:
        super().__init__(paper.objective)
        self.paper, self.name, self.takes_detours = paper, paper.name, False
        self.finishing_steps = 0

    def has_finished(self, point: Point) -> bool:
        if self.takes_detours or self.objective.gradient_norm(point) > SMALL_GRADIENT:
            return False
        self.takes_detours, self.turn_start = True, self.objective.evaluations
        return True

    def step(self, point: Point) -> Point:
        if not self.takes_detours:
            return self.paper.step(point)
        self.finishing_steps += 1
        new, self.name = super().step(point), self.paper.name
        return new

    def recover(self) -> bool:
        recovered = super().recover() if self.takes_detours else self.paper.recover()
        self.name = self.paper.name
        return recovered

    @property
    def inverse_hessian(self) -> Product | None:
        return self.paper.inverse_hessian

    @property
    def remark(self) -> str:
        count = self.finishing_steps
        return f"; after the paper's test held, method=sr1 took {count} more step(s)" * bool(count)

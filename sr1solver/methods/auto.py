"""method=auto: SR1, and Newton where SR1 fails or crawls. Counts decide, so that runs repeat."""

from __future__ import annotations

from sr1solver.methods.core.method import Method
from sr1solver.methods.core.objective import Objective, Point
from sr1solver.methods.quasi_newton.hybrid import HybridSr1
from sr1solver.methods.second_order.newton import COLUMNS, Newton, is_sparse
from sr1solver.problem import Product
from sr1solver.result import Event

FIRST_LOOK = 300  # evaluations; loading second derivatives costs about a third of that
NEWTON_STEPS = 20  # what Newton typically needs from where SR1 has got to
CALL_COST = 3000  # the fixed cost of an SR1 iteration, in variables


class Auto(Method):
    honours_bounds = True

    def __init__(self, objective: Objective) -> None:
        super().__init__(objective)
        self.sr1 = HybridSr1(objective)
        self.newton = Newton(objective, needs_extra=False)
        self.current: Method = self.sr1
        self.budget: float | None = None  # the evaluations that SR1 may use
        self.newton_tried = False
        self.use(self.sr1)

    def use(self, method: Method) -> None:
        if method is not self.current:
            self.tally.note(Event.HANDOVER)
        self.current, self.name = method, method.name
        self.newton_tried = self.newton_tried or method is self.newton

    def step(self, point: Point) -> Point:
        evaluations = self.objective.evaluations
        if not self.newton_tried and evaluations >= FIRST_LOOK:
            self.budget = self.budget or self.newton_cost(point)
            if evaluations >= self.budget:
                self.use(self.newton)
        return self.current.step(point)

    def newton_cost(self, point: Point) -> float:
        """About how many SR1 evaluations take as long as solving by Newton."""
        size, hessian = point.x.size, self.newton.curvature.exact(point)
        if hessian is None:
            return NEWTON_STEPS * min(size, COLUMNS)
        iteration = size + CALL_COST
        if is_sparse(hessian, size):
            return (NEWTON_STEPS * 20 * size + 1.5e6) / iteration  # with importing SciPy
        return NEWTON_STEPS * (size**3 / 5000 + size * size / 5) / iteration

    @property
    def inverse_hessian(self) -> Product | None:
        return self.current.inverse_hessian

    def escape(self, point: Point) -> Point | None:
        return self.current.escape(point)

    def recover(self) -> bool:
        """Newton takes over from a stuck SR1, and SR1 has the last word after a stuck Newton."""
        if not self.newton_tried:
            self.use(self.newton)
            return True
        if self.current is self.newton:
            self.use(self.sr1)
            self.sr1.recover()
            return True
        return self.sr1.recover()

    @property
    def remark(self) -> str:
        other = self.sr1 if self.current is self.newton else self.newton
        after = f" after {other.name}" if self.newton_tried else ""
        return f"; finished by {self.name}{after}{self.newton.remark if after else ''}"

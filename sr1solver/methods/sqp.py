"""Sequential quadratic programming from a warm start, with full steps for as long as they converge.

There is no line search: where that would be needed, the interior method does better.
"""

from __future__ import annotations

import math

import numpy as np

from sr1solver.hessians.local_model import LocalModel
from sr1solver.kkt.active_set import QuadraticProgram
from sr1solver.linear.vectors import infinity_norm
from sr1solver.methods.method import Method
from sr1solver.methods.termination import endings
from sr1solver.model.objective import Objective
from sr1solver.model.point import Point
from sr1solver.model.rows import Rows
from sr1solver.optimality.kkt_point import KktPoint
from sr1solver.problem import Vector

MOST_STEPS = 15
ROUNDS = 20  # of changes to the active set, for one step
LONGEST = 10  # of the variables' sizes
CONTRACTION = 0.5  # of a step, from one to the next; less means that B has misled it
MOST_SETBACKS = 3  # steps that did not contract
ARRIVED = 1e-7  # of the variables' sizes: the next step, as the last two foretell it


class Sqp(Method):
    honours_bounds = honours_rows = True

    def __init__(self, objective: Objective, rows: Rows, earlier: KktPoint | None) -> None:
        super().__init__(objective)
        self.rows, self._earlier, self.name = rows, earlier, objective.options.method
        self.sides: Vector = np.zeros(0)
        self._extent, self._steps, self._setbacks = math.inf, 0, 0

    def assess(self, start: Point) -> Point:
        earlier, hessian, free = self._earlier, self.kkt.hessian, self.objective.box.open
        if earlier and self.objective.start.duals is None:
            start = start.with_multipliers(earlier.point.y)
        self.name, self.sides = hessian.name, KktPoint.at(self.objective, start).sides
        if earlier and np.array_equal(start.x[free], earlier.point.x[free]):
            data = earlier.objective.problem.limits
            was_free = np.append(data.lower < data.upper, data.row_lower < data.row_upper)
            self.sides = np.where(self.sides != 0, self.sides, earlier.sides * was_free)
        if not (earlier and hessian.is_carried):
            hessian.begin(start)
        elif hessian.cheap:
            hessian.measure(start)
        return start

    def step(self, point: Point) -> Point:
        kkt, hessian = self.kkt, self.kkt.hessian
        program = QuadraticProgram(kkt, self.rows, point, measured=False)
        step = program.solve(self.sides if self._steps else program.proper(self.sides), ROUNDS)
        extent = infinity_norm(step.dx / kkt.units.reach(point.x)) if step else math.inf
        ratio, self._steps = extent / self._extent if extent else 0.0, self._steps + 1
        self._setbacks += not ratio <= CONTRACTION
        lost = extent > LONGEST or self._setbacks > MOST_SETBACKS or self._steps > MOST_STEPS
        if step is None or lost or (new := program.moved(step)) is None:
            raise endings.stuck_with_rows(self.objective)
        if ratio > CONTRACTION:
            hessian.measure(new)
        else:
            hessian.learn(point, new)
        foretold = extent * min(ratio if self._steps > 1 else extent, 1.0)
        self.sides, self._extent = step.sides, extent
        self.error = 0.0 if foretold <= ARRIVED else math.inf
        return new

    def resume(self, point: Point, model: LocalModel | None) -> None:
        """Newton's steps would only lead back to the saddle point."""
        raise endings.stuck_with_rows(self.objective)

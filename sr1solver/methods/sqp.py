"""Sequential quadratic programming from a warm start, with full steps for as long as they converge.

Each factorization also serves for simplified Newton steps, and the first is that of the last
solve. There is no line search: where one would be needed, the interior method does better.
"""

from __future__ import annotations

import math

import numpy as np

from sr1solver.hessians.local_model import LocalModel
from sr1solver.kkt.active_set import NewtonStep, QuadraticProgram
from sr1solver.kkt.system import KktSystem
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
CONTRACTION = 0.5  # of a step, from one to the next; more means that B has misled it
MOST_SETBACKS = 3  # steps that did not contract
SIMPLIFIED_CONTRACTION = 0.1  # beyond this, new factors gain digits more cheaply
STATIONARY = 1e-9  # of f's gradient: a start that the verdict may see at once
ARRIVED = 1e-11  # of the variables' sizes: the next step, as the last two foretell it


class Sqp(Method):
    honours_bounds = honours_rows = True
    sides: Vector

    def __init__(self, objective: Objective, rows: Rows, earlier: KktPoint | None) -> None:
        super().__init__(objective)
        self.rows, self._earlier, self.name = rows, earlier, objective.options.method
        self._extent, self._steps, self._setbacks = math.inf, 0, 0
        self._learnt_at: Point | None = None

    def assess(self, start: Point) -> Point:
        earlier, objective = self._earlier, self.objective
        self.name, self.kkt.is_new = self.kkt.hessian.name, earlier is None
        if earlier and objective.start.duals is None:
            start = start.with_multipliers(earlier.point.y)
        self.sides, free = KktPoint.at(objective, start).sides, objective.box.open
        if earlier and not np.count_nonzero((start.x != earlier.point.x) & free):
            data = earlier.objective.problem.limits
            was_free = np.concatenate([data.lower < data.upper, data.row_lower < data.row_upper])
            self.sides = np.where(self.sides != 0, self.sides, earlier.sides * was_free)
        self.sides = np.where(np.isinf(self._limits()), 0.0, self.sides)
        if earlier is None:  # duals that are given may be those of this very answer
            level = objective.gradient_norm(start) <= STATIONARY * infinity_norm(start.gradient)
            self.error = 0.0 if level and objective.is_feasible(start) else math.inf
        return start

    def step(self, point: Point) -> Point:
        self._steps += 1
        new = self._by_earlier_factors(point) if self._steps == 1 else None
        return new or self._by_new_factors(point)

    def _by_earlier_factors(self, point: Point) -> Point | None:
        """The first of these steps is the one that the sensitivities predict."""
        kkt = self._earlier and self._earlier.kkt
        if (
            not (kkt and isinstance(kkt.latest, NewtonStep))
            or (kkt.latest.sides != self.sides).any()
        ):
            return None
        new, steps = self._simplified_steps(kkt, point, LONGEST / SIMPLIFIED_CONTRACTION)
        return new if steps > 1 or not self.error else None

    def _by_new_factors(self, point: Point) -> Point:
        kkt = self.kkt
        self._renew_hessian(point)
        program = QuadraticProgram(kkt, self.rows, point, measured=False)
        step = program.solve(np.where(self.sides != 0, self.sides, program.touching(0.0)), ROUNDS)
        extent = infinity_norm(step.dx / kkt.units.reach(point.x)) if step else math.inf
        if not extent <= CONTRACTION * self._extent:
            self._setbacks, self._learnt_at = self._setbacks + 1, None
        lost = extent > LONGEST or self._setbacks > MOST_SETBACKS or self._steps > MOST_STEPS
        if step is None or lost or (new := program.moved(step)) is None:
            raise endings.stuck_with_rows(self.objective)
        self.sides, self._extent = step.sides, extent
        return self._simplified_steps(kkt, new, extent)[0]

    def _renew_hessian(self, point: Point) -> None:
        """The last solve's is measured again only where that is cheap, or where it has failed."""
        hessian, known = self.kkt.hessian, self._learnt_at
        if known is not None:
            hessian.learn(known, point)
        elif not (self._setbacks or (self._earlier and hessian.is_carried)):
            hessian.begin(point)
        elif self._setbacks or hessian.cheap:
            hessian.measure(point)
        self._learnt_at = point

    def _simplified_steps(self, kkt: KktSystem, point: Point, before: float) -> tuple[Point, int]:
        """By the factors at hand, while each is far shorter than the one `before`; and how many."""
        objective, n, count = self.objective, point.x.size, 0
        held, limits, reach = self.sides != 0, self._limits(), objective.units.reach(point.x)
        self.error = math.inf
        while self.error:
            offsets = (limits - np.concatenate([point.x, point.c])) * held
            dx, dy = kkt.solve(-point.lagrangian_gradient(), offsets[n:])
            x = np.where(held[:n], limits[:n], point.x + dx)
            extent = infinity_norm((x - point.x) / reach)
            if extent > ARRIVED and not extent <= SIMPLIFIED_CONTRACTION * before:
                break
            if np.count_nonzero(objective.box.project(x) != x) or not (
                new := objective.evaluate(x)
            ):
                break
            point, count = new.with_multipliers((point.y + dy) * held[n:]), count + 1
            if extent <= ARRIVED or (before <= LONGEST and extent * extent <= ARRIVED * before):
                self.error = 0.0
            before = extent
        return point, count

    def _limits(self) -> Vector:
        """Those that are active, over the variables and then the rows, and 0 for the others."""
        box, rows = self.objective.box, self.rows
        lower, upper = (
            np.concatenate([box.lower, rows.lower]),
            np.concatenate([box.upper, rows.upper]),
        )
        return np.where(self.sides > 0, lower, np.where(self.sides < 0, upper, 0.0))

    def resume(self, point: Point, model: LocalModel | None) -> None:
        """Newton's steps would only lead back to the saddle point."""
        raise endings.stuck_with_rows(self.objective)

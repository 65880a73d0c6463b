"""Newton's method for a square system."""

from __future__ import annotations

import math

import numpy as np

from sr1solver.hessians.local_model import LocalModel
from sr1solver.linear.lu import SquareSystem
from sr1solver.linear.vectors import infinity_norm, norm
from sr1solver.methods.method import Method
from sr1solver.methods.termination import endings
from sr1solver.model.objective import Objective
from sr1solver.model.point import Point
from sr1solver.model.rows import Rows
from sr1solver.problem import Vector

MOST_STEPS = 100  # a double root needs about 25, and a start that must be damped many more
SHORTEST = 1e-8  # damping factor; Deuflhard's lambda_min for extremely nonlinear problems
TO_BOUND = 0.99  # of the way, for a variable that the step would take beyond its bound
BEYOND = 1e-6  # of its step, by which a variable may miss the bound that it lands on
ARRIVED = 1e-10  # of each variable's size: a correction that leaves nothing to do


class Equations(Method):
    """Steps are damped by Deuflhard's natural monotonicity test: the next correction, by the same
    factors, must be shorter than this one. That does not depend on the rows' units.
    """

    name = "equations"
    honours_bounds = honours_rows = True

    def __init__(self, objective: Objective, rows: Rows) -> None:
        super().__init__(objective)
        self.rows = rows
        self.system = SquareSystem(int(np.count_nonzero(rows.equal)))
        self._steps, self._damping = 0, 1.0

    @property
    def remark(self) -> str:
        return "; this is a square system, for which Newton's method ran"

    def assess(self, start: Point) -> Point:
        self.error = 0.0 if self.rows.hold(start) else math.inf
        return start

    def step(self, point: Point) -> Point:
        arrived = not self.error and self._steps  # and yet the verdict did not pass it
        if arrived or self._steps == MOST_STEPS or (new := self._newton_step(point)) is None:
            raise endings.stuck_with_rows(self.objective)
        return new

    def resume(self, point: Point, model: LocalModel | None) -> None:
        """A root with a lower point nearby is not isolated, so there is something to minimize."""
        raise endings.stuck_with_rows(self.objective)

    def _newton_step(self, point: Point) -> Point | None:
        sizes = np.maximum(np.abs(point.x), self.objective.units.metric)
        if not self._factor(point, sizes):
            return None
        self._steps += 1
        correction, damping = self._correction(point), min(1.0, 10 * self._damping)
        length = norm(correction)
        while damping >= SHORTEST and length < math.inf:
            dx = np.zeros(sizes.size)
            dx[self.objective.box.open] = damping * correction
            trial = self.objective.evaluate(self._within_bounds(point.x, dx * sizes))
            if trial is None:
                damping /= 4
                continue
            left = self._correction(trial)
            arrived = infinity_norm(left) <= ARRIVED and self.objective.is_feasible(trial)
            stalled = norm(left) > length / 2 and self.objective.is_feasible(trial)
            if arrived or stalled or norm(left) < (1 - damping / 4) * length:
                done = stalled or (arrived and (self.rows.hold(trial) or length <= ARRIVED))
                self._damping, self.error = damping, 0.0 if done else math.inf
                return trial
            # The length at which this trial's linearization error would halve the gain.
            best = length * damping**2 / 2 / norm(left - (1 - damping) * correction)
            damping = min(max(best, damping / 10), damping / 2)
        return None

    def _factor(self, point: Point, sizes: Vector) -> bool:
        equal, free = self.rows.equal, self.objective.box.open
        rows, columns, values, _ = point.jacobian
        kept = equal[rows] & free[columns]
        values = (values * sizes[columns])[kept]
        places = (np.cumsum(equal) - 1)[rows[kept]], (np.cumsum(free) - 1)[columns[kept]]
        self.objective.budget.check_time()
        return self.system.factor(*places, values)

    def _correction(self, point: Point) -> Vector:
        """In the sizes of the free variables."""
        return self.system.solve((self.rows.lower - point.c)[self.rows.equal])

    def _within_bounds(self, x: Vector, dx: Vector) -> Vector:
        """A variable lands on its bound only if the step leads just there."""
        box, target = self.objective.box, x + dx
        landing = box.project(target)
        beyond = np.abs(target - landing) > BEYOND * np.abs(dx)
        return np.where(beyond, x + TO_BOUND * (landing - x), landing)

"""A point with its multipliers and its active set: what a verdict leaves to those who follow."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from sr1solver.errors import Unavailable
from sr1solver.kkt.slacks import NEAR, ON, Slacks
from sr1solver.model.budget import Budget
from sr1solver.model.objective import Objective
from sr1solver.model.point import Point
from sr1solver.options import Options
from sr1solver.problem import Multipliers, Problem, Vector

if TYPE_CHECKING:
    from sr1solver.kkt.system import KktSystem


class KktPoint(NamedTuple):
    objective: Objective
    point: Point
    sides: Vector
    """Over the variables and then the rows: 1 on a lower limit, -1 on an upper one, or 0."""
    kkt: KktSystem | None = None
    """The system that the verdict has factorized, if it needed one."""

    def multipliers(self, z: Vector | None = None) -> Multipliers:
        """In the model's own sign. `z` is a method's own estimate for the open bounds."""
        objective, point, sides, _ = self
        sign, slopes = objective.sign, point.lagrangian_gradient()
        if z is None:
            z = np.where(sides[: slopes.size] * slopes > 0, slopes, 0.0)
        duals = 0.0 - sign * point.y if objective.rows else None
        return Multipliers(duals, 0.0 + sign * np.where(objective.box.open, z, slopes))

    @classmethod
    def at(cls, objective: Objective, point: Point) -> KktPoint:
        """Where no verdict has found the active set: the near limits that a multiplier presses."""
        sizes = objective.units.sizes(point.x) if objective.rows else np.abs(point.x)
        slacks = Slacks(objective, point, sizes)
        near = slacks.touching(NEAR if objective.rows else ON)
        pressed = slacks.equal | (near * slacks.multipliers(point.y) > 0)
        return cls(objective, point, np.where(pressed, near, 0.0))

    @classmethod
    def of(
        cls, problem: Problem, x: Vector, duals: Vector | None, budget: Budget | None = None
    ) -> KktPoint:
        """From an answer as `Result` has it; with pairs, on its branch. Raises Unavailable."""
        objective = Objective(problem, budget or Budget(Options(scaling="none")))
        objective.evaluate(objective.box.project(problem.x0))  # which tells the variables' sizes
        if (point := objective.evaluate(x)) is None:
            raise Unavailable("the model or its gradient is undefined at the answer")
        if objective.rows and duals is not None:
            point = point.with_multipliers(-objective.sign * duals)
        if problem.pairs is not None:
            from sr1solver.optimality.branches import smooth_near

            return cls.of(*smooth_near(problem, objective, point), budget)
        return cls.at(objective, point)

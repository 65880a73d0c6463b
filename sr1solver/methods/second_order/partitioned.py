"""Partitioned SR1: Algorithm 3 on a Hessian that is the sum of small SR1 estimates."""

from __future__ import annotations

from sr1solver.linear.bordered import Bordered
from sr1solver.linear.shifted import ShiftedSystem
from sr1solver.methods.second_order.newton import Newton
from sr1solver.model.objective import Objective
from sr1solver.model.point import Point
from sr1solver.problem import Elements


class PartitionedSr1(Newton):
    name = "sr1-partitioned"

    def __init__(self, objective: Objective, elements: Elements) -> None:
        super().__init__(objective)
        self.elements = elements
        self.trusted: Point | None = None  # where a whole step of a definite B has led

    def step(self, point: Point) -> Point:
        """One bad estimate would force a shift on all, so B is measured anew before any shift."""
        if point is self.trusted:
            hessians = self.curvature.element_hessians(self.elements)
            hessians.update(point.x, self.objective.units.reach(point.x))
            if new := self.newton_step(point, self.factorable(hessians.assemble())):
                return new
        return super().step(point)

    def newton_step(self, point: Point, system: ShiftedSystem) -> Point | None:
        new = super().newton_step(point, system)
        self.trusted = new if self.length == 1 else None
        return new

    def hessian(self, point: Point) -> Bordered:
        hessians = self.curvature.element_hessians(self.elements)
        hessians.measure(point.x, self.objective.units.reach(point.x))
        return hessians.assemble()

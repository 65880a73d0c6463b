"""Partitioned SR1: Algorithm 3 on a Hessian that is the sum of small SR1 estimates."""

from __future__ import annotations

from sr1solver.linear.bordered import Bordered
from sr1solver.linear.shifted import is_sparse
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
        new = self.updated_step(point) if point is self.trusted else None
        return new or self.measured_step(point)

    def updated_step(self, point: Point) -> Point | None:
        hessians = self.curvature.element_hessians(self.elements)
        hessians.update(point.x, self.objective.units.reach(point.x))
        return self.trusting_step(point, hessians.assemble())

    def measured_step(self, point: Point) -> Point:
        hessian = self.hessian(point)
        if new := self.trusting_step(point, hessian):
            return new
        if is_sparse(hessian):
            # Negative curvature is then local, and need not slow down the rest of the model.
            convex = self.curvature.element_hessians(self.elements).assemble(convex=True)
            if new := self.newton_step(point, self.factorable(convex)):
                self.budget.indefinite += 1
                return new
        return self.cubic_step(point, self.factorable(hessian))

    def trusting_step(self, point: Point, hessian: Bordered) -> Point | None:
        new = self.newton_step(point, self.factorable(hessian))
        self.trusted = new if self.length == 1 else None
        return new

    def hessian(self, point: Point) -> Bordered:
        hessians = self.curvature.element_hessians(self.elements)
        hessians.measure(point.x, self.objective.units.reach(point.x))
        return hessians.assemble()

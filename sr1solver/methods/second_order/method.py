"""What the methods with a Hessian share."""

from __future__ import annotations

import math

from sr1solver.hessians.second_derivatives import SecondDerivatives
from sr1solver.linear.bordered import Bordered
from sr1solver.linear.lanczos import subspaces
from sr1solver.linear.shifted import ShiftedSystem, SparseSystem, factorable
from sr1solver.linear.vectors import scatter
from sr1solver.methods.method import Method
from sr1solver.model.objective import Objective
from sr1solver.model.point import Point
from sr1solver.problem import Matrix, Vector

NEGATIVE = 1e-6  # of the largest curvature
LANCZOS_STEPS = 20
BACKTRACK, SHORTEST = 4, 1e-4  # of a step along negative curvature
DECREASE = 0.25  # the share of its promise that the step must keep
CLEAR = 100  # times its noise, a fall in f that is worth such a step


class SecondOrder(Method):
    used_hessian = True

    def __init__(self, objective: Objective) -> None:
        super().__init__(objective)
        self.curvature = SecondDerivatives(objective)
        self.sparse: SparseSystem | None = None
        self.undefined = False  # whether f was undefined at the latest trial

    def factorable(self, hessian: Bordered | Matrix) -> ShiftedSystem:
        system = factorable(hessian, self.sparse)
        self.sparse = system if isinstance(system, SparseSystem) else self.sparse
        return system

    @property
    def remark(self) -> str:
        used = self.curvature.used_differences
        return "; second derivatives came from differences of gradients" if used else ""

    def escape(self, point: Point) -> Point | None:
        """Follow negative curvature, which a step made from the gradient alone can miss."""
        box = self.objective.box
        inside = (box.lower < point.x) & (point.x < box.upper)
        if not inside.any():
            return None
        product, scale = self.curvature.product(point), inside * self.objective.units.metric
        for space in subspaces(lambda v: scale * product(scale * v), inside * scatter(scale.size)):
            if space.values[0] < -NEGATIVE * abs(space.values[-1]):
                direction = scale * (space.vectors[:, 0] @ space.basis)
                return self._descend(point, direction, space.values[0])
            if len(space.basis) >= LANCZOS_STEPS:
                break
        return None

    def _descend(self, point: Point, direction: Vector, curvature: float) -> Point | None:
        length = math.copysign(1.0, -direction @ point.gradient)
        least = max(CLEAR * self.objective.noise(point), -curvature * SHORTEST**2 / 2)
        while (promised := -curvature * length * length / 2) > least:
            x = self.objective.box.project(point.x + length * direction)
            trial = self.objective.evaluate(x)
            if trial and trial.f < point.f - DECREASE * promised:
                return trial
            length /= BACKTRACK
        return None

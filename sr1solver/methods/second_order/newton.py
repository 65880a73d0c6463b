"""Algorithm 3: Newton's method, with a cubic step where the Hessian is not positive definite."""

from __future__ import annotations

import math

import numpy as np

from sr1solver.linear.shifted import (
    DenseSystem,
    IterativeSystem,
    ShiftedSystem,
    SparseSystem,
    sparse_available,
)
from sr1solver.linear.vectors import EPSILON, norm
from sr1solver.methods.core.line_search import DECREASE, NoStep, line_search
from sr1solver.methods.core.objective import Objective, Point
from sr1solver.methods.second_order.curvature import SecondOrder, dense
from sr1solver.problem import Mask, Matrix, SparseHessian, Vector
from sr1solver.result import Event

SMALL = 300  # up to here, a dense factorization costs less than importing a sparse one
COLUMNS = 1500  # up to here, a Hessian that must come from products is formed whole
RAISE = 4.0  # the paper's beta-hat
MAX_SHIFTS = 100


def is_sparse(hessian: SparseHessian | Matrix, size: int) -> bool:
    """Whether a sparse factorization pays. From 2% of the entries, fill makes a factor dense."""
    if not isinstance(hessian, SparseHessian) or size <= SMALL:
        return False
    return hessian.values.size < 0.02 * size * size


class Newton(SecondOrder):
    name = "newton"
    honours_bounds = True

    def __init__(self, objective: Objective, needs_extra: bool = True) -> None:
        super().__init__(objective)
        self.factorizes_sparse = needs_extra or sparse_available()
        self.sparse: SparseSystem | None = None
        self.shift = 0.0  # the latest lambda
        self.first_gradient = 0.0
        self.reach = math.inf  # the length of the latest step

    def step(self, point: Point) -> Point:
        free, pressing = self.split(point)
        system = self.system(point, free)
        newton = system.solve(0.0, -point.gradient)
        new = None
        if newton is not None and np.isfinite(newton).all():
            new = self.search(point, newton + pressing)
        if new is None:
            new = self.cubic_step(point, system, pressing)
        self.reach = norm(new.x - point.x)
        return new

    def split(self, point: Point) -> tuple[Mask, Vector]:
        """The free variables, and the step that puts the others on their bounds.

        A variable that the gradient presses toward a very near bound counts as held: left free,
        it would cut every step short (Bertsekas's projected Newton method).
        """
        box, (x, _, gradient) = self.objective.box, point
        margin = min(1e-3 * self.reach, 1e-6, self.objective.gradient_norm(point))
        held = box.blocks(x, -margin * np.sign(gradient))
        return ~held, held * (box.project(x - margin * np.sign(gradient)) - x)

    def search(self, point: Point, direction: Vector) -> Point | None:
        direction = self.objective.box.inward(point.x, direction, None)
        if not direction @ point.gradient < 0:
            return None
        try:
            return line_search(self.objective, point, direction)[0]
        except NoStep:
            return None

    def cubic_step(self, point: Point, system: ShiftedSystem, pressing: Vector) -> Point:
        """The step for B + lambda I, which solves (19) and (20) for M = 2 lambda / |step|.

        Raising lambda from below finds -lambda_min to within a factor, with no eigenvalue problem.
        """
        self.tally.indefinite += 1
        size = system.size or norm(point.gradient)
        shift = max(self.shift / RAISE, 1e-6 * EPSILON * size) if self.shift else 1e-4 * size
        for _ in range(MAX_SHIFTS):
            step = system.solve(shift, -point.gradient)
            if step is not None and (new := self.attempt(point, step + pressing, DECREASE)):
                self.shift = shift
                self.tally.note(Event.REPAIR)
                return new
            shift *= RAISE
            pressing = pressing if step is None else pressing / RAISE
        raise NoStep(self.undefined)

    def system(self, point: Point, free: Mask) -> ShiftedSystem:
        size, hessian = point.x.size, self.curvature.exact(point)
        if hessian is None and size <= COLUMNS:
            hessian = self.curvature.by_columns(point)
        if hessian is not None and not is_sparse(hessian, size):
            return DenseSystem(dense(hessian, size), free)
        if isinstance(hessian, SparseHessian) and self.factorizes_sparse:
            self.sparse = self.sparse or SparseSystem()
            return self.sparse.load(hessian, free)
        if hessian is not None and size <= COLUMNS:
            return DenseSystem(dense(hessian, size), free)
        gradient = norm(free * point.gradient)
        self.first_gradient = self.first_gradient or gradient or 1.0
        accuracy = min(0.01, math.sqrt(gradient / self.first_gradient))
        return IterativeSystem(self.curvature.product(point), free, point.gradient, accuracy)

    @property
    def remark(self) -> str:
        if self.factorizes_sparse or self.objective.size <= COLUMNS:
            return super().remark
        return super().remark + "; pip install '.[newton]' would add a sparse factorization"

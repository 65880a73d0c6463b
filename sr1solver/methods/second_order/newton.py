"""Algorithm 3: Newton's method, with a cubic step where the Hessian is not positive definite."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from sr1solver.hessians.costs import hessian_work, solving_work, sr1_work
from sr1solver.hessians.gradient_differences import by_columns
from sr1solver.linear.bordered import Bordered
from sr1solver.linear.box_step import BoxQuadratic
from sr1solver.linear.shifted import DenseSystem, IterativeSystem, ShiftedSystem
from sr1solver.linear.vectors import EPSILON, infinity_norm, norm
from sr1solver.methods.line_search import NoStep, line_search
from sr1solver.methods.second_order.method import SecondOrder
from sr1solver.model.objective import Objective
from sr1solver.model.point import Point
from sr1solver.problem import Matrix, Vector
from sr1solver.result import Event

COLUMNS = 1500  # up to here, a Hessian that must come from products is formed whole
RAISE = 4.0  # the paper's beta-hat
MAX_SHIFTS = 100
MAX_SEARCHES = 3  # along cubic steps, from one point
FIRST_SHIFT, LEAST_SHIFT = 1e-4, 1e-6 * EPSILON  # over B's largest diagonal entry
MOST_LOWERING = 100  # of the shift, after a search that went beyond the step
TURN = 1e3  # times the shift after a failed search, which turns the step toward the gradient
MOST_FORCING = 0.01  # the relative residual of conjugate gradients


class Newton(SecondOrder):
    name = "newton"
    honours_bounds = True

    def __init__(self, objective: Objective) -> None:
        super().__init__(objective)
        self.shift = 0.0  # the lambda that would have suited the latest cubic step
        self.length = 1.0  # of the latest search
        self.first_gradient = 0.0

    def step(self, point: Point) -> Point:
        system = self.system(point)
        return self.newton_step(point, system) or self.cubic_step(point, system)

    def newton_step(self, point: Point, system: ShiftedSystem) -> Point | None:
        """A search along the step without a shift; None if B is not definite or that fails."""
        step = self.box_step(point, system, np.zeros(point.x.size))
        return None if step is None else self.search(point, step)

    def cubic_step(self, point: Point, system: ShiftedSystem) -> Point:
        """A search along the step for B + lambda I, which solves (19) and (20) for some M.

        Raising lambda from below finds -lambda_min to within a factor, with no eigenvalue problem.
        I is the identity in the variables' own units.
        """
        self.budget.indefinite += 1
        metric = self.objective.units.metric
        size = infinity_norm(system.diagonal * metric**2) or norm(point.gradient * metric)
        shift = max(self.shift / RAISE, LEAST_SHIFT * size) if self.shift else FIRST_SHIFT * size
        searches = 0
        for _ in range(MAX_SHIFTS):
            self.objective.budget.check_time()
            step = self.box_step(point, system, shift / metric**2)
            if step is None:
                shift *= RAISE
            elif new := self.search(point, step):
                self.shift = shift / min(max(self.length, 1 / RAISE), MOST_LOWERING)
                self.budget.note(Event.REPAIR)
                return new
            elif (searches := searches + 1) < MAX_SEARCHES:
                shift = max(TURN * shift, math.sqrt(shift * size))
            else:
                break
        raise NoStep(self.undefined)

    def box_step(self, point: Point, system: ShiftedSystem, shifts: Vector) -> Vector | None:
        """The least of the quadratic model within the bounds; None if it is not convex."""
        box, (x, _, gradient, *_) = self.objective.box, point
        if not box.bounded:
            step = system.solve(shifts, np.ones(x.size, bool), -gradient)
            return step if step is not None and np.isfinite(step).all() else None
        lower, upper = box.step_limits(x)
        return BoxQuadratic(system, shifts, gradient, lower, upper).minimize(bool(shifts.any()))

    def search(self, point: Point, step: Vector) -> Point | None:
        try:
            new, self.length = line_search(self.objective, point, step)
        except NoStep as failure:
            self.undefined = failure.undefined
            return None
        return new

    def hessian(self, point: Point) -> Bordered | Matrix | None:
        return self.curvature.matrix(point)

    def system(self, point: Point) -> ShiftedSystem:
        if (hessian := self.hessian(point)) is not None:
            return self.factorable(hessian)
        if point.x.size <= COLUMNS:
            return DenseSystem(by_columns(self.curvature.product(point), point.x.size))
        metric = self.objective.units.metric
        free = self.objective.box.free(point.x, point.gradient)
        slopes = point.gradient if free is None else free * point.gradient
        gradient = norm(metric * slopes)
        self.first_gradient = self.first_gradient or gradient or 1.0
        accuracy = min(MOST_FORCING, math.sqrt(gradient / self.first_gradient))
        return IterativeSystem(self.curvature.product(point), metric, slopes, accuracy)

    def prices(self, point: Point) -> Iterator[float]:
        """Ever better estimates of what a step costs, in evaluations by the default method."""
        size, bounded = point.x.size, self.objective.box.bounded
        elements = self.objective.problem.elements()
        unit, work = sr1_work(size, elements), hessian_work(size, elements) if elements else 0.0
        yield (work + solving_work(size, bounded)) / unit
        if (hessian := self.hessian(point)) is None:
            yield min(size, COLUMNS)
        else:
            yield (work + solving_work(size, bounded, self.factorable(hessian))) / unit

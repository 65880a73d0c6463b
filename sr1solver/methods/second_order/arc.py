"""Algorithm 2: adaptive cubic regularization."""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from sr1solver.hessians.gradient_differences import by_columns
from sr1solver.linear.bordered import Bordered
from sr1solver.linear.lanczos import Subspace, subspaces
from sr1solver.linear.shifted import SparseSystem, is_sparse
from sr1solver.linear.vectors import norm
from sr1solver.methods.line_search import MAX_TRIALS, VISIBLE, NoStep
from sr1solver.methods.second_order.cubic import cubic_step, factored_cubic_step
from sr1solver.methods.second_order.method import SecondOrder
from sr1solver.model.objective import Objective
from sr1solver.model.point import Point
from sr1solver.problem import Vector

DENSE_SIZE = 200
MOST_OPERATIONS = 2e4  # of a factorization, for each variable; beyond, Lanczos is the quicker
RAISE = 4.0  # the paper's beta
LOWER = 0.2  # chi
DECREASE = 0.25  # nu; a Newton step on a quadratic achieves 0.5
AGREEMENT = 0.01  # the least share of the predicted fall; with less, ARC can zigzag for ever
FIRST_LENGTH = 1e-6  # the least, over |x|
LEAST_WEIGHT, MOST_WEIGHT = 1e-200, 1e300  # M, short of underflow and overflow
LEAST_FORCING, MOST_FORCING = 1e-3, 0.1  # the residual of (19) in a Krylov space, over |g|

Subproblem = Callable[[float], Vector]  # M -> the step that solves (18)


class Arc(SecondOrder):
    name = "arc"

    def __init__(self, objective: Objective) -> None:
        super().__init__(objective)
        self.weight = math.nan  # M
        self.first_gradient = math.nan
        self.length = 1.0  # of the latest step
        self.factorizes = True  # until the Hessian has proved unfit for that

    def step(self, point: Point) -> Point:
        if math.isnan(self.weight):
            # Without curvature, this M makes the first step of length `reach`, at any scale of f.
            self.first_gradient = norm(point.gradient)
            reach = max(1.0, FIRST_LENGTH * norm(point.x))
            self.weight = 2 * self.first_gradient / reach / reach
        if point.x.size <= DENSE_SIZE:
            solve = self.dense_solver(point)
        else:
            solve = self.sparse_solver(point) or self.krylov_solver(point)
        for _ in range(MAX_TRIALS):
            step = solve(self.weight)
            trial = self.attempt(point, step)
            slope, cube = float(point.gradient @ step), norm(step) ** 3
            predicted = self.weight * cube / 12 - slope / 2  # the fall of (18)
            noise = self.objective.noise(point)
            if trial and trial.f <= point.f - AGREEMENT * predicted + noise:
                if trial.f <= point.f + DECREASE * slope + noise:
                    self.weight = max(LOWER * self.weight, LEAST_WEIGHT * self.first_gradient)
                return trial
            # M can be so small that raising it by a constant would only repeat the step.
            self.weight = max(RAISE * self.weight, float(abs(slope) / cube / RAISE))
            if not self.weight < MOST_WEIGHT:
                break
        raise NoStep(self.undefined)

    def attempt(self, point: Point, step: Vector) -> Point | None:
        """The point after the whole `step`, if f falls.

        Where rounding hides the change in f, the slopes at both ends stand in for it.
        """
        x = self.objective.box.project(point.x + step)
        if (x == point.x).all():
            raise NoStep(self.undefined)
        trial = self.objective.evaluate(x)
        self.undefined = trial is None
        if trial is None:
            return None
        promised = min(float(point.gradient @ (x - point.x)), 0.0)
        change = trial.f - point.f
        by_slopes = float((point.gradient + trial.gradient) @ (x - point.x)) / 2
        if change > 0 > by_slopes and change > -VISIBLE * promised:
            self.objective.measure_noise(point)
        if change == 0 or max(abs(change), -promised / VISIBLE) <= self.objective.noise(point):
            change = by_slopes
        return trial if change < 0 else None

    def dense_solver(self, point: Point) -> Subproblem:
        hessian = self.curvature.matrix(point)
        if hessian is None:
            hessian = by_columns(self.curvature.product(point), point.x.size)
        elif isinstance(hessian, Bordered):
            hessian = hessian.dense()
        values, vectors = np.linalg.eigh(hessian)
        if values[0] < 0:
            self.budget.indefinite += 1
        gradient = point.gradient @ vectors
        return lambda weight: vectors @ cubic_step(values, gradient, weight)

    def sparse_solver(self, point: Point) -> Subproblem | None:
        hessian = self.curvature.matrix(point) if self.factorizes else None
        self.factorizes = False
        if not isinstance(hessian, Bordered) or not is_sparse(hessian):
            return None
        system = SparseSystem(hessian, self.sparse)
        if not self.sparse and system.factorization.operations() > MOST_OPERATIONS * hessian.size:
            return None
        self.sparse, self.factorizes = system, True

        def solve(weight: float) -> Vector:
            step = factored_cubic_step(system, point.gradient, weight, self.length)
            if step is None:
                raise NoStep
            self.length = norm(step)
            return step

        return solve

    def krylov_solver(self, point: Point) -> Subproblem:
        """Solve (18) in a Krylov space, grown until the residual of (19) is small."""
        size = norm(point.gradient)
        forcing = min(max(math.sqrt(size / self.first_gradient), LEAST_FORCING), MOST_FORCING)
        larger = subspaces(self.curvature.product(point), point.gradient)
        space: Subspace | None = next(larger, None)

        def solve(weight: float) -> Vector:
            nonlocal space
            if space is None:
                raise NoStep
            while True:
                step = space.vectors @ cubic_step(space.values, size * space.vectors[0], weight)
                accurate = space.leak * abs(step[-1]) <= forcing * size
                if accurate or not (grown := next(larger, None)):
                    return step @ space.basis
                space = grown

        return solve

"""Second derivatives for ARC and Newton: exact where the problem has them, else differences."""

from __future__ import annotations

import math

import numpy as np

from sr1solver.linear.lanczos import subspaces
from sr1solver.linear.vectors import EPSILON, infinity_norm, scatter
from sr1solver.methods.core.line_search import NoStep
from sr1solver.methods.core.method import Method
from sr1solver.methods.core.objective import Objective, Point
from sr1solver.problem import Matrix, Product, SparseHessian, Vector


class Curvature:
    """The Hessian of an objective. Where an exact one is undefined, differences stand in."""

    def __init__(self, objective: Objective) -> None:
        self.objective = objective
        self.used_differences = False
        # The best relative step is the square root of the gradient's own relative error.
        self._step = EPSILON ** (1 / 2 if objective.problem.exact_gradient else 1 / 4)

    def exact(self, point: Point) -> SparseHessian | Matrix | None:
        self.objective.check_time()
        hessian = self.objective.problem.hessian(point.x)
        if hessian is None:
            return None
        self.objective.hessians += 1
        values = hessian.values if isinstance(hessian, SparseHessian) else hessian
        return hessian if np.isfinite(values).all() else None

    def by_columns(self, point: Point) -> Matrix:
        """The dense Hessian from n products."""
        product = self.product(point)
        columns = np.array([product(unit) for unit in np.eye(point.x.size)])
        return (columns + columns.T) / 2

    def product(self, point: Point) -> Product:
        exact = self.objective.problem.hessian_product(point.x)

        def product(vector: Vector) -> Vector:
            self.objective.check_time()
            if exact is not None:
                self.objective.hessians += 1
                if np.isfinite(image := exact(vector)).all():
                    return image
            return self._difference(point, vector)

        return product

    def _difference(self, point: Point, vector: Vector) -> Vector:
        """Steps along `vector`, and back in the variables that a bound stops, within the box."""
        self.used_differences = True
        objective, (x, _, gradient) = self.objective, point
        largest = infinity_norm(vector / np.maximum(np.abs(x), 1e-2))
        image = np.zeros(x.size)
        if largest == 0:
            return image
        length = self._step / largest
        blocked = objective.box.blocks(x, length * vector)
        for signed, part in ((length, vector * ~blocked), (-length, vector * blocked)):
            for step in (signed, -signed) if part.any() else ():
                if near := objective.evaluate(objective.box.project(x + step * part)):
                    image += (near.gradient - gradient) / step
                    break
        return image


class SecondOrder(Method):
    """What ARC and Newton share."""

    def __init__(self, objective: Objective) -> None:
        super().__init__(objective)
        self.curvature = Curvature(objective)
        self.undefined = False  # whether f was undefined at the latest trial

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
        product = self.curvature.product(point)
        for space in subspaces(lambda v: inside * product(v), inside * scatter(point.x.size)):
            if space.values[0] < -1e-6 * abs(space.values[-1]):
                return self._descend(point, space.vectors[:, 0] @ space.basis, space.values[0])
            if len(space.basis) >= 20:
                break
        return None

    def _descend(self, point: Point, direction: Vector, curvature: float) -> Point | None:
        length = math.copysign(1.0, -direction @ point.gradient)
        while (promised := -curvature * length * length / 2) > 100 * self.objective.noise(point):
            x = self.objective.box.project(point.x + length * direction)
            trial = self.objective.evaluate(x)
            if trial and trial.f < point.f - promised / 4:
                return trial
            length /= 4
            if abs(length) < 1e-4:
                break
        return None

    def attempt(self, point: Point, step: Vector, decrease: float) -> Point | None:
        """The point after the whole `step`, if f falls by `decrease` times what g predicts.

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
        if change > 0 > by_slopes and change > -10 * promised:
            self.objective.measure_noise(point)
        if change == 0 or max(abs(change), -promised / 10) <= self.objective.noise(point):
            change = by_slopes
        return trial if change < decrease * promised else None


def dense(hessian: SparseHessian | Matrix, size: int) -> Matrix:
    if not isinstance(hessian, SparseHessian):
        return hessian
    matrix = np.zeros((size, size))
    matrix[hessian.rows, hessian.columns] = matrix[hessian.columns, hessian.rows] = hessian.values
    return matrix

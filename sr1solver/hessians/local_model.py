"""A quadratic model of f, measured afresh at one point by differences of gradients."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from sr1solver.hessians.gradient_differences import GradientDifferences
from sr1solver.linear.equilibration import equilibrate
from sr1solver.linear.lanczos import subspaces
from sr1solver.linear.vectors import infinity_norm, median, norm, scatter
from sr1solver.model.objective import Objective
from sr1solver.model.point import Point
from sr1solver.problem import Mask, Matrix, Vector

SOFT = 1e-5  # of the largest curvature; differences along the axes blur what is under it
ALWAYS_WHOLE = 10  # variables
NEVER_WHOLE = 300
WARM, UNMOVED = 0.1, 1e-6  # of their reach: a move of all variables, and of one
LEAST_STEPS, MOST_STEPS = 6, 60  # of Lanczos


class LocalModel(NamedTuple):
    """The Hessian's eigenpairs, in units that give each variable a like curvature."""

    variables: Mask  # those that it covers
    scale: Vector  # those units
    curvatures: Vector  # rising
    axes: Matrix  # orthonormal rows, over `variables`; all of them if `whole`
    response: Vector  # the most that each entry of the gradient changed in a difference
    steps: Vector  # the most that each variable did
    doubtful: bool = False  # whether neither it nor the run would have shown a negative curvature

    @property
    def whole(self) -> bool:
        return len(self.axes) == self.scale.size

    @property
    def soft(self) -> Mask:
        return np.abs(self.curvatures) <= SOFT * infinity_norm(self.curvatures)

    @property
    def convexified(self) -> Vector:
        """The curvatures made positive, as a step downhill needs them."""
        return np.maximum(np.abs(self.curvatures), 1e-15 * (infinity_norm(self.curvatures) or 1))

    def spread(self, scaled: Vector) -> Vector:
        """A step in the model's variables and units as a step of x."""
        step = np.zeros(self.variables.size)
        step[self.variables] = self.scale * scaled
        return step

    def slopes(self, gradient: Vector) -> Vector:
        return self.axes @ (self.scale * gradient[self.variables])


def measure(objective: Objective, point: Point, variables: Mask) -> LocalModel:
    """The whole Hessian if that is cheap beside the run so far, and else a Krylov space's."""
    measurement = _Measurement(objective, point, variables)
    explored = _has_explored(objective, point, variables)
    spare = max(objective.evaluations // 8, 0 if explored else MOST_STEPS)
    if variables.sum() <= min(max(ALWAYS_WHOLE, spare), NEVER_WHOLE):
        return measurement.whole()
    model = measurement.krylov(min(max(spare, LEAST_STEPS), MOST_STEPS))
    return model._replace(doubtful=not (explored or model.whole))


def _has_explored(objective: Objective, point: Point, variables: Mask) -> bool:
    """Whether the run would have fallen off a saddle by itself.

    A warm start follows a minimum that turns into one, and a symmetric start leads to one.
    """
    moves = (np.abs(point.x - objective.origin.x) / objective.units.reach(point.x))[variables]
    far = moves.max() > WARM and moves.min() > UNMOVED
    return bool(far and objective.gain(point) and objective.start.cold is None)


class _Measurement(GradientDifferences):
    shares = (1.0, -1.0, 1e-3, -1e-3, 1e-6)

    def __init__(self, objective: Objective, point: Point, variables: Mask) -> None:
        super().__init__(objective, point)
        self.variables = variables
        self.sizes = objective.units.sizes(point.x)[variables]
        self.response = np.zeros(point.x.size)
        self.changes = self.response, self.steps

    def whole(self) -> LocalModel:
        columns = np.array([self.product(axis) for axis in np.diag(self.sizes)]) * self.sizes
        hessian = (columns + columns.T) / 2
        weights = np.maximum(
            np.abs(hessian), np.diag(np.abs(self.base[self.variables] * self.sizes))
        )
        units = np.full(self.sizes.size, 1 / math.sqrt(weights.max() or 1.0))
        units = equilibrate(weights, units)
        curvatures, vectors = np.linalg.eigh(units[:, None] * hessian * units)
        model = LocalModel(self.variables, units * self.sizes, curvatures, vectors.T, *self.changes)
        return self.sharpen(model) if model.soft.any() and hessian.any() else model

    def sharpen(self, model: LocalModel) -> LocalModel:
        """Measure again along the soft axes, where the stiff ones do not drown the difference."""
        soft, scale, axes = model.soft, model.scale, model.axes
        rows = np.array([scale * self.product(scale * axis) for axis in axes[soft]]) @ axes.T
        hessian = np.diag(model.curvatures)
        hessian[soft], hessian[:, soft] = rows, rows.T
        curvatures, rotation = np.linalg.eigh((hessian + hessian.T) / 2)
        return model._replace(curvatures=curvatures, axes=rotation.T @ axes)

    def krylov(self, steps: int) -> LocalModel:
        scale = self.objective.units.metric[self.variables]
        start = self.seed(scale)
        first = self.product(scale * start)
        if (balanced := self.balanced(scale, first / infinity_norm(start))) is not scale:
            scale, start = balanced, self.seed(balanced)
            first = self.product(scale * start)
        known = [first]

        def product(vector: Vector) -> Vector:
            return scale * (known.pop() if known else self.product(scale * vector))

        curvatures, axes = np.zeros(1), start[None]
        for space in subspaces(product, start, steps, accuracy=1e-5):
            curvatures, axes = space.values, space.vectors.T @ space.basis
            if space.leak * abs(space.vectors[-1, 0]) < 0.1 * abs(curvatures[0]):
                break  # the least curvature has settled
        return LocalModel(self.variables, scale, curvatures, axes, *self.changes)

    def seed(self, scale: Vector) -> Vector:
        """The gradient, with what it would never lead to: a way off a line of symmetry."""
        pattern = scatter(scale.size)
        parts = (
            scale * self.base[self.variables],
            pattern,
            pattern * (self.base[self.variables] == 0),
        )
        seed = np.sum([part / (norm(part) or 1.0) for part in parts], axis=0)
        return seed / norm(seed) if seed.any() else pattern / norm(pattern)

    def balanced(self, metric: Vector, image: Vector) -> Vector:
        """The metric, corrected for any variable whose curvature is far from the others'."""
        rows = metric * np.maximum(
            np.abs(image), np.abs(self.base[self.variables]) * metric / self.sizes
        )
        ratios = np.where(rows > 0, rows / median(rows[rows > 0]), 1.0)
        far = (ratios < 1e-6) | (ratios > 1e6)
        return np.where(far, metric / np.sqrt(ratios), metric) if far.any() else metric

    def product(self, vector: Vector) -> Vector:
        whole = np.zeros(self.variables.size)
        whole[self.variables] = vector
        return self.times(whole)[self.variables]

    def is_trusted(self, x: Vector, gradient: Vector) -> bool:
        """Whether f is quadratic over the move, as x^4 is nowhere beside 0."""
        point, change, moved = self.point, gradient - self.base, x - self.x
        misfit = abs(self.latest.f - point.f - (self.base + change / 2) @ moved)
        allowed = max(0.1 * abs(float(change @ moved)), 1e-6 * self.objective.extent(point))
        if trusted := bool(moved.any() and misfit <= allowed):
            np.maximum(self.response, np.abs(change), out=self.response)
        return trusted

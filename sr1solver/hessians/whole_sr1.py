"""SR1 on the whole Lagrangian, which needs to know nothing of the model's structure."""

from __future__ import annotations

import numpy as np

from sr1solver.hessians.gradient_differences import GradientDifferences, by_columns
from sr1solver.hessians.lagrangian import CHEAP, LagrangianHessian
from sr1solver.hessians.sr1 import sr1_terms, sr1_weights
from sr1solver.linear.bordered import Bordered
from sr1solver.linear.vectors import norm
from sr1solver.model.objective import Objective
from sr1solver.model.point import Point
from sr1solver.problem import Mask, SparseHessian, SparseMatrix, Vector
from sr1solver.result import Event

SMALL_COSINE = 1e-6  # in test (13)
MEMORY = 12


class _WholeSr1(LagrangianHessian):
    name = "sr1"
    covers: Mask | None = None
    """The rows, and last f, whose terms B is for; None for all."""

    def slopes(self, point: Point, y: Vector) -> Vector:
        """The gradient of the terms that B is for."""
        weight = self.weight
        if self.covers is not None:
            y, weight = y * self.covers[:-1], weight * self.covers[-1]
        return (weight * point.gradient + point.jacobian.combination(y)) * self.objective.box.open

    def pair(self, old: Point, new: Point) -> tuple[Vector, Vector]:
        """A step, and its change in the gradient with the multipliers held fixed."""
        return new.x - old.x, self.slopes(new, new.y) - self.slopes(old, new.y)


class DenseSr1(_WholeSr1):
    def __init__(self, objective: Objective) -> None:
        super().__init__(objective)
        self._rows, self._columns = np.triu_indices(objective.size)
        self._matrix = np.zeros((objective.size,) * 2)
        self.cheap = objective.exact and objective.size <= CHEAP

    def begin(self, point: Point, weight: float = 1.0) -> None:
        units, self.weight, self.measured_at = self.objective.units, weight, None
        self._matrix = np.diag(weight * units.objective / units.metric**2)

    def measure(self, point: Point) -> None:
        differences = GradientDifferences(
            self.objective, point, lambda at: self.slopes(at, point.y)
        )
        box, x = self.objective.box, point.x
        room = np.where(box.open, np.maximum(box.upper - x, x - box.lower), np.inf)
        differences.steps = np.minimum(differences.steps, room / 2)
        self._matrix, self.measured_at = by_columns(differences.times, point.x.size), point.x

    def learn(self, old: Point, new: Point) -> None:
        (step, change), self.measured_at = self.pair(old, new), None
        residual = (change - self._matrix @ step) * self.objective.box.open
        if weight := sr1_weights(step, residual, self.objective.units.metric, SMALL_COSINE):
            self._matrix += np.outer(weight * residual, residual)
        elif residual.any():
            self.objective.budget.note(Event.SKIP)

    def matrix(self, y: Vector) -> Bordered:
        rows, columns = self._rows, self._columns
        upper = SparseHessian(rows, columns, self._matrix[rows, columns])
        return Bordered.of(upper, self.objective.size)


class LimitedSr1(_WholeSr1):
    """The updates of the latest steps, on a diagonal, in O(n) memory."""

    whole = False

    def __init__(self, objective: Objective) -> None:
        super().__init__(objective)
        self._memory = objective.options.memory or MEMORY
        self._pairs: list[tuple[Vector, Vector]] = []
        self._level = objective.units.objective

    def begin(self, point: Point, weight: float = 1.0) -> None:
        self.weight, self.measured_at = weight, None
        self._pairs, self._level = [], weight * self.objective.units.objective

    def measure(self, point: Point) -> None:
        """Forget all but the latest step, since the whole matrix is too large to measure."""
        self._pairs, self.measured_at = self._pairs[-1:], point.x

    def learn(self, old: Point, new: Point) -> None:
        pair, metric = self.pair(old, new), self.objective.units.metric
        self._pairs, self.measured_at = [*self._pairs, pair][-self._memory :], None
        # From above the true curvature, SR1 comes down to it and never turns indefinite.
        levels = [norm(g * metric) / norm(s / metric) for s, g in self._pairs if s.any()]
        self._level = max(2 * max(levels, default=0.0), self._level / 10)

    def _diagonal(self) -> Vector:
        """Where a variable's curvature was the same in the last two steps, it is its own."""
        common: Vector = self._level / self.objective.units.metric**2
        if len(self._pairs) < 2:
            return common
        earlier, latest = (change / step for step, change in self._pairs[-2:])
        alike = np.abs(latest - earlier) <= 0.1 * np.abs(latest)
        return np.where(alike, latest, common) if alike.mean() > 0.9 else common

    def matrix(self, y: Vector) -> Bordered:
        diagonal, metric = self._diagonal(), self.objective.units.metric
        vectors, signs = sr1_terms(diagonal, self._pairs, metric, self._memory, SMALL_COSINE)
        upper = SparseHessian(np.arange(metric.size), np.arange(metric.size), diagonal)
        return Bordered(metric.size, upper, SparseMatrix.full(vectors), signs)

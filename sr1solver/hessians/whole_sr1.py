"""SR1 on the whole Lagrangian, which needs to know nothing of the model's structure."""

from __future__ import annotations

import numpy as np

from sr1solver.hessians.lagrangian import CHEAP, LagrangianHessian
from sr1solver.linear.bordered import Bordered
from sr1solver.linear.vectors import EPSILON, norm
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

    def change(self, old: Point, new: Point, y: Vector) -> Vector:
        """In the Lagrangian's gradient, with y held fixed."""
        weight = self.weight
        if self.covers is not None:
            y, weight = y * self.covers[:-1], weight * self.covers[-1]
        rows = new.jacobian.combination(y) - old.jacobian.combination(y)
        return (weight * (new.gradient - old.gradient) + rows) * self.objective.box.open

    def denominator(self, step: Vector, residual: Vector) -> float:
        """That of the update (4), or 0 where test (13) fails."""
        metric, product = self.objective.units.metric, float(residual @ step)
        least = SMALL_COSINE * norm(residual * metric) * norm(step / metric)
        return product if abs(product) > least else 0.0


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
        objective, x = self.objective, point.x
        steps = EPSILON ** (1 / 2 if objective.exact else 1 / 4) * objective.units.sizes(x)
        above, below = objective.box.upper - x, x - objective.box.lower
        steps = np.minimum(steps, np.maximum(above, below) / 2) * np.where(above < below, -1, 1)
        columns = np.zeros((x.size, x.size))
        for index in np.flatnonzero(steps):
            moved = x.copy()
            moved[index] += steps[index]
            if (step := moved[index] - x[index]) and (near := objective.evaluate(moved)):
                columns[index] = self.change(point, near, point.y) / step
        self._matrix, self.measured_at = (columns + columns.T) / 2, x

    def learn(self, old: Point, new: Point) -> None:
        step, self.measured_at = new.x - old.x, None
        residual = (self.change(old, new, new.y) - self._matrix @ step) * self.objective.box.open
        if denominator := self.denominator(step, residual):
            self._matrix += np.outer(residual / denominator, residual)
        elif residual.any():
            self.objective.tally.note(Event.SKIP)

    def matrix(self, y: Vector) -> Bordered:
        rows, columns = self._rows, self._columns
        upper = SparseHessian(rows, columns, self._matrix[rows, columns])
        return Bordered.of(upper, self.objective.size)


class LimitedSr1(_WholeSr1):
    """The updates of the latest steps, on a diagonal, in O(n) memory."""

    whole = False

    def __init__(self, objective: Objective) -> None:
        super().__init__(objective)
        self._memory, size = objective.options.memory or MEMORY, objective.size
        self._pairs: list[tuple[Vector, Vector]] = []
        self._level = objective.units.objective
        self._variables = np.arange(size)
        self._rows, self._columns = np.divmod(np.arange(self._memory * size), size)

    def begin(self, point: Point, weight: float = 1.0) -> None:
        self.weight, self.measured_at = weight, None
        self._pairs, self._level = [], weight * self.objective.units.objective

    def measure(self, point: Point) -> None:
        """Forget all but the latest step, since the whole matrix is too large to measure."""
        self._pairs, self.measured_at = self._pairs[-1:], point.x

    def learn(self, old: Point, new: Point) -> None:
        pair, metric = (new.x - old.x, self.change(old, new, new.y)), self.objective.units.metric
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
        diagonal, size = self._diagonal(), self.objective.size
        terms, signs = np.zeros((self._memory, size)), np.ones(self._memory)
        for index, (step, change) in enumerate(self._pairs):
            residual = change - diagonal * step - (signs * (terms @ step)) @ terms
            if denominator := self.denominator(step, residual):
                terms[index] = residual / abs(denominator) ** 0.5
                signs[index] = np.sign(denominator)
        upper = SparseHessian(self._variables, self._variables, diagonal)
        return Bordered(size, upper, SparseMatrix(self._rows, self._columns, terms.ravel()), signs)

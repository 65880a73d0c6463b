"""SR1 on the whole Lagrangian, which needs to know nothing of the model's structure."""

from __future__ import annotations

import numpy as np

from sr1solver.linear.bordered import Bordered
from sr1solver.linear.vectors import EPSILON, norm
from sr1solver.methods.interior.curvature import Curvature
from sr1solver.methods.interior.model import Model, Sample
from sr1solver.problem import Matrix, SparseHessian, SparseMatrix, Vector
from sr1solver.result import Event

SMALL_COSINE = 1e-6  # in test (13)
MEMORY = 12


def _secant(model: Model, old: Sample, new: Sample, y: Vector) -> tuple[Vector, Vector]:
    """The step, and the change in the Lagrangian's gradient with y held fixed."""
    return new.x - old.x, (new.lagrangian_gradient(y) - old.lagrangian_gradient(y)) * model.free


def _denominator(step: Vector, residual: Vector, scales: Vector) -> float:
    """That of the update (4), or 0 where test (13) fails."""
    product = float(residual @ step)
    least = SMALL_COSINE * norm(residual * scales) * norm(step / scales)
    return product if abs(product) > least else 0.0


class DenseSr1(Curvature):
    name = "sr1"
    hessian: Matrix

    def __init__(self, model: Model, scales: Vector) -> None:
        super().__init__(model, scales)
        self._rows, self._columns = np.triu_indices(model.n)

    def begin(self, sample: Sample, y: Vector, unit: float) -> None:
        self.hessian = np.diag(unit / self.scales**2)

    def measure(self, sample: Sample, y: Vector) -> None:
        model, x = self.model, sample.x
        steps = EPSILON ** (1 / 2 if model.exact else 1 / 4) * np.maximum(abs(x), self.scales / 100)
        above, below = model.problem.upper - x, x - model.problem.lower
        steps = np.minimum(steps, np.maximum(above, below) / 2) * np.where(above < below, -1, 1)
        gradient, columns = sample.lagrangian_gradient(y), np.zeros((model.n, model.n))
        for index in np.flatnonzero(steps):
            moved = x.copy()
            moved[index] += steps[index]
            if (step := moved[index] - x[index]) and (near := model.evaluate(moved)):
                columns[index] = (near.lagrangian_gradient(y) - gradient) / step
        self.hessian, self.fresh = (columns + columns.T) / 2, True

    def learn(self, old: Sample, new: Sample, y: Vector) -> None:
        step, change = _secant(self.model, old, new, y)
        residual, self.fresh = (change - self.hessian @ step) * self.model.free, False
        if denominator := _denominator(step, residual, self.scales):
            self.hessian += np.outer(residual / denominator, residual)
        elif residual.any():
            self.model.tally.note(Event.SKIP)

    def matrix(self, y: Vector) -> Bordered:
        rows, columns = self._rows, self._columns
        return Bordered.of(SparseHessian(rows, columns, self.hessian[rows, columns]), self.model.n)


class LimitedSr1(Curvature):
    """The updates of the latest steps, on a diagonal, in O(n) memory."""

    name = "sr1"

    def __init__(self, model: Model, scales: Vector) -> None:
        super().__init__(model, scales)
        self._memory = model.options.memory or MEMORY
        self._pairs: list[tuple[Vector, Vector]] = []
        self._variables = np.arange(model.n)
        self._rows, self._columns = np.divmod(np.arange(self._memory * model.n), model.n)

    def begin(self, sample: Sample, y: Vector, unit: float) -> None:
        self._level = unit

    def measure(self, sample: Sample, y: Vector) -> None:
        """Forget all but the latest step, since the whole matrix is too large to measure."""
        self._pairs, self.fresh = self._pairs[-1:], True

    def learn(self, old: Sample, new: Sample, y: Vector) -> None:
        step, change = _secant(self.model, old, new, y)
        self._pairs, self.fresh = [*self._pairs, (step, change)][-self._memory :], False
        # From above the true curvature, SR1 comes down to it and never turns indefinite.
        levels = [norm(g * self.scales) / norm(s / self.scales) for s, g in self._pairs if s.any()]
        self._level = max(2 * max(levels, default=0.0), self._level / 10)

    def _diagonal(self) -> Vector:
        """Where a variable's curvature was the same in the last two steps, it is its own."""
        common: Vector = self._level / self.scales**2
        if len(self._pairs) < 2:
            return common
        earlier, latest = (change / step for step, change in self._pairs[-2:])
        alike = np.abs(latest - earlier) <= 0.1 * np.abs(latest)
        return np.where(alike, latest, common) if alike.mean() > 0.9 else common

    def matrix(self, y: Vector) -> Bordered:
        diagonal = self._diagonal()
        terms, signs = np.zeros((self._memory, self.model.n)), np.ones(self._memory)
        for index, (step, change) in enumerate(self._pairs):
            residual = change - diagonal * step - (signs * (terms @ step)) @ terms
            if denominator := _denominator(step, residual, self.scales):
                terms[index], signs[index] = (
                    residual / abs(denominator) ** 0.5,
                    np.sign(denominator),
                )
        return Bordered(
            self.model.n,
            SparseHessian(self._variables, self._variables, diagonal),
            SparseMatrix(self._rows, self._columns, terms.ravel()),
            signs,
        )

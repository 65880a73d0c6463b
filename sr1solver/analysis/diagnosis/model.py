"""The constraints of a failed run, measured at the point where it ended."""

from __future__ import annotations

import numpy as np

from sr1solver.analysis.diagnosis.effort import Effort
from sr1solver.optimality.kkt_point import KktPoint
from sr1solver.problem import Mask, SparseMatrix, Vector


class Model:
    """A set of its limits is one mask: the rows, the lower bounds, and then the upper bounds."""

    def __init__(self, failure: KktPoint) -> None:
        self.objective, self.point = objective, point = failure.objective, failure.point
        assert objective.rows
        self.problem, self.rows = objective.problem, objective.rows.given
        self.m, self.n = point.jacobian.shape
        self.size = self.m + self.n + point.jacobian.rows.size
        self.effort, self.interrupted = Effort(objective.budget.iterations, self.size), False
        self.affine = self.rows.affine()
        # `reach` enlarges a small start, and a trial in such sizes may not converge.
        own = np.maximum(np.abs(point.x), np.abs(objective.origin.x))
        self.sizes = np.where(objective.origin.x != 0, own, objective.units.reach(point.x))
        terms = point.jacobian.absolute().times(self.sizes) + np.abs(point.violations)
        self.row_sizes = np.where(terms > 0, terms, objective.units.first_rows)
        self.allowances = objective.rows.allowances(point, objective.units)

    def evaluate(self, x: Vector) -> tuple[Vector, SparseMatrix]:
        rows = self.rows
        self.objective.budget.attend()
        self.objective.spend()
        try:
            values, entries = rows.evaluate(x)
        except (ArithmeticError, ValueError):  # a function may fail where no method has asked
            values, entries = np.full(self.m, np.nan), np.full(rows.rows.size, np.nan)
        return values, SparseMatrix(rows.rows, rows.columns, entries)

    def violations(self, values: Vector) -> Vector:
        """In the rows' sizes, and 0 within `feastol`."""
        excess = np.abs(values - np.clip(values, self.rows.lower, self.rows.upper))
        return np.where(excess <= self.allowances, 0.0, excess / self.row_sizes)

    def split(self, limits: Mask) -> list[Mask]:
        """Views of the rows, the lower bounds and the upper bounds."""
        return np.split(limits, [self.m, self.m + self.n])

    def variables_of(self, rows: Mask) -> Mask:
        return np.bincount(self.rows.columns[rows[self.rows.rows]], minlength=self.n) > 0

    def with_bounds(self, rows: Mask) -> Mask:
        """These rows, and every bound on their variables."""
        bounded = np.isfinite([self.problem.lower, self.problem.upper])
        return np.append(rows, bounded & self.variables_of(rows))

    def is_linear(self, limits: Mask) -> bool:
        return bool(self.rows.linear[limits[: self.m]].all())

"""The constraints of a failed run, measured at the point where it ended."""

from __future__ import annotations

import numpy as np

from sr1solver.analysis.diagnosis.effort import Effort, Spent
from sr1solver.model.budget import Budget
from sr1solver.model.rows import ROUNDING
from sr1solver.problem import Constraints, Mask, Problem, SparseMatrix, Vector
from sr1solver.sparse import sum_at


class Model:
    """A set of its limits is one mask: the rows, the lower bounds, and then the upper bounds."""

    def __init__(self, problem: Problem, rows: Constraints, x: Vector, budget: Budget) -> None:
        self.problem, self.rows, self.x, self.budget = problem, rows, x, budget
        self.m, self.n = rows.lower.size, x.size
        self.values, self.jacobian = self.evaluate(x)
        if not np.isfinite(np.append(self.values, self.jacobian.values)).all():
            raise Spent
        self.size = self.m + self.n + self.jacobian.rows.size
        self.effort, self.interrupted = Effort(budget.iterations, self.size), False
        self.affine = rows.affine()
        self.confined = problem.runs_users_code
        """Whether the rows run the user's code, which is never called beyond the bounds."""
        nearest = np.minimum(np.abs(rows.lower), np.abs(rows.upper))
        limits = np.where(np.isfinite(nearest), nearest, 0.0)
        self.sizes = self._variable_sizes(limits)
        terms = self._terms(self.sizes, limits)
        self.row_sizes = np.where(terms > 0, terms, 1.0)
        relative = budget.options.feastol * np.minimum(self.row_sizes, np.maximum(limits, 1.0))
        self.allowances = np.maximum(relative, ROUNDING * self.row_sizes)

    def evaluate(self, x: Vector) -> tuple[Vector, SparseMatrix]:
        rows = self.rows
        self.budget.attend()
        self.budget.count_evaluation()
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

    def _terms(self, sizes: Vector, limits: Vector) -> Vector:
        rows, columns, values, _ = self.jacobian
        terms = sum_at(rows, np.abs(values) * sizes[columns], self.m)
        return np.maximum(terms, np.maximum(np.abs(self.values), limits))

    def _variable_sizes(self, limits: Vector) -> Vector:
        """A start of 0 tells no size. The size is then that at which a row notices the variable."""
        problem, (rows, columns, values, _) = self.problem, self.jacobian
        start = np.abs(np.clip(problem.x0, problem.lower, problem.upper))
        sizes, noticed = np.maximum(np.abs(self.x), start), np.zeros(self.n)
        reach = self._terms(sizes, limits)[rows] / np.abs(values)
        np.maximum.at(noticed, columns[values != 0], reach[values != 0])
        guesses = np.where(noticed > 0, np.minimum(noticed, 1.0), 1.0)
        return np.where(start > 0, sizes, np.maximum(sizes, guesses))

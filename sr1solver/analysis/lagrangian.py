"""The derivatives of f - duals'c at a point, computed afresh and with their errors."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from sr1solver.derivatives.stencils import Line
from sr1solver.derivatives.steps import best_stencil, first_step
from sr1solver.linear.vectors import EPSILON
from sr1solver.problem import Indices, Matrix, Problem, SparseHessian, SparseMatrix, Vector

MOST_VARIABLES = 2000  # the matrices are dense

_ROUNDING = 50 * EPSILON  # in an entry of a Hessian, which is a sum of many terms


class PrimalDual(NamedTuple):
    """`duals` are those of the function to minimize, and `gradient` is the Lagrangian's."""

    x: Vector
    duals: Vector
    f: float
    gradient: Vector
    values: Vector
    jacobian: SparseMatrix

    @classmethod
    def of(cls, problem: Problem, x: Vector, duals: Vector) -> PrimalDual:
        f, gradient = problem.evaluate(x)
        if (constraints := problem.constraints) is None:
            none = np.zeros(0, np.intp)
            return cls(x, duals, f, gradient, duals, SparseMatrix(none, none, duals))
        values, entries = constraints.evaluate(x)
        rows, columns = constraints.rows, constraints.columns
        gradient = gradient - np.bincount(columns, entries * duals[rows], x.size)
        return cls(x, duals, f, gradient, values, SparseMatrix(rows, columns, entries))

    @property
    def defined(self) -> bool:
        return bool(np.isfinite(self.f) and np.isfinite(self.gradient).all())

    def dense_jacobian(self, rows: Indices, columns: Indices) -> Matrix:
        wanted = np.isin(self.jacobian.rows, rows)
        matrix = np.zeros((rows.size, self.x.size))
        places = rows.searchsorted(self.jacobian.rows[wanted]), self.jacobian.columns[wanted]
        matrix[places] = self.jacobian.values[wanted]
        return matrix[:, columns]


class Hessian(NamedTuple):
    matrix: Matrix
    error: Matrix

    def take(self, places: Indices) -> Hessian:
        return Hessian(*(part[np.ix_(places, places)] for part in self))


class LagrangianHessians:
    """Exact where the problem has them, and else from central differences of gradients."""

    def __init__(self, problem: Problem) -> None:
        self._problem = problem
        self._steps: dict[int, float] = {}

    def at(self, point: PrimalDual, variables: Indices) -> Hessian:
        """Not finite where it is undefined."""
        exact = self._exact(point)
        if exact is not None and np.isfinite(exact := exact[np.ix_(variables, variables)]).all():
            return Hessian(exact, _ROUNDING * np.abs(exact))
        columns, errors = np.zeros((variables.size,) * 2), np.zeros(variables.size)
        for place, variable in enumerate(variables.tolist()):
            column, errors[place] = self._column(point, variable)
            columns[place] = column[variables]
        matrix = (columns + columns.T) / 2
        return Hessian(matrix, np.abs(columns - matrix) + np.diag(errors) + _ROUNDING * abs(matrix))

    def _exact(self, point: PrimalDual) -> Matrix | None:
        size, constraints = point.x.size, self._problem.constraints
        objective = _dense(self._problem.hessian(point.x), size)
        if objective is None and (product := self._problem.hessian_product(point.x)):
            objective = np.array([product(unit) for unit in np.eye(size)]).reshape(size, size)
        if objective is None or constraints is None or constraints.linear.all():
            return objective
        rows = _dense(constraints.hessian(point.x, point.duals), size)
        return None if rows is None else objective - rows

    def _column(self, point: PrimalDual, variable: int) -> tuple[Vector, float]:
        """With the error of its entry on the diagonal, by which its step is chosen."""
        problem, position = self._problem, float(point.x[variable])
        limits = float(problem.lower[variable]), float(problem.upper[variable])
        entry = (np.arange(point.x.size) == variable).astype(float)
        line = Line(self._gradients(point, variable), position, point.gradient, *limits, entry)
        if line.room < line.shortest:
            return np.zeros(point.x.size), 0.0
        step = self._steps.get(variable, first_step(position))
        stencil = best_stencil(line, step, precision=1e-10)
        if stencil.flat or stencil.error == np.inf:
            # The entry is zero or noise, as for a variable that enters linearly.
            stencil = line.stencil(step).examine()
        self._steps[variable] = stencil.step
        return stencil.derivative, stencil.error

    def _gradients(self, point: PrimalDual, variable: int) -> Callable[[float], Vector]:
        def gradient(position: float) -> Vector:
            x = point.x.copy()
            x[variable] = position
            try:
                moved = PrimalDual.of(self._problem, x, point.duals)
            except (ArithmeticError, ValueError):  # a step may try where no method has been
                return x * np.nan
            return moved.gradient if np.isfinite(moved.f) else x * np.nan

        return gradient


def _dense(hessian: SparseHessian | Matrix | None, size: int) -> Matrix | None:
    if not isinstance(hessian, SparseHessian):
        return None if hessian is None else (hessian + hessian.T) / 2
    matrix = np.zeros((size, size))
    matrix[hessian.rows, hessian.columns] = matrix[hessian.columns, hessian.rows] = hessian.values
    return matrix

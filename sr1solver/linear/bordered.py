"""A symmetric matrix that is sparse but for a few long rows."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from sr1solver.linear.patterns import GrowingPattern
from sr1solver.problem import Indices, Matrix, SparseHessian, SparseMatrix, Vector
from sr1solver.sparse import joined, sum_at


class Bordered(NamedTuple):
    """S + R' diag(signs) R, which is factorized as [[S, R'], [R, -diag(signs)]]."""

    size: int
    upper: SparseHessian  # S
    border: SparseMatrix  # R
    signs: Vector  # 1 or -1 for each row of R

    @classmethod
    def of(cls, hessian: SparseHessian | Matrix, size: int) -> Bordered:
        """A matrix with no border."""
        if not isinstance(hessian, SparseHessian):
            rows, columns = np.triu_indices(size)
            hessian = SparseHessian(rows, columns, hessian[rows, columns])
        return cls(size, hessian, SparseMatrix.zeros(0, size), np.zeros(0))

    @classmethod
    def total(cls, parts: Sequence[Bordered], pattern: GrowingPattern, size: int) -> Bordered:
        values = pattern.add_up(*joined(part.upper for part in parts))
        border, signs = SparseMatrix.zeros(0, size), np.zeros(0)
        for part in parts:
            entries = joined([border, part.border.lowered(signs.size)])
            signs = np.append(signs, part.signs)
            border = SparseMatrix(*entries, (signs.size, size))
        return cls(size, SparseHessian(pattern.rows, pattern.columns, values), border, signs)

    @property
    def negatives(self) -> int:
        """The negative eigenvalues that bordering adds to the matrix's own."""
        return int(np.count_nonzero(self.signs > 0))

    def pattern(self, first: int) -> tuple[Indices, Indices]:
        """The bordered upper triangle's rows and columns, with R's rows numbered from `first`."""
        added = first + np.arange(self.signs.size)
        return (
            np.concatenate([self.upper.rows, self.border.columns, added]),
            np.concatenate([self.upper.columns, first + self.border.rows, added]),
        )

    def entries(self) -> Vector:
        """The values that go with `pattern`."""
        if not self.signs.size:
            return self.upper.values
        return np.concatenate([self.upper.values, self.border.values, -self.signs])

    def scaled(self, scales: Vector) -> Bordered:
        """diag(scales) times the matrix times diag(scales), on the same pattern."""
        (rows, columns, values), border = self.upper, self.border
        return self._replace(
            upper=SparseHessian(rows, columns, values * scales.take(rows) * scales.take(columns)),
            border=border._replace(values=border.values * scales[border.columns]),
        )

    def absolute(self) -> Bordered:
        """A matrix whose entries are at least as large in size, and none of them negative."""
        upper = self.upper._replace(values=np.abs(self.upper.values))
        return Bordered(self.size, upper, self.border.absolute(), np.abs(self.signs))

    def times(self, vector: Vector) -> Vector:
        rows, columns, values = self.upper
        image = sum_at(rows, values * vector[columns], self.size)
        image += sum_at(columns, values * vector[rows] * (rows != columns), self.size)
        if self.signs.size:
            image += self.border.combination(self.signs * self.border.times(vector))
        return image

    def diagonal(self) -> Vector:
        rows, columns, values = self.upper
        on = rows == columns
        diagonal = sum_at(rows[on], values[on], self.size)
        rows, columns, values, _ = self.border
        return diagonal + sum_at(columns, self.signs[rows] * values * values, self.size)

    def dense(self) -> Matrix:
        rows, columns, values = self.upper
        matrix = np.zeros((self.size, self.size))
        matrix[rows, columns] = matrix[columns, rows] = values
        if self.signs.size:
            border = self.border.dense()
            matrix += (border.T * self.signs) @ border
        return matrix

"""Sparse matrices as lists of entries. SciPy's are slow to import, and slow on small models."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

if TYPE_CHECKING:
    from sr1solver.problem import Indices, Mask, Matrix, Vector


def sum_at(places: Indices, values: Vector, size: int) -> Vector:
    """The sum of the values at each of `size` places."""
    return np.bincount(places, values, size).astype(np.float64, copy=False)


class SparseMatrix(NamedTuple):
    """Entries in the order of their rows, each listed once."""

    rows: Indices
    columns: Indices
    values: Vector
    shape: tuple[int, ...] = ()
    """Products and `dense` need it. A matrix that is still being put together has none."""

    @classmethod
    def zeros(cls, *shape: int) -> SparseMatrix:
        return cls(np.zeros(0, np.intp), np.zeros(0, np.intp), np.zeros(0), shape)

    @classmethod
    def full(cls, matrix: Matrix) -> SparseMatrix:
        """Every entry of an array, so that the pattern does not depend on its zeros."""
        rows, columns = np.indices(matrix.shape, np.intp).reshape(2, -1)
        return cls(rows, columns, matrix.ravel(), matrix.shape)

    def times(self, vector: Vector) -> Vector:
        return sum_at(self.rows, self.values * vector.take(self.columns), self.shape[0])

    def combination(self, weights: Vector) -> Vector:
        """The rows combined: A'weights."""
        return sum_at(self.columns, self.values * weights.take(self.rows), self.shape[1])

    def absolute(self) -> SparseMatrix:
        return SparseMatrix(self.rows, self.columns, np.abs(self.values), self.shape)

    def row_norms(self, sizes: Vector) -> Vector:
        """The length of each row, with the variables measured in `sizes`."""
        squares = np.square(self.values * sizes.take(self.columns))
        return np.sqrt(sum_at(self.rows, squares, self.shape[0]))

    def select(self, entries: Mask | Indices) -> SparseMatrix:
        rows, columns, values, shape = self
        return SparseMatrix(rows[entries], columns[entries], values[entries], shape)

    def shaped(self, height: int, width: int) -> SparseMatrix:
        return SparseMatrix(self.rows, self.columns, self.values, (height, width))

    def lowered(self, count: int) -> SparseMatrix:
        """The same entries, so many rows further down."""
        return SparseMatrix(self.rows + count, self.columns, self.values)

    def dense(self) -> Matrix:
        matrix = np.zeros(self.shape)
        matrix[self.rows, self.columns] = self.values
        return matrix


class SparseHessian(NamedTuple):
    """The upper triangle of a symmetric matrix, each entry listed once."""

    rows: Indices
    columns: Indices
    values: Vector


def joined(parts: Iterable[SparseMatrix | SparseHessian]) -> tuple[Indices, Indices, Vector]:
    """The rows, columns and values of all the parts, end to end."""
    rows, columns, values = zip(*(p[:3] for p in (SparseMatrix.zeros(), *parts)), strict=True)
    return np.concatenate(rows), np.concatenate(columns), np.concatenate(values)

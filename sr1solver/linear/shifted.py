"""Solving (B + shift I) s = r on the free variables, and finding out if that is definite."""

from __future__ import annotations

from importlib.util import find_spec
from typing import Any, Protocol

import numpy as np

from sr1solver.errors import missing_extra
from sr1solver.linear.vectors import norm
from sr1solver.problem import Mask, Matrix, Product, SparseHessian, Vector


class ShiftedSystem(Protocol):
    size: float
    """About the largest curvature, so that shifts can follow the scale of f."""

    def solve(self, shift: float, right: Vector) -> Vector | None:
        """s, zero outside the free variables; None if the matrix is not positive definite."""


class DenseSystem:
    """Cholesky's factorization, by LAPACK."""

    def __init__(self, hessian: Matrix, free: Mask) -> None:
        self.free = free
        self.matrix = hessian if free.all() else hessian[np.ix_(free, free)]
        self.size = float(np.abs(self.matrix).max(initial=0.0))

    def solve(self, shift: float, right: Vector) -> Vector | None:
        shifted = self.matrix.copy()
        shifted.flat[:: len(shifted) + 1] += shift
        try:
            factor = np.asarray(np.linalg.cholesky(shifted), dtype=np.float64)
        except np.linalg.LinAlgError:
            return None
        solution = np.zeros(right.size)
        halfway = _substitute(factor, right[self.free])
        solution[self.free] = _substitute(factor.T[::-1, ::-1], halfway[::-1])[::-1]
        return solution


def _substitute(lower: Matrix, right: Vector, block: int = 64) -> Vector:
    """Solve a lower triangular system by blocks. NumPy has no routine, and SciPy loads slowly."""
    solution = right.copy()
    for start in range(0, right.size, block):
        rows = slice(start, start + block)
        rest = right[rows] - lower[rows, :start] @ solution[:start]
        # Reversed, the block is upper triangular, so that LAPACK's pivoting leaves it alone.
        solution[rows] = np.linalg.solve(lower[rows, rows][::-1, ::-1], rest[::-1])[::-1]
    return solution


def sparse_available() -> bool:
    return find_spec("qdldl") is not None and find_spec("scipy") is not None


class SparseSystem:
    """QDLDL's factorization. Its ordering is kept for as long as the pattern stays the same."""

    def __init__(self) -> None:
        if not sparse_available():
            raise missing_extra("method=newton on a large sparse model", "newton")
        self._solver: Any = None
        self._matrix: Any = None
        self.size = 0.0

    def load(self, hessian: SparseHessian, free: Mask) -> SparseSystem:
        from scipy.sparse import csc_matrix

        rows, columns, values = hessian
        values = values * (free[rows] & free[columns])
        self.free, self.size = free, float(np.abs(values).max(initial=0.0))
        every = np.arange(free.size)
        places = np.concatenate([rows, every]), np.concatenate([columns, every])
        matrix = csc_matrix((np.concatenate([values, ~free]), places), shape=(free.size,) * 2)
        before, self._matrix = self._matrix, matrix
        if before is None or not (
            np.array_equal(before.indptr, matrix.indptr)
            and np.array_equal(before.indices, matrix.indices)
        ):
            self._solver = None
        self._diagonal_places = matrix.indptr[1:] - 1  # last in each column of an upper triangle
        self._diagonal = matrix.data[self._diagonal_places]
        return self

    def solve(self, shift: float, right: Vector) -> Vector | None:
        import qdldl

        diagonal = self._matrix.data[self._diagonal_places] = self._diagonal + shift
        if not (diagonal > 0).all():
            return None
        try:
            if self._solver is None:
                self._solver = qdldl.Solver(self._matrix, upper=True)
            else:
                self._solver.update(self._matrix, upper=True)
        except (RuntimeError, ValueError):  # a zero pivot
            return None
        if not (self._solver.factors()[1] > 0).all():
            return None
        solution: Vector = self._solver.solve(right * self.free)
        return solution


class IterativeSystem:
    """Conjugate gradients, for a Hessian known only by its products."""

    def __init__(self, product: Product, free: Mask, probe: Vector, accuracy: float) -> None:
        self.product = product
        self.free = free
        self.accuracy = accuracy
        self.size = norm(free * product(free * probe)) / (norm(free * probe) or 1.0)

    def solve(self, shift: float, right: Vector) -> Vector | None:
        solution, residual = np.zeros(right.size), right * self.free
        direction, squared = residual.copy(), float(residual @ residual)
        goal = self.accuracy**2 * squared
        for _ in range(2 * right.size):
            if squared <= goal:
                break
            image = self.free * self.product(direction) + shift * direction
            curvature = float(direction @ image)
            if not curvature > 0:
                return None
            solution += (squared / curvature) * direction
            residual -= (squared / curvature) * image
            before, squared = squared, float(residual @ residual)
            direction = residual + (squared / before) * direction
        return solution

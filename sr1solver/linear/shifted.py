"""Solving (B + diag(shifts)) s = r on the free variables, and finding out if that is definite."""

from __future__ import annotations

from typing import Protocol

import numpy as np

from sr1solver.linear.bordered import Bordered
from sr1solver.linear.ldl import SymmetricSystem
from sr1solver.linear.vectors import norm
from sr1solver.problem import Mask, Matrix, Product, Vector

SMALL = 100  # variables; up to here, a dense factorization is the quicker


class ShiftedSystem(Protocol):
    diagonal: Vector
    """B's diagonal, or a guess at its size."""

    def times(self, vector: Vector) -> Vector:
        """The product with B."""

    def solve(self, shifts: Vector, free: Mask, right: Vector) -> Vector | None:
        """s, zero outside the free variables; None if the matrix is not positive definite."""


class DenseSystem:
    """Cholesky's factorization, by LAPACK."""

    def __init__(self, hessian: Matrix) -> None:
        self.matrix = hessian
        self.diagonal = hessian.diagonal()

    def times(self, vector: Vector) -> Vector:
        return self.matrix @ vector

    def solve(self, shifts: Vector, free: Mask, right: Vector) -> Vector | None:
        shifted = self.matrix.copy() if free.all() else self.matrix[free][:, free]
        shifted.flat[:: len(shifted) + 1] += shifts[free]
        try:
            factor = np.asarray(np.linalg.cholesky(shifted), dtype=np.float64)
        except np.linalg.LinAlgError:
            return None
        solution = np.zeros(right.size)
        halfway = _substitute(factor, right[free])
        solution[free] = _substitute(factor.T[::-1, ::-1], halfway[::-1])[::-1]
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


class SparseSystem:
    """The LDL' factorization. It takes over the ordering of one `before` with the same pattern."""

    def __init__(self, hessian: Bordered, before: SparseSystem | None = None) -> None:
        self.hessian = hessian
        self.diagonal = hessian.diagonal()
        self._pattern = hessian.pattern(hessian.size)
        self._added = np.copysign(0.0, -hessian.signs)
        self.factorization: SymmetricSystem
        if before and all(map(np.array_equal, before._pattern, self._pattern)):
            self.factorization = before.factorization
        else:
            self.factorization = SymmetricSystem(hessian.size + self._added.size, *self._pattern)

    def times(self, vector: Vector) -> Vector:
        return self.hessian.times(vector)

    def solve(self, shifts: Vector, free: Mask, right: Vector) -> Vector | None:
        diagonal = np.where(free, self.diagonal + shifts, 1.0)
        if not (diagonal > 0).all():
            return None
        # With ones on the diagonal, the variables' units cannot change what counts as singular.
        scales = free / np.sqrt(diagonal)
        entries = self.hessian.scaled(scales).entries()
        added = np.append(np.where(free, shifts / diagonal, 1.0), self._added)
        if self.factorization.factor(entries, added) != self.hessian.negatives:
            return None
        solution = self.factorization.solve(np.append(scales * right, self._added))
        return scales * solution[: right.size]


def factorable(hessian: Bordered | Matrix, before: SparseSystem | None = None) -> ShiftedSystem:
    if not isinstance(hessian, Bordered):
        return DenseSystem(hessian)
    if not is_sparse(hessian):
        return DenseSystem(hessian.dense())
    return SparseSystem(hessian, before)


def is_sparse(hessian: Bordered) -> bool:
    """Whether a sparse factorization pays. From a tenth of the entries, fill makes it dense."""
    entries = hessian.upper.values.size + hessian.border.values.size
    return hessian.size > SMALL and entries < 0.05 * hessian.size**2


class IterativeSystem:
    """Conjugate gradients, for a B known only by its products. They work in units of `sizes`."""

    def __init__(self, product: Product, sizes: Vector, slopes: Vector, accuracy: float) -> None:
        self.product = product
        self.accuracy = accuracy
        probe = sizes * sizes * slopes
        curvature = norm(sizes * product(probe)) / (norm(sizes * slopes) or 1.0)
        self.diagonal = (curvature or norm(sizes * slopes)) / sizes**2

    def times(self, vector: Vector) -> Vector:
        return self.product(vector)

    def solve(self, shifts: Vector, free: Mask, right: Vector) -> Vector | None:
        solution, residual = np.zeros(right.size), right * free
        inverse = 1 / (self.diagonal + shifts)
        direction = inverse * residual
        squared = float(residual @ direction)
        goal = self.accuracy**2 * squared
        for _ in range(2 * right.size):
            if squared <= goal:
                break
            image = free * self.product(direction) + shifts * direction
            curvature = float(direction @ image)
            if not curvature > 0:
                return None
            solution += (squared / curvature) * direction
            residual -= (squared / curvature) * image
            before, squared = squared, float(residual @ (inverse * residual))
            direction = inverse * residual + (squared / before) * direction
        return solution

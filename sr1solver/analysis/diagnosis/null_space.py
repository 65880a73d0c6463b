"""Projections onto the null spaces of a sparse matrix, from one symmetric factorization."""

from __future__ import annotations

import numpy as np

from sr1solver.linear.ldl import SymmetricSystem
from sr1solver.problem import SparseMatrix, Vector

# Singular values below these count as zero. Second differences on 10,000 points have 1e-7.
NIL = 1e-10
NIL_BY_DIFFERENCES = 1e-7


class NullSpaces:
    """Of a matrix A with entries up to about 1.

    A solve with [[d, A'], [A, -d]] weighs each singular direction by d^2 / (d^2 + sigma^2).
    """

    def __init__(self, matrix: SparseMatrix, height: int, width: int, exact: bool) -> None:
        self._width, shift = width, NIL if exact else NIL_BY_DIFFERENCES
        self._shifts = np.append(np.full(width, shift), np.full(height, -shift))
        self._system = SymmetricSystem(width + height, matrix.columns, width + matrix.rows)
        self._factored = self._system.factor(matrix.values, self._shifts) is not None

    def left(self, weights: Vector) -> Vector:
        """The part of the rows' weights under which they cancel."""
        return self._project(weights, slice(self._width, None))

    def right(self, step: Vector) -> Vector:
        """The part of a step that changes no row."""
        return self._project(step, slice(self._width))

    def _project(self, vector: Vector, part: slice) -> Vector:
        if not self._factored:
            return np.zeros(vector.size)
        whole = np.zeros(self._shifts.size)
        for _ in range(2):  # the second pass removes what the first has left of the other parts
            whole[part] = vector
            vector = self._system.solve(self._shifts * whole)[part]
        return vector

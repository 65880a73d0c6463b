"""The LU factorization of a sparse square matrix."""

from __future__ import annotations

import feral
import numpy as np

from sr1solver.linear.bordered import sum_at
from sr1solver.problem import Indices, Vector


class SquareSystem:
    """Each row is scaled to sum 1 in size, so that the pivots do not depend on the rows' units."""

    def __init__(self, size: int) -> None:
        self._size = size
        self._factors: feral.LuFactor | None = None

    def factor(self, rows: Indices, columns: Indices, values: Vector) -> bool:
        """False if the matrix is singular."""
        self._scales = 1 / sum_at(rows, np.abs(values), self._size)
        if not np.isfinite(self._scales).all():
            return False
        matrix = feral.LuMatrix.from_triplet(self._size, rows, columns, values * self._scales[rows])
        try:
            if self._factors is None:
                self._factors = feral.LuFactor(matrix, pivot_threshold=0.1, zero_pivot_tol=1e-20)
            else:
                self._factors.refactor(matrix)
        except feral.FeralError:
            self._factors = None
        return self._factors is not None

    def solve(self, right: Vector) -> Vector:
        assert self._factors is not None
        return np.asarray(self._factors.ftran(right * self._scales))

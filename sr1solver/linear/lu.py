"""Solving with a sparse square matrix that is not symmetric."""

from __future__ import annotations

import feral
import numpy as np

from sr1solver.linear.bordered import sum_at
from sr1solver.linear.ldl import SymmetricSystem
from sr1solver.problem import Indices, Vector

# Rows. With little fill, LU takes about half the time of LDL' for [[0, A'], [A, 0]]. With the fill
# of a large grid it takes ten times as long, since it does not work in dense blocks.
LARGEST_LU = 2000


class SquareSystem:
    """Each row is scaled to sum 1 in size, so that the pivots do not depend on the rows' units."""

    def __init__(self, size: int) -> None:
        self._size = size
        self._lu: feral.LuFactor | None = None
        self._ldl: SymmetricSystem | None = None
        self._entries = 0

    def factor(self, rows: Indices, columns: Indices, values: Vector) -> bool:
        """False if the matrix is singular. The pattern may change only by growing."""
        size = self._size
        self._scales = 1 / sum_at(rows, np.abs(values), size)
        if not np.isfinite(values := values * self._scales[rows]).all():
            return False
        if size > LARGEST_LU:
            if self._ldl is None or rows.size != self._entries:
                self._ldl = SymmetricSystem(2 * size, columns, size + rows)
                self._entries = rows.size
            return self._ldl.factor(values, np.zeros(2 * size)) == size
        matrix = feral.LuMatrix.from_triplet(size, rows, columns, values)
        try:
            if self._lu is None:
                self._lu = feral.LuFactor(matrix, pivot_threshold=0.1, zero_pivot_tol=1e-20)
            else:
                self._lu.refactor(matrix)
        except feral.FeralError:
            self._lu = None
        return self._lu is not None

    def solve(self, right: Vector) -> Vector:
        right = right * self._scales
        if self._ldl is not None:
            return self._ldl.solve(np.append(np.zeros(right.size), right))[: right.size]
        return np.asarray(self._lu.ftran(right)) if self._lu else right * np.nan

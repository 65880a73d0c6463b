"""Solving with a sparse square matrix that is not symmetric."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

import feral
import numpy as np

from sr1solver.linear.libraries import Analyzed, Pattern
from sr1solver.linear.refinement import STEPS, refine
from sr1solver.linear.threads import ThreadBound, call
from sr1solver.problem import Indices, Vector
from sr1solver.sparse import sum_at

# Rows times entries. Below it feral takes less time than importing SciPy, even if the factors fill.
SMALL = 5e6


class SquareSystem:
    """Each row is scaled to sum 1 in size, so that the pivots do not depend on the rows' units."""

    def __init__(self, size: int) -> None:
        self._size = size
        self._small = ThreadBound()
        self._large: Analyzed | None = None
        self._places = np.zeros(0, np.intp)

    def factor(self, rows: Indices, columns: Indices, values: Vector) -> bool:
        """False if the matrix is singular. The pattern may change only by growing."""
        self._scales = 1 / sum_at(rows, np.abs(values), self._size)
        if not np.isfinite(values := values * self._scales[rows]).all():
            return False
        if self._size * rows.size > SMALL:
            return self._factor_large(rows, columns, values)
        places = rows.astype(np.int64, copy=False), columns.astype(np.int64, copy=False)
        self._matrix: Any = feral.LuMatrix.from_triplet(self._size, *places, values)
        return self._factor_small()

    def _factor_small(self) -> bool:
        try:
            if (factors := self._small.get()) is not None:
                call(factors.refactor, self._matrix)
            else:
                options = {"pivot_threshold": 0.1, "zero_pivot_tol": 1e-20}
                self._small.set(call(lambda: feral.LuFactor(self._matrix, **options)))
        except feral.FeralError:
            self._small.clear()
            return False
        return True

    def _factor_large(self, rows: Indices, columns: Indices, values: Vector) -> bool:
        size = self._size
        if rows.size != self._places.size:
            keys = columns.astype(np.int64) * size + rows
            keys, self._places = np.unique(keys, return_inverse=True)
            starts = np.searchsorted(keys, size * np.arange(size + 1, dtype=np.int64))
            self._pattern, self._large = Pattern(size, starts, keys % size), None
        entries = sum_at(self._places, values, self._pattern.rows.size)
        self._matrix = self._pattern.matrix(entries)
        if self._large and self._large.factorize(entries):
            return True
        with suppress(RuntimeError):  # singular by its pattern
            # The analysis matches rows to columns by the values, which may since have changed.
            self._large = Analyzed(self._pattern, entries, path="auto")
            return self._large.factorize(entries)
        return False

    def solve(self, right: Vector) -> Vector:
        right = right * self._scales
        if self._large:
            return refine(self._matrix.dot, self._large.solve, right, 1e-10, STEPS).solution
        if self._small.get() is None:  # the factors were made in another thread
            self._factor_small()
        return np.asarray(call(self._small.get().ftran, right))

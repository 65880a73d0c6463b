"""Sums of symmetric matrices, on a pattern that only grows, so that its analysis lasts."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from sr1solver.derivatives.sparsity import widened
from sr1solver.linear.bordered import Bordered
from sr1solver.problem import Indices, Matrix, SparseHessian, SparseMatrix
from sr1solver.sparse import joined, sum_at


def nonzeros(hessian: SparseHessian | Matrix | None, size: int) -> Bordered | None:
    """Without an array's zeros. None if an entry is not finite."""
    if hessian is None:
        return None
    if not isinstance(hessian, SparseHessian):
        rows, columns = np.nonzero(np.triu(hessian != 0))
        hessian = SparseHessian(rows, columns, hessian[rows, columns])
    return Bordered.of(hessian, size) if np.isfinite(hessian.values).all() else None


class Sums:
    def __init__(self, size: int) -> None:
        self._size = size
        self._keys: Indices = np.arange(size) * (size + 1)
        self._places = np.divmod(self._keys, size)
        self._listed = self._slots = self._keys[:0]

    def of(self, parts: Iterable[Bordered]) -> Bordered:
        size, none = self._size, self._keys[:0]
        keys, values, signs = [none], [np.zeros(0)], np.zeros(0)
        borders = [SparseMatrix.zeros()]
        for _, upper, border, own_signs in parts:
            keys.append(upper.rows * size + upper.columns)
            values.append(upper.values)
            borders.append(border._replace(rows=border.rows + signs.size))
            signs = np.append(signs, own_signs)
        if not np.array_equal(listed := np.concatenate(keys), self._listed):
            if (every := widened(self._keys, listed)) is not self._keys:
                self._keys, self._places = every, np.divmod(every, size)
            self._listed, self._slots = listed, self._keys.searchsorted(listed)
        totals = sum_at(self._slots, np.concatenate(values), self._keys.size)
        border = SparseMatrix(*joined(borders), (signs.size, size))
        return Bordered(size, SparseHessian(*self._places, totals), border, signs)

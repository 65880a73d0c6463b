"""The places of a sparse matrix's entries: rows and columns, or keys, row * width + column."""

from __future__ import annotations

import numpy as np

from sr1solver.linear.arrays import distinct, is_rising
from sr1solver.problem import Indices, SparseMatrix, Vector
from sr1solver.sparse import sum_at


def representatives(classes: Indices) -> Indices:
    """The first member of each of the classes 0, 1, 2, ..."""
    firsts = np.empty(int(classes.max(initial=-1)) + 1, np.intp)
    firsts[classes[::-1]] = np.arange(len(classes))[::-1]
    return firsts


def keys_of(rows: Indices, columns: Indices, width: int) -> Indices:
    """In 64 bits, where NumPy 1 on Windows would count in 32."""
    return rows.astype(np.int64, copy=False) * width + columns


def pattern(rows: Indices, columns: Indices) -> tuple[Indices, Indices, Indices]:
    """The distinct positions in the order of their rows, and which of those each entry is."""
    keys = keys_of(rows, columns, int(columns.max(initial=0)) + 1)
    if is_rising(keys):
        return rows, columns, np.arange(len(keys))
    # The rows come in a few sorted runs, which this merge sort finds.
    firsts, places = distinct(keys, keys.argsort(kind="stable"))
    return rows[firsts], columns[firsts], places


def assemble(rows: Indices, columns: Indices, values: Vector) -> SparseMatrix:
    """Entries at the same position are added, and zeros are left out."""
    if not len(rows):
        return SparseMatrix(rows, columns, values)
    rows, columns, places = pattern(rows, columns)
    values = sum_at(places, values, len(rows))
    nonzero = values != 0
    return SparseMatrix(rows[nonzero], columns[nonzero], values[nonzero])


def widened(keys: Indices, more: Indices) -> Indices:
    """The union of rising keys and more, which is `keys` itself if it has them all."""
    if keys.size:
        more = more[keys[np.minimum(keys.searchsorted(more), keys.size - 1)] != more]
    if not more.size:
        return keys
    every = np.sort(np.concatenate([keys, more]))
    return every.compress(np.append(True, every[1:] != every[:-1]))


class GrowingPattern:
    """All the places that have been seen, so that the analysis of a factorization lasts."""

    def __init__(self, width: int) -> None:
        self._width = width
        self.rows = self.columns = self._keys = self._listed = self._slots = np.zeros(0, np.intp)

    def add_up(self, rows: Indices, columns: Indices, values: Vector) -> Vector:
        """The sum at each place. New places replace the pattern's `rows` and `columns`."""
        if not np.array_equal(listed := keys_of(rows, columns, self._width), self._listed):
            if (keys := widened(self._keys, listed)) is not self._keys:
                self._keys, (self.rows, self.columns) = keys, np.divmod(keys, self._width)
            self._listed, self._slots = listed, self._keys.searchsorted(listed)
        return sum_at(self._slots, values, self._keys.size)

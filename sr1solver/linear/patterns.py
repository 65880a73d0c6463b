"""Sparse matrices put together from entries in any order."""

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


def pattern(rows: Indices, columns: Indices) -> tuple[Indices, Indices, Indices]:
    """The distinct positions in the order of their rows, and which of those each entry is."""
    keys = rows * (int(columns.max(initial=0)) + 1) + columns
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

"""Products with a matrix whose rows fall into dense blocks."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from sr1solver.linear.arrays import (
    offsets,
    run_lengths,
    run_starts,
    runs,
    stable_order,
    where,
)
from sr1solver.problem import Indices, Matrix, SparseMatrix, Vector

_CELLS_PER_ENTRY = 8  # of a dense matrix, which cost no more than one entry of a batch
_LEAST_ENTRIES = 500  # that repay the calls for one block
_SHORTEST_ROW = 3


class _Block(NamedTuple):
    rows: Indices
    columns: Indices
    cells: Matrix


class Products:
    """u = Ax. Blocks of one shape, such as those of a layer's neurons, share their calls."""

    def __init__(self, stacks: list[list[_Block]]) -> None:
        self._stacks: list[tuple[slice, Indices, Matrix]] = []
        self.size = 0
        for blocks in stacks:
            cells = np.array([block.cells for block in blocks])
            count, height, width = cells.shape
            if height > width:  # BLAS is quickest where the long side is contiguous
                cells = cells.transpose(0, 2, 1).copy().transpose(0, 2, 1)
            rows = slice(self.size, self.size + count * height)
            self._stacks.append((rows, np.concatenate([block.columns for block in blocks]), cells))
            self.size = rows.stop

    def fill(self, x: Vector, u: Vector) -> bool:
        """Whether all of u is defined. An entry that overflows is NaN, as a node would be."""
        with np.errstate(all="ignore"):
            for rows, columns, cells in self._stacks:
                u[rows] = (cells @ x.take(columns).reshape(len(cells), -1, 1)).ravel()
        defined = np.isfinite(u)
        if defined.all():
            return True
        u[~defined] = np.nan
        return False

    def add_transposed(self, adjoints: Vector, gradient: Vector) -> None:
        for rows, columns, cells in self._stacks:
            shares = adjoints[rows].reshape(len(cells), 1, -1) @ cells
            np.add.at(gradient, columns, shares.ravel())


def dense_rows(matrix: SparseMatrix) -> tuple[Indices, Products]:
    """The rows that are quicker as dense blocks than as batches, in the order of the products."""
    sizes = np.bincount(matrix.rows)
    starts, stacks = offsets(sizes), dict[tuple[int, ...], list[_Block]]()
    for rows in _dense_groups(matrix, starts, sizes):
        entries = runs(starts[rows], sizes[rows])
        columns = matrix.columns.take(entries)
        used = np.bincount(columns) > 0
        cells = np.zeros((len(rows), np.count_nonzero(used)))
        places = np.arange(0, cells.size, cells.shape[1]).repeat(sizes[rows])
        cells.ravel()[places + (used.cumsum() - 1).take(columns)] = matrix.values.take(entries)
        if np.isfinite(cells).all():
            stacks.setdefault(cells.shape, []).append(_Block(rows, where(used), cells))
    chosen = [block.rows for blocks in stacks.values() for block in blocks]
    return np.concatenate([sizes[:0], *chosen]), Products(list(stacks.values()))


def _dense_groups(matrix: SparseMatrix, starts: Indices, sizes: Indices) -> list[Indices]:
    """The rows that begin in one column, like a neuron's or a class's, or else all of them."""
    rows = where(sizes >= _SHORTEST_ROW)
    if not len(rows):
        return []

    def gain(group: Indices) -> int:
        """In cells, over what the batches would take."""
        columns = matrix.columns.take(runs(starts[group], sizes[group]))
        cells = int(np.count_nonzero(np.bincount(columns))) * len(group)
        return max((len(columns) - _LEAST_ENTRIES) * _CELLS_PER_ENTRY - cells, 0)

    firsts = matrix.columns.take(starts.take(rows))
    order = stable_order(firsts)
    ordered, bounds = rows.take(order), run_starts(firsts.take(order))
    large = np.add.reduceat(sizes.take(ordered), bounds) > _LEAST_ENTRIES
    spans = zip(bounds[large], run_lengths(bounds, len(rows))[large], strict=True)
    groups = [ordered[start : start + length] for start, length in spans]
    gains = list(map(gain, groups))
    if len(bounds) > 1 and gain(rows) > sum(gains):
        return [rows]
    return [group for group, gained in zip(groups, gains, strict=True) if gained]

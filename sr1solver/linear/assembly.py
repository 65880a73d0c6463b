"""A' W A for a sparse A and a block diagonal W, again and again on one pattern."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from sr1solver.linear.arrays import offsets
from sr1solver.linear.bordered import Bordered
from sr1solver.linear.patterns import keys_of
from sr1solver.problem import Indices, Mask, Matrix, SparseHessian, SparseMatrix, Vector
from sr1solver.sparse import sum_at

MOST_PRODUCTS = 8_000_000  # of two entries of A; their index maps take 100 MB
SMALL = 200  # variables; a border saves nothing up to here
LARGEST_DENSE = 4000  # variables
_NONE = np.zeros(0)


class Terms(NamedTuple):
    """Blocks of low rank. Each is the sum over its vectors v of sign * vv'."""

    vectors: Matrix  # block, term, input
    signs: Matrix  # block, term


class _Map(NamedTuple):
    """Entries of a matrix that are sums of `weights` times the values at `sources`."""

    rows: Indices
    columns: Indices
    sources: Indices
    weights: Vector
    targets: Indices

    def __call__(self, arrays: Sequence[Matrix]) -> tuple[Indices, Indices, Vector]:
        values = np.concatenate([_NONE, *arrays], axis=None)
        sums = sum_at(self.targets, values.take(self.sources) * self.weights, self.rows.size)
        return self.rows, self.columns, sums


_Part = tuple[Indices, Indices, Indices, Vector]  # rows, columns, sources and weights


class Assembly:
    """W comes in batches of equal blocks, and a batch is given by its rows of A, a line a block.

    A block with few entries of A is multiplied out. One with many would fill the matrix, so it goes
    to the border, or, if the border would be large, to a product of dense matrices.
    """

    def __init__(
        self,
        matrix: SparseMatrix,
        size: int,
        blocks: Sequence[Indices],
        low_rank: Sequence[tuple[Indices, int]] = (),
    ) -> None:
        self.matrix, self.size = matrix, size
        batches = [*blocks, *(rows for rows, _ in low_rank)]
        count = max((int(rows.max(initial=-1)) + 1 for rows in batches), default=0)
        self._lengths = np.bincount(matrix.rows, minlength=count)
        self._starts = offsets(self._lengths)
        self._long = self._choose_long(blocks)
        long = [rows[mask] for rows, mask in zip(blocks, self._long, strict=True) if mask.any()]
        added = sum(rows.size for rows in long) + sum(len(rows) * rank for rows, rank in low_rank)
        self.is_dense = added > 0 and (size <= SMALL or size <= min(4 * added, LARGEST_DENSE))
        self._is_plain = not added
        self._dense = [self._dense_rows(rows) for rows in long if self.is_dense]
        self._triangle: tuple[Indices, ...] = np.triu_indices(size) if self.is_dense else ()
        bordered = [(rows, rows.shape[1]) for rows in long if not self.is_dense]
        self._upper = self._upper_map(blocks)
        self._border = self._border_map([*bordered, *low_rank])

    def __call__(self, blocks: Sequence[Matrix], low_rank: Sequence[Terms] = ()) -> Bordered:
        upper = SparseHessian(*self._upper(blocks))
        if self._is_plain:
            return Bordered.of(upper, self.size)
        long = [batch[mask] for batch, mask in zip(blocks, self._long, strict=True) if mask.any()]
        terms = [*(_as_terms(batch) for batch in long if not self.is_dense), *low_rank]
        signs = np.concatenate([_NONE, *(batch.signs.ravel() for batch in terms)])
        border = SparseMatrix(*self._border([b.vectors for b in terms]), (signs.size, self.size))
        result = Bordered(self.size, upper, border, signs)
        if not self.is_dense:
            return result
        matrix = result.dense()
        for batch, lines in zip(long, self._dense, strict=True):
            images = batch * lines if batch.shape[1] == 1 else batch @ lines
            matrix += lines.reshape(-1, self.size).T @ images.reshape(-1, self.size)
        rows, columns = self._triangle
        return Bordered.of(SparseHessian(rows, columns, matrix[rows, columns]), self.size)

    def _choose_long(self, blocks: Sequence[Indices]) -> list[Mask]:
        counts = [self._lengths[rows].sum(axis=1) for rows in blocks]
        limit = min(self.size / 4, 2 * math.sqrt(self.size))
        while True:
            long = [
                count > max(limit, 2 * rows.shape[1], 4)
                for count, rows in zip(counts, blocks, strict=True)
            ]
            products = sum((c[~mask] ** 2).sum() for c, mask in zip(counts, long, strict=True))
            if products <= MOST_PRODUCTS or limit < 16:
                return long
            limit /= 2

    def _entries(self, rows: Indices) -> tuple[Indices, Indices, Indices]:
        """For each entry of A in a batch: its block, its row within that, and its place in A."""
        line, offset = _spread(self._lengths[rows.ravel()])
        block, row = np.divmod(line, rows.shape[1])
        return block, row, self._starts[rows.ravel()][line] + offset

    def _dense_rows(self, rows: Indices) -> Matrix:
        block, row, entry = self._entries(rows)
        dense = np.zeros((*rows.shape, self.size))
        dense[block, row, self.matrix.columns[entry]] = self.matrix.values[entry]
        return dense

    def _upper_map(self, blocks: Sequence[Indices]) -> _Map:
        parts, first = [], 0
        for rows, long in zip(blocks, self._long, strict=True):
            short, width = np.flatnonzero(~long), rows.shape[1]
            block, row, entry = self._entries(rows[short])
            columns, values = self.matrix.columns[entry], self.matrix.values[entry]
            counts = np.bincount(block, minlength=short.size)
            left, offset = _spread(counts[block])
            right = offsets(counts)[block[left]] + offset
            upper = columns[left] <= columns[right]
            left, right = left[upper], right[upper]
            sources = (first + (short[block] * width + row) * width)[left] + row[right]
            parts.append((columns[left], columns[right], sources, values[left] * values[right]))
            first += rows.size * width
        return self._map(parts)

    def _border_map(self, batches: Sequence[tuple[Indices, int]]) -> _Map:
        parts, first, first_row = [], 0, 0
        for rows, rank in batches:
            block, row, entry = self._entries(rows)
            columns, values = self.matrix.columns[entry], self.matrix.values[entry]
            for term in range(rank):
                line = block * rank + term
                parts.append(
                    (first_row + line, columns, first + line * rows.shape[1] + row, values)
                )
            first, first_row = first + rows.size * rank, first_row + len(rows) * rank
        return self._map(parts)

    def _map(self, parts: list[_Part]) -> _Map:
        none = np.zeros(0, np.intp)
        if not parts:
            return _Map(none, none, none, _NONE, none)
        rows, columns, sources, weights = map(np.concatenate, zip(*parts, strict=True))
        places, targets = np.unique(keys_of(rows, columns, self.size), return_inverse=True)
        rows, columns = np.divmod(places, self.size)
        return _Map(rows, columns, sources, weights.astype(np.float64), targets)


def _spread(counts: Indices) -> tuple[Indices, Indices]:
    """The pairs (i, j) with j below counts[i]."""
    owners = np.repeat(np.arange(counts.size), counts)
    return owners, np.arange(owners.size) - offsets(counts)[owners]


def _as_terms(blocks: Matrix) -> Terms:
    values, vectors = np.linalg.eigh(blocks)
    lengths = np.sqrt(np.abs(values))[:, :, None]
    return Terms(lengths * vectors.transpose(0, 2, 1), np.where(values < 0, -1.0, 1.0))

"""Linear rows that are multiples of one another."""

from __future__ import annotations

import numpy as np

from sr1solver.expressions.arrays import run_lengths, run_starts, runs, where
from sr1solver.expressions.sparse import totals
from sr1solver.linear.vectors import EPSILON, scatter
from sr1solver.problem import Indices, SparseMatrix, Vector

ALIKE = 8 * EPSILON  # of a coefficient: what scaling a row and its division here can round


def find_duplicates(matrix: SparseMatrix, width: int) -> tuple[Indices, Indices, Vector]:
    """Rows, the row that each is a multiple of, and the factors. No row is in both lists."""
    starts = run_starts(matrix.rows)
    lengths, leads = run_lengths(starts, matrix.rows.size), matrix.values[starts]
    shapes = matrix.values / leads.repeat(lengths)
    # Multiples have the same product with any vector, so sorting by one brings them together.
    weighted = shapes.astype(np.float32) * (2 + scatter(width))[matrix.columns]
    keys = totals(np.arange(starts.size).repeat(lengths), weighted, starts.size)
    order = np.lexsort((keys, lengths))
    groups = run_starts(keys[order] + 1j * lengths[order])
    firsts = order[groups].repeat(run_lengths(groups, order.size))
    copies, firsts = order[order != firsts], firsts[order != firsts]
    own, other = (runs(starts[each], lengths[copies]) for each in (copies, firsts))
    differs = matrix.columns[own] != matrix.columns[other]
    differs |= ~(np.abs(shapes[own] - shapes[other]) <= ALIKE * np.abs(shapes[own]))
    same = where(
        totals(np.arange(copies.size).repeat(lengths[copies]), 1.0 * differs, copies.size) == 0
    )
    copies, firsts = copies[same], firsts[same]
    return matrix.rows[starts[copies]], matrix.rows[starts[firsts]], leads[copies] / leads[firsts]

"""Searches in the graph of rows and variables, and Dulmage and Mendelsohn's partition."""

from __future__ import annotations

import numpy as np
from scipy.sparse import csgraph, csr_array

from sr1solver.linear.arrays import where
from sr1solver.problem import Indices, Mask


def reachable(tails: Indices, heads: Indices, size: int, sources: Indices) -> Mask:
    """The nodes to which these edges lead from any of the sources."""
    tails = np.append(tails, np.full(sources.size, size))  # one more node leads to every source
    graph = _pattern(tails, np.append(heads, sources), size + 1, size + 1)
    found = csgraph.breadth_first_order(graph, size, return_predecessors=False)
    return np.bincount(found, minlength=size + 1)[:size] > 0


def ill_determined(rows: Indices, columns: Indices, height: int, width: int) -> tuple[Mask, Mask]:
    """The rows of the overdetermined part, and the columns of the underdetermined part.

    They are those that some maximum matching leaves out.
    """
    row_of = csgraph.maximum_bipartite_matching(_pattern(rows, columns, height, width), "row")
    column_of = np.full(height, -1, np.intp)
    column_of[row_of[row_of >= 0]] = where(row_of >= 0)

    def exchangeable(tails: Indices, heads: Indices, partners: Indices) -> Mask:
        return reachable(tails[heads >= 0], heads[heads >= 0], partners.size, where(partners < 0))

    over = exchangeable(rows, row_of[columns], column_of)
    return over, exchangeable(columns, column_of[rows], row_of)


def _pattern(rows: Indices, columns: Indices, height: int, width: int) -> csr_array:
    """Older SciPy's graph routines take only 32-bit indices."""
    places = rows.astype(np.int32), columns.astype(np.int32)
    return csr_array((np.ones(rows.size), places), shape=(height, width))

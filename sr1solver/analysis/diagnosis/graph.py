"""Searches in the graph of rows and variables, and Dulmage and Mendelsohn's partition."""

from __future__ import annotations

from collections.abc import Callable
from itertools import pairwise

import numpy as np

from sr1solver.expressions.arrays import where
from sr1solver.problem import Indices, Mask


def neighbours(tails: Indices, heads: Indices, size: int) -> list[list[int]]:
    """For each node, where its edges lead."""
    order = tails.argsort(kind="stable")
    ends, starts = heads[order].tolist(), tails[order].searchsorted(np.arange(size + 1)).tolist()
    return [ends[first:last] for first, last in pairwise(starts)]


def reachable(links: list[list[int]], sources: list[int]) -> Mask:
    seen, queue = set(sources), list(sources)
    for node in queue:
        for other in links[node]:
            if other not in seen:
                seen.add(other)
                queue.append(other)
    return np.bincount(np.array(queue, np.intp), minlength=len(links)) > 0


def ill_determined(
    rows: Indices, columns: Indices, height: int, width: int, check: Callable[[], None]
) -> tuple[Mask, Mask]:
    """The rows of the overdetermined part, and the columns of the underdetermined part.

    They are those that some maximum matching leaves out. `check` is called now and then.
    """
    row_of = np.array(_matching(neighbours(rows, columns, height), width, check), np.intp)
    column_of = np.full(height, -1, np.intp)
    column_of[row_of[row_of >= 0]] = where(row_of >= 0)

    def exchangeable(tails: Indices, heads: Indices, partners: Indices) -> Mask:
        links = neighbours(tails[heads >= 0], heads[heads >= 0], partners.size)
        return reachable(links, where(partners < 0).tolist())

    over = exchangeable(rows, row_of[columns], column_of)
    return over, exchangeable(columns, column_of[rows], row_of)


def _matching(links: list[list[int]], width: int, check: Callable[[], None]) -> list[int]:
    """The row of each column, or -1, by Pothen and Fan's phases of disjoint augmenting paths."""
    row_of, unmatched = [-1] * width, list(range(len(links)))
    while True:
        check()
        seen: set[int] = set()
        left = [row for row in unmatched if not _augment(row, links, row_of, seen)]
        if len(left) == len(unmatched):
            return row_of
        unmatched = left


def _augment(first: int, links: list[list[int]], row_of: list[int], seen: set[int]) -> bool:
    """A depth-first search with a stack of its own, since a path may be as long as the model."""
    path, taken = [(first, iter(links[first]))], list[int]()
    arrived = True
    while path:
        row, untried = path[-1]
        free = next((each for each in links[row] if row_of[each] < 0), None) if arrived else None
        if free is not None:
            for (owner, _), place in zip(path, [*taken, free], strict=True):
                row_of[place] = owner
            return True
        column = next((each for each in untried if each not in seen), None)
        arrived = column is not None
        if column is None:
            del path[-1], taken[-1:]
        else:
            seen.add(column)
            taken.append(column)
            path.append((row_of[column], iter(links[row_of[column]])))
    return False

"""The places of a Jacobian's or a Hessian's entries, which the user states once."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

from sr1solver.problem import Indices, Vector
from sr1solver.sparse import sum_at


class Structure:
    """The user lists places in any order, and values at the same place add up, as in Ipopt.

    `rows` and `columns` have each place once, in the order of the rows.
    """

    def __init__(self, rows: Indices, columns: Indices, width: int) -> None:
        self.size = rows.size
        """How many values the user's callback returns."""
        given = rows * width + columns
        places, slots = np.unique(given, return_inverse=True)
        self.rows, self.columns = np.divmod(places, width)
        self._slots = None if np.array_equal(places, given) else slots

    def arranged(self, values: Vector) -> Vector:
        return values if self._slots is None else sum_at(self._slots, values, self.rows.size)


def of_jacobian(stated: Callable[[], Any] | None, height: int, width: int) -> Structure:
    """Without a stated one it is dense, row by row."""
    if stated is None:
        return Structure(*np.divmod(np.arange(height * width), width), width)
    return Structure(*_indices("jacobianstructure", stated(), (height, width)), width)


def of_hessian(stated: Callable[[], Any] | None, size: int) -> Structure:
    """The user has the lower triangle, and the methods have the upper one."""
    if stated is None:
        rows, columns = np.tril_indices(size)
    else:
        rows, columns = _indices("hessianstructure", stated(), (size, size))
    for entry in np.flatnonzero(rows < columns)[:1]:
        raise ValueError(
            "hessianstructure must list the lower triangle only,"
            f" but has ({rows[entry]}, {columns[entry]})"
        )
    return Structure(columns, rows, size)


def _indices(name: str, answer: Any, shape: tuple[int, int]) -> tuple[Indices, Indices]:
    try:
        rows, columns = (np.array(side, dtype=float).ravel() for side in answer)
    except (TypeError, ValueError):
        raise ValueError(f"{name} must return two arrays: the rows and the columns") from None
    if rows.size != columns.size:
        raise ValueError(f"{name} returned {rows.size} rows but {columns.size} columns")
    for noun, indices, count in zip(("row", "column"), (rows, columns), shape, strict=True):
        valid = (indices >= 0) & (indices < count) & (indices == np.floor(indices))
        for index in indices[~valid][:1]:
            raise ValueError(
                f"{name} has the {noun} {index:g}, where there are {count} {noun}s, counted from 0"
            )
    return rows.astype(np.intp), columns.astype(np.intp)

"""Patterns of derivatives: finding one from differences, and colouring its columns."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from sr1solver.linear.arrays import runs
from sr1solver.linear.patterns import keys_of, widened
from sr1solver.problem import Indices, Mask

LONG = 60  # entries of a row, each of which costs a difference; collocation stays well below
_PARTS = 4  # of a block. Halves take as many differences in all, and twice the colourings


def colour_columns(rows: Indices, columns: Indices, width: int) -> Indices:
    """Colours 0, 1, ... such that no row has one twice; -1 for a column with no entry.

    Columns of one colour can share a difference, as Curtis, Powell and Reid showed.
    """
    members = rows[np.argsort(columns, kind="stable")].tolist()
    counts = np.bincount(columns, minlength=width)
    ends, used = counts.cumsum(), np.flatnonzero(counts)
    taken = [0] * (int(rows.max(initial=0)) + 1)  # a bit for each colour in the row
    found, start = [], 0
    for end in ends[used].tolist():
        own, start, barred = members[start:end], end, 0
        for row in own:
            barred |= taken[row]
        bit = ~barred & (barred + 1)
        for row in own:
            taken[row] |= bit
        found.append(bit.bit_length() - 1)
    colours = np.full(width, -1, np.intp)
    colours[used] = found
    return colours


def by_colour(colours: Indices, count: int) -> list[Indices]:
    """The places of each of `count` colours."""
    order = np.argsort(colours, kind="stable")
    return np.split(order, colours[order].searchsorted(np.arange(count)))[1:]


def find_pattern(
    responds: Callable[[Mask], Mask], wanted: Mask, width: int, most_long: int
) -> tuple[Indices, Mask] | None:
    """The pattern of the `wanted` rows, and apart from it, which of them are LONG.

    `responds` tells the rows that change when some columns move. Blocks of columns are split
    until each is one column, and blocks that share no row move together, so the number of calls
    grows with the logarithm of the width. None if more than `most_long` rows are long.
    """
    rows, long = np.flatnonzero(wanted), np.zeros(wanted.size, bool)
    blocks, columns, span = np.zeros(rows.size, np.intp), np.arange(width), 1
    while span < width:
        span *= _PARTS
    while span > 1 and rows.size:
        colours = colour_columns(rows, blocks, (width - 1) // span + 1)
        shades, span = colours[columns // span], span // _PARTS
        parts, found = columns // span % _PARTS, []
        for colour, entries in enumerate(by_colour(colours[blocks], colours.max() + 1)):
            for part in range(_PARTS):
                if (moved := (shades == colour) & (parts == part)).any():
                    hits = entries[responds(moved)[rows[entries]]]
                    found.append(np.stack([rows[hits], blocks[hits] * _PARTS + part]))
        rows, blocks = np.concatenate(found, axis=1)
        long |= np.bincount(rows, minlength=long.size) > LONG
        if long.sum() > most_long:
            return None
        kept = ~long[rows] & (blocks * span < width)
        rows, blocks = rows[kept], blocks[kept]
    return np.sort(rows * width + blocks), long


def pairs_in_rows(rows: Indices, columns: Indices, width: int) -> Indices:
    """The pattern of J'J, which holds that of each row's Hessian. `rows` must be rising."""
    counts = np.bincount(rows)[rows]
    partners = columns[runs(rows.searchsorted(rows), counts)]
    return widened(rows[:0], keys_of(columns.repeat(counts), partners, width))

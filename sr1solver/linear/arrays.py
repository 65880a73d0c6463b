"""Array idioms that stand in for Python loops."""

from __future__ import annotations

from typing import Any, TypeAlias

import numpy as np

from sr1solver.problem import Indices, Mask

Array: TypeAlias = "np.typing.NDArray[Any]"


_BLOCK = 1 << 15
FEW = 500
"""Up to so many entries, starting a NumPy call costs more than its work, so fewer calls win."""


def blocks(size: int) -> list[slice]:
    """Work on one of these at a time stays in the cache, and its temporary arrays stay small."""
    return [slice(start, min(start + _BLOCK, size)) for start in range(0, size, _BLOCK)]


def index_type(limit: int) -> type[np.signedinteger[Any]]:
    """A compact type for numbers up to `limit`, with room to add two."""
    return np.int32 if limit < 2**30 else np.int64


def where(mask: Mask) -> Indices:
    """The positions of the true entries."""
    return mask.nonzero()[0]


def offsets(counts: Array) -> Indices:
    """Where each of consecutive runs of these lengths begins."""
    starts = counts.astype(np.intp)
    starts.cumsum(out=starts)
    starts -= counts
    return starts


def run_lengths(starts: Indices, total: int) -> Indices:
    """The lengths of consecutive runs that begin at these places."""
    found = np.empty_like(starts)
    found[:-1], found[-1:] = starts[1:], total
    found -= starts
    return found


def runs(starts: Array, counts: Array, step: int = 1) -> Indices:
    """start, start + step, ... for each start and count, end to end."""
    if len(starts) == 1:
        return np.arange(starts[0], starts[0] + step * counts[0], step)
    shifts = (starts - step * offsets(counts)).repeat(counts)
    shifts += np.arange(0, step * len(shifts), step)
    return shifts


def run_starts(keys: Array) -> Indices:
    """Where each run of equal keys begins."""
    changed = np.empty(len(keys), bool)
    changed[:1] = True
    np.not_equal(keys[1:], keys[:-1], out=changed[1:])
    return where(changed)


def stable_order(keys: Array) -> Indices:
    """A stable argsort of keys >= 0 in linear time: NumPy radix-sorts only 16-bit integers."""
    if len(keys) <= FEW:
        return keys.argsort(kind="stable")
    order = keys.astype(np.uint16).argsort(kind="stable")
    for shift in range(16, int(keys.max(initial=0)).bit_length(), 16):
        order = order.take((keys >> shift).astype(np.uint16).take(order).argsort(kind="stable"))
    return order


def ranks(keys: Array) -> Indices:
    """Keys >= 0 renumbered 0, 1, 2, ... in their own order, with equal keys kept equal."""
    if keys.max(initial=0) < 4 * len(keys) + 1024:
        table: Indices = (np.bincount(keys) > 0).cumsum() - 1
        return table.take(keys)
    return distinct(keys, stable_order(keys))[1]


def distinct(keys: Array, order: Indices) -> tuple[Indices, Indices]:
    """The place of each distinct key, the first in this sorting order; and the keys' ranks."""
    ordered = keys.take(order)
    is_new = np.zeros(len(keys), bool)
    np.not_equal(ordered[1:], ordered[:-1], out=is_new[1:])
    ranked = np.empty(len(keys), np.intp)
    ranked[order] = is_new.cumsum()
    is_new[:1] = True
    return order[is_new], ranked


def is_rising(keys: Array) -> bool:
    return not np.count_nonzero(keys[1:] <= keys[:-1])


def repeats(keys: Array) -> Mask:
    """Which keys >= 0 have been seen before."""
    repeated = np.zeros(len(keys), bool)
    if not is_rising(keys):
        order = stable_order(keys)
        repeated[order[1:]] = keys[order[1:]] == keys[order[:-1]]
    return repeated


def follow(links: Indices, weights: Array, combine: np.ufunc = np.add) -> tuple[Indices, Array]:
    """Where each chain of links ends, and the weights on the way, combined.

    A chain ends at an entry that links to itself, whose weight must be neutral. Each round doubles
    the distance covered, so a chain of a million takes twenty.
    """
    while True:
        further = links.take(links)
        if not np.count_nonzero(further != links):
            return links, weights
        links, weights = further, combine(weights, weights.take(links))

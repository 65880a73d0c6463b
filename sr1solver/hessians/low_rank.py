"""A Hessian that is a band plus a matrix of low rank, from a few of its products."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from sr1solver.hessians.term_probes import Probes
from sr1solver.linear.bordered import Bordered
from sr1solver.linear.vectors import shares
from sr1solver.problem import Matrix, SparseHessian, SparseMatrix, Vector


class Shape(NamedTuple):
    colours: int  # a prime, so that no interleaving of the variables is in step with it
    band: int  # entries on each side of the diagonal


SHAPES = Shape(7, 0), Shape(19, 2), Shape(43, 2)


def band_and_low_rank(probes: Probes, shape: Shape) -> Bordered | None:
    """The best fit of this shape to the gradient's changes; None if their rank is too high.

    Variable j has the colour j mod k, and V holds each colour's move. Then HV = SV + UC, where a
    row of SV is zero but for the colours within its band. The other colours show the row space of
    C. What lies outside that is S, and Nystrom's formula gives the rest.
    """
    steps, size, (count, band) = probes.steps, probes.base.size, shape
    colours, offsets = np.arange(size) % count, np.arange(-band, band + 1)
    moves = (colours[:, None] == np.arange(count)) * (steps * shares(size, 5))[:, None]
    changes = np.stack([probes.change(move) for move in moves.T], axis=1)
    if (space := _row_space(changes, probes.noise, shape)) is None:
        return None
    outside, banded = np.eye(count) - space @ space.T, np.zeros((size, offsets.size))
    for colour in range(count):
        own = (colour + offsets) % count
        banded[colour::count] = changes[colour::count] @ outside @ np.linalg.pinv(outside[own])
        changes[colour::count, own] -= banded[colour::count]
    sketch = changes @ space
    core = (moves @ space).T @ sketch
    values, vectors = np.linalg.eigh((core + core.T) / 2)
    if not values.all():
        return None
    terms = (sketch @ vectors / np.sqrt(np.abs(values))).T
    lengths = moves.sum(axis=1)
    rows, across = np.divmod(np.arange(size * (band + 1)), band + 1)
    rows, across = rows[rows + across < size], across[rows + across < size]
    columns = rows + across
    # The least squares fit to an entry's two differences.
    squares = lengths[rows] ** 2 + lengths[columns] ** 2
    entries = banded[rows, band + across] * lengths[columns]
    entries += banded[columns, band - across] * lengths[rows]
    upper = SparseHessian(rows, columns, entries / np.where(squares > 0, squares, np.inf))
    return Bordered(size, upper, SparseMatrix.full(terms), np.sign(values))


def _row_space(changes: Matrix, noise: Vector, shape: Shape) -> Matrix | None:
    """That of C, as columns: what is orthogonal to the null vectors of each colour's rows."""
    count, band = shape
    # In units of each row's error, a singular value counts if noise could not have made it.
    errors = noise + 1e-7 * np.abs(changes).max(axis=1)
    scaled, rank, found = changes / np.where(errors > 0, errors, 1.0)[:, None], 0, []
    for colour in range(count):
        clean = (colour + np.arange(band + 1, count - band)) % count
        block = scaled[colour::count, clean]
        _, values, vectors = np.linalg.svd(np.linalg.qr(block, mode="r"))
        rank = max(rank, int((values > np.sqrt(len(block))).sum()))
        found.append((clean, vectors))
    if rank >= min(count - 2 * band - 2, len(changes) // count):
        return None
    null = np.zeros((count, count))
    for clean, vectors in found:
        null[np.ix_(clean, clean)] += vectors[rank:].T @ vectors[rank:]
    space: Matrix = np.linalg.eigh(null)[1][:, :rank]
    return space

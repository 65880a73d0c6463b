"""The Hessian of a function of many variables from a few products, and its structure."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress

import numpy as np

from sr1solver.derivatives.sparsity import LONG, by_colour, colour_columns, find_pattern
from sr1solver.hessians.low_rank import SHAPES, band_and_low_rank
from sr1solver.hessians.term_probes import NoDifference, Probes
from sr1solver.linear.bordered import Bordered
from sr1solver.linear.patterns import widened
from sr1solver.linear.vectors import EPSILON, shares
from sr1solver.problem import Indices, Mask, SparseHessian, Vector

AGREED = 1e-5  # of the terms of a change; the certificate looks at curvature of 1e-3 of those
USEFUL = 0.03  # the same, for a matrix that only has to make a good step
MOST_COLOURS = 2 * LONG


class ColouredHessian:
    """Diagonal until that proves wrong; then sparse, or else a band plus a matrix of low rank.

    Each measurement must predict the gradient's change along one more move, of all variables at
    once, so no structure is taken on trust. `possible` gives a pattern that is sure to have every
    entry, and stands in for the search where noise would lead that astray.
    """

    def __init__(self, size: int, possible: Callable[[], Indices] | None = None) -> None:
        self._size, self._possible = size, possible
        self._hubs = np.zeros(size, bool)  # variables that are coupled to many
        self._shapes = list(SHAPES)
        self._sparse = True
        self._set_pattern(np.arange(size, dtype=np.int64) * (size + 1))
        self.matrix = self._matrix(np.zeros(size))

    @property
    def colours(self) -> int:
        return len(self._groups) if self._sparse else self._shapes[0].colours

    def _set_pattern(self, keys: Indices) -> None:
        """A hub has a colour to itself, and its row is read from its column."""
        size, hubs = self._size, self._hubs
        rows, columns = np.divmod(keys, size)
        self._keys = widened(keys, columns * size + rows)
        rows, columns = np.divmod(self._keys, size)
        short = ~hubs[rows] & ~hubs[columns]
        rows, columns = rows[short], columns[short]
        self._colours = colours = colour_columns(rows, columns, size)
        colours[hubs] = colours.max() + 1 + np.arange(hubs.sum())
        self._rows = rows = np.append(rows, np.tile(np.arange(size), hubs.sum()))
        self._columns = columns = np.append(columns, np.flatnonzero(hubs).repeat(size))
        self._groups = by_colour(colours[columns], colours.max() + 1)
        keys = np.minimum(rows, columns) * size + np.maximum(rows, columns)
        keys, self._slots = np.unique(keys, return_inverse=True)
        self._places: tuple[Indices, Indices] = np.divmod(keys, size)

    def predicts(self, step: Vector, change: Vector, probes: Probes) -> bool:
        """Whether the matrix accounts well for a step's change in the gradient."""
        return not (self._misfits(step, change, probes.noise, USEFUL) & probes.free).any()

    def _misfits(self, move: Vector, change: Vector, noise: Vector, share: float) -> Mask:
        terms = Bordered.of(self.matrix.upper, move.size).absolute().times(np.abs(move))
        if self.matrix.signs.size:  # whose terms cancel as random ones do
            border = np.abs(self.matrix.border.values).reshape(-1, move.size)
            terms += np.sqrt(np.square(border * move).sum(axis=1)) @ border
        return ~(np.abs(change - self.matrix.times(move)) <= share * terms + noise)

    def measure(self, probes: Probes) -> bool:
        """False for good if no structure fits."""
        with suppress(NoDifference):
            return self._measure(probes)
        return False

    def _measure(self, probes: Probes) -> bool:
        noise, move = probes.noise, probes.steps * shares(self._size, 6)
        seen = probes.change(move)

        def wrong() -> Mask:
            rounding = 10 * EPSILON * self.matrix.absolute().times(np.abs(probes.x))
            return self._misfits(move, seen, noise + rounding, AGREED) & probes.free

        if not wrong().any():
            return True
        if self._sparse:
            self.matrix = self._by_colours(probes)
            if not wrong().any():
                return True
        # What is not linear in the move is noise, a kink, or the error of a difference.
        noise = noise + 10 * np.abs(seen - 2 * probes.change(move / 2))
        if self._sparse and self._complete(probes, wrong):
            return True
        self._sparse = False
        while self._shapes:
            if matrix := band_and_low_rank(probes, self._shapes[0]):
                self.matrix = matrix
                if not wrong().any():
                    return True
            del self._shapes[0]
        return False

    def _complete(self, probes: Probes, wrong: Callable[[], Mask]) -> bool:
        """Add the entries that the `wrong` rows lack. False if the matrix is not sparse.

        A row that is still wrong then has all its entries, and is as good as differences get.
        """
        for place in probes.aside, lambda: probes:
            if not (rows := wrong()).any():
                break
            with suppress(NoDifference):
                if not self._search(place(), rows):
                    return False
            self.matrix = self._by_colours(probes)
        return True

    def _search(self, probes: Probes, rows: Mask) -> bool:
        def responds(moved: Mask) -> Mask:
            return np.abs(probes.change(probes.steps * moved)) > probes.noise

        if self._possible:
            keys = self._possible()
            hubs = np.bincount(keys // self._size, minlength=self._size) > LONG
        elif found := find_pattern(responds, rows, self._size, LONG):
            keys, hubs = found
        else:
            return False
        self._hubs = self._hubs | hubs
        if self._hubs.sum() > LONG:
            return False
        self._set_pattern(widened(self._keys, keys))
        return self.colours <= MOST_COLOURS

    def _by_colours(self, probes: Probes) -> Bordered:
        steps = probes.steps
        rises, runs = np.zeros(self._rows.size), steps[self._columns]
        for colour, entries in enumerate(self._groups):
            rises[entries] = probes.change(steps * (self._colours == colour))[self._rows[entries]]
        rises *= np.abs(rises) > probes.noise[self._rows] / 10
        # The least squares fit to an entry's two differences.
        squares, products = (np.bincount(self._slots, runs * each) for each in (runs, rises))
        return self._matrix(products / np.where(squares > 0, squares, np.inf))

    def _matrix(self, values: Vector) -> Bordered:
        return Bordered.of(SparseHessian(*self._places, values), self._size)

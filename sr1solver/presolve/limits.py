"""Limits on variables or rows, as other rows tighten them."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from sr1solver.expressions.arrays import run_starts, where
from sr1solver.linear.vectors import EPSILON
from sr1solver.problem import Indices, Mask, Matrix, Vector


class Conflict(Exception):
    """These rows cannot hold, given those that were removed before them."""

    def __init__(self, rows: Indices) -> None:
        self.rows = rows


class Transfer(NamedTuple):
    """Each of `rows` has passed its limits to a target, of which it is `slopes` times as large."""

    rows: Indices
    targets: Indices
    slopes: Vector
    ends: Matrix
    """The lower and the upper limits, in the targets' terms."""
    decisive: Mask
    """Which of those became the target's."""


class Limits:
    def __init__(self, lower: Vector, upper: Vector) -> None:
        self.ends = np.array([lower, upper])
        self.loose = self.ends.copy()
        """As far as the rows' tolerances reach. An owner's own limits do not give way."""
        self.causes = np.full(self.ends.shape, -1)
        """The row that gave each limit, or -1."""

    def tighten(
        self, rows: Indices, targets: Indices, slopes: Vector, ends: Matrix, loose: Matrix
    ) -> Transfer:
        """Require ends[0] <= slopes * target <= ends[1]. A tie goes to the earlier limit."""
        ends, loose = (np.where(slopes > 0, each, each[::-1]) / slopes for each in (ends, loose))
        decisive = np.zeros(ends.shape, bool)
        for side, sign, tightest in (0, 1, np.maximum), (1, -1, np.minimum):
            order = np.lexsort((-sign * ends[side], targets))
            best = order[run_starts(targets[order])]
            best = best[sign * ends[side, best] > sign * self.ends[side, targets[best]]]
            decisive[side, best] = True
            self.ends[side, targets[best]] = ends[side, best]
            self.causes[side, targets[best]] = rows[best]
            tightest.at(self.loose[side], targets, loose[side])
        self._settle()
        return Transfer(rows, targets, slopes, ends, decisive)

    def _settle(self) -> None:
        """Limits meet if they cross within their tolerances, or if only rounding parts them."""
        crossed = where(self.ends[1] - self.ends[0] < 4 * EPSILON * np.abs(self.ends).min(axis=0))
        least, most = self.loose[:, crossed]
        if (hopeless := crossed[least > most]).size:
            causes = self.causes[:, hopeless[0]]
            raise Conflict(causes[causes >= 0])
        self.ends[:, crossed] = np.clip(self.ends[:, crossed].mean(axis=0), least, most)

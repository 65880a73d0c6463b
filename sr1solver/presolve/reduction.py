"""The rounds that remove rows and variables, and their record for the way back."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from sr1solver.expressions.arrays import where
from sr1solver.expressions.sparse import pattern, totals
from sr1solver.linear.vectors import scatter
from sr1solver.presolve.duplicates import find_duplicates
from sr1solver.presolve.limits import Conflict, Limits, Transfer
from sr1solver.presolve.substitution import Substitution
from sr1solver.problem import Constraints, Indices, Mask, Matrix, Problem, SparseMatrix, Vector

MOST_ROUNDS = 40  # a round shortens a chain of pairs by a third, but a recurrence by only one row
EXTREME = 1e6  # a ratio between variables, or a cancellation, beyond which a row is left alone
ROUNDING = 1e-14  # of the terms of a sum, after a few substitutions
RESIDUE = 1e-12  # of a variable's size, or of 1: a limit such as 0.1 + 0.2 - 0.3 only stands for 0
OUTWARD = np.array([[-1.0], [1.0]])


class Round(NamedTuple):
    """Rows that became bounds, or with `removed`, rows that each defined one of those variables."""

    before: Substitution
    transfer: Transfer
    removed: Indices | None = None
    pivots: Vector | None = None
    """The rows' coefficients of `removed`."""


class _Rows(NamedTuple):
    """The linear rows that are left, in the variables that are left."""

    matrix: SparseMatrix
    widths: Indices
    constants: Vector
    ends: Matrix
    """The limits, less the constants."""
    terms: Vector
    """The size of what was summed for those constants."""
    sound: Mask
    """Those that are linear, are left, and have lost no digits."""


class Reduction:
    """Variables keep their numbers until `compact`. One that is left is its own source."""

    def __init__(
        self,
        problem: Problem,
        rows: Constraints,
        affine: tuple[SparseMatrix, Vector],
        feastol: float,
    ) -> None:
        self.matrix, self._constants = affine
        self._given, self._tolerance = rows, max(feastol, ROUNDING)
        size = problem.x0.size
        self._sizes = np.abs(np.clip(problem.x0, problem.lower, problem.upper))
        reach = np.abs(self.matrix.values) * np.maximum(self._sizes, 1.0)[self.matrix.columns]
        self._residues = RESIDUE * totals(self.matrix.rows, reach, rows.lower.size)
        self.map = Substitution(np.arange(size), np.ones(size), np.zeros(size), size)
        self.shift_terms = np.zeros(size)
        """The size of what was summed for each shift, and so of its rounding."""
        self.bounds = Limits(problem.lower, problem.upper)
        self.limits = Limits(rows.lower, rows.upper)
        self.kept = np.ones(rows.lower.size, bool)
        self.defined_by = np.full(size, -1)
        self.rounds: list[Round] = []
        self.duplicates: Transfer | None = None

    def run(self) -> None:
        """Raises Conflict."""
        rows = self._current()
        for _ in range(MOST_ROUNDS):
            if not (self._fold_bounds(rows) or self._substitute_pairs(rows)):
                break
            rows = self._current()
        self._merge_duplicates(rows)

    def compact(self) -> tuple[Indices, Substitution]:
        """The variables that are left, and the model's in terms of those alone."""
        sources, scales, shifts, size = self.map
        left = (sources == np.arange(size)) & (scales != 0)
        numbers = np.where(scales != 0, (left.cumsum() - 1)[sources], 0)
        return where(left), Substitution(numbers, scales, shifts, int(left.sum()))

    def _current(self) -> _Rows:
        """Also takes out the variables that are fixed, and the rows that this leaves empty."""
        lower, upper = self.bounds.ends
        fixed = where((lower == upper) & np.isfinite(lower) & (self.defined_by < 0))
        self._replace(fixed, fixed, np.zeros(fixed.size), lower[fixed], np.abs(lower[fixed]))
        (sources, scales, shifts, _), count = self.map, self.kept.size
        rows, columns, values = _rows_of(self.matrix, self.kept)
        constants = self._constants + totals(rows, values * shifts[columns], count)
        terms = np.abs(self._constants) + totals(
            rows, np.abs(values) * self.shift_terms[columns], count
        )
        values = values * scales[columns]
        rows, columns, places = pattern(rows, sources[columns])
        sums, sizes = (totals(places, each, rows.size) for each in (values, np.abs(values)))
        present = np.abs(sums) > ROUNDING * sizes
        sound = self.kept & self._given.linear
        sound[rows[present & (EXTREME * np.abs(sums) < sizes)]] = False
        terms += totals(rows, ~present * sizes * self._sizes[columns], count)
        matrix = SparseMatrix(rows[present], columns[present], sums[present])
        widths = np.bincount(matrix.rows, minlength=count)
        current = _Rows(matrix, widths, constants, self.limits.ends - constants, terms, sound)
        empty = where(sound & (widths == 0))
        least, most = self._loosened(current, empty)
        if (violated := empty[(least > 0) | (most < 0)]).size:
            raise Conflict(violated[:1])
        self.kept[empty] = False
        return current

    def _loosened(self, current: _Rows, rows: Indices) -> Matrix:
        ends = current.ends[:, rows]
        give = self._tolerance * (np.abs(ends) + current.terms[rows]) + self._residues[rows]
        loose: Matrix = ends + give * OUTWARD
        return loose

    def _fold_bounds(self, current: _Rows) -> bool:
        rows, columns, values = _rows_of(current.matrix, current.sound & (current.widths == 1))
        if not rows.size:
            return False
        ends, loose = current.ends[:, rows], self._loosened(current, rows)
        self.rounds.append(Round(self.map, self.bounds.tighten(rows, columns, values, ends, loose)))
        self.kept[rows] = False
        return True

    def _substitute_pairs(self, current: _Rows) -> bool:
        """Each row pivot * x + other * y = level removes its x, and y takes over x's bounds."""
        rows, (x, y), (pivots, others) = self._independent_pairs(current)
        if not rows.size:
            return False
        levels = current.ends[0, rows]
        ratios, shifts = -others / pivots, levels / pivots
        terms = (np.abs(levels) + current.terms[rows]) / np.abs(pivots)
        ends, loose = self.bounds.ends[:, x], self.bounds.loose[:, x]
        give = self._tolerance * (np.abs(loose) + terms) + self._residues[rows] / np.abs(pivots)
        loose = loose + give * OUTWARD
        self.defined_by[x] = rows
        transfer = self.bounds.tighten(rows, y, ratios, ends - shifts, loose - shifts)
        self.rounds.append(Round(self.map, transfer, x, pivots))
        self._replace(x, y, ratios, shifts, terms)
        self.kept[rows] = False
        return True

    def _independent_pairs(self, current: _Rows) -> tuple[Indices, Indices, Matrix]:
        """Rows, their x and y, and the coefficients. No x is in another of these rows."""
        equal = self._given.lower == self._given.upper
        paired = _rows_of(current.matrix, current.sound & equal & (current.widths == 2))
        rows = paired.rows[::2]
        columns, values = paired.columns.reshape(-1, 2).T, paired.values.reshape(-1, 2).T
        # The larger term goes: the smaller, as a difference of large numbers, would lose digits.
        terms = np.abs(values) * self._sizes[columns]
        swap = terms[0] <= terms[1]
        columns = np.where(swap, columns[::-1], columns)
        values = np.where(swap, values[::-1], values)
        largest, least = np.ones((2, self.map.size))
        moving = self.map.scales != 0
        np.maximum.at(largest, self.map.sources[moving], np.abs(self.map.scales[moving]))
        np.minimum.at(least, self.map.sources[moving], np.abs(self.map.scales[moving]))
        ratios = np.abs(values[1] / values[0])
        mild = (ratios * largest[columns[0]] <= EXTREME) & (
            ratios * least[columns[0]] >= 1 / EXTREME
        )
        rows, columns, values = rows[mild], columns[:, mild], values[:, mild]
        # Scattered ranks let a share of a chain go in each round, where ordered ones let one row.
        ranks = scatter(rows.size, len(self.rounds)).argsort()
        as_x, as_y = np.full((2, self.map.size), -1)
        np.maximum.at(as_x, columns[0], ranks)
        np.maximum.at(as_y, columns[1], ranks)
        chosen = (ranks == np.maximum(as_x, as_y)[columns[0]]) & (ranks > as_x[columns[1]])
        return rows[chosen], columns[:, chosen], values[:, chosen]

    def _replace(
        self, x: Indices, y: Indices, ratios: Vector, shifts: Vector, terms: Vector
    ) -> None:
        """Put ratios * y + shifts for x."""
        old, size = self.map, self.map.size
        sources, changes = np.arange(size), np.zeros((3, size))
        changes[0] = 1.0
        sources[x], changes[:, x] = y, (ratios, shifts, terms)
        ratios, shifts, terms = changes[:, old.sources]
        self.shift_terms = self.shift_terms + np.abs(old.scales) * terms
        shifts = old.shifts + old.scales * shifts
        self.map = Substitution(sources[old.sources], old.scales * ratios, shifts, size)

    def _merge_duplicates(self, current: _Rows) -> None:
        matrix = _rows_of(current.matrix, current.sound)
        copies, firsts, factors = find_duplicates(matrix, self.map.size)
        if not copies.size:
            return
        constants = current.constants
        shifts = factors * constants[firsts]
        self.limits.causes[:, firsts] = firsts
        self.limits.loose[:, firsts] = self._loosened(current, firsts) + constants[firsts]
        ends, loose = current.ends[:, copies] + shifts, self._loosened(current, copies) + shifts
        self.duplicates = self.limits.tighten(copies, firsts, factors, ends, loose)
        self.kept[copies] = False


def _rows_of(matrix: SparseMatrix, wanted: Mask) -> SparseMatrix:
    entries = wanted[matrix.rows]
    return SparseMatrix(matrix.rows[entries], matrix.columns[entries], matrix.values[entries])

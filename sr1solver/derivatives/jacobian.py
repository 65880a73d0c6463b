"""A Jacobian by finite differences, in which the variables of one colour move together."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from sr1solver.derivatives.sparsity import by_colour, colour_columns, find_pattern
from sr1solver.linear.patterns import widened
from sr1solver.linear.vectors import EPSILON, shares
from sr1solver.problem import Indices, Mask, Matrix, SparseMatrix, Vector
from sr1solver.sparse import sum_at

# In steps. The third is irregular, since rounded values at even spaces often lie on a line.
_CENTRAL, _FORWARD = np.array([[1.0], [-1.0], [0.5604]]), np.array([[0.5], [1.0], [0.2689]])
_FIRST_STEP = EPSILON ** (1 / 3)  # relative; the best for a variable and a function of order 1
_LONGEST_STEP = 0.01  # of the variable's size or 1
_RUNG = 16.0  # the ratio of neighbouring steps
_MOST_RUNGS = 14  # which span all of a number's digits
_GOOD = 1e-8  # a relative error; the certificate allows differences a hundred times that
_RESOLVED = 0.03  # a relative error under which the values lie on a smooth curve
_AGREED = 1e-6  # of a row's change, so that no entry that the certificate would notice is missed


class _Slopes(NamedTuple):
    """Each entry's difference, the error that a third value reveals, and its steepest chord."""

    values: Vector
    errors: Vector
    chords: Vector


class JacobianByDifferences:
    """Three values a colour, within the bounds. Each variable has a step of its own.

    One more difference, in all variables at once, shows any row whose pattern lacks an entry.
    """

    def __init__(
        self, function: Callable[[Vector], Vector], lower: Vector, upper: Vector, keys: Indices
    ) -> None:
        self._function, self._lower, self._upper = function, lower, upper
        self._steps = self._excused = np.zeros(0)
        self._settled = np.zeros(lower.size)  # the error that no step could make _GOOD
        self._sides = np.zeros(lower.size)  # 1 or -1 at the edge of the function's domain
        self._set_pattern(keys)

    def of(
        self, function: Callable[[Vector], Vector], lower: Vector, upper: Vector
    ) -> JacobianByDifferences:
        """For a function that is like this one, and so begins with its pattern."""
        return JacobianByDifferences(function, lower, upper, self.keys)

    def _set_pattern(self, keys: Indices) -> None:
        self.keys, size = keys, self._lower.size
        self._rows, self._columns = np.divmod(keys, size)
        colours = colour_columns(self._rows, self._columns, size)
        count = colours.max(initial=-1) + 1
        groups = by_colour(colours, count), by_colour(colours[self._columns], count)
        self._groups = list(zip(*groups, strict=True))
        self._moving = (colours >= 0) & (self._lower < self._upper)

    def jacobian(self, x: Vector, values: Vector) -> SparseMatrix:
        if not self._steps.size:
            self._steps = _FIRST_STEP * np.where(x == 0, 1.0, np.abs(x))
            self._excused = np.zeros(values.size)
        with np.errstate(all="ignore"):
            slopes = self._tuned(x, values)
            for reach in _LONGEST_STEP * np.maximum(np.abs(x), 1.0), 2 * self._steps:
                if self.keys.size == values.size * x.size:
                    break
                if not (wrong := self._misfits(x, values, slopes) > self._excused).any():
                    break
                if (keys := self._search(x, wrong, reach)) is not self.keys:
                    self._set_pattern(keys)
                    slopes = self._tuned(x, values)
            else:  # noise or a kink, for which no search need be made again
                misfits = self._misfits(x, values, slopes)
                self._excused = np.fmax(self._excused, _RUNG * misfits)
        return SparseMatrix(self._rows, self._columns, slopes.values)

    def _offsets(self, x: Vector, steps: Vector) -> Matrix:
        """Three for each variable: about it if there is room, or else on its roomier side."""
        below, above = x - self._lower, self._upper - x
        steps = np.minimum(np.maximum(steps, 32 * EPSILON * np.abs(x)), np.maximum(below, above))
        sides = np.where(np.where(self._sides > 0, above, below) >= steps, self._sides, 0.0)
        cramped = np.minimum(below, above) < steps
        sides = np.where(cramped & (sides == 0), np.where(above < below, -1.0, 1.0), sides)
        moved = x + steps * np.where(sides == 0, _CENTRAL, sides * _FORWARD)
        offsets: Matrix = np.clip(moved, self._lower, self._upper) - x
        return offsets

    def _at(self, x: Vector, far: bool) -> Vector:
        try:
            return self._function(np.clip(x, self._lower, self._upper))
        except (ArithmeticError, ValueError):  # math.exp or math.log, where no method asked
            if not far:
                raise
            return np.full(self._excused.size, np.nan)

    def _slopes(self, x: Vector, values: Vector, steps: Vector, moving: Mask, far: bool) -> _Slopes:
        offsets, rises = self._offsets(x, steps) * moving, np.zeros((3, self.keys.size))
        for variables, entries in self._groups:
            rows = self._rows[entries]
            for node in range(3 * bool(moving[variables].any())):
                moved = x.copy()
                moved[variables] += offsets[node, variables]
                rises[node, entries] = self._at(moved, far)[rows] - values[rows]
        a, b, c = offsets = offsets[:, self._columns]
        first, second, third = chords = rises / offsets
        curvature = (second - first) / (b - a)
        errors = np.abs(a * b * ((third - second) / (c - b) - curvature) / (c - a))
        apart = (offsets != 0).all(axis=0) & (a != b) & (b != c) & (a != c)
        slopes = np.where(apart, first - a * curvature, 0.0)
        terms = self._terms(x, values, slopes)[self._rows]
        errors += EPSILON * terms / np.abs(b)
        return _Slopes(slopes, *(np.where(apart, v, 0.0) for v in (errors, np.abs(chords).max(0))))

    def _terms(self, x: Vector, values: Vector, slopes: Vector) -> Vector:
        """The size of each row, and so of its rounding."""
        products = np.abs(slopes * x[self._columns])
        products[~np.isfinite(products)] = 0.0
        return np.abs(values) + sum_at(self._rows, products, values.size)

    def _tuned(self, x: Vector, values: Vector) -> _Slopes:
        """The slopes, after a search for each step whose error is not what it was."""
        best = self._slopes(x, values, self._steps, self._moving, far=False)
        sizes = self._terms(np.maximum(np.abs(x), self._steps), values, best.values)
        weights = 1 / np.where(sizes > 0, sizes, sizes.max() or 1.0)[self._rows]

        def total(entries: Vector) -> Vector:
            return sum_at(self._columns, weights * entries, x.size)

        def relative(slopes: _Slopes) -> Vector:
            ratios = total(slopes.errors) / total(slopes.chords)
            return np.where(np.isnan(ratios), np.inf, ratios)

        def merged(taken: Mask, trial: _Slopes) -> _Slopes:
            return _Slopes(*np.where(taken[self._columns], trial, best))

        for side in 1.0, -1.0, 0.0:
            if (undefined := ~np.isfinite(total(best.values))).any():
                self._sides[undefined] = side
                best = merged(undefined, self._slopes(x, values, self._steps, undefined, far=True))
        error, plain = relative(best), total(best.errors)
        usual = (plain <= _RUNG * self._settled) & (self._settled <= _RUNG * plain)
        due = self._moving & (error > _GOOD) & ~usual
        first, longest = self._steps, _LONGEST_STEP * np.maximum(np.abs(x), 1.0)
        # A feature narrower than the step looks like noise, so shorter steps are believed first.
        for ratio in 1 / _RUNG, _RUNG:
            steps, going = first, due & (self._steps == first)
            if ratio < 1:
                going &= total(best.chords) != 0
            for _ in range(_MOST_RUNGS):
                steps = steps * ratio
                going &= (steps <= longest) if ratio > 1 else (steps >= 32 * EPSILON * np.abs(x))
                if not going.any():
                    break
                trial = self._slopes(x, values, steps, going, far=True)
                new = relative(trial)
                better = going & (new < np.minimum(error / 2, _RESOLVED))
                best, error = merged(better, trial), np.where(better, new, error)
                self._steps = np.where(better, steps, self._steps)
                lost = (error > _RESOLVED) & ((total(trial.chords) == 0) <= (ratio > 1))
                going &= (better | lost) & (error > _GOOD)
        self._settled = np.where(due, total(best.errors) * (error > _GOOD), self._settled)
        return best

    def _misfits(self, x: Vector, values: Vector, slopes: _Slopes) -> Vector:
        """The part of each row's change along a patternless move that its entries leave out."""
        steps = np.minimum(self._steps, _FIRST_STEP * np.maximum(np.abs(x), 1.0))
        # One-sided for all, since then the variables move along one line.
        way = self._offsets(x, steps)
        way = np.where(way[0] * way[1] < 0, way[0], way[1]) * shares(x.size, 0)
        near, middle, far = (
            (self._at(x + part * way, far=True) - values) / part for part in (0.25, 0.5, 1.0)
        )
        measured, coarse = 2 * near - middle, 2 * middle - far
        moves = way[self._columns]
        predicted, errors, changes = (
            sum_at(self._rows, each, values.size)
            for each in (slopes.values * moves, *(np.abs(v * moves) for v in slopes[1:]))
        )
        errors += np.abs(measured - coarse) + 10 * EPSILON * self._terms(x, values, slopes.values)
        misfits: Vector = np.abs(measured - predicted)
        return misfits * (misfits > _AGREED * changes + 10 * errors)

    def _search(self, x: Vector, wrong: Mask, reach: Vector) -> Indices:
        """The pattern with the `wrong` rows' entries, as seen beside x, where few vanish."""
        way = self._offsets(x, reach)[0] * shares(x.size, 1) / 2
        base = self._at(x + way, far=True)
        if not np.isfinite(base).all():
            return self.keys

        def responds(moved: Mask) -> Mask:
            changed: Mask = self._at(x + way + way * moved, far=True) != base
            return changed

        if (found := find_pattern(responds, wrong, x.size, wrong.size // 2)) is None:
            return np.arange(wrong.size * x.size)  # with most rows long, no colour is shared
        keys, long = found
        full = np.flatnonzero(long)[:, None] * x.size + np.arange(x.size)
        return widened(self.keys, np.append(keys, full))

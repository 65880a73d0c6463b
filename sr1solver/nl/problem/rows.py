"""Constraint rows in one variable as bounds, and the bounds' multipliers as the rows' duals."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from sr1solver.linear.arrays import run_starts, where
from sr1solver.nl.model.names import Names
from sr1solver.nl.problem.conflict import LimitSet
from sr1solver.nl.problem.structure import RowSums
from sr1solver.problem import Indices, Instance, Mask, Vector

# Moving a row's constant and dividing by its coefficient both round. A conflict below this, in
# the row's units and in the variable's, is that rounding and not the model, whatever feastol is.
_ROUNDING = 1e-12


class _Side(NamedTuple):
    """The tightest lower bound on each variable, and the row that gives it or -1."""

    bounds: Vector
    rows: Indices


class _Conflict(NamedTuple):
    reason: str
    limits: LimitSet


class RowBounds:
    """The bounds that a model's own bounds and its rows make together."""

    def __init__(
        self, data: Instance, parts: RowSums, names: Names, feastol: float, fold: bool = True
    ) -> None:
        self._names, count = names, data.row_lower.size
        lengths = np.bincount(parts.sums.linear.rows, minlength=count)
        is_general = parts.nonlinear | (lengths > 1) | (not fold)
        self.general = where(is_general)
        """The rows that are left as constraints."""
        self.coefficients, self.lower, self.upper = np.zeros(count), data.lower, data.upper
        self.variables = np.zeros(count, np.intp)
        """With `coefficients`, the one term of each row that has become a bound."""
        self._lower_rows = self._upper_rows = np.full(data.lower.size, -1)
        self.conflict: _Conflict | None = None
        """Why no point satisfies the bounds and rows, if none does."""
        self.violation = 0.0
        """The most by which one of these rows gives way to another, or to a bound."""
        if self.general.size < count or _are_crossed(data.lower, data.upper).any():
            self._fold(data, parts, is_general, feastol)

    def _fold(self, data: Instance, parts: RowSums, is_general: Mask, feastol: float) -> None:
        rows, columns, values, _ = parts.sums.linear
        single, variables = ~is_general[rows], self.variables
        self.coefficients[rows[single]], variables[rows[single]] = values[single], columns[single]
        constants = np.where(is_general, 0.0, parts.sums.constants)
        low = np.where(is_general, -np.inf, data.row_lower - constants)
        high = np.where(is_general, np.inf, data.row_upper - constants)
        rows = where(self.coefficients != 0)
        slopes, variables = self.coefficients[rows], variables[rows]
        with np.errstate(over="ignore", invalid="ignore"):
            ends = np.array([low[rows], high[rows]]) / slopes
            ends = np.where(slopes > 0, ends, ends[::-1])
            give = np.maximum(
                max(feastol, _ROUNDING) * np.abs(ends), _ROUNDING / np.maximum(1, np.abs(slopes))
            )
            loose = np.where(np.isfinite(ends), ends + give * [[-1], [1]], ends)
        self.lower, self._lower_rows = _tighten(data.lower, rows, variables, ends[0])
        upper, self._upper_rows = _tighten(-data.upper, rows, variables, -ends[1])
        self.upper = -upper
        least = _tighten(data.lower, rows, variables, loose[0]).bounds
        most = -_tighten(-data.upper, rows, variables, -loose[1]).bounds
        empty = where(self.coefficients == 0)
        misses = np.maximum(low[empty], -high[empty])
        # Pyomo has added up the terms of a row without variables, so their size is taken as 1.
        allowed = max(feastol, _ROUNDING) * np.maximum(1, np.abs(constants[empty]))
        self.conflict = self._settle(least, most) or self._violated_row(empty[misses > allowed])
        if not self.conflict:
            with np.errstate(over="ignore"):
                gaps = np.maximum(ends[0] - self.upper[variables], self.lower[variables] - ends[1])
                self.violation = float(np.append(misses, gaps * np.abs(slopes)).max(initial=0))
        elif len(upper) and not (self.lower > self.upper).any():
            # Crossed bounds are how a Problem says that it is infeasible.
            self.lower[0], self.upper[0] = np.inf, -np.inf

    def _settle(self, least: Vector, most: Vector) -> _Conflict | None:
        """Fix each variable with crossed bounds between `least` and `most`, which its rows bear.

        Its own bounds give nothing to those two: f may be undefined beyond them.
        """
        lower, upper = self.lower, self.upper
        for index in where(_are_crossed(lower, upper)).tolist():
            low, high = float(lower[index]), float(upper[index])
            if least[index] > most[index] or low == np.inf or high == -np.inf:
                reason = (
                    f"{self._names.variable(index)} must be at least {low!r} "
                    f"({self._source(self._lower_rows[index])}) and at most {high!r} "
                    f"({self._source(self._upper_rows[index])})"
                )
                sides = [index] * (high != -np.inf or low == np.inf), [index] * (low != np.inf)
                return _Conflict(reason, self.as_written(LimitSet([], *sides)))
            lower[index] = upper[index] = max(high, least[index])
        return None

    def _source(self, row: int) -> str:
        return self._names.constraint(row) if row >= 0 else "its bound"

    def _violated_row(self, violated: Indices) -> _Conflict | None:
        if not len(violated):
            return None
        row = int(violated[0])
        reason = f"{self._names.constraint(row)} has no free variables and does not hold"
        return _Conflict(reason, LimitSet([row], [], []))

    def as_written(self, limits: LimitSet) -> LimitSet:
        """From general rows and the bounds made here, to the file's rows and its own bounds."""
        lower, upper = self._lower_rows, self._upper_rows
        rows = np.concatenate([self.general[limits.rows], lower[limits.lower], upper[limits.upper]])
        return LimitSet(
            sorted(set(rows.tolist()) - {-1}),
            [variable for variable in limits.lower if lower[variable] < 0],
            [variable for variable in limits.upper if upper[variable] < 0],
        )

    def split(self, multipliers: Vector, maximize: bool) -> tuple[Vector, Vector]:
        """The rows' duals, and what is left for the variables' own bounds."""
        rows = np.where((multipliers > 0) != maximize, self._lower_rows, self._upper_rows)
        by_row = (rows >= 0) & (multipliers != 0)
        duals = np.zeros(len(self.coefficients))
        with np.errstate(over="ignore"):
            duals[rows[by_row]] = multipliers[by_row] / self.coefficients[rows[by_row]]
        return duals, np.where(by_row, 0.0, multipliers)


def _are_crossed(lower: Vector, upper: Vector) -> Mask:
    crossed: Mask = (lower > upper) | (lower == np.inf) | (upper == -np.inf)
    return crossed


def _tighten(own: Vector, rows: Indices, variables: Indices, bounds: Vector) -> _Side:
    """A tie goes to the variable's own bound, and then to the first row."""
    side = _Side(own.copy(), np.full(len(own), -1))
    if not len(rows):
        return side
    order = np.lexsort((-bounds, variables))
    best = order[run_starts(variables[order])]
    best = best[bounds[best] > own[variables[best]]]
    side.bounds[variables[best]], side.rows[variables[best]] = bounds[best], rows[best]
    return side

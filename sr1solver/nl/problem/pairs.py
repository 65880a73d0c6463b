"""A model's complementarity, in the variables and rows that folding has left."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from sr1solver.expressions.operators import MULTIPLY, VARIABLE
from sr1solver.linear.arrays import where
from sr1solver.nl.model.names import Names
from sr1solver.nl.model.nl_model import NlModel
from sr1solver.nl.problem.rows import RowBounds
from sr1solver.nl.problem.structure import RowSums
from sr1solver.problem import Complements, Instance, Mask, Vector
from sr1solver.sparse import sum_at

if TYPE_CHECKING:
    from sr1solver.nl.problem.products import Products

_ROUNDING = 1e-12  # of a limit: a level that differs from it only by how it was computed


class NlPairs:
    """Those that the file declares, and those that it writes as products."""

    def __init__(self, model: NlModel, parts: RowSums, data: Instance, names: Names) -> None:
        self._declared, self._parts, self._names = model.ranges.paired, parts, names
        self._products: Products | None = None
        if len(candidates := where(self._may_be_products(data))):
            from sr1solver.nl.problem.products import find_products

            self._products = find_products(parts, candidates, data)

    def _may_be_products(self, data: Instance) -> Mask:
        """The rows with a limit of zero, and with nothing but products that can vary."""
        sums, count = self._parts.sums, data.row_lower.size
        if MULTIPLY not in sums.terms.present or self._parts.definitions is not None:
            return np.zeros(count, bool)
        rows, columns, *_ = sums.linear
        others = np.append(
            rows[(data.lower != data.upper)[columns]],
            sums.owners[sums.terms.kinds[sums.terms.roots] != MULTIPLY],
        )
        found: Mask = self._parts.nonlinear & np.logical_or(*(self._limits_of_terms(data) == 0))
        found[others] = found[self._declared.rows] = False
        if found.any():  # each variable of a factor is in the inequality that it is the slack of
            uses = sums.terms.find(VARIABLE)
            users = np.append(sums.owners[sums.terms.expression_of(uses)], rows)
            used = np.append(sums.terms.values[uses].astype(np.intp), columns)
            limited = np.isfinite(data.lower) | np.isfinite(data.upper)
            limited[used[((data.row_lower < data.row_upper) & ~found)[users]]] = True
            found[users[~limited[used]]] = False
        return found

    def _limits_of_terms(self, data: Instance) -> Vector:
        """On each row's nonlinear terms alone; NaN if a linear term can vary."""
        rows, columns, values, _ = self._parts.sums.linear
        fixed = np.where(data.lower == data.upper, data.lower, np.nan)
        rest = sum_at(rows, values * fixed[columns], data.row_lower.size)
        return np.array([data.row_lower, data.row_upper]) - (rest + self._parts.sums.constants)

    def posed(self, data: Instance, rows: RowBounds) -> Complements | None:
        if not (self._declared.rows.size or self._products):
            return None
        general, n = rows.general, data.lower.size
        lower = np.append(rows.lower, data.row_lower[general])
        upper = np.append(rows.upper, data.row_upper[general])
        pairs = self._folded(self._as_written(data), rows, n)
        limits = np.where(pairs.signs > 0, lower[pairs.places], upper[pairs.places])
        with np.errstate(invalid="ignore"):
            same = np.isfinite(limits) & (np.abs(pairs.levels - limits) <= _ROUNDING * abs(limits))
            pairs = pairs._replace(levels=np.where(same, limits, pairs.levels))
            unsigned = (pairs.signs * (limits - pairs.levels) < 0).any(axis=0)
        # A sum of products is as good as its pairs only while no factor can be negative.
        pairs = pairs.select(
            ~np.isin(pairs.numbers, pairs.numbers[unsigned & (pairs.factors != 0)])
        )
        products = np.where(pairs.factors != 0, general.searchsorted(pairs.numbers), -1)
        return pairs._replace(products=products) if products.size else None

    def _as_written(self, data: Instance) -> Complements:
        """Over the file's variables and rows. A variable with two bounds makes two pairs."""
        rows, variables, flags = self._declared
        below, above = where(flags & 1 != 0), where(flags & 2 != 0)
        each, signs = np.append(below, above), np.repeat([1.0, -1.0], [below.size, above.size])
        bounds = np.append(data.lower[variables[below]], data.upper[variables[above]])
        parts: Sequence[Any] = (
            np.array([variables[each], data.lower.size + rows[each]]),
            np.array([signs, signs]),
            np.array([bounds, np.zeros(each.size)]),
            rows[each],
            np.zeros(each.size),
        )
        if (products := self._products) is not None:
            lower, upper = self._limits_of_terms(data)[:, products.rows]
            zero = np.where(products.factors > 0, upper == 0, lower == 0) & (lower <= upper)
            parts = [np.append(a, b[..., zero], -1) for a, b in zip(parts, products, strict=True)]
        return Complements._make([*parts, parts[3], self._names.constraint])

    def _folded(self, pairs: Complements, rows: RowBounds, n: int) -> Complements:
        """A row that has become a bound is its variable. A constant one holds always or never."""
        places, signs, levels = pairs.places.copy(), pairs.signs.copy(), pairs.levels.copy()
        folded = (places >= n) & ~np.isin(places - n, rows.general)
        own, kept = places[folded] - n, (places >= n) & ~folded
        slopes, gaps = rows.coefficients[own], levels[folded] - self._parts.sums.constants[own]
        constant = signs[folded] * np.where(signs[folded] * gaps >= 0, np.inf, -np.inf)
        levels[folded] = np.divide(gaps, slopes, out=constant, where=slopes != 0)
        signs[folded] *= np.where(slopes < 0, -1.0, 1.0)
        places[folded], places[kept] = (
            rows.variables[own],
            n + rows.general.searchsorted(places[kept] - n),
        )
        factors = pairs.factors.copy()
        np.multiply.at(factors, folded.nonzero()[1], np.abs(slopes))
        return pairs._replace(places=places, signs=signs, levels=levels, factors=factors)

    def split(
        self, multipliers: Vector, x: Vector, rows: RowBounds, maximize: bool
    ) -> tuple[Vector, Vector]:
        """As `RowBounds.split`, where a branch may hold a variable away from its own bound.

        That multiplier is the dual of a paired row in this variable, or else stays the variable's.
        """
        if not self._declared.rows.size:
            return rows.split(multipliers, maximize)
        bounds = np.where((multipliers > 0) != maximize, rows.lower, rows.upper)
        paired = self._declared.rows[rows.coefficients[self._declared.rows] != 0]
        variables, slopes = rows.variables[paired], rows.coefficients[paired]
        levels = -self._parts.sums.constants[paired] / slopes
        held = np.abs(x[variables] - levels) <= _ROUNDING * np.abs(levels)
        by_branch = np.zeros(x.size, bool)
        by_branch[np.append(self._declared.variables, variables)] = True
        by_branch &= x != bounds
        duals, rest = rows.split(multipliers * ~by_branch, maximize)
        rest += multipliers * by_branch
        held = where(held & by_branch[variables])
        held = held[np.unique(variables[held], return_index=True)[1]]
        duals[paired[held]], rest[variables[held]] = rest[variables[held]] / slopes[held], 0.0
        return duals, rest

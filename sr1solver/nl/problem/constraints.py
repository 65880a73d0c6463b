"""A model's general rows as `Constraints`."""

from __future__ import annotations

from functools import cache, partial
from typing import TYPE_CHECKING

import numpy as np

from sr1solver.evaluators.evaluator import load
from sr1solver.evaluators.opener import Opener
from sr1solver.evaluators.system import System
from sr1solver.expressions.terms import Sums, weighted_sum
from sr1solver.nl.model.names import Names
from sr1solver.nl.model.nl_model import NlModel
from sr1solver.nl.problem.structure import RowSums
from sr1solver.problem import Constraints, Elements, Indices, SparseHessian, SparseMatrix, Vector

if TYPE_CHECKING:
    from sr1solver.evaluators.asl.hessians import Hessians
    from sr1solver.evaluators.chained import Chained


class NlConstraints(Constraints):
    """The rows numbered `general`. Where it can be, the objective is evaluated along with them."""

    def __init__(
        self,
        model: NlModel,
        rows: RowSums,
        general: Indices,
        objective: Sums | None,
        opener: Opener,
        names: Names,
    ) -> None:
        self._general, self._opener, self._names = general, opener, names
        self._variables = variables = model.header.variables
        self.linear = ~rows.nonlinear[general]
        self._sums, self._chained = rows.sums.select(general), rows.definitions is not None
        self.elements: Elements | None = None
        """Those of the objective and the rows, if the two are evaluated together."""
        self._system: System | Chained
        if rows.definitions is not None:
            from sr1solver.evaluators import chained

            self._system = chained.Chained(rows.definitions, self._sums, variables, opener)
        elif objective is None:
            self._system = System(self._sums, variables, opener)
        else:
            self._system = System(self._sums.then(objective), variables, opener, len(general))
            self.elements = self._system.elements
        count = self._system.rows.searchsorted(len(general))
        self.rows, self.columns = self._system.rows[:count], self._system.columns[:count]
        self._hessians = cache(partial(_hessians, self._sums, variables, opener))
        self._latest: tuple[bytes, Vector, Vector] | None = None

    def evaluate(self, x: Vector) -> tuple[Vector, Vector]:
        _, values, entries = self._at(x)
        return values[: len(self.lower)].copy(), entries[: len(self.rows)].copy()

    def affine(self) -> tuple[SparseMatrix, Vector]:
        rows, columns, values, _ = self._sums.linear
        wanted = self.linear[rows]
        return SparseMatrix(rows[wanted], columns[wanted], values[wanted]), self._sums.constants

    def linear_parts(self) -> SparseMatrix:
        """Of every row, in the model's own variables."""
        linear = self._sums.linear
        return linear.select(linear.columns < self._variables)

    def objective(self, x: Vector) -> tuple[float, Vector]:
        """f and its gradient, if there are `elements`."""
        _, values, entries = self._at(x)
        gradient = np.zeros(self._variables)
        gradient[self._system.columns[len(self.rows) :]] = entries[len(self.rows) :]
        return values.item(-1), gradient

    def _at(self, x: Vector) -> tuple[bytes, Vector, Vector]:
        self._opener.check_open()
        latest = self._latest
        key = np.asarray(x, float).tobytes()
        if latest is None or latest[0] != key:
            point = np.empty(self._variables)
            load(point, x)
            latest = self._latest = key, *self._system.evaluate(point)
        return latest

    def hessian(self, x: Vector, weights: Vector) -> SparseHessian | None:
        sums = self._sums
        if self.linear.all():
            return SparseHessian(np.zeros(0, np.intp), np.zeros(0, np.intp), np.zeros(0))
        point = np.append(x, sums.factors * np.take(weights, sums.owners))
        hessians = None if self._chained else self._hessians()
        matrix = hessians.matrix(point) if hessians else None
        if matrix is None:
            return None
        rows, columns, values = matrix
        wanted = columns < self._variables
        return SparseHessian(rows[wanted], columns[wanted], values[wanted])

    def name(self, row: int) -> str:
        return self._names.constraint(int(self._general[row]))


def _hessians(sums: Sums, variables: int, opener: Opener) -> Hessians | None:
    """A weight for each term: with one for a row, the ASL would take its Hessian as dense."""
    if not len(sums.terms):
        return None
    forest = weighted_sum(sums.terms, variables)
    return opener.hessians(opener.formula(forest, variables + len(sums.owners)))

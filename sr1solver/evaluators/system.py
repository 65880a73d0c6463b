"""The values and the sparse Jacobian of many functions."""

from __future__ import annotations

import numpy as np

from sr1solver.evaluators.lifted import Lifted
from sr1solver.evaluators.opener import Opener
from sr1solver.expressions.terms import NO_TERMS, Sums
from sr1solver.linear.patterns import pattern
from sr1solver.problem import Vector
from sr1solver.sparse import sum_at


class System:
    """The Jacobian's entries are at `rows` and `columns`, in the order of their rows."""

    def __init__(self, sums: Sums, variables: int, opener: Opener, objective: int = -1) -> None:
        self.elements = Lifted(sums, variables, opener, objective)
        self._sums = sums._replace(terms=NO_TERMS)
        linear, inputs = sums.linear, self.elements.matrix
        self._linear = linear.shaped(len(sums.constants), variables)
        self.rows, self.columns, places = pattern(
            np.concatenate((linear.rows, self.elements.functions()[inputs.rows])),
            np.concatenate((linear.columns, inputs.columns)),
        )
        self._fixed = sum_at(places[: len(linear.rows)], linear.values, len(self.rows))
        self._places = places[len(linear.rows) :].copy()

    def evaluate(self, x: Vector) -> tuple[Vector, Vector]:
        sums, inputs = self._sums, self.elements.matrix
        terms, gradients = self.elements.terms(x)
        count = len(sums.constants)
        with np.errstate(all="ignore"):
            values = self._linear.times(x) + sums.constants
            if not len(terms):
                return values, self._fixed
            values += np.bincount(sums.owners, sums.factors * terms, count)
            shares = gradients.take(inputs.rows) * inputs.values
            return values, self._fixed + np.bincount(self._places, shares, len(self._fixed))

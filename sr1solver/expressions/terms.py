"""Functions as a linear part plus a weighted sum of nonlinear terms."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from sr1solver.expressions.affine import Combinations
from sr1solver.expressions.forest import Forest, variable
from sr1solver.expressions.operators import MULTIPLY, SUM
from sr1solver.linear.arrays import where
from sr1solver.problem import Indices, SparseMatrix, Vector
from sr1solver.sparse import joined

_NONE = np.zeros(0, np.intp)
NO_TERMS = Forest(np.zeros(0, np.uint8), _NONE, np.zeros(0))


class Sums(NamedTuple):
    """Function i is (linear x + constants)[i], plus factor times term for each term it owns."""

    linear: SparseMatrix
    constants: Vector
    terms: Forest = NO_TERMS
    owners: Indices = _NONE
    factors: Vector = np.zeros(0)

    def select(self, functions: Indices) -> Sums:
        """These functions, which are in rising order, numbered from 0."""
        if len(functions) == len(self.constants):
            return self
        numbers = np.full(len(self.constants), -1)
        numbers[functions] = np.arange(len(functions))
        rows, columns, values, _ = self.linear
        entries, kept = numbers[rows] >= 0, where(numbers[self.owners] >= 0)
        return Sums(
            SparseMatrix(numbers[rows[entries]], columns[entries], values[entries]),
            self.constants[functions],
            self.terms.select(kept),
            numbers[self.owners[kept]],
            self.factors[kept],
        )

    def then(self, other: Sums) -> Sums:
        """These functions, followed by the other's."""
        shift = len(self.constants)
        return Sums(
            SparseMatrix(*joined([self.linear, other.linear.lowered(shift)])),
            np.concatenate((self.constants, other.constants)),
            join(self.terms, other.terms),
            np.concatenate((self.owners, other.owners + shift)),
            np.concatenate((self.factors, other.factors)),
        )


def split(forest: Forest) -> Sums:
    """Splits each expression through sums, differences, negations and constant factors."""
    combinations = Combinations(forest)
    outer = combinations.members(forest.roots)
    roots = where(outer & combinations.nonlinear)
    return Sums(
        *combinations.affine_parts(forest.roots),
        forest.take(where(combinations.nonlinear | ~outer)),
        forest.expression_of(roots),
        combinations.factors[roots],
    )


def join(first: Forest, second: Forest) -> Forest:
    if not len(first) or not len(second):
        return first if len(first) else second
    return Forest(
        np.concatenate((first.kinds, second.kinds)),
        np.concatenate((first.counts, second.counts)),
        np.concatenate((first.values, second.values)),
    )


def weighted_sum(terms: Forest, first_weight: int) -> Forest:
    """The sum of each expression times a new variable of its own.

    Its derivative by a weight is that term's value, so that an evaluator of one function and its
    gradient gives the values of many.
    """
    roots, lengths = terms.roots, np.ones(len(terms), np.intp)
    lengths[roots] = 3
    lengths[0] += 1
    whole, numbers = terms.repeat(lengths), np.arange(len(roots))
    whole.kinds[0], whole.counts[0], whole.values[0] = SUM, len(roots), 0
    whole.fill(roots + 2 * numbers + 1, [(MULTIPLY, 2, 0), variable(first_weight + numbers)])
    return whole

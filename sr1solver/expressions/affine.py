"""The affine subexpressions of a forest, as the rows of a matrix."""

from __future__ import annotations

import numpy as np

from sr1solver.expressions.forest import Forest, constant, variable
from sr1solver.expressions.operators import (
    CONSTANT,
    DIVIDE,
    MULTIPLY,
    NEGATE,
    SUBTRACT,
    SUM,
    VARIABLE,
)
from sr1solver.linear.arrays import follow, where
from sr1solver.linear.patterns import assemble
from sr1solver.problem import Indices, Mask, SparseMatrix, Vector
from sr1solver.sparse import sum_at


class Combinations:
    """A forest as its largest linear combinations, such as 2*(x - sin(y)) + z/3 + 1.

    A combination's top is a root or an operand of a nonlinear operation. Its affine part is made
    of its variables and constants, and the rest of its terms are `nonlinear` nodes. A defined
    variable counts as a variable. Only a single node is a constant, so fold the others first.
    """

    tops: Indices
    """For each node, the top of the combination that it is in."""
    factors: Vector
    """The derivative of that top by the node."""
    nonlinear: Mask

    def __init__(self, forest: Forest) -> None:
        self._forest = forest
        finite = (forest.kinds == CONSTANT) & np.isfinite(forest.values)
        with np.errstate(all="ignore"):
            linear, slopes = _linear_operations(forest, finite)
            parents = forest.parents
            links = np.where(linear.take(parents), parents, np.arange(len(forest)))
            self.tops, self.factors = follow(links, slopes, np.multiply)
        self.nonlinear = ~(linear | finite | (forest.kinds == VARIABLE))

    def with_variables(self, least: int) -> Indices:
        """The tops of the combinations that name a variable at least so many times."""
        return where(np.bincount(self.tops.take(self._forest.find(VARIABLE))) >= least)

    def affine_parts(self, tops: Indices) -> tuple[SparseMatrix, Vector]:
        """A and b, with a row of Ax + b for each of these tops."""
        forest, row_of = self._forest, np.full(len(self.tops), -1)
        row_of[tops] = np.arange(len(tops))
        rows = row_of.take(self.tops)
        affine = (rows >= 0) & ~self.nonlinear
        uses = where(affine & (forest.kinds == VARIABLE))
        numbers = where(affine & (forest.kinds == CONSTANT))
        with np.errstate(all="ignore"):
            shares = self.factors[numbers] * forest.values[numbers]
        matrix = assemble(rows[uses], forest.values[uses].astype(np.intp), self.factors[uses])
        return matrix, sum_at(rows[numbers], shares, len(tops))

    def members(self, tops: Indices) -> Mask:
        """Which nodes are in these combinations, down to the roots of their nonlinear terms."""
        chosen = np.zeros(len(self.tops), bool)
        chosen[tops] = True
        return chosen.take(self.tops)

    def substitute(self, tops: Indices, variables: Indices) -> Forest:
        """The forest with a variable in place of each of these tops' affine parts.

        No top may be a nonlinear node itself, and none from `with_variables` is.
        """
        forest, members = self._forest, self.members(tops)
        terms, affine = where(members & self.nonlinear), members & ~self.nonlinear
        affine[tops] = False
        counts = np.bincount(self.tops[terms], minlength=len(forest))[tops]
        mixed, scaled = counts > 0, terms[self.factors[terms] != 1]
        return forest.replace(
            (where(affine), []),
            (tops[~mixed], [variable(variables[~mixed])]),
            (tops[mixed], [(SUM, counts[mixed] + 1, 0), variable(variables[mixed])]),
            (scaled, [(MULTIPLY, 2, 0), constant(self.factors[scaled]), forest.node(scaled)]),
        )


def _linear_operations(forest: Forest, finite: Mask) -> tuple[Mask, Vector]:
    """Which nodes are linear in their operands, and their slope in each; 0 in a constant factor."""
    values, present = forest.values, forest.present
    linear, slopes = forest.is_additive(), np.ones(len(forest))
    if NEGATE in present:
        slopes[forest.find(NEGATE) + 1] = -1
    if SUBTRACT in present:
        slopes[forest.operand(forest.find(SUBTRACT), 1)] = -1
    if MULTIPLY in present:
        products = forest.find(MULTIPLY)
        left, right = products + 1, forest.operand(products, 1)
        scaled = finite[left] | finite[right]
        factors = np.where(finite[left], left, right)[scaled]
        linear[products[scaled]] = True
        slopes[(left + right)[scaled] - factors], slopes[factors] = values[factors], 0
    if DIVIDE in present:
        quotients = forest.find(DIVIDE)
        divisors = forest.operand(quotients, 1)
        scaled = finite[divisors] & np.isfinite(1 / values[divisors])
        quotients, divisors = quotients[scaled], divisors[scaled]
        linear[quotients] = True
        slopes[quotients + 1], slopes[divisors] = 1 / values[divisors], 0
    return linear, slopes

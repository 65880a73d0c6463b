"""The operators that have a kink or a jump, and the variables under them."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from sr1solver.expressions.forest import Forest
from sr1solver.expressions.operators import IF, IF_STRINGS, LOGICAL, OPERATORS, VARIABLE
from sr1solver.linear.arrays import follow, where
from sr1solver.problem import Indices

# fmt: off
_NAMES = {
    "abs", "min", "max", "less", "if", "floor", "ceil", "mod", "div", "round", "trunc",
    "precision", "count", "numberof", "piecewise-linear term",
}
# fmt: on
NONSMOOTH = LOGICAL | {kind for kind, operator in OPERATORS.items() if operator.name in _NAMES}


class Kinks(NamedTuple):
    operators: tuple[str, ...] = ()
    variables: Indices = np.zeros(0, np.intp)


def find_kinks(forest: Forest, variables: int) -> Kinks:
    """Only those that a variable can cross: an `if` counts if its test varies."""
    kinds, parents = forest.kinds, forest.parents
    is_variable = kinds == VARIABLE
    varies = forest.contains(is_variable)
    marked = np.isin(kinds, list(NONSMOOTH)) & varies
    choices = forest.find(IF)
    marked[choices] = varies[choices + 1]
    # A test goes by the name of what it decides.
    is_inner = parents != np.arange(len(forest))
    is_test = np.isin(kinds, list(LOGICAL)) & is_inner
    is_test &= marked[parents] | (kinds[parents] == IF_STRINGS)
    named = set(kinds[marked & ~is_test].tolist())

    under = follow(parents, (marked[parents] & is_inner).astype(np.intp))[1] > 0
    used = forest.values[is_variable & under].astype(np.intp)
    if (used >= variables).any():
        used = forest.values[is_variable].astype(np.intp)
    names = sorted({OPERATORS[kind].name for kind in named})
    return Kinks(tuple(names), where(np.bincount(used)[:variables] > 0))

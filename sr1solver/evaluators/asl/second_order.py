"""The form of an objective for which the ASL's second derivatives can be trusted.

Its second-order reader crashes on div, round and implies, and gives wrong Hessians under if, max,
mod and count. It also drops terms: that of x^2 + v is 2 where v is defined as x^4.
"""

from __future__ import annotations

import numpy as np

from sr1solver.evaluators.asl.limits import obstacle
from sr1solver.expressions.arrays import runs
from sr1solver.expressions.forest import Forest
from sr1solver.expressions.formula import Formula
from sr1solver.expressions.operators import OPERATORS
from sr1solver.expressions.rewriting import simplify

# fmt: off
_TRUSTED = {
    "+", "-", "*", "/", "^", "negate", "sum", "abs", "sqrt", "exp", "log", "log10", "sin", "cos",
    "tan", "asin", "acos", "atan", "atan2", "sinh", "cosh", "tanh", "asinh", "acosh", "atanh",
}
# fmt: on
# Written out, shared definitions can grow exponentially.
_GROWTH, _ALLOWANCE, _PASSES = 10, 1_000_000, 20


def second_order_form(objective: Formula) -> Formula | None:
    """The objective without defined variables; None if there is no form to trust."""
    kinds = objective.forest.present & OPERATORS.keys()
    if any(OPERATORS[kind].name not in _TRUSTED for kind in kinds):
        return None
    forest = _write_out(objective.forest, len(objective.linear))
    if forest is None:
        return None
    objective = objective._replace(forest=forest)
    return None if obstacle(objective) else objective


def _write_out(forest: Forest, variables: int) -> Forest | None:
    """The last expression, with each defined variable replaced by its definition."""
    if len(forest.roots) == 1:
        return forest
    is_use = forest.is_defined_variable(variables)
    used = forest.values[is_use].astype(np.intp) - variables
    starts, lengths = np.arange(len(forest)), np.ones(len(forest), np.intp)
    starts[is_use], lengths[is_use] = forest.roots[used], forest.sizes[used]
    nodes = np.arange(forest.roots[-1], len(forest))
    limit, work = _GROWTH * len(forest) + _ALLOWANCE, 0
    while is_use[nodes].any():
        size = int(lengths[nodes].sum())
        work += size
        if size > limit or work > _PASSES * limit:
            return None
        nodes = runs(starts[nodes], lengths[nodes])
    return simplify(forest.take(nodes))

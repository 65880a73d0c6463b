"""The form of an objective for which the ASL's second derivatives can be trusted.

Its second-order reader crashes on div, round and implies, and gives wrong Hessians under if, max,
mod and count. It also drops terms: that of x^2 + v is 2 where v is defined as x^4.
"""

from __future__ import annotations

from sr1solver.evaluators.asl.unsupported import obstacle
from sr1solver.expressions.formula import Formula
from sr1solver.expressions.operators import OPERATORS
from sr1solver.expressions.rewriting import write_out

# fmt: off
_TRUSTED = {
    "+", "-", "*", "/", "^", "negate", "sum", "abs", "sqrt", "exp", "log", "log10", "sin", "cos",
    "tan", "asin", "acos", "atan", "atan2", "sinh", "cosh", "tanh", "asinh", "acosh", "atanh",
}
# fmt: on
_GROWTH, _ALLOWANCE = 10, 1_000_000


def second_order_form(objective: Formula) -> Formula | None:
    """The objective without defined variables; None if there is no form to trust."""
    kinds = objective.forest.present & OPERATORS.keys()
    if any(OPERATORS[kind].name not in _TRUSTED for kind in kinds):
        return None
    limit = _GROWTH * len(objective.forest) + _ALLOWANCE
    forest = write_out(objective.forest, len(objective.linear), 1, limit)
    if forest is None:
        return None
    objective = objective._replace(forest=forest)
    return None if obstacle(objective) else objective

"""What the ASL would crash on, refuse or get wrong."""

from __future__ import annotations

from sr1solver.expressions.forest import Forest
from sr1solver.expressions.formula import Formula
from sr1solver.expressions.operators import (
    CONSTANT,
    IF_STRINGS,
    OPERATORS,
    PRECISION,
    ROUND,
    STRING,
    TRUNC,
)

MAX_DEPTH = 2000
"""The ASL recurses. This depth fits in a thread's stack of 1 MB."""
_MAX_DIGITS = 17


def obstacle(objective: Formula) -> str | None:
    """Why the ASL cannot be given this objective, if it cannot."""
    forest = objective.forest
    if not len(objective.linear):
        return "a model without variables"
    for kind in sorted(forest.present & OPERATORS.keys()):
        if not OPERATORS[kind].in_asl:
            return f"the operator {OPERATORS[kind].name}"
    if len(forest) > MAX_DEPTH and forest.depths.max() > MAX_DEPTH:
        return f"an expression nested more than {MAX_DEPTH} deep"
    for kind in forest.present & {PRECISION, ROUND, TRUNC}:
        if not _digits_are_safe(forest, kind):
            return f"{OPERATORS[kind].name} unless its digits are a constant up to {_MAX_DIGITS}"
    if STRING in forest.present and b"" in objective.strings:
        return "an empty string"
    if IF_STRINGS in forest.present:
        choices = forest.find(IF_STRINGS)
        branches = {
            *forest.kinds[forest.operand(choices, 1)],
            *forest.kinds[forest.operand(choices, 2)],
        }
        if branches - {STRING, IF_STRINGS}:
            return "an if that chooses between a string and a number"
    return None


def better_without_asl(objective: Formula) -> bool:
    """Whether evaluator=auto should pass the ASL by."""
    forest = objective.forest
    # The ASL evaluates every defined variable, so one in an untaken branch could fail the model.
    branches = any(OPERATORS[kind].needed for kind in forest.present & OPERATORS.keys())
    return (branches and len(forest.roots) > 1) or obstacle(objective) is not None


def _digits_are_safe(forest: Forest, kind: int) -> bool:
    """The ASL rounds by printing, into a buffer that too many digits overrun."""
    digits = forest.operand(forest.find(kind), 1)
    is_safe = (forest.kinds[digits] == CONSTANT) & (abs(forest.values[digits]) <= _MAX_DIGITS)
    return bool(is_safe.all())

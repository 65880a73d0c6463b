"""The limit on how deeply operations may be nested."""

from __future__ import annotations

import numpy as np

from sr1solver.errors import UnsupportedError
from sr1solver.expressions.forest import Forest
from sr1solver.expressions.formula import references

MAX_NESTING = 200_000
"""Nested operations cannot be batched, and compiling one takes 6 kB: over 1 GB at this depth."""


def check_nesting(forest: Forest, variables: int) -> None:
    """Raises UnsupportedError. A defined variable counts as its expression would in its place."""
    if len(forest) <= MAX_NESTING:
        return
    users, uses = references(forest, variables)
    if not len(uses) and forest.sizes.max() <= MAX_NESTING:
        return
    depths = np.maximum.reduceat(forest.depths, forest.roots).tolist()
    used = forest.values[uses].astype(np.intp) - variables
    above = forest.depths[uses]
    for user, definition, depth in zip(users.tolist(), used.tolist(), above.tolist(), strict=True):
        depths[user] = max(depths[user], depth + depths[definition])
    if (deepest := max(depths)) > MAX_NESTING:
        through = ", counting its defined variables" if len(uses) else ""
        raise UnsupportedError(
            f"an expression is nested {deepest:,} deep{through}, and the limit is {MAX_NESTING:,}; "
            "give some steps of the recursion a variable and an equation of their own"
        )

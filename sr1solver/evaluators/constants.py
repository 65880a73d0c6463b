"""Subexpressions without variables, as numbers."""

from __future__ import annotations

import numpy as np

from sr1solver.expressions.arrays import where
from sr1solver.expressions.forest import Forest, constant
from sr1solver.expressions.operators import CONSTANT
from sr1solver.expressions.rewriting import remove_trivial_powers


def fold_constants(forest: Forest) -> Forest:
    """Each operator with only constants below it becomes its value, or NaN if it has none."""
    kinds = forest.kinds
    varying = forest.counts - np.bincount(
        forest.parents[forest.find(CONSTANT)], minlength=len(forest)
    )
    if not ((varying == 0) & (kinds < CONSTANT)).any():
        return forest
    from sr1solver.evaluators.builtin.careful import careful_values
    from sr1solver.evaluators.builtin.schedule import Schedule

    fixed = ~forest.contains(kinds > CONSTANT)
    inner = fixed & fixed[forest.parents]
    inner[forest.roots] = False
    tops = fixed & ~inner & (kinds != CONSTANT)
    schedule = Schedule(forest.take(where(tops | inner)), 0)
    careful_values(schedule)
    folded = [constant(schedule.values[schedule.roots])]
    return remove_trivial_powers(forest.replace((where(tops), folded), (where(inner), [])))

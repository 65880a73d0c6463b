"""Subexpressions without variables, as numbers."""

from __future__ import annotations

import numpy as np

from sr1solver.expressions.forest import Forest, constant
from sr1solver.expressions.operators import CONSTANT, STRING
from sr1solver.expressions.rewriting import remove_trivial_powers
from sr1solver.linear.arrays import offsets, runs, where
from sr1solver.problem import Indices, Vector

# Strings are only compared or passed on, so each stands as a number that no model would hold.
_FIRST_STRING, _STRING_STEP = 1.2345678912345678e-290, 1e-303


def strings_as_numbers(forest: Forest) -> Forest:
    if STRING not in forest.present:
        return forest
    strings = forest.find(STRING)
    numbers = _FIRST_STRING + _STRING_STEP * forest.values[strings]
    return forest.replace((strings, [constant(numbers)]))


def string_numbers(values: Vector, count: int) -> Indices:
    """Which of `count` strings each value stands for, or -1."""
    found = np.full(len(values), -1, np.intp)
    places = where((values >= _FIRST_STRING) & (values < _FIRST_STRING + _STRING_STEP * count))
    found[places] = np.rint((values[places] - _FIRST_STRING) / _STRING_STEP)
    return found


def fold_constants(forest: Forest) -> Forest:
    """Each operator with only constants below it becomes its value, or NaN if it has none."""
    kinds = forest.kinds
    if not _has_operator_on_constants(forest):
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


def _has_operator_on_constants(forest: Forest) -> bool:
    """Such operands follow their operator directly, so this needs none of the forest's tables."""
    is_constant = np.concatenate((forest.kinds == CONSTANT, [False, False]))
    begins_so = is_constant[1:-1] & ((forest.counts == 1) | is_constant[2:])
    suspects = where((forest.kinds < CONSTANT) & begins_so)
    if not len(suspects):
        return False
    counts = forest.counts[suspects]
    following = is_constant.take(runs(suspects + 1, counts))
    return bool(np.logical_and.reduceat(following, offsets(counts)).any())

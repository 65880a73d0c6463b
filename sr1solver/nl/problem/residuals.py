"""Counting the residuals of an objective that is a sum of squares."""

from __future__ import annotations

import numpy as np

from sr1solver.expressions.forest import Forest
from sr1solver.expressions.formula import Formula
from sr1solver.expressions.operators import CONSTANT, MULTIPLY, POWER, POWER_BY_CONSTANT, SQUARE
from sr1solver.expressions.terms import Sums, split
from sr1solver.problem import Vector


def count_residuals(objective: Formula) -> int | None:
    """None unless it is a sum of squares with positive weights, and nothing else."""
    sums, size = split(objective.forest), len(objective.linear)
    weights = _weights(sums, size)
    rows, columns, values, _ = sums.linear
    own = columns < size
    linear = objective.linear + np.bincount(columns[own], (weights[rows] * values)[own], size)
    factors = weights[sums.owners] * sums.factors
    if linear.any() or weights @ sums.constants or (factors < 0).any() or not factors.any():
        return None
    roots = sums.terms.roots[factors > 0].tolist()
    return len(roots) if all(_is_square(sums.terms, root) for root in roots) else None


def _weights(sums: Sums, size: int) -> Vector:
    """How often the objective adds up each defined variable, and last itself."""
    weights = np.zeros(len(sums.constants))
    weights[-1] = 1.0
    uses = (part[sums.linear.columns >= size][::-1].tolist() for part in sums.linear[:3])
    for user, column, factor in zip(*uses, strict=True):
        weights[column - size] += weights[user] * factor
    return weights


def _is_square(forest: Forest, root: int) -> bool:
    kind = forest.kinds[root]
    if kind not in (POWER, POWER_BY_CONSTANT, MULTIPLY):
        return bool(kind == SQUARE)
    first, second = root + 1, forest.operands[forest.first_operand[root] + 1]
    if kind != MULTIPLY:
        return bool(forest.kinds[second] == CONSTANT and forest.values[second] == 2)
    parts = forest.kinds, forest.counts, forest.values
    return all(np.array_equal(p[first:second], p[second : 2 * second - first]) for p in parts)

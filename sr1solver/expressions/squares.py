"""Counting the residuals of an objective that is written as a sum of squares."""

from __future__ import annotations

from collections import Counter

import numpy as np

from sr1solver.expressions import operators as op
from sr1solver.expressions.formula import Formula

_OTHER = 0  # beside the signs 1 and -1, for a term that is no square


def count_squares(formula: Formula) -> int | None:
    """The number of terms, if each is a square with a positive weight; else None.

    A constant term gives None too, since it may be any number of residuals that were folded.
    """
    if formula.linear.any():
        return None
    terms = _Terms(formula).of_last_expression()
    return None if terms[-1] or terms[_OTHER] else terms[1] or None


class _Terms:
    def __init__(self, formula: Formula) -> None:
        self._forest, self._variables = formula.forest, len(formula.linear)
        self._expressions: list[Counter[int]] = []

    def of_last_expression(self) -> Counter[int]:
        """How many terms there are of each sign. Each definition is counted once, for its uses."""
        for root in self._forest.roots.tolist():
            self._expressions.append(self._count(root))
        return self._expressions[-1]

    def _count(self, root: int) -> Counter[int]:
        found: Counter[int] = Counter()
        waiting = [(root, 1)]
        while waiting:
            node, sign = waiting.pop()
            kind, value = self._forest.kinds[node], self._forest.values[node]
            if sign == 0 or self._constant(node) == 0:
                continue
            if self._is_square(node):
                found[sign] += 1
            elif kind == op.VARIABLE and value >= self._variables:
                inner = self._expressions[int(value) - self._variables]
                found.update({sign * each: count for each, count in inner.items()})
            elif (parts := self._parts(node)) is not None:
                waiting += [(part, sign * int(np.sign(factor))) for part, factor in parts]
            else:
                found[_OTHER] += 1
        return found

    def _parts(self, node: int) -> list[tuple[int, float]] | None:
        """The operands that a node is linear in, each with a number of its factor's sign."""
        kind, operands = self._forest.kinds[node], self._operands(node)
        if kind in (op.ADD, op.SUM, op.NEGATE):
            return [(each, -1 if kind == op.NEGATE else 1) for each in operands]
        if kind == op.SUBTRACT:
            return [(operands[0], 1), (operands[1], -1)]
        if kind in (op.MULTIPLY, op.DIVIDE) and (factor := self._constant(operands[1])) is not None:
            return [(operands[0], factor)]
        if kind == op.MULTIPLY and (factor := self._constant(operands[0])) is not None:
            return [(operands[1], factor)]
        return None

    def _is_square(self, node: int) -> bool:
        kind = self._forest.kinds[node]
        if kind in (op.POWER, op.POWER_BY_CONSTANT):
            return self._constant(self._operands(node)[1]) == 2
        if kind != op.MULTIPLY:
            return bool(kind == op.SQUARE)
        first, second = self._operands(node)  # in prefix order, equal operands are equal runs
        arrays = self._forest.kinds, self._forest.counts, self._forest.values
        return all(np.array_equal(a[first:second], a[second : 2 * second - first]) for a in arrays)

    def _operands(self, node: int) -> list[int]:
        start = self._forest.first_operand[node]
        return [*map(int, self._forest.operands[start : start + self._forest.counts[node]])]

    def _constant(self, node: int) -> float | None:
        value = float(self._forest.values[node])
        return value if self._forest.kinds[node] == op.CONSTANT and value == value else None

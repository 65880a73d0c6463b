"""What nodes must have in common to share a NumPy call, as one 16-bit number for each.

That is the operator, a special exponent, and which operands are constants or variables.
"""

from __future__ import annotations

from functools import cache
from typing import Any

import numpy as np

from sr1solver.expressions.forest import Forest
from sr1solver.expressions.operators import (
    ADD,
    CALL,
    CONSTANT,
    OPERATORS,
    POWER,
    SQUARE,
    SUM,
    VARIABLE,
    Operator,
    arities,
)
from sr1solver.linear.arrays import Array, blocks, where
from sr1solver.problem import Indices

LARGE = 256
"""For fewer nodes than this, a call of their own costs more than gathering does."""

_SHORT_SUM = 8
_EXPONENTS = range(-4, 17)
# A signature is a code times _PATTERNS, plus a digit in base 3 for each operand. The codes are the
# kinds, a defined variable, and the exponents. After those, a short sum has a 1 and its digits.
_PATTERNS = 3**3
_FIRST_EXPONENT = CALL + 2
_FIRST_SUM = (_FIRST_EXPONENT + len(_EXPONENTS)) * _PATTERNS
LEAVES = range(CONSTANT * _PATTERNS, _FIRST_EXPONENT * _PATTERNS)
DEFINED = (CALL + 1) * _PATTERNS
CALLED = LEAVES.start - 1  # every imported function, under a code that no operator has

_DIGITS = np.zeros(CALL + 1, np.uint16)
_DIGITS[[CONSTANT, VARIABLE]] = 1, 2
_ARITIES = arities(np.arange(CONSTANT)).astype(np.int8)


def signatures(forest: Forest, variables: int) -> Array:
    found = forest.kinds.astype(np.uint16) * np.uint16(_PATTERNS)
    if len(forest.roots) > 1:
        found[forest.is_defined_variable(variables)] = DEFINED
    for block in blocks(len(forest)):
        nodes = where(forest.kinds[block] < CONSTANT) + block.start
        if len(nodes):
            found[nodes] = _of_operators(forest, nodes)
    if CALL in forest.present:
        found[forest.find(CALL)] = CALLED
    _mark_short_sums(forest, found)
    return found


def _of_operators(forest: Forest, nodes: Indices) -> Array:
    kinds = forest.kinds.take(nodes)
    widths, codes = _ARITIES.take(kinds), kinds.astype(np.uint16)
    firsts = forest.first_operand.take(nodes)
    seconds = forest.operands.take(firsts + 1, mode="clip")
    patterns = _digits(forest, nodes + 1) * (widths > 0)
    patterns += _digits(forest, seconds) * (np.uint8(3) * (widths > 1))
    if len(choices := where(widths > 2)):
        patterns[choices] += 9 * _digits(forest, forest.operands.take(firsts[choices] + 2))
    if len(powers := where((kinds == POWER) & (patterns // 3 == _DIGITS[CONSTANT]))):
        exponents = forest.values.take(seconds.take(powers))
        special = (exponents >= _EXPONENTS.start) & (exponents < _EXPONENTS.stop)
        special &= exponents == np.floor(exponents)
        codes[powers[special]] = exponents[special] + (_FIRST_EXPONENT - _EXPONENTS.start)
    found: Array = codes * np.uint16(_PATTERNS) + patterns
    return found


def _digits(forest: Forest, nodes: Indices) -> Array:
    return _DIGITS.take(forest.kinds.take(nodes))


def _mark_short_sums(forest: Forest, found: Array) -> None:
    """Many sums of one short length are added operand by operand."""
    sums = forest.find(SUM)
    if len(sums) < LARGE:
        return
    counts = np.minimum(forest.counts.take(sums), _SHORT_SUM + 1)
    for length in where(np.bincount(counts)[: _SHORT_SUM + 1] >= LARGE).tolist():
        if length > 1:
            alike = sums[counts == length]
            firsts, patterns = forest.first_operand.take(alike), np.ones(len(alike), np.uint16)
            for slot in range(length):
                patterns = 3 * patterns + _digits(forest, forest.operands.take(firsts + slot))
            found[alike] = _FIRST_SUM + patterns


@cache
def operator_of(signature: int) -> Operator:
    """A power with a special exponent needs only its first operand."""
    if signature >= _FIRST_SUM:
        length = len(np.base_repr(signature - _FIRST_SUM, 3)) - 1
        return Operator("sum", length, _add_all, OPERATORS[ADD].slopes[:1] * length)
    code = signature // _PATTERNS
    if code < _FIRST_EXPONENT:
        return OPERATORS[code]
    exponent = _EXPONENTS[code - _FIRST_EXPONENT]
    if exponent == 2:
        return OPERATORS[SQUARE]
    return Operator(
        "^",
        1,
        lambda x: _integer_power(x, exponent),
        (lambda a, f, x: a * exponent * _integer_power(x, exponent - 1),),
    )


def _add_all(first: Array, second: Array, *others: Array) -> Array:
    total: Array = first + second
    for other in others:
        total = total + other
    return total


def _integer_power(x: Array, exponent: int) -> Any:
    """By squaring, several times faster than pow. The exponent is not 0."""
    if exponent < 0:
        return _integer_power(1 / x, -exponent)
    if exponent == 1:
        return x
    square = np.square(_integer_power(x, exponent // 2))
    return square * x if exponent % 2 else square

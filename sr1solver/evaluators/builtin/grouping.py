"""Which nodes are evaluated together.

Nodes of one level and one signature (operator, kinds of operands, special exponent) can share a
NumPy call, which bounds the number of batches however many shapes the terms have. A large group is
split further by its place in the terms: then its operands are slices, and need no gathering.
"""

from __future__ import annotations

from functools import cache
from typing import Any, NamedTuple

import numpy as np

from sr1solver.expressions.arrays import Array, ranks, run_starts, stable_order, where
from sr1solver.expressions.forest import Forest
from sr1solver.expressions.operators import (
    ADD,
    CONSTANT,
    LIST,
    OPERATORS,
    POWER,
    SQUARE,
    SUM,
    VARIABLE,
    Operator,
    arities,
)
from sr1solver.problem import Indices

_LARGE = 256  # nodes; for fewer, a call of their own costs more than gathering does
_SHORT_SUM = 8
_EXPONENTS = range(-4, 17)
_VARIANTS = 32


class Groups(NamedTuple):
    nodes: Indices
    """The operator nodes by batch, the top level first, and in prefix order within a batch."""
    starts: Indices
    operators: list[Operator]
    widths: Indices
    """How many operands each batch has in the forest. Its operator may need only the first."""
    slots: Indices
    """For each entry of `Forest.operands`, which operand of its batch it is in."""


def group(forest: Forest, levels: Indices) -> Groups:
    nodes = where(forest.kinds < CONSTANT)
    kinds, counts = forest.kinds.take(nodes).astype(np.intp), forest.counts.take(nodes)
    variants = _variants(forest, nodes, kinds, counts)
    fixed = (arities(kinds) != LIST) | (variants > 0)
    firsts = forest.first_operand.take(nodes)
    slots = (np.arange(len(forest.operands)) - firsts.repeat(counts)) * fixed.repeat(counts)

    operand_kinds = forest.kinds.take(forest.operands)
    digits = (operand_kinds == CONSTANT) + np.uint8(2) * (operand_kinds == VARIABLE)
    totals = (digits << 2 * slots).cumsum().take(firsts + counts - 1)
    totals[1:] -= totals[:-1].copy()
    patterns = ranks(totals * fixed)
    codes = kinds * _VARIANTS + variants
    signatures = ranks(ranks(codes) * (patterns.max() + 1) + patterns)
    batches = ranks(levels.take(nodes) * (signatures.max() + 1) + signatures)
    if len(nodes) >= 2 * _LARGE:
        batches = _split_large(forest, nodes, levels.take(nodes), batches, slots)
    order = stable_order(batches)
    starts = run_starts(batches.take(order))
    leaders = order[starts]
    operators = [_specialize(code) for code in codes[leaders].tolist()]
    widths = np.where(fixed[leaders], counts[leaders], 1)
    return Groups(nodes.take(order), starts, operators, widths, slots)


def _variants(forest: Forest, nodes: Indices, kinds: Indices, counts: Indices) -> Indices:
    """0, or a power's place in _EXPONENTS from 1, or the length of a common short sum."""
    variants = np.zeros(len(nodes), np.intp)
    powers = where(kinds == POWER)
    exponents = forest.operand(nodes[powers], 1)
    values = forest.values[exponents]
    special = (forest.kinds[exponents] == CONSTANT) & (values == np.floor(values))
    special &= (values >= _EXPONENTS.start) & (values < _EXPONENTS.stop)
    variants[powers[special]] = values[special] - _EXPONENTS.start + 1
    sums = where((kinds == SUM) & (counts > 1) & (counts <= _SHORT_SUM))
    lengths = counts[sums]
    variants[sums] = lengths * (np.bincount(lengths)[lengths] >= _LARGE)
    return variants


def _split_large(
    forest: Forest, nodes: Indices, levels: Indices, batches: Indices, slots: Indices
) -> Indices:
    """Top down, many nodes that are one operand of one batch get a batch of their own."""
    slot_of, batch_of = np.zeros(len(forest), np.intp), np.zeros(len(forest), np.intp)
    slot_of[forest.operands], batch_of[nodes] = slots, batches
    order, widths = stable_order(levels), np.bincount(levels)
    ends, count = widths.cumsum(), int(batches.max()) + 1
    unused, some_user = count, np.zeros(count, np.intp)
    for level in where(widths > _LARGE).tolist():
        members = nodes.take(order[ends[level] - widths[level] : ends[level]])
        own = batch_of.take(members)
        users = batch_of.take(forest.parents.take(members)) * _SHORT_SUM + slot_of.take(members)
        some_user[own] = users
        if (some_user.take(own) == users).all():
            continue
        users = ranks(users)
        pieces = ranks((own - own.min()) * (users.max() + 1) + users)
        sizes = np.bincount(pieces)
        batch_of[members] = np.where(sizes.take(pieces) >= _LARGE, unused + pieces, own)
        unused += len(sizes)
    if unused == count:
        return batches
    batches = batch_of.take(nodes)
    level_of = np.zeros(unused, np.intp)
    level_of[batches] = levels
    return stable_order(stable_order(level_of)).take(batches)


@cache
def _specialize(code: int) -> Operator:
    kind, variant = divmod(code, _VARIANTS)
    if not variant:
        return OPERATORS[kind]
    if kind == SUM:
        return Operator("sum", variant, _add_all, OPERATORS[ADD].slopes[:1] * variant)
    exponent = _EXPONENTS[variant - 1]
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

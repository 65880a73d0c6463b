"""Rewrites that leave a function as it is and spare both evaluators a special case."""

from __future__ import annotations

import numpy as np

from sr1solver.expressions.forest import Forest, constant, variable
from sr1solver.expressions.operators import (
    ADD,
    CONSTANT,
    MAX,
    MIN,
    MULTIPLY,
    NEGATE,
    PLTERM,
    POWER,
    POWER_BY_CONSTANT,
    POWER_OF_CONSTANT,
    SUBTRACT,
    SUM,
)
from sr1solver.linear.arrays import follow, offsets, runs, where

# Shorter chains of + and - keep their order of operations, which may be there for accuracy.
_LONG_CHAIN = 32
_PASSES = 20


def simplify(forest: Forest) -> Forest:
    if PLTERM in forest.present:
        forest = _expand_piecewise(forest)
    for alias in forest.present & {POWER_BY_CONSTANT, POWER_OF_CONSTANT}:
        forest = forest.replace((forest.find(alias), [(POWER, 2, 0)]))
    forest = remove_trivial_powers(forest)
    return _flatten_long_chains(forest) if _has_long_chain(forest) else forest


def remove_trivial_powers(forest: Forest) -> Forest:
    """x^1 becomes x*1 and x^0 becomes 1 + x*0: the rule for powers fails for them at x = 0."""
    if POWER not in forest.present or not _has_zero_or_one(forest):
        return forest
    powers = forest.find(POWER)
    exponents = forest.operand(powers, 1)
    values = np.where(forest.kinds[exponents] == CONSTANT, forest.values[exponents], np.nan)
    times = (MULTIPLY, 2, 0)
    return forest.replace(
        (powers[values == 1], [times]), (powers[values == 0], [(ADD, 2, 0), constant(1), times])
    )


def _has_zero_or_one(forest: Forest) -> bool:
    """As an operand other than the first, and so after a leaf. This needs none of the tables."""
    numbers = forest.values[1:][(forest.kinds[1:] == CONSTANT) & (forest.counts[:-1] == 0)]
    return bool(np.count_nonzero((numbers == 0) | (numbers == 1)))


def write_out(forest: Forest, variables: int, outputs: int, limit: int) -> Forest | None:
    """The last expressions, with each defined variable replaced by its definition.

    None if that takes more than `limit` nodes: shared definitions can grow exponentially.
    """
    if len(forest.roots) == outputs:
        return forest
    is_use = forest.is_defined_variable(variables)
    used = forest.values[is_use].astype(np.intp) - variables
    starts, lengths = np.arange(len(forest)), np.ones(len(forest), np.intp)
    starts[is_use], lengths[is_use] = forest.roots[used], forest.sizes[used]
    nodes, work = np.arange(forest.roots[-outputs], len(forest)), 0
    while is_use[nodes].any():
        size = int(lengths[nodes].sum())
        work += size
        if size > limit or work > _PASSES * limit:
            return None
        nodes = runs(starts[nodes], lengths[nodes])
    return simplify(forest.take(nodes))


def _expand_piecewise(forest: Forest) -> Forest:
    """A term becomes its slope at 0 times x, plus a hinge that opens away from 0 at each break.

    The ASL's own operator takes the wrong piece just left of 0.
    """
    terms, values = forest.find(PLTERM), forest.values
    pieces = forest.counts[terms] // 2
    arguments = terms + 2 * pieces
    breaks = runs(terms + 2, pieces - 1, 2)
    left = values[breaks] <= 0
    central = terms + 1 + 2 * np.add.reduceat(left, offsets(pieces - 1), dtype=np.intp)
    line = [(MULTIPLY, 2, 0), constant(values[central]), variable(values[arguments])]
    hinge = [
        (MULTIPLY, 2, 0),
        constant(np.where(left, -1, 1) * (values[breaks + 1] - values[breaks - 1])),
        (np.where(left, MIN, MAX), 2, 0),
        constant(0),
        (SUBTRACT, 2, 0),
        variable(values[arguments].repeat(pieces - 1)),
        constant(values[breaks]),
    ]
    return forest.replace(
        (terms, [(SUM, pieces, 0), *line]),
        (breaks, hinge),
        (runs(terms + 1, pieces, 2), []),
        (arguments, []),
    )


def _has_long_chain(forest: Forest) -> bool:
    if len(forest) <= _LONG_CHAIN:
        return False
    additive = forest.is_additive()
    nodes = where(additive)
    if len(nodes) <= _LONG_CHAIN:
        return False
    for _ in range(_LONG_CHAIN):
        parents = forest.parents.take(nodes)
        nodes = parents[additive.take(parents) & (parents != nodes)]
        if not len(nodes):
            return False
    return True


def _flatten_long_chains(forest: Forest) -> Forest:
    """((a + b) - c) + ... becomes one sum, which is no deeper than its terms."""
    kinds, parents, nodes = forest.kinds, forest.parents, np.arange(len(forest))
    additive = forest.is_additive()
    linked = additive[parents] & (parents != nodes)
    flips = (kinds[parents] == NEGATE) | ((kinds[parents] == SUBTRACT) & (nodes > parents + 1))
    tops, signs = follow(np.where(linked, parents, nodes), (linked & flips).astype(np.intp))
    is_long = np.zeros(len(forest), bool)
    is_long[tops[forest.depths - forest.depths[tops] > _LONG_CHAIN]] = True
    members = linked & is_long[tops]
    terms, sums = members & ~additive, where(is_long)
    negated = where(terms & (signs % 2 == 1))
    return forest.replace(
        (sums, [(SUM, np.bincount(tops[terms], minlength=len(forest))[sums], 0)]),
        (where(members & additive), []),
        (negated, [(NEGATE, 1, 0), forest.node(negated)]),
    )

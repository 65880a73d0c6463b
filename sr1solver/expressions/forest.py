"""Expressions as flat arrays of nodes in prefix order, and the edits that keep that order."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import TypeAlias

import numpy as np

from sr1solver.expressions.arrays import (
    Array,
    follow,
    offsets,
    run_lengths,
    run_starts,
    runs,
    stable_order,
    where,
)
from sr1solver.expressions.operators import CONSTANT, SUM, VARIABLE
from sr1solver.problem import Indices, Mask, Vector

Node: TypeAlias = "tuple[Array | int, Array | int, Array | float]"
"""A kind, a number of operands and a value; each is one for all places, or one for each."""


def constant(value: Array | float) -> Node:
    return CONSTANT, 0, value


def variable(index: Array) -> Node:
    return VARIABLE, 0, index


class Forest:
    """Whole expressions, one after another. An edit makes a new forest.

    A node's kind is its opcode, or CONSTANT, VARIABLE, STRING or CALL. Its value is the constant,
    or the number of the variable, string or function. Nothing here recurses.
    """

    def __init__(self, kinds: Array, counts: Indices, values: Vector) -> None:
        self.kinds, self.counts, self.values = kinds, counts, values

    def __len__(self) -> int:
        return len(self.kinds)

    @cached_property
    def present(self) -> frozenset[int]:
        """The kinds that occur."""
        return frozenset(where(np.bincount(self.kinds) > 0).tolist())

    def find(self, kind: int) -> Indices:
        return where(self.kinds == kind)

    def is_defined_variable(self, variables: int) -> Mask:
        """Which nodes use a defined variable. Those are numbered after the model's own."""
        found: Mask = (self.kinds == VARIABLE) & (self.values >= variables)
        return found

    @cached_property
    def _pending(self) -> Indices:
        """Before each node, the operands still owed, less the expressions already complete."""
        return offsets(self.counts - 1)

    @cached_property
    def roots(self) -> Indices:
        if self._pending.min(initial=0) == 0:
            return np.arange(min(len(self), 1))
        return run_starts(np.minimum.accumulate(self._pending))

    @cached_property
    def sizes(self) -> Indices:
        """The number of nodes in each expression."""
        return run_lengths(self.roots, len(self))

    def expression_of(self, nodes: Indices) -> Indices:
        return self.roots.searchsorted(nodes, "right") - 1

    @cached_property
    def first_operand(self) -> Indices:
        """Where each node's operands begin in `operands`."""
        return offsets(self.counts)

    @cached_property
    def operands(self) -> Indices:
        """The operands of node 0, then those of node 1, and so on.

        Read in prefix order, a node pushes a stack slot for each operand and each operand pops
        one. At any one height of the stack pushes and pops alternate, so sorting both by height
        pairs them.
        """
        heights = self._pending + len(self.roots)
        pushes = runs(heights + self.counts - 1, self.counts, -1)
        is_operand = np.ones(len(self), bool)
        is_operand[self.roots] = False
        popping = where(is_operand)
        operands = np.empty(len(popping), np.intp)
        operands[stable_order(pushes)] = popping.take(stable_order(heights.take(popping)))
        return operands

    def operand(self, nodes: Indices, number: Indices | int) -> Indices:
        return self.operands.take(self.first_operand.take(nodes) + number)

    @cached_property
    def parents(self) -> Indices:
        """A root is its own parent."""
        parents = np.arange(len(self))
        parents[self.operands] = parents.repeat(self.counts)
        return parents

    @cached_property
    def depths(self) -> Array:
        steps = np.ones(len(self), np.int32)
        steps[self.roots] = 0
        return follow(self.parents, steps)[1]

    def contains(self, marked: Mask) -> Mask:
        """Which nodes are marked or have a marked node below them."""
        last = np.arange(len(self))
        inner = where(self.counts > 0)
        last[inner] = self.operand(inner, self.counts[inner] - 1)
        last = follow(last, np.zeros(len(self), bool))[0]
        seen = marked.cumsum()
        found: Mask = seen.take(last) > seen - marked
        return found

    def node(self, places: Indices) -> Node:
        """The nodes at these places, for use in an edit."""
        return self.kinds[places], self.counts[places], self.values[places]

    def bare(self) -> Forest:
        """The same nodes, without what has been worked out about them."""
        return Forest(self.kinds, self.counts, self.values)

    def take(self, places: Indices) -> Forest:
        return Forest(self.kinds.take(places), self.counts.take(places), self.values.take(places))

    def select(self, expressions: Indices) -> Forest:
        if np.array_equal(expressions, np.arange(len(self.roots))):
            return self
        return self.take(runs(self.roots[expressions], self.sizes[expressions]))

    def with_operator_roots(self) -> Forest:
        """An expression that is a single leaf becomes a sum of one term."""
        leaves = self.roots[self.kinds[self.roots] >= CONSTANT]
        return self.replace((leaves, [(SUM, 1, 0), self.node(leaves)]))

    def replace(self, *edits: tuple[Indices, Sequence[Node]]) -> Forest:
        """Each edit puts a sequence of nodes, perhaps empty, in the place of each of some nodes."""
        if not any(len(places) for places, _ in edits):
            return self
        lengths = np.ones(len(self), np.intp)
        for places, nodes in edits:
            lengths[places] = len(nodes)
        edited, starts = self.repeat(lengths), offsets(lengths)
        for places, nodes in edits:
            edited.fill(starts[places], nodes)
        return edited

    def repeat(self, lengths: Indices) -> Forest:
        """Room for an edit: each node is repeated so many times, to be overwritten by `fill`."""
        return Forest(
            self.kinds.repeat(lengths), self.counts.repeat(lengths), self.values.repeat(lengths)
        )

    def fill(self, places: Indices, nodes: Sequence[Node]) -> None:
        """Writes the nodes from each place on. Only for a forest fresh from `repeat`."""
        for shift, node in enumerate(nodes):
            at = places + shift
            self.kinds[at], self.counts[at], self.values[at] = node

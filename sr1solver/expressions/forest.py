"""Expressions as flat arrays of nodes in prefix order, and the edits that keep that order."""

from __future__ import annotations

from collections.abc import Sequence
from copy import copy
from functools import cached_property
from typing import TypeAlias

import numpy as np

from sr1solver.expressions.operators import ADDITIVE, CONSTANT, SUM, VARIABLE
from sr1solver.linear.arrays import (
    FEW,
    Array,
    blocks,
    follow,
    index_type,
    offsets,
    run_lengths,
    run_starts,
    runs,
    stable_order,
    where,
)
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

    def __init__(self, kinds: Array, counts: Array, values: Vector) -> None:
        self.kinds, self.counts, self.values = kinds, counts, values

    def __len__(self) -> int:
        return len(self.kinds)

    @cached_property
    def present(self) -> frozenset[int]:
        """The kinds that occur."""
        if len(self) <= FEW:
            return frozenset(self.kinds.tolist())
        tallies = (np.bincount(self.kinds[block]) for block in blocks(len(self)))
        return frozenset(kind for tally in tallies for kind in where(tally > 0).tolist())

    def find(self, kind: int) -> Indices:
        return where(self.kinds == kind)

    def is_additive(self) -> Mask:
        """Which nodes add, subtract or negate."""
        found = np.zeros(len(self), bool)
        for kind in self.present & ADDITIVE:
            found |= self.kinds == kind
        return found

    def is_defined_variable(self, variables: int) -> Mask:
        """Which nodes use a defined variable. Those are numbered after the model's own."""
        found: Mask = (self.kinds == VARIABLE) & (self.values >= variables)
        return found

    def _heights(self) -> Array:
        """After each node, the operands still owed, less the expressions already complete."""
        heights: Array = np.subtract(self.counts, 1, dtype=index_type(len(self)))
        return heights.cumsum(dtype=heights.dtype, out=heights)

    @cached_property
    def roots(self) -> Indices:
        if int(np.add.reduce(self.counts)) >= len(self) - 1:
            return np.arange(min(len(self), 1))
        # An expression ends where the height first reaches a new low.
        lowest = np.concatenate((np.zeros(1, np.int8), self._heights()[:-1]))
        return run_starts(np.minimum.accumulate(lowest, out=lowest))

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

        The first follows its node. For each of the others the node pushes a stack slot, which
        that operand pops. At any one height of the stack pushes and pops alternate, so sorting both
        by height pairs them.
        """
        if len(self) <= FEW:
            inner = where(self.parents != np.arange(len(self)))
            return inner.take(stable_order(self.parents.take(inner)))
        heights = self._heights()
        heights += len(self.roots)
        follows_leaf = self.counts == 0
        follows_leaf[self.roots - 1] = False
        popping = where(follows_leaf)
        popping = popping.take(stable_order(heights.take(popping)))
        popping += 1

        pushing = where(self.counts > 1)
        firsts, others = self.first_operand.take(pushing), self.counts.take(pushing) - 1
        pushes = (heights.take(pushing) + firsts.astype(heights.dtype)).repeat(others)
        del heights, pushing
        slots = runs(firsts + 1, others)
        del firsts, others
        pushes -= slots
        slots = slots.take(stable_order(pushes))
        del pushes

        operands = np.empty(len(self) - len(self.roots), np.intp)
        for block in blocks(len(self)):
            inner = where(self.counts[block] > 0)
            operands[self.first_operand[block].take(inner)] = inner + (block.start + 1)
        operands[slots] = popping
        return operands

    def operand(self, nodes: Indices, number: Indices | int) -> Indices:
        if not len(nodes):
            return nodes
        return self.operands.take(self.first_operand.take(nodes) + number)

    @cached_property
    def parents(self) -> Indices:
        """A root is its own parent."""
        if len(self) <= FEW:
            return _walk_to_parents(self.counts.tolist())
        parents = np.empty(len(self), np.intp)
        parents[self.roots] = self.roots
        for block in blocks(len(self)):
            inner = where(self.counts[block] > 0) + block.start
            users, start = inner.repeat(self.counts.take(inner)), self.first_operand[block.start]
            parents[self.operands[start : start + len(users)]] = users
        return parents

    @cached_property
    def depths(self) -> Array:
        """Block by block: a parent comes first, so the depth of one before the block is known."""
        depths = np.empty(len(self), index_type(len(self)))
        for block in blocks(len(self)):
            parents, own = self.parents[block], np.arange(block.stop - block.start)
            links = parents - block.start
            steps = (links != own).astype(depths.dtype)
            outside = where(links < 0)
            links[outside], steps[outside] = outside, 0
            starts = np.zeros_like(steps)
            starts[outside] = depths.take(parents.take(outside)) + 1
            tops, steps = follow(links, steps)
            depths[block] = steps + starts.take(tops) if len(outside) else steps
        return depths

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
        """What is worked out about the selection is freed with it, even if it is the whole."""
        if not len(expressions) or np.count_nonzero(expressions[1:] - expressions[:-1] != 1):
            return self.take(runs(self.roots[expressions], self.sizes[expressions]))
        if len(expressions) == len(self.roots):
            return copy(self)
        last = expressions[-1]
        span = slice(self.roots[expressions[0]], self.roots[last] + self.sizes[last])
        return Forest(self.kinds[span], self.counts[span], self.values[span])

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
            if len(places):
                edited.fill(starts[places], nodes)
        return edited

    def repeat(self, lengths: Indices) -> Forest:
        """Room for an edit: each node is repeated so many times, to be overwritten by `fill`."""
        return Forest(
            self.kinds.repeat(lengths), self.counts.repeat(lengths), self.values.repeat(lengths)
        )

    def fill(self, places: Indices, nodes: Sequence[Node]) -> None:
        """Writes the nodes from each place on. Only for a forest fresh from `repeat` or `take`."""
        for shift, node in enumerate(nodes):
            at = places + shift
            self.kinds[at], self.counts[at], self.values[at] = node


def _walk_to_parents(counts: list[int]) -> Indices:
    parents: list[int] = []
    waiting: list[int] = []
    for node, count in enumerate(counts):
        parents.append(waiting.pop() if waiting else node)
        if count:
            waiting += [node] * count
    return np.array(parents, np.intp)

"""Which nodes are evaluated together.

The forest is swept from the top, level by level. Nodes of one level and one signature can share a
NumPy call, which bounds the number of batches however many shapes the terms have. Many such nodes
within one operand of one batch get a batch of their own: then that operand is a slice, and needs no
gathering. A defined variable joins the level of its deepest use.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from sr1solver.evaluators.builtin.signatures import (
    CALLED,
    DEFINED,
    LARGE,
    LEAVES,
    operator_of,
    signatures,
)
from sr1solver.expressions.forest import Forest
from sr1solver.expressions.operators import LIST, Lists, Operator
from sr1solver.linear.arrays import Array, offsets, run_starts, runs
from sr1solver.problem import Indices

if TYPE_CHECKING:
    from sr1solver.evaluators.imported.calls import Calls


class TooManyBatchesError(Exception):
    """The forest is too narrow for the number of batches that the caller would accept."""


class Group(NamedTuple):
    operator: Operator
    nodes: Indices
    operands: range
    """Its places in `Grouping.operands`."""
    lists: Lists | None
    giver: int
    """The operand that has all of these nodes, or -1."""
    pick: Indices | None
    """Which entries of that operand they are; None if they are the whole."""


class _Part(NamedTuple):
    """Some entries of an operand; or roots, which are of operand -1."""

    operand: int
    nodes: Indices
    pick: Indices


class Grouping:
    """A group comes before those that are its operands. `operands` has each operand's nodes."""

    def __init__(
        self, forest: Forest, variables: int, most: float = math.inf, calls: Calls | None = None
    ) -> None:
        if most < 1:
            raise TooManyBatchesError
        self._forest, self._variables, self._most, self._calls = forest, variables, most, calls
        self._signatures = signatures(forest, variables)
        self.groups: list[Group] = []
        self.operands: list[Indices] = []
        uses = forest.values[self._signatures == DEFINED].astype(np.intp) - variables
        self._uses_left = np.bincount(uses, minlength=len(forest.roots))
        roots, done = forest.roots[self._uses_left == 0], 0
        while len(roots) or done < len(self.operands):
            level, done = range(done, len(self.operands)), len(self.operands)
            if len(uses) and level:
                roots = self._released(np.concatenate(self.operands[level.start :]))
            parts = [part for operand in level for part in self._group_large(operand)]
            if len(roots):
                parts.append(_Part(-1, roots, roots))
            if parts:
                self._group_together(parts)
            roots = roots[:0]

    def _released(self, nodes: Indices) -> Indices:
        """The roots of the defined variables whose last uses are among these nodes."""
        uses = nodes[self._signatures.take(nodes) == DEFINED]
        used = self._forest.values.take(uses).astype(np.intp) - self._variables
        np.subtract.at(self._uses_left, used, 1)
        used = np.sort(used[self._uses_left.take(used) == 0])
        return self._forest.roots.take(used[run_starts(used)])

    def _group_large(self, operand: int) -> Iterator[_Part]:
        """Yields what is left of the operand."""
        nodes = self.operands[operand]
        if len(nodes) < LARGE:
            yield _Part(operand, nodes, np.arange(len(nodes)))
            return
        keys = self._signatures.take(nodes)
        if keys.min() == keys.max():
            if (signature := keys.item(0)) not in LEAVES:
                self._add(signature, nodes, operand, None)
            return
        for signature, pick in _operators_by_signature(keys):
            if len(pick) >= LARGE:
                self._add(signature, nodes.take(pick), operand, pick)
            else:
                yield _Part(operand, nodes.take(pick), pick)

    def _group_together(self, parts: list[_Part]) -> None:
        givers = np.array([part.operand for part in parts]).repeat([len(p.nodes) for p in parts])
        nodes = np.concatenate([part.nodes for part in parts])
        picks = np.concatenate([part.pick for part in parts])
        for signature, members in _operators_by_signature(self._signatures.take(nodes)):
            giver, pick = givers.item(members[0]), None
            if giver != givers.item(members[-1]):
                giver = -1
            if giver >= 0 and len(members) < len(self.operands[giver]):
                pick = picks.take(members)
            self._add(signature, nodes.take(members), giver, pick)

    def _add(self, signature: int, nodes: Indices, giver: int, pick: Indices | None) -> None:
        if len(self.groups) + 1 > self._most:
            raise TooManyBatchesError
        forest, start, lists = self._forest, len(self.operands), None
        if self._calls and signature == CALLED:
            operator = self._calls.operator(forest, nodes)
        else:
            operator = operator_of(signature)
        if operator.arity == LIST:
            counts = forest.counts.take(nodes).astype(np.intp)
            lists = Lists(offsets(counts), counts)
            self.operands.append(forest.operands.take(runs(forest.first_operand[nodes], counts)))
        else:
            self.operands.append(nodes + 1)
            self.operands += (forest.operand(nodes, slot) for slot in range(1, operator.arity))
        operands = range(start, len(self.operands))
        self.groups.append(Group(operator, nodes, operands, lists, giver, pick))


def _operators_by_signature(keys: Array) -> Iterator[tuple[int, Indices]]:
    """Each signature that is not a leaf's, and its places in rising order."""
    order = keys.argsort(kind="stable")
    keys = keys.take(order)
    starts = run_starts(keys).tolist()
    for start, end in zip(starts, [*starts[1:], len(keys)], strict=True):
        if (signature := keys.item(start)) not in LEAVES:
            yield signature, order[start:end]

"""The batches of a forest, with where each reads its operands and leaves its derivatives.

Every variable, node and constant has a location in one array of values. An adjoint reaches a node
in one of two ways. If a whole batch is within one operand of one other batch, that batch hands it
over. Any other is added into an array of adjoints, at the node's location.
"""

from __future__ import annotations

from typing import Any, NamedTuple, TypeAlias

import numpy as np

from sr1solver.evaluators.builtin.grouping import Groups, group
from sr1solver.expressions.arrays import offsets, run_lengths, run_starts, runs, stable_order, where
from sr1solver.expressions.forest import Forest
from sr1solver.expressions.formula import levels
from sr1solver.expressions.operators import CONSTANT, LIST, SUM, VARIABLE, Lists, Operator
from sr1solver.problem import Indices, Mask, Vector

Selector: TypeAlias = Any
"""An index for NumPy: a slice if one will do, an int for one location repeated, else an array."""


class Operand(NamedTuple):
    locations: Indices
    selector: Selector
    constant: bool
    added: tuple[Selector, Selector] | None
    """Which entries have their adjoints added into the array, and at which locations."""


class Batch(NamedTuple):
    operator: Operator
    output: slice
    operands: range
    """Its places in `Schedule.operands`."""
    lists: Lists | None
    handed: tuple[int, Selector] | None
    """The operand that hands this batch its adjoints, and which of that operand's entries."""


class Schedule:
    """`batches` is in reverse-mode order: a batch comes before those that are its operands.

    Each expression of the forest must have an operator at its root.
    """

    def __init__(self, forest: Forest, variables: int) -> None:
        groups = group(forest, levels(forest, variables))
        sizes = run_lengths(groups.starts, len(groups.nodes))
        widths = groups.widths
        batch_of = np.zeros(len(forest), np.intp)
        batch_of[groups.nodes] = np.arange(len(sizes)).repeat(sizes)
        entries, owners = _entries(forest, groups, batch_of, widths)
        starts = run_starts(owners)

        owner_of = np.full(len(forest), -1)
        owner_of[entries] = owners
        givers = _common(owner_of.take(groups.nodes), groups.starts)
        outputs = self._lay_out(forest, variables, groups, sizes, givers >= 0)
        _order_lone_sums(forest, groups, sizes, offsets(widths), starts, entries, self._locations)

        position_of = np.zeros(len(forest), np.intp)
        position_of[entries] = np.arange(len(entries)) - starts.take(owners)
        self.operands = self._operands(entries, owners, starts)
        picks = selectors(position_of.take(groups.nodes), groups.starts)
        counts = forest.counts.take(groups.nodes)
        self.batches = [
            Batch(
                operator,
                slice(output, output + size),
                range(first, first + abs(operator.arity)),
                _lists(counts[start : start + size]) if operator.arity == LIST else None,
                (giver, pick) if giver >= 0 else None,
            )
            for operator, pick, (output, start, size, first, giver) in zip(
                groups.operators,
                picks,
                np.array([outputs, groups.starts, sizes, offsets(widths), givers]).T.tolist(),
                strict=True,
            )
        ]
        del self._locations

    def _lay_out(
        self, forest: Forest, variables: int, groups: Groups, sizes: Indices, handed: Mask
    ) -> Indices:
        """Variables, then the nodes whose adjoints are added up, the other nodes, and constants."""
        order = stable_order(handed.view(np.uint8))
        outputs = np.empty_like(sizes)
        outputs[order] = variables + offsets(sizes[order])
        self.added_size = variables + int(sizes[~handed].sum())
        self._first_constant = variables + len(groups.nodes)
        constants, uses = forest.find(CONSTANT), forest.find(VARIABLE)
        self.values: Vector = np.zeros(self._first_constant + len(constants))
        self.values[self._first_constant :] = forest.values.take(constants)

        self._locations = locations = np.empty(len(forest), np.intp)
        locations[groups.nodes] = runs(outputs, sizes)
        locations[constants] = np.arange(self._first_constant, len(self.values))
        self.roots = locations[forest.roots]
        named = np.append(np.arange(variables), self.roots)
        locations[uses] = named.take(forest.values.take(uses).astype(np.intp))
        return outputs

    def _operands(self, entries: Indices, owners: Indices, starts: Indices) -> list[Operand]:
        locations = self._locations.take(entries)
        constant = np.minimum.reduceat(locations, starts) >= self._first_constant
        added = where(locations < self.added_size)
        adders = owners.take(added)
        firsts = run_starts(adders)
        picks = selectors(added - starts.take(adders), firsts)
        targets = selectors(locations.take(added), firsts)
        additions = dict(
            zip(adders[firsts].tolist(), zip(picks, targets, strict=True), strict=True)
        )
        bounds = [*starts.tolist(), len(entries)]
        return [
            Operand(locations[bounds[i] : bounds[i + 1]], selector, fixed, additions.get(i))
            for i, (selector, fixed) in enumerate(
                zip(selectors(locations, starts), constant.tolist(), strict=True)
            )
        ]


def _entries(
    forest: Forest, groups: Groups, batch_of: Indices, widths: Indices
) -> tuple[Indices, Indices]:
    """The nodes that make up operand 0, operand 1 and so on, and the operand that each is in."""
    owners = offsets(widths).take(batch_of).repeat(forest.counts) + groups.slots
    order = stable_order(owners)
    return forest.operands.take(order), owners.take(order)


def _order_lone_sums(
    forest: Forest,
    groups: Groups,
    sizes: Indices,
    first_operands: Indices,
    starts: Indices,
    entries: Indices,
    locations: Indices,
) -> None:
    """A long sum that is a batch by itself takes its terms as they lie, most often in a slice."""
    leaders = groups.nodes[groups.starts]
    counts = forest.counts[leaders]
    for batch in where((sizes == 1) & (forest.kinds[leaders] == SUM) & (counts > 64)).tolist():
        terms = entries[starts[first_operands[batch]] :][: counts[batch]]
        terms[:] = terms.take(stable_order(locations.take(terms)))


def _lists(counts: Indices) -> Lists:
    return Lists(offsets(counts), counts)


def _common(values: Indices, starts: Indices) -> Indices:
    """The value that all of each run has, or -1."""
    lowest = np.minimum.reduceat(values, starts)
    return np.where(lowest == np.maximum.reduceat(values, starts), lowest, -1)


def selectors(indices: Indices, starts: Indices) -> list[Selector]:
    """The quickest index for each run of indices."""
    if not len(starts):
        return []
    ends, steps = starts + run_lengths(starts, len(indices)), run_lengths(indices, 0)
    steps[ends - 1] = np.where(ends - starts > 1, steps[starts], 1)
    table = np.array([starts, ends, indices[starts], _common(steps, starts)]).T.tolist()
    return [
        slice(first, first + step * (end - start), step)
        if step > 0
        else (first if step == 0 else indices[start:end])
        for start, end, first, step in table
    ]

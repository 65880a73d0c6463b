"""The batches of a forest, with where each reads its operands and leaves its derivatives.

Every variable, node and constant has a location in one array of values. An adjoint reaches a node
in one of two ways. If a whole batch is within one operand of one other batch, that batch hands it
over. Any other is added into an array of adjoints, at the node's location.
"""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any, NamedTuple, TypeAlias

import numpy as np

from sr1solver.evaluators.builtin.grouping import Group, Grouping
from sr1solver.expressions.forest import Forest
from sr1solver.expressions.operators import CONSTANT, OPERATORS, SUM, VARIABLE, Lists, Operator
from sr1solver.linear.arrays import Array, blocks, index_type, where
from sr1solver.problem import Indices, Vector

if TYPE_CHECKING:
    from sr1solver.evaluators.imported.calls import Calls

Selector: TypeAlias = Any
"""An index for NumPy: a slice if one will do, an int for one location repeated, else an array."""

_EVERY = slice(None)
_LONG_SUM = 64


class Operand(NamedTuple):
    size: int
    selector: Selector
    constant: bool
    added: tuple[Selector, Selector, int] | None
    """Which entries have their adjoints added into the array, at which locations, and how many."""

    @property
    def locations(self) -> Indices:
        if isinstance(self.selector, slice):
            return np.arange(self.selector.start, self.selector.stop, self.selector.step)
        return (
            np.full(self.size, self.selector) if isinstance(self.selector, int) else self.selector
        )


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

    Each expression of the forest must have an operator at its root. Raises TooManyBatchesError if
    it takes more than `most_batches`.
    """

    locations: Array
    """That of each node; only with `keep_locations`."""

    def __init__(
        self,
        forest: Forest,
        variables: int,
        most_batches: float = math.inf,
        keep_locations: bool = False,
        calls: Calls | None = None,
    ) -> None:
        grouping = Grouping(forest, variables, most_batches, calls)
        groups, entries = grouping.groups, grouping.operands
        outputs = self._lay_out(forest, variables, groups)
        self.batches = [
            Batch(group.operator, output, group.operands, group.lists, _handed(group))
            for group, output in zip(groups, outputs, strict=True)
        ]
        wholes = {
            group.giver: output
            for group, output in zip(groups, outputs, strict=True)
            if group.pick is None
        }
        lone_sums = {group.operands.start for group in groups if _is_lone_sum(group)}
        del grouping, groups
        self.operands: list[Operand] = []
        entries.reverse()  # each is freed once it is read
        for number in range(len(entries)):
            nodes = entries.pop()
            if number in wholes:
                self.operands.append(Operand(len(nodes), wholes[number], False, None))
            else:
                self.operands.append(self._operand(nodes, number in lone_sums))
        if not keep_locations:
            del self.locations

    def _lay_out(self, forest: Forest, variables: int, groups: list[Group]) -> list[slice]:
        """Variables, then the nodes whose adjoints are added up, the other nodes, and constants."""
        self.added_size = variables + sum(len(group.nodes) for group in groups if group.giver < 0)
        self.locations = locations = np.empty(len(forest), index_type(variables + len(forest)))
        outputs, ends = [], [variables, self.added_size]
        for group in groups:
            start = ends[group.giver >= 0]
            ends[group.giver >= 0] = stop = start + len(group.nodes)
            outputs.append(slice(start, stop, 1))
            locations[group.nodes] = np.arange(start, stop, dtype=locations.dtype)
        self.roots: Indices = locations.take(forest.roots).astype(np.intp)

        self._first_constant = start = ends[1]
        self.values: Vector = np.zeros(start + np.count_nonzero(forest.kinds == CONSTANT))
        for block in blocks(len(forest)):
            kinds, values = forest.kinds[block], forest.values[block]
            constants, uses = where(kinds == CONSTANT), where(kinds == VARIABLE)
            self.values[start : start + len(constants)] = values.take(constants)
            locations[block][constants] = np.arange(start, start := start + len(constants))
            indices = values.take(uses).astype(np.intp)
            if len(self.roots) > 1:
                defined = where(indices >= variables)
                indices[defined] = self.roots.take(indices.take(defined) - variables)
            locations[block][uses] = indices
        return outputs

    def _operand(self, nodes: Indices, any_order: bool) -> Operand:
        locations = self.locations.take(nodes)
        if any_order:
            locations.sort()
        size, whole = len(locations), selector(locations)
        lowest = locations.min() if isinstance(whole, np.ndarray) else locations[0]
        if lowest >= self.added_size:
            return Operand(size, whole, bool(lowest >= self._first_constant), None)
        is_added = locations < self.added_size
        if np.count_nonzero(is_added) == size:
            return Operand(size, whole, False, (_EVERY, whole, size))
        added = where(is_added)
        return Operand(
            size, whole, False, (selector(added), selector(locations[added]), len(added))
        )


def _handed(group: Group) -> tuple[int, Selector] | None:
    if group.giver < 0:
        return None
    return group.giver, slice(0, len(group.nodes)) if group.pick is None else selector(group.pick)


def _is_lone_sum(group: Group) -> bool:
    """Its terms all get one adjoint, so it can take them as they lie, most often in a slice."""
    if group.lists is None or len(group.nodes) > 1:
        return False
    return group.operator is OPERATORS[SUM] and group.lists.counts[0] > _LONG_SUM


def selector(indices: Array) -> Selector:
    """The quickest index that selects the same."""
    first, last, count = indices.item(0), indices.item(-1), len(indices)
    step = indices.item(1) - first if count > 1 else 1
    if step < 0 or last != first + step * (count - 1):
        return indices.astype(np.intp)
    if count > 3 and np.count_nonzero(indices[1:] - indices[:-1] != step):
        return indices.astype(np.intp)
    return slice(first, last + 1, step) if step else first

"""A schedule as lists of ready NumPy calls: the fast evaluation, where all is defined."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from sr1solver.evaluators.builtin.schedule import Batch, Operand, Schedule, Selector
from sr1solver.expressions.operators import Rule
from sr1solver.linear.arrays import Array
from sr1solver.problem import Vector

_ONE = np.float64(1)


class Program:
    """An adjoint that is the same for a whole batch, as under a sum, travels as one number."""

    def __init__(self, schedule: Schedule) -> None:
        self._schedule = schedule
        self.adjoints = np.zeros(schedule.added_size)
        self._forward: list[tuple[Rule, tuple[Any, ...]]] = []
        arguments = [self._plan_value(batch) for batch in reversed(schedule.batches)]
        self._reverse: list[tuple[Any, ...]] = []
        # What each operand hands down; after those, the adjoints of the other batches.
        self._shares: list[Any] = [None] * len(schedule.operands)
        self._plan_slopes(schedule.batches[0], arguments.pop(), self._share(_ONE), None)
        for batch in schedule.batches[1:]:
            self._plan_slopes(batch, arguments.pop(), *self._source(batch))

    def run(self) -> None:
        """Fills in the values, and adds the derivatives to `adjoints`."""
        for function, arguments in self._forward:
            function(*arguments)
        shares = self._shares
        for slope, source, pick, arguments, target, add in self._reverse:
            adjoint = shares[source]
            if pick is not None and adjoint.ndim:
                adjoint = adjoint[pick]
            shares[target] = share = slope(adjoint, *arguments)
            if add:
                add(share)

    def _plan_value(self, batch: Batch) -> tuple[Any, ...]:
        """Returns what the batch's slopes take after the adjoint."""
        output, value = self._schedule.values[batch.output], batch.operator.value
        operands = [self._read(self._schedule.operands[i], batch) for i in batch.operands]
        arguments = (*operands, batch.lists) if batch.lists else tuple(operands)
        if isinstance(value, np.ufunc):
            self._forward.append((value, (*arguments, output)))
        else:
            self._forward.append((_store, (output, value, arguments)))
        return (output, *arguments)

    def _read(self, operand: Operand, batch: Batch) -> Any:
        """An array that will hold the operand's values when its batch runs."""
        values, selector = self._schedule.values, operand.selector
        if operand.constant:
            numbers = values[operand.locations if isinstance(selector, int) else selector]
            bits = numbers.view(np.int64)
            if batch.lists or (operand.size > 1 and np.count_nonzero(bits != bits[0])):
                return np.ascontiguousarray(numbers)
            return numbers[0]
        if isinstance(selector, slice):
            return values[selector]
        if isinstance(selector, int) and not batch.lists:
            return values[selector, ...]
        gathered = np.empty(operand.size)
        self._forward.append((values.take, (operand.locations, None, gathered, "wrap")))
        return gathered

    def _share(self, adjoint: Any) -> int:
        self._shares.append(adjoint)
        return len(self._shares) - 1

    def _source(self, batch: Batch) -> tuple[int, Selector]:
        """Where among the shares the batch finds its adjoints, and which entries if not all."""
        size = batch.output.stop - batch.output.start
        if batch.handed is None:
            adjoints = self.adjoints[batch.output]
            return self._share(adjoints.reshape(()) if size == 1 else adjoints), None
        giver, pick = batch.handed
        if size == 1:
            return giver, pick.start
        takes_all = size == self._schedule.operands[giver].size
        return giver, None if takes_all and isinstance(pick, slice) else pick

    def _plan_slopes(
        self, batch: Batch, arguments: tuple[Any, ...], source: int, pick: Selector
    ) -> None:
        if self._shares[source] is None:
            return  # as in the test of an `if`, no derivative gets here
        for slope, target in zip(batch.operator.slopes, batch.operands, strict=False):
            operand = self._schedule.operands[target]
            if slope and not operand.constant:
                self._shares[target] = _ONE
                add = _adder(self.adjoints, operand) if operand.added else None
                self._reverse.append((slope, source, pick, arguments, target, add))


def _store(output: Vector, value: Rule, arguments: tuple[Any, ...]) -> None:
    output[...] = value(*arguments)


def _adder(adjoints: Vector, operand: Operand) -> Callable[[Array], object]:
    """The quickest way to add an operand's share into the adjoints."""
    assert operand.added
    pick, target, count = operand.added
    add: Callable[[Array], object]
    if isinstance(target, slice):
        view = adjoints[target]
        add = view.__iadd__
    elif isinstance(target, int):
        add = partial(_add_total, adjoints, target, count)
    else:
        add = partial(np.add.at, adjoints, target)
    if count == operand.size:
        return add
    return lambda share: add(share[pick] if share.ndim else share)


def _add_total(adjoints: Vector, location: int, count: int, share: Array) -> None:
    adjoints[location] += np.add.reduce(share) if share.ndim else count * share

"""The slower evaluation, for a point at which some operation is undefined.

NumPy computes both branches of every `if`. Here an undefined value becomes NaN and spreads only
to the nodes that need it, and a derivative flows only through the operands that were chosen.
"""

from __future__ import annotations

from typing import Any

import numpy as np

from sr1solver.evaluators.builtin.schedule import Batch, Schedule
from sr1solver.expressions.operators import Rule
from sr1solver.linear.arrays import Array
from sr1solver.problem import Indices, Vector


def careful_values(schedule: Schedule) -> None:
    """Fills in `schedule.values` from the variables at its start."""
    with np.errstate(all="ignore"):
        for batch in reversed(schedule.batches):
            assert batch.operator.value is not None
            arguments = _arguments(schedule, batch)
            value = np.asarray(batch.operator.value(*arguments), float)
            undefined = np.zeros(len(value), bool)
            # An infinity is an overflow or a pole, unless an infinite constant brought it in.
            overflow = np.isinf(value)
            for slot in range(len(batch.operands)):
                needed = _mask(batch.operator.needed, slot, value, arguments)
                undefined |= _by_node(batch, needed & np.isnan(arguments[slot]))
                overflow &= ~_by_node(batch, needed & np.isinf(arguments[slot]))
            schedule.values[batch.output] = np.where(undefined | overflow, np.nan, value)


def careful_adjoints(schedule: Schedule, roots: Indices) -> Vector:
    """The derivative of the sum of these roots by each location, after `careful_values`.

    A zero adjoint does not show that a node is unused: sqrt(x)^2 has no derivative rule at 0.
    """
    adjoints, live = np.zeros(len(schedule.values)), np.zeros(len(schedule.values), bool)
    adjoints[roots] = live[roots] = 1
    with np.errstate(all="ignore"):
        for batch in schedule.batches:
            value, alive = schedule.values[batch.output], live[batch.output]
            if not alive.any():
                continue
            arguments = _arguments(schedule, batch)
            alive = batch.lists.spread(alive) if batch.lists else alive
            for slot, slope in enumerate(batch.operator.slopes[: len(batch.operands)]):
                operand = schedule.operands[batch.operands[slot]]
                if slope and not operand.constant:
                    flows = alive & _mask(batch.operator.chosen, slot, value, arguments)
                    shares = slope(adjoints[batch.output], value, *arguments)
                    reached = operand.locations[flows]
                    np.add.at(adjoints, reached, shares[flows])
                    live[reached] = True
    return adjoints


def _arguments(schedule: Schedule, batch: Batch) -> list[Any]:
    operands = [schedule.values.take(schedule.operands[i].locations) for i in batch.operands]
    return [*operands, batch.lists] if batch.lists else operands


def _mask(rules: tuple[Rule | None, ...], slot: int, value: Vector, arguments: list[Any]) -> Any:
    rule = rules[slot] if slot < len(rules) else None
    return rule(value, *arguments) if rule else True


def _by_node(batch: Batch, mask: Array) -> Array:
    return batch.lists.tally(mask) > 0 if batch.lists else mask

"""The two ways to evaluate a forest's last expression: in batches, and number by number."""

from __future__ import annotations

import math
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from sr1solver.evaluators.builtin.careful import careful_adjoints, careful_values
from sr1solver.evaluators.builtin.grouping import TooManyBatchesError
from sr1solver.evaluators.builtin.program import Program
from sr1solver.evaluators.builtin.schedule import Schedule
from sr1solver.expressions.forest import Forest
from sr1solver.expressions.operators import OPERATORS, VARIABLE
from sr1solver.linear.arrays import where
from sr1solver.problem import Vector

if TYPE_CHECKING:
    from sr1solver.evaluators.imported.calls import Calls

# A batch costs as much as this many nodes on floats do, with their share of the compiling.
_NODES_PER_BATCH = 50


class BatchedPath:
    """`run` reads `inputs`, and may overwrite the gradient that it returned before.

    An input that is NaN raises no flag when it is used, so `run` must be told of it.
    """

    def __init__(
        self,
        forest: Forest,
        variables: int,
        most_batches: float = math.inf,
        calls: Calls | None = None,
    ) -> None:
        self._schedule = schedule = Schedule(forest, variables, most_batches, calls=calls)
        self._program = Program(schedule)
        self._root = int(schedule.roots[-1])
        # An undefined constant raises no flag when it is used, so only care can deal with it.
        self._all_defined = not np.isnan(schedule.values).any()
        self.inputs = schedule.values[:variables]

    def run(self, inputs_defined: bool = True) -> tuple[float, Vector]:
        schedule, program, size = self._schedule, self._program, len(self.inputs)
        if self._all_defined and inputs_defined:
            try:
                with np.errstate(all="raise", under="ignore"):
                    program.adjoints.fill(0)
                    program.run()
                return schedule.values.item(self._root), program.adjoints[:size]
            except FloatingPointError:
                pass
        careful_values(schedule)
        value = schedule.values.item(self._root)
        if math.isnan(value):
            return value, np.full(size, np.nan)
        return value, careful_adjoints(schedule, schedule.roots[-1:])[:size]


class ScalarPath:
    """Where an operation fails and that may not matter, the batched path has the last word."""

    def __init__(self, forest: Forest, variables: int) -> None:
        from sr1solver.evaluators.builtin.scalar import compile_forest

        self._forest = forest.bare()
        self.inputs = np.zeros(variables)
        used = np.zeros(variables + len(forest.roots), bool)
        used[forest.values[forest.kinds == VARIABLE].astype(np.intp)] = True
        self._used = where(used[:variables])
        self._function = compile_forest(forest, self._used.tolist(), variables)
        self._needs_every_node = (
            used[variables:-1].all()
            and not any(OPERATORS[kind].needed for kind in forest.present & OPERATORS.keys())
            and np.isfinite(forest.values).all()
        )

    def run(self, inputs_defined: bool = True) -> tuple[float, Vector]:
        value, slopes = self._function(self.inputs.take(self._used).tolist())
        if value is not None and slopes is not None and math.isfinite(sum(slopes)):
            gradient = np.zeros(len(self.inputs))
            gradient[self._used] = slopes
            return value, gradient
        if value is None and self._needs_every_node and np.isfinite(self.inputs).all():
            return math.nan, np.full(len(self.inputs), np.nan)
        self._batched.inputs[:] = self.inputs
        return self._batched.run(inputs_defined)

    @cached_property
    def _batched(self) -> BatchedPath:
        return BatchedPath(self._forest, len(self.inputs))


def open_path(
    forest: Forest, variables: int, most_batches: float = math.inf, calls: Calls | None = None
) -> BatchedPath | ScalarPath:
    """The quicker path for this shape. Each expression must have an operator at its root.

    Raises TooManyBatchesError if that costs more than `most_batches` do.
    """
    if calls:
        return BatchedPath(forest, variables, most_batches, calls)
    scalar_cost = len(forest) / _NODES_PER_BATCH
    try:
        return BatchedPath(forest, variables, min(scalar_cost, most_batches))
    except TooManyBatchesError:
        if most_batches < scalar_cost:
            raise
    from sr1solver.evaluators.builtin.scalar import has_scalar_form

    if has_scalar_form(forest) and not np.isnan(forest.values).any():
        return ScalarPath(forest, variables)
    return BatchedPath(forest, variables, most_batches)

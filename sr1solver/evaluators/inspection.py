"""A look at every node, for a point at which an evaluator finds something undefined."""

from __future__ import annotations

import threading
from typing import NamedTuple

import numpy as np

from sr1solver.errors import quote
from sr1solver.evaluators.builtin.careful import careful_adjoints, careful_values
from sr1solver.evaluators.builtin.schedule import Schedule
from sr1solver.evaluators.constants import string_numbers, strings_as_numbers
from sr1solver.evaluators.imports import Imports
from sr1solver.expressions.forest import Forest
from sr1solver.expressions.operators import CALL, LIST, OPERATORS, SUM, VARIABLE, Lists
from sr1solver.linear.arrays import runs, where
from sr1solver.problem import Indices, Vector


class Failure(NamedTuple):
    """An operation on defined operands that has no value, or else no derivative."""

    operator: str
    operands: list[float]
    has_value: bool
    output: int | None
    """Which of the outputs it spoils, if that is known."""
    variables: list[int]
    """Those that the offending operands come from."""
    message: bytes | None = None
    """What an imported function has said, if the operator is one; perhaps nothing."""


class Inspection:
    def __init__(self, forest: Forest, variables: int, imports: Imports) -> None:
        self._imports, self._calls = imports, imports.calls(forest)
        forest = self._calls.without_empty(forest) if self._calls else forest
        forest = strings_as_numbers(forest).with_operator_roots()
        self._forest, self._variables = forest, variables
        self._schedule = Schedule(forest, variables, keep_locations=True, calls=self._calls)
        self._lock = threading.Lock()

    def gradient(self, x: Vector) -> Vector:
        """That of the last expression. What is undefined spoils only the entries that it feeds."""
        with self._lock:
            self._evaluate(x)
            return careful_adjoints(self._schedule, self._schedule.roots[-1:])[: len(x)]

    def failure(self, x: Vector, outputs: int) -> Failure | None:
        """The first that matters to the last `outputs` expressions."""
        forest, schedule = self._forest, self._schedule
        self._evaluate(x)
        values, first = schedule.values[schedule.locations], len(forest.roots) - outputs
        undefined = where(np.isnan(values[forest.roots[first:]]))
        node: int | None
        if len(undefined):
            output = int(undefined[0])
            node = self._without_value(int(forest.roots[first + output]), values)
        else:
            adjoints = careful_adjoints(schedule, schedule.roots[first:])[schedule.locations]
            node = self._without_slope(values, adjoints)
            output = -1 if node is None else int(forest.expression_of(np.array([node]))[0]) - first
        if node is None or not forest.counts[node]:
            return None
        operands, message = self._operands(node), None
        if forest.kinds[node] == CALL:
            name = quote(self._imports.functions[int(forest.values[node])].name)
            message = self._call(node, values)[1]
            operands = operands[string_numbers(values[operands], len(self._imports.strings)) < 0]
        else:
            name = OPERATORS[int(forest.kinds[node])].name
        is_zero_divisor = name in ("/", "mod", "div") and values[operands[1]] == 0
        below = self._below(operands[1:] if is_zero_divisor else operands)
        used = forest.values[below[forest.kinds[below] == VARIABLE]].astype(int).tolist()
        variables = sorted({index for index in used if index < self._variables})
        owner = output if output >= 0 else None
        given = values[operands].tolist()
        return Failure(name, given, not len(undefined), owner, variables, message)

    def _call(self, node: int, values: Vector) -> tuple[Vector, bytes]:
        """The slopes of an imported function, and its message."""
        assert self._calls
        batch = self._calls.batch(self._forest, np.array([node]))
        with np.errstate(all="ignore"):
            batch.values(values[self._operands(node)])
        return batch.slopes, batch.messages.get(0, b"")

    def _evaluate(self, x: Vector) -> None:
        self._schedule.values[: self._variables] = x
        careful_values(self._schedule)

    def _operands(self, node: int) -> Indices:
        forest = self._forest
        return forest.operands[forest.first_operand[node] :][: forest.counts[node]]

    def _without_value(self, node: int, values: Vector) -> int:
        """Goes down through the operands that are needed and undefined."""
        forest = self._forest
        while True:
            if forest.kinds[node] == VARIABLE and forest.values[node] >= self._variables:
                node = int(forest.roots[int(forest.values[node]) - self._variables])
            if not forest.counts[node]:
                return node
            operands = self._operands(node)
            operator = OPERATORS[SUM if forest.kinds[node] == CALL else int(forest.kinds[node])]
            given, blamed = values[operands], np.isnan(values[operands])
            for slot, needed in enumerate(operator.needed):
                if needed and operator.arity == LIST:
                    blamed &= needed(np.nan, given, Lists(np.array([0]), np.array([len(given)])))
                elif needed:
                    blamed[slot] &= needed(np.nan, *given)
            if not blamed.any():
                return node
            node = int(operands[blamed.argmax()])

    def _without_slope(self, values: Vector, adjoints: Vector) -> int | None:
        """A node that gets a finite adjoint and passes on another."""
        forest, found = self._forest, [np.zeros(0, np.intp)]
        spoilt = forest.contains(forest.kinds == VARIABLE) & ~np.isfinite(adjoints)
        for kind in sorted(forest.present & OPERATORS.keys()):
            operator = OPERATORS[kind]
            nodes = where((forest.kinds == kind) & np.isfinite(adjoints) & np.isfinite(values))
            operands = [forest.operand(nodes, slot) for slot in range(operator.arity)]
            for operand, slope in zip(operands, operator.slopes, strict=False):
                if slope:
                    with np.errstate(all="ignore"):
                        shares = slope(adjoints[nodes], values[nodes], *values[np.array(operands)])
                    found.append(nodes[spoilt[operand] & ~np.isfinite(shares)])
        for call in where((forest.kinds == CALL) & np.isfinite(adjoints) & np.isfinite(values)):
            reached = spoilt[self._operands(call)]
            if reached.any() and not np.isfinite(self._call(call, values)[0][reached]).all():
                found.append(np.array([call]))
        nodes = np.sort(np.concatenate(found))
        # An adjoint of 0 may be that of a branch not taken.
        return int(nodes[np.argmax(adjoints[nodes] != 0)]) if len(nodes) else None

    def _below(self, tops: Indices) -> Indices:
        """These nodes and all that they are computed from."""
        forest, seen = self._forest, np.zeros(len(self._forest), bool)
        while len(tops):
            seen[tops] = True
            names = forest.values[tops[forest.kinds[tops] == VARIABLE]].astype(np.intp)
            definitions = forest.roots[names[names >= self._variables] - self._variables]
            operands = forest.operands[runs(forest.first_operand[tops], forest.counts[tops])]
            tops = np.append(operands, np.unique(definitions[~seen[definitions]]))
        return where(seen)

"""f and its gradient with nothing but NumPy."""

from __future__ import annotations

import math
import threading

import numpy as np

from sr1solver.errors import UnsupportedError, quote
from sr1solver.evaluators.builtin.careful import careful_adjoints, careful_values
from sr1solver.evaluators.builtin.program import Program
from sr1solver.evaluators.builtin.schedule import Schedule
from sr1solver.evaluators.evaluator import Evaluator, closed, load
from sr1solver.expressions.arrays import where
from sr1solver.expressions.forest import Forest, constant
from sr1solver.expressions.formula import Formula
from sr1solver.expressions.operators import CALL, CONSTANT, STRING, VARIABLE
from sr1solver.expressions.rewriting import remove_trivial_powers
from sr1solver.problem import Vector

# Strings are only ever compared, so each stands as a number that no model has reason to hold.
_FIRST_STRING, _STRING_STEP = 1.2345678912345678e-290, 1e-303


class BuiltinEvaluator(Evaluator):
    name = "builtin"

    def __init__(self, objective: Formula) -> None:
        forest = objective.forest
        for number in forest.values[forest.find(CALL)[:1]].astype(int).tolist():
            raise UnsupportedError(
                f"the imported function {quote(objective.functions[number].name)} needs "
                "evaluator=asl, and so the AMPL Solver Library (apt install libamplsolver0)"
            )
        forest = _fold_constants(_strings_as_numbers(forest)).with_operator_roots()
        self._linear = objective.linear
        self._has_linear = bool(objective.linear.any())
        self._lock = threading.Lock()
        schedule = Schedule(forest, len(self._linear))
        # An undefined constant raises no flag when it is used, so only care can deal with it.
        self._all_defined = not np.isnan(schedule.values).any()
        self._root = int(schedule.roots[-1])
        self._parts: tuple[Schedule, Program] | None = (schedule, Program(schedule))

    def evaluate(self, x: Vector) -> tuple[float, Vector]:
        if self._parts is None:
            raise closed()
        (schedule, program), size = self._parts, len(self._linear)
        with self._lock:
            load(schedule.values[:size], x)
            if self._all_defined:
                try:
                    with np.errstate(all="raise", under="ignore"):
                        program.adjoints.fill(0)
                        program.run()
                        return self._total(schedule.values, program.adjoints[:size])
                except FloatingPointError:
                    pass
            careful_values(schedule)
            if math.isnan(schedule.values[self._root]):
                return math.nan, np.full(size, np.nan)
            with np.errstate(all="ignore"):
                return self._total(
                    schedule.values, careful_adjoints(schedule, schedule.roots[-1:])[:size]
                )

    def _total(self, values: Vector, gradient: Vector) -> tuple[float, Vector]:
        value = values.item(self._root)
        if self._has_linear:
            return value + float(self._linear.dot(values[: len(gradient)])), gradient + self._linear
        return value, gradient.copy()

    def close(self) -> None:
        self._parts = None


def _strings_as_numbers(forest: Forest) -> Forest:
    strings = forest.find(STRING)
    numbers = _FIRST_STRING + _STRING_STEP * forest.values[strings]
    return forest.replace((strings, [constant(numbers)]))


def _fold_constants(forest: Forest) -> Forest:
    """Each operator without a variable below it becomes its value, or NaN if it has none."""
    varying = forest.counts.copy()
    np.subtract.at(varying, forest.parents[forest.find(CONSTANT)], 1)
    if not ((varying == 0) & (forest.kinds < CONSTANT)).any():
        return forest
    fixed = ~forest.contains(forest.kinds == VARIABLE)
    inner = fixed & fixed[forest.parents]
    inner[forest.roots] = False
    tops = fixed & ~inner & (forest.kinds != CONSTANT)
    schedule = Schedule(forest.take(where(tops | inner)), 0)
    careful_values(schedule)
    folded = [constant(schedule.values[schedule.roots])]
    return remove_trivial_powers(forest.replace((where(tops), folded), (where(inner), [])))

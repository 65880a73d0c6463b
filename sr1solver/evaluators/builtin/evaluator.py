"""f and its gradient with nothing but NumPy."""

from __future__ import annotations

import threading

import numpy as np

from sr1solver.errors import UnsupportedError, quote
from sr1solver.evaluators.builtin.paths import BatchedPath, ScalarPath, open_path
from sr1solver.evaluators.constants import fold_constants
from sr1solver.evaluators.evaluator import Evaluator, closed, load
from sr1solver.expressions.forest import Forest, constant
from sr1solver.expressions.formula import Formula
from sr1solver.expressions.operators import CALL, STRING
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
        forest = fold_constants(_strings_as_numbers(forest)).with_operator_roots()
        self._linear = objective.linear
        self._has_linear = bool(objective.linear.any())
        self._lock = threading.Lock()
        self._path: BatchedPath | ScalarPath | None = open_path(forest, len(self._linear))

    def evaluate(self, x: Vector) -> tuple[float, Vector]:
        if (path := self._path) is None:
            raise closed()
        with self._lock:
            load(path.inputs, x)
            value, gradient = path.run()
            if not self._has_linear:
                return value, gradient.copy()
            with np.errstate(all="ignore"):
                return value + float(self._linear.dot(path.inputs)), gradient + self._linear

    def close(self) -> None:
        self._path = None


def _strings_as_numbers(forest: Forest) -> Forest:
    strings = forest.find(STRING)
    numbers = _FIRST_STRING + _STRING_STEP * forest.values[strings]
    return forest.replace((strings, [constant(numbers)]))

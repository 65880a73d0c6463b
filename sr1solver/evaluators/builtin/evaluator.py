"""f and its gradient with nothing but NumPy."""

from __future__ import annotations

import math
import threading
from typing import TYPE_CHECKING

import numpy as np

from sr1solver.evaluators.builtin.paths import BatchedPath, ScalarPath, open_path
from sr1solver.evaluators.constants import fold_constants, strings_as_numbers
from sr1solver.evaluators.evaluator import Evaluator, closed, load
from sr1solver.expressions.forest import Forest
from sr1solver.expressions.formula import Formula
from sr1solver.expressions.operators import CONSTANT, MULTIPLY, NEGATE, VARIABLE
from sr1solver.problem import Vector

if TYPE_CHECKING:
    from sr1solver.evaluators.builtin.products import Products
    from sr1solver.evaluators.imported.calls import Calls

_LEAST_TERMS = 2000
_TERMS_PER_VARIABLE = 16
_NODES_PER_TERM = 16


class BuiltinEvaluator(Evaluator):
    name = "builtin"

    def __init__(
        self, objective: Formula, most_batches: float = math.inf, calls: Calls | None = None
    ) -> None:
        """Raises TooManyBatchesError if an evaluation would cost more than so many batches."""
        forest = calls.without_empty(objective.forest) if calls else objective.forest
        forest, variables = fold_constants(strings_as_numbers(forest)), len(objective.linear)
        products = None
        if _looks_dense(forest, variables):
            from sr1solver.evaluators.builtin.dense import extract_products

            forest, products = extract_products(forest, variables) or (forest, None)
        inputs = variables + (products.size if products else 0)
        path = open_path(forest.with_operator_roots(), inputs, most_batches, calls)
        self._parts: tuple[BatchedPath | ScalarPath, Products | None] | None = path, products
        self._linear = objective.linear
        self._has_linear = bool(objective.linear.any())
        self._lock = threading.Lock()

    def evaluate(self, x: Vector) -> tuple[float, Vector]:
        if (parts := self._parts) is None:
            raise closed()
        (path, products), size = parts, len(self._linear)
        with self._lock:
            load(point := path.inputs[:size], x)
            value, slopes = path.run(products is None or products.fill(point, path.inputs[size:]))
            if products is None and not self._has_linear:
                return value, slopes.copy()
            with np.errstate(all="ignore"):
                gradient = slopes[:size] + self._linear
                if products is not None:
                    products.add_transposed(slopes[size:], gradient)
                if self._has_linear:
                    value += float(self._linear.dot(point))
                return value, gradient

    def close(self) -> None:
        self._parts = None


def _looks_dense(forest: Forest, variables: int) -> bool:
    """A glance at the kinds, so that other models do not pay for the search for matrices.

    Dense data are many terms c*x or c*x*y side by side, which use each variable often.
    """
    least = max(_LEAST_TERMS, _TERMS_PER_VARIABLE * variables, len(forest) // _NODES_PER_TERM)
    if len(forest) < 3 * least:
        return False
    kinds = forest.kinds[forest.kinds != NEGATE] if NEGATE in forest.present else forest.kinds
    times, c, x = (kinds == kind for kind in (MULTIPLY, CONSTANT, VARIABLE))
    linear = times[:-2] & ((c[1:-1] & x[2:]) | (x[1:-1] & c[2:]))
    operands = (linear[1:-1] & x[4:]) | (x[1:-3] & linear[2:])
    quadratic = times[:-4] & (operands | (c[1:-3] & times[2:-2] & x[3:-1] & x[4:]))
    neighbours = np.count_nonzero(linear[:-3] & linear[3:])
    return bool(neighbours + np.count_nonzero(quadratic[:-5] & quadratic[5:]) >= least)

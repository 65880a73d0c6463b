"""A weighted sum of terms, of which an undefined one does not spoil the others."""

from __future__ import annotations

import math
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from sr1solver.evaluators.opener import Opener
from sr1solver.expressions.forest import Forest
from sr1solver.problem import Vector

if TYPE_CHECKING:
    from sr1solver.evaluators.inspection import Inspection


class Termwise:
    def __init__(self, forest: Forest, variables: int, opener: Opener) -> None:
        self._evaluator = opener.evaluator(opener.formula(forest, variables))
        self._forest, self._variables = forest.bare(), variables
        self._imports = opener.imports

    def gradient(self, point: Vector) -> tuple[Vector, bool]:
        """The gradient, and whether all was defined."""
        value, gradient = self._evaluator.evaluate(point)
        if math.isfinite(value) and np.count_nonzero(np.isfinite(gradient)) == len(gradient):
            return gradient, True
        return self._inspection.gradient(point), False

    @cached_property
    def _inspection(self) -> Inspection:
        from sr1solver.evaluators.inspection import Inspection

        return Inspection(self._forest, self._variables, self._imports)

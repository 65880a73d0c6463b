"""Evaluators for the several forests that are made from one model."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from sr1solver.evaluators.asl.library import asl_available
from sr1solver.evaluators.choice import open_evaluator
from sr1solver.evaluators.evaluator import Evaluator, closed
from sr1solver.evaluators.imports import Imports, library_setting
from sr1solver.expressions.forest import Forest
from sr1solver.expressions.formula import Formula, Function

if TYPE_CHECKING:
    from sr1solver.evaluators.asl.hessians import Hessians


class Opener:
    """Opens evaluators by the user's choice, and closes them all together."""

    def __init__(self, choice: str, functions: list[Function], strings: list[bytes]) -> None:
        self._choice, self.imports = choice, Imports(functions, strings, library_setting())
        self._opened: list[Evaluator | Hessians] = []
        self._closed = False
        self.name = "builtin"
        """That of the first evaluator. A linear model with constraints needs none."""

    def formula(self, forest: Forest, variables: int) -> Formula:
        return Formula(forest, np.zeros(variables), self.imports.functions, self.imports.strings)

    def evaluator(self, formula: Formula) -> Evaluator:
        self.check_open()
        evaluator = open_evaluator(formula, self._choice, self.imports)
        if not self._opened:
            self.name = evaluator.name
        self._opened.append(evaluator)
        return evaluator

    def hessians(self, formula: Formula) -> Hessians | None:
        """Exact second derivatives, if the ASL can be trusted with them, whatever evaluates f."""
        self.check_open()
        if self._choice == "builtin" or not asl_available():
            return None
        from sr1solver.evaluators.asl.hessians import Hessians
        from sr1solver.evaluators.asl.second_order import second_order_form

        trusted = second_order_form(formula)
        if trusted is None:
            return None
        try:
            hessians = Hessians(trusted)
        except OSError:
            return None  # there is no folder for the ASL's file
        self._opened.append(hessians)
        return hessians

    def check_open(self) -> None:
        if self._closed:
            raise closed()

    def close(self) -> None:
        self._closed = True
        for opened in self._opened:
            opened.close()

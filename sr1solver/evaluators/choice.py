"""Which evaluator a formula gets."""

from __future__ import annotations

from sr1solver.errors import OptionError
from sr1solver.evaluators.asl.library import asl_available
from sr1solver.evaluators.evaluator import Evaluator
from sr1solver.expressions.formula import Formula


def open_evaluator(objective: Formula, choice: str) -> Evaluator:
    """Imports only the evaluator that it opens, for a quick start."""
    if choice != "builtin" and asl_available():
        from sr1solver.evaluators.asl.evaluator import AslEvaluator
        from sr1solver.evaluators.asl.limits import better_without_asl

        if choice == "asl" or not better_without_asl(objective):
            try:
                return AslEvaluator(objective)
            except OSError as error:
                if choice == "asl":
                    cause = f"evaluator=asl needs a writable folder for temporary files: {error}"
                    raise OptionError(cause) from None
    from sr1solver.evaluators.builtin.evaluator import BuiltinEvaluator

    return BuiltinEvaluator(objective)

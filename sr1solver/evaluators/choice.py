"""Which evaluator a formula gets."""

from __future__ import annotations

from sr1solver.errors import OptionError
from sr1solver.evaluators.asl.library import asl_available
from sr1solver.evaluators.evaluator import Evaluator
from sr1solver.evaluators.imports import Imports
from sr1solver.expressions.formula import Formula
from sr1solver.expressions.operators import CALL

# The ASL's time goes by the nodes, and the built-in evaluator's mostly by its batches.
_NODES_PER_BATCH = 750
_SMALL = 4000  # nodes, on which the ASL takes about as long as a method's own step


def open_evaluator(objective: Formula, choice: str, imports: Imports) -> Evaluator:
    """Imports only the evaluator that it opens, for a quick start."""
    if choice != "builtin" and asl_available():
        if choice == "auto" and (evaluator := _builtin_if_quicker(objective)):
            return evaluator
        from sr1solver.evaluators.asl.evaluator import AslEvaluator
        from sr1solver.evaluators.asl.unsupported import better_without_asl

        if choice == "asl" or not better_without_asl(objective):
            try:
                return AslEvaluator(objective)
            except OSError as error:
                if choice == "asl":
                    cause = f"evaluator=asl needs a writable folder for temporary files: {error}"
                    raise OptionError(cause) from None
    from sr1solver.evaluators.builtin.evaluator import BuiltinEvaluator

    return BuiltinEvaluator(objective, calls=imports.calls(objective.forest))


def _builtin_if_quicker(objective: Formula) -> Evaluator | None:
    forest = objective.forest
    if len(forest) < _SMALL or CALL in forest.present:
        return None
    from sr1solver.evaluators.builtin.evaluator import BuiltinEvaluator
    from sr1solver.evaluators.builtin.grouping import TooManyBatchesError

    try:
        return BuiltinEvaluator(objective, len(forest) / _NODES_PER_BATCH)
    except TooManyBatchesError:
        return None

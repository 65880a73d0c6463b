"""f and its gradient through the ASL. Second derivatives need a slower reader, in `hessians`."""

from __future__ import annotations

from sr1solver.errors import UnsupportedError
from sr1solver.evaluators.asl.loaded import LoadedModel
from sr1solver.evaluators.asl.unsupported import obstacle
from sr1solver.evaluators.evaluator import Evaluator
from sr1solver.expressions.formula import Formula
from sr1solver.problem import Vector


class AslEvaluator(Evaluator):
    name = "asl"

    def __init__(self, objective: Formula) -> None:
        if cause := obstacle(objective):
            raise UnsupportedError(f"the ASL cannot evaluate {cause}; evaluator=builtin can")
        self._loaded = LoadedModel(objective, order=1)

    def evaluate(self, x: Vector) -> tuple[float, Vector]:
        return self._loaded.evaluate(x)

    def close(self) -> None:
        self._loaded.close()

"""f, its gradient and its Hessian through the ASL."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING

from sr1solver.errors import UnsupportedError
from sr1solver.evaluators.asl.instance import Instance
from sr1solver.evaluators.asl.limits import obstacle
from sr1solver.evaluators.evaluator import Evaluator, closed
from sr1solver.expressions.formula import Formula
from sr1solver.problem import Product, SparseHessian, Vector

if TYPE_CHECKING:
    from sr1solver.evaluators.asl.hessians import Hessians


class AslEvaluator(Evaluator):
    name = "asl"

    def __init__(self, objective: Formula) -> None:
        if cause := obstacle(objective):
            raise UnsupportedError(f"the ASL cannot evaluate {cause}; evaluator=builtin can")
        self._instance = Instance(objective, order=1)
        self._objective: Formula | None = objective._replace(forest=objective.forest.bare())

    def evaluate(self, x: Vector) -> tuple[float, Vector]:
        return self._instance.evaluate(x)

    def hessian(self, x: Vector) -> SparseHessian | None:
        return self._hessians.matrix(x) if self._hessians else None

    def hessian_product(self, x: Vector) -> Product | None:
        return self._hessians.product(x) if self._hessians else None

    @cached_property
    def _hessians(self) -> Hessians | None:
        """Second derivatives need a slower reader, so they get their own instance on first use."""
        from sr1solver.evaluators.asl.hessians import Hessians
        from sr1solver.evaluators.asl.second_order import second_order_form

        if self._objective is None:
            raise closed()
        objective = second_order_form(self._objective)
        return Hessians(objective) if objective else None

    def close(self) -> None:
        self._objective = None
        self._instance.close()
        if hessians := vars(self).pop("_hessians", None):
            hessians.close()

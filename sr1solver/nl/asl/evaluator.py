"""f, its gradient and its Hessian through the ASL."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from sr1solver.errors import UnsupportedError
from sr1solver.nl.asl.canonical import called_functions, canonical_file
from sr1solver.nl.asl.instance import LOCK, Instance
from sr1solver.nl.asl.library import find_library
from sr1solver.nl.asl.limits import obstacle
from sr1solver.nl.evaluator import Evaluator
from sr1solver.nl.objective import Objective
from sr1solver.problem import Product, SparseHessian, Vector

if TYPE_CHECKING:
    from sr1solver.nl.asl.hessians import Hessians


class AslEvaluator(Evaluator):
    """Second derivatives need a slower reader, so they get their own instance on first use."""

    name = "asl"

    def __init__(self, objective: Objective) -> None:
        if cause := obstacle(objective):
            raise UnsupportedError(f"the ASL cannot evaluate {cause}; evaluator=builtin can")
        library = find_library()
        assert library is not None
        self._size = len(objective.linear)
        functions = [objective.functions[number].name for number in called_functions(objective)]
        self._open = partial(Instance, library, canonical_file(objective), self._size, functions)
        self._instance = self._open(order=1)
        self._hessians: Hessians | None = None

    def evaluate(self, x: Vector) -> tuple[float, Vector]:
        return self._instance.evaluate(x)

    def hessian(self, x: Vector) -> SparseHessian | None:
        return self._second_order().matrix(x)

    def hessian_product(self, x: Vector) -> Product | None:
        return self._second_order().product(x)

    def _second_order(self) -> Hessians:
        from sr1solver.nl.asl.hessians import Hessians

        with LOCK:
            self._instance.select()
            self._hessians = self._hessians or Hessians(self._open(order=2), self._size)
            return self._hessians

    def close(self) -> None:
        self._instance.close()
        if self._hessians:
            self._hessians.close()

"""The user's callbacks: which there are, in what order they are called, and what they return."""

from __future__ import annotations

import math
from functools import cached_property
from typing import Any

import numpy as np

from sr1solver.cyipopt import structure
from sr1solver.problem import Vector


class CyIpoptEvaluationError(ArithmeticError):
    """Raise this in a callback where the model is undefined, and the solver takes a shorter step.

    Returning NaN has the same effect. Any other exception ends the solve and reaches the caller.
    """


class Callbacks:
    """Each derivative is asked for after its function's value at the same point.

    cvxpy relies on that: its derivatives ignore x, and use the last evaluation.
    """

    def __init__(self, owner: Any, variables: int, rows: int) -> None:
        self._owner, self._variables, self._rows = owner, variables, rows
        self._last: dict[str, Vector] = {}
        needed = ("objective", "gradient") + ("constraints", "jacobian") * (rows > 0)
        if missing := [name for name in needed if not self.has(name)]:
            raise ValueError(f"the problem must define the callback {' and '.join(missing)}")
        stated = getattr(owner, "jacobianstructure", None)
        self.jacobian_structure = structure.of_jacobian(stated, rows, variables)

    def has(self, name: str) -> bool:
        return callable(getattr(self._owner, name, None))

    @cached_property
    def hessian_structure(self) -> structure.Structure:
        stated = getattr(self._owner, "hessianstructure", None)
        return structure.of_hessian(stated, self._variables)

    def forget(self) -> None:
        """The user may have changed the model, or evaluated it elsewhere."""
        self._last.clear()

    def objective(self, x: Vector) -> float:
        self._last.pop("gradient", None)
        return float(self._call("objective", 1, x)[0])

    def gradient(self, x: Vector) -> Vector:
        self._last["gradient"] = x.copy()
        return self._call("gradient", self._variables, x)

    def constraints(self, x: Vector) -> Vector:
        self._last.pop("jacobian", None)
        return self._call("constraints", self._rows, x) if self._rows else np.zeros(0)

    def jacobian(self, x: Vector) -> Vector:
        self._last["jacobian"], places = x.copy(), self.jacobian_structure
        values = self._call("jacobian", places.size, x) if self._rows else np.zeros(0)
        return places.arranged(values)

    def hessian(self, x: Vector, multipliers: Vector, factor: float) -> Vector:
        """The entries of the Hessian of factor * f + multipliers'c."""
        if not self._was_last("gradient", x) and math.isfinite(self.objective(x)):
            self.gradient(x)
        if not self._was_last("jacobian", x) and np.isfinite(self.constraints(x)).all():
            self.jacobian(x)
        places = self.hessian_structure
        return places.arranged(self._call("hessian", places.size, x, multipliers.copy(), factor))

    def intermediate(self, *figures: float) -> bool:
        """Whether to go on. Returning nothing means yes."""
        answer = self._owner.intermediate(*figures)
        return answer is None or bool(answer)

    def _was_last(self, name: str, x: Vector) -> bool:
        return name in self._last and np.array_equal(self._last[name], x)

    def _call(self, name: str, size: int, x: Vector, *others: Any) -> Vector:
        try:
            answer = getattr(self._owner, name)(x.copy(), *others)
        except CyIpoptEvaluationError:
            return np.full(size, math.nan)
        if answer is None or hasattr(answer, "tocoo"):
            kind = "None" if answer is None else "a sparse matrix"
            raise ValueError(f"{name} returned {kind}, where an array of its values is needed")
        values = np.array(answer, dtype=float).ravel()
        if values.size != size:
            raise ValueError(f"{name} must return {size} value(s), not {values.size}")
        return values

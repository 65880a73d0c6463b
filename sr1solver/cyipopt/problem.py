"""The user's callbacks as a Problem, with fixed patterns for the Jacobian and the Hessian."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np
from scipy.optimize import Bounds

from sr1solver.cyipopt.callbacks import Callbacks
from sr1solver.derivatives.comparison import Outputs
from sr1solver.functions import FunctionProblem
from sr1solver.functions.user_code import UserCode
from sr1solver.problem import Constraints, Vector
from sr1solver.sparse import SparseHessian, SparseMatrix

Limits = tuple[Vector, Vector]


class CallbackProblem(FunctionProblem):
    def __init__(
        self, callbacks: Callbacks, x0: Vector, bounds: Limits, limits: Limits, with_hessian: bool
    ) -> None:
        super().__init__(callbacks.objective, x0, callbacks.gradient, Bounds(*bounds))
        self._hessian = _Hessian(callbacks, self.call) if with_hessian else None
        self._no_multipliers = np.zeros(limits[0].size)
        if limits[0].size:
            rows = CallbackRows(callbacks, limits, self.call, self._hessian)
            self.constraints = rows  # type: ignore[assignment]  # SciPy's forms are not asked for

    def hessian(self, x: Vector) -> SparseHessian | None:
        return self._hessian(x, self._no_multipliers, self._sign) if self._hessian else None


class CallbackRows(Constraints):
    def __init__(
        self, callbacks: Callbacks, limits: Limits, call: UserCode, hessian: _Hessian | None
    ) -> None:
        self._callbacks, self._call, self._hessian = callbacks, call, hessian
        self.lower, self.upper = limits
        places = callbacks.jacobian_structure
        self.rows, self.columns = places.rows, places.columns
        self.linear = np.zeros(self.lower.size, bool)
        self.with_hessian = np.full(self.lower.size, hessian is not None)

    def evaluate(self, x: Vector) -> tuple[Vector, Vector]:
        if not np.isfinite(values := self._values(x)).all():
            return values, np.full(self.rows.size, math.nan)
        return values, self._call(self._callbacks.jacobian, x)

    def hessian(self, x: Vector, weights: Vector) -> SparseHessian | None:
        return self._hessian(x, weights, 0.0) if self._hessian else None

    def with_given_jacobians(self) -> Iterator[tuple[int, Outputs]]:
        yield 0, Outputs(self._values, self._jacobian)

    def _values(self, x: Vector) -> Vector:
        values: Vector = self._call(self._callbacks.constraints, x)
        return values

    def _jacobian(self, x: Vector) -> SparseMatrix:
        return SparseMatrix(self.rows, self.columns, self.evaluate(x)[1], (self.lower.size, x.size))


class _Hessian:
    def __init__(self, callbacks: Callbacks, call: UserCode) -> None:
        self._callbacks, self._call, self._places = callbacks, call, callbacks.hessian_structure

    def __call__(self, x: Vector, multipliers: Vector, factor: float) -> SparseHessian:
        values = self._call(self._callbacks.hessian, x, multipliers, factor)
        return SparseHessian(self._places.rows, self._places.columns, values)

"""The user's functions as a Problem."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np

from sr1solver.derivatives.gradient import GradientByDifferences
from sr1solver.functions import user_code
from sr1solver.functions.bounds import read_bounds
from sr1solver.functions.constraints import StackedConstraints, read_constraints
from sr1solver.functions.gradient_check import remarks
from sr1solver.problem import Instance, Matrix, Problem, Product, SparseHessian, Vector
from sr1solver.result import Result


class FunctionProblem(Problem):
    """The user's functions get copies and their answers are copied, so no array is shared."""

    constraints: StackedConstraints | None = None

    def __init__(
        self,
        fun: Callable[..., Any],
        x0: Any,
        jac: Callable[..., Any] | bool | None = None,
        bounds: Any = None,
        hess: Callable[..., Any] | None = None,
        hessp: Callable[..., Any] | None = None,
        constraints: Any = None,
        first_steps: Vector | None = None,
        args: tuple[Any, ...] = (),
    ) -> None:
        if not (jac is None or isinstance(jac, bool) or callable(jac)):
            raise ValueError(f"jac must be a function, True or None, not {jac!r}")
        self.x0 = np.array(x0, dtype=float, ndmin=1)
        if self.x0.ndim != 1:
            raise ValueError(f"x0 must have one dimension, not shape {self.x0.shape}")
        if not np.isfinite(self.x0).all():
            raise ValueError("x0 must be finite")
        self.lower, self.upper = read_bounds(bounds, self.x0.size)
        self.evaluator = "python" if jac else "finite differences"
        self.exact_gradient = bool(jac)
        self.call = user_code.UserCode()
        self._count: Callable[[], None] | None = None
        self._first_steps = first_steps
        self._functions = fun, jac, hess, hessp
        self._bind(args)
        self._differences = self._new_differences()
        self.constraints = read_constraints(constraints, self, self.call)

    def pose(self, instance: Instance, count: Callable[[], None] | None = None) -> FunctionProblem:
        posed = self.with_limits(instance)
        posed._bind(instance.args)
        posed._count, posed._differences = count, posed._new_differences()
        if posed.constraints is not None:
            posed.constraints.bind(instance)
        return posed

    @property
    def instance(self) -> Instance:
        return self.limits._replace(args=self._args)

    def _bind(self, args: tuple[Any, ...]) -> None:
        self._args = args
        bound = (user_code.with_arguments(function, args) for function in self._functions)
        self._fun, self._jac, self._hess, self._hessp = bound

    def labels(self) -> tuple[list[str] | None, list[str] | None]:
        return super().labels()[0], self.constraints.labels() if self.constraints else []

    def as_modelled(self, result: Result) -> Result:
        """With what the message should add about the derivatives."""
        return replace(result, message="; ".join([result.message, *remarks(self, result)]))

    def maximized(self) -> FunctionProblem:
        turned = self.pose(self.instance)
        turned.maximize = True
        return turned

    def _new_differences(self) -> GradientByDifferences | None:
        if self._jac:
            return None
        return GradientByDifferences(self.probe, self.lower, self.upper, self._first_steps)

    @property
    def _sign(self) -> float:
        return -1.0 if self.maximize else 1.0

    def probe(self, x: Vector) -> float:
        """f alone, for a difference."""
        answer = self._call_fun(x, quiet=True)
        return self._sign * user_code.scalar(answer[0] if self._jac is True else answer)

    def evaluate(self, x: Vector) -> tuple[float, Vector]:
        answer, gradient = self._call_fun(x), None
        if self._jac is True:
            if not (isinstance(answer, tuple | list) and len(answer) == 2):
                raise ValueError("with jac=True, fun must return a pair (f, gradient)")
            answer, gradient = answer
        if not math.isfinite(f := self._sign * user_code.scalar(answer)):
            return f, np.full(x.size, math.nan)
        self.call.gradients += 1
        if self._differences:
            return f, self._differences.gradient(x, f)
        if callable(self._jac):
            gradient = self.call(self._jac, x.copy())
        return f, self._sign * user_code.vector("the gradient", gradient, x.size)

    def _call_fun(self, x: Vector, quiet: bool = False) -> Any:
        if self._count is not None:
            self._count()
        return self.call(self._fun, x.copy(), quiet=quiet)

    def gradient_error(self, x: Vector) -> Vector:
        return self._differences.error(x) if self._differences else super().gradient_error(x)

    def hessian(self, x: Vector) -> SparseHessian | Matrix | None:
        if self._hess is None:
            return None
        matrix = user_code.hessian("the Hessian", self.call(self._hess, x.copy()), x.size)
        if matrix is None or not self.maximize:
            return matrix
        if isinstance(matrix, SparseHessian):
            return matrix._replace(values=-matrix.values)
        return -matrix

    def hessian_product(self, x: Vector) -> Product | None:
        product = self._given_product(x)
        return (lambda v: -product(v)) if product is not None and self.maximize else product

    def _given_product(self, x: Vector) -> Product | None:
        if hessp := self._hessp:
            return lambda v: user_code.vector("hessp", self.call(hessp, x.copy(), v.copy()), x.size)
        if self._hess is None:
            return None
        return user_code.product("the Hessian", self.call(self._hess, x.copy()), x.size)

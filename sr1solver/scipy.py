"""A method for SciPy: `scipy.optimize.minimize(f, x0, method=sr1solver.scipy.sr1)`."""

from __future__ import annotations

import inspect
from collections.abc import Callable
from dataclasses import fields
from typing import Any

import numpy as np

from sr1solver.errors import UnsupportedError, missing_extra
from sr1solver.functions import minimize
from sr1solver.problem import Product
from sr1solver.reporting.levels import THINNED
from sr1solver.result import Iteration, Result
from sr1solver.status import Status

try:
    from scipy.optimize import OptimizeResult
    from scipy.sparse.linalg import LinearOperator
except ModuleNotFoundError as error:
    raise ImportError(str(missing_extra("sr1solver.scipy", "scipy"))) from error

__all__ = ["sr1"]


def sr1(
    fun: Callable[..., Any],
    x0: Any,
    args: tuple[Any, ...] = (),
    jac: Callable[..., Any] | bool | None = None,
    hess: Any = None,
    hessp: Callable[..., Any] | None = None,
    bounds: Any = None,
    constraints: Any = (),
    callback: Callable[..., Any] | None = None,
    *,
    tol: float | None = None,
    maxiter: int | None = None,
    maxfun: int | None = None,
    disp: bool = False,
    **options: Any,
) -> Any:
    """Minimize `fun(x, *args)` and return an OptimizeResult.

    `options` are those of `sr1solver.minimize`, `method` among them. They win over their SciPy
    names: `tol` is `gtol`, `maxiter` is `maxit`, `maxfun` is `maxfev`, and `disp` is `outlev=2`.
    """
    if constraints:
        raise UnsupportedError("sr1 handles bounds but no constraints; try SLSQP or trust-constr")
    if hess is not None and not callable(hess):
        raise ValueError(f"hess must be a function, not {hess!r}; leave it out for differences")
    renamed = {"gtol": tol, "maxit": maxiter, "maxfev": maxfun, "outlev": THINNED if disp else None}
    relay = _Relay(callback) if callback is not None else None
    fun, jac, hess, hessp = (_with_arguments(each, args) for each in (fun, jac, hess, hessp))
    result = minimize(fun, x0, jac, bounds, relay, hess=hess, hessp=hessp, **(renamed | options))
    if result.status is Status.INTERRUPTED and not (relay and relay.stopped):
        raise KeyboardInterrupt  # a caller such as basinhopping would go on to its next run
    return _optimize_result(result)


def _with_arguments(function: Any, args: tuple[Any, ...]) -> Any:
    if not (args and callable(function)):
        return function
    return lambda *leading: function(*leading, *args)


class _Relay:
    """Calls a callback in whichever of SciPy's two forms it has, and notes if it ends the run."""

    def __init__(self, callback: Callable[..., Any]) -> None:
        self.stopped = False
        self._callback = callback
        try:
            self._wants_result = [*inspect.signature(callback).parameters] == [
                "intermediate_result"
            ]
        except ValueError:  # a built-in without a signature
            self._wants_result = False

    def __call__(self, iteration: Iteration) -> None:
        if iteration.nit == 0:  # SciPy's methods do not report the start
            return
        try:
            if self._wants_result:
                self._callback(intermediate_result=OptimizeResult(iteration._asdict()))
            else:
                self._callback(iteration.x)
        except StopIteration:
            self.stopped = True
            raise


def _optimize_result(result: Result) -> Any:
    found = OptimizeResult({field.name: getattr(result, field.name) for field in fields(result)})
    del found["duals"], found["hess_inv"]
    # SciPy's users take 0, and only 0, for success.
    found.update(success=result.success, status=0 if result.success else int(result.status))
    found.update(message=f"{result.status}: {result.message}", njev=result.nfev)
    if result.hess_inv is not None:
        found["hess_inv"] = _InverseHessian(result.hess_inv, result.x.size)
    return found


class _InverseHessian(LinearOperator):  # type: ignore[misc]
    def __init__(self, product: Product, size: int) -> None:
        super().__init__(float, (size, size))
        self._product = product

    def _matvec(self, vector: Any) -> Any:
        return self._product(np.array(vector, dtype=float).ravel())

    def _adjoint(self) -> _InverseHessian:
        return self

    def todense(self) -> Any:
        """The matrix, as L-BFGS-B's `hess_inv` gives it."""
        return self @ np.eye(self.shape[0])

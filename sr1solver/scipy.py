"""A method for SciPy: `scipy.optimize.minimize(f, x0, method=sr1solver.scipy.sr1)`."""

from __future__ import annotations

import inspect
import math
import warnings
from collections.abc import Callable
from dataclasses import fields
from functools import partial
from typing import Any

import numpy as np
from scipy.optimize import HessianUpdateStrategy, OptimizeResult, OptimizeWarning
from scipy.sparse.linalg import LinearOperator

from sr1solver.api.minimizing import solve_functions
from sr1solver.functions import FunctionProblem, multipliers
from sr1solver.functions.user_code import with_arguments
from sr1solver.options import lookup
from sr1solver.problem import Product, Vector
from sr1solver.reporting.levels import THINNED
from sr1solver.result import Iteration, Result
from sr1solver.status import Status

__all__ = ["sr1"]

_DIFFERENCE_SCHEMES = ("2-point", "3-point", "cs")
_VIOLATION = ("violation", "maxcv", "constr_violation")  # our name, COBYLA's and trust-constr's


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
    maxiter: float | None = None,
    maxfun: float | None = None,
    maxcor: int | None = None,
    disp: bool = False,
    eps: Any = None,
    finite_diff_rel_step: Any = None,
    **options: Any,
) -> Any:
    """Minimize `fun(x, *args)`. Pass this function as the `method` of SciPy's `minimize`.

    Args:
        fun: The objective.
        x0: The starting point.
        args: Further arguments for `fun`, `jac`, `hess` and `hessp`.
        jac: The gradient's function, True if `fun` returns (f, gradient), or None for finite
            differences.
        hess: The Hessian's function, for the methods newton, arc and auto.
        hessp: A function `hessp(x, v)` that returns the Hessian's product with `v`.
        bounds: A (low, high) pair for each variable, or SciPy's `Bounds`.
        constraints: SciPy's dicts, LinearConstraint and NonlinearConstraint.
        callback: A function in any of SciPy's three forms.
        tol: Our `gtol`. If it is out of reach, a point that passes the default test is still a
            success.
        maxiter: Our `maxit`, the iteration limit.
        maxfun: Our `maxfev`, the evaluation limit.
        maxcor: Our `memory`, the number of steps that are remembered.
        disp: Whether to print the log, as `outlev=2` does.
        eps: The first step of a finite difference.
        finite_diff_rel_step: The same, relative to `x0`.
        **options: Those of `sr1solver.minimize`, `method` among them. They win over their SciPy
            names. Any option that is not ours or Ipopt's is ignored, with an OptimizeWarning.

    Returns:
        SciPy's `OptimizeResult`, with the fields of our `Result` too.

    Examples:
        >>> from scipy.optimize import minimize, rosen, rosen_der
        >>> import sr1solver.scipy
        >>> found = minimize(rosen, [-1.2, 1], jac=rosen_der, method=sr1solver.scipy.sr1)
        >>> print(found.success, found.x.round(4))
        True [1. 1.]
    """
    renamed = {
        "gtol": tol,
        "maxit": _count(maxiter),
        "maxfev": _count(maxfun, least=1),
        "memory": maxcor,
        "outlev": THINNED if disp and disp > 0 else None,
    }
    settings = renamed | _known(options)
    name = getattr(fun, "__name__", "function")
    relay = _Relay(callback) if callback is not None else None
    fun, jac, hess, hessp = (with_arguments(f, args) for f in (fun, jac, _exact(hess), hessp))
    steps = None if jac else _first_steps(x0, eps, finite_diff_rel_step)
    problem = FunctionProblem(fun, x0, jac, bounds, hess, hessp, constraints, steps)
    result = solve_functions(problem, settings, relay, name, options.get("gtol") is None)
    if result.status is Status.INTERRUPTED and not (relay and relay.stopped):
        raise KeyboardInterrupt  # a caller such as basinhopping would go on to its next run
    found = _optimize_result(result)
    found["njev"] = problem.call.gradients
    found["multipliers"] = multipliers.as_slsqp(problem, result)
    found["v"] = multipliers.as_trust_constr(problem, result, with_bounds=bounds is not None)
    return found


# shgo calls `lower` on any method, to look up what it takes. Under this name, it takes everything.
vars(sr1)["lower"] = partial(str, "_custom")


def _count(limit: Any, least: int = 0) -> Any:
    """SciPy only compares with its limits, so any number will do there."""
    if not isinstance(limit, int | float | np.number) or math.isnan(limit):
        return limit
    return max(math.ceil(min(float(limit), 2.0**53)), least)


def _known(options: dict[str, Any]) -> dict[str, Any]:
    """SciPy's protocol has a method accept any option."""
    known = {name: value for name, value in options.items() if lookup(name)}
    ignored = [name for name in options if name not in known and options[name] is not None]
    if ignored:
        message = f"Unknown solver options: {', '.join(ignored)}"  # SciPy's words, for filters
        warnings.warn(message, OptimizeWarning, stacklevel=4)
    return known


def _exact(hess: Any) -> Any:
    """None where `hess` asks for an estimate, since each method makes its own."""
    if isinstance(hess, HessianUpdateStrategy):
        return None
    if hess is None or callable(hess):
        return hess
    if isinstance(hess, str) and hess in _DIFFERENCE_SCHEMES:
        return None
    raise ValueError(
        f"hess must be a function, an update strategy or one of {_DIFFERENCE_SCHEMES}, not {hess!r}"
    )


def _first_steps(x0: Any, absolute: Any, relative: Any) -> Vector | None:
    if absolute is None and relative is None:
        return None
    name, given = ("eps", absolute) if relative is None else ("finite_diff_rel_step", relative)
    x, steps = np.ravel(x0), np.abs(np.array(given, dtype=float)).ravel()
    if steps.size not in (1, x.size) or not np.isfinite(steps).all():
        raise ValueError(f"{name} must be a finite number, or one for each variable")
    sizes = np.ones(x.size) if relative is None else np.where(x == 0, 1.0, np.abs(x))
    return np.asarray(steps * sizes)


class _Relay:
    """Calls a callback in whichever of SciPy's forms it has, and notes if it ends the run."""

    def __init__(self, callback: Callable[..., Any]) -> None:
        self.stopped = False
        self._callback = callback
        try:
            parameters = inspect.signature(callback).parameters
        except ValueError:  # a built-in without a signature
            parameters = inspect.Signature().parameters
        self._wants_result = [*parameters] == ["intermediate_result"]
        required = [
            each
            for each in parameters.values()
            if each.default is each.empty and each.kind <= each.POSITIONAL_OR_KEYWORD
        ]
        self._wants_state = len(required) == 2

    def __call__(self, iteration: Iteration) -> None:
        if iteration.nit == 0:  # SciPy's methods do not report the start
            return
        try:
            if self._wants_result:
                self._callback(intermediate_result=_state(iteration))
            elif not self._wants_state:
                self._callback(iteration.x)
            elif self._callback(iteration.x.copy(), _state(iteration)):  # as in trust-constr
                raise StopIteration
        except StopIteration:
            self.stopped = True
            raise


def _state(iteration: Iteration) -> Any:
    state = OptimizeResult(iteration._asdict() | dict.fromkeys(_VIOLATION, iteration.violation))
    state.update(optimality=iteration.gradient_norm, mu=iteration.mu, duals=iteration.duals)
    state["bound_multipliers"] = iteration.bound_multipliers
    return state


def _optimize_result(result: Result) -> Any:
    found = OptimizeResult({field.name: getattr(result, field.name) for field in fields(result)})
    del found["hess_inv"]
    # SciPy's users take 0, and only 0, for success.
    found.update(success=result.success, status=0 if result.success else int(result.status))
    found.update(message=f"{result.status}: {result.message}")
    found.update(dict.fromkeys(_VIOLATION, result.violation))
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

    # BFGS gives an array, and scripts treat it as one.
    def __array__(self, dtype: Any = None, copy: bool | None = None) -> Any:
        return np.asarray(self.todense(), dtype)

    def __getitem__(self, index: Any) -> Any:
        return self.todense()[index]

    def diagonal(self) -> Any:
        return self.todense().diagonal()

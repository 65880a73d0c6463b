"""`minimize_ipopt`: cyipopt's function with the arguments of SciPy's `minimize`."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
from scipy import optimize, sparse

from sr1solver.api.minimizing import solve_functions
from sr1solver.cyipopt import answers, settings
from sr1solver.cyipopt.callbacks import CyIpoptEvaluationError
from sr1solver.functions import FunctionProblem
from sr1solver.functions.bounds import read_bounds
from sr1solver.functions.constraints import StackedConstraints
from sr1solver.problem import Vector, without_huge
from sr1solver.result import Iteration, Result
from sr1solver.status import Status

_SCIPYS_NAMES = {"disp": "print_level", "maxiter": "max_iter"}


def minimize_ipopt(
    fun: Callable[..., Any],
    x0: Any,
    args: Any = (),
    kwargs: Mapping[str, Any] | None = None,
    method: Any = None,
    jac: Callable[..., Any] | bool | None = None,
    hess: Callable[..., Any] | None = None,
    hessp: Callable[..., Any] | None = None,
    bounds: Any = None,
    constraints: Any = (),
    tol: float | None = None,
    callback: Callable[..., Any] | None = None,
    options: Mapping[Any, Any] | None = None,
) -> Any:
    """Minimize `fun(x, *args, **kwargs)`, as cyipopt's function of this name does.

    Args:
        fun: The objective.
        x0: The starting point.
        args: Further arguments for `fun`, `jac`, `hess` and `hessp`.
        kwargs: Keyword arguments for the same functions.
        method: If given, SciPy's `minimize` is run with this method in place of this solver.
        jac: The gradient's function, True if `fun` returns (f, gradient), or None for finite
            differences.
        hess: A function that returns the objective's Hessian, dense or sparse. Only its lower
            triangle is read.
        hessp: A function `hessp(x, v)` that returns the Hessian's product with `v`.
        bounds: A (low, high) pair for each variable or one for all, or SciPy's `Bounds`.
        constraints: SciPy's constraint objects, or dicts with `type` and `fun`, and optionally
            `jac`, `hess`, `args` and `kwargs`.
        tol: The option `tol`.
        callback: A function that gets `x` after each iteration, and may raise StopIteration.
        options: Ipopt's options or ours. `disp` means `print_level`, `maxiter` means
            `max_iter`, and `eps` is the first step of a finite difference.

    Returns:
        SciPy's `OptimizeResult`, with Ipopt's number as `status`, and with `info` as
            `Problem.solve` gives it.

    Examples:
        >>> from sr1solver.cyipopt import minimize_ipopt
        >>> disc = {"type": "ineq", "fun": lambda x: 2 - x @ x}
        >>> found = minimize_ipopt(lambda x: x[0] + x[1], [0, 0], constraints=disc)
        >>> print(found.success, found.x.round(5))
        True [-1. -1.]
    """
    if not callable(fun):
        raise ValueError(f"fun must be a function, not {fun!r}")
    if not (hess is None or callable(hess) or method is not None):
        raise ValueError(f"hess must be a function, not {hess!r}")
    args = args if isinstance(args, tuple) else (args,)
    fun, jac, hess, hessp = (_bound(each, args, kwargs) for each in (fun, jac, hess, hessp))
    bounds, constraints = _bounds(bounds, np.size(x0)), _constraints(constraints)
    if method is not None:
        return optimize.minimize(
            fun, x0, (), method, jac, hess, hessp, bounds, constraints, tol, callback, options
        )
    given, step = _options(options or {}, tol)
    keywords, parsed = settings.settled(given, has_hessian=bool(hess or hessp))
    hess, hessp = (_symmetric(hess), hessp) if settings.uses_hessian(parsed) else (None, None)
    if bounds is not None:
        bounds = optimize.Bounds(*without_huge(bounds.lb, bounds.ub, *parsed.ipopt.infinities))
    steps = None if jac or step is None else np.full(np.size(x0), step, dtype=float)
    fun = _nan_if_undefined(fun, (math.nan, None) if jac is True else math.nan)
    problem = FunctionProblem(fun, x0, jac, bounds, hess, hessp, constraints, steps)
    if parsed.ipopt.objective_factor < 0:
        problem = problem.maximized()
    return _optimize_result(problem, _solve(problem, keywords, callback), keywords)


def _bound(function: Any, args: Any, kwargs: Mapping[str, Any] | None) -> Any:
    if not isinstance(kwargs, Mapping | None):
        raise ValueError(f"kwargs must be a dict, not {kwargs!r}")
    if not (callable(function) and (len(args) or kwargs)):
        return function
    return lambda *leading: function(*leading, *args, **(kwargs or {}))


def _nan_if_undefined(function: Any, undefined: Any) -> Any:
    def guarded(x: Vector) -> Any:
        try:
            return function(x)
        except CyIpoptEvaluationError:
            return undefined

    return guarded if callable(function) else function


def _symmetric(hess: Any) -> Any:
    """cyipopt reads only the lower triangle, so scripts leave the upper one empty."""

    def mirrored(*arguments: Any) -> Any:
        matrix = hess(*arguments)
        if hasattr(matrix, "matvec"):
            return matrix
        if sparse.issparse(matrix):
            return sparse.tril(matrix) + sparse.tril(matrix, -1).T
        matrix = np.array(matrix, dtype=float, ndmin=2)
        is_square = matrix.shape == matrix.T.shape  # any other shape is refused later, by name
        return np.tril(matrix) + np.tril(matrix, -1).T if is_square else matrix

    return mirrored if callable(hess) else hess


def _bounds(bounds: Any, size: int) -> Any:
    if bounds is None:
        return None
    is_one_pair = isinstance(bounds, list | tuple | np.ndarray) and not any(
        map(np.iterable, bounds)
    )
    return optimize.Bounds(*read_bounds([bounds] if is_one_pair else bounds, size))


def _constraints(given: Any) -> list[Any]:
    if given is None:
        return []
    items = [given] if isinstance(given, Mapping) or not np.iterable(given) else given
    return [_as_scipys(item) if isinstance(item, Mapping) else item for item in items]


def _as_scipys(constraint: Mapping[str, Any]) -> dict[str, Any]:
    """SciPy's dicts have neither `kwargs` nor `jac=True`."""
    args, kwargs = constraint.get("args", ()), constraint.get("kwargs")
    args = tuple(args) if np.iterable(args) else (args,)
    fun, jac, hess = (_bound(constraint.get(key), args, kwargs) for key in ("fun", "jac", "hess"))
    if jac is True:
        both = _Both(fun)
        fun, jac = both.value, both.jacobian
    fun = _nan_if_undefined(fun, math.nan)
    return {"type": constraint.get("type"), "fun": fun, "jac": jac, "hess": _symmetric(hess)}


class _Both:
    """A function that returns its value and its Jacobian, as two that share a call."""

    def __init__(self, function: Callable[[Vector], Any]) -> None:
        self._function = function
        self._x: Vector | None = None
        self._jacobian: Any = None

    def value(self, x: Vector) -> Any:
        point = np.array(x)
        value, self._jacobian = self._function(x)
        self._x = point
        return value

    def jacobian(self, x: Vector) -> Any:
        if self._x is None or not np.array_equal(x, self._x):
            self.value(x)
        return self._jacobian


def _options(options: Mapping[Any, Any], tol: float | None) -> tuple[dict[str, Any], Any]:
    """Ipopt's own name for an option wins over SciPy's. The second value is `eps`."""
    if not isinstance(options, Mapping):
        raise ValueError(f"options must be a dict, not {options!r}")
    given = {key.decode() if isinstance(key, bytes) else key: options[key] for key in options}
    step = given.pop("eps", None)
    renamed = {ours: given.pop(name, None) for name, ours in _SCIPYS_NAMES.items()}
    every = {"tol": tol, **renamed, **given}
    pairs = (settings.checked(name, value) for name, value in every.items() if value is not None)
    return dict(pairs), step


def _solve(
    problem: FunctionProblem, keywords: Mapping[str, Any], callback: Callable[..., Any] | None
) -> Result:
    stops = []

    def report(iteration: Iteration) -> None:
        try:
            if callback is not None and iteration.nit:
                callback(iteration.x)
        except StopIteration:
            stops.append(iteration.nit)
            raise

    result = solve_functions(problem, keywords, report if callback else None, "minimize_ipopt")
    if result.status is Status.INTERRUPTED and not stops:
        raise KeyboardInterrupt  # or else the caller would go on to its next solve
    return result


def _optimize_result(problem: FunctionProblem, result: Result, keywords: Mapping[str, Any]) -> Any:
    info = answers.info(problem, result, np.zeros(0), keywords)
    if isinstance(rows := problem.constraints, StackedConstraints):
        info["g"], info["mult_g"] = _as_dicts(rows, result, -1 if problem.maximize else 1)
    return optimize.OptimizeResult(
        x=result.x,
        success=result.success,
        status=info["status"],
        message=info["status_msg"],
        fun=result.fun,
        info=info,
        nfev=result.nfev,
        njev=problem.call.gradients,
        nit=result.nit,
    )


def _as_dicts(rows: StackedConstraints, result: Result, sense: int) -> tuple[Vector, Vector]:
    """The values and multipliers of the rows `g = 0` and `g >= 0` that cyipopt would have made.

    A constraint's lower limits come before its upper ones. If it has equalities too, these
    inequalities go to the very end.
    """
    in_place, moved = list[tuple[Vector, Vector]](), list[tuple[Vector, Vector]]()
    for block, duals in rows.split(answers.known(result.duals, rows.lower.size)):
        values, equal = block.values(result.x), block.lower == block.upper
        in_place.append(((values - block.lower)[equal], -duals[equal]))
        for side, limits in ((1, block.lower), (-1, block.upper)):
            limited = np.isfinite(limits) & ~equal
            multipliers = -sense * np.maximum(sense * side * duals[limited], 0.0)
            (moved if equal.any() else in_place).append(
                (side * (values - limits)[limited], multipliers)
            )
    g, mult_g = map(np.concatenate, zip(*in_place, *moved, strict=True))
    return g, mult_g + 0.0

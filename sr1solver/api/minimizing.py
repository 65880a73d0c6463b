"""Solving Python functions from start to end."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from sr1solver.errors import OptionError
from sr1solver.functions.problem import FunctionProblem
from sr1solver.functions.user_code import as_args
from sr1solver.methods import Callback
from sr1solver.model.budget import Budget
from sr1solver.options import Options
from sr1solver.problem import Start
from sr1solver.reporting.output_file import open_log
from sr1solver.result import Result
from sr1solver.solver import Call, Solver
from sr1solver.solver.call import relayed
from sr1solver.solver.opening import refuse_file_options


def minimize(
    fun: Callable[..., Any],
    x0: Any,
    jac: Callable[..., Any] | bool | None = None,
    bounds: Any = None,
    callback: Callback | None = None,
    *,
    hess: Callable[..., Any] | None = None,
    hessp: Callable[..., Any] | None = None,
    constraints: Any = None,
    args: Any = (),
    **options: Any,
) -> Result:
    """Minimize `fun(x)` from `x0`.

    Args:
        fun: The objective. Return NaN or infinity where it is undefined; an exception reaches
            the caller.
        x0: The starting point.
        jac: The gradient's function, True if `fun` returns (f, gradient), or None for finite
            differences.
        bounds: A (low, high) pair for each variable, with None for no bound, or an object with
            `lb` and `ub`.
        callback: A function that gets each Iteration, and may raise StopIteration.
        hess: A function that returns the Hessian, dense or SciPy sparse, for the methods newton,
            arc and auto.
        hessp: A function `hessp(x, v)` that returns the Hessian's product with `v`.
        constraints: SciPy's dicts, LinearConstraint and NonlinearConstraint.
        args: Parameters, which `fun`, `jac`, `hess` and `hessp` get after their own arguments. A
            constraint's functions get them too, if they ask for more arguments than they are given.
        **options: Our options or Ipopt's. `start`, an earlier Result, gives the point in place of
            `x0`, and the duals.

    Returns:
        The result, with SciPy's names for its fields.

    Examples:
        >>> import sr1solver
        >>> line = {"type": "eq", "fun": lambda x: x[0] + x[1] - 2}
        >>> result = sr1solver.minimize(lambda x: x @ x, [5, 0], lambda x: 2 * x, constraints=line)
        >>> print(result.status, result.x.round(4))
        solved [1. 1.]
    """
    problem = FunctionProblem(fun, x0, jac, bounds, hess, hessp, constraints, None, as_args(args))
    return solve_functions(problem, options, callback, getattr(fun, "__name__", "function"))


def solve_functions(
    problem: FunctionProblem,
    options: Mapping[str, Any],
    callback: Callback | None,
    name: str,
    gtol_is_optional: bool = False,
) -> Result:
    options = {key.lower(): value for key, value in options.items()}
    earlier = options.pop("start", None)
    settings = replace(Options.parse(options), gtol_is_optional=gtol_is_optional)
    instance = problem.instance
    if earlier is not None:
        instance = instance._replace(start=_start_from(earlier, problem))
    refuse_file_options(settings, "minimize")
    problem = problem.maximized() if settings.ipopt.objective_factor < 0 else problem
    budget = Budget(settings)
    relay = callback and relayed(callback, budget)
    with open_log(settings) as log:
        result = Solver(problem).run(instance, Call(budget, log, relay, name))
        log.finish(result)
    return result


def _start_from(earlier: Any, problem: FunctionProblem) -> Start:
    """The point and any duals of a Result, or of SciPy's OptimizeResult."""
    if not hasattr(earlier, "x"):
        raise OptionError(f"start must be an earlier result, not {type(earlier).__name__}")
    x, duals = np.array(earlier.x, dtype=float, ndmin=1), getattr(earlier, "duals", None)
    if x.shape != problem.x0.shape:
        raise OptionError(f"start has {x.size} variable(s), where x0 has {problem.x0.size}")
    if not np.isfinite(x).all():
        raise OptionError("start has no finite value for each variable")
    if (rows := problem.constraints) is None or duals is None or not len(duals):
        return Start(x)
    if len(duals) != rows.lower.size:
        raise OptionError(
            f"start has duals for {len(duals)} constraint(s), where there are"
            f" {rows.lower.size}; to use its point alone, pass that as x0"
        )
    return Start(x, np.array(duals, dtype=float) if np.isfinite(duals).all() else None)

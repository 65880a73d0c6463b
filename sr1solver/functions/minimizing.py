"""Solving Python functions from start to end."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any

import numpy as np

from sr1solver.derivatives import check_derivatives
from sr1solver.errors import OptionError, listed
from sr1solver.functions.gradient_check import gradient_disagrees, wrong_rows
from sr1solver.functions.problem import FunctionProblem
from sr1solver.functions.warm_start import start_from
from sr1solver.methods import Callback
from sr1solver.model.budget import Stop
from sr1solver.options import Options
from sr1solver.reporting.output_file import open_log
from sr1solver.result import Iteration, Result
from sr1solver.solver.driver import drive
from sr1solver.status import Status

_FILE_OPTIONS = ("evaluator", "objno", "wantsol", "jobs")
_MISLED = (Status.LINE, Status.CONV, Status.LOCALLY_INFEASIBLE, Status.UNBOUNDED)
# A limit casts doubt on the derivatives only after a run beside which checking them costs little.
_LIMITS, _LONG_RUN = (Status.IL, Status.TIME), 100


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
    **options: Any,
) -> Result:
    """Minimize `fun(x)` from `x0`.

    `jac` is the gradient's function, True if `fun` returns (f, gradient), or None for finite
    differences. `bounds` is a (low, high) pair for each variable, with None for no bound, or an
    object with `lb` and `ub`. `constraints` are SciPy's dicts, LinearConstraint and
    NonlinearConstraint. `callback` gets an Iteration and may raise StopIteration.
    `hess(x)` (dense or SciPy sparse) and `hessp(x, v)` serve the methods newton, arc and auto.
    `start`, an earlier Result, gives the point in place of `x0`, and the duals.
    Return NaN or infinity where f is undefined; an exception reaches the caller.
    """
    problem = FunctionProblem(fun, x0, jac, bounds, hess, hessp, constraints)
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
    if earlier is not None:
        start_from(earlier, problem)
    for option in _FILE_OPTIONS:
        if getattr(settings, option) != getattr(Options, option):
            raise OptionError(f"{option} applies to .nl files, not to minimize")
    problem.maximize = settings.ipopt.objective_factor < 0
    problem.scale_objective(abs(settings.ipopt.objective_factor))

    def report(iteration: Iteration) -> None:
        if callback is not None:
            problem.call(callback, iteration._replace(x=iteration.x.copy(), nfev=problem.calls))

    with open_log(settings) as log:
        log.start(problem, settings, name)
        finding = check_derivatives(problem, settings, log)
        problem.calls, problem.most_calls = 0, settings.maxfev  # that test is not part of the run
        result = drive(problem, settings, log, None if callback is None else report)
        message = "; ".join([result.message, *_remarks(problem, result), *finding])
        result = replace(result, message=message, nfev=problem.calls)
        log.finish(result)
    return result


def _remarks(problem: FunctionProblem, result: Result) -> Iterator[str]:
    """What the message should add about the derivatives."""
    if not problem.exact_gradient:
        yield "the gradient is from finite differences, so pass jac for more accuracy"
    if result.status in _MISLED or (result.status in _LIMITS and problem.calls >= _LONG_RUN):
        ends = np.clip(problem.x0, problem.lower, problem.upper), result.x
        # maxfev bounds these calls too, and a function may fail where no method has asked.
        with suppress(Stop, ArithmeticError, ValueError):
            if problem.exact_gradient and any(gradient_disagrees(problem, x) for x in ends):
                yield "the likely cause is jac, which disagrees with differences of fun"
        with suppress(ArithmeticError, ValueError):
            rows = wrong_rows(problem, ends[0]) or wrong_rows(problem, ends[1])
            if rows and problem.constraints is not None:
                yield (
                    f"the likely cause is the jac of {listed(rows, problem.constraints.name, 3)},"
                    " which disagrees with differences of its fun"
                )

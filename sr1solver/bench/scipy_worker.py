"""The timed process of one run of SciPy's L-BFGS-B, BFGS or SLSQP, on our evaluator."""

from __future__ import annotations

import math
from ast import literal_eval
from dataclasses import replace
from time import perf_counter
from typing import Any

import numpy as np
from scipy.optimize import Bounds, minimize

from sr1solver.bench import slsqp, worker
from sr1solver.problem import Problem, Vector
from sr1solver.result import Result
from sr1solver.status import Status

_QUASI_NEWTON_STATUSES = {0: Status.SOLVED, 1: Status.IL, 2: Status.LINE, 3: Status.EVAL}
_SLSQP_STATUSES = {0: Status.SOLVED, 8: Status.LINE, 9: Status.IL}  # the rest are its subproblem's


class _OutOfTime(Exception):
    """Carries the last iterate. Not every SLSQP stops at a StopIteration."""


def main() -> None:
    keywords = worker.keywords()
    method, evaluator = keywords.pop("method"), keywords.pop("evaluator")
    timelimit = float(keywords.pop("timelimit"))
    options = {name: literal_eval(value) for name, value in keywords.items()}
    with np.errstate(all="ignore"):
        worker.measure(evaluator, lambda nl: nl.as_modelled(_solve(nl, method, timelimit, options)))


def infinite_if_undefined(f: float, gradient: Vector) -> tuple[float, Vector]:
    """SciPy's line searches step back from infinity, but not from NaN."""
    return f if math.isfinite(f) else math.inf, gradient


def _solve(problem: Problem, method: str, timelimit: float, options: dict[str, Any]) -> Result:
    deadline = perf_counter() + timelimit
    iterations = evaluations = 0

    def evaluate(x: Vector) -> tuple[float, Vector]:
        nonlocal evaluations
        evaluations += 1
        return infinite_if_undefined(*problem.evaluate(x))

    def watch_time(x: Vector) -> None:
        nonlocal iterations
        iterations += 1
        if perf_counter() > deadline:
            raise _OutOfTime(x)

    bounded = bool(np.isfinite(problem.lower).any() or np.isfinite(problem.upper).any())
    if reason := _refusal(problem, method, bounded):
        return _result(problem, method, Status.UNSUPPORTED, reason, problem.x0)
    if (problem.lower > problem.upper).any():
        return _result(problem, method, Status.INFEASIBLE, Status.INFEASIBLE.meaning, problem.x0)
    rows = slsqp.OneSidedRows(problem.constraints) if problem.constraints else None
    try:
        found = minimize(
            evaluate,
            problem.x0.copy(),
            jac=True,
            method=method,
            bounds=Bounds(problem.lower, problem.upper) if bounded else None,
            constraints=rows.dictionaries() if rows else (),
            callback=watch_time,
            options=options,
        )
    except _OutOfTime as late:
        status, x = Status.TIME, late.args[0]
        return _result(problem, method, status, status.meaning, x, iterations, evaluations)
    statuses = _SLSQP_STATUSES if method == "SLSQP" else _QUASI_NEWTON_STATUSES
    # Where the bounds fix every variable, SciPy gives no status.
    status = statuses.get(found.get("status", int(not found.success)), Status.CONV)
    result = _result(problem, method, status, found.message, found.x, iterations, evaluations)
    return replace(result, **rows.multipliers(problem, found)) if rows else result


def _refusal(problem: Problem, method: str, bounded: bool) -> str | None:
    if method == "SLSQP":
        return slsqp.refusal(problem)
    if problem.constraints:
        return f"{method} cannot honour constraints"
    return "BFGS cannot honour bounds" if bounded and method == "BFGS" else None


def _result(
    problem: Problem,
    method: str,
    status: Status,
    message: str,
    x: Vector,
    iterations: int = 0,
    evaluations: int = 0,
) -> Result:
    """The study evaluates the point for itself, so f and the gradient are left out."""
    return Result(
        status=status,
        message=message,
        x=x if np.isfinite(x).all() else problem.x0,
        fun=math.nan,
        jac=np.full(x.size, math.nan),
        gradient_norm=math.nan,
        method=method,
        evaluator=problem.evaluator,
        nit=iterations,
        nfev=evaluations,
    )

"""The timed process of one run of SciPy's L-BFGS-B or BFGS, on our evaluator."""

from __future__ import annotations

import math
from ast import literal_eval
from time import perf_counter
from typing import Any

import numpy as np
from scipy.optimize import Bounds, minimize

from sr1solver.bench import worker
from sr1solver.problem import Problem, Vector
from sr1solver.result import Result
from sr1solver.status import Status

# The two methods agree on these codes; 99 is the callback's StopIteration.
_STATUSES = {0: Status.SOLVED, 1: Status.IL, 2: Status.LINE, 3: Status.EVAL, 99: Status.TIME}


def main() -> None:
    keywords = worker.keywords()
    method, evaluator = keywords.pop("method"), keywords.pop("evaluator")
    timelimit = float(keywords.pop("timelimit"))
    options = {name: literal_eval(value) for name, value in keywords.items()}
    with np.errstate(all="ignore"):
        worker.measure(evaluator, lambda problem: _solve(problem, method, timelimit, options))


def _solve(problem: Problem, method: str, timelimit: float, options: dict[str, Any]) -> Result:
    deadline = perf_counter() + timelimit

    def evaluate(x: Vector) -> tuple[float, Vector]:
        f, gradient = problem.evaluate(x)
        return f if math.isfinite(f) else math.inf, gradient

    def watch_time(intermediate_result: object) -> None:
        if perf_counter() > deadline:
            raise StopIteration

    bounded = np.isfinite(problem.lower).any() or np.isfinite(problem.upper).any()
    if bounded and method == "BFGS":
        return _result(problem, method, Status.UNSUPPORTED, "BFGS cannot honour bounds", problem.x0)
    if (problem.lower > problem.upper).any():
        return _result(problem, method, Status.INFEASIBLE, Status.INFEASIBLE.meaning, problem.x0)
    found = minimize(
        evaluate,
        problem.x0.copy(),
        jac=True,
        method=method,
        bounds=Bounds(problem.lower, problem.upper) if bounded else None,
        callback=watch_time,
        options=options,
    )
    # Where the bounds fix every variable, SciPy gives neither a status nor an iteration count.
    status = _STATUSES[found.get("status", 0)]
    x = found.x if np.isfinite(found.x).all() else problem.x0
    return _result(problem, method, status, found.message, x, found.get("nit", 0), found.nfev)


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
        x=x,
        fun=math.nan,
        jac=np.full(x.size, math.nan),
        gradient_norm=math.nan,
        method=method,
        evaluator=problem.evaluator,
        nit=iterations,
        nfev=evaluations,
    )

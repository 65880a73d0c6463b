"""Ipopt's `bound_relax_factor`: solving within limits that are a little wider than the model's.

It moves an optimum in about the eighth digit, and programs written for Ipopt check that many.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

import numpy as np

from sr1solver import methods
from sr1solver.options import Options
from sr1solver.problem import Constraints, Problem, Vector
from sr1solver.result import Result
from sr1solver.solver.continuation import continued
from sr1solver.status import Status

_STUCK = (Status.LINE, Status.CONV, Status.EVAL)


def solve_relaxed(problem: Problem, options: Options, callback: methods.Callback | None) -> Result:
    settings, rows = options.ipopt, problem.constraints
    # A bound of 0 stays: it is the edge of most domains, and a slack's price would magnify it.
    with _widened(problem, options, least_size=0), _widened(rows, options, least_size=1):
        result = methods.run(problem, options, callback)
        room = np.minimum(result.x - problem.lower, problem.upper - result.x)
    inside = np.clip(result.x, problem.lower, problem.upper)
    near = (room < 10 * settings.relax_factor * np.abs(inside)) & (problem.lower < problem.upper)
    if near.any() and result.status in _STUCK:  # perhaps at the edge of a domain
        return continued(result, problem, options, callback)
    return _measured(problem, result, inside if settings.honour_bounds else result.x)


@contextmanager
def _widened(
    limited: Problem | Constraints | None, options: Options, least_size: float
) -> Iterator[None]:
    if limited is None:
        yield
        return
    lower, upper, settings = limited.lower, limited.upper, options.ipopt
    sizes = np.maximum(np.abs([lower, upper]), least_size)
    down, up = np.minimum(settings.relax_factor * sizes, settings.relax_limit) * (lower < upper)
    limited.lower, limited.upper = lower - down, upper + up
    try:
        yield
    finally:
        limited.lower, limited.upper = lower, upper


def _measured(problem: Problem, result: Result, x: Vector) -> Result:
    """The result at x, with its violation of the model's own limits."""
    if not np.isfinite(result.fun):
        return result
    sign, rows = -1.0 if problem.maximize else 1.0, problem.constraints
    with np.errstate(all="ignore"):
        f, gradient = problem.evaluate(x)
        result = replace(result, x=x, fun=sign * f, jac=sign * gradient)
        if rows is None:
            return result
        values = rows.evaluate(x)[0]
        misses = np.maximum(rows.lower - values, values - rows.upper)
    return replace(result, violation=float(misses.max(initial=0)))

"""Ipopt's `bound_relax_factor`: solving within limits that are a little wider than the model's.

It moves an optimum in about the eighth digit, and programs written for Ipopt check that many.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from sr1solver.options import Options
from sr1solver.problem import Instance, Problem, Vector
from sr1solver.result import Result

NEAR = 10  # times the widening


def widens(problem: Problem, options: Options) -> bool:
    """Wider limits only move an optimum, and our own analyses are of the model as it is."""
    analyses = options.starts > 1 or options.analyses_solution
    return options.ipopt.relax_factor > 0 and problem.may_widen and not analyses


def widened(problem: Problem, options: Options) -> Problem:
    def wider(lower: Vector, upper: Vector, least_size: float) -> tuple[Vector, Vector]:
        margins = options.ipopt.relax_factor * np.maximum(np.abs([lower, upper]), least_size)
        down, up = np.minimum(margins, options.ipopt.relax_limit) * (lower < upper)
        return lower - down, upper + up

    own = problem.limits
    # A bound of 0 stays: it is the edge of most domains, and a slack's price would magnify it.
    bounds, limits = wider(own.lower, own.upper, 0), wider(own.row_lower, own.row_upper, 1)
    return problem.with_limits(Instance(*bounds, *limits, own.start))


def is_beyond_bounds(problem: Problem, options: Options, x: Vector) -> bool:
    """Whether x is so near a bound that the widening may have crossed the edge of a domain."""
    room = np.minimum(x - problem.lower, problem.upper - x)
    near = room < NEAR * options.ipopt.relax_factor * np.abs(x)
    return bool((near & (problem.lower < problem.upper)).any())


def narrowed(problem: Problem, options: Options, result: Result) -> Result:
    """The result within the model's own bounds, and with its violation of the model's limits."""
    if not np.isfinite(result.fun):
        return result
    sign, rows = -1.0 if problem.maximize else 1.0, problem.constraints
    x = np.clip(result.x, problem.lower, problem.upper) if options.ipopt.honour_bounds else result.x
    with np.errstate(all="ignore"):
        f, gradient = problem.evaluate(x)
        values = rows.evaluate(x)[0] if rows else np.zeros(0)
    own = problem.limits
    violation = float(np.maximum(own.row_lower - values, values - own.row_upper).max(initial=0))
    return replace(result, x=x, fun=sign * f, jac=sign * gradient, violation=violation)

"""The checks that every method makes before its first step."""

from __future__ import annotations

import numpy as np

from sr1solver.methods.core.budget import Stop
from sr1solver.problem import Problem, Vector
from sr1solver.status import Status


def check_bounds(problem: Problem) -> None:
    """Raises Stop if a variable has no value within its bounds."""
    crossed = np.flatnonzero(problem.lower > problem.upper)
    if crossed.size:
        first = int(crossed[0])
        others = f" (and likewise for {crossed.size - 1} more)" if crossed.size > 1 else ""
        raise Stop(
            Status.INFEASIBLE,
            f"the lower bound {problem.lower[first]:g} of {problem.name(first)} is above its upper"
            f" bound {problem.upper[first]:g}{others}",
        )


def undefined_start(problem: Problem, x: Vector, what: str = "f or its gradient") -> Stop:
    """The ending of a run whose model cannot be evaluated at its start, x."""
    advice = "give start values inside its domain"
    if cause := problem.why_undefined(x):
        return Stop(Status.EVAL, f"{what} is undefined at the start: {cause}; {advice}")
    default = " (variables without one start at 0)" if (problem.x0 == 0).any() else ""
    return Stop(Status.EVAL, f"{what} is undefined at the start; {advice}{default}")

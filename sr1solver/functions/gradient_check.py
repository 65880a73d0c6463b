"""Whether the user's derivatives are those of the user's functions."""

from __future__ import annotations

import numpy as np

from sr1solver.derivatives.comparison import inward, mismatches, objective_outputs
from sr1solver.functions.problem import FunctionProblem
from sr1solver.linear.vectors import scatter
from sr1solver.problem import Vector


def gradient_disagrees(problem: FunctionProblem, x: Vector) -> bool:
    """Compare it with a difference of f, along one direction that moves every variable."""
    with np.errstate(all="ignore"):
        downhill = inward(x, problem, -problem.evaluate(x)[1])
        return bool(mismatches(objective_outputs(problem, problem.probe), x, downhill, problem))


def wrong_rows(problem: FunctionProblem, x: Vector) -> list[int]:
    """Rows whose given Jacobian disagrees with differences; the plainest of each constraint."""
    if problem.constraints is None:
        return []
    direction = inward(x, problem, scatter(x.size, seed=1))
    with np.errstate(all="ignore"):
        return [
            first + mismatch.output
            for first, outputs in problem.constraints.with_given_jacobians()
            for mismatch in mismatches(outputs, x, direction, problem)[:1]
        ]

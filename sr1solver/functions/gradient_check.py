"""Whether the user's gradient is that of the user's function."""

from __future__ import annotations

import numpy as np

from sr1solver.functions.problem import FunctionProblem
from sr1solver.linear.stencils import Line
from sr1solver.linear.steps import best_stencil
from sr1solver.linear.vectors import EPSILON, scatter
from sr1solver.problem import Vector


def gradient_disagrees(problem: FunctionProblem, x: Vector) -> bool:
    """Compare it with a difference of f, along one direction that moves every variable.

    Any doubt counts for the gradient: noise, a kink, or a feature narrower than the step.
    """
    f, gradient = problem.evaluate(x)
    if not (np.isfinite(f) and np.isfinite(gradient).all()):
        return False
    lengths = np.where(x == 0, 1.0, np.abs(x)) * (1.5 + scatter(x.size))
    direction = np.clip(x - np.copysign(lengths, gradient), problem.lower, problem.upper) - x

    def point(distance: float) -> Vector:
        return np.clip(x + distance * direction, problem.lower, problem.upper)

    line = Line(lambda distance: problem.probe(point(distance)), 0.0, f, low=0.0, high=0.1)
    stencil = best_stencil(line, 1e-4, precision=1e-6)
    if not stencil.resolves(1e-3):
        return False
    claimed = gradient @ direction
    turn = abs(problem.evaluate(point(stencil.step))[1] @ direction - claimed)
    rounding = EPSILON * (np.abs(gradient) @ np.abs(x)) / stencil.step
    allowed = 1e-3 * abs(claimed) + 10 * (stencil.error + turn + rounding)
    return bool(abs(stencil.slope - claimed) > allowed)

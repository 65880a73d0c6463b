"""Given slopes beside measured ones, along one direction."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache
from typing import NamedTuple

import numpy as np

from sr1solver.derivatives.stencils import Line
from sr1solver.derivatives.steps import best_stencil
from sr1solver.linear.vectors import EPSILON, scatter
from sr1solver.problem import Problem, SparseMatrix, Vector

_AGREED = 1e-3  # relative; a slip in a formula is larger, and the error of a good difference less
_FIRST_STEP, _LONGEST_STEP = 1e-4, 0.1  # of the direction
_SUSPECTS = 10  # outputs that get a search for a step of their own


class Outputs(NamedTuple):
    """Some functions of x, and what is said to be their Jacobian."""

    values: Callable[[Vector], Vector]
    jacobian: Callable[[Vector], SparseMatrix]


class Mismatch(NamedTuple):
    output: int
    given: float
    measured: float


def objective_outputs(problem: Problem, value: Callable[[Vector], float]) -> Outputs:
    return Outputs(
        lambda x: np.array([value(x)]), lambda x: SparseMatrix.full(problem.evaluate(x)[1][None])
    )


def inward(x: Vector, box: Problem, signs: Vector) -> Vector:
    """A move of each variable by about its own size, the way of its sign unless a bound is near."""
    lengths = np.copysign(np.where(x == 0, 1.0, np.abs(x)) * (1.5 + scatter(x.size)), signs)
    ahead, back = (np.clip(x + move, box.lower, box.upper) - x for move in (lengths, -lengths))
    return np.where(np.abs(ahead) >= _LONGEST_STEP * np.abs(back), ahead, back)


def mismatches(outputs: Outputs, x: Vector, direction: Vector, box: Problem) -> list[Mismatch]:
    """The outputs with the most plainly wrong slopes, worst first.

    Any doubt counts for the given slope: noise, a kink, or a feature narrower than the step.
    """

    def point(distance: float) -> Vector:
        return np.clip(x + distance * direction, box.lower, box.upper)

    @cache
    def values(distance: float) -> Vector:
        return outputs.values(point(distance))

    @cache
    def slopes(distance: float) -> tuple[Vector, Vector]:
        """Along the direction, and the size of the terms that rounding x disturbs."""
        jacobian = outputs.jacobian(point(distance)).shaped(centre.size, x.size)
        return jacobian.times(direction), jacobian.absolute().times(np.abs(x))

    def judged(output: int) -> Mismatch | None:
        line = Line(lambda at: values(at).item(output), 0.0, centre.item(output), 0, _LONGEST_STEP)
        stencil = best_stencil(line, _FIRST_STEP, precision=1e-6)
        if not stencil.resolves(_AGREED):
            return None
        turn = abs(slopes(stencil.step)[0][output] - given[output])
        rounding = EPSILON * sizes[output] / stencil.step
        allowed = _AGREED * abs(given[output]) + 10 * (stencil.error + turn + rounding)
        wrong = abs(stencil.slope - given[output]) > allowed
        return Mismatch(output, given.item(output), stencil.slope) if wrong else None

    centre = values(0.0)
    if not (direction.any() and np.isfinite(centre).all()):
        return []
    given, sizes = slopes(0.0)
    rough = (values(_FIRST_STEP) - centre) / _FIRST_STEP
    # What a chord's own error explains must not crowd out the outputs that are wrong.
    unexplained = np.abs(rough - given) - np.abs(slopes(_FIRST_STEP)[0] - given)
    unexplained -= EPSILON * (sizes + np.abs(centre)) / _FIRST_STEP
    doubts = np.nan_to_num(unexplained / (np.abs(rough) + np.abs(given)))
    suspects = [i for i in np.argsort(-doubts)[:_SUSPECTS].tolist() if np.isfinite(given[i])]
    return [mismatch for output in suspects if (mismatch := judged(output))]

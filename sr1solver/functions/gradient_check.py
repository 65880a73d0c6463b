"""Whether the user's derivatives are those of the user's functions."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from typing import TYPE_CHECKING

import numpy as np

from sr1solver.derivatives.comparison import inward, mismatches, objective_outputs
from sr1solver.errors import listed
from sr1solver.linear.vectors import scatter
from sr1solver.model.stop import Stop
from sr1solver.problem import Vector
from sr1solver.result import Result
from sr1solver.status import Status

if TYPE_CHECKING:
    from sr1solver.functions.problem import FunctionProblem

_MISLED = (Status.LINE, Status.CONV, Status.LOCALLY_INFEASIBLE, Status.UNBOUNDED)
# A limit casts doubt on the derivatives only after a run beside which checking them costs little.
_LIMITS, _LONG_RUN = (Status.IL, Status.TIME), 100


def remarks(problem: FunctionProblem, result: Result) -> Iterator[str]:
    """What the message should add about the derivatives."""
    if not problem.exact_gradient:
        yield "the gradient is from finite differences, so pass jac for more accuracy"
    if result.status in _MISLED or (result.status in _LIMITS and result.nfev >= _LONG_RUN):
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

"""A result in cyipopt's terms, where the Lagrangian is f + mult_g'g - mult_x_L'x + mult_x_U'x."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from sr1solver import __version__
from sr1solver.problem import Problem, Vector
from sr1solver.result import Result
from sr1solver.status import Status

# The numbers of Ipopt's ApplicationReturnStatus.
STATUSES = {
    Status.SOLVED: 0,  # Solve_Succeeded
    Status.SOLVED_TO_ROUNDING: 0,
    Status.INFEASIBLE: 2,  # Infeasible_Problem_Detected
    Status.LOCALLY_INFEASIBLE: 2,
    Status.LINE: 3,  # Search_Direction_Becomes_Too_Small
    Status.CONV: 3,
    Status.UNBOUNDED: 4,  # Diverging_Iterates
    Status.INTERRUPTED: 5,  # User_Requested_Stop
    Status.IL: -1,  # Maximum_Iterations_Exceeded
    Status.TIME: -4,  # Maximum_CpuTime_Exceeded
    Status.UNSUPPORTED: -11,  # Invalid_Problem_Definition
    Status.EVAL: -13,  # Invalid_Number_Detected
    Status.MEMORY: -102,  # Insufficient_Memory
}
_WALL_TIME_EXCEEDED = -5


def info(
    problem: Problem, result: Result, values: Vector, keywords: Mapping[str, Any]
) -> dict[str, Any]:
    """`values` are those of the constraints. A multiplier that is not known is 0."""
    status = STATUSES[result.status]
    limits = (float(keywords.get(name, np.inf)) for name in ("max_wall_time", "max_cpu_time"))
    if result.status is Status.TIME and next(limits) < next(limits):
        status = _WALL_TIME_EXCEEDED
    lower, upper = bound_multipliers(problem, known(result.bound_multipliers, result.x.size))
    return {
        "x": result.x,
        "g": values,
        "obj_val": result.fun,
        "mult_g": 0.0 - known(result.duals, values.size),
        "mult_x_L": lower,
        "mult_x_U": upper,
        "status": status,
        "status_msg": f"sr1 {__version__}: {result.status}: {result.message}".encode(),
    }


def bound_multipliers(problem: Problem, slopes: Vector) -> tuple[Vector, Vector]:
    """`mult_x_L` and `mult_x_U`, from the objective's rate of change with each active bound."""
    sense = -1.0 if problem.maximize else 1.0
    lower, upper = (
        np.where(np.isfinite(bound), sense * np.maximum(side * sense * slopes, 0.0), 0.0) + 0.0
        for side, bound in ((1, problem.lower), (-1, problem.upper))
    )
    return lower, upper


def known(multipliers: Vector | None, size: int) -> Vector:
    return np.zeros(size) if multipliers is None or multipliers.size != size else multipliers

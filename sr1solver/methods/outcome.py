"""The Outcome of a run, however it ended."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from sr1solver.methods.attempt import Attempt, Outcome
from sr1solver.methods.method import Method
from sr1solver.methods.termination import endings
from sr1solver.model.objective import Objective
from sr1solver.model.point import Point
from sr1solver.model.stop import Stop
from sr1solver.optimality.kkt_point import KktPoint
from sr1solver.problem import Vector
from sr1solver.result import Result
from sr1solver.status import Status


def outcome(
    method: Method, attempt: Attempt, stop: Stop, last: Point | None, solution: KktPoint | None
) -> Outcome:
    """`solution` is the latest point that a verdict has passed, if there is one."""
    objective, rows, message = method.objective, method.objective.rows, stop.message
    verdict = stop.status.success or stop.status is Status.LOCALLY_INFEASIBLE
    point = stop.point or (last if verdict else _best(objective, last))
    name = objective.options.method
    if stop.try_another and not objective.problem.nonsmooth and name.startswith("sr1"):
        message += ", or try method=auto"
    if point is None:
        solution, x = None, objective.start.x.copy()
        x = x if stop.status is Status.INFEASIBLE else objective.box.project(x)
        at: dict[str, Any] = {
            "x": x,
            "fun": math.nan,
            "jac": x * math.nan,
            "gradient_norm": math.nan,
        }
        at |= {"violation": math.nan, "feasible": False} if rows else {}
    else:
        if solution is None or solution.point is not point:
            solution = KktPoint.at(objective, point)
        at = _fields(solution)
        if stop.status is Status.LOCALLY_INFEASIBLE:
            at["bound_multipliers"] = objective.sign * _bound_multipliers(objective, point)
        message += endings.feasibility(objective, rows, point) if rows and not verdict else ""
    result = Result(
        status=stop.status,
        message=message + method.remark,
        method=method.name,
        evaluator=objective.problem.evaluator,
        ray=stop.ray,
        hess_inv=method.inverse_hessian,
        **objective.budget.totals(),
        **at,
    )
    return Outcome(attempt, result, solution, stop.obstacle, stop.lead)


def _fields(solution: KktPoint) -> dict[str, Any]:
    """In the model's own sign."""
    objective, point = solution.objective, solution.point
    sign, (duals, bounds) = objective.sign, solution.multipliers()
    return {
        "x": point.x,
        "fun": sign * point.f,
        "jac": sign * point.gradient,
        "gradient_norm": objective.gradient_norm(point),
        "violation": objective.violation(point),
        "feasible": objective.is_feasible(point),
        "bound_multipliers": bounds,
        "duals": duals,
    }


def _bound_multipliers(objective: Objective, point: Point) -> Vector:
    """What the multipliers of a least violation leave to the bounds. f has no part in it."""
    left, box = point.jacobian.combination(point.y), objective.box
    return np.where(np.isfinite(box.ahead(left)), left, 0.0)


def _best(objective: Objective, last: Point | None) -> Point | None:
    """The lowest point seen, unless only rounding puts it below the last iterate."""
    best = objective.best
    if objective.rows:
        return best
    return last if last and best and last.f <= best.f + objective.noise(best) else best

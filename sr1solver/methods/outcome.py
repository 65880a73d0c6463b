"""The Result of a run, however it ended."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from sr1solver.methods.method import Method
from sr1solver.methods.termination import endings
from sr1solver.model.budget import Stop
from sr1solver.model.objective import Objective
from sr1solver.model.point import Point
from sr1solver.problem import Vector
from sr1solver.result import Event, Result
from sr1solver.status import Status


def outcome(method: Method, stop: Stop, last: Point | None, iterations: int) -> Result:
    objective, rows, message = method.objective, method.objective.rows, stop.message
    verdict = stop.status.success or stop.status is Status.LOCALLY_INFEASIBLE
    point = stop.point or (last if verdict else _best(objective, last))
    name = objective.options.method
    if stop.try_another and not objective.problem.nonsmooth and name.startswith("sr1"):
        message += ", or try method=auto"
    if point is None:
        x = objective.start.x.copy()
        x = x if stop.status is Status.INFEASIBLE else objective.box.project(x)
        at: dict[str, Any] = {
            "x": x,
            "fun": math.nan,
            "jac": x * math.nan,
            "gradient_norm": math.nan,
        }
        at |= {"violation": math.nan, "feasible": False} if rows else {}
    else:
        at = _fields(objective, point)
        if stop.status is Status.LOCALLY_INFEASIBLE:
            at["bound_multipliers"] = objective.sign * _forces_on_bounds(objective, point)
        message += endings.feasibility(objective, rows, point) if rows and not verdict else ""
    totals = objective.tally.totals
    return Result(
        status=stop.status,
        message=message + method.remark,
        method=method.name,
        evaluator=objective.problem.evaluator,
        nit=iterations,
        nfev=objective.evaluations,
        nhev=objective.hessians,
        seconds=objective.seconds,
        skipped=totals[Event.SKIP],
        indefinite=objective.tally.indefinite,
        repairs=totals[Event.REPAIR],
        fallbacks=totals[Event.FALLBACK],
        restarts=totals[Event.RESTART],
        ray=stop.ray,
        hess_inv=method.inverse_hessian,
        **at,
    )


def _fields(objective: Objective, point: Point) -> dict[str, Any]:
    """In the model's own sign."""
    sign, box, x, slopes = objective.sign, objective.box, point.x, point.lagrangian_gradient()
    # An interior method stops short of its bounds, unless the certificate has finished the run.
    near = 1e-4 * objective.units.sizes(x) if objective.rows else 1e-8 * np.abs(x)
    held = box.blocks(x, -near * np.sign(slopes))
    if (free := box.free(x, slopes)) is not None:
        held |= ~free
    return {
        "x": x,
        "fun": sign * point.f,
        "jac": sign * point.gradient,
        "gradient_norm": objective.gradient_norm(point),
        "violation": objective.violation(point),
        "feasible": objective.is_feasible(point),
        "bound_multipliers": np.where(held, sign * slopes, 0.0),
        "duals": 0.0 - sign * point.y if objective.rows else None,
    }


def _forces_on_bounds(objective: Objective, point: Point) -> Vector:
    """What the multipliers of a least violation leave to the bounds. f has no part in it."""
    forces, box = point.jacobian.combination(point.y), objective.box
    return np.where(np.isfinite(box.ahead(forces)), forces, 0.0)


def _best(objective: Objective, last: Point | None) -> Point | None:
    """The lowest point seen, unless only rounding puts it below the last iterate."""
    best = objective.best
    if objective.rows:
        return best
    return last if last and best and last.f <= best.f + objective.noise(best) else best

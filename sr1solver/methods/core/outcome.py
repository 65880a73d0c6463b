"""The Result of a run, however it ended."""

from __future__ import annotations

import math

import numpy as np

from sr1solver.methods.core.budget import Stop
from sr1solver.methods.core.method import Method
from sr1solver.methods.core.objective import Objective, Point
from sr1solver.result import Event, Result
from sr1solver.status import Status


def outcome(method: Method, stop: Stop, last: Point | None, iterations: int) -> Result:
    objective = method.objective
    point = last if stop.status.success else _best(objective, last)
    multipliers = None
    if point is None:
        x = objective.problem.x0.copy()
        x = x if stop.status is Status.INFEASIBLE else objective.box.project(x)
        point = Point(x, math.nan, np.full(x.size, math.nan))
    else:
        held = objective.box.blocks(point.x, -1e-8 * np.abs(point.x) * np.sign(point.gradient))
        if (free := objective.box.free(point.x, point.gradient)) is not None:
            held |= ~free
        multipliers = np.where(held, objective.sign * point.gradient, 0.0)
    suggests_auto = stop.try_another and objective.options.method.startswith("sr1")
    suggests_auto &= not objective.problem.nonsmooth
    totals = objective.tally.totals
    return Result(
        status=stop.status,
        message=stop.message + (", or try method=auto" if suggests_auto else "") + method.remark,
        x=point.x,
        fun=objective.sign * point.f,
        jac=objective.sign * point.gradient,
        gradient_norm=objective.gradient_norm(point),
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
        bound_multipliers=multipliers,
        hess_inv=method.inverse_hessian,
    )


def _best(objective: Objective, last: Point | None) -> Point | None:
    """The lowest point seen, unless only rounding puts it below the last iterate."""
    best = objective.best
    return last if last and best and last.f <= best.f + objective.noise(best) else best

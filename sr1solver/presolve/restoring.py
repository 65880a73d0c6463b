"""The Result of the reduced problem, in terms of the whole model."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from sr1solver.linear.vectors import infinity_norm
from sr1solver.model.box import Box
from sr1solver.model.point import Point
from sr1solver.model.rows import Rows
from sr1solver.presolve.duals import restore_duals
from sr1solver.presolve.reduced import ReducedProblem
from sr1solver.problem import Problem
from sr1solver.result import Result

NEAR = 1e-4  # of a variable's size: how far short of its bound an unfinished run may leave it


def whole_point(reduced: ReducedProblem, rows: Rows, result: Result) -> Point | None:
    """With its multipliers. None if the model is undefined there."""
    whole, x = reduced.whole, reduced.expand_onto_bounds(result.x)
    f, gradient = whole.evaluate(x)
    if not np.isfinite(np.append(f, gradient)).all() or not (
        point := rows.evaluate(x, f, gradient)
    ):
        return None
    held = np.zeros(x.size, bool)
    if result.bound_multipliers is not None:
        held[reduced.variables] = result.bound_multipliers != 0
    kept = np.zeros(reduced.kept.size) if result.duals is None else -_sign(whole) * result.duals
    return point.with_multipliers(restore_duals(reduced.reduction, point, kept, held))


def restored(reduced: ReducedProblem, rows: Rows, result: Result, point: Point) -> Result:
    whole, x, slopes = reduced.whole, point.x, point.lagrangian_gradient()
    sign, box, violations = _sign(whole), Box(whole.lower, whole.upper), point.violations
    removed_hold = (np.abs(violations) <= rows.allowances(point))[~reduced.reduction.kept].all()
    room = np.where(slopes > 0, x - box.lower, box.upper - x)
    held = room <= NEAR * np.maximum(np.abs(x), 0.0 if result.success else 1.0)
    return replace(
        result,
        x=x,
        fun=sign * point.f,
        jac=sign * point.gradient,
        gradient_norm=rows.gradient_norm(point, box),
        violation=infinity_norm(violations),
        feasible=result.feasible and bool(removed_hold),
        duals=0.0 - sign * point.y,
        bound_multipliers=np.where(held, sign * slopes, 0.0),
        nfev=result.nfev + 1,
        hess_inv=None,
    )


def _sign(problem: Problem) -> float:
    return -1.0 if problem.maximize else 1.0

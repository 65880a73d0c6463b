"""The plain test and the test of curvature, on a point from anywhere."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import cache, partial

import numpy as np

from sr1solver.kkt.system import KktSystem
from sr1solver.linear.guard import factorizing
from sr1solver.linear.vectors import infinity_norm
from sr1solver.model.budget import Budget
from sr1solver.model.objective import Objective
from sr1solver.model.point import Point
from sr1solver.optimality import plain
from sr1solver.optimality.bends import bends
from sr1solver.optimality.branches import Branches, zero_sides
from sr1solver.optimality.descent import Descent, WayDown
from sr1solver.optimality.expansion import Expansion
from sr1solver.optimality.measurement import (
    conditions_at,
    exact_system,
    expansion_at,
    with_estimate,
)
from sr1solver.optimality.pairs import holding, slacks, violations
from sr1solver.optimality.report import Check, Entry, Part
from sr1solver.options import Options
from sr1solver.problem import Complements, Problem, Vector

SHOWN = 3  # entries of a part that fails
LONGEST = 0.02  # of the variables' reach: a longer trial might find another minimum
LEAST_REACH = 0.1  # the values that a model holds may be its start too, and only stand for zero
MOVING = 0.1  # of the largest move on the way down: a variable that takes part
LEAST_FALL = 1e-9  # in f's own units

_FAULTS = {
    "bounds": "a bound is violated",
    "constraints": "a constraint is violated",
    "pairs": "neither side of a pair is zero",
    "stationarity": "the Lagrangian's gradient is not zero",
    "multipliers": "a dual has the wrong sign, or its constraint is not active",
    "curvature": "it is a saddle point, since the objective improves nearby",
    "branches": "the objective improves along another branch of a pair",
}


def examine(problem: Problem, options: Options, x: Vector, duals: Vector | None) -> Check:
    """`duals` are as in `Result.duals`. Without them they are estimated.

    Products are first taken as the rows that they are, which may leave a minimum no multipliers.
    """
    if (pairs := problem.pairs) is None or not pairs.factors.any():
        return _examine(problem, options, x, duals)
    as_written = problem.with_limits(problem.limits)
    as_written.pairs = None if pairs.factors.all() else pairs.select(pairs.factors == 0)
    check = _examine(as_written, options, x, duals)
    return check or _examine(problem, options, x, None) or check


def _examine(
    problem: Problem,
    options: Options,
    x: Vector,
    duals: Vector | None,
    paired: Problem | None = None,
) -> Check:
    """`paired` is the model of which `problem` is the part where the zero sides of x stay zero."""
    objective, unsure = Objective(problem, Budget(options)), ""
    with np.errstate(all="ignore"), factorizing(objective.budget.check_time):
        objective.evaluate(objective.box.project(problem.x0))  # which tells the variables' sizes
        inside = objective.evaluate(objective.box.project(x))
        if (point := objective.evaluate(x) or inside) is None:
            return _undefined(problem, x)
        if problem.pairs is not None and _pairs(problem.pairs, objective, point).passed:
            held = holding(problem, zero_sides(problem.pairs, objective, point))
            return _examine(held, options, x, duals, problem)
        kkt = cache(partial(exact_system, objective))
        if objective.rows and duals is None:
            point = with_estimate(kkt, objective.rows, point)
        elif objective.rows and duals is not None:
            point = point.with_multipliers(-objective.sign * duals)
        parts = _parts(
            objective, kkt, x, point, (inside or point).with_multipliers(point.y), paired
        )
        if paired is not None and all(part.passed for part in parts.values()):
            parts["branches"], unsure = _branches(Branches(paired, objective, point))
    faults = [_FAULTS[name] for name, part in parts.items() if not part.passed]
    message = f"the point passes: {unsure or 'it is feasible and locally optimal'}"
    message += ", as far as the noise in the model can show" * objective.is_noisy
    return Check(
        passed=not faults,
        message=f"the point fails: {'; '.join(faults)}" if faults else message,
        fun=objective.sign * point.f,
        duals_estimated=objective.rows is not None and duals is None,
        parts=parts,
    )


def _undefined(problem: Problem, x: Vector) -> Check:
    message = "the point fails: the model or its gradient is undefined there"
    message += f": {cause}" if (cause := problem.why_undefined(x)) else ""
    return Check(passed=False, message=message, fun=math.nan, duals_estimated=False, parts={})


def _parts(
    objective: Objective,
    kkt: Callable[[], KktSystem],
    x: Vector,
    point: Point,
    inside: Point,
    paired: Problem | None,
) -> dict[str, Part]:
    """Curvature is tested last, since it says nothing of a point that is not stationary."""
    variable, error = objective.problem.name, np.zeros(x.size)
    conditions = conditions_at(objective, point, error, kkt)
    if not conditions.hold and objective.learn_noise(inside):
        error = objective.sharpened(inside)[1]
        conditions = conditions_at(objective, point, error, kkt)
    parts = {"bounds": _part(plain.bounds(objective, x), variable)}
    if rows := objective.rows:
        parts["constraints"] = _part(conditions.rows, rows.given.name)
    if pairs := (paired or objective.problem).pairs:
        parts["pairs"] = _pairs(pairs, objective, point)
        if not parts["pairs"].passed:  # then there is no branch to be stationary on
            return parts
    parts["stationarity"] = _part(conditions.stationarity, variable)
    if rows:
        parts["multipliers"] = _part(conditions.multipliers, rows.given.name)
    if all(part.passed for part in parts.values()):
        parts["curvature"] = _curvature(expansion_at(objective, inside, error, kkt))
    return parts


def _pairs(pairs: Complements, objective: Objective, point: Point) -> Part:
    w = np.append(point.x, point.c)
    sides = slacks(pairs, w).argmin(axis=0), np.arange(pairs.numbers.size)
    condition = plain.Condition(
        violations(pairs, w), plain.tolerance(objective, w[pairs.places[sides]])
    )
    return _part(condition, lambda i: pairs.name(int(pairs.numbers[i])))


def _branches(branches: Branches) -> tuple[Part, str]:
    """With what is shown, if not every branch could be tried."""
    if found := next(branches.descents(), None):
        moved, error, allowed = branches.leaving(found[1])
    elif bend := next(bends(branches, _way_down), None):
        moved = branches.leaving(bend[1].point.x - branches.point.x)[0]
        error, allowed = bend[1].fall, LEAST_FALL
    else:
        shown = f"it is feasible, and {branches.what_is_shown}"
        return Part(True, 0, ()), shown * branches.exhausted
    assert branches.local.pairs is not None
    numbers, name = np.unique(branches.local.pairs.numbers[moved]), branches.local.pairs.name
    worst = (Entry(name(number), error, allowed) for number in numbers[:SHOWN].tolist())
    return Part(False, numbers.size, tuple(worst)), ""


def _part(condition: plain.Condition, name: Callable[[int], str]) -> Part:
    errors, allowed = condition
    failures = int(np.count_nonzero(~(errors <= allowed)))
    order = np.argsort(-np.nan_to_num(errors / allowed, nan=np.inf), kind="stable")
    shown = [i for i in order[: min(max(failures, 1), SHOWN)].tolist() if errors[i] != 0]
    worst = (Entry(name(i), float(errors[i]), float(allowed[i])) for i in shown)
    return Part(not failures, failures, tuple(worst))


def _way_down(here: Expansion) -> Descent | None:
    return WayDown(here, LONGEST, LEAST_FALL, LEAST_REACH).find()


def _curvature(here: Expansion | None) -> Part:
    """The entries are the variables that move most on the way down, each with the whole fall."""
    if here is None or (descent := _way_down(here)) is None:
        return Part(True, 0, ())
    moves = np.abs(descent.point.x - here.point.x) / here.objective.units.reach(here.point.x)
    falls = np.where(moves >= MOVING * infinity_norm(moves), descent.fall, 0.0)
    order = np.argsort(-moves, kind="stable")[: min(np.count_nonzero(falls), SHOWN)].tolist()
    worst = (Entry(here.objective.problem.name(j), descent.fall, LEAST_FALL) for j in order)
    return Part(False, int(np.count_nonzero(falls)), tuple(worst))

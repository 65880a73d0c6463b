"""The variables that take an unbounded objective with them."""

from __future__ import annotations

from contextlib import suppress

import numpy as np

from sr1solver.analysis.diagnosis.names import some, variable_name
from sr1solver.linear.arrays import where
from sr1solver.linear.vectors import infinity_norm
from sr1solver.model.objective import Objective
from sr1solver.model.point import Point
from sr1solver.model.stop import Stop
from sr1solver.optimality.kkt_point import KktPoint
from sr1solver.problem import Mask, Problem, Vector

SHARE = 1e-3  # of the largest effect on f
ROOT = 0.25  # a variable runs along if it has grown by this power of the largest growth
ONWARD = 1e-3  # of the way from the start: a step beyond the end, which passes any pole there
TOLERANCE = 1e-9  # of f or of a row's terms; so far out, smaller changes are rounding
MOST_TESTS = 20  # evaluations, to clear variables that were only thrown far


def explain_unbounded(failure: KktPoint, ray: Vector | None) -> str:
    objective, end, problem = failure.objective, failure.point, failure.objective.problem
    if ray is not None and objective.rows:
        return _directions(problem, ray != 0, ray)
    x, start = end.x, objective.box.project(problem.x0)
    way = x - start
    unlimited = np.isinf(np.where(way > 0, problem.upper, problem.lower)) & (way != 0)
    growth = unlimited * np.abs(way) / np.where(start == 0, 1.0, np.abs(start))
    effects = np.nan_to_num(-end.gradient * way).clip(0.0)
    driving = effects > SHARE * infinity_norm(effects)
    running = unlimited & (driving | (growth > max(infinity_norm(growth) ** ROOT, 1 / SHARE)))
    with suppress(Stop):
        if infinity_norm(growth) < 1 / SHARE and not _falls(failure, ONWARD * way * running):
            values = [f"{variable_name(problem, j)} = {x[j]:.6g}" for j in where(driving).tolist()]
            return f"the objective has a pole near {some(values)}" if values else ""
        for variable in where(running)[:MOST_TESTS].tolist():
            back = np.where(np.arange(x.size) == variable, start, x)
            if _is_no_worse(_evaluate(objective, back), end):
                x, running[variable] = back, False
    return _directions(problem, running, way)


def _directions(problem: Problem, running: Mask, way: Vector) -> str:
    clauses = [
        _running(problem, running & side, limit)
        for side, limit in ((way > 0, "+infinity"), (way < 0, "-infinity"))
        if (running & side).any()
    ]
    return "; ".join(clauses)


def _running(problem: Problem, variables: Mask, limit: str) -> str:
    names = [variable_name(problem, variable) for variable in where(variables).tolist()]
    return f"{some(names)} {'run' if len(names) > 1 else 'runs'} away to {limit}"


def _falls(failure: KktPoint, step: Vector) -> bool:
    beyond = _evaluate(failure.objective, failure.point.x + step) if step.any() else None
    return beyond is not None and beyond.f < failure.point.f


def _is_no_worse(point: Point | None, end: Point) -> bool:
    if point is None or point.f > end.f + TOLERANCE * abs(end.f):
        return False
    allowed = TOLERANCE * point.row_terms + infinity_norm(end.violations)
    return bool((np.abs(point.violations) <= allowed).all())


def _evaluate(objective: Objective, x: Vector) -> Point | None:
    objective.budget.attend()
    with suppress(ArithmeticError, ValueError):  # a function may fail where no method has asked
        return objective.evaluate(x)
    return None

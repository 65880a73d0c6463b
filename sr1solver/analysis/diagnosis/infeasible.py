"""The conflict of an infeasible model, in its Result and in words."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from sr1solver import methods
from sr1solver.analysis.diagnosis.budget import Spent
from sr1solver.analysis.diagnosis.conflict import Search
from sr1solver.analysis.diagnosis.model import Model
from sr1solver.analysis.diagnosis.names import limit_names, some, with_conflict
from sr1solver.linear.arrays import where
from sr1solver.nl.problem.conflict import Limits
from sr1solver.options import Options
from sr1solver.problem import Problem, Start, Vector
from sr1solver.result import Result
from sr1solver.status import Status


class NotInfeasible(Exception):
    """The search for a conflict has found a feasible point."""

    def __init__(self, x: Vector) -> None:
        self.x = x


def crossed_limits(problem: Problem, result: Result) -> Result:
    """The first variable or row with no value within its limits, which the message has named."""
    rows = problem.constraints
    if variable := where(problem.lower > problem.upper)[:1].tolist():
        return with_conflict(problem, result, Limits([], variable, variable), minimal=True)
    row = where(rows.lower > rows.upper)[:1].tolist() if rows else []
    return with_conflict(problem, result, Limits(row, [], []), minimal=True)


def explain_infeasible(model: Model, result: Result, options: Options) -> tuple[Result, str]:
    search = Search(model)
    duals = result.duals if result.status is Status.LOCALLY_INFEASIBLE else None
    y = duals if duals is None or model.problem.maximize else -duals
    try:
        search.run(model.violations(model.values) > 0, y)
    except Spent:
        pass
    except KeyboardInterrupt:
        model.budget.end()
    if search.conflict is not None:
        limits = Limits._make(where(part).tolist() for part in model.split(search.conflict))
        clause = _describe(*limit_names(model.problem, limits))
        if not search.minimal:
            clause += "; this set may not be minimal"
        if not model.is_linear(search.conflict):
            clause += "; this finding is local, so another start may do better"
        return with_conflict(model.problem, result, limits, search.minimal), clause
    if (x := search.feasible_point) is not None:
        there = methods.run(model.problem, replace(options, maxit=0), start=Start(x))
        if there.feasible:
            raise NotInfeasible(x)
    return result, _most_violated(model)


def _describe(rows: list[str], bounds: list[str]) -> str:
    """Bounds are listed apart, or else a long list of rows would hide them."""
    if bounds:
        return f"{some(rows)} cannot hold together with {some(bounds)}"
    return f"{some(rows)} cannot hold" + " together" * (len(rows) > 1)


def _most_violated(model: Model) -> str:
    violations = model.violations(model.values)
    rows = (-violations).argsort(kind="stable")[: max(np.count_nonzero(violations), 1)]
    names = some([model.rows.name(row) for row in rows.tolist()])
    return f"no conflict was confirmed; most violated here: {names}; another start may do better"

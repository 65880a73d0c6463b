"""The conflict of an infeasible model, in its Result and in words."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from sr1solver import methods
from sr1solver.analysis.diagnosis.conflict import DeletionFilter
from sr1solver.analysis.diagnosis.effort import Spent
from sr1solver.analysis.diagnosis.model import Model
from sr1solver.analysis.diagnosis.names import limit_names, some, some_of_each, with_conflict
from sr1solver.linear.arrays import where
from sr1solver.methods.attempt import Attempt, Outcome
from sr1solver.model.budget import Budget
from sr1solver.model.stop import Stop
from sr1solver.nl.problem.conflict import LimitSet
from sr1solver.problem import Problem, Start, Vector
from sr1solver.result import Result
from sr1solver.status import Status

FEASIBLE = "progress stopped short of the tolerance; change the start; the point is feasible"


def crossed_limits(problem: Problem, result: Result) -> Result:
    """The first variable or row with no value within its limits, which the message has named."""
    rows = problem.constraints
    if variable := where(problem.lower > problem.upper)[:1].tolist():
        return with_conflict(problem, result, LimitSet([], variable, variable), minimal=True)
    row = where(rows.lower > rows.upper)[:1].tolist() if rows else []
    return with_conflict(problem, result, LimitSet(row, [], []), minimal=True)


def searched(model: Model, y: Vector | None) -> DeletionFilter:
    """With what it has found by the end of its effort."""
    search = DeletionFilter(model)
    try:
        search.run(model.violations(model.point.c) > 0, y)
    except (Spent, Stop):
        pass
    except KeyboardInterrupt:
        model.interrupted = True
    return search


def explain_infeasible(model: Model, result: Result) -> tuple[Result, str, Outcome | None]:
    search = searched(model, model.point.y if result.status is Status.LOCALLY_INFEASIBLE else None)
    if search.conflict is not None:
        limits = LimitSet._make(where(part).tolist() for part in model.split(search.conflict))
        clause = describe(*limit_names(model.problem, limits))
        if not search.minimal:
            clause += "; this set may not be minimal"
        if not model.is_linear(search.conflict):
            clause += "; this finding is local, so another start may do better"
        return with_conflict(model.problem, result, limits, search.minimal), clause, None
    if (x := search.feasible_point) is not None:
        no_steps = Budget(replace(model.objective.options, maxit=0))
        there = methods.run(model.problem, Attempt(Start(x)), no_steps)
        if there.result.feasible:
            stalled = replace(there.result, status=Status.CONV, message=FEASIBLE)
            return result, "", there._replace(result=stalled, lead=Start(x))
    return result, most_violated(model), None


def describe(rows: list[str], bounds: list[str]) -> str:
    """Bounds come first: the rows are often a model's dynamics, which are rarely at fault."""
    if bounds:
        return f"{some_of_each(bounds)} cannot hold together with {some_of_each(rows)}"
    return f"{some_of_each(rows)} cannot hold" + " together" * (len(rows) > 1)


def most_violated(model: Model) -> str:
    violations = model.violations(model.point.c)
    rows = (-violations).argsort(kind="stable")[: max(np.count_nonzero(violations), 1)]
    names = some([model.rows.name(row) for row in rows.tolist()])
    return f"no conflict was confirmed; most violated here: {names}; another start may do better"

"""The conflict of a model with pairs, in which a pair may be at fault as a row may."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from sr1solver.analysis.diagnosis.infeasible import FEASIBLE, describe, most_violated, searched
from sr1solver.analysis.diagnosis.model import Model
from sr1solver.linear.arrays import where
from sr1solver.methods.attempt import Attempt, Outcome
from sr1solver.model.budget import Budget
from sr1solver.model.stop import Stop
from sr1solver.model.workspace import Workspace
from sr1solver.nl import NlProblem
from sr1solver.nl.problem.conflict import LimitSet
from sr1solver.optimality.kkt_point import KktPoint
from sr1solver.optimality.pairs import limits, settled
from sr1solver.problem import Instance, Mask, Problem, Start
from sr1solver.reformulations.branching import NO_BRANCH
from sr1solver.reformulations.complementarity import run
from sr1solver.reformulations.feasibility import is_box_problem, search_branches
from sr1solver.reformulations.products import ProductProblem
from sr1solver.result import Result
from sr1solver.status import Status


def explain_pairs(
    problem: Problem, result: Result, budget: Budget
) -> tuple[Result, str, Outcome | None]:
    """As `explain_infeasible`. A limit that ends it first gives the result its status."""
    try:
        return _explain(problem, result, budget)
    except Stop as stop:
        if result.status in (Status.CONV, Status.LINE):
            result = replace(result, status=stop.status, message=stop.message)
        return result, "", None


def _explain(
    problem: Problem, result: Result, budget: Budget
) -> tuple[Result, str, Outcome | None]:
    """The search is among the rows and the pairs' products, and the branches must bear it out."""
    held, n = settled(problem), problem.lower.size
    smooth = held if held.pairs is None else ProductProblem(held, Start(result.x))
    if (crossed := np.greater(*limits(held))).any():
        first = np.arange(crossed.size) == crossed.argmax()
        return _with_conflict(problem, held, result, first, first, [], True)[0], "", None
    x = np.clip(smooth.x0 if smooth is not held else result.x, smooth.lower, smooth.upper)
    model = Model(KktPoint.of(smooth, x, None, budget))
    search = searched(model, None)
    if search.conflict is None:
        found = search.feasible_point
        there = None if found is None else _feasible(problem, Start(found[:n]), budget)
        if there is None:
            budget.attend()
        return result, "" if there else most_violated(model), there
    rows, lower, upper = model.split(search.conflict)
    count = held.limits.row_lower.size
    lower, upper = np.append(lower[:n], rows[:count]), np.append(upper[:n], rows[:count])
    numbers = held.pairs.numbers[rows[count:]].tolist() if held.pairs else []
    if held.pairs is not None:
        members = _members(held, lower, upper, numbers)
        if is_box_problem(problem) or not search_branches(members, result.x, budget).is_ruled_out:
            return result, most_violated(model), None
        result = replace(result, status=Status.LOCALLY_INFEASIBLE, message=NO_BRANCH)
    result, clause = _with_conflict(problem, held, result, lower, upper, numbers, search.minimal)
    if not model.rows.linear[:count][rows[:count]].all():
        clause += "; this finding is local, so another start may do better"
    return result, clause, None


def _members(held: Problem, lower: Mask, upper: Mask, numbers: list[int]) -> Problem:
    """With only these limits, and the pairs of these rows with the limits that they state."""
    assert held.pairs is not None
    pairs, n = held.pairs.select(np.isin(held.pairs.numbers, numbers)), held.lower.size
    kept, own = np.array([lower, upper]), np.array(limits(held))
    ends = (pairs.signs < 0).astype(np.intp)
    stated = (own[ends, pairs.places] == pairs.levels) & (pairs.factors == 0)
    kept[ends[stated], pairs.places[stated]] = True
    kept[:, :n] |= held.runs_users_code
    least, most = np.where(kept, own, [[-np.inf], [np.inf]])
    members = held.with_limits(Instance(least[:n], most[:n], least[n:], most[n:], held.start))
    members.pairs = pairs if numbers else None
    return members


def _with_conflict(
    problem: Problem,
    held: Problem,
    result: Result,
    lower: Mask,
    upper: Mask,
    numbers: list[int],
    minimal: bool,
) -> tuple[Result, str]:
    """The limits are those of `held`, over w. One that a pair has made stands for that pair."""
    assert isinstance(problem, NlProblem) and problem.pairs is not None
    pairs, n = problem.pairs, problem.lower.size
    raised, lowered = np.not_equal(limits(problem), limits(held)) & [lower, upper]
    forced = np.where(pairs.signs > 0, lowered[pairs.places], raised[pairs.places]).any(axis=0)
    bounds = (where(each[:n]).tolist() for each in (lower & ~raised, upper & ~lowered))
    written = problem.as_written(LimitSet(where((lower | upper)[n:]).tolist(), *bounds))
    rows = sorted({*written.rows, *numbers, *pairs.numbers[forced].tolist()})
    written = written._replace(rows=rows)
    names, bound_names = problem.limit_names(written)
    paired = np.isin(rows, pairs.numbers)
    names = [f"the pair of {names[i]}" for i in where(paired)] + [names[i] for i in where(~paired)]
    clause = describe(names, bound_names) + "; this set may not be minimal" * (not minimal)
    return problem.with_conflict(result, written, minimal), clause


def _feasible(problem: Problem, start: Start, budget: Budget) -> Outcome | None:
    """The point may be an answer as it is, and there may be no attempt left to find that out."""
    no_steps = Budget(replace(budget.options, maxit=0))
    there = run(problem, Attempt(start, relaxation=0.0), no_steps, Workspace(), None)
    if there.result.success:
        return there
    if not there.result.feasible:
        return None
    stalled = replace(there.result, status=Status.CONV, message=FEASIBLE)
    return there._replace(result=stalled, lead=start)

"""The modeller's words for a Problem's variables and limits."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from sr1solver.errors import listed
from sr1solver.nl import NlProblem
from sr1solver.nl.problem.conflict import LimitSet, bound_name
from sr1solver.problem import Problem
from sr1solver.result import Result

MOST_NAMES = 8  # in one list of a message


def variable_name(problem: Problem, variable: int) -> str:
    return problem.name(variable) if isinstance(problem, NlProblem) else f"x[{variable}]"


def limit_names(problem: Problem, limits: LimitSet) -> tuple[list[str], list[str]]:
    """Those of the rows, and of the bounds. A bound that a file has as a row has that name."""
    if isinstance(problem, NlProblem):
        return problem.limit_names(problem.as_written(limits))
    rows = problem.constraints
    bounds = [
        bound_name(variable_name(problem, variable), relation, values[variable])
        for variable, relation, values in limits.bounds(problem.lower, problem.upper)
    ]
    return [rows.name(row) for row in limits.rows] if rows else [], bounds


def with_conflict(problem: Problem, result: Result, limits: LimitSet, minimal: bool) -> Result:
    if isinstance(problem, NlProblem):
        return problem.with_conflict(result, problem.as_written(limits), minimal)
    rows, bounds = limit_names(problem, limits)
    return replace(result, conflict=rows + bounds)


def some(names: Sequence[str]) -> str:
    return listed(range(len(names)), names.__getitem__, MOST_NAMES)


def some_of_each(names: Sequence[str]) -> str:
    """In a list that is cut, the indexed families take turns, so that a long one hides no other."""
    if len(names) <= MOST_NAMES:
        return some(names)
    seen, turns = Counter[str](), {}
    for name in names:
        family = re.sub(r"\[.*\]", "", name)
        turns[name] = seen[family]
        seen[family] += 1
    return some(sorted(names, key=turns.__getitem__))

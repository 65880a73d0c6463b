"""Why a run failed, in the modeller's names. A solved model never imports this."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from time import perf_counter

import numpy as np

from sr1solver.analysis.diagnosis.budget import Budget, Spent
from sr1solver.analysis.diagnosis.infeasible import (
    NotInfeasible,
    crossed_limits,
    explain_infeasible,
)
from sr1solver.analysis.diagnosis.model import Model
from sr1solver.analysis.diagnosis.singular import explain_singular
from sr1solver.analysis.diagnosis.unbounded import explain_unbounded
from sr1solver.linear.guard import FactorTooLarge, factorizing
from sr1solver.options import Options
from sr1solver.problem import Problem
from sr1solver.result import Result
from sr1solver.status import Status

__all__ = ["NotInfeasible", "diagnose"]


def diagnose(
    problem: Problem, result: Result, options: Options, watch: Callable[[], None] | None
) -> tuple[Result, dict[str, str]]:
    """The result with any conflict, and clauses for its message, by their labels in the summary.

    A limit or Ctrl-C ends the diagnosis, and what it has found by then stands. Raises
    NotInfeasible if it refutes the run's verdict.
    """
    if result.status is Status.INFEASIBLE:
        return crossed_limits(problem, result), {}
    started, budget = perf_counter(), Budget(options, result, watch)
    clauses: dict[str, str] = {}
    ended = suppress(Spent, FactorTooLarge, KeyboardInterrupt)
    with np.errstate(all="ignore"), ended, factorizing(budget.check):
        if result.status is Status.UNBOUNDED:
            clauses["runaway"] = explain_unbounded(problem, result, budget)
        elif problem.constraints is not None:
            model = Model(problem, problem.constraints, result.x, options.feastol, budget)
            if result.status is not Status.IL and not result.feasible:
                result, clauses["conflict"] = explain_infeasible(model, result, options)
            clauses["singular"] = explain_singular(model, result)
    return replace(result, seconds=result.seconds + perf_counter() - started), clauses

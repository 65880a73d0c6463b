"""Why a run failed, in the modeller's names. A solved model never imports this."""

from __future__ import annotations

from contextlib import suppress
from typing import NamedTuple

import numpy as np

from sr1solver.analysis.diagnosis.effort import Spent
from sr1solver.analysis.diagnosis.infeasible import crossed_limits, explain_infeasible
from sr1solver.analysis.diagnosis.model import Model
from sr1solver.analysis.diagnosis.pairs import explain_pairs
from sr1solver.analysis.diagnosis.singular import explain_singular
from sr1solver.analysis.diagnosis.unbounded import explain_unbounded
from sr1solver.errors import Unavailable
from sr1solver.linear.guard import FactorTooLarge, factorizing
from sr1solver.methods.attempt import Outcome
from sr1solver.model.budget import Budget
from sr1solver.model.stop import Stop
from sr1solver.optimality.kkt_point import KktPoint
from sr1solver.optimality.pairs import limits
from sr1solver.problem import Problem
from sr1solver.result import Result
from sr1solver.status import Status


class Diagnosis(NamedTuple):
    result: Result
    """With any conflict."""
    clauses: dict[str, str]
    """For its message, by their labels in the summary."""
    feasible: Outcome | None = None
    """A feasible point that the search for a conflict has come upon."""


def diagnose(
    problem: Problem, result: Result, failure: KktPoint | None, budget: Budget
) -> Diagnosis:
    """`failure` is where the run ended, if it has kept that.

    A limit or Ctrl-C ends the diagnosis, and what it has found by then stands.
    """
    paired = problem.pairs is not None and not np.greater(*limits(problem)).any()
    if result.status is Status.INFEASIBLE and not paired:
        return Diagnosis(crossed_limits(problem, result), {})
    clauses: dict[str, str] = {}
    ended = suppress(Spent, Stop, Unavailable, FactorTooLarge, KeyboardInterrupt)
    with np.errstate(all="ignore"), ended, factorizing(budget.attend):
        if paired and not result.feasible and result.status not in (Status.IL, Status.UNBOUNDED):
            result, clauses["conflict"], feasible = explain_pairs(problem, result, budget)
            return Diagnosis(result, clauses, feasible)
        failure = failure or KktPoint.of(problem, result.x, result.duals, budget)
        if result.status is Status.UNBOUNDED:
            clauses["runaway"] = explain_unbounded(failure, result.ray)
        elif problem.constraints is not None and not paired:  # one branch tells little
            model = Model(failure)
            if result.status is not Status.IL and not result.feasible:
                result, clauses["conflict"], feasible = explain_infeasible(model, result)
                if feasible or model.interrupted:
                    return Diagnosis(result, clauses, feasible)
            clauses["singular"] = explain_singular(model, result)
    return Diagnosis(result, clauses)

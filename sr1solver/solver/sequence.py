"""The attempts from one start, under one budget."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

from sr1solver import methods
from sr1solver.methods.attempt import Attempt, Outcome, Strategy
from sr1solver.model.budget import Budget
from sr1solver.model.workspace import Workspace
from sr1solver.optimality.kkt_point import KktPoint
from sr1solver.problem import Problem
from sr1solver.result import Event
from sr1solver.solver.attempts import best_of, next_attempt
from sr1solver.solver.widening import narrowed, widened

_NOT_BY_NEWTON = "; Newton's method failed on this square system, so the interior method ran"


def run_attempts(
    problem: Problem,
    history: list[Outcome],
    budget: Budget,
    workspace: Workspace,
    callback: methods.Callback | None,
    say: Callable[[str], None] | None = None,
    earlier: KktPoint | None = None,
) -> Outcome:
    """Add to `history` until the table has no further attempt, and give the best."""
    options = budget.options
    while attempt := next_attempt(problem, options, history, earlier):
        if history:
            budget.note(_event(attempt, history[-1].attempt))
            if say is not None:
                say(f"attempt {len(history) + 1}, {attempt.reason}")
        posed = widened(problem, options) if attempt.widened else problem
        history.append(_runner(problem)(posed, attempt, budget, workspace, callback))
    best = best_of(history)
    if len(history) == 1 and not best.attempt.widened:
        return best
    result = narrowed(problem, options, best.result) if best.attempt.widened else best.result
    by_interior = history[0].attempt.strategy is Strategy.EQUATIONS and result.method != "equations"
    message = result.message + _NOT_BY_NEWTON * by_interior
    return best._replace(result=replace(result, message=message, **budget.totals()))


def _runner(problem: Problem) -> Callable[..., Outcome]:
    if problem.pairs is None:
        return methods.run
    from sr1solver.reformulations.complementarity import run

    return run


def _event(attempt: Attempt, before: Attempt) -> Event:
    if (
        before.strategy in (Strategy.EQUATIONS, Strategy.WARM)
        or attempt.strategy is Strategy.SECOND_METHOD
    ):
        return Event.HANDOVER
    return Event.RESCALE if attempt.strategy is Strategy.RESCALED else Event.RESTART

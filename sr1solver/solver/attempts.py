"""Which attempt comes next, and which of them gives the answer. Nothing here runs or changes."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from sr1solver.methods.attempt import Attempt, Outcome, Strategy
from sr1solver.methods.catalogue import WITH_ROWS
from sr1solver.model.scaling import ROUNDED
from sr1solver.model.stop import Obstacle
from sr1solver.optimality.kkt_point import KktPoint
from sr1solver.options import Options
from sr1solver.problem import Problem, Start
from sr1solver.solver.widening import is_beyond_bounds, widens
from sr1solver.status import Status

MOST_ATTEMPTS = 4
WORTH_OF_DUALS = 1e-7  # of f: an answer that has them ranks first if it is no higher than by this
_STUCK = (Status.LINE, Status.CONV, Status.EVAL)
_LIMITS = (Status.IL, Status.TIME, Status.INTERRUPTED, Status.MEMORY)


def next_attempt(
    problem: Problem, options: Options, history: Sequence[Outcome], earlier: KktPoint | None = None
) -> Attempt | None:
    """The first row of the table that applies. docs/how-it-works/attempts.md has the reasons.

    `earlier` is the answer of the Solver's last solve.
    """
    rows, start = problem.constraints, problem.start
    # An answer has many values near 0, and so tells less of the sizes than the first start did.
    start = start._replace(sizes=earlier.objective.units.first_sizes) if earlier else start
    cold = start if start.cold is None else Start(start.cold)
    if not history:
        strategy = _first_strategy(problem, options, start, earlier)
        first = Attempt(start, strategy, widened=widens(problem, options), earlier=earlier)
        if problem.pairs is None:
            return first
        from sr1solver.solver.paired_attempts import first_attempt

        return first_attempt(problem, first)
    last, status = history[-1], history[-1].result.status
    if len(history) == MOST_ATTEMPTS or status in _LIMITS:
        return None
    if problem.pairs is not None:
        from sr1solver.solver.paired_attempts import further_attempt

        further = further_attempt(problem, history, start, cold)
        is_lost = not any(each.result.feasible for each in history)
        return further and further._replace(searching=is_lost and len(history) == MOST_ATTEMPTS - 1)
    if status.success:
        return None
    best, tried = best_of(history).result, {each.attempt.strategy for each in history}
    feasible = any(map(_is_feasible, history))

    def attempt(strategy: Strategy, start: Start, reason: str) -> Attempt:
        return Attempt(start, strategy, reason, last.attempt.widened)

    if last.attempt.widened and status in _STUCK and is_beyond_bounds(problem, options, best.x):
        return Attempt(start, Strategy.USUAL, "stuck at a widened bound: within the model's own")
    if last.attempt.strategy is Strategy.EQUATIONS and status is Status.CONV:
        return attempt(
            Strategy.USUAL, last.attempt.start, "Newton's method failed: the interior method"
        )
    if last.attempt.start.cold is not None and status in ((Status.EVAL,) if rows else _STUCK):
        return attempt(Strategy.USUAL, cold, "failed from the last answer: from the model's start")
    if last.attempt.strategy is Strategy.WARM and status in _STUCK:
        return attempt(Strategy.USUAL, start, "the warm start failed: without what it knew")
    if last.lead is not None:
        return attempt(Strategy.RESCALED, last.lead, "the violation can be less: on from there")
    if last.obstacle is None:
        return None
    if rows is None:
        if Strategy.SECOND_METHOD in tried or not _has_second_method(problem, options):
            return None
        return attempt(Strategy.SECOND_METHOD, cold, "f ran off: the second method's steps")
    if last.obstacle is Obstacle.STALLED and feasible and Strategy.RESCALED not in tried:
        there = Start(best.x, sizes=np.where(np.abs(best.x) < ROUNDED, 1.0, 0.0))
        return attempt(Strategy.RESCALED, there, "stalled: from the best point, with new sizes")
    if Strategy.FEASIBLE_FIRST in tried:
        return None
    if last.obstacle is Obstacle.DIVERGED or feasible:
        return attempt(Strategy.FEASIBLE_FIRST, cold, "no minimum found: feasibility first")
    if rows.linear.all():  # no other start would find one
        return None
    if start.cold is None:
        return attempt(Strategy.FEASIBLE_FIRST, start, "no feasible point: feasibility first")
    if last.attempt.start.cold is None:
        return None
    return attempt(_first_strategy(problem, options, cold), cold, "no feasible point: a cold start")


def best_of(history: Sequence[Outcome]) -> Outcome:
    """A verdict if there is one, and else the best point. A limit gives it its own status."""
    best, last = min(reversed(history), key=_rank), history[-1].result
    if last.status in _LIMITS and best.result is not last:
        if best.result.success or best.result.status is Status.UNBOUNDED:
            return best
        ending = last.message.partition("; the point ")
        _, said, point = best.result.message.partition("; the point ")
        message = ending[0] + said + point
        return best._replace(result=replace(best.result, status=last.status, message=message))
    return best


def _is_feasible(outcome: Outcome) -> bool:
    """A failed Newton step may have led so far out that any equation holds by rounding."""
    result, solution = outcome.result, outcome.solution
    if result.success or solution is None or outcome.attempt.strategy is not Strategy.EQUATIONS:
        return result.feasible
    return result.feasible and solution.objective.knows_feasible_point


def _rank(outcome: Outcome) -> tuple[bool, bool, bool, bool, float]:
    result, solution = outcome.result, outcome.solution
    measure = math.inf
    if solution is not None:
        measure = solution.point.f if _is_feasible(outcome) else result.violation
    if outcome.obstacle is Obstacle.NO_DUALS:
        measure += WORTH_OF_DUALS * abs(measure)
    unbounded = result.status is Status.UNBOUNDED
    on_branch = outcome.attempt.relaxation is not None  # where a minimum on another hides no ray
    return (
        not (result.success or (unbounded and on_branch)),
        not unbounded,
        not _is_feasible(outcome),
        result.status is not Status.LOCALLY_INFEASIBLE,
        measure,
    )


def _first_strategy(
    problem: Problem, options: Options, start: Start, earlier: KktPoint | None = None
) -> Strategy:
    """A system is square if its equations match its free variables, whatever its inequalities."""
    rows, duals = problem.constraints, start.duals
    if options.method not in WITH_ROWS:
        return Strategy.USUAL
    if rows and 0 < np.count_nonzero(rows.lower == rows.upper) == np.count_nonzero(
        problem.lower < problem.upper
    ):
        return Strategy.EQUATIONS
    has_duals = rows and duals is not None and duals.any()
    return Strategy.WARM if earlier or has_duals else Strategy.USUAL


def _has_second_method(problem: Problem, options: Options) -> bool:
    return options.method == "auto" or (options.method == "sr1" and problem.elements() is not None)

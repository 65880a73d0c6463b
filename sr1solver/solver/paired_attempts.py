"""The table of attempts for a model with pairs."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from sr1solver.methods.attempt import Attempt, Outcome, Strategy
from sr1solver.model.stop import Obstacle
from sr1solver.optimality.pairs import is_feasible
from sr1solver.problem import Problem, Start
from sr1solver.status import Status

# The first t of a relaxation, in the sizes of a pair's sides.
LOOSE = 10.0  # so that f leads the way before the pairs do
TIGHT = 0.1  # so that the start does
FINE = 1e-7  # for sides whose start of zero has hidden that they are tiny
ON_BRANCH = 0.0

_FINAL = (Status.UNBOUNDED, Status.INFEASIBLE, Status.UNSUPPORTED)


def first_attempt(problem: Problem, usual: Attempt) -> Attempt:
    """An earlier answer or a feasible point tells its branch. A start of zeros tells nothing."""
    start = usual.start
    if start.duals is None and not (np.any(start.x) and is_feasible(problem, start.x)):
        return Attempt(start, relaxation=LOOSE)
    strategy = Strategy.WARM if usual.strategy is Strategy.WARM else Strategy.USUAL
    return Attempt(start, strategy, earlier=usual.earlier, relaxation=ON_BRANCH)


def further_attempt(
    problem: Problem, history: Sequence[Outcome], start: Start, cold: Start
) -> Attempt | None:
    """The first row that applies. docs/how-it-works/complementarity.md has the reasons."""
    last, tried = history[-1], [each.attempt.relaxation for each in history]
    status = last.result.status
    only_products = problem.pairs is not None and problem.pairs.factors.all()
    if any(each.result.success for each in history):
        if last.obstacle is Obstacle.NO_DUALS and only_products and None not in tried:
            return Attempt(cold, reason="a product has no dual: the model as it is written")
        if tried == [LOOSE] and last.obstacle is Obstacle.PAIRED:
            return Attempt(
                start, reason="another branch may be lower: a tighter relaxation", relaxation=TIGHT
            )
        return None
    if status in _FINAL or (
        status is Status.EVAL and last.attempt.start.cold is None and LOOSE in tried
    ):
        return None
    if last.lead is not None and last.result.feasible:
        return Attempt(last.lead, reason="a feasible point: on its branch", relaxation=ON_BRANCH)
    if TIGHT not in tried and status is not Status.EVAL:
        return Attempt(
            start, reason="not solved on that branch: a tight relaxation", relaxation=TIGHT
        )
    if LOOSE not in tried:
        return Attempt(cold, reason="not solved: a loose relaxation", relaxation=LOOSE)
    if only_products and None not in tried:
        return Attempt(cold, reason="not solved as pairs: the products as they are written")
    if FINE not in tried and status is Status.CONV:
        return Attempt(cold, reason="not solved: a far tighter relaxation", relaxation=FINE)
    if not last.attempt.perturbed:
        return Attempt(cold, reason="not solved: from nearby", perturbed=True, relaxation=TIGHT)
    return None

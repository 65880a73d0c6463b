"""From the minimum on one branch to those of its neighbours, for as long as they are lower."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import islice

import numpy as np

from sr1solver.methods.attempt import Attempt, Outcome
from sr1solver.model.rows import ROUNDING
from sr1solver.model.stop import Obstacle, Stop
from sr1solver.optimality.bends import bends
from sr1solver.optimality.branches import Branches
from sr1solver.optimality.descent import WayDown
from sr1solver.optimality.pairs import holding, nearest_sides, values
from sr1solver.problem import Problem, Start, Vector
from sr1solver.status import Status

SPARE_MOVES = 20  # to a lower branch, beyond two for each pair
MOST_TRIALS = 4  # of branches whose slope leads to nothing lower, at one point
LEAST_GAIN = 1e-12  # of f's unit
MOST_TERMS = 1e4  # times f's own, that the Lagrangian's terms count for in its rounding

_LIMITS = (Status.IL, Status.TIME, Status.INTERRUPTED, Status.MEMORY)
_OPTIMAL = "every pair holds, and the point is feasible and optimal on each branch through it"
NO_BRANCH = "no point was found at which the constraints and the pairs hold"
NOT_FOUND = f"{NO_BRANCH}, though there may be one; change the start, or set starts to try several"
_SLOPED = (
    "progress stopped where another branch of a pair leads down; check that the model is smooth"
    " and well scaled, or change the start; the point is feasible"
)


def nearest_branch(model: Problem, x: Vector) -> Problem:
    return holding(model, nearest_sides(model, values(model, np.clip(x, model.lower, model.upper))))


class Descent:
    def __init__(self, model: Problem, solve: Callable[[Problem, Attempt], Outcome]) -> None:
        self._model, self._solve = model, solve

    def follow(self, outcome: Outcome) -> Outcome:
        """From the outcome on one branch, to one that says what is true of the model."""
        assert self._model.pairs is not None
        for _ in range(SPARE_MOVES + 2 * self._model.pairs.numbers.size):
            if not outcome.result.success:
                return as_failure(outcome)
            try:
                outcome, is_final = self._examine(outcome)
            except Stop as stop:
                return ended(outcome, stop.status, f"{stop.message}; the point is feasible")
            except KeyboardInterrupt:
                return ended(
                    outcome, Status.INTERRUPTED, "stopped on request; the point is feasible"
                )
            if is_final:
                return outcome
        return ended(outcome, Status.CONV, _SLOPED)

    def _examine(self, here: Outcome) -> tuple[Outcome, bool]:
        """A lower outcome, or this one with its verdict and True. Raises Stop at a limit."""
        branches = self._branches(here)
        if not branches.is_strongly_stationary:
            trial = self._try(branches.suggested(), here, here.result.x)
            if _is_lower(trial, here):
                return trial, False
            if _is_level(trial, here) and (others := self._branches(trial)).is_strongly_stationary:
                here, branches = trial, others
        descents, sloped = _ways_down(branches), False
        for branch, x in islice(descents, MOST_TRIALS):
            if _is_lower(trial := self._try(branch, here, x), here):
                return trial, False
            sloped |= not _is_level(trial, here)  # or else the verdict on that branch stands
        if sloped:
            return ended(here, Status.CONV, _SLOPED), True
        if next(descents, None) is None and not branches.exhausted:
            return _solved(here, branches, _OPTIMAL), True
        return _solved(here, branches, f"every pair holds, and {branches.what_is_shown}"), True

    def _branches(self, outcome: Outcome) -> Branches:
        assert outcome.solution is not None
        return Branches(self._model, *outcome.solution[:2], unit_free=True)

    def _try(self, branch: Problem, here: Outcome, x: Vector) -> Outcome:
        assert here.solution is not None
        result, sizes = here.result, here.solution.objective.units.first_sizes
        start = Start(x, result.duals, result.bound_multipliers, sizes=sizes)
        trial = self._solve(branch, Attempt(start))
        if trial.result.status in _LIMITS and not _is_lower(trial, here):
            raise Stop(trial.result.status, trial.result.message.partition("; the point ")[0])
        return trial


def _ways_down(branches: Branches) -> Iterator[tuple[Problem, Vector]]:
    """The branches that slope down and then those that bend down, each with a start."""
    for branch, _ in branches.descents():
        yield branch, branches.point.x
    for branch, descent in bends(branches, lambda here: WayDown(here).find()):
        yield branch, descent.point.x


def _gain(trial: Outcome, here: Outcome) -> float:
    """The fall in f, over what rounding and the rows' violations could account for."""
    if trial.solution is None or here.solution is None or not trial.result.feasible:
        return -np.inf
    objective, old, new = here.solution.objective, here.solution.point, trial.solution.point
    noise = objective.noise(old) + ROUNDING * old.terms(MOST_TERMS)
    noise += sum(float(np.abs(each.y) @ np.abs(each.violations)) for each in (old, new))
    noise += LEAST_GAIN * objective.units.objective if objective.rows else 0.0
    return float(np.divide(old.f - new.f, noise)) if old.f != new.f else 0.0


def _is_lower(trial: Outcome, here: Outcome) -> bool:
    return trial.result.status is Status.UNBOUNDED or _gain(trial, here) > 1


def _is_level(trial: Outcome, here: Outcome) -> bool:
    """Whether it is solved, with the same f to the digits that a verdict asks for."""
    if not (trial.result.success and trial.solution and here.solution):
        return False
    old, new = here.solution.point, trial.solution.point
    return _gain(trial, here) >= -1 or new.f - old.f <= here.solution.objective.negligible_gain(old)


def _solved(outcome: Outcome, branches: Branches, message: str) -> Outcome:
    """A message that names a weaker test than the usual one stays."""
    result = outcome.result
    if result.status is not Status.SOLVED or "gtol" in result.message:
        message = f"{result.message}; {message}"
    obstacle = Obstacle.PAIRED if branches.have_a_price else None
    return outcome._replace(result=replace(result, message=message), obstacle=obstacle)


def as_failure(outcome: Outcome) -> Outcome:
    """Neither one branch nor the least violation of products shows a model infeasible."""
    if outcome.result.status not in (Status.INFEASIBLE, Status.LOCALLY_INFEASIBLE):
        return outcome
    return ended(outcome, Status.CONV, NOT_FOUND)


def ended(outcome: Outcome, status: Status, message: str) -> Outcome:
    return outcome._replace(result=replace(outcome.result, status=status, message=message))

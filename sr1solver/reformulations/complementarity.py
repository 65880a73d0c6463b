"""One attempt on a model with pairs: a relaxation finds a branch, and a method solves on that."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

import numpy as np

from sr1solver import methods
from sr1solver.linear.guard import factorizing
from sr1solver.methods.attempt import Attempt, Outcome
from sr1solver.model.budget import Budget
from sr1solver.model.objective import Objective
from sr1solver.model.stop import Stop
from sr1solver.model.workspace import Workspace
from sr1solver.optimality.pairs import holding, limits, settled
from sr1solver.problem import Multipliers, Problem, Start
from sr1solver.reformulations import results
from sr1solver.reformulations.branching import NO_BRANCH, Descent, as_failure, ended, nearest_branch
from sr1solver.reformulations.feasibility import is_box_problem, search_branches
from sr1solver.reformulations.products import ProductProblem
from sr1solver.reformulations.relaxation import Relaxation, RelaxationLoop
from sr1solver.status import Status

_STUCK = (Status.CONV, Status.LINE)


def run(
    problem: Problem,
    attempt: Attempt,
    budget: Budget,
    workspace: Workspace,
    callback: methods.Callback | None,
) -> Outcome:
    """As `methods.run`. The result is in the problem's own variables and rows."""
    solve = partial(methods.run, budget=budget, workspace=workspace, callback=callback)
    model = settled(problem)
    with np.errstate(all="ignore"), factorizing(budget.check_time):
        if model.pairs is None or np.greater(*limits(model)).any():
            return results.without_choice(problem, model, solve(model, attempt))
        found: tuple[Problem, Attempt] | Outcome
        if attempt.relaxation is None:  # with its products as they are written
            found = as_failure(solve(problem, attempt))
            if found.result.feasible or not attempt.searching:
                return found
        elif attempt.relaxation:
            found = _relax(model, attempt, budget, workspace, callback)
        else:
            found = nearest_branch(model, attempt.start.x), attempt
        if not isinstance(found, Outcome):
            found = Descent(model, solve).follow(solve(*found))
        if attempt.searching and found.result.status in _STUCK and not found.result.feasible:
            found = _searched(problem, found, solve, budget)
        return results.of_model(problem, found._replace(attempt=attempt))


def _searched(
    problem: Problem, failure: Outcome, solve: Callable[[Problem, Attempt], Outcome], budget: Budget
) -> Outcome:
    """Go on from any feasible branch. Only if there is none is the model called infeasible."""
    model = settled(problem)
    try:
        found = search_branches(model, failure.result.x, budget)
    except Stop as stop:
        return ended(failure, stop.status, stop.message)
    except KeyboardInterrupt:
        return ended(failure, Status.INTERRUPTED, "stopped on request")
    if found.branch is not None:
        return Descent(model, solve).follow(solve(found.branch, Attempt(Start(found.x))))
    if found.is_ruled_out and not is_box_problem(problem):
        return ended(failure, Status.LOCALLY_INFEASIBLE, NO_BRANCH)
    return failure


def _relax(
    model: Problem,
    attempt: Attempt,
    budget: Budget,
    workspace: Workspace,
    callback: methods.Callback | None,
) -> tuple[Problem, Attempt] | Outcome:
    """The branch that the relaxation leads to and a start on it, unless it ends the attempt."""
    smooth = ProductProblem(model, attempt.start)
    objective = Objective(smooth, budget, workspace=workspace.keep("relaxation", (), Workspace))
    method = Relaxation(objective, smooth, attempt)
    shown = callback and partial(results.show, smooth, callback)
    outcome = RelaxationLoop(method, attempt, shown).run()
    result = outcome.result
    # Only a branch can show that f has no bound, but every branch is part of the relaxation.
    if method.is_lost or result.status not in (Status.CONV, Status.UNBOUNDED):
        return results.of_relaxation(smooth, outcome)
    assert result.bound_multipliers is not None
    multipliers = smooth.of_model(result.x, Multipliers(result.duals, result.bound_multipliers))
    sizes = objective.units.first_sizes[: smooth.n]
    branch = holding(model, method.vanishing_sides(result.x))
    return branch, Attempt(Start(result.x[: smooth.n], *multipliers, sizes=sizes))

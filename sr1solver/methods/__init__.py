"""The optimization methods. They know nothing of files or printing, and report by callback."""

from __future__ import annotations

import numpy as np

from sr1solver.linear.guard import factorizing
from sr1solver.methods.attempt import Attempt, Outcome
from sr1solver.methods.catalogue import choose_method
from sr1solver.methods.loop import Callback, Loop
from sr1solver.model.budget import Budget
from sr1solver.model.objective import Objective
from sr1solver.model.workspace import Workspace
from sr1solver.problem import Problem

__all__ = ["Callback", "run"]


def run(
    problem: Problem,
    attempt: Attempt,
    budget: Budget,
    workspace: Workspace | None = None,
    callback: Callback | None = None,
) -> Outcome:
    """`callback` sees the start and each iteration; StopIteration ends the run."""
    units = attempt.earlier.objective.units if attempt.earlier else None
    objective = Objective(problem, budget, attempt.start, workspace, units)
    # Overflow in a trial step is found by its result, so NumPy's warnings would only be noise.
    with np.errstate(all="ignore"), factorizing(budget.check_time):
        return Loop(choose_method(objective, attempt), attempt, callback).run()

"""The optimization methods. They know nothing of files or printing, and report by callback."""

from __future__ import annotations

import numpy as np

from sr1solver.linear.guard import factorizing
from sr1solver.methods.catalogue import choose_method
from sr1solver.methods.loop import Callback, Loop
from sr1solver.model.objective import Objective
from sr1solver.options import Options
from sr1solver.problem import Problem, Start
from sr1solver.result import Result

__all__ = ["Callback", "run"]


def run(
    problem: Problem, options: Options, callback: Callback | None = None, start: Start | None = None
) -> Result:
    """Solve a problem, from its own start unless one is given.

    `callback` sees the start and each iteration; StopIteration ends the run.
    """
    objective = Objective(problem, options, start)
    # Overflow in a trial step is found by its result, so NumPy's warnings would only be noise.
    with np.errstate(all="ignore"), factorizing(objective.check_time):
        return Loop(choose_method(objective), callback).run()

"""The optimization methods. They know nothing of files or printing, and report by callback."""

from __future__ import annotations

import numpy as np

from sr1solver.methods.catalogue import method_class
from sr1solver.methods.core.loop import Callback, Loop
from sr1solver.methods.core.objective import Objective
from sr1solver.options import Options
from sr1solver.problem import Problem
from sr1solver.result import Result

__all__ = ["Callback", "run"]


def run(problem: Problem, options: Options, callback: Callback | None = None) -> Result:
    """Solve a problem. `callback` sees the start and each iteration; StopIteration ends the run."""
    # Overflow in a trial step is found by its result, so NumPy's warnings would only be noise.
    with np.errstate(all="ignore"):
        if problem.constraints is not None:
            from sr1solver.methods.interior.model import Model
            from sr1solver.methods.interior.run import InteriorRun

            return InteriorRun(Model(problem, problem.constraints, options), callback).run()
        kind = method_class(options.method)
        return Loop(kind(Objective(problem, options)), callback).run()

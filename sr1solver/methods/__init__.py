"""The optimization methods. They know nothing of files or printing, and report by callback."""

from __future__ import annotations

import numpy as np

from sr1solver.methods.hybrid import HybridSr1
from sr1solver.methods.loop import Callback, Loop
from sr1solver.methods.method import Method
from sr1solver.methods.objective import Objective
from sr1solver.methods.published import Bfgs, PaperSr1, PlainSr1
from sr1solver.options import Options
from sr1solver.problem import Problem
from sr1solver.result import Result

__all__ = ["Callback", "run"]


def run(problem: Problem, options: Options, callback: Callback | None = None) -> Result:
    """Solve a problem. `callback` sees the start and each iteration, and may raise StopIteration."""
    objective = Objective(problem, options)
    kinds: dict[str, type[Method]] = {"bfgs": Bfgs, "sr1-paper": PaperSr1, "sr1-plain": PlainSr1}
    method = kinds.get(options.method, HybridSr1)(objective)
    # Overflow in a trial step is found by its result, so NumPy's warnings would only be noise.
    with np.errstate(all="ignore"):
        return Loop(method, options, callback).run()

"""The optimization methods. They know nothing of files or printing, and report by callback."""

from __future__ import annotations

from importlib import import_module

import numpy as np

from sr1solver.methods.loop import Callback, Loop
from sr1solver.methods.method import Method
from sr1solver.methods.objective import Objective
from sr1solver.options import Options
from sr1solver.problem import Problem
from sr1solver.result import Result

__all__ = ["Callback", "run"]

_CLASSES = {
    "sr1": ("hybrid", "HybridSr1"),
    "auto": ("auto", "Auto"),
    "sr1-paper": ("published", "PaperSr1"),
    "sr1-plain": ("published", "PlainSr1"),
    "bfgs": ("published", "Bfgs"),
    "arc": ("arc", "Arc"),
    "newton": ("newton", "Newton"),
}


def run(problem: Problem, options: Options, callback: Callback | None = None) -> Result:
    """Solve a problem. `callback` sees the start and each iteration, and may raise StopIteration."""
    method = _method(Objective(problem, options))
    # Overflow in a trial step is found by its result, so NumPy's warnings would only be noise.
    with np.errstate(all="ignore"):
        return Loop(method, options, callback).run()


def _method(objective: Objective) -> Method:
    """Only the chosen method is imported, since AMPL and Pyomo pay for start-up on each solve."""
    module, name = _CLASSES[objective.options.method]
    kind = getattr(import_module(f"{__name__}.{module}"), name)
    method: Method = kind(objective)
    return method

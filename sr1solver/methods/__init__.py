"""The optimization methods. They know nothing of files or printing, and report by callback."""

from __future__ import annotations

import numpy as np

from sr1solver.methods.core.loop import Callback, Loop
from sr1solver.methods.core.method import Method
from sr1solver.methods.core.objective import Objective
from sr1solver.options import Options
from sr1solver.problem import Problem
from sr1solver.result import Result

__all__ = ["Callback", "run"]


def run(problem: Problem, options: Options, callback: Callback | None = None) -> Result:
    """Solve a problem. `callback` sees the start and each iteration; StopIteration ends the run."""
    kind = _method_class(options.method)
    # Overflow in a trial step is found by its result, so NumPy's warnings would only be noise.
    with np.errstate(all="ignore"):
        return Loop(kind(Objective(problem, options)), callback).run()


def _method_class(name: str) -> type[Method]:
    """Only the chosen method is imported, since AMPL and Pyomo pay for start-up on each solve."""
    if name == "sr1":
        from sr1solver.methods.quasi_newton.hybrid import HybridSr1

        return HybridSr1
    if name == "auto":
        from sr1solver.methods.auto import Auto

        return Auto
    if name == "newton":
        from sr1solver.methods.second_order.newton import Newton

        return Newton
    if name == "arc":
        from sr1solver.methods.second_order.arc import Arc

        return Arc
    from sr1solver.methods.quasi_newton.published import Bfgs, PaperSr1, PlainSr1

    published: dict[str, type[Method]] = {kind.name: kind for kind in (Bfgs, PaperSr1, PlainSr1)}
    return published[name]

"""Starting from an earlier result."""

from __future__ import annotations

from typing import Any

import numpy as np

from sr1solver.errors import OptionError
from sr1solver.problem import Problem


def start_from(earlier: Any, problem: Problem) -> None:
    """Take the point and any duals of a Result, or of SciPy's OptimizeResult."""
    if not hasattr(earlier, "x"):
        raise OptionError(f"start must be an earlier result, not {type(earlier).__name__}")
    x, duals = np.array(earlier.x, dtype=float, ndmin=1), getattr(earlier, "duals", None)
    if x.shape != problem.x0.shape:
        raise OptionError(f"start has {x.size} variable(s), where x0 has {problem.x0.size}")
    if not np.isfinite(x).all():
        raise OptionError("start has no finite value for each variable")
    problem.x0 = x
    if (constraints := problem.constraints) is None or duals is None or not len(duals):
        return
    if len(duals) != constraints.lower.size:
        raise OptionError(
            f"start has duals for {len(duals)} constraint(s), where there are"
            f" {constraints.lower.size}; to use its point alone, pass that as x0"
        )
    if np.isfinite(duals).all():
        constraints.duals0 = np.array(duals, dtype=float)

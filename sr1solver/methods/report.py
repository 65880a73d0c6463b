"""An iteration as the loop reports it. Only a user's callback pays for the multipliers."""

from __future__ import annotations

from collections.abc import Callable

from sr1solver.problem import Multipliers, Problem
from sr1solver.result import Iteration


class Report(Iteration):
    multipliers: Callable[[], Multipliers]
    """Works them out, for as long as the method has not moved on."""


def with_multipliers(
    callback: Callable[[Iteration], object], problem: Problem, report: Iteration
) -> object:
    """Show `callback` a plain Iteration that it may keep, in the modeller's own rows."""
    assert isinstance(report, Report)
    shown = Iteration._make(report)
    shown.violation, shown.mu = report.violation, report.mu
    multipliers = problem.modelled_multipliers(report.multipliers(), report.x)
    shown.duals, shown.bound_multipliers = multipliers
    return callback(shown)

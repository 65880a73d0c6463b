"""A further run within one solve, which shares the limits and the counts of the run before it."""

from __future__ import annotations

import math
from dataclasses import replace

from sr1solver import methods
from sr1solver.options import Options
from sr1solver.problem import Problem, Start
from sr1solver.result import Event, Iteration, Result

_COUNTS = ("nit", "nfev", "nhev", "skipped", "indefinite", "repairs", "fallbacks", "restarts")


def _limits_left(options: Options, spent: Result) -> Options:
    return replace(
        options,
        maxit=options.maxit - spent.nit,
        maxfev=options.maxfev and max(options.maxfev - spent.nfev, 1),
        timelimit=options.timelimit and max(options.timelimit - spent.seconds, 0),
    )


def continued(
    first: Result,
    problem: Problem,
    options: Options,
    callback: methods.Callback | None,
    start: Start | None = None,
) -> Result:
    """A run with what `first` has left of the limits. To the callback it is a restart."""
    begun = math.isfinite(first.fun)

    def report(iteration: Iteration) -> None:
        if callback is None or (begun and not iteration.nit):
            return
        events = (Event.RESTART,) * (begun and iteration.nit == 1) + iteration.events
        nit, nfev = first.nit + iteration.nit, first.nfev + iteration.nfev
        callback(iteration._replace(nit=nit, nfev=nfev, events=events))

    result = methods.run(problem, _limits_left(options, first), callback and report, start)
    counts = {name: getattr(first, name) + getattr(result, name) for name in _COUNTS}
    counts["restarts"] += begun
    return replace(result, seconds=first.seconds + result.seconds, **counts)

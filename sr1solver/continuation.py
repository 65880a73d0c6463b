"""A further run within one solve, which shares the limits and the counts of the run before it."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace

from sr1solver.options import Options
from sr1solver.problem import Problem, Vector
from sr1solver.result import Event, Iteration, Result

_Callback = Callable[[Iteration], object]
_COUNTS = ("nit", "nfev", "nhev", "skipped", "indefinite", "repairs", "fallbacks", "restarts")


@contextmanager
def starting_at(problem: Problem, x: Vector, duals: Vector | None = None) -> Iterator[None]:
    """In place of the model's own start and of the multipliers that belong to that."""
    rows = problem.constraints
    given = problem.x0, problem.bound_multipliers0, rows.duals0 if rows else None
    problem.x0, problem.bound_multipliers0 = x, None
    if rows:
        rows.duals0 = duals
    try:
        yield
    finally:
        problem.x0, problem.bound_multipliers0 = given[:2]
        if rows:
            rows.duals0 = given[2]


def limits_left(options: Options, spent: Result) -> Options:
    return replace(
        options,
        maxit=options.maxit - spent.nit,
        maxfev=options.maxfev and max(options.maxfev - spent.nfev, 1),
        timelimit=options.timelimit and max(options.timelimit - spent.seconds, 0),
    )


def continued(
    first: Result,
    run: Callable[[Options, _Callback | None], Result],
    options: Options,
    callback: _Callback | None,
) -> Result:
    """What `run` finds with what `first` has left. To the callback it is a restart."""
    begun = math.isfinite(first.fun)

    def report(iteration: Iteration) -> None:
        if callback is None or (begun and not iteration.nit):
            return
        events = (Event.RESTART,) * (begun and iteration.nit == 1) + iteration.events
        nit, nfev = first.nit + iteration.nit, first.nfev + iteration.nfev
        callback(iteration._replace(nit=nit, nfev=nfev, events=events))

    result = run(limits_left(options, first), callback and report)
    counts = {name: getattr(first, name) + getattr(result, name) for name in _COUNTS}
    counts["restarts"] += begun
    return replace(result, seconds=first.seconds + result.seconds, **counts)

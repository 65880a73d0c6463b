"""Solving from many starts, and returning the best of the minima that they find."""

from __future__ import annotations

from collections.abc import Callable

from sr1solver.methods import Callback
from sr1solver.model.budget import Budget
from sr1solver.problem import Problem
from sr1solver.reporting.log import Log
from sr1solver.result import Iteration, Result
from sr1solver.solver.multistart.search import Search
from sr1solver.solver.multistart.starts import solve_from


def run_starts(
    problem: Problem,
    budget: Budget,
    log: Log,
    callback: Callback | None,
    opener: Callable[[], Problem] | None,
) -> tuple[Result, str]:
    """The best result, with the work of all, and a clause that says what the starts found."""

    def attend() -> None:
        log.progress(search.progress)
        if budget.watch is not None:
            budget.watch()

    def observe(iteration: Iteration) -> None:
        if callback is not None:
            callback(iteration)
        attend()

    search = Search(problem, budget, log)
    try:
        # A callback is promised every iteration, which only this process can show it.
        if budget.options.jobs > 1 and opener is not None and callback is None:
            from sr1solver.solver.multistart.pool import solve_in_parallel

            solve_in_parallel(search, opener, attend)
        while (start := search.next_start()) is not None:
            search.add(solve_from(problem, start, observe))
    except KeyboardInterrupt:
        search.interrupted = True
    return search.conclude()

"""What a diagnosis may cost. Its own limit is a count, so that runs repeat."""

from __future__ import annotations

import math
from collections.abc import Callable
from time import perf_counter

from sr1solver.options import Options
from sr1solver.result import Result

MULTIPLE = 3  # of the solve's own work
SHORTEST = 20  # iterations that a solve is taken to have had, however soon it ended
FLOOR = 1000  # iterations on a few rows, which confirm a conflict of about 50 nonlinear ones
OVERHEAD = 3000  # rows, variables and derivatives that cost as much as an iteration on none


class Spent(Exception):
    """The diagnosis has to end."""


class Budget:
    def __init__(self, options: Options, result: Result, watch: Callable[[], None] | None) -> None:
        self._watch = watch
        self._iterations = MULTIPLE * max(result.nit, SHORTEST)
        self._work = 0.0
        self._evaluations = (options.maxfev or math.inf) - result.nfev
        seconds = math.inf if options.timelimit is None else options.timelimit - result.seconds
        self._deadline = perf_counter() + seconds

    def iterations_left(self, size: float, whole: int) -> int:
        """On a problem of that size, in a model of size `whole`."""
        allowed = self._iterations * (OVERHEAD + whole) + FLOOR * OVERHEAD
        return int((allowed - self._work) / (OVERHEAD + size))

    def count_iterations(self, count: int, size: float) -> None:
        self._work += count * (OVERHEAD + size)

    def count_evaluation(self) -> None:
        """Call before each evaluation of the model."""
        self.check()
        if self._evaluations <= 0:
            raise Spent
        self._evaluations -= 1

    def check(self) -> None:
        """Raises Spent at `timelimit`, and KeyboardInterrupt on request."""
        if self._watch is not None:
            self._watch()
        if perf_counter() >= self._deadline:
            raise Spent

    def end(self) -> None:
        self._deadline = -math.inf

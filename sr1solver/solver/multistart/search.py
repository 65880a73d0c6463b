"""The account of a multistart: what is left of the limits, and what has been found."""

from __future__ import annotations

import math
from collections import Counter
from dataclasses import replace
from typing import Any

from sr1solver.model.budget import Budget
from sr1solver.options import Options
from sr1solver.problem import Problem
from sr1solver.reporting.log import Log
from sr1solver.reporting.summary import counted
from sr1solver.result import Result
from sr1solver.solver.multistart.minima import Minima, Minimum
from sr1solver.solver.multistart.starts import Job, spread
from sr1solver.status import Status

_SAME_FROM_ANY_START = (Status.INFEASIBLE, Status.UNSUPPORTED)


class Search:
    """Hands out the starts, and takes their results in the same order."""

    def __init__(self, problem: Problem, budget: Budget, log: Log) -> None:
        self.problem, self.budget, self.options = problem, budget, budget.options
        self.interrupted = False
        self.mishap = ""
        """Why the search was given up, if it was."""
        self.ended = 0
        self._log = log
        self._points = spread(problem, self.options.starts - 1, self.options.seed)
        self._handed_out = 0
        self._unsolved: Counter[Status] = Counter()
        self._minima = Minima(problem)
        self._best: Result | None = None
        self._best_minimum: Minimum | None = None
        self._lowest_unsolved = math.inf

    @property
    def progress(self) -> str:
        text = f"{self.ended} of {self.options.starts} starts done"
        if self._best is not None and self._best.success:
            text += f", {self._count_minima()}, best objective {self._best.fun:.9g}"
        return text

    @property
    def counts_used_up(self) -> bool:
        left = self.budget.left()
        return self.ended > 0 and 0 in (left.maxit, left.maxfev)

    def next_start(self) -> Job | None:
        number = self._handed_out
        settled = self._best is not None and self._best.status in _SAME_FROM_ANY_START
        if number == self.options.starts or settled or self.interrupted or self.mishap:
            return None
        if number and (self.counts_used_up or self.budget.left().timelimit == 0):
            return None
        self._handed_out += 1
        return Job(next(self._points) if number else None, self.share(number))

    def share(self, number: int) -> Options:
        """Half of what is left of each limit, and for the last start all of it.

        Equal shares of a tight limit would let no start finish, and with no shares one start
        that crawls would leave nothing to the others.
        """
        return self.budget.left(1.0 if number == self.options.starts - 1 else 0.5)

    def add(self, result: Result) -> None:
        self.ended += 1
        self.budget.add(result)
        self.interrupted |= result.status is Status.INTERRUPTED
        is_best = self._best is None or self._rank(result) < self._rank(self._best)
        if is_best:
            self._best = result
        note = ""
        if result.success:
            minimum, used = self._minima.add(result, self.budget.left().maxfev)
            self.budget.evaluations += used
            if is_best:
                if self._best_minimum is None or not minimum.ties_with(self._best_minimum):
                    note = "best so far"
                self._best_minimum = minimum
        else:
            self._unsolved[result.status] += 1
            if result.feasible:
                self._lowest_unsolved = min(self._lowest_unsolved, self._f(result))
        self._log.start_ended(self.ended, result, note)

    def conclude(self) -> tuple[Result, str]:
        if (best := self._best) is None:
            raise ChildProcessError(self.mishap) if self.mishap else KeyboardInterrupt
        if best.status in _SAME_FROM_ANY_START:
            return best, ""
        changes: dict[str, Any] = self.budget.totals()
        if self.interrupted:
            changes["status"] = Status.INTERRUPTED
            changes["message"] = "stopped on request; this is the best point so far"
        times = self._minima.times_reached(self._best_minimum) if self._best_minimum else 0
        changes |= {"starts": self.ended, "minima": len(self._minima.found), "times_found": times}
        return replace(best, **changes), self._describe(best, times)

    def _describe(self, best: Result, times: int) -> str:
        tried = counted(self.ended, "start")
        if best.success:
            text = f"{tried} found {self._count_minima()}"
            text += f" and reached the best objective {counted(times, 'time')}"
        else:
            text = f"none of {tried} was solved, each with at most its share of the limits"
        for status, count in sorted(self._unsolved.items()):
            text += f", {count} ended as {status}"
        if best.success and self._lowest_unsolved < self._f(best) - 1e-6 * abs(best.fun):
            text += ", and an unsolved one reached a better objective"
        if (untried := self.options.starts - self.ended) and not self.interrupted:
            text += f", {untried} more not tried because {self.mishap or 'a limit was reached'}"
        return text

    def _count_minima(self) -> str:
        stem = "distinct maxim" if self.problem.maximize else "distinct minim"
        return counted(len(self._minima.found), f"{stem}um", f"{stem}a")

    def _f(self, result: Result) -> float:
        if math.isnan(result.fun):
            return math.inf
        return -result.fun if self.problem.maximize else result.fun

    def _rank(self, result: Result) -> tuple[bool, bool, float, float]:
        """Solved before unsolved, evaluated before not, then the least violation and lowest f."""
        violation = 0.0 if result.feasible else result.violation
        return not result.success, math.isnan(result.fun), violation, self._f(result)

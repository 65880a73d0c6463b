"""What a run tells its user: the iteration log, the summary and the .sol file's message."""

from __future__ import annotations

import math
import time
from collections import Counter
from collections.abc import Sequence
from typing import TextIO

from sr1solver import __version__
from sr1solver.options import Options
from sr1solver.problem import Problem, Vector
from sr1solver.reporting import summary
from sr1solver.reporting.console import Console, columns
from sr1solver.reporting.levels import FULL, QUIET, SUMMARY, THINNED
from sr1solver.result import Event, Iteration, Result
from sr1solver.status import Status

_LONGEST_SILENCE = 10.0  # seconds between rows, where there is no live line to watch


class Log:
    """Prints as much of a run as `outlev` asks for. An instance is the run's callback."""

    def __init__(self, outlev: int, stream: TextIO | None = None) -> None:
        self.outlev = outlev
        self._console = Console(stream)
        self._started = self._last_row_time = time.monotonic()
        self._unprinted: Iteration | None = None
        self._events: Counter[str] = Counter()
        self._problem: Problem | None = None
        self._constrained = False
        self._remarks: dict[str, str] = {}
        self._reading: float | None = None

    @property
    def quiet(self) -> bool:
        return self.outlev == QUIET

    def start(
        self, problem: Problem, options: Options, name: str, reading: float | None = None
    ) -> None:
        """Say what is about to be solved, and how. `reading` is the seconds that a file took."""
        self._problem, self._reading = problem, reading
        self._constrained = problem.constraints is not None
        if self.outlev >= SUMMARY:
            self._console.print(
                f"sr1 {__version__}: {name}",
                f"{summary.task(problem)}; method {options.method}, evaluator {problem.evaluator}",
            )
            if idle := options.ipopt.idle:
                self._console.print(f"Ipopt's options without effect here: {', '.join(idle)}")

    def note(self, *lines: str) -> None:
        self._complete_table()
        if self.outlev >= SUMMARY:
            self._console.print(*lines)

    def __call__(self, iteration: Iteration) -> None:
        if self.quiet:
            return
        if self.outlev >= THINNED:
            self._record(iteration)
        if self._console.wants_progress():
            violation = f"violation {iteration.violation:.2e}, " * self._constrained
            self.progress(
                f"iteration {iteration.nit}, objective {iteration.fun:.9g}, {violation}"
                f"gradient {iteration.gradient_norm:.2e}"
            )

    def progress(self, text: str) -> None:
        if self.outlev > QUIET and self._console.wants_progress():
            self._console.show_progress(f"{time.monotonic() - self._started:.0f} s: {text}")

    def start_ended(self, number: int, result: Result, note: str) -> None:
        """A multistart's table has a row for a start, counted from 1, and none for an iteration."""
        if self.outlev < THINNED:
            return
        if number == 1:
            self._console.print("", f"{self._headings('start')}  status")
        if note or self._deserves_row(number):
            row = self._numbers(number, result.nfev, result.fun, result.violation)
            self._print_row(f"{row}  {result.status}{note and ', '}{note}")

    def remark(self, label: str, clause: str) -> None:
        """Give a clause of the result's message a line of its own in the summary."""
        self._remarks[label] = clause

    def finish(
        self, result: Result, *, with_summary: bool = True, names: Sequence[str] | None = None
    ) -> None:
        """Complete the table, and say how the run ended. `names` replace the problem's own."""
        self._console.clear_progress()
        self._complete_table()
        if not with_summary or self.outlev < SUMMARY:
            return
        self._console.print(
            "", *summary.ending(result, self._problem, self._remarks, self._reading)
        )
        if result.standard_errors is not None and self._problem is not None:
            names = names or [self._problem.name(i) for i in range(result.x.size)]
            self._console.print("", *summary.estimates(result, names))

    def values(self, heading: str, names: Sequence[str], values: Vector) -> None:
        """Print named values, whatever `outlev` is."""
        rows = [(name, f"{value: .12g}") for name, value in zip(names, values, strict=True)]
        self._console.print("", *columns([(heading, " value"), *rows], "<<"))

    def _complete_table(self) -> None:
        if self._unprinted is not None:
            self._print_iteration(self._unprinted)

    def _record(self, iteration: Iteration) -> None:
        if iteration.nit == 0:
            self._console.print("", f"{self._headings('iter')} {'gradient':>9} {'step':>9}  events")
        for event in iteration.events:
            handover = event is Event.HANDOVER
            self._events[f"handover to {iteration.method}" if handover else event.value] += 1
        self._unprinted = iteration
        if Event.HANDOVER in iteration.events or self._deserves_row(iteration.nit):
            self._print_iteration(iteration)

    def _deserves_row(self, number: int) -> bool:
        is_round = number % 10 ** (len(str(number)) - 1) == 0  # 0-10, 20, ..., 100, 200, ...
        if self.outlev == FULL or is_round:
            return True
        silence = time.monotonic() - self._last_row_time
        return not self._console.live and silence > _LONGEST_SILENCE

    def _headings(self, first: str) -> str:
        violation = f" {'violation':>9}" * self._constrained
        return f"{first:>7} {'evals':>7} {'objective':>17}{violation}"

    def _numbers(self, first: int, evaluations: int, fun: float, violation: float) -> str:
        return f"{first:7} {evaluations:7} {fun:17.9e}" + f" {violation:9.2e}" * self._constrained

    def _print_iteration(self, iteration: Iteration) -> None:
        """A row carries the events of the rows left out before it, so that thinning hides none."""
        counts = sorted(self._events.items())
        events = ", ".join(name if count == 1 else f"{name} x{count}" for name, count in counts)
        step = f"{iteration.step_norm:.2e}" if iteration.nit else ""
        row = self._numbers(iteration.nit, iteration.nfev, iteration.fun, iteration.violation)
        self._print_row(f"{row} {iteration.gradient_norm:9.2e} {step:>9}  {events}")
        self._events.clear()
        self._unprinted = None

    def _print_row(self, row: str) -> None:
        self._console.print(row.rstrip())
        self._last_row_time = time.monotonic()


def sol_message(result: Result) -> str:
    """The message of a .sol file. It is one line because JuMP runs several together."""
    parts = [f"sr1 {__version__}: {result.status}"]
    if result.status is Status.TIME and result.feasible:
        # JuMP reports TIME_LIMIT, and a feasible point with it, only if it finds these very words.
        parts[0] += " (time limit, feasible solution)"
    if math.isfinite(result.fun):
        parts.append(f"objective {result.fun:.15g}")
    if summary.shows_violation(result):
        parts.append(f"violation {summary.violation(result)}")
    parts.append(result.message)
    if result.nfev:
        parts.append(summary.work(result))
    return "; ".join(parts)

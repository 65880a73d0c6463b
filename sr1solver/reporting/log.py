"""What a run tells its user: the iteration log, the summary and the .sol file's message."""

from __future__ import annotations

import math
import time
from collections import Counter
from collections.abc import Sequence
from typing import TextIO

import numpy as np

from sr1solver import __version__
from sr1solver.options import Options
from sr1solver.problem import Problem, Vector
from sr1solver.reporting.console import Console, columns
from sr1solver.reporting.levels import FULL, QUIET, SUMMARY, THINNED
from sr1solver.result import Event, Iteration, Result
from sr1solver.status import Status

_HEADINGS = f"{'iter':>7} {'evals':>7} {'objective':>17} {'gradient':>9} {'step':>9}  events"
_LONGEST_SILENCE = 10.0  # seconds between rows, where there is no live line to watch


class Log:
    """Prints as much of a run as `outlev` asks for. An instance is the run's callback."""

    def __init__(self, outlev: int, stream: TextIO | None = None) -> None:
        self._outlev = outlev
        self._console = Console(stream)
        self._started = self._last_row_time = time.monotonic()
        self._unprinted: Iteration | None = None
        self._events: Counter[str] = Counter()

    def start(self, problem: Problem, options: Options, name: str) -> None:
        """Say what is about to be solved, and how."""
        if self._outlev >= SUMMARY:
            sense = "maximize" if problem.maximize else "minimize"
            self._console.print(
                f"sr1 {__version__}: {name}",
                f"{sense} over {_size(problem)}; method {options.method}, "
                f"evaluator {problem.evaluator}",
            )

    def __call__(self, iteration: Iteration) -> None:
        if self._outlev == QUIET:
            return
        if self._outlev >= THINNED:
            self._record(iteration)
        if self._console.wants_progress():
            self._console.show_progress(
                f"{time.monotonic() - self._started:.0f} s: iteration {iteration.nit}, "
                f"objective {iteration.fun:.9g}, gradient {iteration.gradient_norm:.2e}"
            )

    def finish(self, result: Result, *, summary: bool = True) -> None:
        """Complete the table, and say how the run ended."""
        self._console.clear_progress()
        if self._unprinted is not None:
            self._print_row(self._unprinted)
        if summary and self._outlev >= SUMMARY:
            self._console.print("", *(f"{label:<11}{text}" for label, text in _summary(result)))

    def values(self, heading: str, names: Sequence[str], values: Vector) -> None:
        """Print named values, whatever `outlev` is."""
        rows = [(name, f"{value: .12g}") for name, value in zip(names, values, strict=True)]
        self._console.print("", *columns([(heading, " value"), *rows], "<<"))

    def _record(self, iteration: Iteration) -> None:
        if iteration.nit == 0:
            self._console.print("", _HEADINGS)
        for event in iteration.events:
            handover = event is Event.HANDOVER
            self._events[f"handover to {iteration.method}" if handover else event.value] += 1
        self._unprinted = iteration
        if self._deserves_row(iteration):
            self._print_row(iteration)

    def _deserves_row(self, iteration: Iteration) -> bool:
        if self._outlev == FULL or Event.HANDOVER in iteration.events:
            return True
        if iteration.nit % 10 ** (len(str(iteration.nit)) - 1) == 0:  # 0-10, 20, ..., 100, 200, ...
            return True
        silence = time.monotonic() - self._last_row_time
        return not self._console.live and silence > _LONGEST_SILENCE

    def _print_row(self, iteration: Iteration) -> None:
        """A row carries the events of the rows left out before it, so that thinning hides none."""
        counts = sorted(self._events.items())
        events = ", ".join(name if count == 1 else f"{name} x{count}" for name, count in counts)
        step = f"{iteration.step_norm:.2e}" if iteration.nit else ""
        self._console.print(
            f"{iteration.nit:7} {iteration.nfev:7} {iteration.fun:17.9e} "
            f"{iteration.gradient_norm:9.2e} {step:>9}  {events}".rstrip()
        )
        self._events.clear()
        self._unprinted = None
        self._last_row_time = time.monotonic()


def sol_message(result: Result) -> str:
    """The message of a .sol file. It is one line because JuMP runs several together."""
    parts = [f"sr1 {__version__}: {result.status}"]
    if result.status is Status.TIME:
        # JuMP reports TIME_LIMIT only if it finds these very words.
        parts[0] += " (time limit, feasible solution)"
    if math.isfinite(result.fun):
        parts.append(f"objective {result.fun:.15g}")
    parts.append(result.message)
    if result.nfev:
        parts.append(_work(result))
    return "; ".join(parts)


def _size(problem: Problem) -> str:
    bounded = int(np.count_nonzero(np.isfinite(problem.lower) | np.isfinite(problem.upper)))
    return _count(problem.x0.size, "variable") + (f", {bounded} with bounds" if bounded else "")


def _summary(result: Result) -> list[tuple[str, str]]:
    rows = [("status", f"{result.status}: {result.message}")]
    if math.isfinite(result.fun):
        rows.append(("objective", f"{result.fun:.15g}"))
    if math.isfinite(result.gradient_norm):
        rows.append(("gradient", f"{result.gradient_norm:.2e}"))
    if result.nfev:
        rows.append(("work", _work(result)))
        if safeguards := _safeguards(result):
            rows.append(("events", safeguards))
        rows.append(("time", f"{result.seconds:.3f} s"))
    return rows


def _work(result: Result) -> str:
    counts = [_count(result.nit, "iteration"), _count(result.nfev, "evaluation")]
    if result.nhev:
        counts.append(_count(result.nhev, "Hessian evaluation"))
    return f"{', '.join(counts)}, finished by {result.method}"


def _safeguards(result: Result) -> str:
    counts = {
        "skipped update": result.skipped,
        "indefinite step": result.indefinite,
        "repair": result.repairs,
        "fallback": result.fallbacks,
        "restart": result.restarts,
    }
    return ", ".join(_count(count, noun) for noun, count in counts.items() if count)


def _count(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"

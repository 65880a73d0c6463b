"""Solving many models, with a line as each one ends and one table at the end."""

from __future__ import annotations

import math
import os
import sys
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from sr1solver.api.solving import Task, plan
from sr1solver.cli.failures import FAILURES, NoResult, complain
from sr1solver.cli.outcome import RunReport
from sr1solver.cli.records import print_json, record
from sr1solver.cli.request import CommandLine
from sr1solver.cli.workers import Workers
from sr1solver.errors import OptionError
from sr1solver.files import find_model, names_folder
from sr1solver.options import Options
from sr1solver.processes.interrupts import Interrupts
from sr1solver.reporting.console import Console, columns
from sr1solver.reporting.levels import QUIET, SUMMARY
from sr1solver.reporting.summary import shows_violation
from sr1solver.result import Result

_HEADINGS = (
    *("model", "n", "status", "objective", "violation"),
    *("gradient", "iterations", "evals", "seconds"),
)
_NOT_STARTED = NoResult.interrupted("not started")


def solve_batch(request: CommandLine, options: Options, interrupts: Interrupts) -> int:
    models = list(dict.fromkeys(map(find_model, request.models)))
    if request.sol is not None and len(models) > 1 and not names_folder(request.sol):
        raise OptionError(f"with several models -o must name a folder, and {request.sol} is none")
    console = Console(sys.stderr if request.json else None)
    verbose = options.outlev != QUIET
    if options.outlev == SUMMARY and not options.sensitivity:
        options = replace(options, outlev=QUIET)  # the table is the summary
    tasks, refused = _plan_all(models, replace(options, jobs=1), request.sol)
    workers = Workers(tasks, options.jobs, interrupts, json=request.json)
    progress = _Progress(console, len(models), verbose)
    with interrupts.shield():
        for outcome in refused:
            progress.add(outcome, "")
        while workers.busy:
            for outcome, log in workers.collect():
                progress.add(outcome, log)
            progress.show([task.model for task in workers.running.values()])
    outcomes = [progress.outcomes.get(model, RunReport(model, _NOT_STARTED)) for model in models]
    if verbose:
        console.print("", *_table(outcomes), "", _totals(outcomes))
    if request.json:
        print_json([record(outcome) for outcome in outcomes])
    return max(outcome.exit_code for outcome in outcomes)


def _plan_all(
    models: Sequence[str], options: Options, destination: str | None
) -> tuple[list[Task], list[RunReport]]:
    tasks, refused = [], []
    owners: dict[str, str] = {}
    for model in models:
        try:
            task = plan(model, options, destination)
            owner = owners.setdefault(os.path.realpath(task.sol), model) if task.sol else model
            if owner != model:
                raise OptionError(f"{model}: {task.sol} is already taken by the answer to {owner}")
            tasks.append(task)
        except FAILURES as error:
            refused.append(RunReport(model, NoResult.of(error)))
    return tasks, refused


class _Progress:
    """Keeps the outcomes, and reports each as it comes in."""

    def __init__(self, console: Console, total: int, verbose: bool) -> None:
        self.outcomes: dict[str, RunReport] = {}
        self._console = console
        self._total = total
        self._verbose = verbose

    def add(self, outcome: RunReport, log: str) -> None:
        self.outcomes[outcome.model] = outcome
        ending = outcome.ending
        if self._verbose:
            line = f"[{len(self.outcomes)}/{self._total}] {outcome.model}: {ending.status}"
            explain = not isinstance(ending, NoResult) and not ending.success
            self._console.print(f"{line}: {ending.message}" if explain else line)
        if log:
            self._console.print(*log.split("\n"))
        if (failure := outcome.failure) is not None:
            named = outcome.model in failure.message
            complain(failure.message if named else f"{outcome.model}: {failure.message}")

    def show(self, running: Sequence[str]) -> None:
        if self._verbose and running and self._console.wants_progress():
            names = ", ".join(map(os.path.basename, running))
            self._console.show_progress(f"{len(self.outcomes)}/{self._total} done; solving {names}")


def _table(outcomes: Sequence[RunReport]) -> list[str]:
    results = [outcome.ending for outcome in outcomes if isinstance(outcome.ending, Result)]
    constrained = any(map(shows_violation, results))
    headings = [heading for heading in _HEADINGS if constrained or heading != "violation"]
    rows = [[cells.get(heading, "-") for heading in headings] for cells in map(_cells, outcomes)]
    return columns([headings, *rows], "<><".ljust(len(headings), ">"))


def _cells(outcome: RunReport) -> dict[str, str]:
    """By heading, the cells that have something to show."""
    result, cells = outcome.ending, {"model": outcome.model, "status": _status(outcome)}
    if isinstance(result, NoResult):
        return cells
    cells |= {"n": str(result.x.size), "iterations": str(result.nit), "evals": str(result.nfev)}
    cells["seconds"] = f"{result.seconds:.3f}"
    if math.isfinite(result.fun):
        cells["objective"] = f"{result.fun:.9e}"
    if shows_violation(result):
        cells["violation"] = f"{result.violation:.2e}"
    if math.isfinite(result.gradient_norm):
        cells["gradient"] = f"{result.gradient_norm:.2e}"
    return cells


def _status(outcome: RunReport) -> str:
    return _NOT_STARTED.message if outcome.ending is _NOT_STARTED else str(outcome.ending.status)


def _totals(outcomes: Sequence[RunReport]) -> str:
    counts = Counter(map(_status, outcomes))
    solved = f"{counts.pop('solved', 0)} of {len(outcomes)} solved"
    return ", ".join([solved, *(f"{count} {status}" for status, count in counts.items())])

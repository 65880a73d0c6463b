"""Solving one model, for a shell or under -AMPL."""

from __future__ import annotations

import sys

from sr1solver.api.solving import plan
from sr1solver.cli.failures import NoResult, complain
from sr1solver.cli.outcome import attempt
from sr1solver.cli.request import CommandLine
from sr1solver.options import Options
from sr1solver.processes.interrupts import Interrupts
from sr1solver.reporting.console import Console
from sr1solver.reporting.levels import NO_SUMMARY
from sr1solver.result import Result


def solve_single(request: CommandLine, options: Options, interrupts: Interrupts) -> int:
    task = plan(request.models[0], options, request.sol)
    task = task._replace(sol_ends_with_x=request.sol_ends_with_x)
    plot = None
    if request.plot is not None:
        from sr1solver.cli.plot import Plot

        plot = Plot(request.plot, task)
    stream = sys.stderr if request.json else None
    outcome = attempt(task, interrupts, stream, json=request.json, callback=plot)
    if request.json:
        from sr1solver.cli.records import print_json, record

        print_json(record(outcome))
    if outcome.failure is not None:
        complain(outcome.failure.message)
    if plot is not None and not isinstance(outcome.ending, NoResult):
        plot.save(outcome.ending)
    if outcome.failure is not None:
        return outcome.exit_code
    if request.ampl:
        return 0  # the clients read no .sol file after any other code
    if task.sol_ends_with_x and isinstance(result := outcome.ending, Result) and not result.success:
        complain(f"{result.status}: {result.message}")  # CasADi hides the log of a failed run
    written = [path for path in (task.sol, request.plot) if path is not None]
    if written and options.outlev and not (options.wantsol or 0) & NO_SUMMARY:
        Console(stream).print("", f"wrote {' and '.join(written)}")
    return outcome.exit_code

"""What came of one model: a result, or the reason why there is none."""

from __future__ import annotations

from typing import NamedTuple, TextIO

from sr1solver.api.solving import Caller, Task, carry_out
from sr1solver.cli.failures import FAILURES, NOT_SOLVED, SOLVED, NoResult
from sr1solver.methods import Callback
from sr1solver.processes.interrupts import Interrupts
from sr1solver.result import Result


class RunReport(NamedTuple):
    """`sol` is the file that was written, and `names` those of the variables, if asked for."""

    model: str
    ending: Result | NoResult
    sol: str | None = None
    names: list[str] | None = None
    unwritten: NoResult | None = None
    """Why a result is not in its .sol file."""

    @property
    def failure(self) -> NoResult | None:
        return self.ending if isinstance(self.ending, NoResult) else self.unwritten

    @property
    def exit_code(self) -> int:
        if self.failure is not None:
            return self.failure.exit_code
        return SOLVED if isinstance(self.ending, Result) and self.ending.success else NOT_SOLVED


def attempt(
    task: Task,
    interrupts: Interrupts,
    stream: TextIO | None,
    *,
    json: bool,
    callback: Callback | None = None,
) -> RunReport:
    caller = Caller(callback, stream, interrupts, keeps_result=json)
    try:
        result, known, unwritten = carry_out(task, caller)
    except FAILURES as error:
        return RunReport(task.model, NoResult.of(error))
    names = known.variables if json else None
    if unwritten is not None:
        return RunReport(task.model, result, None, names, NoResult.of(unwritten))
    return RunReport(task.model, result, task.sol, names)

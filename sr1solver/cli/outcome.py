"""What came of one model: a result, or the reason why there is none."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple, TextIO

from sr1solver.cli.failures import FAILURES, NOT_SOLVED, SOLVED, Failure
from sr1solver.cli.interrupts import Interrupts
from sr1solver.methods import Callback
from sr1solver.nl import read_names
from sr1solver.result import Result
from sr1solver.solving import Task, carry_out


class Outcome(NamedTuple):
    """`sol` is the file that was written, and `names` those of the variables, if asked for."""

    model: str
    ending: Result | Failure
    sol: str | None = None
    names: list[str] | None = None

    @property
    def exit_code(self) -> int:
        if isinstance(self.ending, Failure):
            return self.ending.exit_code
        return SOLVED if self.ending.success else NOT_SOLVED


def attempt(
    task: Task,
    interrupts: Interrupts,
    stream: TextIO | None,
    *,
    with_names: bool,
    callbacks: Iterable[Callback] = (),
) -> Outcome:
    try:
        model, result = carry_out(task, [*callbacks, interrupts.check], stream, interrupts.shield)
    except FAILURES as error:
        return Outcome(task.model, Failure.of(error))
    return Outcome(task.model, result, task.sol, read_names(model) if with_names else None)

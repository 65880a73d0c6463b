"""A second log, in the file that Ipopt's option `output_file` names."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from typing import TextIO

from sr1solver.errors import OptionError
from sr1solver.files import check_replaceable, has_nl_suffix, same_file, writing
from sr1solver.options import Options
from sr1solver.problem import Problem
from sr1solver.reporting.log import Log
from sr1solver.result import Iteration, Result


@contextmanager
def open_log(
    options: Options, stream: TextIO | None = None, model: str = "", sol: str | None = None
) -> Iterator[Log]:
    """The run's log. A file for it must be none of the run's other files."""
    outlev, settings = options.outlev or 0, options.ipopt
    if (path := settings.output_file) is None:
        yield Log(outlev, stream)
        return
    check_replaceable(path, model)
    is_answer = sol is not None and os.path.realpath(path) == os.path.realpath(sol)
    if has_nl_suffix(path) or is_answer or same_file(path, options.start or ""):
        raise OptionError(f"will not write the log to {path}: give output_file another name")
    with writing(path, "give output_file another path"):
        file = open(path, "a" if settings.file_append else "w", encoding="utf-8")  # noqa: SIM115
    try:
        yield _WithCopy(outlev, stream, _FileLog(settings.file_outlev, file))
    finally:
        with suppress(OSError):  # a full disk must not cost the answer
            file.close()


class _FileLog(Log):
    def finish(
        self, result: Result, *, with_summary: bool = True, names: Sequence[str] | None = None
    ) -> None:
        """IDAES's homotopy and parmest read the count, and the row two lines above it.

        The homotopy divides by the count, so a run that took no step counts as 1.
        """
        super().finish(result, names=names)
        numbers = f"{result.fun:14.7e} {result.violation:8.2e} {result.gradient_norm:8.2e}"
        self.note(
            "",
            "The end in Ipopt's columns, for programs that read them; - is not reported",
            "iter      objective   inf_pr   inf_du lg(mu) ||d|| lg(rg)",
            f"{result.nit:4} {numbers}      -     -      -",
            "",
            f"Number of Iterations....: {max(result.nit, 1)}",
        )


class _WithCopy(Log):
    """Tells a second log, which has a level of its own, all that it is told."""

    def __init__(self, outlev: int, stream: TextIO | None, copy: Log) -> None:
        super().__init__(outlev, stream)
        self._copy = copy

    @property
    def quiet(self) -> bool:
        return super().quiet and self._copy.quiet

    def start(
        self, problem: Problem, options: Options, name: str, reading: float | None = None
    ) -> None:
        super().start(problem, options, name, reading)
        self._copy.start(problem, options, name, reading)

    def __call__(self, iteration: Iteration) -> None:
        super().__call__(iteration)
        self._copy(iteration)

    def note(self, *lines: str) -> None:
        super().note(*lines)
        self._copy.note(*lines)

    def start_ended(self, number: int, result: Result, note: str) -> None:
        super().start_ended(number, result, note)
        self._copy.start_ended(number, result, note)

    def remark(self, label: str, clause: str) -> None:
        super().remark(label, clause)
        self._copy.remark(label, clause)

    def finish(
        self, result: Result, *, with_summary: bool = True, names: Sequence[str] | None = None
    ) -> None:
        super().finish(result, with_summary=with_summary, names=names)
        self._copy.finish(result, names=names)

"""One solver on one model: from its command to its row and its answer."""

from __future__ import annotations

import re
import shutil
import tempfile
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from sr1solver.bench.models import ModelFile
from sr1solver.bench.processes import Exit, Launcher
from sr1solver.bench.rows import Row, typed
from sr1solver.bench.solvers import Competitor
from sr1solver.bench.worker import FIGURE
from sr1solver.files import writing
from sr1solver.nl import write_text_copy
from sr1solver.nl.sol.reading import Sol, read_sol
from sr1solver.status import Status

CRASH = "CRASH"

_GRACE = 5.0  # seconds beyond the limit, to start, read and write the answer
_STATUS_BY_HUNDREDS = {0: "solved", 1: "solved?", 2: "INFEASIBLE", 3: "UNBOUNDED", 4: "LIMIT"}
_IPOPT_FIGURES = {
    "iterations": r"^Number of Iterations\.*: *(\d+)",
    "evaluations": r"^Number of objective function evaluations *= *(\d+)",
    "solve_seconds": r"^Total seconds in \w+ *= *(\d+\.\d+)",
}
_HALF_A_PRINTED_DIGIT = 0.0005  # a log that says 0.000 s would make every geometric mean zero


class Run(NamedTuple):
    model: ModelFile
    solver: Competitor
    time_limit: float
    jobs: int

    @property
    def key(self) -> tuple[str, str]:
        return self.model.name, self.solver.label

    def row(self, **figures: Any) -> Row:
        return Row(
            model=self.model.name,
            n=self.model.n,
            m=self.model.m,
            maximize=self.model.maximize,
            model_sha256=self.model.sha256,
            method=self.solver.label,
            settings=self.solver.settings,
            time_limit=self.time_limit,
            jobs=self.jobs,
            **figures,
        )


def perform(run: Run, launcher: Launcher) -> tuple[Row, Sol | None]:
    """The run's row, not yet judged, and the answer that the solver returned."""
    if run.model.refusal:
        status, message = run.model.refusal
        return run.row(status=status, message=message), None
    if run.solver.worker or _is_plain_text(run.model.path):
        return _attempt(run, launcher, as_text=False)
    if not run.solver.needs_text:
        row, answer = _attempt(run, launcher, as_text=False)
        if row.status != CRASH:
            return row, answer
    return _attempt(run, launcher, as_text=True)


def _is_plain_text(path: Path) -> bool:
    with open(path, "rb") as file:
        return re.fullmatch(rb"g[^\0\r]*\n", file.readline(200)) is not None


def _attempt(run: Run, launcher: Launcher, *, as_text: bool) -> tuple[Row, Sol | None]:
    with tempfile.TemporaryDirectory(prefix="sr1-bench-", ignore_cleanup_errors=True) as name:
        folder, model = Path(name), run.model.path
        if run.solver.worker is None:  # an executable writes its .sol file beside the model
            model = folder / "model.nl"
            with writing(str(model), "make room there, or set TMPDIR to another folder"):
                (write_text_copy if as_text else shutil.copyfile)(str(run.model.path), str(model))
        sol = folder / "model.sol"
        constrained = run.model.constrained or run.model.bounded
        command = run.solver.command(model, sol, constrained=constrained)
        try:
            ending = launcher.run(command, folder, run.time_limit + _GRACE)
        except OSError as error:
            return run.row(status=CRASH, message=str(error), process_seconds=0.0), None
        row, answer = _outcome(run, ending, sol)
    return replace(row, process_seconds=ending.seconds), answer


def _outcome(run: Run, ending: Exit, path: Path) -> tuple[Row, Sol | None]:
    if ending.timed_out:
        return run.row(status="TIMEOUT", message=f"killed after {ending.seconds:.1f} s"), None
    if ending.code or not path.is_file():
        return run.row(status=CRASH, message=_complaint(ending)), None
    try:
        sol = read_sol(path.read_bytes(), run.model.n or 0)
    except ValueError as error:
        return run.row(status=CRASH, message=f"unreadable .sol file: {error}"), None
    if run.solver.worker:
        figures = typed(dict(re.findall(rf"^{FIGURE} (\w+) (.*?)\r?$", ending.output, re.M)))
    else:
        figures = {"status": _status(sol.code), "message": sol.message, **_log_figures(ending)}
    refused = figures.get("status") == Status.UNSUPPORTED.name  # its point is only the start
    return run.row(code=sol.code, **figures), None if refused else sol


def _complaint(ending: Exit) -> str:
    how = f"signal {-ending.code}" if ending.code < 0 else f"exit code {ending.code}"
    last_line = "".join(ending.output.strip().splitlines()[-1:])[:300]
    return f"{how if ending.code else 'no .sol file'}: {last_line}".removesuffix(": ")


def _status(code: int | None) -> str:
    if code is None or code < 0:
        return "UNKNOWN"
    return _STATUS_BY_HUNDREDS.get(code // 100, "FAILED")


def _log_figures(ending: Exit) -> dict[str, Any]:
    """What a log in Ipopt's form tells. A time that no log tells is that of the whole process."""
    matches = {name: re.search(line, ending.output, re.M) for name, line in _IPOPT_FIGURES.items()}
    figures = typed({name: match[1] for name, match in matches.items() if match})
    solve_seconds = max(figures.get("solve_seconds", ending.seconds), _HALF_A_PRINTED_DIGIT)
    return figures | {"solve_seconds": solve_seconds, "read_solve_seconds": ending.seconds}

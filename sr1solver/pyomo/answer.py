"""What both interfaces share: write a Pyomo model as a .nl file and solve that in this process."""

from __future__ import annotations

import io
import math
import os
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple, TextIO

from pyomo.common.tempfiles import TempfileManager
from pyomo.repn.plugins.nl_writer import NLWriter
from pyomo.solvers.amplfunc_merge import amplfunc_merge

from sr1solver import __version__
from sr1solver.options import Options
from sr1solver.output import SUMMARY, THINNED
from sr1solver.problem import Vector
from sr1solver.result import Result
from sr1solver.solving import Task, carry_out

VERSION = tuple(int(part) for part in __version__.split(".")[:3])

# Scaling and presolve would change what the duals mean; a constant row may be infeasible.
_AS_MODELLED = {"scale_model": False, "linear_presolve": False, "skip_trivial_constraints": False}


class Request(NamedTuple):
    """The arguments of a `solve` call, under one set of names."""

    options: Mapping[str, object]
    timelimit: float | None
    streams: Sequence[TextIO]
    writer_options: Mapping[str, object]
    keep_files: bool
    folder: str | None = None


class Answer(NamedTuple):
    """A result, with the Pyomo components that its arrays refer to."""

    result: Result
    variables: list[Any]
    constraints: list[Any]
    objectives: list[Any]
    objective: Any
    """The objective that was solved, or None."""
    log: str
    stub: str

    @property
    def message(self) -> str:
        return f"{self.result.status}: {self.result.message}"

    @property
    def objective_value(self) -> float | None:
        known = self.objective is not None and math.isfinite(self.result.fun)
        return self.result.fun if known else None

    def values(self) -> list[tuple[Any, float]]:
        return _paired(self.variables, self.result.x)

    def reduced_costs(self) -> list[tuple[Any, float]]:
        return _paired(self.variables, self.result.bound_multipliers)

    def duals(self) -> list[tuple[Any, float]]:
        return _paired(self.constraints, self.result.duals)


def _paired(components: list[Any], values: Vector | None) -> list[tuple[Any, float]]:
    return [] if values is None else list(zip(components, values.tolist(), strict=True))


def solve_model(model: Any, request: Request) -> Answer:
    """Solve from the model's current values, and leave the model as it is."""
    options = _options(request)
    log = _Tee(request.streams)
    with _stub(request) as stub:
        written = _write(model, stub, request.writer_options)
        task = Task(f"{stub}.nl", f"{stub}.sol" if request.keep_files else None, options)
        with _imported_functions(written.external_function_libraries):
            result = carry_out(task, [], log)[1]
    objectives = written.objectives
    objective = objectives[options.objno - 1] if 0 < options.objno <= len(objectives) else None
    return Answer(
        result, written.variables, written.constraints, objectives, objective, log.getvalue(), stub
    )


def _options(request: Request) -> Options:
    values = dict(request.options)
    if request.timelimit is not None:
        values["timelimit"] = request.timelimit
    options = Options.parse(values)
    if options.outlev is None:
        return replace(options, outlev=THINNED if request.streams else SUMMARY)
    return options


class _Tee(io.StringIO):
    """Keeps the log, and passes it on as it is written."""

    def __init__(self, streams: Sequence[TextIO]) -> None:
        super().__init__()
        self._streams = streams

    def write(self, text: str) -> int:
        for stream in self._streams:
            stream.write(text)
            stream.flush()
        return super().write(text)


@contextmanager
def _stub(request: Request) -> Iterator[str]:
    """An unused name for the files, in the folder that Pyomo would choose."""
    if request.folder is not None:
        os.makedirs(request.folder, exist_ok=True)
    with TempfileManager.new_context() as files:
        descriptor, path = files.mkstemp(".pyomo.nl", dir=request.folder, delete=False)
        os.close(descriptor)
    stub = path.removesuffix(".nl")
    try:
        yield stub
    finally:
        for suffix in () if request.keep_files else (".nl", ".row", ".col"):
            with suppress(FileNotFoundError):
                os.remove(stub + suffix)


def _write(model: Any, stub: str, writer_options: Mapping[str, object]) -> Any:
    """Write the .nl file, and the names if there are any. Returns Pyomo's NLWriterInfo."""
    texts = {suffix: io.StringIO() for suffix in (".nl", ".row", ".col")}
    written = NLWriter().write(model, *texts.values(), **{**writer_options, **_AS_MODELLED})
    if not written.variables:  # Pyomo then announces -1 column counts, which is no .nl file
        texts[".nl"] = io.StringIO(texts[".nl"].getvalue().partition("\nk-1")[0] + "\n")
    for suffix, text in texts.items():
        if content := text.getvalue():
            Path(stub + suffix).write_bytes(content.encode())
    return written


@contextmanager
def _imported_functions(libraries: Sequence[str]) -> Iterator[None]:
    """The ASL learns of ExternalFunction libraries only through the environment."""
    if not libraries:
        yield
        return
    before = os.environ.get("AMPLFUNC")
    os.environ["AMPLFUNC"] = amplfunc_merge(os.environ, *libraries)
    try:
        yield
    finally:
        if before is None:
            del os.environ["AMPLFUNC"]
        else:
            os.environ["AMPLFUNC"] = before

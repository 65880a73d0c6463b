"""What both interfaces share: write a Pyomo model as a .nl file and solve that in this process."""

from __future__ import annotations

import io
import logging
import math
import os
import tempfile
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple, TextIO

from pyomo.common.tempfiles import TempfileManager
from pyomo.repn.plugins.nl_writer import NLWriter
from pyomo.solvers.amplfunc_merge import amplfunc_merge

from sr1solver import __version__
from sr1solver.files import discard, find_model, sol_path
from sr1solver.nl import Names
from sr1solver.nl.sol.writing import variable_suffixes
from sr1solver.options import Options
from sr1solver.problem import Vector
from sr1solver.reporting.levels import SUMMARY, THINNED
from sr1solver.result import Result
from sr1solver.solving import Caller, Task, carry_out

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
    sol: str | None = None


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
    sol: str | None

    @property
    def message(self) -> str:
        return f"{self.result.status}: {self.result.message}"

    @property
    def objective_value(self) -> float | None:
        known = self.objective is not None and math.isfinite(self.result.fun)
        return self.result.fun if known else None

    @property
    def incumbent(self) -> float | None:
        """The objective as a bound on the optimum, which it is only at a feasible point."""
        return self.objective_value if self.result.feasible else None

    def values(self) -> list[tuple[Any, float]]:
        return _paired(self.variables, self.result.x)

    def reduced_costs(self) -> list[tuple[Any, float]]:
        return _paired(self.variables, self.result.bound_multipliers)

    def duals(self) -> list[tuple[Any, float]]:
        return _paired(self.constraints, self.result.duals)

    def suffixes(self, wanted: Callable[[str], object]) -> dict[str, list[tuple[int, float]]]:
        """By suffix, the entries that a .sol file would have: a variable's number and a value."""
        return {
            name: [pair for pair in enumerate(values.tolist()) if math.isfinite(pair[1])]
            for name, values in variable_suffixes(self.result).items()
            if wanted(name)
        }


def _paired(components: list[Any], values: Vector | None) -> list[tuple[Any, float]]:
    return [] if values is None else list(zip(components, values.tolist(), strict=True))


def solve_model(model: Any, request: Request) -> Answer:
    """Solve from the model's current values, and leave the model as it is."""
    written, texts = _translate(model, request.writer_options)
    with _on_disk(texts, request) as stub, _imported_functions(written.external_function_libraries):
        return _solve(f"{stub}.nl", request, written)


def solve_file(path: str, request: Request) -> Answer:
    """Solve a .nl file. Its variables and constraints have no components but their numbers."""
    return _solve(find_model(path), request, None)


def _solve(path: str, request: Request, written: Any) -> Answer:
    options, log, stub = _options(request), _Tee(request.streams), path.removesuffix(".nl")
    sol = sol_path(path, request.sol) if request.sol or request.keep_files else None
    # Pyomo takes long to spell names, so that waits until a message or the log needs one.
    names = written and Names(
        partial(_names, written.variables), partial(_names, written.constraints)
    )
    result, _, unwritten = carry_out(Task(path, sol, options), Caller(stream=log, names=names))
    if unwritten is not None:  # the model still gets its answer
        logging.getLogger("pyomo.solvers").warning("sr1: %s", unwritten)
    if written is None:
        rows = 0 if result.duals is None else result.duals.size
        numbers = [*range(result.x.size)], [*range(rows)]
        return Answer(result, *numbers, [], None, log.getvalue(), stub, sol)
    objectives = written.objectives
    objective = objectives[options.objno - 1] if 0 < options.objno <= len(objectives) else None
    parts = written.variables, written.constraints, objectives, objective
    return Answer(result, *parts, log.getvalue(), stub, sol)


def _names(components: Sequence[Any]) -> list[str]:
    return [component.name for component in components]


def _options(request: Request) -> Options:
    options = Options.parse(request.options)
    if request.timelimit is not None:
        limit = Options.parse({"timelimit": request.timelimit}).timelimit
        limits = [each for each in (limit, options.timelimit) if each is not None]
        options = replace(options, timelimit=min(limits))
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


def _translate(model: Any, writer_options: Mapping[str, object]) -> tuple[Any, dict[str, str]]:
    """Pyomo's NLWriterInfo, and by suffix the text of the .nl file and of any files of names."""
    streams = {suffix: io.StringIO() for suffix in (".nl", ".row", ".col")}
    written = NLWriter().write(model, *streams.values(), **{**writer_options, **_AS_MODELLED})
    texts = {suffix: stream.getvalue() for suffix, stream in streams.items() if stream.tell()}
    if not written.variables:  # Pyomo then announces -1 column counts, which is no .nl file
        texts[".nl"] = texts[".nl"].partition("\nk-1")[0] + "\n"
    return written, texts


@contextmanager
def _on_disk(texts: Mapping[str, str], request: Request) -> Iterator[str]:
    """Gives the files' stub: an unused name in the folder that Pyomo would choose."""
    folder = request.folder or TempfileManager.tempdir
    if folder is not None:
        os.makedirs(folder, exist_ok=True)
    descriptor, path = tempfile.mkstemp(".pyomo.nl", dir=folder)
    stub = path.removesuffix(".nl")
    try:
        for suffix, text in texts.items():
            # Not by name: ext4 flushes a file that was truncated, and that takes time.
            with open(descriptor if suffix == ".nl" else stub + suffix, "wb") as file:
                file.write(text.encode())
        yield stub
    finally:
        for suffix in () if request.keep_files else texts:
            discard(stub + suffix)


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

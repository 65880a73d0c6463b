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

import numpy as np
from pyomo.common.errors import ApplicationError
from pyomo.common.tempfiles import TempfileManager
from pyomo.solvers.amplfunc_merge import amplfunc_merge

from sr1solver import __version__
from sr1solver.api.solving import Caller, Task, carry_out
from sr1solver.errors import OptionError
from sr1solver.files import discard, find_model, sol_path
from sr1solver.methods import Callback
from sr1solver.nl.problem.conflict import Iis
from sr1solver.nl.problem.result import NlResult
from sr1solver.nl.sol.writing import variable_suffixes
from sr1solver.options import Options
from sr1solver.options.ipopt.stand_in import as_ipopt, ipopts_name
from sr1solver.options.keywords import Settings
from sr1solver.problem import Vector
from sr1solver.pyomo.bad_data import naming_bad_data
from sr1solver.pyomo.layout import Layout
from sr1solver.pyomo.writer import eliminated_values, translate
from sr1solver.reporting.levels import SUMMARY, THINNED
from sr1solver.result import Iteration, Result
from sr1solver.status import Status

VERSION = tuple(int(part) for part in __version__.split(".")[:3])


class SolveCall(NamedTuple):
    """The arguments of a `solve` call, under one set of names."""

    options: Mapping[str, object]
    timelimit: float | None
    streams: Sequence[TextIO]
    writer_options: Mapping[str, object]
    keep_files: bool
    folder: str | None = None
    sol: str | None = None
    as_ipopt: bool = False
    """Whether the caller asked for Ipopt, by its name."""
    callback: Callback | None = None
    """The user's, which sees the model's own components and units."""
    recorder: Callback | None = None
    """An interface's own, which sees the file's."""


class PyomoAnswer(NamedTuple):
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
    as_ipopt: bool
    eliminated: Sequence[tuple[Any, Any]] = ()
    """The variables that Pyomo's presolve took out, each with its expression."""
    objective_factor: float = 1.0
    """The writer's scaling of the objective, which a recorder sees and `result` does not."""

    @property
    def message(self) -> str:
        solver = f"sr1 {__version__}: " * self.as_ipopt
        return f"{solver}{self.result.status}: {self.result.message}"

    @property
    def ending(self) -> Status:
        """Programs written for Ipopt know one way to stop short, and raise on any other."""
        stalled = self.as_ipopt and self.result.status in (Status.LINE, Status.CONV)
        return Status.IL if stalled else self.result.status

    @property
    def objective_value(self) -> float | None:
        known = self.objective is not None and math.isfinite(self.result.fun)
        return self.result.fun if known else None

    @property
    def incumbent(self) -> float | None:
        """The objective as a bound on the optimum, which it is only at a feasible point."""
        return self.objective_value if self.result.feasible else None

    def values(self) -> list[tuple[Any, float]]:
        solved = _paired(self.variables, self.result.x)
        return solved + eliminated_values(self.eliminated, solved)

    def reduced_costs(self) -> list[tuple[Any, float]]:
        return _paired(self.variables, self.result.bound_multipliers)

    def duals(self) -> list[tuple[Any, float]]:
        return _paired(self.constraints, self.result.duals)

    def suffixes(self, wanted: Callable[[str], object]) -> dict[str, list[tuple[int, float]]]:
        """By suffix, the entries that a .sol file would have: a variable's number and a value."""
        suffixes = {
            name: [pair for pair in enumerate(values.tolist()) if math.isfinite(pair[1])]
            for name, values in variable_suffixes(self.result).items()
            if wanted(name)
        }
        return suffixes | ({"iis": [*self.iis.variables.items()]} if wanted("iis") else {})

    @property
    def iis(self) -> Iis:
        return (self.result.iis if isinstance(self.result, NlResult) else None) or Iis({}, {})


def _paired(components: list[Any], values: Vector | None) -> list[tuple[Any, float]]:
    return [] if values is None else list(zip(components, values.tolist(), strict=True))


def solve_model(model: Any, request: SolveCall) -> PyomoAnswer:
    """Solve from the model's current values, and leave the model as it is."""
    return Run(request).solve_model(model)


def solve_file(path: str, request: SolveCall) -> PyomoAnswer:
    """Solve a .nl file. Its variables and constraints have no components but their numbers."""
    return Run(request).solve_file(find_model(path), None)


class Run:
    """One call of `solve`, with its checked options and its log."""

    def __init__(self, request: SolveCall) -> None:
        self.request, self.options, self.log = request, _options(request), _Tee(request.streams)
        self.writer_options, self._stopped = request.writer_options, False
        if request.callback is not None:
            if not callable(request.callback):
                raise TypeError(f"callback must be a function, not {request.callback!r}")
            # It would miss the variables and the rows that the presolve takes out.
            self.writer_options = {**self.writer_options, "linear_presolve": False}

    def solve_model(self, model: Any) -> PyomoAnswer:
        written, texts = translate(model, self.writer_options, self.options)
        with naming_bad_data(model, written), on_disk(texts, self.request) as stub:
            return self.solve_file(f"{stub}.nl", Layout(written))

    def solve_file(self, path: str, layout: Layout | None) -> PyomoAnswer:
        request = self.request
        sol = sol_path(path, request.sol) if request.sol or request.keep_files else None
        caller = Caller(self.callback(layout), self.log, names=layout.names if layout else None)
        with imported_functions(layout.libraries if layout else ()):
            result, _, unwritten = carry_out(Task(path, sol, self.options), caller)
        if unwritten is not None:  # the model still gets its answer
            _warn(unwritten)
        return self.answer(result, layout, path.removesuffix(".nl"), sol)

    def callback(self, layout: Layout | None) -> Callback | None:
        if self.request.callback is None:
            return self.request.recorder
        return partial(self._observe, self.request.callback, layout, np.geterr())

    def _observe(
        self, callback: Callback, layout: Layout | None, errors: Any, iteration: Iteration
    ) -> None:
        if self.request.recorder is not None:
            self.request.recorder(iteration)
        shown = layout.iteration(iteration, self.options.objno) if layout else iteration
        try:
            with np.errstate(**errors):
                callback(shown)
        except StopIteration:
            self._stopped = True
            raise

    def answer(
        self, result: Result, layout: Layout | None, stub: str, sol: str | None = None
    ) -> PyomoAnswer:
        if self.request.as_ipopt and result.status is Status.INTERRUPTED and not self._stopped:
            raise KeyboardInterrupt  # or else an initializer would go on to its next solve
        run = self.log.getvalue(), stub, sol, self.request.as_ipopt
        if layout is None:
            rows = 0 if result.duals is None else result.duals.size
            return PyomoAnswer(result, [*range(result.x.size)], [*range(rows)], [], None, *run)
        objectives, objno = layout.objectives, self.options.objno
        objective = objectives[objno - 1] if 0 < objno <= len(objectives) else None
        parts = layout.variables, layout.constraints, objectives, objective
        result, factor = layout.result(result, objno), layout.objective_scale(objno)
        return PyomoAnswer(result, *parts, *run, layout.eliminated, factor)


def _warn(message: object) -> None:
    logging.getLogger("pyomo.solvers").warning("sr1: %s", message)


def _options(request: SolveCall) -> Options:
    options = _as_ipopt(request.options) if request.as_ipopt else Options.parse(request.options)
    if request.timelimit is not None:
        limit = Options.parse({"timelimit": request.timelimit}).timelimit
        limits = [each for each in (limit, options.timelimit) if each is not None]
        options = replace(options, timelimit=min(limits))
    if options.outlev is None:
        return replace(options, outlev=THINNED if request.streams else SUMMARY)
    return options


class _IpoptOptionError(OptionError, ApplicationError):  # type: ignore[misc]
    """Also what a script catches when Ipopt refuses an option."""


def _as_ipopt(given: Mapping[str, object]) -> Options:
    """With those that Ipopt itself would find, in the environment and the working folder."""
    environment = Settings()
    try:
        environment.read_variable("ipopt_options", rename=ipopts_name)
        return Options.parse(as_ipopt({**environment.values, **given}, _warn))
    except OptionError as error:
        raise _IpoptOptionError(*error.args) from None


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
def on_disk(texts: Mapping[str, str], request: SolveCall) -> Iterator[str]:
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
def imported_functions(libraries: Sequence[str]) -> Iterator[None]:
    """The evaluators learn of ExternalFunction libraries only through the environment."""
    libraries = [each for each in libraries if each]  # IDAES gives None for one that it lacks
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

"""Solving a .nl file from start to end: read it, run a method, write the .sol, report."""

from __future__ import annotations

import math
import os
import time
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from copy import copy
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, NamedTuple, TextIO

import numpy as np

from sr1solver.derivatives import check_derivatives
from sr1solver.errors import OptionError, UnsupportedError
from sr1solver.files import check_writable, discard_answer, find_model, sol_path, writing
from sr1solver.methods import Callback
from sr1solver.nl import Names, NlModel, NlProblem, open_problem, read_model, write_sol
from sr1solver.options import Options
from sr1solver.reporting.levels import (
    NO_SUMMARY,
    PRINT_DUALS,
    PRINT_VARIABLES,
    SUMMARY,
    THINNED,
    WRITE_SOL,
)
from sr1solver.reporting.log import Log, sol_message
from sr1solver.reporting.output_file import open_log
from sr1solver.reporting.summary import numbered, sensitivities
from sr1solver.result import Result
from sr1solver.solver.driver import drive
from sr1solver.status import Status

if TYPE_CHECKING:
    from sr1solver.processes.interrupts import Interrupts

_ELSEWHERE = "put it elsewhere with -o PATH (in Python, sol=PATH)"
_SMALL_MODEL = 20  # variables; up to here the log shows the solution unasked


class Task(NamedTuple):
    """A .nl file to solve, and the .sol file to write, if any."""

    model: str
    sol: str | None
    options: Options

    def discard_old_answer(self) -> None:
        discard_answer(self.sol, self.options.start)


class Caller(NamedTuple):
    """How a front end takes part in a solve."""

    callback: Callback | None = None
    stream: TextIO | None = None
    interrupts: Interrupts | None = None
    start: Result | None = None
    names: Names | None = None
    """In place of those in the .col and .row files."""
    keeps_result: bool = True
    """If not, a result that cannot be written is printed whole, whatever `outlev` is."""


class Ending(NamedTuple):
    result: Result
    names: Names
    unwritten: OSError | None
    """Why the .sol file could not be written after the solve."""


def solve(
    path: str | os.PathLike[str],
    *,
    callback: Callback | None = None,
    sol: str | os.PathLike[str] | None = None,
    start: str | os.PathLike[str] | Result | None = None,
    **options: object,
) -> Result:
    """Solve a .nl file, given by its path or its stub.

    Prints nothing unless `outlev` asks. Writes nothing unless `wantsol=1` asks for a .sol file
    beside the model, or `sol` names a file or folder for it. `start` is an earlier answer, as a
    .sol file or a Result. `callback` gets each Iteration and may raise StopIteration.

    A model that cannot be honoured gives the status UNSUPPORTED; a damaged file raises NlError,
    a bad option OptionError, and an unwritable .sol file OSError. If that shows only after the
    solve, the error has the attribute `result`.
    """
    earlier = None
    if isinstance(start, Result):
        earlier, start = start, None
    destination = None if sol is None else os.fspath(sol)
    task = plan(os.fspath(path), Options.parse({"start": start, **options}), destination)
    result, _, unwritten = carry_out(task, Caller(callback, start=earlier))
    if unwritten is not None:
        vars(unwritten)["result"] = result
        raise unwritten
    return result


def plan(name: str, options: Options, destination: str | None) -> Task:
    """Settle which file is read and which is written, touching neither."""
    model = find_model(name)
    wanted = destination is not None or (options.wantsol or 0) & WRITE_SOL
    return Task(model, sol_path(model, destination) if wanted else None, options)


def carry_out(task: Task, caller: Caller) -> Ending:
    """Solve, write, and only then print the result, so that no trouble in printing can lose it."""
    with open_log(task.options, caller.stream, task.model, task.sol) as log:
        return _carry_out(task, caller, log)


def _carry_out(task: Task, caller: Caller, log: Log) -> Ending:
    options = task.options
    with _no_stale_answer(task):
        started = time.perf_counter()
        model = read_model(task.model)
        names = caller.names or Names.beside(model)
        if options.ipopt.objective_factor < 0:
            model.maximize = ~model.maximize
        model.drop_huge_limits(*options.ipopt.infinities)
        if not options.ipopt.warm_start:
            model.duals0 = model.bound_multipliers0 = None
        if (start := caller.start or options.start) is not None:
            from sr1solver.nl.sol.answers import start_from

            start_from(start, model)
        if task.sol is not None:
            check_writable(task.sol, _ELSEWHERE)
        result = _solve_model(model, names, task, caller, log, started)
        with caller.interrupts.shield() if caller.interrupts else nullcontext():
            unwritten = _write_answer(task, model, result)
    if unwritten is not None and not caller.keeps_result:
        log.outlev = max(log.outlev, SUMMARY)
        options = replace(options, wantsol=PRINT_VARIABLES | PRINT_DUALS)
    _report(result, names, options, log)
    return Ending(result, names, unwritten)


@contextmanager
def _no_stale_answer(task: Task) -> Iterator[None]:
    """After a failure an older .sol file could pass for the answer. A mere typo spares it."""
    try:
        yield
    except BaseException as error:
        if not isinstance(error, OptionError) and os.path.isfile(task.model):
            task.discard_old_answer()
        raise


def _solve_model(
    model: NlModel, names: Names, task: Task, caller: Caller, log: Log, started: float
) -> Result:
    under_way = False

    def watch() -> None:
        nonlocal under_way
        if not under_way:  # every option has been accepted; from here on we may be killed
            under_way = True
            task.discard_old_answer()
        if caller.interrupts is not None:
            caller.interrupts.check()

    options = task.options
    if options.jobs > 1 and options.starts > 1:  # these must pickle, to reach the workers
        names = Names(partial(copy, names.variables), partial(copy, names.constraints))
    opener = partial(_open, model, options, names)
    try:
        problem = opener()
    except UnsupportedError as reason:
        return _unsupported(model, options, str(reason))
    with problem:
        request = None
        if options.sensitivity is not None:
            from sr1solver.analysis.sensitivity import Request

            request = Request(model, names, options)
        if options.scaling != "none":
            problem.check_scaling_factors()
        log.start(problem, options, task.model, reading=time.perf_counter() - started)
        finding = check_derivatives(problem, options, log)
        needed = caller.interrupts or (task.sol and os.path.lexists(task.sol))
        result = drive(
            problem,
            options,
            log,
            caller.callback,
            watch=watch if needed else None,
            opener=opener,
            relaxed=_is_relaxed(model, options),
        )
        result = problem.with_duals(result)
    result = replace(result, message="; ".join([result.message, *finding]))
    if request is not None:
        table, remark = request.answer(result, watch)
        result = replace(result, sensitivity=table)
        if remark:
            log.remark("caution", remark)
            result = replace(result, message=f"{result.message}; {remark}")
    # It holds the method's whole memory, and does not pickle.
    return replace(result, hess_inv=None)


def _open(model: NlModel, options: Options, names: Names) -> NlProblem:
    problem = open_problem(
        model, options.evaluator, options.objno, names=names, feastol=options.feastol
    )
    problem.scale_objective(abs(options.ipopt.objective_factor))
    return problem


def _is_relaxed(model: NlModel, options: Options) -> bool:
    """Wider limits only move an optimum, and our own analyses are of the model as it is."""
    optimizes = model.header.objectives > 0 and options.objno > 0
    analyses = options.starts > 1 or options.analyses_solution
    return options.ipopt.relax_factor > 0 and optimizes and not analyses


def _unsupported(model: NlModel, options: Options, reason: str) -> Result:
    return Result(
        status=Status.UNSUPPORTED,
        message=reason,
        x=model.x0,
        fun=math.nan,
        jac=np.full_like(model.x0, math.nan),
        gradient_norm=math.nan,
        violation=math.nan,
        method="sr1" if options.method == "auto" else options.method,
        evaluator=options.evaluator,
    )


def _write_answer(task: Task, model: NlModel, result: Result) -> OSError | None:
    if task.sol is None:
        return None
    try:
        with writing(task.sol, _ELSEWHERE):
            write_sol(task.sol, model.header, sol_message(result), result)
    except OSError as error:
        task.discard_old_answer()
        return error
    return None


def _report(result: Result, names: Names, options: Options, log: Log) -> None:
    wantsol, count = options.wantsol or 0, result.x.size
    estimated = result.standard_errors is not None  # then the summary has the values
    small = 0 < count <= _SMALL_MODEL and math.isfinite(result.fun) and not estimated
    show_values = wantsol & PRINT_VARIABLES or (log.outlev >= THINNED and small)
    variables = (names.variables or numbered("_svar", count)) if show_values or estimated else []
    log.finish(result, with_summary=not wantsol & NO_SUMMARY, names=variables)
    if show_values:
        log.values("variable", variables, result.x)
    if result.sensitivity and log.outlev >= SUMMARY and not wantsol & NO_SUMMARY:
        log.note(*sensitivities(result.sensitivity, every=bool(wantsol & PRINT_VARIABLES)))
    if wantsol & PRINT_DUALS and (duals := result.duals) is not None and duals.size:
        log.values("dual of", names.constraints or numbered("_scon", duals.size), duals)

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

from sr1solver.errors import OptionError, UnsupportedError
from sr1solver.files import check_writable, discard_answer, find_model, sol_path, writing
from sr1solver.methods import Callback
from sr1solver.model.budget import Budget
from sr1solver.nl import Names, NlModel, open_problem, read_model, write_sol
from sr1solver.options import Options
from sr1solver.problem import Start, Vector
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
from sr1solver.solver import Call, Solver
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
    sol_ends_with_x: bool = False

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
    """Solve a .nl file.

    Nothing is printed unless `outlev` asks. Nothing is written unless `sol` is given, or
    `wantsol=1` asks for a .sol file beside the model.

    Args:
        path: The .nl file, with or without its suffix.
        callback: A function that gets each Iteration, and may raise StopIteration.
        sol: A file or folder for the .sol file.
        start: An earlier answer to start from, as a .sol file or a Result.
        **options: Our options or Ipopt's, such as `maxit=500`.

    Returns:
        The result. A model that the solver cannot honour gives the status UNSUPPORTED.

    Raises:
        NlError: The file is damaged.
        OptionError: An option is unknown or has a bad value.
        OSError: The .sol file cannot be written. If that shows only after the solve, the error
            has the attribute `result`.

    Examples:
        >>> import sr1solver
        >>> result = sr1solver.solve("ampl_models/rosenbrock.nl", maxit=500)
        >>> print(result.status, result.x.round(4))
        solved [1. 1.]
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
        model = read_model(task.model).as_asked(options)
        names = caller.names or Names.beside(model)
        start = None
        if (earlier := caller.start or options.start) is not None:
            from sr1solver.nl.sol.answers import start_from

            start = start_from(earlier, model)
        if task.sol is not None:
            check_writable(task.sol, _ELSEWHERE)
        result = _solve_model(model, start, task, caller._replace(names=names), log, started)
        with caller.interrupts.shield() if caller.interrupts else nullcontext():
            unwritten = _write_answer(task, model, result)
    if unwritten is not None and not caller.keeps_result:
        log.outlev = max(log.outlev, SUMMARY)
        options = replace(options, wantsol=PRINT_VARIABLES | PRINT_DUALS)
    report(result, names, options, log)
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
    model: NlModel, start: Start | None, task: Task, caller: Caller, log: Log, started: float
) -> Result:
    under_way = False

    def watch() -> None:
        nonlocal under_way
        if not under_way:  # every option has been accepted; from here on we may be killed
            under_way = True
            task.discard_old_answer()
        if caller.interrupts is not None:
            caller.interrupts.check()

    options, names = task.options, caller.names
    if names and options.jobs > 1 and options.starts > 1:  # these must pickle, to reach the workers
        names = Names(partial(copy, names.variables), partial(copy, names.constraints))
    opener = partial(
        open_problem, model, options.evaluator, options.objno, names=names, feastol=options.feastol
    )
    try:
        problem = opener()
    except UnsupportedError as reason:
        return _unsupported(start.x if start else model.x0, options, str(reason))
    with problem:
        if options.scaling != "none":
            problem.check_scaling_factors()
        needed = caller.interrupts or (task.sol and os.path.lexists(task.sol))
        budget, reading = Budget(options, watch if needed else None), time.perf_counter() - started
        instance = problem.instance._replace(start=start) if start else problem.instance
        call = Call(budget, log, caller.callback, task.model, reading, opener)
        result = Solver(problem).run(instance, call)
    # It holds the method's whole memory, and does not pickle.
    return replace(result, hess_inv=None)


def _unsupported(x: Vector, options: Options, reason: str) -> Result:
    return Result(
        status=Status.UNSUPPORTED,
        message=reason,
        x=x,
        fun=math.nan,
        jac=np.full_like(x, math.nan),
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
            write_sol(task.sol, model.header, sol_message(result), result, task.sol_ends_with_x)
    except OSError as error:
        task.discard_old_answer()
        return error
    return None


def report(result: Result, names: Names, options: Options, log: Log) -> None:
    """Finish the log, with as much of the answer as the options ask for."""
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

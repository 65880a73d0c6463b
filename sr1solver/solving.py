"""Solving a .nl file from start to end: read it, run a method, write the .sol, report."""

from __future__ import annotations

import math
import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager, nullcontext
from dataclasses import replace
from typing import NamedTuple, TextIO

import numpy as np

from sr1solver.errors import OptionError, UnsupportedError
from sr1solver.files import check_writable, discard, find_model, sol_path, writing
from sr1solver.methods import Callback, run
from sr1solver.nl import NlModel, open_problem, read_model, read_names, write_sol
from sr1solver.options import Options
from sr1solver.reporting.levels import NO_SUMMARY, PRINT_DUALS, PRINT_VARIABLES, THINNED, WRITE_SOL
from sr1solver.reporting.log import Log, sol_message
from sr1solver.result import Iteration, Result
from sr1solver.status import Status

_ELSEWHERE = "put it elsewhere with -o PATH (in Python, sol=PATH)"
_SMALL_MODEL = 20  # variables; up to here the log shows the solution unasked


class Task(NamedTuple):
    """A .nl file to solve, and the .sol file to write, if any."""

    model: str
    sol: str | None
    options: Options


def solve(
    path: str | os.PathLike[str],
    *,
    callback: Callback | None = None,
    sol: str | os.PathLike[str] | None = None,
    **options: object,
) -> Result:
    """Solve a .nl file, given by its path or its stub.

    Prints nothing unless `outlev` asks. Writes nothing unless `wantsol=1` asks for a .sol file
    beside the model, or `sol` names a file or folder for it. `callback` gets each Iteration and
    may raise StopIteration. A model that cannot be honoured gives the status UNSUPPORTED; a
    damaged file raises NlError, a bad option OptionError, and an unwritable .sol file OSError.
    """
    destination = None if sol is None else os.fspath(sol)
    task = plan(os.fspath(path), Options.parse(options), destination)
    return carry_out(task, [] if callback is None else [callback])[1]


def plan(name: str, options: Options, destination: str | None) -> Task:
    """Settle which file is read and which is written, touching neither."""
    model = find_model(name)
    wanted = destination is not None or (options.wantsol or 0) & WRITE_SOL
    return Task(model, sol_path(model, destination) if wanted else None, options)


def carry_out(
    task: Task,
    callbacks: Iterable[Callback],
    stream: TextIO | None = None,
    shield: Callable[[], AbstractContextManager[object]] = nullcontext,
) -> tuple[NlModel, Result]:
    """Solve, write, and only then print the result, so that no trouble in printing can lose it.

    `shield` is entered around the writing, for a caller that holds signals back.
    """
    log = Log(task.options.outlev or 0, stream)
    with _no_stale_answer(task):
        model = read_model(task.model)
        if task.sol is not None:
            check_writable(task.sol, _ELSEWHERE)
        result = _solve_model(model, task, log, [log, *callbacks])
        with shield():
            _write_answer(task.sol, model, result)
    _report(model, result, task.options, log)
    return model, result


@contextmanager
def _no_stale_answer(task: Task) -> Iterator[None]:
    """After a failure an older .sol file could pass for the answer. A mere typo spares it."""
    try:
        yield
    except BaseException as error:
        if not isinstance(error, OptionError) and os.path.isfile(task.model):
            discard(task.sol)
        raise


def _solve_model(model: NlModel, task: Task, log: Log, callbacks: Sequence[Callback]) -> Result:
    def observe(iteration: Iteration) -> None:
        if iteration.nit == 0:
            discard(task.sol)  # every option has been accepted; from here on we may be killed
        for callback in callbacks:
            callback(iteration)

    options = task.options
    try:
        problem = open_problem(model, options.evaluator, options.objno)
    except UnsupportedError as reason:
        return _unsupported(model, options, str(reason))
    with problem:
        log.start(problem, options, task.model)
        result = problem.with_duals(run(problem, options, observe))
    # It holds the method's whole memory, and does not pickle.
    return replace(result, hess_inv=None)


def _unsupported(model: NlModel, options: Options, reason: str) -> Result:
    return Result(
        status=Status.UNSUPPORTED,
        message=reason,
        x=model.x0,
        fun=math.nan,
        jac=np.full_like(model.x0, math.nan),
        gradient_norm=math.nan,
        method="sr1" if options.method == "auto" else options.method,
        evaluator=options.evaluator,
    )


def _write_answer(sol: str | None, model: NlModel, result: Result) -> None:
    if sol is not None:
        with writing(sol, _ELSEWHERE):
            write_sol(sol, model.header, sol_message(result), result)


def _report(model: NlModel, result: Result, options: Options, log: Log) -> None:
    wantsol = options.wantsol or 0
    log.finish(result, summary=not wantsol & NO_SUMMARY)
    worth_showing = 0 < result.x.size <= _SMALL_MODEL and math.isfinite(result.fun)
    if wantsol & PRINT_VARIABLES or ((options.outlev or 0) >= THINNED and worth_showing):
        log.values("variable", read_names(model) or _numbered("_svar", result.x.size), result.x)
    if wantsol & PRINT_DUALS and result.duals is not None and result.duals.size:
        log.values("dual of", _numbered("_scon", result.duals.size), result.duals)


def _numbered(name: str, count: int) -> list[str]:
    """AMPL's own names for the variables or constraints of a .nl file."""
    return [f"{name}[{number}]" for number in range(1, count + 1)]

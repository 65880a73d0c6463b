"""What a Solver is made from, as a Problem."""

from __future__ import annotations

import os
from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple

from sr1solver.errors import OptionError
from sr1solver.options import Options
from sr1solver.problem import Problem

FILE_OPTIONS = ("evaluator", "objno", "wantsol", "jobs", "relax_integrality")


class Functions(NamedTuple):
    """What comes with an objective function, in the order in which FunctionProblem takes it."""

    x0: Any
    jac: Any
    bounds: Any
    hess: Any
    hessp: Any
    constraints: Any
    first_steps: Any
    args: Any


class Opened(NamedTuple):
    problem: Problem
    name: str
    opener: Callable[[], Problem] | None = None


def opened(model: Any, parts: Functions, options: Options) -> Opened:
    if callable(model):
        return _from_functions(model, parts, options)
    if not isinstance(model, str | os.PathLike | Problem):
        raise TypeError(
            "a Solver takes a .nl file, what read_nl gives, or a function, not"
            f" {type(model).__name__}; for a Pyomo model, use one SolverFactory object again"
        )
    for name, value in zip(parts._fields, parts, strict=True):
        if not (value is None or (isinstance(value, tuple) and not value)):
            raise TypeError(f"{name} is for a function; give a file's changes to `solve`")
    if isinstance(model, Problem):
        refuse_changes(Options(), options, "when the file is read")
        return Opened(model, "model")
    from sr1solver.files import find_model
    from sr1solver.nl import open_problem, read_model

    content = read_model(path := find_model(os.fspath(model))).as_asked(options)
    opener = partial(
        open_problem, content, options.evaluator, options.objno, feastol=options.feastol
    )
    problem = opener()
    if options.scaling != "none":
        problem.check_scaling_factors()
    problem.labels()  # the files of names may be gone by the time that one is needed
    return Opened(problem, path, opener)


def _from_functions(fun: Callable[..., Any], parts: Functions, options: Options) -> Opened:
    from sr1solver.functions import FunctionProblem
    from sr1solver.functions.user_code import as_args

    if parts.x0 is None:
        raise TypeError("a Solver of a function needs x0")
    refuse_file_options(options, "a function")
    problem = FunctionProblem(fun, *parts._replace(args=as_args(parts.args)))
    problem = problem.maximized() if options.ipopt.objective_factor < 0 else problem
    return Opened(problem, getattr(fun, "__name__", "function"))


def refuse_file_options(options: Options, caller: str) -> None:
    for option in FILE_OPTIONS:
        if getattr(options, option) != getattr(Options, option):
            raise OptionError(f"{option} applies to .nl files, not to {caller}")


def checked(options: Options) -> Options:
    if options.start is not None:
        raise OptionError("give start to `solve`, and not to the Solver")
    if options.wantsol:
        raise OptionError("a Solver writes no .sol file; for wantsol, use sr1solver.solve")
    return options


def refuse_changes(first: Options, later: Options, when: str = "when the Solver is made") -> None:
    """These options choose the problem itself."""
    before, after = (
        {
            "evaluator": each.evaluator,
            "objno": each.objno,
            "relax_integrality": each.relax_integrality,
            "a negative obj_scaling_factor": each.ipopt.objective_factor < 0,
        }
        for each in (first, later)
    )
    for name in before:
        if before[name] != after[name]:
            raise OptionError(f"{name} can only be given {when}")

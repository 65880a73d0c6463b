"""The timed process of one run of ours or SciPy's. It does what `sr1 stub -AMPL` does, no more."""

from __future__ import annotations

import builtins
import sys
from collections.abc import Callable
from time import perf_counter
from typing import Any

from sr1solver.model.budget import Budget
from sr1solver.nl import open_problem, read_model, write_sol
from sr1solver.options import Options
from sr1solver.problem import Problem
from sr1solver.reporting.levels import QUIET
from sr1solver.reporting.log import Log, sol_message
from sr1solver.result import Result
from sr1solver.solver import Call, Solver

FIGURE = "figure:"  # starts a line of output that is meant for the study


class Clock:
    """Stands still during imports.

    Evaluators and methods load their modules on first use. Loading them all beforehand would
    charge the process for modules that the run does not need.
    """

    def __init__(self) -> None:
        self._importing = 0.0
        self._import = builtins.__import__
        builtins.__import__ = self._timed_import

    def __call__(self) -> float:
        return perf_counter() - self._importing

    def _timed_import(self, *arguments: Any, **keywords: Any) -> Any:
        builtins.__import__ = self._import  # the imports inside this one are part of it
        started = perf_counter()
        try:
            return self._import(*arguments, **keywords)
        finally:
            self._importing += perf_counter() - started
            builtins.__import__ = self._timed_import


def main() -> None:
    """The arguments are the .nl file, the .sol file, and `keyword=value` pairs."""
    options = Options.parse(keywords())

    def solve(problem: Problem) -> Result:
        return Solver(problem).run(problem.instance, Call(Budget(options), Log(QUIET)))

    result = measure(options.evaluator, solve)
    for name in ("skipped", "indefinite", "repairs", "fallbacks", "restarts"):
        print(FIGURE, name, getattr(result, name))


def keywords() -> dict[str, str]:
    return dict(argument.split("=", 1) for argument in sys.argv[3:])


def measure(evaluator: str, solve: Callable[[Problem], Result]) -> Result:
    """Read, solve, write the .sol file, and print the counts and times."""
    clock = Clock()
    started = clock()
    model = read_model(sys.argv[1])
    with open_problem(model, evaluator) as problem:
        ready = clock()
        result = solve(problem)
        solved = clock()
    finished = clock()
    write_sol(sys.argv[2], model.header, sol_message(result), result)
    print(FIGURE, "status", result.status)
    print(FIGURE, "message", result.message)
    print(FIGURE, "finished_by", result.method)
    print(FIGURE, "evaluator", result.evaluator)
    print(FIGURE, "iterations", result.nit)
    print(FIGURE, "evaluations", result.nfev)
    print(FIGURE, "solve_seconds", solved - ready)
    print(FIGURE, "read_solve_seconds", finished - started)
    return result

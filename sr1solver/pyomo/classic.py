"""The solver behind `pyomo.environ.SolverFactory("sr1")`."""

from __future__ import annotations

import sys
import time
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from pyomo.common.collections import Bunch
from pyomo.core import SymbolMap
from pyomo.core.base.PyomoModel import ModelSolutions
from pyomo.core.base.suffix import active_import_suffix_generator
from pyomo.core.kernel.block import IBlock
from pyomo.core.kernel.suffix import import_suffix_generator
from pyomo.opt import OptSolver, SolutionStatus, SolverFactory, SolverResults, SolverStatus
from pyomo.opt import TerminationCondition as Condition

from sr1solver.pyomo.answer import VERSION, Answer, Request, solve_model
from sr1solver.status import Status

# Pyomo loads a point only under "ok" and "warning", and only "warning" prints our message.
# An ending without a solution status has no point to load.
_OK, _WARNING, _ERROR = SolverStatus.ok, SolverStatus.warning, SolverStatus.error
_ENDINGS = {
    Status.SOLVED: (_OK, Condition.optimal, SolutionStatus.optimal),
    Status.SOLVED_TO_ROUNDING: (_OK, Condition.optimal, SolutionStatus.optimal),
    Status.INFEASIBLE: (_WARNING, Condition.infeasible, None),
    Status.LOCALLY_INFEASIBLE: (_WARNING, Condition.infeasible, SolutionStatus.infeasible),
    Status.UNBOUNDED: (_WARNING, Condition.unbounded, None),
    Status.IL: (_WARNING, Condition.maxIterations, SolutionStatus.stoppedByLimit),
    Status.INTERRUPTED: (_WARNING, Condition.userInterrupt, SolutionStatus.bestSoFar),
    Status.TIME: (_WARNING, Condition.maxTimeLimit, SolutionStatus.stoppedByLimit),
    Status.LINE: (_WARNING, Condition.minStepLength, SolutionStatus.bestSoFar),
    Status.CONV: (_WARNING, Condition.minStepLength, SolutionStatus.bestSoFar),
    Status.EVAL: (_ERROR, Condition.error, None),
    Status.UNSUPPORTED: (_ERROR, Condition.invalidProblem, None),
}


class ClassicSolver(OptSolver):  # type: ignore[misc]
    """Pyomo's classic interface. Its wrapper of the new one would lose options and messages."""

    def __new__(cls, **settings: Any) -> Any:
        if settings.get("executable") is not None:  # whoever names a program means to run it
            return SolverFactory("asl:sr1", **settings)
        return super().__new__(cls)

    def __init__(self, **settings: Any) -> None:
        super().__init__(**{"type": "sr1", **settings})
        self._capabilities = Bunch(linear=True, quadratic_objective=True)

    def _get_version(self) -> tuple[int, ...]:
        return (*VERSION, 0)

    def warm_start_capable(self) -> bool:
        return True

    def solve(
        self,
        model: Any,
        *,
        options: Mapping[str, object] | None = None,
        options_string: str = "",
        timelimit: float | None = None,
        tee: bool = False,
        load_solutions: bool = True,
        keepfiles: bool = False,
        logfile: str | None = None,
        suffixes: Iterable[str] | None = None,
        report_timing: bool = False,
        warmstart: bool = True,
        **writer_options: object,
    ) -> Any:
        """Solve, always from the model's current values. Other keywords go to the .nl writer."""
        started = time.perf_counter()
        _check(model)
        given = {**self.options, **(options or {}), **self._options_string_to_dict(options_string)}
        streams = [sys.stdout] if tee else []
        answer = solve_model(model, Request(given, timelimit, streams, writer_options, keepfiles))
        _save_log(answer, logfile, keepfiles)
        results = _results(answer, {*_import_suffixes(model), *(suffixes or ())})
        if load_solutions:
            _load(model, results)
        if report_timing:
            print(f"      {time.perf_counter() - started:6.2f} seconds required for solver")
        return results


def _check(model: Any) -> None:
    if isinstance(model, IBlock):
        return
    if not hasattr(model, "block_data_objects"):
        raise TypeError(
            f"solve takes a Pyomo model, not {type(model).__name__}; sr1solver.solve takes a file"
        )
    if not model.is_constructed():
        raise RuntimeError(f"model {model.name} is not constructed; call create_instance first")


def _save_log(answer: Answer, logfile: str | None, keepfiles: bool) -> None:
    path = logfile or f"{answer.stub}.log"
    if logfile or keepfiles:
        Path(path).write_text(answer.log, encoding="utf-8")
    if keepfiles:
        print(f"Solver log file: '{path}'")
        print(f"Solver solution file: '{answer.stub}.sol'")
        print(f"Solver problem files: ('{answer.stub}.nl',)")


def _import_suffixes(model: Any) -> list[str]:
    if isinstance(model, IBlock):
        return [suffix.storage_key for suffix in import_suffix_generator(model, descend_into=False)]
    return [name for name, _ in active_import_suffix_generator(model)]


def _results(answer: Answer, suffixes: set[str]) -> Any:
    results = SolverResults()
    solution_status = _describe_run(results.solver.add(), answer)
    _describe_problem(results.problem.add(), answer)
    # Where `load_from` looks for the symbols. On the model they would pile up, solve after solve.
    results._smap_id, results._smap = None, SymbolMap()
    if solution_status is not None:
        solution = results.solution.add()
        solution.status, solution.message = solution_status, answer.message
        _fill(solution, results._smap, answer, suffixes)
    return results


def _describe_run(solver: Any, answer: Answer) -> Any:
    """Returns the solution's status."""
    result = answer.result
    solver.status, solver.termination_condition, solution_status = _ENDINGS[result.status]
    solver.name = "sr1"
    solver.id = int(result.status)
    solver.message = solver.termination_message = answer.message
    solver.iterations = result.nit
    solver.evaluations = result.nfev
    solver.time = result.seconds
    return solution_status


def _describe_problem(problem: Any, answer: Answer) -> None:
    problem.number_of_variables = len(answer.variables)
    problem.number_of_constraints = len(answer.constraints)
    problem.number_of_objectives = len(answer.objectives)
    if answer.objective_value is not None:
        problem.sense = answer.objective.sense
        side = "upper_bound" if answer.objective.is_minimizing() else "lower_bound"
        setattr(problem, side, answer.objective_value)


def _fill(solution: Any, symbols: Any, answer: Answer, suffixes: set[str]) -> None:
    def enter(entries: Any, prefix: str, key: str, pairs: list[tuple[Any, float]]) -> None:
        for index, (component, value) in enumerate(pairs):
            symbol = f"{prefix}{index}"
            if symbol not in entries:
                symbols.addSymbol(component, symbol)
                entries[symbol] = {}
            entries[symbol][key] = value

    enter(solution.variable, "v", "Value", answer.values())
    if "rc" in suffixes:
        enter(solution.variable, "v", "Rc", answer.reduced_costs())
    if "dual" in suffixes:
        enter(solution.constraint, "c", "Dual", answer.duals())
    if answer.objective_value is not None:
        enter(solution.objective, "o", "Value", [(answer.objective, answer.objective_value)])
    solution.symbol_map = symbols  # where a kernel model looks


def _load(model: Any, results: Any) -> None:
    if results.solver.status == _ERROR:
        # Pyomo raises ValueError here too, but without the reason.
        raise ValueError(f"sr1 has no solution to load: {results.solver.message}")
    if isinstance(model, IBlock):
        if len(results.solution):
            model.load_solution(results.solution(0))
        return
    if not hasattr(model, "solutions"):  # a Block that is solved on its own
        model.solutions = ModelSolutions(model)
    model.solutions.load_from(results)
    results._smap = None
    results.solution.clear()

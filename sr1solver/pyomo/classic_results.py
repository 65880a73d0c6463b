"""An answer as the SolverResults of Pyomo's classic interface, and loading that into a model."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import cached_property
from typing import Any

from pyomo.core import SymbolMap, Var, maximize, minimize
from pyomo.core.base.PyomoModel import ModelSolution, ModelSolutions
from pyomo.core.kernel.block import IBlock
from pyomo.opt import Solution, SolutionStatus, SolverResults, SolverStatus
from pyomo.opt import TerminationCondition as Condition

from sr1solver.nl.problem.result import NlResult
from sr1solver.pyomo.answer import PyomoAnswer
from sr1solver.pyomo.complementarity import added_name
from sr1solver.pyomo.loading import load_suffixes, load_values
from sr1solver.status import Status

# Pyomo loads a point only under "ok" and "warning", and only "warning" prints our message.
# An ending without a solution status has no point to load.
_OK, _WARNING, _ERROR = SolverStatus.ok, SolverStatus.warning, SolverStatus.error
_ENDINGS = {
    Status.SOLVED: (_OK, Condition.optimal, SolutionStatus.optimal),
    Status.SOLVED_TO_ROUNDING: (_OK, Condition.optimal, SolutionStatus.optimal),
    Status.INFEASIBLE: (_WARNING, Condition.infeasible, SolutionStatus.infeasible),
    Status.LOCALLY_INFEASIBLE: (_WARNING, Condition.infeasible, SolutionStatus.infeasible),
    Status.UNBOUNDED: (_WARNING, Condition.unbounded, None),
    Status.IL: (_WARNING, Condition.maxIterations, SolutionStatus.stoppedByLimit),
    Status.INTERRUPTED: (_WARNING, Condition.userInterrupt, SolutionStatus.bestSoFar),
    Status.TIME: (_WARNING, Condition.maxTimeLimit, SolutionStatus.stoppedByLimit),
    Status.MEMORY: (_WARNING, Condition.resourceInterrupt, SolutionStatus.stoppedByLimit),
    Status.LINE: (_WARNING, Condition.minStepLength, SolutionStatus.bestSoFar),
    Status.CONV: (_WARNING, Condition.minStepLength, SolutionStatus.bestSoFar),
    Status.EVAL: (_ERROR, Condition.error, None),
    Status.UNSUPPORTED: (_ERROR, Condition.invalidProblem, None),
}
# Pyomo's own error has no reason, but GDPopt looks for its words to go on after a failed solve.
_BAD_STATUS = "Cannot load a SolverResults object with bad status: error"


def to_results(answer: PyomoAnswer, suffixes: Sequence[str], with_entries: bool = True) -> Any:
    """`suffixes` are patterns for the start of a name, as Pyomo's reader takes them."""
    results = SolverResults()
    solution_status = _describe_run(results.solver.add(), answer)
    _describe_problem(results.problem.add(), answer)
    # Where `load_from` looks for the symbols. On the model they would pile up, solve after solve.
    results._smap_id, results._smap = None, SymbolMap()
    if solution_status is not None:
        solution = results.solution.add()
        solution.status, solution.message = solution_status, answer.message
        solution.status_description = answer.result.status.meaning
        if with_entries:
            _fill(solution, results._smap, answer, suffixes)
    return results


def _describe_run(solver: Any, answer: PyomoAnswer) -> Any:
    """Returns the solution's status."""
    result = answer.result
    solver.status, solver.termination_condition, solution_status = _ENDINGS[answer.ending]
    solver.name = "sr1"
    solver.error_rc = 0
    solver.id = int(result.status)
    solver.message = solver.termination_message = answer.message
    solver.iterations = result.nit
    solver.evaluations = result.nfev
    solver.time = result.seconds
    if solution_status is not None and not result.feasible:
        return SolutionStatus.infeasible
    return solution_status


def _describe_problem(problem: Any, answer: PyomoAnswer) -> None:
    problem.number_of_variables = len(answer.variables)
    problem.number_of_constraints = len(answer.constraints)
    problem.number_of_objectives = len(answer.objectives)
    if answer.incumbent is not None:
        # Not the objective's own sense, which obj_scaling_factor may have turned.
        maximized = isinstance(answer.result, NlResult) and answer.result.maximize
        problem.sense = maximize if maximized else minimize
        setattr(problem, "lower_bound" if maximized else "upper_bound", answer.incumbent)


def _fill(solution: Any, symbols: Any, answer: PyomoAnswer, suffixes: Sequence[str]) -> None:
    def wanted(name: str) -> bool:
        return any(re.match(pattern, name) for pattern in suffixes)

    def enter(entries: Any, prefix: str, key: str, pairs: list[tuple[Any, float]]) -> None:
        for index, (component, value) in enumerate(pairs):
            entries[f"{prefix}{index}"] = {key: value}
            if not isinstance(component, int):
                symbols.addSymbol(component, f"{prefix}{index}")

    enter(solution.variable, "v", "Value", answer.values())
    for name, entries in answer.suffixes(wanted).items():
        for index, value in entries:
            solution.variable[f"v{index}"][name] = value
    if wanted("dual"):
        enter(solution.constraint, "c", "Dual", answer.duals())
    for row, code in answer.iis.constraints.items() if wanted("iis") else ():
        solution.constraint.setdefault(f"c{row}", {})["Iis"] = code  # as Pyomo's reader spells it
        if not isinstance(constraint := answer.constraints[row], int):
            symbols.addSymbol(constraint, f"c{row}")
    for row, constraint in enumerate(answer.constraints if solution.constraint else ()):
        if added_name(constraint):
            solution.constraint.pop(f"c{row}", None)
    if answer.objective_value is not None:
        enter(solution.objective, "o", "Value", [(answer.objective, answer.objective_value)])
    solution.symbol_map = symbols  # where a kernel model looks


def loaded_results(
    model: Any, answer: PyomoAnswer, suffixes: Sequence[str], select: int | None
) -> Any:
    """Load the answer into the model. The results then have no solution, as is Pyomo's way."""
    is_kernel = isinstance(model, IBlock)
    directly = select == 0 and not is_kernel
    results = to_results(answer, suffixes, with_entries=not directly)
    if results.solver.status == _ERROR:
        raise ValueError(f"sr1 has no solution to load: {results.solver.message}. {_BAD_STATUS}")
    if is_kernel:
        if len(results.solution):
            model.load_solution(results.solution(0))
        return results
    if not hasattr(model, "solutions"):  # a Block that is solved on its own
        model.solutions = ModelSolutions(model)
    solution = results.solution(0) if directly and len(results.solution) else None
    if directly:
        results.solution.clear()
    model.solutions.load_from(results, select=select)  # which also warns of a bad ending
    if solution is not None:
        load_values(answer)
        load_suffixes(model, answer)
        model.solutions.solutions.append(_LoadedSolution(model, solution, answer, suffixes))
        model.solutions.index = 0
    results._smap = None
    results.solution.clear()
    return results


class _LoadedSolution(ModelSolution):  # type: ignore[misc]
    """What `model.solutions` holds. Few scripts look at its entries, so they are made late."""

    def __init__(
        self, model: Any, solution: Any, answer: PyomoAnswer, suffixes: Sequence[str]
    ) -> None:
        self._metadata = {"status": solution.status, "message": solution.message, "gap": None}
        wholes = [whole._data.values() for whole in model.component_objects(Var)]
        fixed = [(each, each._value) for members in wholes for each in members if each._fixed]
        self._source = answer, suffixes, fixed

    @cached_property
    def _entry(self) -> dict[str, dict[int, tuple[Any, dict[str, float]]]]:
        answer, suffixes, fixed = self._source
        solution, symbols = Solution(), SymbolMap()
        _fill(solution, symbols, answer, suffixes)
        entries = {}
        for kind in "objective", "variable", "constraint", "problem":
            pairs = [(symbols.bySymbol[name], entry) for name, entry in solution[kind].items()]
            pairs += [(each, {"Value": number}) for each, number in fixed if kind == "variable"]
            entries[kind] = {id(pair[0]): pair for pair in pairs}
        return entries

    def __reduce__(self) -> tuple[Any, ...]:
        """A pickled model must load where this package is not installed."""
        return ModelSolution, (), self.__getstate__()

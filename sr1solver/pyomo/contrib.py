"""The solver behind the SolverFactory of `pyomo.contrib.solver`."""

from __future__ import annotations

import logging
import time
from collections.abc import Sequence
from datetime import datetime, timezone
from typing import Any

from pyomo.common.collections import ComponentMap
from pyomo.common.config import ConfigValue
from pyomo.common.timing import HierarchicalTimer
from pyomo.contrib.solver.common import solution_loader
from pyomo.contrib.solver.common.base import Availability, SolverBase
from pyomo.contrib.solver.common.config import SolverConfig
from pyomo.contrib.solver.common.results import Results, SolutionStatus
from pyomo.contrib.solver.common.results import TerminationCondition as Condition
from pyomo.contrib.solver.common.util import NoOptimalSolutionError, NoSolutionError
from pyomo.core.staleflag import StaleFlagManager
from pyomo.repn.plugins.nl_writer import NLWriter

from sr1solver.methods import Callback
from sr1solver.options import DECLARATIONS
from sr1solver.pyomo.answer import VERSION, PyomoAnswer, SolveCall
from sr1solver.pyomo.ipopt_results import IterationLog, add_extra_info
from sr1solver.pyomo.loading import load_suffixes, load_values
from sr1solver.pyomo.reuse import Memory
from sr1solver.pyomo.writer import AS_MODELLED
from sr1solver.status import Status

# Older releases of Pyomo have no status for a point of which nothing is known.
_UNKNOWN = getattr(SolutionStatus, "unknown", SolutionStatus.infeasible)

_ENDINGS = {
    Status.SOLVED: (Condition.convergenceCriteriaSatisfied, SolutionStatus.optimal),
    Status.SOLVED_TO_ROUNDING: (Condition.convergenceCriteriaSatisfied, SolutionStatus.optimal),
    Status.INFEASIBLE: (Condition.provenInfeasible, SolutionStatus.infeasible),
    Status.LOCALLY_INFEASIBLE: (Condition.locallyInfeasible, SolutionStatus.infeasible),
    Status.UNBOUNDED: (Condition.unbounded, SolutionStatus.feasible),
    Status.IL: (Condition.iterationLimit, SolutionStatus.feasible),
    Status.INTERRUPTED: (Condition.interrupted, SolutionStatus.feasible),
    Status.TIME: (Condition.maxTimeLimit, SolutionStatus.feasible),
    Status.MEMORY: (Condition.interrupted, SolutionStatus.feasible),
    Status.LINE: (Condition.minStepLength, SolutionStatus.feasible),
    Status.CONV: (Condition.minStepLength, SolutionStatus.feasible),
    Status.EVAL: (Condition.error, _UNKNOWN),
    Status.UNSUPPORTED: (Condition.error, SolutionStatus.noSolution),
}

# Older releases of Pyomo have only the second name.
_LoaderBase: Any = vars(solution_loader).get("SolutionLoader") or solution_loader.SolutionLoaderBase


def configuration() -> Any:
    """With the writer's defaults as Pyomo has them."""
    config = SolverConfig()
    config.declare("writer_config", NLWriter.CONFIG())
    return config


def _own_configuration() -> Any:
    config = configuration()
    for name, value in AS_MODELLED.items():
        config.writer_config.get(name).set_default_value(value)
    config.writer_config.reset()
    for name, declaration in DECLARATIONS.items():
        description = f"{declaration.help}; {declaration.valid}"
        config.solver_options.declare(name, ConfigValue(description=description))
    return config


class Solver(SolverBase):  # type: ignore[misc]
    """The hybrid SR1 method, in this process. Its keywords go in `solver_options`."""

    CONFIG = _own_configuration()
    _as_ipopt = False

    def __init__(self, **settings: Any) -> None:
        super().__init__(**settings)
        self._memory = Memory()

    def available(self) -> Any:
        return Availability.FullLicense

    def version(self) -> tuple[int, ...]:
        return VERSION

    def solve(self, model: Any, *, callback: Callback | None = None, **settings: Any) -> Any:
        """Solve from the model's current values. `settings` override `config` for this call."""
        started, timestamp = time.perf_counter(), datetime.now(timezone.utc)
        config = self.config(value=settings, preserve_implicit=True)
        timer = config.timer or HierarchicalTimer()
        StaleFlagManager.mark_all_as_stale()
        timer.start("solve")
        log = IterationLog() if self._as_ipopt else None
        request = _request(config, self._as_ipopt)._replace(callback=callback, recorder=log)
        try:
            answer = self._memory.solve(model, request)
        finally:
            timer.stop("solve")
        results = _results(model, answer)
        if log is not None:
            add_extra_info(results, answer, log)
        results.solver_name, results.solver_version = (
            "sr1" if self._as_ipopt else self.name,
            VERSION,
        )
        results.solver_config = config
        if config.raise_exception_on_nonoptimal_result and not answer.result.success:
            raise _explained(NoOptimalSolutionError, answer)
        if config.load_solutions:
            results.solution_loader.load_solution()
        results.timing_info.start_timestamp, results.timing_info.timer = timestamp, timer
        results.timing_info.wall_time = time.perf_counter() - started
        return results


def _request(config: Any, as_ipopt: bool) -> SolveCall:
    given = {name: value for name, value in config.solver_options.items() if value is not None}
    writer = dict(config.writer_config.items())
    writer["symbolic_solver_labels"] = config.symbolic_solver_labels
    folder = config.working_dir
    return SolveCall(
        given, config.time_limit, config.tee, writer, folder is not None, folder, as_ipopt=as_ipopt
    )


def _results(model: Any, answer: PyomoAnswer) -> Any:
    result, results = answer.result, Results()
    results.termination_condition, results.solution_status = _ENDINGS[answer.ending]
    results.solution_loader = _Loader(model, answer)
    if results.solution_loader.get_number_of_solutions():
        results.incumbent_objective = answer.incumbent
        if not result.feasible and result.status is not Status.EVAL:
            results.solution_status = SolutionStatus.infeasible
    results.solver_log = answer.log
    results.timing_info.solver_time = result.seconds
    results.extra_info.solver_message = answer.message
    results.extra_info.solve_result_num = int(result.status)
    results.extra_info.iteration_count = result.nit
    if "iteration_count" in results:  # its place in older releases
        results.iteration_count = result.nit
    results.extra_info.evaluation_count = result.nfev
    results.extra_info.base_file_name = answer.stub
    return results


def _explained(error: Any, answer: PyomoAnswer) -> Any:
    result = answer.result
    return error(f"sr1 ended with {result.status}: {result.message}. {error.default_message}")


class _Loader(_LoaderBase):  # type: ignore[misc]
    def __init__(self, model: Any, answer: PyomoAnswer) -> None:
        self._pyomo_model = model
        self._answer = answer

    def get_number_of_solutions(self) -> int:
        return int(_ENDINGS[self._answer.result.status][1] is not SolutionStatus.noSolution)

    def get_vars(self, vars_to_load: Sequence[Any] | None = None) -> Any:
        return self._select(self._answer.values(), vars_to_load)

    get_primals = get_vars  # its name in older releases

    def get_reduced_costs(self, vars_to_load: Sequence[Any] | None = None) -> Any:
        self._doubt_if_presolved("reduced costs")
        return self._select(self._answer.reduced_costs(), vars_to_load)

    def get_duals(self, cons_to_load: Sequence[Any] | None = None) -> dict[Any, float]:
        self._doubt_if_presolved("duals")
        return dict(self._select(self._answer.duals(), cons_to_load).items())

    def load_solution(self) -> None:
        self._require_solution()
        load_values(self._answer)
        self.load_import_suffixes()

    def load_import_suffixes(self) -> None:
        load_suffixes(self._pyomo_model, self._answer)

    def _require_solution(self) -> None:
        if not self.get_number_of_solutions():
            raise _explained(NoSolutionError, self._answer)

    def _doubt_if_presolved(self, what: str) -> None:
        if self._answer.eliminated:
            logging.getLogger("pyomo.solvers").warning(
                "sr1: these %s are those of the presolved model; declare an import suffix for"
                " them, or set writer_config's linear_presolve to False",
                what,
            )

    def _select(self, pairs: list[tuple[Any, float]], wanted: Sequence[Any] | None) -> Any:
        self._require_solution()
        found = ComponentMap(pairs)
        if wanted is None:
            return found
        return ComponentMap((each, found[each]) for each in wanted if each in found)

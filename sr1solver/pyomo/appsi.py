"""In place of the Ipopt class of `pyomo.contrib.appsi`. It needs no compiled extension."""

from __future__ import annotations

import math
import os
import shutil
import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from typing import Any

from pyomo.common.collections import ComponentMap, ComponentSet
from pyomo.common.log import LogStream
from pyomo.common.timing import HierarchicalTimer
from pyomo.contrib.appsi import base
from pyomo.contrib.appsi.base import TerminationCondition as Condition
from pyomo.contrib.appsi.solvers.ipopt import IpoptConfig
from pyomo.core import Constraint, NumericLabeler, Objective, SymbolMap, TextLabeler
from pyomo.core.staleflag import StaleFlagManager

from sr1solver.options.ipopt.stand_in import VERSION
from sr1solver.pyomo.answer import PyomoAnswer, SolveCall
from sr1solver.pyomo.executable import Executable
from sr1solver.pyomo.reuse import Memory
from sr1solver.pyomo.writer import AS_MODELLED
from sr1solver.status import Status

# Any other ending is an error.
_CONDITIONS = {
    Status.SOLVED: Condition.optimal,
    Status.SOLVED_TO_ROUNDING: Condition.optimal,
    Status.INFEASIBLE: Condition.infeasible,
    Status.LOCALLY_INFEASIBLE: Condition.infeasible,
    Status.UNBOUNDED: Condition.unbounded,
    Status.IL: Condition.maxIterations,
    Status.TIME: Condition.maxTimeLimit,
}
_NO_SOLUTION = "A feasible solution was not found, so no solution can be loaded"  # Pyomo's words


class AppsiIpopt(base.PersistentSolver):  # type: ignore[misc]
    """Each solve looks at the model itself, so its variables and Params are always up to date.

    Only the choice of constraints and objective persists, for scripts that make it by hand.
    """

    def __init__(self, only_child_vars: bool = False) -> None:
        self._config, self._update_config = IpoptConfig(), base.UpdateConfig()
        self._config.executable = Executable()
        self.ipopt_options: dict[str, Any] = {}
        self._model: Any = None
        self._constraints, self._objectives = ComponentSet(), ComponentSet()
        self._symbol_map = SymbolMap()
        self._answer: PyomoAnswer | None = None
        self._loader: Any = None
        self._stub: str | None = None
        self._memory = Memory()

    def available(self) -> Any:
        return self.Availability.FullLicense

    def version(self) -> tuple[int, ...]:
        return VERSION

    def has_linear_solver(self, linear_solver: str) -> bool:
        """Any is accepted, and none has an effect."""
        return True

    @property
    def config(self) -> Any:
        return self._config

    @config.setter
    def config(self, config: Any) -> None:
        self._config = config

    @property
    def update_config(self) -> Any:
        return self._update_config

    @property
    def symbol_map(self) -> Any:
        return self._symbol_map

    def nl_filename(self) -> str | None:
        return self._stub and f"{self._stub}.nl"

    def sol_filename(self) -> str | None:
        return self._stub and f"{self._stub}.sol"

    def set_instance(self, model: Any) -> None:
        self._model = model
        self._constraints, self._objectives = _active(model, Constraint), _active(model, Objective)
        labeler = TextLabeler() if self.config.symbolic_solver_labels else NumericLabeler("x")
        self._symbol_map = SymbolMap(labeler)

    def add_constraints(self, cons: Iterable[Any]) -> None:
        self._constraints.update(cons)

    def remove_constraints(self, cons: Iterable[Any]) -> None:
        for constraint in cons:
            if constraint not in self._constraints:
                raise ValueError(f"cannot remove constraint {constraint.name}: it was not added")
            self._constraints.remove(constraint)

    def add_block(self, block: Any) -> None:
        self.add_constraints(_active(block, Constraint))
        self._objectives = _active(block, Objective) or self._objectives

    def remove_block(self, block: Any) -> None:
        self.remove_constraints(_active(block, Constraint))

    def set_objective(self, obj: Any) -> None:
        self._objectives = ComponentSet([] if obj is None else [obj])

    def _read_at_each_solve(self, *components: Any, **named: Any) -> None:
        """The writer finds the variables and Params, and their current values."""

    add_variables = remove_variables = update_variables = _read_at_each_solve
    add_params = remove_params = update_params = _read_at_each_solve

    def solve(self, model: Any, timer: Any = None) -> Any:
        StaleFlagManager.mark_all_as_stale()
        if self._loader is not None:
            self._loader.invalidate()
        self._answer, timer = None, timer or HierarchicalTimer()
        self._update(model)
        timer.start("solve")
        try:
            with _only(model, self._constraints, self._objectives):
                answer = self._answer = self._memory.solve(model, self._request())
        finally:
            timer.stop("solve")
        self._stub = self._kept_files(answer)
        if self.config.report_timing:
            self.config.solver_output_logger.info("\n%s", timer)
        results = base.Results()
        results.termination_condition = _CONDITIONS.get(answer.ending, Condition.error)
        results.solution_loader = self._loader = base.PersistentSolutionLoader(self)
        if answer.result.success:
            results.best_feasible_objective = answer.objective_value
        if answer.objective is not None:
            results.best_objective_bound = -math.inf * int(answer.objective.sense)
        if self.config.load_solution:
            if not answer.result.success:
                raise RuntimeError(
                    f"{_NO_SOLUTION}: {answer.message}. To get the results all the same, set"
                    " config.load_solution or load_solutions to False."
                )
            self.load_vars()
        return results

    def _update(self, model: Any) -> None:
        if model is not self._model:
            self.set_instance(model)
            return
        if self.update_config.check_for_new_or_removed_constraints:
            self._constraints = _active(model, Constraint)
        if self.update_config.check_for_new_objective:
            self._objectives = _active(model, Objective)

    def _request(self) -> SolveCall:
        config = self.config
        streams = [sys.stdout] if config.stream_solver else []
        if config.solver_output_logger.isEnabledFor(config.log_level):
            streams.append(LogStream(config.log_level, config.solver_output_logger))
        writer = {**AS_MODELLED, "symbolic_solver_labels": config.symbolic_solver_labels}
        # Pyomo's class gives Ipopt an option file of its own, so ipopt.opt is not read.
        options = {"option_file_name": "", **self.ipopt_options}
        return SolveCall(
            options, config.time_limit, streams, writer, config.keepfiles, as_ipopt=True
        )

    def _kept_files(self, answer: PyomoAnswer) -> str | None:
        if not self.config.keepfiles:
            return None
        stub: str = self.config.filename or answer.stub
        for suffix in (".nl", ".sol", ".row", ".col"):
            if stub != answer.stub and os.path.exists(answer.stub + suffix):
                shutil.move(answer.stub + suffix, stub + suffix)
        return stub

    def get_primals(self, vars_to_load: Sequence[Any] | None = None) -> Any:
        return _select(self._solved("a valid solution").values(), vars_to_load)

    def get_duals(self, cons_to_load: Sequence[Any] | None = None) -> dict[Any, float]:
        return dict(_select(self._solved("valid duals").duals(), cons_to_load).items())

    def get_reduced_costs(self, vars_to_load: Sequence[Any] | None = None) -> Any:
        return _select(self._solved("valid reduced costs").reduced_costs(), vars_to_load)

    def _solved(self, what: str) -> PyomoAnswer:
        if self._answer is None or not self._answer.result.success:
            why = "nothing has been solved" if self._answer is None else self._answer.message
            raise RuntimeError(f"Solver does not currently have {what}: {why}")
        return self._answer


class LegacyAppsiIpopt(base.LegacySolverInterface, AppsiIpopt):  # type: ignore[misc]
    """What the classic factory gives for `appsi_ipopt`."""

    def solve(self, *arguments: Any, **settings: Any) -> Any:
        """Pyomo's wrapper has no message, and keeps a call's settings if that call raises."""
        config, options = self.config, self.ipopt_options
        try:
            results = super().solve(*arguments, **settings)
        finally:
            self.config, self.ipopt_options = config, options
        assert self._answer is not None
        results.solver.name, results.solver.message = "sr1", self._answer.message
        return results


def _active(block: Any, kind: Any) -> Any:
    return ComponentSet(block.component_data_objects(kind, active=True))


@contextmanager
def _only(model: Any, constraints: Any, objectives: Any) -> Iterator[None]:
    """For a while, these are the model's active constraints and objectives."""
    with ExitStack() as restoration:
        for kind, wanted in ((Constraint, constraints), (Objective, objectives)):
            active = _active(model, kind)
            for each in active - wanted:
                each.deactivate()
                restoration.callback(each.activate)
            for each in (added := wanted - active):
                if not each.active:
                    each.activate()
                    restoration.callback(each.deactivate)
            for each in added - _active(model, kind) if added else ():
                raise ValueError(f"{each.name} was added, but is in no active block of the model")
        yield


def _select(pairs: list[tuple[Any, float]], wanted: Sequence[Any] | None) -> Any:
    found = ComponentMap(pairs)
    return found if wanted is None else ComponentMap((each, found[each]) for each in wanted)

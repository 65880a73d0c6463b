"""The solver behind `pyomo.environ.SolverFactory("sr1")`."""

from __future__ import annotations

import os
import sys
import time
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from pyomo.common.collections import Bunch
from pyomo.core.base.suffix import active_import_suffix_generator
from pyomo.core.kernel.block import IBlock
from pyomo.core.kernel.suffix import import_suffix_generator
from pyomo.solvers.plugins.solvers.ASL import ASL

from sr1solver.files import check_writable
from sr1solver.methods import Callback
from sr1solver.pyomo.answer import VERSION, PyomoAnswer, SolveCall, solve_file
from sr1solver.pyomo.classic_results import loaded_results, to_results
from sr1solver.pyomo.executable import find_command
from sr1solver.pyomo.reuse import Memory
from sr1solver.pyomo.writer import AS_MODELLED

# Pyomo keeps the program's name among the options, and the command has a keyword that only prints.
_NOT_OPTIONS = ("solver", "version")


class ClassicSolver(ASL):  # type: ignore[misc]
    """Pyomo's interface to the `sr1` command, which solves in this process instead.

    So a script written for the command finds all that it knows. Whoever names an executable
    means to run it, and then this is that interface unchanged.
    """

    _as_ipopt = False

    def __init__(self, **settings: Any) -> None:
        super().__init__(**{"type": "sr1", **settings})
        self.options.solver = "sr1"
        self._metasolver, self._memory = False, Memory()
        self._capabilities = Bunch(linear=True, quadratic_objective=True, quadratic_constraint=True)

    def available(self, exception_flag: bool = True) -> bool:
        return self._user_executable is None or bool(super().available(exception_flag))

    def warm_start_capable(self) -> bool:
        return True

    def set_executable(self, name: str | None = None, validate: bool = True) -> None:
        super().set_executable(name, validate and name is not None)

    def solve(self, model: Any, *, warmstart: bool = True, **settings: Any) -> Any:
        """Solve a model or a .nl file, always from its current values."""
        if self._user_executable is not None:
            if settings.pop("callback", None) is not None:
                raise ValueError("a callback needs the solver in this process; name no executable")
            return super().solve(model, **settings)
        return self._solve_here(model, **settings)

    def _default_executable(self) -> str | None:
        return find_command()

    def _get_version(self) -> Any:
        return (*VERSION, 0) if self._user_executable is None else super()._get_version()

    def _solve_here(
        self,
        model: Any,
        *,
        options: Mapping[str, object] | None = None,
        options_string: str = "",
        timelimit: float | None = None,
        tee: bool = False,
        load_solutions: bool = True,
        select: int | None = 0,
        keepfiles: bool = False,
        logfile: str | None = None,
        solnfile: str | None = None,
        suffixes: Iterable[str] | None = None,
        report_timing: bool = False,
        callback: Callback | None = None,
        use_signal_handling: object = None,
        available: object = None,
        **writer_options: object,
    ) -> Any:
        """The last two keywords concern a subprocess, and any others go to the .nl writer."""
        started = time.perf_counter()
        given = {**self.options, **(options or {}), **self._options_string_to_dict(options_string)}
        request = SolveCall(
            {name: value for name, value in given.items() if name not in _NOT_OPTIONS},
            timelimit or None,  # a subprocess is not stopped at once by 0 either
            [sys.stdout] if tee else [],
            {**writer_options, **AS_MODELLED},
            keepfiles,
            sol=solnfile and os.fspath(solnfile),
            as_ipopt=self._as_ipopt,
            callback=callback,
        )
        if logfile:
            check_writable(logfile, "give logfile another path")
        patterns = list(suffixes or ())
        if is_file := isinstance(model, str | os.PathLike):
            answer = solve_file(os.fspath(model), request)
        else:
            patterns += _import_suffixes(model)
            answer = self._memory.solve(model, request)
        self._log, self._last_solve_time = answer.log, answer.result.seconds
        try:
            if load_solutions and not is_file:
                results = loaded_results(model, answer, patterns, select)
            else:
                results = to_results(answer, patterns)
        finally:
            _save_log(answer, logfile, keepfiles)
        if report_timing:
            print(f"      {time.perf_counter() - started:6.2f} seconds required for solver")
        return results


def _import_suffixes(model: Any) -> list[str]:
    if isinstance(model, IBlock):
        return [suffix.storage_key for suffix in import_suffix_generator(model, descend_into=False)]
    if not hasattr(model, "block_data_objects"):
        raise TypeError(f"solve takes a Pyomo model or a .nl file, not {type(model).__name__}")
    if not model.is_constructed():
        raise RuntimeError(f"model {model.name} is not constructed; call create_instance first")
    return [name for name, _ in active_import_suffix_generator(model)]


def _save_log(answer: PyomoAnswer, logfile: str | None, keepfiles: bool) -> None:
    path = logfile or f"{answer.stub}.log"
    if logfile or keepfiles:
        Path(path).write_text(answer.log, encoding="utf-8")
    if keepfiles:
        print(f"Solver log file: '{path}'")
        print(f"Solver solution file: '{answer.sol}'")
        print(f"Solver problem files: ('{answer.stub}.nl',)")

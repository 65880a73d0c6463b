"""Answering to Ipopt's names in Pyomo's solver factories."""

from __future__ import annotations

from contextlib import AbstractContextManager, ExitStack
from importlib import import_module
from typing import Any

from pyomo.common.config import ConfigValue
from pyomo.common.factory import Factory
from pyomo.contrib.solver.common.base import LegacySolverWrapper
from pyomo.contrib.solver.common.factory import SolverFactory as NewFactory
from pyomo.opt import SolverFactory as ClassicFactory

from sr1solver.pyomo.classic import ClassicSolver
from sr1solver.pyomo.contrib import Solver, configuration


def replace_ipopt() -> AbstractContextManager[object]:
    """From now on, Pyomo's `ipopt` and `ipopt_v2` are this solver, in this process.

    In a `with` statement, what was there before is restored at its end.
    """
    import_module("pyomo.environ")  # which would register Ipopt over us, if it came later
    restoration = ExitStack()
    for factory, name, solver in (
        (ClassicFactory, "ipopt", ClassicIpopt),
        (ClassicFactory, "ipopt_v2", LegacyIpopt),
        (NewFactory, "ipopt", Ipopt),
    ):
        before = _swap(factory, name, solver, "sr1, in place of Ipopt")
        restoration.callback(_swap, factory, name, *before)
    return restoration


def _swap(factory: Any, name: str, solver: Any, doc: str | None) -> tuple[Any, str | None]:
    """Returns what was registered, and its description. None for a solver is no entry."""
    entry: Any = factory.get_class(name) if name in factory else None
    old_doc = factory.doc(name) if name in factory else None
    before, after = entry, solver
    # IDAES may have registered an object that wraps the class and adds its default options.
    if not isinstance(entry, type) and hasattr(entry, "solver") and solver is not None:
        before, entry.solver, after = entry.solver, solver, entry
    if after is None:
        factory.unregister(name)
    else:
        # The new factory's own method would write to the classic one too.
        Factory.register(factory, name, doc)(after)
    return before, old_doc


class _StandIn:
    _as_ipopt = True

    def has_linear_solver(self, linear_solver: str) -> bool:
        """Any is accepted, and none has an effect."""
        return True


class ClassicIpopt(_StandIn, ClassicSolver):
    def __init__(self, **settings: Any) -> None:
        super().__init__(**{**settings, "type": "ipopt"})
        del self.options["solver"]  # scripts pass these options on to other solvers

    def set_executable(self, name: str | None = None, validate: bool = True) -> None:
        """A script that says where Ipopt is gets this solver all the same."""


def _ipopt_configuration() -> Any:
    config = configuration()
    config.declare("executable", ConfigValue(description="accepted, and not run"))
    return config


class Ipopt(_StandIn, Solver):
    """The writer presolves and scales by default, as it does for Pyomo's own class."""

    name = "ipopt"
    CONFIG = _ipopt_configuration()


class LegacyIpopt(LegacySolverWrapper, Ipopt):  # type: ignore[misc]
    def _map_results(self, model: Any, results: Any) -> Any:
        """Pyomo's wrapper would drop the message, which says who solved and why it ended."""
        legacy, solution = super()._map_results(model, results)
        legacy.solver.name = results.solver_name
        legacy.solver.message = results.extra_info.solver_message
        return legacy, solution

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

from sr1solver.options.ipopt.stand_in import VERSION
from sr1solver.pyomo.classic import ClassicSolver
from sr1solver.pyomo.contrib import Solver, configuration
from sr1solver.pyomo.executable import Executable


def replace_ipopt() -> AbstractContextManager[object]:
    """Make Pyomo's `ipopt`, `ipopt_v2` and `appsi_ipopt` this solver, in this process.

    The class `pyomo.contrib.appsi.solvers.Ipopt` is replaced too, for code that looks it up
    after this call.

    Returns:
        A context manager. In a `with` statement, what was there before is restored at its end.
            Without one, the replacement lasts.

    Examples:
        >>> import pyomo.environ as pyo
        >>> import sr1solver.pyomo
        >>> model = pyo.ConcreteModel()
        >>> model.x = pyo.Var(initialize=1)
        >>> model.root = pyo.Constraint(expr=model.x**2 == 9)
        >>> with sr1solver.pyomo.replace_ipopt():
        ...     results = pyo.SolverFactory("ipopt").solve(model)
        >>> round(model.x.value, 6)
        3.0
    """
    import_module("pyomo.environ")  # which would register Ipopt over us, if it came later
    from pyomo.contrib.appsi import base, solvers

    from sr1solver.pyomo import appsi

    restoration = ExitStack()
    for module in (solvers, solvers.ipopt):
        restoration.callback(setattr, module, "Ipopt", module.Ipopt)
        module.Ipopt = appsi.AppsiIpopt
    for factory, name, solver in (
        (ClassicFactory, "ipopt", ClassicIpopt),
        (ClassicFactory, "ipopt_v2", LegacyIpopt),
        (NewFactory, "ipopt", Ipopt),
        (ClassicFactory, "appsi_ipopt", appsi.LegacyAppsiIpopt),
        (base.SolverFactory, "ipopt", appsi.AppsiIpopt),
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
        # The other factories' own methods would write to the classic one too.
        Factory.register(factory, name, doc)(after)
    return before, old_doc


class _StandIn:
    _as_ipopt = True

    def version(self) -> tuple[int, ...]:
        """Ipopt's, since scripts choose their options by it. The results have our own."""
        return VERSION

    def has_linear_solver(self, linear_solver: str) -> bool:
        """Any is accepted, and none has an effect."""
        return True


class ClassicIpopt(_StandIn, ClassicSolver):
    def __init__(self, **settings: Any) -> None:
        super().__init__(**{**settings, "type": "ipopt"})
        del self.options["solver"]  # scripts pass these options on to other solvers

    def version(self) -> tuple[int, ...]:
        return (*VERSION, 0)  # this interface has four numbers

    def set_executable(self, name: str | None = None, validate: bool = True) -> None:
        """A script that says where Ipopt is gets this solver all the same."""


def _ipopt_configuration() -> Any:
    config = configuration()
    config.declare("executable", ConfigValue("ipopt", Executable, "accepted, and not run"))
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

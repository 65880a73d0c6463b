"""Solving one model with a solver that remembers it, and a copy with one that does not."""

import math

import pyomo.environ as pyo
import pytest
from pyomo.contrib.solver.common.factory import SolverFactory

import sr1solver.pyomo

INTERFACES = ("classic", "contrib", "ipopt", "ipopt_v2", "appsi_ipopt")


class Client:
    """One solver object of any interface."""

    def __init__(self, interface="classic"):
        self.interface = interface
        with sr1solver.pyomo.replace_ipopt():
            name = "sr1" if interface == "classic" else interface
            self.solver = SolverFactory("sr1") if name == "contrib" else pyo.SolverFactory(name)

    def solve(self, model, **options):
        """The ending, or the error."""
        try:
            if self.interface != "contrib":
                return self.solver.solve(model, options=options).solver.termination_condition
            lenient = {"raise_exception_on_nonoptimal_result": False}
            return self.solver.solve(model, solver_options=options, **lenient).termination_condition
        except Exception as error:
            return type(error)

    def agrees(self, model, **options):
        """Asserts that a solve does to the model what a first one would. Returns its ending."""
        copy = model.clone()
        expected = Client(self.interface).solve(copy, **options, reuse=0)
        state = _state(copy)
        assert self.solve(model, **options) == expected
        if getattr(expected, "name", "") in ("optimal", "convergenceCriteriaSatisfied"):
            assert _state(model) == pytest.approx(state, rel=1e-4, abs=1e-4, nan_ok=True)
        return expected


def _state(model):
    state = {}
    for variable in model.component_data_objects(pyo.Var):
        state[variable.name] = math.nan if variable.value is None else variable.value
        state[variable.name, "stale"] = variable.stale
    for suffix in model.component_objects(pyo.Suffix):
        if suffix.import_enabled():
            state |= {(suffix.name, owner.name): number for owner, number in suffix.items()}
    return state


def bowl():
    """Strictly convex, so that each solve has one answer."""
    model = pyo.ConcreteModel()
    model.p = pyo.Param(initialize=2.0, mutable=True)
    model.x = pyo.Var(initialize=1.0, bounds=(0.1, 10))
    model.y = pyo.Var(initialize=1.0)
    model.f = pyo.Objective(expr=(model.x - 3) ** 2 + (model.y - 2) ** 2)
    return model

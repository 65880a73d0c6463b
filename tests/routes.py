"""The three ways from a Pyomo model to the solver, behind one call."""

import shutil

import pyomo.environ as pyo
from pyomo.contrib.solver.common.factory import SolverFactory

import sr1solver.pyomo  # noqa: F401
from tests.cli.support import SCRIPTS

PROGRAM = shutil.which("sr1", path=SCRIPTS)
ROUTES = ("executable", "classic", "contrib")


def through_the_executable():
    """What SolverFactory("sr1") builds when nothing is registered under that name."""
    return pyo.SolverFactory("asl", solver="sr1", executable=PROGRAM)


def importing(model, *suffixes):
    for name in suffixes:
        model.add_component(name, pyo.Suffix(direction=pyo.Suffix.IMPORT))
    return model


def solve_by(route, model, **options):
    """Load the solution into the model, and return the solver's message."""
    if route == "contrib":
        return SolverFactory("sr1").solve(model, solver_options=options).extra_info.solver_message
    solver = pyo.SolverFactory("sr1") if route == "classic" else through_the_executable()
    results = solver.solve(model, options=options)
    pyo.assert_optimal_termination(results)
    return results.solver.message

"""Importing this makes "sr1" an in-process solver in both of Pyomo's solver factories."""

from importlib.util import find_spec

from sr1solver.errors import missing_packages

if find_spec("pyomo") is None:
    raise ImportError(str(missing_packages("sr1solver.pyomo", "pyomo")))

from pyomo.contrib.solver.common.factory import SolverFactory

from sr1solver.pyomo.checking import check
from sr1solver.pyomo.classic import ClassicSolver
from sr1solver.pyomo.contrib import Solver
from sr1solver.pyomo.ipopt import replace_ipopt
from sr1solver.pyomo.sensitivities import sensitivity

__all__ = ["ClassicSolver", "Solver", "check", "replace_ipopt", "sensitivity"]

SolverFactory.register("sr1", doc="Hybrid SR1 method, in this process")(Solver, ClassicSolver)

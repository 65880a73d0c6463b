"""`minimize`: the solver for Python functions."""

from sr1solver.functions.minimizing import minimize, solve_functions
from sr1solver.functions.problem import FunctionProblem

__all__ = ["FunctionProblem", "minimize", "solve_functions"]

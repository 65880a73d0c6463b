"""Python functions as a Problem."""

from sr1solver.functions.problem import FunctionProblem

__all__ = ["FunctionProblem"]

"""The owner of a solve: its attempts, from one start or many, and the analyses after."""

from sr1solver.solver.call import Call
from sr1solver.solver.solver import Solver

__all__ = ["Call", "Solver"]

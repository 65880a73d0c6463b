"""The owner of a solve: its attempts, from one start or many, and the analyses after."""

from sr1solver.solver.solver import Call, Solver

__all__ = ["Call", "Solver"]

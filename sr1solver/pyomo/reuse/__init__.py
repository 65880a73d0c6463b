"""Solving a Pyomo model again without writing it again."""

from sr1solver.pyomo.reuse.memory import Memory

__all__ = ["Memory"]

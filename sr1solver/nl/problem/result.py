"""The result of solving a .nl model."""

from __future__ import annotations

from dataclasses import dataclass, field

from sr1solver.nl.problem.conflict import Iis
from sr1solver.problem import Mask
from sr1solver.result import Result


@dataclass(frozen=True, kw_only=True, eq=False)
class NlResult(Result):
    """A Result with what a .sol file needs to know of the model that was solved."""

    objno: int
    maximize: bool
    bounded: Mask | None = field(default=None, repr=False)
    """Which variables have a lower bound of their own, and in a second row an upper one."""
    iis: Iis | None = field(default=None, repr=False)
    """`conflict`, by the numbers of the file's variables and rows."""

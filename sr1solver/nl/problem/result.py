"""The result of solving a .nl model."""

from dataclasses import dataclass

from sr1solver.result import Result


@dataclass(frozen=True, kw_only=True, eq=False)
class NlResult(Result):
    """A Result with what a .sol file needs to know of the objective that was solved."""

    objno: int
    maximize: bool

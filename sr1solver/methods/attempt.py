"""One run of a method: what it is asked to do, and what came of it."""

from __future__ import annotations

from enum import Enum, auto
from typing import NamedTuple

from sr1solver.model.stop import Obstacle
from sr1solver.optimality.kkt_point import KktPoint
from sr1solver.problem import Start
from sr1solver.result import Result


class Strategy(Enum):
    USUAL = auto()
    EQUATIONS = auto()
    """Newton's method for a square system."""
    WARM = auto()
    """With the curvature that is known, and with constraints by SQP on the known active set."""
    RESCALED = auto()
    """From where an earlier attempt got to, as a cold start, which decides the sizes anew."""
    FEASIBLE_FIRST = auto()
    """To the constraints first, and then along them, without rescaling."""
    SECOND_METHOD = auto()
    """The method that SR1 would hand over to, from the first step."""


class Attempt(NamedTuple):
    start: Start
    strategy: Strategy = Strategy.USUAL
    reason: str = ""
    """Why there is another attempt, for the log."""
    widened: bool = False
    """Whether the limits are widened, as Ipopt's are."""
    perturbed: bool = False
    """Whether to begin some way from the start."""
    earlier: KktPoint | None = None
    """The answer to other data, whose sizes and active set may still hold."""
    relaxation: float | None = None
    """With pairs, the first limit on their products; 0 to begin on the branch of the start."""
    searching: bool = False
    """With pairs, whether to search the branches for a feasible one if it has found none."""


class Outcome(NamedTuple):
    attempt: Attempt
    result: Result
    solution: KktPoint | None = None
    """At the result's point, if the model was defined anywhere."""
    obstacle: Obstacle | None = None
    lead: Start | None = None

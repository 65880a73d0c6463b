"""How a run ends."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum, auto

from sr1solver.model.point import Point
from sr1solver.problem import Start, Vector
from sr1solver.status import Status


class Obstacle(Enum):
    """What has ended a run, where another attempt might get past it."""

    STALLED = auto()
    DIVERGED = auto()
    PAIRED = auto()  # a minimum that a pair holds up, so that a far branch may have a lower one
    NO_DUALS = auto()  # a minimum at which a row of products has none


@dataclass(eq=False)
class Stop(Exception):
    """Ends the run from wherever the reason is found."""

    status: Status
    message: str
    try_another: bool = False
    """Whether the user should be advised to try another method."""
    point: Point | None = None
    """The one that a verdict is about."""
    ray: Vector | None = None
    obstacle: Obstacle | None = None
    lead: Start | None = None
    """A point from which a new run should do better."""

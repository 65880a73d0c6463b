"""What the certificate says of a point."""

from __future__ import annotations

from enum import Enum, auto
from typing import NamedTuple

from sr1solver.hessians.local_model import LocalModel
from sr1solver.model.point import Point


class Verdict(Enum):
    MINIMUM = auto()
    ROUGH = auto()  # a minimum, but to fewer digits than further steps may give
    LOWER = auto()  # there is a lower point
    SLOPED = auto()  # there is a slope or a violation that Newton's steps do not remove
    UNCERTAIN = auto()  # the gradient's error could hide a slope
    FLAT = auto()  # f is the same all around the start


class Finding(NamedTuple):
    verdict: Verdict
    point: Point  # where to end, or to go on from
    model: LocalModel | None = None  # if it holds there
    way: tuple[Point, ...] = ()  # the steps before `point`, which count as iterations

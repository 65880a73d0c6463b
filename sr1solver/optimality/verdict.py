"""Whether a point is a minimum."""

from __future__ import annotations

from collections.abc import Callable
from enum import Enum, auto
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from sr1solver.hessians.local_model import LocalModel
from sr1solver.model.objective import Objective
from sr1solver.model.point import Point
from sr1solver.optimality import plain, unit_free
from sr1solver.optimality.descent import WayDown
from sr1solver.optimality.expansion import Expansion
from sr1solver.optimality.probes import poles
from sr1solver.problem import Vector

if TYPE_CHECKING:
    from sr1solver.kkt.system import KktSystem


class Verdict(Enum):
    MINIMUM = auto()
    ACCEPTABLE = auto()  # a minimum, but to fewer digits than further steps may give
    LOWER = auto()  # there is a lower point
    SLOPED = auto()  # there is a slope or a violation
    UNCERTAIN = auto()  # the gradient's error could hide a slope
    FLAT = auto()  # f is the same all around the start


class Finding(NamedTuple):
    verdict: Verdict
    point: Point  # where to end, or to go on from
    model: LocalModel | None = None  # if it holds there
    way: tuple[Point, ...] = ()  # the steps before `point`, which count as iterations
    nearer: Point | None = None  # by its slopes, though f may not show it
    scale: float = 1.0  # of f, for a point that passes
    sides: Vector | None = None  # its active set, where there are constraints

    @property
    def passes(self) -> bool:
        return self.verdict in (Verdict.MINIMUM, Verdict.ACCEPTABLE)


def solves_equations(objective: Objective, point: Point, kkt: Callable[[], KktSystem]) -> bool:
    """Whether there is nothing to minimize, and the rows hold beside their own terms."""
    if not (objective.rows and objective.is_constant(point) and objective.rows.hold(point)):
        return False
    return plain.feasibility(objective, point, kkt).holds


def judge_corner(objective: Objective, point: Point) -> Finding:
    """For a point at which bounds hold every variable firmly, or seem to."""
    return Finding(Verdict.SLOPED if poles(objective, point).any() else Verdict.MINIMUM, point)


def is_stationary(here: Expansion) -> bool:
    """Whether the plain test holds, with no help from a kink, and no pole however faint."""
    if here.stationary is None:
        slopes = np.maximum(np.abs(here.slopes) - here.rounding, 0.0)
        found = poles(here.objective, here.point)
        holds = plain.conditions(here.objective, here.point, here.error, found, here.kkt).hold
        here.stationary = holds and not found.any() and unit_free.is_level(here, slopes)
    return here.stationary


def judge(here: Expansion) -> Finding:
    point, left = here.point, unit_free.gain_left(here)
    if not (left <= unit_free.ACCEPTABLE and is_stationary(here) and unit_free.rows_are_met(here)):
        return Finding(Verdict.SLOPED, point)
    if here.error.any() and not _is_precise(here):
        return Finding(Verdict.UNCERTAIN, point)
    search = WayDown(here)
    if descent := search.find() or search.off_plateau():
        return Finding(Verdict.LOWER, descent.point)
    if search.level and _is_flat_start(here):
        return Finding(Verdict.FLAT, point)
    return Finding(Verdict.MINIMUM if left <= 1 else Verdict.ACCEPTABLE, point, scale=here.scale)


def _is_precise(here: Expansion) -> bool:
    """An error excuses a slope only if it would itself pass for none."""
    slopes = here.point.lagrangian_gradient()
    uncertain = (here.slopes != 0) | (here.error >= np.abs(slopes))
    matters = uncertain & here.objective.box.open & ~(here.error <= plain.ABSOLUTE)
    return unit_free.is_level(here, np.where(matters, here.error, 0.0))


def _is_flat_start(here: Expansion) -> bool:
    """Whether f shows no sign of the open variables, though it is not known to be free of them."""
    objective, point, box = here.objective, here.point, here.objective.box
    if objective.rows or objective.gain(point) or here.response(np.ones(point.x.size)).any():
        return False
    if point.gradient[box.open].any():
        return False
    if (elements := objective.problem.elements()) is None:
        return not point.gradient.any()
    return bool(box.open[elements.matrix.columns].any())

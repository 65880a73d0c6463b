"""The strong Wolfe line search (2), along a line or along its projection onto the bounds."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from sr1solver.model.objective import Objective
from sr1solver.model.point import Point
from sr1solver.problem import Vector

DECREASE = 1e-4  # Wolfe's c1
CURVATURE = 0.9  # and c2
MAX_TRIALS = 60
LEAP = 100  # a polynomial of modest degree outruns its tangent by less, over an extrapolation
LEAP_HALVINGS = 11
TO_BOUND = 0.9  # the share of the way to a bound on which f is undefined
VISIBLE = 10  # times its noise, a change that f must show
ROUNDED = 1e-13  # of f, a change that says nothing of its shape
MARGIN, FIRST_MARGIN = 0.1, 1e-3  # of a bracket, from its ends and from a length of zero
NARROWEST = 1e-8  # a bracket, over its length
SHORT = 1e-3  # a bracket that x's rounding may hide
GROWTH = 10.0  # the longest extrapolation, over the latest


class Trial(NamedTuple):
    """f and its slope along the path at one step length. `point` is None where f is undefined."""

    length: float
    point: Point | None
    f: float
    slope: float
    promised: float  # the change in f that the first-order model predicts
    bent: bool  # whether a bound has stopped some variable


class NoStep(Exception):
    """No step improves on the current point."""

    def __init__(self, undefined: bool = False) -> None:
        self.undefined = undefined


class _Path:
    """project(x + length * direction)."""

    def __init__(
        self, objective: Objective, start: Point, direction: Vector, decrease: float
    ) -> None:
        self.objective = objective
        self.decrease = decrease
        self.start = start
        self.direction = direction
        self.box = objective.box
        slope = float(start.gradient @ direction)
        self.origin = Trial(0.0, start, start.f, slope, 0.0, False)

    def at(self, length: float) -> Trial:
        straight = self.start.x + length * self.direction
        x = self.box.project(straight)
        bent = x is not straight and bool((x != straight).any())
        point = self.objective.evaluate(x)
        if point is None and bent and self.box is self.objective.box:
            # f may be undefined on the bound itself (x log x). Shortening the whole step would
            # let the nearest bound hold back every variable, so stop short of the bounds instead.
            self.box.widen_contact(self.objective.units.reach(self.start.x))
            self.box = self.box.toward(self.start.x, TO_BOUND)
            return self.at(length)
        if point is None:
            return Trial(length, None, math.inf, math.nan, math.nan, bent)
        if not bent:
            slope = float(point.gradient @ self.direction)
            return Trial(length, point, point.f, slope, length * self.origin.slope, False)
        slope = float(point.gradient @ np.where(x == straight, self.direction, 0.0))
        promised = float(self.start.gradient @ (x - self.start.x))
        return Trial(length, point, point.f, slope, promised, True)

    def has_leapt(self, trial: Trial, low: Trial) -> bool:
        """Whether f fell so much faster than it set out to that a minimum may lie between."""
        fall, promised = low.f - trial.f, low.slope * (low.length - trial.length)
        return fall > LEAP * max(promised, abs(low.f), self.objective.gain(self.start))

    def decreases(self, trial: Trial, low: Trial) -> bool:
        """The first condition of (2), or, where rounding hides it, that f has not visibly risen."""
        if not trial.promised < 0:
            return False
        if trial.f < low.f and trial.f <= self.start.f + self.decrease * trial.promised:
            return True
        if trial.f == self.start.f == low.f and trial.slope != self.origin.slope:
            # x has moved and f has not changed by a single bit, so only the slope can judge.
            return trial.slope <= CURVATURE * -self.origin.slope
        noise = self.objective.noise(self.start)
        return -trial.promised <= VISIBLE * noise and trial.f <= min(self.start.f, low.f) + noise


def line_search(
    objective: Objective,
    start: Point,
    direction: Vector,
    length: float = 1.0,
    decrease: float = DECREASE,
) -> tuple[Point, float]:
    """A point that meets (2) and its step length, trying `length` first.

    Where none is found (at a kink, a bend of the path or the edge of f's domain), the lowest
    point that met the first condition. Raises NoStep if there is not even that.
    """
    path = _Path(objective, start, direction, decrease)
    flat = -CURVATURE * path.origin.slope
    if not (0 < flat < math.inf and 0 < length < math.inf):
        raise NoStep
    low = previous = path.origin
    high: Trial | None = None
    contradictions = 0
    for _ in range(MAX_TRIALS):
        trial = path.at(length)
        if path.has_leapt(trial, low) and (edge := _before_the_drop(path, low, trial)):
            return edge
        if trial.point and objective.has_plunged(trial.point):
            return trial.point, trial.length
        if trial.slope <= flat and not path.decreases(trial, low):
            # The slopes say that f fell, and f says not: a hill between the two, or rounding.
            contradictions += 1
            if contradictions == 2 and objective.measure_noise(start):
                high = None
        if trial.point is None or not path.decreases(trial, low):
            high = trial
        elif abs(trial.slope) <= flat or (trial.bent and (high or trial.slope > 0)):
            return trial.point, trial.length
        else:
            if trial.slope * (high.length - low.length if high else 1.0) > 0:
                high = low
            previous, low = low, trial
        length = _between(low, high) if high else _beyond(previous, low)
        if high and _exhausted(path, low, high):
            break
    if low.point and low.f < start.f:
        return low.point, low.length
    raise NoStep(undefined=high is not None and high.point is None)


def _before_the_drop(path: _Path, low: Trial, beyond: Trial) -> tuple[Point, float] | None:
    """Stop where the tangent still holds. If f has no minimum nearby, later steps go over."""
    for count in range(1, LEAP_HALVINGS + 1):
        trial = path.at(low.length + (beyond.length - low.length) / 2**count)
        if trial.point and trial.slope >= 2 * low.slope and path.decreases(trial, low):
            return trial.point, trial.length
    return None


def _exhausted(path: _Path, low: Trial, high: Trial) -> bool:
    """Whether the bracket is too narrow to hold another point."""
    width = abs(high.length - low.length)
    if width <= NARROWEST * low.length:
        return True
    return width < SHORT and bool((path.start.x + width * path.direction == path.start.x).all())


def _between(low: Trial, high: Trial) -> float:
    """The next length inside a bracket, kept off its ends so that the bracket always shrinks."""
    width = high.length - low.length
    if high.point is None:
        return low.length + (0.5 if low.length else MARGIN) * width
    share = _cubic_minimum(low, high)
    if high.f > low.f:
        # Against a steep wall the cubic is far too timid; the parabola is not (Moré and Thuente).
        descent = -low.slope * width
        parabola = 0.5 * descent / (high.f - low.f + descent)
        if not share < parabola:
            share = 0.5 * (share + parabola) if share < 1 else parabola
    if math.isnan(share):
        share = 0.5
    return low.length + min(max(share, MARGIN if low.length else FIRST_MARGIN), 1 - MARGIN) * width


def _beyond(previous: Trial, low: Trial) -> float:
    """The next length while f still falls steeply."""
    flattening = low.slope - previous.slope
    width = low.length - previous.length
    reach = -low.slope / flattening if flattening > 0 else math.inf
    return low.length + min(max(reach, 1.0), GROWTH) * width


def _cubic_minimum(low: Trial, high: Trial) -> float:
    """The minimum of the cubic through both trials, as a share of the way; NaN if it has none."""
    width = high.length - low.length
    first, last, rise = low.slope * width, high.slope * width, high.f - low.f
    if first * last < 0 and abs(rise) <= ROUNDED * abs(low.f):
        return first / (first - last)  # f has drowned in rounding; the slopes have not
    size = max(abs(first), abs(last), abs(rise))
    if not 0 < size < math.inf:
        return math.nan
    first, last, rise = first / size, last / size, rise / size
    quadratic = 3 * rise - 2 * first - last
    discriminant = quadratic * quadratic - 3 * (first + last - 2 * rise) * first
    if discriminant < 0 or quadratic + math.sqrt(discriminant) <= 0:
        return math.nan
    return -first / (quadratic + math.sqrt(discriminant))

"""What sets a saddle point, a maximum or a plateau apart from a minimum: a way down.

Along a convex function no point lies below the tangent. So a fall that the slopes do not explain
refutes a minimum, whatever its size.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from sr1solver.linear.vectors import infinity_norm, largest
from sr1solver.model.point import Point
from sr1solver.model.rows import ROUNDING
from sr1solver.optimality.expansion import Expansion
from sr1solver.optimality.unit_free import ACCEPTABLE, ACCEPTABLE_GAIN, LEAST_GAIN, last_digit
from sr1solver.problem import Vector

LONGEST = 0.9  # of the variables' reach
SHORT = 0.02  # the same, or of 1
SHORTENING = 8, 32  # from one trial to the next: among the long ones, and the short
UNEXPLAINED = 10  # times what the slopes at the point promise
UNMISTAKABLE = 1e-6  # of f, or of its fall from the start
HIDDEN = 1e3  # times the rounding that f's value suggests, since terms may cancel inside it
ONWARD = 3  # last digits: a Newton step that shows a slow approach
AHEAD = 1e3  # last digits: a step beyond any minimum that Newton's is within ONWARD of
FAR_MORE = 1e5  # times the least fall: more than an interior method's barrier leaves
OFF_TANGENT = 1e-6  # of the terms of a change: what a direction's own error may cause
NEAR_TANGENT = 1e-3  # the same, for a step that does more than correct the rows' rounding
SAME_CURVATURE = 1.5  # the ratio of two measurements that agree
TINY = 1e-3  # a size that may only stand for zero
HALVINGS = 16  # of the way back to the start


class Descent(NamedTuple):
    point: Point
    """Lower, and feasible unless the curvature alone has shown the way."""
    fall: float


class WayDown:
    """Trials up to `longest` of the variables' reach, for a fall of at least `least`."""

    def __init__(
        self,
        here: Expansion,
        longest: float = LONGEST,
        least: float = 0.0,
        least_reach: float = 0.0,
    ) -> None:
        self.here, self.objective, self.point = here, here.objective, here.point
        self.longest = longest
        self.least = max(least, ACCEPTABLE * LEAST_GAIN * here.scale)
        self.reach = np.maximum(self.objective.units.reach(self.point.x), least_reach)
        self.level = True
        """Whether f and its gradient have been the same at every trial."""
        self._seen = False  # whether a trial along the latest direction has changed anything
        # Far out, the rounding of the slopes would explain any fall.
        self._plain = max(FAR_MORE * self.least, UNMISTAKABLE * self.objective.extent(self.point))
        self._digit = last_digit(self.objective, self.point.x)
        self._gradient = self.point.lagrangian_gradient()
        self._noise = max(ROUNDING * self.point.terms(1e6), self.objective.noise(self.point))

    def find(self) -> Descent | None:
        return next(filter(None, map(self._along, self._steps())), None)

    def _steps(self) -> Iterator[Vector]:
        for direction in self.here.directions():
            self._seen = False
            yield from self._both_ways(direction, self.reach)
            if not self._seen:  # a size may be tiny by accident, and have kept the trials too short
                yield from self._beyond_reach(direction)
        # Newton's steps come ever more slowly to a point of inflection, as to 0 on x^3, and the
        # curvature there need not be small beside anything. So the way ahead is always tried.
        step = self.here.step
        if infinity_norm(step / self._digit) > ONWARD:
            yield from self._both_ways(step, self.reach)
        elif step.any() and self._keeps_tangents(step, NEAR_TANGENT) and not self._turns_up(step):
            yield min(SHORT, self.longest) / infinity_norm(step / self.reach) * step

    def _turns_up(self, step: Vector) -> bool:
        """Whether f rises again soon after Newton's step. A longer trial might leap over a hill."""
        dx = AHEAD / infinity_norm(step / self._digit) * step
        if (trial := self._evaluate(self.point.x + dx)) is None:
            return False
        dx = trial.x - self.point.x
        return bool(trial.lagrangian_gradient() @ dx > self.here.rounding @ np.abs(dx))

    def _both_ways(self, direction: Vector, reach: Vector) -> Iterator[Vector]:
        if 0 < (extent := infinity_norm(direction / reach)) < np.inf:
            for sign in 1, -1:
                yield sign * self.longest / extent * direction

    def _beyond_reach(self, direction: Vector) -> Iterator[Vector]:
        """As far as from a start of 0, if that is far more."""
        far = np.maximum(self.reach, 1.0)
        if infinity_norm(direction / far) < TINY * infinity_norm(direction / self.reach) < np.inf:
            yield from self._both_ways(direction, far)

    def off_plateau(self) -> Descent | None:
        """Toward the model's start, in the variables that have lost all effect on the way."""
        here, x = self.here, self.point.x
        effects = (here.terms + np.abs(here.slopes) + here.response(self.reach)) * self.reach
        idle = (effects <= ACCEPTABLE_GAIN * here.scale) & self.objective.box.open
        way = (self.objective.origin.x - x) * idle
        if self.objective.rows and way.any() and (elements := self.objective.problem.elements()):
            # A linear variable has the same effect everywhere.
            way *= np.bincount(elements.matrix.columns, minlength=x.size) > 0
        for count in range(1, HALVINGS if way.any() else 0):
            trial = self._evaluate(x + way * (1 - 0.5**count))
            if trial and (found := self._confirmed(trial)):
                return found
        return None

    def _along(self, step: Vector) -> Descent | None:
        """Shorten the step until the curvature outweighs what changes faster."""
        before, curved = np.nan, None
        for trial in self._trials(step):
            if found := self._confirmed(trial):
                return found
            dx = trial.x - self.point.x
            slope_change = float((trial.lagrangian_gradient() - self._gradient) @ dx)
            seen = max(abs(slope_change), abs(self._change(trial)) - self._noise)
            is_short = infinity_norm(dx / np.minimum(self.reach, 1.0)) <= SHORT
            self._seen |= seen > UNEXPLAINED * self._margin(trial) + self._noise
            if seen <= self._margin(trial) and is_short:
                break  # nothing shorter can show more, and no dip has been leapt over
            curvature = slope_change / float(np.square(dx / self.reach).sum())
            if 1 / SAME_CURVATURE < curvature / before < SAME_CURVATURE:
                if curvature > 0:
                    break
                if self._fall(trial) and self._keeps_tangents(dx):
                    curved = Descent(trial, -slope_change / 2)
            before = np.float64(curvature)
        return curved if curved and self.here.is_regular() else None

    def _trials(self, step: Vector) -> Iterator[Point]:
        while infinity_norm(step / self._digit) > 1:
            if trial := self._evaluate(self.point.x + step):
                yield trial
            short = infinity_norm(step / self.reach) <= SHORT
            step = step / SHORTENING[short]

    def _evaluate(self, x: Vector) -> Point | None:
        x = self.objective.box.project(x)
        if (x == self.point.x).all():
            return None
        trial = self.objective.evaluate(x)
        self.level &= trial is not None and (
            abs(trial.f - self.point.f) <= self._noise
            and np.array_equal(trial.gradient, self.point.gradient)
        )
        return trial and trial.with_multipliers(self.point.y)

    def _confirmed(self, trial: Point) -> Descent | None:
        if not (fall := self._fall(trial)):
            return None
        feasible = self.here.onto_limits(trial)
        if feasible is not None and feasible is not trial:
            fall = self._fall(feasible)
            fall *= fall > self._price_of_violation(feasible)
        lower = feasible is not None and feasible.f <= self.point.f + self._noise
        return Descent(feasible, fall) if feasible and lower and fall else None

    def _fall(self, trial: Point) -> float:
        """That of the Lagrangian, or 0 if it may be error.

        Where f is too large for its values to show it, Simpson's rule on the slopes does.
        """
        change, margin = self._change(trial), self._margin(trial)
        visible = self._noise + min(
            self.objective.negligible_gain(self.point), HIDDEN * self._noise
        )
        if change < -visible - min(margin, self._plain):
            return -change
        dx = trial.x - self.point.x
        ends = float((self._gradient + trial.lagrangian_gradient()) @ dx)
        if change > self._noise or not ends / 2 < -margin:
            return 0.0
        if (middle := self._evaluate(self.point.x + dx / 2)) is None:
            return 0.0
        fall = -(ends + 4 * float(middle.lagrangian_gradient() @ dx)) / 6
        return fall if margin < fall < 2 * (visible - change) else 0.0

    def _change(self, trial: Point) -> float:
        return trial.f - self.point.f + float(self.point.y @ (trial.c - self.point.c))

    def _margin(self, trial: Point) -> float:
        slopes = UNEXPLAINED * np.abs(self.here.slopes) + self.here.rounding
        slopes += OFF_TANGENT * np.abs(trial.lagrangian_gradient() - self._gradient)
        moves = np.abs(trial.x - self.point.x)
        return float(slopes @ moves) + self.least

    def _price_of_violation(self, trial: Point) -> float:
        """The rows hold only to their last digits, which are for sale at the multipliers' price."""
        if (rows := self.objective.rows) is None:
            return 0.0
        share = largest(
            np.abs(trial.violations) / (rows.allowances(trial, self.objective.units) + 1e-300)
        )
        return float(
            self.here.terms @ np.minimum(np.abs(trial.x - self.point.x), share * self._digit)
        )

    def _keeps_tangents(self, dx: Vector, share: float = OFF_TANGENT) -> bool:
        """Whether a step meets the rows to first order, and leaves none that has a multiplier."""
        if (rows := self.objective.rows) is None:
            return True
        point = self.point
        change = point.jacobian.times(dx)
        slack = share * point.jacobian.absolute().times(np.abs(dx))
        values = point.c - point.violations + change
        within = (values >= rows.lower - slack) & (values <= rows.upper + slack)
        return bool(within.all() and (np.abs(change) <= slack)[point.y != 0].all())

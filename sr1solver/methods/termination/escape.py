"""Ways down from a stationary point that is not a minimum. The trials are the same in each run."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from sr1solver.hessians.local_model import LocalModel
from sr1solver.linear.vectors import infinity_norm, norm, scatter
from sr1solver.model.objective import Objective
from sr1solver.model.point import Point
from sr1solver.problem import Vector

FLAT = 1e-6  # of the largest curvature
PATTERNS = 6
HALVINGS = 16


class Escape:
    def __init__(self, objective: Objective, point: Point, model: LocalModel, gain: float) -> None:
        self.objective = objective
        self.point = point
        self.model = model
        self.target = point.f - gain
        self.reach = objective.units.reach(point.x)
        self.level = True  # whether f has been the same at every trial
        box = objective.box
        self.inward = (1.0 * (point.x <= box.lower) - (point.x >= box.upper))[model.variables]

    def by_curvature(self) -> Point | None:
        """A lower point along negative curvature."""
        model = self.model
        if model.curvatures[0] >= -1e-9 * infinity_norm(model.curvatures):
            return None
        for sign in (1.0, -1.0) if self.inward.any() else (1.0,):
            axis = self.feasible(sign * model.axes[0])
            curvature = float(model.curvatures @ (model.axes @ axis) ** 2)
            if curvature < 0 and (lower := self.descend(model.spread(axis), curvature)):
                return lower
        return None

    def descend(self, step: Vector, curvature: float) -> Point | None:
        """Shorten a long step until the curvature outweighs what rises faster."""
        f, longest = self.point.f, 0.9 / infinity_norm(step / self.reach)
        length = longest
        while length > 1e-9 * longest:
            fall = -curvature * length * length / 2
            if f - fall >= self.target:
                break
            trials = (
                self.evaluate(sign * length * step)
                for sign in ((1,) if self.inward.any() else (1, -1))
            )
            trial = min(filter(None, trials), key=lambda point: point.f, default=None)
            if trial and trial.f < self.target:
                return trial
            excess = trial.f - f + fall if trial else fall
            length *= min(max((fall / excess / 2) ** 0.5, 1e-3), 0.1)
        return None

    def feasible(self, axis: Vector) -> Vector:
        """A direction of least curvature near `axis` among those that leave no bound."""
        model = self.model
        rates = 1 - model.curvatures / infinity_norm(model.curvatures)
        for _ in range(50):
            if not (outward := axis * self.inward < 0).any():
                break
            axis = (rates * (model.axes @ np.where(outward, 0.0, axis))) @ model.axes
            axis /= norm(axis) or 1.0
        return np.where(axis * self.inward < 0, 0.0, axis)

    def beyond(self, step: Vector) -> Point | None:
        """A lower point past one that was approached ever more slowly, as 0 is on x^3."""
        return self.attempt(step * (1e-2 / infinity_norm(step / self.reach)))

    def behind(self) -> Point | None:
        """A lower point on the way from the start, if a step has leapt over it onto a plateau."""
        objective, (x, f, _, *_) = self.objective, self.point
        if infinity_norm(self.model.response * self.reach) > 1e-16 * abs(f) or not f:
            return None
        way = objective.origin.x - x
        trials = (self.attempt(way * (1 - 0.5**count)) for count in range(1, HALVINGS))
        return next(filter(None, trials), None)

    def by_trial(self) -> Point | None:
        """A lower point where f has no curvature either, so that only a real step can tell."""
        for direction in self.flat_directions():
            step = direction / infinity_norm(direction / self.reach)
            for length in (0.9, -0.9, 0.03, -0.03):
                if self.level and abs(length) < 0.9:
                    return None  # f does not depend on these variables
                if lower := self.attempt(length * step):
                    return lower
        return None

    def flat_directions(self) -> Iterator[Vector]:
        """Patterns of the variables that have no slope and no curvature, then each on its own."""
        model, (x, f, gradient, *_) = self.model, self.point
        effects = (model.response * self.objective.units.sizes(x))[model.variables]
        still = gradient[model.variables] == 0
        idle = (effects == 0) | (still & (effects <= FLAT * max(effects.max(), 1e-7 * abs(f))))
        if still.any() and model.whole and not idle.all():
            flat = np.abs(model.curvatures) <= FLAT * infinity_norm(model.curvatures)
            mixed = np.abs(model.axes) @ (~still | idle) < 1e-3
            yield from map(model.spread, model.axes[flat & mixed][:PATTERNS])
        reach, count = self.reach[model.variables] / model.scale, int(idle.sum())
        if count > 1:
            for seed in range(min(PATTERNS, 2 * count)):
                pattern = scatter(idle.size, seed) if seed else np.ones(idle.size)
                pattern = np.where(self.inward, self.inward, np.sign(pattern))
                yield model.spread(idle * reach * pattern)
        for index in np.flatnonzero(idle)[:PATTERNS]:
            yield model.spread(reach * (np.arange(idle.size) == index))

    def attempt(self, step: Vector) -> Point | None:
        trial = self.evaluate(step)
        return trial if trial and trial.f < self.target else None

    def evaluate(self, step: Vector) -> Point | None:
        x = self.objective.box.project(self.point.x + step)
        if (x == self.point.x).all():
            return None
        trial = self.objective.evaluate(x)
        self.level &= trial is not None and (
            abs(trial.f - self.point.f) <= self.objective.noise(self.point)
            and np.array_equal(trial.gradient, self.point.gradient)
        )
        return trial

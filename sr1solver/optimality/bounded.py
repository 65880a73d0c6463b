"""The expansion of a model with no constraints but bounds, from products with its Hessian."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from sr1solver.hessians.local_model import LocalModel, measure
from sr1solver.linear.vectors import infinity_norm, norm
from sr1solver.model.objective import Objective
from sr1solver.model.point import Point
from sr1solver.optimality.expansion import PATTERNS, Expansion, patterns
from sr1solver.problem import Mask, Vector

FLAT = 1e-6  # of the largest curvature
NEGATIVE = 1e-9  # the same
WEAK = 1e-6  # of f, or of 1: what a bound's multiplier gains over its variable's reach
PROJECTIONS = 50


def measure_movable(
    objective: Objective, point: Point, error: Vector, near: float = 0.0
) -> LocalModel | None:
    """The Hessian in the variables that no bound holds firmly; None if there are none.

    A bound may be `near`, as a share of its variable's reach.
    """
    box, x, gradient = objective.box, point.x, point.gradient
    variables = np.ones(x.size, bool)
    reach = objective.units.reach(x)
    if (free := box.free(box.project(x - near * reach * np.sign(gradient)), gradient)) is not None:
        gains = (np.abs(gradient) - error) * reach
        variables = (free | (gains <= WEAK * min(abs(point.f), 1.0))) & box.open
    return measure(objective, point, variables) if variables.any() else None


class BoundedExpansion(Expansion):
    def __init__(self, objective: Objective, point: Point, error: Vector, model: LocalModel):
        self.objective, self.point, self.model = objective, point, model
        self.error, self.terms = error * model.variables, np.zeros(point.x.size)
        box, step = objective.box, self.newton_step()
        self.step = box.project(point.x + step) - point.x if box.bounded else step
        self._inward = (1.0 * (point.x <= box.lower) - (point.x >= box.upper))[model.variables]

    def newton_step(self, axes: Mask | bool = True) -> Vector:
        model = self.model
        lengths = -model.slopes(self.slopes) / model.convexified * axes
        return self.objective.box.inward(self.point.x, model.spread(lengths @ model.axes), None)

    def travel(self) -> Vector:
        """The part of the slope that a Krylov space leaves out goes as far as a stiff one would."""
        model = self.model
        if model.whole:
            return super().travel()
        left = (model.scale * self.slopes[model.variables]) - model.slopes(self.slopes) @ model.axes
        outside = np.abs(model.spread(left / model.convexified.max()))
        return np.maximum(np.abs(self.step), np.minimum(outside, self.room))

    def response(self, change: Vector) -> Vector:
        return self.model.response * change / self.model.steps

    def directions(self) -> Iterator[Vector]:
        model = self.model
        largest = infinity_norm(model.curvatures)
        if model.curvatures[0] < -NEGATIVE * largest:
            for sign in (1.0, -1.0) if self._inward.any() else (1.0,):
                yield model.spread(self._within_bounds(sign * model.axes[0]))
        if model.doubtful:
            from sr1solver.hessians.least_curvature import negative_curvature

            if (
                found := negative_curvature(self.objective, self.point, model.variables)
            ) is not None:
                yield found
        if model.whole and largest:
            flat = np.abs(model.curvatures) <= FLAT * largest
            yield from map(model.spread, model.axes[flat][:PATTERNS])
        yield from self._inert_patterns()

    def _within_bounds(self, axis: Vector) -> Vector:
        """A direction of least curvature near `axis` among those that leave no bound."""
        model = self.model
        rates = 1 - model.curvatures / infinity_norm(model.curvatures)
        for _ in range(PROJECTIONS):
            if not (outward := axis * self._inward < 0).any():
                break
            axis = (rates * (model.axes @ np.where(outward, 0.0, axis))) @ model.axes
            axis /= norm(axis) or 1.0
        return np.where(axis * self._inward < 0, 0.0, axis)

    def _inert_patterns(self) -> Iterator[Vector]:
        model, reach = self.model, self.objective.units.reach(self.point.x)
        effects = self.response(reach) * reach
        slight = effects <= FLAT * max(effects.max(), self.scale)
        inert = (effects == 0) | (slight & (self.point.gradient == 0)) | self.untouched
        inward = np.zeros(reach.size)
        inward[model.variables] = self._inward
        return patterns(inert & model.variables, reach, inward)

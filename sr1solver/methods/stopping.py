"""When a point counts as solved, and when a run has stopped making progress."""

from __future__ import annotations

import numpy as np

from sr1solver.methods.objective import EPSILON, Objective, Point

GRADIENT = 1e-6


class StoppingRule:
    def __init__(self, objective: Objective, gtol: float | None, start: Point) -> None:
        self.objective = objective
        self.gtol = gtol
        self.start = self.previous = start
        self.iterations = 0
        self.lowest_f = start.f
        self.lowest_gradient = self.first_gradient = objective.gradient_norm(start)
        self.progressed_at = 0

    def passed(self, point: Point, gradient_norm: float) -> bool:
        previous, self.previous = self.previous, point
        if self.gtol is not None:
            return gradient_norm <= self.gtol
        if gradient_norm == 0:
            return True
        return (
            gradient_norm <= GRADIENT
            and point is not previous
            and gradient_norm <= 1e-8 * self.first_gradient
        )

    def stalled(self, point: Point, gradient_norm: float) -> bool:
        self.iterations += 1
        if point.f < self.lowest_f - self.objective.noise(point):
            self.lowest_f, self.lowest_gradient = point.f, gradient_norm
            self.progressed_at = self.iterations
        elif gradient_norm < 0.5 * self.lowest_gradient:
            self.lowest_gradient, self.progressed_at = gradient_norm, self.iterations
        return self.iterations - self.progressed_at > 30 + self.progressed_at // 2

    def at_rounding_level(self, point: Point) -> bool:
        gradient = np.abs(self.objective.box.projected_gradient(point.x, point.gradient))
        near = self.objective.neighbours(point, 100 * EPSILON * np.abs(point.x), 4)
        if not near:
            return False
        blur = np.max([np.abs(other.gradient - point.gradient) for other in near], axis=0)
        return bool(gradient.max() <= 10 * blur.max())

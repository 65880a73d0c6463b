"""The quasi-Newton step inside a box: roughly the least of g's + s'Bs / 2, where B is H's inverse.

Projecting -H g would upset the balance among coupled variables. So the variables that leave the
box are held on their bounds, and the others are solved for again. This is Newton's method on
Robinson's normal map, g + B clip(t) + (t - clip(t)) / D, at whose zero clip(t) is the step.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from sr1solver.methods.quasi_newton.memory import FaceSolver, LimitedInverseHessian
from sr1solver.model.box import Box
from sr1solver.model.point import Point
from sr1solver.problem import Vector

MOST_FACES = 20
MOST_HALVINGS = 40
SLACK = 0.1  # the share of the model's gain that a step may leave


class BoxStep(NamedTuple):
    direction: Vector
    curvature: float  # s'Bs


class BoxModel:
    """`recent` gives the diagonal D and estimates of B, whichever form H has."""

    def __init__(
        self, inverse: FaceSolver, recent: LimitedInverseHessian, box: Box, point: Point
    ) -> None:
        self.inverse, self.recent, self.box = inverse, recent, box
        self.x, self.gradient, self.diagonal = point.x, point.gradient, recent.diagonal
        self.lower, self.upper = box.step_limits(point.x)

    def minimize(self, newton: Vector, slack: float = SLACK) -> BoxStep | None:
        """A step down, given the free one, -H g. None if B turns out to be indefinite."""
        gradient, free = self.gradient, self.box.free(self.x, self.gradient)
        held = np.zeros(gradient.size, bool) if free is None else ~free
        moves, nothing = np.zeros(gradient.size), np.zeros(gradient.size)
        t = -self.diagonal * gradient * held
        first, best, least = None, None, 0.0
        for _ in range(MOST_FACES):
            step, slopes = (
                self.inverse.on_face(gradient, held, moves) if held.any() else (newton, nothing)
            )
            slope = float(gradient @ step)
            curvature = float(slopes @ step) - slope
            if not curvature >= 0:
                break
            first = first or BoxStep(step, curvature)
            value, inside = slope + curvature / 2, self._clip(step)
            outside = np.flatnonzero(inside != step)
            loss = self.recent.curvature(outside, inside[outside] - step[outside]) / 2
            if value + loss < least and gradient @ inside < 0:
                best, least = BoxStep(inside, curvature + 2 * loss), value + loss
            target = step - self.diagonal * slopes
            missed = float(slopes @ (step - self._clip(target))) / 2  # by holding the wrong ones
            if best and loss + missed <= -slack * value:
                break
            t = self._advance(t, target)
            moves = self._clip(t)
            held = moves != t
        if best or not first:
            return best
        inward = self.box.inward(self.x, first.direction, None)
        return BoxStep(inward, first.curvature) if gradient @ inward < 0 else None

    def _advance(self, t: Vector, target: Vector) -> Vector:
        """Full steps cycle, so stop where the normal map turns against its value at t."""
        moves = self._clip(t)
        residual = moves + self.inverse(self.gradient + (t - moves) / self.diagonal)
        weights = residual / self.diagonal
        product = self.inverse(weights)
        constant, scaled = product @ self.gradient, product / self.diagonal
        small, way = SLACK * (residual @ weights), target - t
        short, long, length = 0.0, 1.0, 1.0
        for _ in range(MOST_HALVINGS):
            trial = t + length * way
            moves = self._clip(trial)
            left = moves @ weights + (trial - moves) @ scaled + constant
            if left >= -small and (length == 1 or left <= small):
                break
            short, long = (length, long) if left > 0 else (short, length)
            length = (short + long) / 2
        return trial

    def _clip(self, step: Vector) -> Vector:
        inside: Vector = np.maximum(step, self.lower)
        return np.minimum(inside, self.upper, out=inside)

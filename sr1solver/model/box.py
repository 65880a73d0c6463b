"""The bounds on the variables."""

from __future__ import annotations

import numpy as np

from sr1solver.linear.vectors import EPSILON
from sr1solver.problem import Indices, Mask, Vector


class Box:
    """lower <= x <= upper. Every operation is free of cost when no bound is finite."""

    def __init__(self, lower: Vector, upper: Vector) -> None:
        self.lower = lower
        self.upper = upper
        self.bounded = bool(np.isfinite(lower).any() or np.isfinite(upper).any())
        self.open = lower < upper
        self._contact = lower, upper  # at these or beyond, a variable is on its bound

    def defined(self, slopes: Vector, variables: Indices | slice = slice(None)) -> Vector:
        """With 0 for those of fixed variables that are not finite: a parameter needs no slope."""
        return np.where(np.isfinite(slopes) | self.open[variables], slopes, 0.0)

    def ahead(self, slopes: Vector) -> Vector:
        """The bound that each variable meets on its way down these slopes."""
        return np.where(slopes > 0, self.lower, self.upper)

    def room(self, x: Vector, slopes: Vector) -> Vector:
        """From each variable to that bound."""
        return np.where(slopes > 0, x - self.lower, self.upper - x)

    def step_limits(self, x: Vector) -> tuple[Vector, Vector]:
        """A little beyond the bounds, so that rounding cannot leave x + step just short of one."""
        return (self.lower - x) * (1 + 4 * EPSILON), (self.upper - x) * (1 + 4 * EPSILON)

    def project(self, x: Vector) -> Vector:
        return np.minimum(np.maximum(x, self.lower), self.upper) if self.bounded else x

    def projected_gradient(self, x: Vector, gradient: Vector) -> Vector:
        """x - project(x - gradient), in a form that a large x cannot round to zero."""
        if not self.bounded:
            return gradient
        return np.maximum(np.minimum(gradient, x - self.lower), x - self.upper)

    def free(self, x: Vector, gradient: Vector) -> Mask | None:
        """The variables that the gradient does not press against a bound; None for all."""
        if not self.bounded:
            return None
        lower, upper = self._contact
        free = ((x > lower) | (gradient < 0)) & ((x < upper) | (gradient > 0))
        return None if free.all() else free

    def widen_contact(self, sizes: Vector) -> None:
        """Count a variable within rounding of a bound as on it, for an f undefined there."""
        if self._contact[0] is self.lower:
            margin = 100 * EPSILON * sizes
            self._contact = self.lower + margin, self.upper - margin

    def inward(self, x: Vector, direction: Vector, free: Mask | None) -> Vector:
        """`direction` on the free variables, less what points out of the box from a bound."""
        if not self.bounded:
            return direction
        movable = np.where(direction < 0, x > self.lower, x < self.upper)
        return direction * (movable if free is None else movable & free)

    def blocks(self, x: Vector, step: Vector) -> Mask:
        """The variables that `step` would take to a bound or past it."""
        target = x + step
        return (target <= self.lower) | (target >= self.upper)

    def toward(self, x: Vector, share: float) -> Box:
        """The smaller box that reaches `share` of the way from x to each bound."""
        return Box(x + share * (self.lower - x), x + share * (self.upper - x))

    def interior(self, x: Vector, margin: float) -> Vector:
        """x moved off its bounds by `margin` times its size, or the box's width if that is less."""
        push = margin * np.minimum(np.where(x == 0, 1.0, np.abs(x)), self.upper - self.lower)
        return np.minimum(np.maximum(x, self.lower + push), self.upper - push)

"""The constraints: their values, and when they count as met."""

from __future__ import annotations

import numpy as np

from sr1solver.linear.vectors import EPSILON, infinity_norm, norm
from sr1solver.methods.core.box import Box
from sr1solver.methods.point import Jacobian, Point
from sr1solver.methods.scaling import Units
from sr1solver.options import Options
from sr1solver.problem import Constraints, Vector

ROUNDING = 100 * EPSILON  # of the terms of a sum


class Rows:
    def __init__(self, given: Constraints, options: Options) -> None:
        self.given, self.lower, self.upper = given, given.lower, given.upper
        self.size = given.lower.size
        self.equal = given.lower == given.upper
        limits = np.minimum(np.abs(given.lower), np.abs(given.upper))
        self._limit_sizes = np.maximum(np.where(np.isinf(limits), 1.0, limits), 1.0)
        self._feastol = options.feastol
        self._no_multipliers = np.zeros(self.size)

    def evaluate(self, x: Vector, f: float, gradient: Vector) -> Point | None:
        c, entries = self.given.evaluate(x)
        jacobian = Jacobian(self.given.rows, self.given.columns, entries, (self.size, x.size))
        terms = jacobian.absolute().times(np.abs(x)) + np.abs(c)
        if not np.isfinite(terms).all():
            return None
        return Point(x, f, gradient, c, jacobian, terms, self._no_multipliers)

    def violations(self, point: Point) -> Vector:
        """By how much each row is above its upper limit, or (negative) below its lower."""
        return point.c - np.minimum(np.maximum(point.c, self.lower), self.upper)

    def allowances(self, point: Point, units: Units | None = None, strict: bool = False) -> Vector:
        """The violations that `feastol` allows, from the rows' terms at this point.

        Terms that vanish have no relative error. With `units`, the variables' typical sizes stand
        in for them, or if `strict`, only the rounding of those sizes.
        """
        terms = typical = point.row_terms
        if units is not None:
            typical = terms + point.jacobian.absolute().times(units.resolution(point.x))
            typical += 1e-4 * units.least_rows  # for a gradient that vanishes too
        sizes = np.minimum(terms if strict else typical, self._limit_sizes)
        return np.maximum(self._feastol * sizes, ROUNDING * typical)

    def hold(self, point: Point, units: Units | None = None, strict: bool = False) -> bool:
        return bool((np.abs(self.violations(point)) <= self.allowances(point, units, strict)).all())

    def nearly_hold(self, point: Point, units: Units) -> bool:
        """Too nearly for the model to be called infeasible."""
        return bool((np.abs(self.violations(point)) <= 100 * self.allowances(point, units)).all())

    def hold_plainly(self, point: Point, tolerance: float) -> bool:
        """In the model's own units, however large the rows' terms are."""
        allowed = max(tolerance, self._feastol) * self._limit_sizes
        return bool((np.abs(self.violations(point)) <= allowed).all())

    def infeasibility(self, point: Point, units: Units) -> float:
        """One measure for a whole run. It is not 0 so far out that rounding hides a violation."""
        if self.hold_plainly(point, 1e-6) and self.hold(point, units):
            return 0.0
        return norm(self.violations(point) / units.first_rows)

    def gradient_norm(self, point: Point, box: Box) -> float:
        """The largest multiplier times its distance, at most 1, to the limit that it presses on.

        A variable's multiplier is its entry of the Lagrangian's gradient.
        """
        x, c, y, slopes = point.x, point.c, point.y, point.lagrangian_gradient()
        own = np.where(slopes > 0, x - box.lower, box.upper - x) - ROUNDING * np.abs(x)
        gaps = np.abs(c - np.where(y < 0, self.lower, self.upper)) - ROUNDING * point.row_terms
        gaps = np.where(self.equal, 0.0, gaps / np.maximum(np.abs(c), 1.0))
        return infinity_norm(np.append(slopes, y) * np.append(own, gaps).clip(0.0, 1.0))

    def proper(self, point: Point) -> Point:
        """With no multiplier that presses on an absent limit, and none at all for a flat f."""
        absent = np.isinf(np.where(point.y < 0, self.lower, self.upper))
        return point.with_multipliers(np.where(absent | ~point.gradient.any(), 0.0, point.y))

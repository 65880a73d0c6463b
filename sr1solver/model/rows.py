"""The constraints: their values, and when they count as met."""

from __future__ import annotations

import numpy as np

from sr1solver.linear.vectors import EPSILON, infinity_norm, is_finite, norm
from sr1solver.model.box import Box
from sr1solver.model.point import Point
from sr1solver.model.scaling import Units
from sr1solver.options import Options
from sr1solver.problem import Constraints, Vector
from sr1solver.sparse import SparseMatrix

ROUNDING = 100 * EPSILON  # of the terms of a sum
FAR = 100.0  # a variable beyond this may only be counted from far away, and gets two more digits
VANISHING = 1e-4  # of a row's unit: the least size of its terms, if its limit is zero


class Rows:
    def __init__(self, given: Constraints, box: Box, options: Options) -> None:
        self._box = box
        self.given, self.lower, self.upper = given, given.lower, given.upper
        self.size = given.lower.size
        self.equal = given.lower == given.upper
        limits = np.minimum(np.abs(given.lower), np.abs(given.upper))
        self._limit_sizes = np.maximum(np.where(np.isinf(limits), 1.0, limits), 1.0)
        self._vanishing = VANISHING * (limits == 0)
        self._has_far_limits = bool((self._limit_sizes > FAR).any())
        self._feastol = options.feastol
        self.noise = np.zeros(self.size)
        """That of each row, relative to its terms, where more than rounding has been measured."""
        self._allowed_at: tuple[object, object] = None, None  # a verdict asks ten times at one x
        self._allowed: dict[tuple[Units | None, bool], Vector] = {}
        self._no_multipliers = np.zeros(self.size)
        self._least_y = np.where(np.isinf(given.lower), 0.0, -np.inf)
        self._most_y = np.where(np.isinf(given.upper), 0.0, np.inf)

    def evaluate(self, x: Vector, f: float, gradient: Vector) -> Point | None:
        c, entries = self.given.evaluate(x)
        entries = entries if is_finite(entries) else self._box.defined(entries, self.given.columns)
        jacobian = SparseMatrix(self.given.rows, self.given.columns, entries, (self.size, x.size))
        terms = jacobian.absolute().times(np.abs(x)) + np.abs(c)
        if not is_finite(terms):
            return None
        violations = c - np.minimum(np.maximum(c, self.lower), self.upper)
        return Point(x, f, gradient, c, jacobian, terms, violations, self._no_multipliers)

    def allowances(self, point: Point, units: Units | None = None, strict: bool = False) -> Vector:
        """The violations that `feastol` allows, from the rows' terms at this point.

        Terms that vanish have no relative error. With `units`, the variables' typical sizes stand
        in for them, or if `strict`, only the rounding of those sizes.
        """
        if self._allowed_at[0] is not point.row_terms or self._allowed_at[1] is not self.noise:
            self._allowed_at, self._allowed = (point.row_terms, self.noise), {}
        if (key := (units, strict)) not in self._allowed:
            self._allowed[key] = self._allowances(point, units, strict)
        return self._allowed[key]

    def _allowances(self, point: Point, units: Units | None, strict: bool) -> Vector:
        terms = typical = point.row_terms
        if units is not None:
            typical = terms + point.jacobian.absolute().times(units.resolution(point.x))
            typical += self._vanishing * units.least_rows  # for a gradient that vanishes too
        sizes = np.minimum(terms if strict else typical, self._limit_sizes)
        if self._has_far_limits:
            near = point.jacobian.absolute().times(np.minimum(np.abs(point.x), FAR))
            sizes = np.minimum(sizes, np.maximum(near + terms / FAR, 1.0))
        return np.maximum(self._feastol * sizes, ROUNDING * typical + self.noise * terms)

    def slacks(self, point: Point) -> Vector:
        """From each row to the limit that its multiplier presses on; 0 if it has none."""
        return np.where(
            point.y == 0, 0.0, np.abs(point.c - np.where(point.y < 0, self.lower, self.upper))
        )

    def hold(self, point: Point, units: Units | None = None, strict: bool = False) -> bool:
        return _within(point, self.allowances(point, units, strict))

    def nearly_hold(self, point: Point, units: Units) -> bool:
        """Too nearly for the model to be called infeasible."""
        return _within(point, 100 * self.allowances(point, units))

    def hold_plainly(self, point: Point, tolerance: float) -> bool:
        """In the model's own units, however large the rows' terms are."""
        return _within(point, max(tolerance, self._feastol) * self._limit_sizes)

    def infeasibility(self, point: Point, units: Units) -> float:
        """One measure for a whole run. It is not 0 so far out that rounding hides a violation."""
        if self.hold_plainly(point, 1e-6) and self.hold(point, units):
            return 0.0
        return norm(point.violations / units.first_rows)

    def gradient_norm(self, point: Point) -> float:
        """The largest multiplier times its distance, at most 1, to the limit that it presses on.

        A variable's multiplier is its entry of the Lagrangian's gradient.
        """
        x, c, y, slopes = point.x, point.c, point.y, point.lagrangian_gradient()
        own = self._box.room(x, slopes) - ROUNDING * np.abs(x)
        slacks = np.abs(c - np.where(y < 0, self.lower, self.upper)) - ROUNDING * point.row_terms
        slacks = np.where(self.equal, 0.0, slacks / np.maximum(np.abs(c), 1.0))
        slacks = np.minimum(np.maximum(np.concatenate([own, slacks]), 0.0), 1.0)
        return infinity_norm(np.concatenate([slopes, y]) * slacks)

    def proper(self, point: Point) -> Point:
        """With no multiplier that presses on an absent limit, and none at all for a flat f."""
        y = np.minimum(np.maximum(point.y, self._least_y), self._most_y)
        return point.with_multipliers(y if np.count_nonzero(point.gradient) else np.zeros(y.size))


def _within(point: Point, allowed: Vector) -> bool:
    return bool(np.count_nonzero(np.abs(point.violations) <= allowed) == allowed.size)

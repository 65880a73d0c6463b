"""The differences from which the structure of one term's Hessian is found."""

from __future__ import annotations

from copy import copy

import numpy as np

from sr1solver.hessians.gradient_differences import GradientDifferences, relative_step
from sr1solver.linear.vectors import EPSILON, scatter, shares
from sr1solver.model.objective import COARSE, Objective
from sr1solver.model.point import Point
from sr1solver.model.scaling import PROBE
from sr1solver.problem import Product, Vector


class NoDifference(Exception):
    """The gradient is undefined on both sides of a point."""


class Probes(GradientDifferences):
    """Of y'c, or of f if `y` is None. An exact `product` stands in for the differences."""

    def __init__(
        self, objective: Objective, point: Point, y: Vector | None, product: Product | None
    ) -> None:
        super().__init__(
            objective, point, lambda at: at.gradient if y is None else at.jacobian.combination(y)
        )
        assert objective.rows
        self._rows, self._y, self._product = objective.rows, y, product
        self.free, units, x = objective.box.open, objective.units, point.x
        exact = objective.problem.exact_gradient if y is None else self._rows.given.exact_jacobian
        exact &= objective.precision <= COARSE
        sizes, entries = units.sizes(x), point.jacobian.absolute()
        noise = EPSILON * (np.abs(point.gradient) if y is None else entries.combination(np.abs(y)))
        if not exact:  # each slope has the rounding of its function's value
            signs = entries._replace(values=np.sign(entries.values))
            terms = point.terms(1) if y is None else signs.combination(np.abs(y) * point.row_terms)
            noise += EPSILON ** (2 / 3) * terms / sizes
        self.noise = 10 * noise  # the change in each slope that may be an error
        self.steps = self._move(
            relative_step(exact) * sizes * units.beside_bounds(x) / units.metric
        )

    def _move(self, lengths: Vector) -> Vector:
        """Its signs are mixed, and inward beside a bound, with room for two of it."""
        x, box = self.x, self.objective.box
        above, below = box.upper - x, x - box.lower
        lengths = np.minimum(lengths, np.maximum(above, below) / 2)
        cramped = np.minimum(above, below) < 2 * lengths
        down = np.where(cramped, above < below, scatter(x.size, 3) < 0)
        return (x + np.where(down, -lengths, lengths) * shares(x.size, 4)) - x

    def gradient(self, x: Vector) -> Vector | None:
        """Only the term's own functions are called."""
        if self._y is None:
            self.objective.spend()
            f, slopes = self.objective.problem.evaluate(x)
            return slopes if np.isfinite(f + slopes).all() else None
        self.objective.budget.check_time()
        found = self._rows.evaluate(x, 0.0, x[:0])
        return self.slopes(found) if found else None

    def change(self, move: Vector) -> Vector:
        if self._product and move.any() and np.isfinite(image := self._product(move)).all():
            return image * self.free
        return super().change(move) * self.free

    def undefined(self) -> Vector:
        raise NoDifference

    def aside(self) -> Probes:
        """With long steps, from where no derivative vanishes by accident, as many do at zero."""
        other = copy(self)
        other.steps = self._move(PROBE * self.objective.units.reach(self.x))
        other.x, other.noise = self.objective.box.project(self.x + other.steps), 100 * self.noise
        if self._product or (base := self.gradient(other.x)) is None:
            return self
        other.base = base
        return other

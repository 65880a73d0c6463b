"""A Hessian's products at a point, as differences of the gradient within bounds."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from sr1solver.linear.vectors import infinity_norm
from sr1solver.model.objective import Objective
from sr1solver.model.point import Point
from sr1solver.problem import Matrix, Product, Vector


def relative_step(exact: bool) -> float:
    """About the square root of the gradient's own error, which is large if it is a difference."""
    return 1e-7 if exact else 1e-4


class GradientDifferences:
    """`slopes` gives the gradient at an evaluated point; by default, that of the Lagrangian."""

    shares: tuple[float, ...] = (1.0, -1.0)
    """Of a move, which are tried in turn until one is defined and trusted."""

    def __init__(
        self, objective: Objective, point: Point, slopes: Callable[[Point], Vector] | None = None
    ) -> None:
        self.objective, self.point, self.x = objective, point, point.x
        self.slopes = slopes or (lambda near: near.with_multipliers(point.y).lagrangian_gradient())
        self.base, self.latest = self.slopes(point), point
        self.steps = relative_step(objective.exact) * objective.units.sizes(point.x)

    def gradient(self, x: Vector) -> Vector | None:
        near = self.objective.evaluate(x)
        self.latest = near or self.latest
        return None if near is None else self.slopes(near)

    def change(self, move: Vector) -> Vector:
        """In the gradient, over a move or else against it."""
        if not move.any():
            return np.zeros(move.size)
        changes = []
        for share in self.shares:
            target = self.x + share * move
            inside = self.objective.box.project(target)
            if share < 0 and (inside != target).any():
                continue
            if (gradient := self.gradient(inside)) is not None:
                changes.append((gradient - self.base) / share)
                if self.is_trusted(inside, gradient):
                    return changes[-1]
        return changes[0] if changes else self.undefined()

    def is_trusted(self, x: Vector, gradient: Vector) -> bool:
        """If no difference is, the first that is defined counts."""
        return True

    def undefined(self) -> Vector:
        return np.zeros(self.x.size)

    def times(self, vector: Vector) -> Vector:
        """Variables that a bound stops are stepped the other way."""
        box, length = self.objective.box, 1 / (infinity_norm(vector / self.steps) or 1.0)
        move = length * vector * box.open
        blocked = box.blocks(self.x, move)
        return (self.change(move * ~blocked) - self.change(-move * blocked)) / length


def by_columns(product: Product, size: int) -> Matrix:
    """A symmetric matrix from its products with the unit vectors."""
    columns = np.array([product(unit) for unit in np.eye(size)])
    return (columns + columns.T) / 2

"""A Hessian's products at a point, as differences of the gradient within bounds."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from sr1solver.linear.vectors import scatter, shares
from sr1solver.problem import Mask, Product, Vector


class Undefined(Exception):
    """The gradient is undefined on both sides of a point."""


class Site(NamedTuple):
    """Where to look. Each step has room for two of it."""

    x: Vector
    lower: Vector
    upper: Vector
    steps: Vector  # for a difference, and long enough to check the result against
    strides: Vector  # to where no derivative vanishes by accident, as many do at a start of zeros

    @classmethod
    def of(cls, x: Vector, lower: Vector, upper: Vector, steps: Vector, strides: Vector) -> Site:
        """From the moves' lengths. Their signs are mixed, and inward beside a bound."""
        above, below = upper - x, x - lower
        lengths = np.minimum([steps, strides], np.maximum(above, below) / 2)
        cramped = np.minimum(above, below) < 2 * lengths
        down = np.where(cramped, above < below, scatter(x.size, 3) < 0)
        moves = (x + np.where(down, -lengths, lengths) * shares(x.size, 4)) - x
        return cls(x, lower, upper, *moves)

    @property
    def free(self) -> Mask:
        return self.lower < self.upper

    def moved(self, move: Vector) -> Vector:
        return np.clip(self.x + move, self.lower, self.upper)


class Probes(NamedTuple):
    """An exact `product` stands in for the differences."""

    site: Site
    gradient: Callable[[Vector], Vector | None]  # None where it is undefined
    base: Vector  # the gradient at the site
    noise: Vector  # the change in each of its entries that may be an error
    product: Product | None = None

    def change(self, move: Vector) -> Vector:
        """In the gradient, by a move or else against it."""
        site = self.site
        if not move.any():
            return np.zeros(move.size)
        if self.product and np.isfinite(image := self.product(move)).all():
            return image * site.free
        if (found := self.gradient(site.moved(move))) is not None:
            return (found - self.base) * site.free
        back = site.moved(-move)
        if (back == site.x - move).all() and (found := self.gradient(back)) is not None:
            return (self.base - found) * site.free
        raise Undefined

    def aside(self) -> Probes:
        """A stride away, with strides for steps; or itself, if that is no use."""
        site = self.site._replace(x=self.site.moved(self.site.strides), steps=self.site.strides)
        if self.product or (base := self.gradient(site.x)) is None:
            return self
        return self._replace(site=site, base=base, noise=100 * self.noise)

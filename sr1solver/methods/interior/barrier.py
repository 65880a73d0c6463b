"""The barrier problem: minimize f - mu sum(log(slacks)) subject to c(x) = s."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from sr1solver.linear.vectors import EPSILON, infinity_norm, largest
from sr1solver.methods.interior import constants as k
from sr1solver.methods.interior.mu import BarrierParameter
from sr1solver.model.epigraph import settling_step
from sr1solver.model.objective import Objective
from sr1solver.model.point import Point
from sr1solver.model.rows import ROUNDING, Rows
from sr1solver.problem import Vector
from sr1solver.sparse import sum_at


class Iterate(NamedTuple):
    """A slack is carried beside its variable, since it can be below that variable's rounding."""

    point: Point
    s: Vector  # the value that each row is to take
    slacks: Vector  # to each finite limit of x and s
    z: Vector  # those limits' multipliers

    @property
    def residual(self) -> Vector:
        return self.point.c - self.s


class Direction(NamedTuple):
    dw: Vector
    dy: Vector
    right: tuple[Vector, Vector]  # the right side that it solves for
    slope: float  # of the barrier function
    centring: Vector | float = 0.0  # what each product of a slack and its z aims at, beyond mu
    inflation: Vector | float = 0.0  # the part of dy that is not to be taken


class Barrier:
    """The primal variables are w = (x, s)."""

    def __init__(self, objective: Objective, rows: Rows) -> None:
        self.objective, self.units = objective, objective.units
        self.rows, self.n = rows, objective.size
        self.lower = lower = np.concatenate([objective.box.lower, rows.lower])
        self.upper = upper = np.concatenate([objective.box.upper, rows.upper])
        self.unlimited = np.flatnonzero(np.isinf(rows.lower) & np.isinf(rows.upper))
        """Rows that take no part: their s is always c, and the KKT matrix drops them."""
        self.free = lower < upper
        self.free[self.n + self.unlimited] = False
        self.has_slacks = bool(self.free[self.n :].any())
        below, above = (np.flatnonzero(self.free & np.isfinite(side)) for side in (lower, upper))
        self.places = np.concatenate([below, above])
        self.signs = np.concatenate([np.ones(below.size), -np.ones(above.size)])
        self.limits = np.concatenate([lower[below], upper[above]])
        self._lone = np.isinf(upper - lower)[self.places]
        self.parameter = BarrierParameter(self.units, self.places.size)
        self.rescale()
        self.kappa_d = k.KAPPA_D * self._lone / self.sizes[self.places]

    def rescale(self) -> None:
        self.sizes = np.concatenate([self.units.metric, self.units.rows])
        self.row_weights = 1 / self.units.rows

    @property
    def mu(self) -> float:
        return self.parameter.value

    @property
    def scaled_mu(self) -> float:
        return self.parameter.scaled

    def slacks(self, w: Vector) -> Vector:
        """Never zero, though rounding may have put w on a limit."""
        least = np.maximum(EPSILON / 2 * np.abs(self.limits), k.LEAST_SLACK)
        slacks: Vector = np.maximum(self.signs * (w[self.places] - self.limits), least)
        return slacks

    def widening(self, step: Vector) -> Vector:
        """The change in the slacks for a step in w."""
        return self.signs * step.take(self.places)

    def multiplier_step(self, iterate: Iterate, dw: Vector, centring: Vector | float) -> Vector:
        """The change in z that goes with a step in w."""
        _, _, slacks, z = iterate
        return (self.mu + centring - z * self.widening(dw)) / slacks - z

    def total(self, values: Vector) -> Vector:
        """For each entry of w, the sum of the values of its limits."""
        return sum_at(self.places, values, self.free.size)

    def closing(self, step: Vector, slacks: Vector) -> Vector:
        """For each entry of w, the largest share of a slack that a step takes away."""
        shares = np.zeros(step.size)
        np.maximum.at(shares, self.places, -self.widening(step) / slacks)
        return shares

    def value(self, iterate: Iterate) -> float:
        return self.mu * float(self.kappa_d.dot(iterate.slacks) - np.log(iterate.slacks).sum())

    def gradient(self, iterate: Iterate) -> Vector:
        return self.total(self.mu * self.signs * (self.kappa_d - 1 / iterate.slacks))

    def violation(self, iterate: Iterate) -> float:
        """theta."""
        return float(np.abs(iterate.residual).dot(self.row_weights))

    def kkt_error(self, iterate: Iterate) -> float:
        """E_mu, less rounding. Large multipliers excuse a residual, as s_d does in Ipopt."""
        point, unit, precision = iterate.point, self.units.objective, self.objective.precision
        dual = np.concatenate([point.lagrangian_gradient(), -point.y])
        dual -= self.total(self.signs * (iterate.z - self.mu * self.kappa_d))
        terms = np.concatenate([point.gradient_terms(), np.abs(point.y)])
        scales = np.maximum(unit / self.sizes, terms / k.S_MAX)
        dual = (np.abs(dual) - k.DUAL_ROUNDING * precision * terms) / scales
        rounding = ROUNDING / EPSILON * precision * point.row_terms
        primal = (np.abs(iterate.residual) - rounding) / self.units.rows
        complementarity = infinity_norm(iterate.slacks * iterate.z - self.mu) / unit
        return max(largest(dual * self.free), largest(primal), complementarity)

    def settled(self, iterate: Iterate) -> Iterate:
        """With the variables of an epigraph at their best, so that f tells what a step is worth."""
        point = iterate.point
        if not self.units.epigraph.any():
            return iterate
        step = settling_step(self.units.epigraph, point, iterate.residual)
        if not (np.abs(step) > 10 * ROUNDING * np.abs(point.x)).any():
            return iterate
        new = self.objective.evaluate(point.x + step)
        return iterate._replace(point=new.with_multipliers(point.y)) if new else iterate

    def move_slacks(self, iterate: Iterate, move: Vector) -> Iterate:
        """`move` is a step in w that leaves x alone. Complementarity stays as it was."""
        point, s, slacks, z = iterate
        moved = slacks + self.widening(move)
        return Iterate(point, s + move[self.n :], moved, z * (slacks / moved))


def fraction_to_boundary(values: Vector, changes: Vector, reserve: float) -> float:
    """The length, up to 1, that leaves each positive value `reserve` of itself."""
    fastest = largest(-changes / values)
    return 1.0 if fastest <= 1 - reserve else (1 - reserve) / fastest

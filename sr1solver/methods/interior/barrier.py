"""The barrier problem: minimize f - mu sum(log(gaps)) subject to c(x) = slacks."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from sr1solver.linear.vectors import EPSILON, infinity_norm, largest
from sr1solver.methods.interior import constants as k
from sr1solver.methods.interior.mu import BarrierParameter
from sr1solver.model.epigraph import settling_step
from sr1solver.model.objective import Objective
from sr1solver.model.point import Point
from sr1solver.model.rows import Rows
from sr1solver.problem import Vector
from sr1solver.sparse import sum_at


class Iterate(NamedTuple):
    """A gap is carried beside its variable, since it can be below that variable's rounding."""

    point: Point
    slacks: Vector
    gaps: Vector  # to each finite limit of x and the slacks
    z: Vector  # those limits' multipliers

    @property
    def residual(self) -> Vector:
        return self.point.c - self.slacks


class Barrier:
    """The primal variables are w = (x, slacks)."""

    def __init__(self, objective: Objective, rows: Rows) -> None:
        self.objective, self.units = objective, objective.units
        self.rows, self.n = rows, objective.size
        self.lower = lower = np.concatenate([objective.box.lower, rows.lower])
        self.upper = upper = np.concatenate([objective.box.upper, rows.upper])
        self.free = lower < upper
        self.has_slacks = bool(self.free[self.n :].any())
        below, above = (np.flatnonzero(self.free & np.isfinite(side)) for side in (lower, upper))
        self.places = np.concatenate([below, above])
        self.signs = np.concatenate([np.ones(below.size), -np.ones(above.size)])
        self.limits = np.concatenate([lower[below], upper[above]])
        self._lone = np.isinf(upper - lower)[self.places]
        self.parameter = BarrierParameter(self.units, self.places.size)
        self.rescale()
        self._first_pulls = self.pulls = k.KAPPA_D * self._lone / self.sizes[self.places]

    def rescale(self) -> None:
        self.sizes = np.concatenate([self.units.metric, self.units.rows])
        self.row_weights = 1 / self.units.rows

    def pull_from_start(self, f: float) -> None:
        """A variable's size may have grown by the barrier's push alone, unless f has fallen."""
        fall = (self.objective.origin.f - f) / self.units.first_objective
        growth = min(self.units.objective / self.units.first_objective, fall)
        self.pulls = self._first_pulls / max(growth, 1.0)

    def pull_to(self, gaps: Vector) -> None:
        """So that the barrier moves nothing far from these gaps."""
        self.pulls = self._lone / np.maximum(gaps, self.sizes[self.places])

    @property
    def mu(self) -> float:
        return self.parameter.value

    @property
    def scaled_mu(self) -> float:
        return self.parameter.scaled

    def gaps(self, w: Vector) -> Vector:
        """Never zero, though rounding may have put w on a limit."""
        least = np.maximum(1e-16 * np.abs(self.limits), 1e-100)
        gaps: Vector = np.maximum(self.signs * (w[self.places] - self.limits), least)
        return gaps

    def widening(self, step: Vector) -> Vector:
        """The change in the gaps for a step in w."""
        return self.signs * step.take(self.places)

    def total(self, values: Vector) -> Vector:
        """For each entry of w, the sum of the values of its limits."""
        return sum_at(self.places, values, self.free.size)

    def closing(self, step: Vector, gaps: Vector) -> Vector:
        """For each entry of w, the largest share of a gap that a step takes away."""
        shares = np.zeros(step.size)
        np.maximum.at(shares, self.places, -self.widening(step) / gaps)
        return shares

    def value(self, iterate: Iterate) -> float:
        return self.mu * float(self.pulls.dot(iterate.gaps) - np.log(iterate.gaps).sum())

    def gradient(self, iterate: Iterate) -> Vector:
        return self.total(self.mu * self.signs * (self.pulls - 1 / iterate.gaps))

    def violation(self, iterate: Iterate) -> float:
        """theta."""
        return float(np.abs(iterate.residual).dot(self.row_weights))

    def kkt_error(self, iterate: Iterate) -> float:
        """E_mu, less rounding. Large multipliers excuse a residual, as s_d does in Ipopt."""
        point, unit, precision = iterate.point, self.units.objective, self.objective.precision
        dual = np.concatenate([point.lagrangian_gradient(), -point.y])
        dual -= self.total(self.signs * (iterate.z - self.mu * self.pulls))
        terms = np.concatenate([point.gradient_terms(), np.abs(point.y)])
        scales = np.maximum(unit / self.sizes, terms / k.S_MAX)
        dual = (np.abs(dual) - 500 * precision * terms) / scales
        primal = (np.abs(iterate.residual) - 100 * precision * point.row_terms) / self.units.rows
        complementarity = infinity_norm(iterate.gaps * iterate.z - self.mu) / unit
        return max(largest(dual * self.free), largest(primal), complementarity)

    def settled(self, iterate: Iterate) -> Iterate:
        """With the variables of an epigraph at their best, so that f tells what a step is worth."""
        point = iterate.point
        if not self.units.epigraph.any():
            return iterate
        step = settling_step(self.units.epigraph, point, iterate.residual)
        if not (np.abs(step) > 1e3 * EPSILON * np.abs(point.x)).any():
            return iterate
        new = self.objective.evaluate(point.x + step)
        return iterate._replace(point=new.with_multipliers(point.y)) if new else iterate

    def move_slacks(self, iterate: Iterate, move: Vector) -> Iterate:
        """`move` is a step in w that leaves x alone. Complementarity stays as it was."""
        point, slacks, gaps, z = iterate
        moved = gaps + self.widening(move)
        return Iterate(point, slacks + move[self.n :], moved, z * (gaps / moved))


def fraction_to_boundary(values: Vector, changes: Vector, reserve: float) -> float:
    """The length, up to 1, that leaves each positive value `reserve` of itself."""
    fastest = largest(-changes / values)
    return 1.0 if fastest <= 1 - reserve else (1 - reserve) / fastest

"""The barrier problem: minimize f - mu sum(log(gaps)) subject to c(x) = slacks."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from sr1solver.linear.vectors import EPSILON, infinity_norm
from sr1solver.methods.interior.barrier import Barrier
from sr1solver.methods.interior.model import Model, Sample
from sr1solver.problem import Vector

FIRST_MU = 0.1


class Iterate(NamedTuple):
    sample: Sample
    slacks: Vector
    gaps: Vector
    y: Vector  # the rows' multipliers, in f + y'c
    v: Vector  # the limits' multipliers

    @property
    def residual(self) -> Vector:
        return self.sample.c - self.slacks


class Errors(NamedTuple):
    """In the three groups of the subproblem's optimality conditions."""

    dual: float
    primal: float
    complementarity: float


class Subproblem:
    """f is measured in `unit`, x in `scales` and the rows in `weights`; mu and sigma have no units.

    The rows are softened to c - slacks = softness (y - estimate), so dependent ones do no harm.
    """

    def __init__(self, model: Model, unit: float, scales: Vector, weights: Vector) -> None:
        self.model, self.unit, self.scales = model, unit, scales
        self.barrier = Barrier(model.lower, model.upper)
        self.mu, self.sigma = FIRST_MU, 1e-6
        self.estimate: Vector = np.zeros(model.m)
        self._set_weights(weights)

    def _set_weights(self, weights: Vector) -> None:
        self.weights = weights
        self.sizes = np.concatenate([self.scales, weights])
        self.pulls = self.barrier.pulls(self.sizes)

    def reweigh(self, point: Iterate) -> None:
        """Let the weights follow the rows' gradients, which may be far from their first ones."""
        old = self.weights
        new = point.sample.jacobian.row_norms(self.scales * self.model.free)
        new = np.maximum(new, np.minimum(np.abs(point.residual), old))
        nearer = np.clip(np.clip(old, new / 10, new * 10), old / 10, old * 10)
        self._set_weights(np.where(new > 0, nearer, old))

    def lower_mu(self, floor: float) -> None:
        """Superlinearly, but by no more than a step or two can follow."""
        factor = min(0.2, max(self.mu**0.5, 0.01))
        self.mu = max(self.mu * factor, min(floor, self.mu))

    @property
    def softness(self) -> Vector:
        return self.sigma / self.unit * self.weights**2

    def soft_residual(self, point: Iterate) -> Vector:
        return point.residual + self.softness * (self.estimate - point.y)

    def objective(self, point: Iterate) -> float:
        """The barrier function, in f's `unit`."""
        gaps = point.gaps
        return float(
            point.sample.f / self.unit + self.mu * (self.pulls @ gaps - np.log(gaps).sum())
        )

    def push(self, point: Iterate) -> Vector:
        """The force of the barrier on z."""
        return self.mu * self.unit * self.barrier.net(1 / point.gaps - self.pulls)

    def gradient(self, point: Iterate) -> Vector:
        """Of the barrier function by z."""
        gradient = -self.push(point)
        gradient[: self.model.n] += point.sample.gradient
        return gradient

    def total_violation(self, point: Iterate) -> float:
        return float(np.abs(point.residual / self.weights).sum())

    def worst_violation(self, point: Iterate) -> float:
        return infinity_norm(point.residual / self.weights)

    def noise(self, point: Iterate, multipliers: Vector) -> tuple[float, float]:
        """The rounding in the total violation, and in the objective plus multipliers'c."""
        rows = point.sample.row_terms()
        terms = (point.sample.objective_terms() + np.abs(multipliers) @ rows) / self.unit
        return (
            10 * EPSILON * float((rows / self.weights).sum()),
            10 * EPSILON * float(abs(self.objective(point)) + terms),
        )

    def errors(self, point: Iterate) -> Errors:
        sample, y, mu = point.sample, point.y, self.mu * self.unit
        dual = np.concatenate([sample.lagrangian_gradient(y), -y])
        dual = np.abs(dual - self.barrier.net(point.v - mu * self.pulls))
        terms = np.abs(sample.gradient) + sample.jacobian.absolute().combination(np.abs(y))
        dual = np.maximum(dual - 500 * EPSILON * np.concatenate([terms, np.abs(y)]), 0.0)
        return Errors(
            infinity_norm(dual * self.sizes * self.barrier.free) / self.unit,
            infinity_norm(self.soft_residual(point) / self.weights),
            infinity_norm(point.gaps * point.v - mu) / self.unit,
        )

    def extent(self, point: Iterate, step: Vector) -> float:
        """The largest change that a step in z makes to a variable, relative to its size."""
        sizes = np.maximum(np.abs(point.sample.x), self.scales)
        return infinity_norm(step[: self.model.n] / sizes)

    def move_slacks(self, point: Iterate, move: Vector) -> Iterate:
        """`move` is a step in z that leaves x alone."""
        return point._replace(
            slacks=point.slacks + move[self.model.n :],
            gaps=point.gaps + self.barrier.widening(move),
        )

"""A constrained Problem as the interior method sees it: counted, limited and checked."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from sr1solver.linear.bordered import sum_at
from sr1solver.linear.vectors import scatter
from sr1solver.methods.core.budget import Budget
from sr1solver.options import Options
from sr1solver.problem import Constraints, Indices, Problem, Vector


class Jacobian(NamedTuple):
    rows: Indices
    columns: Indices
    values: Vector
    shape: tuple[int, int]

    def times(self, vector: Vector) -> Vector:
        return sum_at(self.rows, self.values * vector.take(self.columns), self.shape[0])

    def combination(self, weights: Vector) -> Vector:
        """J'weights."""
        return sum_at(self.columns, self.values * weights.take(self.rows), self.shape[1])

    def absolute(self) -> Jacobian:
        return self._replace(values=np.abs(self.values))

    def row_norms(self, sizes: Vector) -> Vector:
        """The length of each row, with the variables measured in `sizes`."""
        squares = np.square(self.values * sizes.take(self.columns))
        return np.sqrt(sum_at(self.rows, squares, self.shape[0]))


class Sample(NamedTuple):
    """All that one evaluation tells."""

    x: Vector
    f: float
    gradient: Vector
    c: Vector
    jacobian: Jacobian

    def lagrangian_gradient(self, y: Vector) -> Vector:
        """The gradient of f + y'c."""
        return self.gradient + self.jacobian.combination(y)

    def row_terms(self) -> Vector:
        """About how large the terms of each constraint are, and so its rounding."""
        return self.jacobian.absolute().times(np.abs(self.x)) + np.abs(self.c)

    def objective_terms(self) -> float:
        return abs(self.f) + float(np.abs(self.gradient) @ np.abs(self.x))

    def bend(self, other: Sample) -> Vector:
        """How far c at another point is from its tangent here."""
        return other.c - self.c - self.jacobian.times(other.x - self.x)


class Model(Budget):
    """Each row has a slack, and z = (x, slacks) has the limits `lower` and `upper`."""

    def __init__(self, problem: Problem, constraints: Constraints, options: Options) -> None:
        super().__init__(options)
        self.problem, self.constraints = problem, constraints
        self.n, self.m = problem.x0.size, constraints.lower.size
        self.sign = -1.0 if problem.maximize else 1.0
        self.lower = np.concatenate([problem.lower, constraints.lower])
        self.upper = np.concatenate([problem.upper, constraints.upper])
        self.free = problem.lower < problem.upper
        self.exact = problem.exact_gradient and constraints.exact_jacobian

    def spend(self) -> None:
        """Count an evaluation. Raises Stop at a limit."""
        if self.evaluations:
            self.check_time()
        self.count_evaluation()

    def project(self, x: Vector) -> Vector:
        return np.minimum(np.maximum(x, self.problem.lower), self.problem.upper)

    def evaluate(self, x: Vector) -> Sample | None:
        """At the nearest point within the bounds. None where anything is undefined."""
        self.spend()
        if not np.isfinite(x := self.project(x)).all():
            return None
        f, gradient = self.problem.evaluate(x)
        if not (math.isfinite(f) and np.isfinite(gradient).all()):
            return None
        constraints = self.constraints
        c, entries = constraints.evaluate(x)
        if not (np.isfinite(c).all() and np.isfinite(entries).all()):
            return None
        jacobian = Jacobian(constraints.rows, constraints.columns, entries, (self.m, self.n))
        return Sample(x, f, gradient, c, jacobian)

    def near(self, sample: Sample, reach: Vector, seed: int = 0) -> Sample:
        """A point within `reach`, in no special direction; this one if that is undefined."""
        return self.evaluate(sample.x + reach * scatter(self.n, seed)) or sample

    def misses(self, sample: Sample) -> Vector:
        """By how much each constraint is above its upper limit, or (negative) below its lower."""
        c, constraints = sample.c, self.constraints
        return c - np.minimum(np.maximum(c, constraints.lower), constraints.upper)

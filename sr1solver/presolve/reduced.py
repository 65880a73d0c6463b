"""What a Reduction leaves, as a Problem. It evaluates the whole model, within its bounds."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from sr1solver.expressions.arrays import where
from sr1solver.expressions.sparse import pattern, totals
from sr1solver.presolve.reduction import ROUNDING, Reduction
from sr1solver.problem import (
    Constraints,
    Elements,
    Matrix,
    Problem,
    Product,
    ScalingFactors,
    SparseHessian,
    Vector,
)

FAINT = 1e-6  # the weight of a start that says little, beside one that says more


class ReducedProblem(Problem):
    def __init__(self, whole: Problem, rows: Constraints, reduction: Reduction) -> None:
        self.whole, self.reduction, self.kept = whole, reduction, where(reduction.kept)
        self.variables, self.map = reduction.compact()
        self.lower, self.upper = reduction.bounds.ends[:, self.variables]
        self.evaluator, self.maximize = whole.evaluator, whole.maximize
        self.runs_users_code = whole.runs_users_code
        self.exact_gradient, self.nonsmooth = whole.exact_gradient, whole.nonsmooth
        self.x0 = self._start(rows)
        if self.kept.size:
            self.constraints = _ReducedConstraints(self, rows)
        if whole.scaling_factors is not None:
            self.scaling_factors = self._factors(whole.scaling_factors)
        if whole.bound_multipliers0 is not None:
            self.bound_multipliers0 = self.map.gradient(whole.bound_multipliers0)

    def _start(self, rows: Constraints) -> Vector:
        """A mean of what the merged variables suggest: the given start, if that is consistent.

        A start of 0 is mostly no start, and one inside a nonlinear row was chosen with most care.
        """
        whole, scales = self.whole, self.map.scales
        x = np.clip(whole.x0, whole.lower, whole.upper)
        curved = np.bincount(rows.columns[~rows.linear[rows.rows]], minlength=x.size)
        weights = np.where(whole.x0 == 0, FAINT**2, np.maximum(curved, FAINT))
        weights = np.divide(weights, scales**2, out=np.zeros(x.size), where=scales != 0)
        z = x[self.variables]
        misses = x - self.map.direction(z) - self.map.shifts
        return z + self.map.gradient(weights * misses) / self.map.gradient(weights * scales)

    def _factors(self, given: ScalingFactors) -> ScalingFactors:
        """A variable without a factor takes one from those that were merged into it."""
        moving, inherited = self.map.scales != 0, np.full(self.map.size, np.nan)
        implied = given.variables * np.abs(self.map.scales)
        np.fmax.at(inherited, self.map.sources[moving], implied[moving])
        own = given.variables[self.variables]
        factors = np.where(np.isnan(own), inherited, own)
        return ScalingFactors(factors, given.rows[self.kept], given.objective)

    def expand(self, z: Vector) -> Vector:
        """The whole x. Rounding must not take a variable beyond a bound."""
        x = self.map.direction(z) + self.map.shifts
        return np.minimum(np.maximum(x, self.whole.lower), self.whole.upper)

    def expand_onto_bounds(self, z: Vector) -> Vector:
        """Nor may it leave one short of the bound that holds its partner."""
        x, held = self.expand(z), 1.0 * ((z == self.lower) | (z == self.upper))
        held = (self.map.direction(held) != 0) | (self.map.scales == 0)
        rounding = held * ROUNDING * (np.abs(self.map.direction(z)) + self.reduction.shift_terms)
        for bounds in self.whole.lower, self.whole.upper:
            x = np.where(np.abs(x - bounds) <= rounding, bounds, x)
        return x

    def evaluate(self, x: Vector) -> tuple[float, Vector]:
        f, gradient = self.whole.evaluate(self.expand(x))
        return f, self.map.gradient(gradient)

    def gradient_error(self, x: Vector) -> Vector:
        errors = self.whole.gradient_error(self.expand(x))
        return self.map.gradient(
            np.where(self.map.scales == 0, 0.0, np.sign(self.map.scales) * errors)
        )

    def hessian(self, x: Vector) -> SparseHessian | Matrix | None:
        return self.map.hessian(self.whole.hessian(self.expand(x)))

    def hessian_product(self, x: Vector) -> Product | None:
        if (product := self.whole.hessian_product(self.expand(x))) is None:
            return None
        return lambda v: self.map.gradient(product(self.map.direction(v)))

    def elements(self) -> Elements | None:
        return self._elements

    @cached_property
    def _elements(self) -> Elements | None:
        whole = self.whole.elements()
        return None if whole is None else _ReducedElements(self, whole)

    def name(self, variable: int) -> str:
        return self.whole.name(int(self.variables[variable]))

    def why_undefined(self, x: Vector) -> str | None:
        return self.whole.why_undefined(self.expand(x))


class _ReducedConstraints(Constraints):
    def __init__(self, problem: ReducedProblem, whole: Constraints) -> None:
        self._problem, self._whole, kept = problem, whole, problem.kept
        self.lower, self.upper = problem.reduction.limits.ends[:, kept]
        self.linear, self.exact_jacobian = whole.linear[kept], whole.exact_jacobian
        self.with_hessian = None if whole.with_hessian is None else whole.with_hessian[kept]
        if whole.duals0 is not None:
            duals = whole.duals0.copy()
            if copies := problem.reduction.duplicates:
                np.add.at(duals, copies.targets, copies.slopes * duals[copies.rows])
            self.duals0 = duals[kept]
        self._map_pattern()

    def _map_pattern(self) -> None:
        rows, columns = self._whole.rows, self._whole.columns
        kept, (sources, scales, *_) = self._problem.reduction.kept, self._problem.map
        self._mapped, self._entries = rows, where(kept[rows] & (scales[columns] != 0))
        rows, columns = rows[self._entries], columns[self._entries]
        self.rows, self.columns, self._places = pattern((kept.cumsum() - 1)[rows], sources[columns])
        self._scales = scales[columns]

    def evaluate(self, x: Vector) -> tuple[Vector, Vector]:
        values, entries = self._whole.evaluate(self._problem.expand(x))
        if self._whole.rows is not self._mapped:  # a function's pattern may grow
            self._map_pattern()
        entries = totals(self._places, entries.take(self._entries) * self._scales, self.rows.size)
        return values.take(self._problem.kept), entries

    def hessian(self, x: Vector, weights: Vector) -> SparseHessian | Matrix | None:
        problem, every = self._problem, np.zeros(self._whole.lower.size)
        every[problem.kept] = weights
        return problem.map.hessian(self._whole.hessian(problem.expand(x), every))

    def hessian_product(self, x: Vector, weights: Vector) -> Product | None:
        problem, every = self._problem, np.zeros(self._whole.lower.size)
        every[problem.kept] = weights
        if (product := self._whole.hessian_product(problem.expand(x), every)) is None:
            return None
        return lambda v: problem.map.gradient(product(problem.map.direction(v)))

    def name(self, row: int) -> str:
        return self._whole.name(int(self._problem.kept[row]))


class _ReducedElements(Elements):
    """Only linear rows are removed, so every element stays."""

    def __init__(self, problem: ReducedProblem, whole: Elements) -> None:
        self._problem, self._whole = problem, whole
        self.widths, self.matrix = whole.widths, problem.map.matrix(whole.matrix)
        self.owners = np.append(problem.reduction.kept.cumsum() - 1, -1)[whole.owners]

    def inputs(self, x: Vector) -> Vector:
        return self._whole.inputs(self._problem.expand(x))

    def gradients(self, inputs: Vector) -> Vector:
        return self._whole.gradients(inputs)

"""The Lagrangian's Hessian to all the digits that can be had, with a bound on its error.

A method's forward differences leave eight digits, too few to tell a flat direction from a weak one.
"""

from __future__ import annotations

from contextlib import suppress
from functools import cached_property
from typing import NamedTuple

import numpy as np

from sr1solver.errors import Unavailable
from sr1solver.hessians.gradient_differences import by_columns
from sr1solver.linear.assembly import Assembly
from sr1solver.linear.bordered import Bordered
from sr1solver.linear.patterns import assemble
from sr1solver.linear.vectors import EPSILON, finite_or_zero, is_finite
from sr1solver.model.point import Point
from sr1solver.problem import Elements, Indices, Mask, Matrix, Problem, Product, Vector
from sr1solver.sparse import SparseHessian, SparseMatrix, joined

MOST_DENSE = 2000  # variables, in a Hessian that has no known structure
MOST_ENTRIES = 5_000_000  # in the elements' matrices; some ten arrays of that size are alive
STEPS = 14  # for each difference, each shorter than the last by LEAST_RATIO or more
LEAST_RATIO = 3.0
LONGEST = 1e-2  # of an input's terms, or of 1
SHORTEST = 1e-6  # of the input itself
SHORTEST_AT_ZERO, SHORTEST_EVER = 1e-12, 1e-30  # of the longest step
TRUSTED = 1e-3  # a relative error that noise seldom reaches by chance
PRECISE = 1e-12  # one that is not worth improving
NOISE = 100  # times the least error so far: shorter steps will only do worse


class Hessian(NamedTuple):
    matrix: Bordered
    error: Product
    """v -> Ev, where E bounds the error of each entry."""
    undefined: Mask
    """The variables with a second derivative that does not exist, and that `matrix` has as 0."""


class AccurateHessians:
    """Exact where the problem has them, and else by central differences of its elements."""

    def __init__(self, problem: Problem) -> None:
        self._problem, self._size = problem, problem.x0.size

    def at(self, point: Point) -> Hessian:
        if (exact := self._exact(point)) is not None:
            error = exact.absolute().times
            return Hessian(exact, lambda v: EPSILON * error(v), np.zeros(self._size, bool))
        if self._structured is not None:
            return self._structured.at(point)
        if self._size > MOST_DENSE:
            raise Unavailable(
                f"without the ASL, a Hessian this dense is limited to {MOST_DENSE} variables"
            )
        whole = _WholeLagrangian(self._problem, point)
        hessian = _ByDifferences(whole, self._size).at(point)
        # The entries of a variable that cannot move come from its slope, if that is given.
        rows = self._problem.constraints
        given = self._problem.exact_gradient and (rows is None or rows.exact_jacobian)
        if not (given and whole.fixed.any()):
            return hessian
        known = whole.fixed & np.isfinite(whole.gradients(point.x))
        return hessian._replace(undefined=hessian.undefined & ~known)

    def _exact(self, point: Point) -> Bordered | None:
        problem, size = self._problem, self._size
        parts = [problem.hessian(point.x)]
        if parts[0] is None and 0 < size <= MOST_DENSE:
            product = problem.hessian_product(point.x)
            parts = [by_columns(product, size) if product else None]
        if (rows := problem.constraints) is not None and point.y[~rows.linear].any():
            parts.append(rows.hessian(point.x, point.y))
        uppers = [Bordered.of(part, size).upper for part in parts if part is not None]
        if len(uppers) < len(parts) or not all(is_finite(part.values) for part in uppers):
            return None
        return Bordered.of(SparseHessian(*assemble(*joined(uppers))[:3]), size)

    @cached_property
    def _structured(self) -> _ByDifferences | None:
        elements = self._problem.elements()
        if elements is None or elements.widths @ elements.widths > MOST_ENTRIES:
            return None
        return _ByDifferences(elements, self._size)


class _WholeLagrangian(Elements):
    """One element in all the variables. The user's code is never called beyond the bounds."""

    def __init__(self, problem: Problem, point: Point) -> None:
        self._problem, self._point, size = problem, point, point.x.size
        self.widths, self.owners = np.array([size]), np.array([-1])
        self.matrix = SparseMatrix(np.arange(size), np.arange(size), np.ones(size))
        self.lower = np.where(problem.runs_users_code, problem.lower, -np.inf)
        self.upper = np.where(problem.runs_users_code, problem.upper, np.inf)
        self.fixed: Mask = self.lower == self.upper

    def inputs(self, x: Vector) -> Vector:
        return x

    def gradients(self, inputs: Vector) -> Vector:
        if self._allows(inputs):
            return self._gradient(inputs)
        # A parabola through the other side makes the central difference a one-sided one.
        x, step = self._point.x, inputs - self._point.x
        if not self._allows(x - 2 * step):
            return x * np.nan
        change = self._point.lagrangian_gradient() - self._gradient(x - step)
        return self._gradient(x - 2 * step) + 3 * change

    def _allows(self, x: Vector) -> bool:
        return bool(((self.lower <= x) & (x <= self.upper)).all())

    def _gradient(self, x: Vector) -> Vector:
        with suppress(ArithmeticError, ValueError):  # a step may try where no method has been
            f, gradient = self._problem.evaluate(x)
            if (rows := self._problem.constraints) is not None:
                entries = rows.evaluate(x)[1] * self._point.y[rows.rows]
                gradient = gradient + np.bincount(rows.columns, entries, x.size)
            if np.isfinite(f):
                return gradient
        return x * np.nan


class _ByDifferences:
    """A' diag(w_e B_e) A. A batch has a line for each element of one width: its inputs' places."""

    def __init__(self, elements: Elements, size: int) -> None:
        self._elements = elements
        widths = elements.widths.repeat(elements.widths)
        self._batches: list[Indices] = [
            np.flatnonzero(widths == width).reshape(-1, width) for width in np.unique(widths)
        ]
        self._owners = elements.owners.repeat(elements.widths)
        self._absolute = elements.matrix.absolute().shaped(widths.size, size)
        self._assembly = Assembly(elements.matrix, size, self._batches)

    def at(self, point: Point) -> Hessian:
        weights = np.append(point.y, 1.0)[self._owners]
        blocks, errors, lost = [], [], np.zeros(weights.size)
        measured = self._measure(point.x, weights != 0)
        for batch, (block, error) in zip(self._batches, measured, strict=True):
            # Each entry is measured twice, along either of its inputs.
            better = error.transpose(0, 2, 1) < error
            block = np.where(better, block.transpose(0, 2, 1), block)
            error = np.minimum(error, error.transpose(0, 2, 1))
            lost[batch] = np.isinf(error).diagonal(axis1=1, axis2=2) & (weights[batch] != 0)
            factors = weights[batch][:, :, None]
            blocks.append(finite_or_zero(block + block.transpose(0, 2, 1)) / 2 * factors)
            errors.append(finite_or_zero(error) * np.abs(factors))

        def bound(vector: Vector) -> Vector:
            inputs = self._absolute.times(vector)
            for batch, error in zip(self._batches, errors, strict=True):
                inputs[batch] = np.einsum("eij,ej->ei", error, inputs[batch])
            return self._absolute.combination(inputs)

        return Hessian(self._assembly(blocks), bound, self._absolute.combination(lost) > 0)

    def _measure(self, x: Vector, needed: Mask) -> list[tuple[Matrix, Matrix]]:
        """For each batch its matrices and their errors, a column of all of them at a time."""
        inputs = self._elements.inputs(x)
        own = np.abs(inputs)
        longest = LONGEST * np.maximum(np.maximum(own, self._absolute.times(np.abs(x))), 1.0)
        least = np.where(own > 0, SHORTEST_EVER, SHORTEST_AT_ZERO) * longest
        ratios = (longest / np.maximum(SHORTEST * own, least)) ** (1 / (STEPS - 1))
        ratios = np.maximum(ratios, LEAST_RATIO)
        shapes = [(*batch.shape, batch.shape[1]) for batch in self._batches]
        measured = [(np.zeros(shape), np.zeros(shape)) for shape in shapes]
        widest = max((batch.shape[1] for batch in self._batches if needed[batch].any()), default=0)
        for column in range(widest):
            wide = [each for each, shape in enumerate(shapes) if shape[1] > column]
            moved, leaders = np.zeros(inputs.size, bool), np.arange(inputs.size)
            for batch in (self._batches[each] for each in wide):
                moved[batch[:, column]], leaders[batch] = True, batch[:, [column]]
            found = self._differences(inputs, moved, longest[leaders], ratios[leaders])
            for each in wide:
                for target, values in zip(measured[each], found, strict=True):
                    target[:, :, column] = values[self._batches[each]]
        return measured

    def _differences(
        self, inputs: Vector, moved: Mask, steps: Vector, ratios: Vector
    ) -> tuple[Vector, Vector]:
        """Central differences with Richardson's extrapolation, each at its own best step.

        No one step serves: x log x curves on the scale of x, and exp(x) near 0 does not.
        """
        best, errors = np.zeros(inputs.size), np.full(inputs.size, np.inf)
        shares = np.full(inputs.size, TRUSTED)
        plain = coarse = np.full(inputs.size, np.nan)
        for _ in range(STEPS):
            up, down = (self._elements.gradients(inputs + side * moved * steps) for side in (1, -1))
            before, plain = plain, (up - down) / (2 * steps)
            fine = plain + (plain - before) / (ratios**2 - 1)
            error = np.abs(fine - coarse) + EPSILON * (np.abs(up) + np.abs(down)) / steps
            share = error / np.abs(coarse)
            taken = (share < shares) | (np.isinf(errors) & np.isfinite(error))
            best, errors = np.where(taken, coarse, best), np.where(taken, error, errors)
            shares, coarse, steps = np.fmin(shares, share), fine, steps / ratios
            if ((shares < PRECISE) | ((shares < TRUSTED) & (share > NOISE * shares)))[moved].all():
                break
        return best, errors

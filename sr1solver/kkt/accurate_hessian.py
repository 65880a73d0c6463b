"""The Lagrangian's Hessian to all the digits that can be had, with a bound on its error.

A method's forward differences leave eight digits, too few to tell a flat direction from a weak one.
"""

from __future__ import annotations

from contextlib import suppress
from functools import cached_property, partial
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
from sr1solver.sparse import SparseHessian, SparseMatrix, joined, sum_at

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
SLIGHT = 1e-8  # of an entry: a change that one more difference corrects well enough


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
        self._dense: _ByDifferences | None = None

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
        self._dense = self._dense or _ByDifferences(whole, self._size)
        self._dense.elements = whole
        hessian = self._dense.at(point, ~whole.fixed)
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
        self._kept: tuple[Vector, Vector] | None = None
        rows = problem.constraints
        self._curved = rows if rows is not None and point.y[~rows.linear].any() else None
        self._of_rows = point.jacobian.combination(point.y) if point.y.size else 0.0

    def inputs(self, x: Vector) -> Vector:
        return x

    def gradients(self, inputs: Vector) -> Vector:
        if self._allows(inputs):
            return self._nearer(inputs)
        # A parabola through the other side makes the central difference a one-sided one.
        x, step = self._point.x, inputs - self._point.x
        if not self._allows(x - 2 * step):
            return x * np.nan
        change = self._point.lagrangian_gradient() - self._nearer(x - step)
        return self._gradient(x - 2 * step) + 3 * change

    def _nearer(self, x: Vector) -> Vector:
        """Both ends of a one-sided difference need this gradient."""
        if self._kept is None or not np.array_equal(x, self._kept[0]):
            self._kept = x, self._gradient(x)
        return self._kept[1]

    def _allows(self, x: Vector) -> bool:
        return bool(((self.lower <= x) & (x <= self.upper)).all())

    def _gradient(self, x: Vector) -> Vector:
        with suppress(ArithmeticError, ValueError):  # a step may try where no method has been
            f, gradient = self._problem.evaluate(x)
            of_rows = self._of_rows
            if (rows := self._curved) is not None:
                entries = rows.evaluate(x)[1] * self._point.y[rows.rows]
                of_rows = sum_at(rows.columns, entries, x.size)
            if np.isfinite(f):
                return gradient + of_rows
        return x * np.nan


class _ByDifferences:
    """A' diag(w_e B_e) A. A batch has a line for each element of one width: its inputs' places."""

    def __init__(self, elements: Elements, size: int) -> None:
        self.elements = elements
        widths = elements.widths.repeat(elements.widths)
        self._batches: list[Indices] = [
            np.flatnonzero(widths == width).reshape(-1, width) for width in np.unique(widths)
        ]
        self._owners = elements.owners.repeat(elements.widths)
        self._absolute = elements.matrix.absolute().shaped(widths.size, size)
        self._assembly = Assembly(elements.matrix, size, self._batches)
        self._columns: dict[int, _Column] = {}  # as they were last measured in full

    def at(self, point: Point, moving: Mask | bool = True) -> Hessian:
        """Only the inputs that are `moving` need a column."""
        weights = np.append(point.y, 1.0)[self._owners]
        blocks, errors, lost = [], [], np.zeros(weights.size)
        measured = self._measure(point.x, (weights != 0) & moving)
        for batch, (block, error) in zip(self._batches, measured, strict=True):
            # Each entry is measured twice, along either of its inputs.
            better = error.transpose(0, 2, 1) < error
            block = np.where(better, block.transpose(0, 2, 1), block)
            error = np.minimum(error, error.transpose(0, 2, 1))
            block *= np.abs(block) > error  # mere noise must not set a variable's scale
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
        inputs = self.elements.inputs(x)
        own = np.abs(inputs)
        longest = LONGEST * np.maximum(np.maximum(own, self._absolute.times(np.abs(x))), 1.0)
        least = np.where(own > 0, SHORTEST_EVER, SHORTEST_AT_ZERO) * longest
        ratios = (longest / np.maximum(SHORTEST * own, least)) ** (1 / (STEPS - 1))
        ratios = np.maximum(ratios, LEAST_RATIO)
        shapes = [(*batch.shape, batch.shape[1]) for batch in self._batches]
        measured = [(np.zeros(shape), np.full(shape, np.inf)) for shape in shapes]

        def gradients(moved: Mask, steps: Vector) -> Vector:
            there = inputs.copy()
            there[-moved.size :] += moved * steps
            return self.elements.gradients(there)[-moved.size :]

        for column in range(max((shape[1] for shape in shapes), default=0)):
            wide = [each for each, shape in enumerate(shapes) if shape[1] > column]
            leaders, first = np.arange(inputs.size), self._batches[wide[0]][0, 0]
            for batch in (self._batches[each] for each in wide):
                leaders[batch] = batch[:, [column]]
            leaders = leaders[first:]  # the wide elements' inputs come last
            if not needed[leaders].any():
                continue
            along = partial(gradients, leaders == np.arange(first, inputs.size))
            known = self._columns.get(column)
            if not (found := known and known.corrected(along)):
                found = _differences(along, leaders - first, longest[leaders], ratios[leaders])
                self._columns[column] = found
            for each in wide:
                for target, values in zip(measured[each], found[:2], strict=True):
                    target[:, :, column] = values[self._batches[each] - first]
        return measured


class _Column(NamedTuple):
    """Of each element's matrix. The `chords` are the plain differences over the `steps`."""

    entries: Vector
    errors: Vector
    steps: Vector
    chords: Vector

    def corrected(self, along: Product) -> _Column | None:
        """At another point, from one more difference. None unless it has hardly changed."""
        change = (along(self.steps) - along(-self.steps)) / (2 * self.steps) - self.chords
        if not (np.abs(change) <= SLIGHT * np.abs(self.entries) + self.errors).all():
            return None
        noise = np.minimum(np.abs(change), self.errors)
        return self._replace(entries=self.entries + change, errors=self.errors + noise)


def _differences(along: Product, leaders: Indices, steps: Vector, ratios: Vector) -> _Column:
    """Central differences with Richardson's extrapolation, each at its own best step.

    No one step serves: x log x curves on the scale of x, and exp(x) near 0 does not. `along` gives
    the gradients after a step in each element's leader.
    """
    best, errors = np.zeros(steps.size), np.full(steps.size, np.inf)
    shares, best_steps = np.full(steps.size, TRUSTED), steps
    plain = coarse = chords = np.full(steps.size, np.nan)
    for count in range(STEPS):
        up, down = along(steps), along(-steps)
        before, plain = plain, (up - down) / (2 * steps)
        fine = plain + (plain - before) / (ratios**2 - 1)
        rounding = EPSILON * (np.abs(up) + np.abs(down)) / steps
        if count == 1 and (np.abs(fine - before) <= PRECISE * np.abs(fine) + rounding).all():
            coarse = before  # the gradient is linear, and leaves nothing to extrapolate
        error = np.abs(fine - coarse) + rounding
        share = error / np.abs(coarse)
        taken = (share < shares) | (np.isinf(errors) & np.isfinite(error))
        best, errors = np.where(taken, coarse, best), np.where(taken, error, errors)
        best_steps = np.where(taken[leaders], steps, best_steps)
        chords = np.where(taken[leaders], plain, chords)
        shares, coarse, steps = np.fmin(shares, share), fine, steps / ratios
        if ((shares < PRECISE) | ((shares < TRUSTED) & (share > NOISE * shares)))[leaders].all():
            break
    return _Column(best, errors, best_steps, chords)

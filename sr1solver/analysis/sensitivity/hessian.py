"""The Lagrangian's Hessian as a sparse matrix, measured afresh and with a bound on its error.

A method's forward differences leave eight digits, too few to tell a flat direction from a weak one.
"""

from __future__ import annotations

from functools import cached_property
from typing import NamedTuple

import numpy as np

from sr1solver.analysis.lagrangian import MOST_VARIABLES, LagrangianHessians, PrimalDual
from sr1solver.linear.assembly import Assembly
from sr1solver.linear.bordered import Bordered
from sr1solver.linear.vectors import EPSILON, finite_or_zero
from sr1solver.problem import (
    Elements,
    Indices,
    Mask,
    Matrix,
    Problem,
    Product,
    SparseHessian,
    Vector,
)
from sr1solver.sparse import sum_at

_MOST_ENTRIES = 5_000_000  # in the elements' matrices; some ten arrays of that size are alive
_RUNGS = 14  # steps for each difference; from 1e-2 to 1e-8 they are a factor of three apart
_TRUSTED = 1e-3  # a relative error that noise seldom reaches by chance


class Unavailable(Exception):
    """There are no sensitivities, for the reason given."""


class Curvature(NamedTuple):
    matrix: Bordered
    error: Product
    """v -> Ev, where E bounds the error of each entry."""
    undefined: Mask
    """The variables with a second derivative that does not exist, and that `matrix` has as 0."""


class SparseHessians:
    """Exact where the problem has them, else by its elements, and else column by column."""

    def __init__(self, problem: Problem) -> None:
        self._problem, self._size = problem, problem.x0.size

    def at(self, point: PrimalDual) -> Curvature:
        """That of f - duals'c."""
        if (exact := self._exact(point)) is not None:
            return self._whole(exact, Bordered.of(exact, self._size).absolute(), EPSILON)
        if self._elements is not None:
            return self._elements.at(point)
        if self._size > MOST_VARIABLES:
            raise Unavailable(
                f"without the ASL, a Hessian this dense is limited to {MOST_VARIABLES} variables"
            )
        hessian = LagrangianHessians(self._problem).at(point, np.arange(self._size))
        error = Bordered.of(finite_or_zero(hessian.error), self._size)
        return self._whole(Bordered.of(hessian.matrix, self._size).upper, error, 1.0)

    def _whole(self, upper: SparseHessian, error: Bordered, factor: float) -> Curvature:
        rows, columns, values = upper
        undefined = np.zeros(self._size, bool)
        undefined[rows[(rows == columns) & ~np.isfinite(values)]] = True
        others = ~(np.isfinite(values) | undefined[rows] | undefined[columns])
        undefined[rows[others]] = undefined[columns[others]] = True
        kept = np.isfinite(values) & (values != 0)
        matrix = Bordered.of(SparseHessian(rows[kept], columns[kept], values[kept]), self._size)
        return Curvature(matrix, lambda vector: factor * error.times(vector), undefined)

    def _exact(self, point: PrimalDual) -> SparseHessian | None:
        parts = [self._problem.hessian(point.x)]
        if (constraints := self._problem.constraints) is not None and point.duals.any():
            parts.append(constraints.hessian(point.x, -point.duals))
        uppers = [Bordered.of(part, self._size).upper for part in parts if part is not None]
        if len(uppers) < len(parts) or not all(np.isfinite(part.values).all() for part in uppers):
            return None
        return SparseHessian._make(map(np.concatenate, zip(*uppers, strict=True)))

    @cached_property
    def _elements(self) -> _ElementHessians | None:
        elements = self._problem.elements()
        if elements is None or elements.widths @ elements.widths > _MOST_ENTRIES:
            return None
        return _ElementHessians(elements, self._size)


class _ElementHessians:
    """A' diag(w_e B_e) A. A batch has a line for each element of one width: its inputs' places."""

    def __init__(self, elements: Elements, size: int) -> None:
        self._elements, self._size = elements, size
        widths = elements.widths.repeat(elements.widths)
        self._batches: list[Indices] = [
            np.flatnonzero(widths == width).reshape(-1, width) for width in np.unique(widths)
        ]
        self._owners = elements.owners.repeat(elements.widths)
        self._assembly = Assembly(elements.matrix, size, self._batches)

    def at(self, point: PrimalDual) -> Curvature:
        weights = np.append(-point.duals, 1.0)[self._owners]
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
            inputs = self._to_inputs(vector)
            for batch, error in zip(self._batches, errors, strict=True):
                inputs[batch] = np.einsum("eij,ej->ei", error, inputs[batch])
            return self._to_variables(inputs)

        return Curvature(self._assembly(blocks), bound, self._to_variables(lost) > 0)

    def _to_inputs(self, vector: Vector) -> Vector:
        rows, columns, values, _ = self._elements.matrix
        return sum_at(rows, np.abs(values) * vector[columns], self._owners.size)

    def _to_variables(self, inputs: Vector) -> Vector:
        rows, columns, values, _ = self._elements.matrix
        return sum_at(columns, np.abs(values) * inputs[rows], self._size)

    def _measure(self, x: Vector, needed: Mask) -> list[tuple[Matrix, Matrix]]:
        """For each batch its matrices and their errors, a column of all of them at a time."""
        inputs = self._elements.inputs(x)
        own = np.abs(inputs)
        longest = 1e-2 * np.maximum(np.maximum(own, self._to_inputs(np.abs(x))), 1.0)
        shortest = np.where(own > 0, np.maximum(1e-6 * own, 1e-30 * longest), 1e-12 * longest)
        ratios = np.maximum((longest / shortest) ** (1 / (_RUNGS - 1)), 3.0)
        shapes = [(*batch.shape, batch.shape[1]) for batch in self._batches]
        measured = [(np.zeros(shape), np.zeros(shape)) for shape in shapes]
        widest = max((batch.shape[1] for batch in self._batches if needed[batch].any()), default=0)
        for column in range(widest):
            wide = [each for each, shape in enumerate(shapes) if shape[1] > column]
            moved, leaders = np.zeros(inputs.size), np.arange(inputs.size)
            for batch in (self._batches[each] for each in wide):
                moved[batch[:, column]], leaders[batch] = 1.0, batch[:, [column]]
            found = self._differences(inputs, moved, longest[leaders], ratios[leaders])
            for each in wide:
                for target, values in zip(measured[each], found, strict=True):
                    target[:, :, column] = values[self._batches[each]]
        return measured

    def _differences(
        self, inputs: Vector, moved: Vector, steps: Vector, ratios: Vector
    ) -> tuple[Vector, Vector]:
        """Central differences with Richardson's extrapolation, each at its own best step.

        No one step serves: x log x bends on the scale of x, and exp(x) near 0 does not.
        """
        best, errors = np.zeros(inputs.size), np.full(inputs.size, np.inf)
        shares = np.full(inputs.size, _TRUSTED)
        plain = coarse = np.full(inputs.size, np.nan)
        for _ in range(_RUNGS):
            up, down = (self._elements.gradients(inputs + side * moved * steps) for side in (1, -1))
            before, plain = plain, (up - down) / (2 * steps)
            fine = plain + (plain - before) / (ratios**2 - 1)
            error = np.abs(fine - coarse) + EPSILON * (np.abs(up) + np.abs(down)) / steps
            share = error / np.abs(coarse)
            taken = (share < shares) | (np.isinf(errors) & np.isfinite(error))
            best, errors = np.where(taken, coarse, best), np.where(taken, error, errors)
            shares, coarse, steps = np.fmin(shares, share), fine, steps / ratios
        return best, errors

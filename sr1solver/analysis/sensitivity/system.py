"""The KKT matrix at a point, which may be singular, and its factorization.

Limits are numbered over w = (x, c): the variables' bounds and then the rows. G is the Jacobian of
w. A vector z holds a step in x, and then minus the step in the multiplier of each held limit.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from sr1solver.analysis.lagrangian import PrimalDual
from sr1solver.analysis.sensitivity.hessian import Curvature, Unavailable
from sr1solver.linear.ldl import SymmetricSystem
from sr1solver.linear.vectors import EPSILON, infinity_norm, median, scatter
from sr1solver.problem import Indices, Mask, SparseMatrix, Vector
from sr1solver.sparse import sum_at

SHIFT = 1e-13  # of the scaled diagonal: enough above rounding to give a zero pivot its sign
_RETRIES = (1.0, 1e2, 1e4)  # times SHIFT, where growth in the factors has spoilt that sign
_ERROR_MARGIN = 10  # a curvature counts if it is this far above a bound on its error
_SWEEPS = 10  # of Ruiz's equilibration; each halves the logarithm of what is left
_REFINEMENTS = 20  # steps; enough for twelve digits along an eigenvalue of three shifts
_ECHOES = 10  # steps, which leave 1e-6 of an eigenvector whose eigenvalue is three shifts


class Linearization(NamedTuple):
    """H and G, with 0 for each derivative that does not exist."""

    x: Vector
    slopes: Vector
    """Of f."""
    curvature: Curvature
    jacobian: SparseMatrix
    undefined: Mask
    """The variables that have such a derivative."""
    size: int
    limits: int

    @classmethod
    def of(cls, point: PrimalDual, curvature: Curvature) -> Linearization:
        (rows, columns, values, _), size = point.jacobian, point.x.size
        every, kept = np.arange(size), np.isfinite(values) & (values != 0)
        jacobian = SparseMatrix(
            np.append(every, size + rows[kept]),
            np.append(every, columns[kept]),
            np.append(np.ones(size), values[kept]),
        )
        undefined = curvature.undefined | ~np.isfinite(point.gradient)
        slopes = point.gradient + sum_at(columns, values * point.duals[rows], size)
        slopes[~np.isfinite(slopes)] = 0.0
        return cls(point.x, slopes, curvature, jacobian, undefined, size, size + point.values.size)

    def spread(self, dx: Vector) -> Vector:
        """G dx."""
        rows, columns, values, _ = self.jacobian
        return sum_at(rows, values * dx[columns], self.limits)

    def gather(self, weights: Vector) -> Vector:
        """G'weights."""
        rows, columns, values, _ = self.jacobian
        return sum_at(columns, values * weights[rows], self.size)

    def absolute(self) -> Linearization:
        return self._replace(
            curvature=self.curvature._replace(matrix=self.curvature.matrix.absolute()),
            jacobian=self.jacobian._replace(values=np.abs(self.jacobian.values)),
        )

    def times(self, z: Vector, held: Indices) -> Vector:
        """[[H, G'], [G, 0]] z, for the `held` rows of G."""
        dx, weights = z[: self.size], sum_at(held, z[self.size :], self.limits)
        forces = self.curvature.matrix.times(dx) + self.gather(weights)
        return np.append(forces, self.spread(dx)[held])


class KktSystem:
    """K = [[H, G'], [G, 0]] for the `held` limits, equilibrated, and factorized with a shift.

    The shift is about the error of K, so a direction that it outweighs is one that K does not
    determine. Iterative refinement takes it out of all others. Vectors are in the scaled units:
    a right side has been multiplied by `scales`, and a solution has yet to be.
    """

    def __init__(
        self,
        model: Linearization,
        held: Indices,
        doubt: Vector | float = 0.0,
        compliance: Vector | float = 0.0,
    ) -> None:
        """`doubt` adds to the shift. A held limit with a `compliance` is a spring."""
        self.model, self.held, n = model, held, model.size
        hessian, size = model.curvature.matrix, n + held.size
        places = np.full(model.limits, -1)
        places[held] = np.arange(n, size)
        rows, columns, values, _ = model.jacobian
        kept = places[rows] >= 0
        rows, columns, values = rows[kept], columns[kept], values[kept]
        first, second = hessian.pattern(size)
        first, second = np.append(first, columns), np.append(second, places[rows])
        entries = np.append(hessian.entries(), values)
        whole = size + hessian.signs.size
        scales = _equilibrate(SparseMatrix(first, second, np.abs(entries)), model, size, whole)
        entries *= scales[first] * scales[second]
        self.scales, self._border = scales[:size], np.zeros(hessian.signs.size)
        self._signs = np.where(np.arange(size) < n, 1.0, -1.0)
        self.springs = np.append(np.zeros(n), np.broadcast_to(compliance, held.size))
        errors = _ERROR_MARGIN * scales[:n] * model.curvature.error(scales[:n])
        self._system = SymmetricSystem(whole, first, second)
        for factor in _RETRIES:
            self.shifts = np.append(errors, np.zeros(held.size)) + doubt + factor * SHIFT
            diagonal = np.append(self._signs * (self.shifts + self.springs), self._border)
            if self._system.factor(entries, diagonal) == held.size + hessian.negatives:
                return
        raise Unavailable("the Hessian is not positive definite along the active limits")

    def times(self, z: Vector, model: Linearization | None = None) -> Vector:
        """K z, with the springs and without the shift; or the same for another `model`."""
        image = (model or self.model).times(z * self.scales, self.held)
        return image * self.scales - self.springs * z

    def change(self, model: Linearization) -> Vector:
        """About how much each row of K differs in another model."""
        probes = (scatter(self.scales.size, seed) for seed in range(3))
        changes = [np.abs(self.times(z, model) - self.times(z)) for z in probes]
        return np.asarray(np.max(changes, axis=0))

    def shifted_solve(self, right: Vector) -> Vector:
        return self._system.solve(np.append(right, self._border))[: right.size]

    def filtered_solve(self, right: Vector) -> Vector:
        """A solution that leaves alone what K does not determine, whatever the right side."""
        z = self.shifted_solve(right)
        for _ in range(3):
            z = self.shifted_solve(self.times(z))
        return z

    def solve(self, right: Vector) -> tuple[Vector, Vector]:
        """z with K z = right, and the residual, which stays where there is no such z."""
        z, residual, before = np.zeros(right.size), right, np.inf
        for _ in range(_REFINEMENTS):
            z += (step := self.shifted_solve(residual))
            residual, length = right - self.times(z), infinity_norm(step)
            if length <= EPSILON * infinity_norm(z) or length > before / 2:
                break
            before = length
        return z, residual

    def echo(self, z: Vector, with_springs: bool = False) -> Vector:
        """The part of z in the null space of K, or of K with its springs made rigid."""
        diagonal = self._signs * (self.shifts + with_springs * self.springs)
        for _ in range(_ECHOES):
            if infinity_norm(z := self.shifted_solve(diagonal * z)) < EPSILON:
                break
        return z


def _equilibrate(matrix: SparseMatrix, model: Linearization, size: int, whole: int) -> Vector:
    """Symmetric scales that bring the largest entry of each row near 1 (Ruiz, 2001).

    A limit on one variable comes last, or it would set that variable's unit whatever its effect.
    """
    (first, second, sizes, _), n = matrix, model.size
    is_limit = (second >= n) & (second < size)
    alone = is_limit & (np.bincount(second, minlength=whole)[second] == 1)
    scales = np.append(np.maximum(np.abs(model.x), 1.0), np.ones(whole - n))

    def scaled() -> Vector:
        return np.asarray(sizes * scales[first] * scales[second] * ~alone)

    # The sweeps would share out the units of f and of the rows, so those go first. The floor
    # keeps multipliers that are only rounding from setting the unit of f.
    terms = np.append(scaled()[second < n], np.abs(model.slopes) * scales[:n])
    scales[:n] /= np.sqrt(max(median(terms[terms > 0]), EPSILON**0.5 * infinity_norm(terms)))
    scales /= _largest(second, scaled() * is_limit, whole)
    for _ in range(_SWEEPS):
        scales /= np.sqrt(_largest(np.append(first, second), np.tile(scaled(), 2), whole))
    scales[second[alone]] = 1 / (sizes * scales[first])[alone]
    return scales


def _largest(places: Indices, values: Vector, size: int) -> Vector:
    """The largest value at each place, or 1 if there is none above 0."""
    largest = np.zeros(size)
    np.maximum.at(largest, places, values)
    return np.where(largest > 0, largest, 1.0)

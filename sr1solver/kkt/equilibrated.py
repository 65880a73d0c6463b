"""The KKT matrix of a solution, which may be singular, in units of its own."""

from __future__ import annotations

import numpy as np

from sr1solver.kkt.accurate_hessian import Hessian
from sr1solver.kkt.system import KktMatrix
from sr1solver.linear.equilibration import equilibrate
from sr1solver.linear.vectors import EPSILON, infinity_norm, median, scatter
from sr1solver.model.point import Point
from sr1solver.model.workspace import Workspace
from sr1solver.problem import Indices, Vector
from sr1solver.sparse import SparseHessian, SparseMatrix

SHIFT = 1e-13  # of the scaled diagonal: enough above rounding to give a zero pivot its sign
GROWTH = 1e-9  # the same, where growth in the factors has spoilt that sign
SHIFTS = [SHIFT, 1e-11, GROWTH, 1e-7, 1e-5, 1e-3, 1e-1, 1e1, 1e3]
ERROR_MARGIN = 10  # a curvature counts if it is this far above a bound on its error
SWEEPS = 10
REFINEMENTS = 20  # steps; enough for twelve digits along an eigenvalue of three shifts
FILTERINGS = 3
PROBES = 3  # patternless vectors, since one may miss an entry


class EquilibratedKkt(KktMatrix):
    """K = [[H, G'], [G, 0]], where G has the gradients of the `held` limits, bounds and rows alike.

    It is factorized with a shift of about its error, so a direction that the shift outweighs is one
    that K does not determine. Iterative refinement takes the shift out of all others.

    A vector z holds a step in x, and then minus the step in each multiplier. Vectors are scaled: a
    right side has been multiplied by `scales`, and a solution has yet to be.
    """

    def __init__(
        self,
        point: Point,
        hessian: Hessian,
        held: Indices,
        uncertainty: Vector | float = 0.0,
        relaxation: Vector | float = 0.0,
        workspace: Workspace | None = None,
    ) -> None:
        """`uncertainty` adds to the shift. A limit with a `relaxation` is only a penalty."""
        super().__init__(workspace)
        self.hessian, self.held, self.gradients = hessian, held, limit_gradients(point, held)
        n, size = point.x.size, point.x.size + held.size
        self.assemble(hessian.matrix, self.gradients)
        scales = self._equilibrating(point, size)
        self.scales, signs = scales[:size], np.where(np.arange(size) < n, 1.0, -1.0)
        self.relaxation = np.append(np.zeros(n), np.broadcast_to(relaxation, held.size))
        self.errors = ERROR_MARGIN * scales[:n] * hessian.error(scales[:n])
        errors = np.append(self.errors, np.zeros(held.size)) + uncertainty

        def factorize(shift: float) -> bool:
            self.shifts = errors + shift
            return self.factorize(scales, signs * (self.shifts + self.relaxation), True)

        shift = next(filter(factorize, SHIFTS), SHIFTS[-1])
        self.is_convex = shift <= GROWTH
        """Whether H is positive semidefinite along the held limits, as far as it is known."""
        if not self.is_convex:
            factorize(ERROR_MARGIN * shift)  # so that no eigenvalue is left near zero

    def times(self, z: Vector) -> Vector:
        """K z, with the relaxation and without the shift."""
        image = _product(self.hessian, self.gradients, z * self.scales)
        return image * self.scales - self.relaxation * z

    def change(self, point: Point, hessian: Hessian) -> Vector:
        """About how much each row of K differs at another point."""
        gradients, scales = limit_gradients(point, self.held), self.scales
        probes = (scatter(scales.size, seed) for seed in range(PROBES))
        changes = [
            _product(hessian, gradients, z * scales) * scales - self.times(z) for z in probes
        ]
        return np.asarray(np.abs(changes).max(axis=0))

    def filtered_solve(self, right: Vector) -> Vector:
        """A solution that leaves alone what K does not determine, whatever the right side."""
        z = self.solve_scaled(right)
        for _ in range(FILTERINGS):
            z = self.solve_scaled(self.times(z))
        return z

    def refined_solve(self, right: Vector) -> tuple[Vector, Vector]:
        """z with K z = right, and the residual, which stays where there is no such z."""
        z, residual, before = np.zeros(right.size), right, np.inf
        for _ in range(REFINEMENTS):
            z += (step := self.solve_scaled(residual))
            residual, length = right - self.times(z), infinity_norm(step)
            if length <= EPSILON * infinity_norm(z) or length > before / 2:
                break
            before = length
        return z, residual

    def _equilibrating(self, point: Point, size: int) -> Vector:
        """A limit on one variable comes last, or it would set that variable's unit."""
        (first, second, values), n, whole = self.entries, point.x.size, size + self._border.size
        is_limit = (second >= n) & (second < size)
        alone = is_limit & (np.bincount(second, minlength=whole)[second] == 1)
        scales = np.append(np.maximum(np.abs(point.x), 1.0), np.ones(whole - n))
        # The sweeps would share out the units of f and of the rows, so those go first. The floor
        # keeps multipliers that are only rounding from setting the unit of f.
        curvatures = (values * scales[first] * scales[second])[second < n]
        terms = np.abs(np.append(curvatures, point.gradient * scales[:n]))
        scales[:n] /= np.sqrt(max(median(terms[terms > 0]), EPSILON**0.5 * infinity_norm(terms)))
        largest = np.zeros(whole)
        np.maximum.at(largest, second, np.abs(values) * scales[first] * is_limit)
        scales /= np.where(largest > 0, largest, 1.0)
        scales = equilibrate(SparseHessian(first, second, values * ~alone), scales, SWEEPS)
        scales[second[alone]] = 1 / np.abs(values * scales[first])[alone]
        return scales


def limit_gradients(point: Point, limits: Indices) -> SparseMatrix:
    """Those rows of [I; J], without zeros."""
    (rows, columns, values, _), n = point.jacobian, point.x.size
    places = np.full(n + point.c.size, -1)
    places[limits] = np.arange(limits.size)
    every = np.arange(n)
    rows, columns = places[np.append(every, n + rows)], np.append(every, columns)
    gradients = SparseMatrix(rows, columns, np.append(np.ones(n), values), (limits.size, n))
    return gradients.select((rows >= 0) & (gradients.values != 0))


def _product(hessian: Hessian, gradients: SparseMatrix, z: Vector) -> Vector:
    dx, weights = np.split(z, [hessian.matrix.size])
    return np.append(hessian.matrix.times(dx) + gradients.combination(weights), gradients.times(dx))

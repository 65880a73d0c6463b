"""The rank of a Jacobian: projections onto its null spaces, from one factorization."""

from __future__ import annotations

import numpy as np

from sr1solver.kkt.system import KktMatrix
from sr1solver.linear.bordered import Bordered
from sr1solver.problem import Vector
from sr1solver.sparse import SparseHessian, SparseMatrix

# Singular values below these count as zero: in a Jacobian by differences, and in an exact one.
# Second differences on 10,000 points have 1e-7.
RANK_TOLERANCES = 1e-7, 1e-10
STEPS = 4  # each weighs a singular direction by d / sqrt(d^2 + sigma^2)


class NullSpaces(KktMatrix):
    """[[d, A'], [A, -d]], for a matrix A with entries up to about 1."""

    def __init__(self, matrix: SparseMatrix, exact: bool) -> None:
        super().__init__()
        height, self._width = matrix.shape
        self.assemble(Bordered.of(SparseHessian(*SparseMatrix.zeros()[:3]), self._width), matrix)
        signs = np.repeat([1.0, -1.0], [self._width, height])
        self._regular = self.factorize(np.abs(signs), RANK_TOLERANCES[exact] * signs, False)

    def parts(self, step: Vector, weights: Vector) -> list[Vector]:
        """Of the step, what changes no row; and of the rows' weights, what makes them cancel."""
        z = np.append(step, weights)
        return np.split(self.null_component(z, STEPS) if self._regular else 0 * z, [self._width])

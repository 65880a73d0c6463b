"""The Hessian along the free directions: which of them the data determine, and how well."""

from __future__ import annotations

import numpy as np

from sr1solver.analysis.lagrangian import Hessian
from sr1solver.linear.vectors import EPSILON
from sr1solver.problem import Indices, Mask, Matrix

_ERROR_MARGIN = 10  # a curvature counts if it is this far above a bound on its error
_CHANGE_MARGIN = 100  # and this far above its change in the last Newton step


class Spectrum:
    """The eigenvalues after scaling to a unit diagonal, so that units do not matter.

    Where parameters cannot be told apart, the curvature is not zero but as small as the point is
    accurate. So it is known by its change since `earlier`, the Hessian one Newton step before.
    """

    def __init__(self, hessian: Hessian, basis: Matrix, earlier: Matrix | None) -> None:
        matrix = hessian.matrix
        sizes = np.sqrt(_forms(np.abs(matrix), np.abs(basis)))
        basis = basis / np.where(sizes > 0, sizes, 1.0)
        self.curvatures, vectors = np.linalg.eigh(basis.T @ matrix @ basis)
        self.directions = basis @ vectors
        sizes = np.abs(self.curvatures)
        errors = _forms(hessian.error, np.abs(basis) @ np.abs(vectors))
        errors += 10 * EPSILON * sizes.max(initial=0.0)
        self.visible: Mask = sizes > _ERROR_MARGIN * errors
        change = np.inf if earlier is None else np.abs(_forms(matrix - earlier, self.directions))
        self.known: Mask = self.visible & (sizes + errors > _CHANGE_MARGIN * (change - errors))

    @property
    def settled(self) -> bool:
        return bool((self.known == self.visible).all())

    @property
    def indefinite(self) -> bool:
        return bool((self.curvatures[self.known] < 0).any())

    def inverse(self, which: Mask) -> Matrix:
        half = self.directions[:, which] / np.sqrt(np.abs(self.curvatures[which]))
        return np.asarray(half @ half.T)

    def undetermined(self) -> list[Indices]:
        """The variables that move along a direction without curvature, in groups that do so."""
        if self.known.all():
            return []
        lengths = np.linalg.norm(self.directions, axis=1, keepdims=True)
        shares = self.directions / np.where(lengths > 0, lengths, 1.0)
        loose = shares[:, ~self.known]
        # An error in the Hessian turns these directions towards those of little curvature.
        error = np.abs(self.curvatures[~self.known]).max()
        leak = error * np.linalg.norm(shares[:, self.known] / self.curvatures[self.known], axis=1)
        moving = np.flatnonzero(np.linalg.norm(loose, axis=1) > np.clip(10 * leak, 1e-5, 1e-2))
        loose = loose[moving] / np.linalg.norm(loose[moving], axis=1, keepdims=True)
        from scipy.sparse.csgraph import connected_components

        count, groups = connected_components(np.abs(loose @ loose.T) > 1e-4, directed=False)
        return [moving[groups == group] for group in range(count)]


def _forms(matrix: Matrix, vectors: Matrix) -> Matrix:
    """v'Mv for each column v."""
    return np.asarray((vectors * (matrix @ vectors)).sum(axis=0))

"""Every variable of the model as an affine function of at most one that is left."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from sr1solver.expressions.sparse import pattern, totals
from sr1solver.problem import Indices, Matrix, SparseHessian, SparseMatrix, Vector


class Substitution(NamedTuple):
    """x = scales * z[sources] + shifts, or Pz + shifts. A fixed variable has the scale 0."""

    sources: Indices
    scales: Vector
    shifts: Vector
    size: int
    """That of z."""

    def direction(self, z: Vector) -> Vector:
        """Pz."""
        return self.scales * z.take(self.sources) if self.size else np.zeros(self.scales.size)

    def gradient(self, whole: Vector) -> Vector:
        """P'whole."""
        return totals(self.sources, self.scales * whole, self.size)[: self.size]

    def matrix(self, whole: SparseMatrix) -> SparseMatrix:
        """whole P, with an entry wherever one may be."""
        rows, columns, values = (part[self.scales[whole.columns] != 0] for part in whole)
        rows, sources, places = pattern(rows, self.sources[columns])
        return SparseMatrix(rows, sources, totals(places, values * self.scales[columns], rows.size))

    def hessian(self, whole: SparseHessian | Matrix | None) -> SparseHessian | Matrix | None:
        """P' whole P."""
        if whole is None:
            return None
        sources, scales = self.sources, self.scales
        if not isinstance(whole, SparseHessian):
            places = (sources[:, None] * self.size + sources).ravel()
            scaled = (scales[:, None] * whole * scales).ravel()
            return totals(places, scaled, self.size**2).reshape(self.size, self.size)
        moving = (scales[whole.rows] != 0) & (scales[whole.columns] != 0)
        rows, columns, values = (part[moving] for part in whole)
        left, right = sources[rows], sources[columns]
        mirrored = (rows != columns) & (left == right)  # both triangles land on the diagonal
        values = values * scales[rows] * scales[columns] * (1 + mirrored)
        left, right, places = pattern(np.minimum(left, right), np.maximum(left, right))
        return SparseHessian(left, right, totals(places, values, left.size))

"""All that one evaluation tells."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from sr1solver.problem import SparseMatrix, Vector

_NONE = np.zeros(0)


class Point(NamedTuple):
    """The last five fields are empty for a model without constraints."""

    x: Vector
    f: float
    gradient: Vector
    c: Vector = _NONE
    jacobian: SparseMatrix = SparseMatrix.zeros(0, 0)
    row_terms: Vector = _NONE  # |c| + |J||x|: the size of each row, and so of its rounding
    violations: Vector = _NONE  # c above its upper limit, or (negative) below its lower
    y: Vector = _NONE  # an estimate of the multipliers, in the Lagrangian f + y'c

    def with_multipliers(self, y: Vector) -> Point:
        return Point(*self[:-1], y)

    def lagrangian_gradient(self) -> Vector:
        return self.gradient + self.jacobian.combination(self.y) if self.y.size else self.gradient

    def gradient_terms(self) -> Vector:
        """The size of what cancels in each entry of the Lagrangian's gradient."""
        own = np.abs(self.gradient)
        return own + self.jacobian.absolute().combination(np.abs(self.y)) if self.y.size else own

    def terms(self, most: float) -> float:
        """The size of the Lagrangian, and so of its rounding; at `most` so many times f's own.

        Multipliers without bound must not make everything look like rounding.
        """
        own = abs(self.f) + float(np.abs(self.gradient).dot(np.abs(self.x)))
        return min(own + float(np.abs(self.y).dot(self.row_terms)), most * own)

    def linearization_error(self, other: Point) -> Vector:
        """How far c at another point is from its tangent here."""
        return other.c - self.c - self.jacobian.times(other.x - self.x)

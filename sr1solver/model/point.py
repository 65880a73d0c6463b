"""All that one evaluation tells."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from sr1solver.problem import SparseMatrix, Vector

_NONE = np.zeros(0)


class _Fields(NamedTuple):
    x: Vector
    f: float
    gradient: Vector
    c: Vector = _NONE
    jacobian: SparseMatrix = SparseMatrix.zeros(0, 0)
    row_terms: Vector = _NONE  # |c| + |J||x|: the size of each row, and so of its rounding
    violations: Vector = _NONE  # c above its upper limit, or (negative) below its lower
    y: Vector = _NONE  # an estimate of the multipliers, in the Lagrangian f + y'c


class Point(_Fields):
    """The last five fields are empty for a model without constraints.

    What is worked out from them is kept, since a verdict asks often. Change none of the arrays.
    """

    _slopes: Vector | None = None
    _terms: Vector | None = None

    def with_multipliers(self, y: Vector) -> Point:
        return self if y is self.y else Point(*self[:-1], y)

    def lagrangian_gradient(self) -> Vector:
        if not self.y.size:
            return self.gradient
        if self._slopes is None:
            self._slopes = self.gradient + self.jacobian.combination(self.y)
        return self._slopes

    def gradient_terms(self) -> Vector:
        """The size of what cancels in each entry of the Lagrangian's gradient."""
        if not self.y.size:
            return np.abs(self.gradient)
        if self._terms is None:
            of_rows = self.jacobian.absolute().combination(np.abs(self.y))
            self._terms = np.abs(self.gradient) + of_rows
        return self._terms

    def terms(self, most: float) -> float:
        """The size of the Lagrangian, and so of its rounding; at `most` so many times f's own.

        Multipliers without bound must not make everything look like rounding.
        """
        own = abs(self.f) + float(np.abs(self.gradient).dot(np.abs(self.x)))
        return min(own + float(np.abs(self.y).dot(self.row_terms)), most * own)

    def linearization_error(self, other: Point) -> Vector:
        """How far c at another point is from its tangent here."""
        return other.c - self.c - self.jacobian.times(other.x - self.x)

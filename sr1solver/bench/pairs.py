"""What a point is worth in a model with pairs, by a test that is not the solver's own."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from sr1solver.nl.model.segments import PairedRows
from sr1solver.problem import Indices, Mask, SparseMatrix, Vector

_ZERO = 1e-6
_SECONDS = 10


class PairsAt(NamedTuple):
    """Over the variables and then the rows, with a line for each side of the pairs."""

    places: Indices
    signs: Vector
    slacks: Vector

    @classmethod
    def of(cls, paired: PairedRows, w: Vector, lower: Vector, upper: Vector, n: int) -> PairsAt:
        rows, variables, flags = paired
        below, above = flags & 1 != 0, flags & 2 != 0
        places = np.hstack([[variables[each], n + rows[each]] for each in (below, above)])
        signs = np.repeat([1.0, -1.0], [below.sum(), above.sum()]) * np.ones((2, 1))
        bounds = np.append(lower[variables[below]], upper[variables[above]])
        return cls(places, signs, signs * (w[places] - [bounds, np.zeros(bounds.size)]))

    @property
    def violation(self) -> float:
        return float(self.slacks.min(axis=0).max(initial=0.0))

    @property
    def degenerate(self) -> Mask:
        found: Mask = np.abs(self.slacks).max(axis=0) <= _ZERO
        return found

    def limits(self, w: Vector, lower: Vector, upper: Vector, both: bool) -> tuple[Vector, Vector]:
        """With a limit where each side is zero. A degenerate pair gets two, or none."""
        held = (np.abs(self.slacks) <= _ZERO) & (self.slacks.min(axis=0) >= -_ZERO)
        held &= both | ~self.degenerate
        above, below = self.places[held & (self.signs > 0)], self.places[held & (self.signs < 0)]
        lower, upper = lower.copy(), upper.copy()
        upper[above], lower[below] = w[above], w[below]
        return lower, upper

    def steepest_slope(
        self, w: Vector, limits: tuple[Vector, Vector], gradient: Vector, jacobian: SparseMatrix
    ) -> float:
        """On any branch, over steps of length 1 in the 1-norm, by a mixed-integer program."""
        from scipy import sparse
        from scipy.optimize import LinearConstraint, milp

        n, near = gradient.size, _ZERO * np.maximum(np.abs(w), 1.0)
        lower, upper = self.limits(w, *limits, both=False)
        places, signs = self.places[:, self.degenerate], self.signs[:, self.degenerate]
        count, (rows, columns, entries, shape) = places.shape[1], jacobian
        change = sparse.vstack(
            [sparse.identity(n), sparse.csr_array((entries, (rows, columns)), shape)]
        )
        change = sparse.csr_array(sparse.hstack([change, -change]))
        most = abs(change).max(axis=1).toarray().ravel()
        first, second = (sparse.diags(signs[i]) @ change[places[i]] for i in (0, 1))
        matrix = sparse.bmat(
            [
                [change, None],
                [first, sparse.diags(-most[places[0]])],
                [second, sparse.diags(most[places[1]])],
                [sparse.csr_array(np.ones((1, 2 * n))), None],
            ],
            "csc",
        )
        low = np.append(np.where(w - lower <= near, 0.0, -np.inf), np.full(2 * count + 1, -np.inf))
        high = np.hstack(
            [np.where(upper - w <= near, 0.0, np.inf), [0] * count, most[places[1]], 1]
        )
        found = milp(
            np.concatenate([gradient, -gradient, np.zeros(count)]),
            integrality=np.repeat([0, 1], [2 * n, count]),
            bounds=(0, 1),
            constraints=LinearConstraint(matrix, low, high),
            options={"time_limit": _SECONDS},
        )
        return -float(found.fun) if found.x is not None else np.inf

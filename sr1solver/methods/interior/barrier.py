"""The finite limits on z = (x, slacks), which the logarithmic barrier keeps z within."""

from __future__ import annotations

import numpy as np

from sr1solver.linear.bordered import sum_at
from sr1solver.problem import Vector

# A variable with one bound is pulled toward it, or the barrier could push it away for ever.
PULL = 1e-5


class Barrier:
    """One entry for each limit of an entry of z that is not fixed.

    The gap between z and a limit is carried beside z, since it can be below z's rounding.
    """

    def __init__(self, lower: Vector, upper: Vector) -> None:
        self.lower, self.upper = lower, upper
        self.free = lower < upper
        below, above = (np.flatnonzero(self.free & np.isfinite(side)) for side in (lower, upper))
        self.places = np.concatenate([below, above])
        self.signs = np.concatenate([np.ones(below.size), -np.ones(above.size)])
        self.limits = np.concatenate([lower[below], upper[above]])
        self.alone = np.isinf(upper - lower)[self.places]

    def inside(self, z: Vector, margins: Vector, share: float) -> Vector:
        """z at least `margins` from its limits, or `share` of the width between them."""
        margins = np.minimum(margins, share * (self.upper - self.lower))
        return np.minimum(np.maximum(z, self.lower + margins), self.upper - margins)

    def gaps(self, z: Vector) -> Vector:
        """Never zero, though rounding may have put z on a limit."""
        least = np.maximum(1e-16 * np.abs(self.limits), 1e-100)
        gaps: Vector = np.maximum(self.signs * (z[self.places] - self.limits), least)
        return gaps

    def widening(self, step: Vector) -> Vector:
        """The change in the gaps for a step in z."""
        return self.signs * step.take(self.places)

    def total(self, values: Vector) -> Vector:
        """For each entry of z, the sum of the values of its limits."""
        return sum_at(self.places, values, self.free.size)

    def net(self, forces: Vector) -> Vector:
        """The force on each entry of z, from forces that push away from the limits."""
        return self.total(self.signs * forces)

    def closing(self, step: Vector, gaps: Vector) -> Vector:
        """For each entry of z, the largest share of a gap that a step takes away."""
        shares = np.zeros(step.size)
        np.maximum.at(shares, self.places, -self.widening(step) / gaps)
        return shares

    def pulls(self, sizes: Vector) -> Vector:
        pulls: Vector = PULL * self.alone / sizes[self.places]
        return pulls


def longest_step(values: Vector, changes: Vector, reserve: float) -> float:
    """The length, up to 1, that leaves each positive value `reserve` of itself."""
    fastest = float((-changes / values).max(initial=0.0))
    return 1.0 if fastest <= 1 - reserve else (1 - reserve) / fastest

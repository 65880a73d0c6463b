"""What a search for a conflict may cost beside its solve. It is a count, so that runs repeat."""

from __future__ import annotations

MULTIPLE = 3  # of the solve's own work
SHARE = 0.3  # the same, for narrowing a conflict that is too large to be made minimal
SHORTEST = 20  # iterations that a solve is taken to have had, however soon it ended
FLOOR = 1000  # iterations on a few rows, which confirm a conflict of about 50 nonlinear ones
OVERHEAD = 3000  # rows, variables and derivatives that cost as much as an iteration on none


class Spent(Exception):
    """The diagnosis has to end."""


class Effort:
    def __init__(self, iterations: int, size: int) -> None:
        """Those of the solve, and of its model."""
        solve = max(iterations, SHORTEST) * (OVERHEAD + size)
        self._whole, self._share = MULTIPLE * solve + FLOOR * OVERHEAD, SHARE * solve
        self._spent = 0.0
        self.iterations = 0

    def iterations_left(self, size: float) -> int:
        return int((self._whole - self._spent) / (OVERHEAD + size))

    def share_left(self, size: float) -> int:
        return int((min(self._share, self._whole) - self._spent) / (OVERHEAD + size))

    def count_iterations(self, count: int, size: float) -> None:
        self._spent += count * (OVERHEAD + size)
        self.iterations += count

"""The matrix of Newton's equations, and its inertia."""

from __future__ import annotations

import numpy as np

from sr1solver.linear.bordered import Bordered
from sr1solver.linear.ldl import SymmetricSystem
from sr1solver.methods.interior.model import Jacobian
from sr1solver.problem import Indices, Mask, Vector


class NewtonSystem:
    """The symmetric equations, for z = (x, slacks),

        (B + D) dz + A'dy = p
        A dz - S dy = q

    where A = [J, -I], and D and S are diagonal. The slacks are eliminated before factorizing.
    """

    def __init__(self, free: Mask, variables: int) -> None:
        self.n, self.m = variables, free.size - variables
        self.free = free
        self._moving = None if free[:variables].all() else free[:variables].astype(float)
        self._pattern: tuple[Indices, ...] = ()
        self.singular = False
        """Whether the latest `factor` failed in a way that a larger S may cure."""

    def load(self, hessian: Bordered, jacobian: Jacobian) -> None:
        entries = jacobian.values
        if self._moving is not None:
            hessian = hessian.scaled(self._moving)
            entries = entries * self._moving[jacobian.columns]
        pattern = (*hessian.upper[:2], *hessian.border[:2], *jacobian[:2])
        if not self._has_pattern(pattern):
            rows, columns = hessian.pattern(self.n + self.m)
            self._system = SymmetricSystem(
                self.n + self.m + hessian.signs.size,
                np.concatenate([rows, jacobian.columns]),
                np.concatenate([columns, self.n + jacobian.rows]),
            )
        self._pattern = pattern
        self._values = np.concatenate([hessian.entries(), entries])
        self._negatives = self.m + hessian.negatives
        self._border = np.zeros(hessian.signs.size)

    def _has_pattern(self, pattern: tuple[Indices, ...]) -> bool:
        pairs = zip(pattern, self._pattern, strict=False)
        return bool(self._pattern) and all(a is b or np.array_equal(a, b) for a, b in pairs)

    def factor(self, diagonal: Vector, softness: Vector) -> bool:
        """Factorize for D and S. True if B + D + A'A/S is positive definite."""
        n = self.n
        self._compliance = np.where(self.free[n:], 1 / np.maximum(diagonal[n:], 1e-300), 0.0)
        own = np.where(self.free[:n], diagonal[:n], 1.0)
        self._diagonal = np.concatenate([own, -softness - self._compliance, self._border])
        count = self._system.factor(self._values, self._diagonal)
        self.singular = count is None or count < self._negatives
        return count == self._negatives

    def solve(self, p: Vector, q: Vector) -> tuple[Vector, Vector]:
        """dz and dy."""
        n, m = self.n, self.m
        on_slacks = self._compliance * p[n:]
        right = np.concatenate([p[:n] * self.free[:n], q + on_slacks, self._border])
        solution = self._system.solve(right)
        solution += self._system.solve(right - self._system.times(solution))
        dy = solution[n : n + m]
        return np.concatenate([solution[:n], on_slacks + self._compliance * dy]), dy

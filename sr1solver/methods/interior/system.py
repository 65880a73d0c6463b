"""The matrix of Newton's equations, and its inertia."""

from __future__ import annotations

import numpy as np

from sr1solver.linear.bordered import Bordered
from sr1solver.linear.ldl import SymmetricSystem
from sr1solver.linear.vectors import infinity_norm
from sr1solver.methods.interior.model import Jacobian
from sr1solver.methods.interior.subproblem import Subproblem
from sr1solver.problem import Indices, Vector


def is_slight(residual: Vector, right: Vector) -> bool:
    return infinity_norm(residual) <= 1e-10 * infinity_norm(right)


class NewtonSystem:
    """The symmetric equations, for z = (x, slacks),

        (B + D) dz + A'dy = p
        A dz - S dy = q

    where A = [J, -I], and D and S are diagonal. The slacks are eliminated before factorizing, and
    the rest is put in the subproblem's units, so that a pivot is small only if it is so in those.
    """

    def __init__(self, subproblem: Subproblem) -> None:
        self.subproblem, self.free = subproblem, subproblem.barrier.free
        self.n, self.m = subproblem.model.n, subproblem.model.m
        self._pattern: tuple[Indices, ...] = ()
        self.singular = False
        """Whether the latest `factor` failed in a way that a larger S may cure."""

    def load(self, hessian: Bordered, jacobian: Jacobian) -> None:
        subproblem, root = self.subproblem, self.subproblem.unit**0.5
        own, rows = subproblem.scales * subproblem.model.free / root, root / subproblem.weights
        self._units = np.concatenate([own, rows, np.ones(hessian.signs.size)])
        hessian = hessian.scaled(own)
        entries = jacobian.values * own.take(jacobian.columns) * rows.take(jacobian.rows)
        pattern = (*hessian.upper[:2], *hessian.border[:2], *jacobian[:2])
        if not self._has_pattern(pattern):
            first, second = hessian.pattern(self.n + self.m)
            self._system = SymmetricSystem(
                self.n + self.m + hessian.signs.size,
                np.concatenate([first, jacobian.columns]),
                np.concatenate([second, self.n + jacobian.rows]),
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
        diagonal = np.concatenate([diagonal[:n], -softness - self._compliance, self._border])
        diagonal *= self._units**2
        diagonal[:n] += ~self.free[:n]
        count = self._system.factor(self._values, diagonal)
        self.singular = count is None or count < self._negatives
        return count == self._negatives

    def solve(self, p: Vector, q: Vector) -> tuple[Vector, Vector]:
        """dz and dy."""
        n, m = self.n, self.m
        on_slacks = self._compliance * p[n:]
        right = np.concatenate([p[:n], q + on_slacks, self._border]) * self._units
        solution = self._system.solve(right)
        residual = right - self._system.times(solution)
        if not all(is_slight(residual[part], right[part]) for part in (slice(n), slice(n, None))):
            solution += self._system.solve(residual)
        solution *= self._units
        dy = solution[n : n + m]
        return np.concatenate([solution[:n], on_slacks + self._compliance * dy]), dy

"""The default method's two forms of H: the latest steps in bounded memory, or all of them."""

from __future__ import annotations

import numpy as np

from sr1solver.methods.core.local_model import LocalModel
from sr1solver.methods.quasi_newton.inverse_hessian import InverseHessian
from sr1solver.methods.quasi_newton.scaling import Scaling
from sr1solver.methods.quasi_newton.updates import Pair, bfgs_terms
from sr1solver.problem import Matrix, Vector

MOST_TERMS = 10


def default_memory(size: int) -> int:
    """As many steps as cost about the same as an iteration's other work."""
    return min(max(20_000 // max(size, 1), 8), 100)


class LimitedInverseHessian(InverseHessian):
    """A few terms, on a base that is rebuilt from the latest steps.

    The base is a diagonal with the BFGS updates for those steps, in the compact form of Byrd,
    Nocedal and Schnabel. Unlike a sum of terms, that form stays positive definite when the
    diagonal changes or the oldest step is dropped.
    """

    def __init__(self, size: int, memory: int) -> None:
        self.most_terms = min(MOST_TERMS, (memory + 1) // 2)
        super().__init__(size, capacity=self.most_terms)
        self.memory = memory
        self._steps = np.empty((memory, size))
        self._changes = np.empty((memory, size))
        self._curvatures = np.empty(memory)
        self._inverse_triangle = np.zeros((memory, memory))  # of p_i'y_j, for step i up to j
        self.forget(np.ones(size))

    def forget(self, metric: Vector) -> None:
        self.count = self._stored = 0
        self.diagonal: Vector = np.square(metric)
        self._pending: list[tuple[Vector, Vector]] = []
        self._scaling = Scaling(metric)

    def remember(self, p: Vector, y: Vector) -> None:
        """Keep a step with p'y > 0 for the next rebuild."""
        self._scaling.learn(p, y)
        self._pending.append((p, y))
        del self._pending[: -self.memory]

    def rebuild(self) -> None:
        """Drop the terms, and take the steps that they came from into the base."""
        self.count = 0
        if not self._pending:
            return
        for p, y in self._pending:
            self._store(p, y)
        self._pending = []
        diagonal = self._scaling.diagonal()
        self.diagonal = diagonal * ((p @ y) / (y @ (diagonal * y)))  # (10), in scaled variables

    def make_room(self) -> None:
        self.rebuild()

    def base_times(self, vector: Vector) -> Vector:
        count = min(self._stored, self.memory)
        steps, changes = self._steps[:count], self._changes[:count]
        inverse = self._inverse_triangle[:count, :count]
        shares = inverse @ (steps @ vector)
        product = vector - shares @ changes
        product *= self.diagonal
        product += (shares * self._curvatures[:count] - changes @ product) @ inverse @ steps
        return product

    def factored(self) -> FactoredInverseHessian:
        """The rebuilt H, in the form that forgets nothing from here on."""
        self.rebuild()
        full = FactoredInverseHessian(np.diag(self.diagonal**0.5), np.diag(self.diagonal**-0.5))
        for index in range(max(self._stored - self.memory, 0), self._stored):
            p, y = self._steps[index % self.memory], self._changes[index % self.memory]
            for term in bfgs_terms(Pair(p, y, full(y))):
                full.add(term)
        return full

    def _store(self, p: Vector, y: Vector) -> None:
        """Put a step in the oldest one's place."""
        slot = self._stored % self.memory
        self._stored += 1
        count = min(self._stored, self.memory)
        self._steps[slot], self._changes[slot] = p, y
        products = self._steps[:count] @ y
        inverse = self._inverse_triangle[:count, :count]
        inverse[slot] = inverse[:, slot] = 0.0
        inverse[:, slot] = inverse @ products / -products[slot]
        inverse[slot, slot] = 1 / products[slot]
        self._curvatures[slot] = products[slot]


class FactoredInverseHessian(InverseHessian):
    """Terms on a dense base J J', into which they are folded by blocks.

    A dense H loses its small eigenvalues to rounding once its condition nears 1e16. J has only
    the square root of that condition, and J J' cannot turn indefinite.
    """

    def __init__(self, factor: Matrix, inverse_factor: Matrix) -> None:
        super().__init__(len(factor))
        self._factor = factor
        self._inverse_factor = inverse_factor

    @classmethod
    def from_model(cls, model: LocalModel, diagonal: Vector) -> FactoredInverseHessian:
        """The inverse of a whole model's Hessian, with `diagonal` for the other variables."""
        factor, inverse = np.diag(diagonal**0.5), np.diag(diagonal**-0.5)
        block, roots = np.ix_(model.variables, model.variables), np.sqrt(model.stiffness)
        factor[block] = model.scale[:, None] * model.axes.T / roots
        inverse[block] = roots[:, None] * model.axes / model.scale
        return cls(factor, inverse)

    def base_times(self, vector: Vector) -> Vector:
        product: Vector = self._factor @ (vector @ self._factor)
        return product

    def make_room(self) -> None:
        """H = J (I + V W V') J' with V = J^-1 U; multiply J by the middle factor's square root."""
        weights, vectors = self.terms()
        self.count = 0
        basis, triangle = np.linalg.qr(self._inverse_factor @ vectors.T)
        middle = (triangle * weights) @ triangle.T
        if not np.isfinite(middle).all():
            return
        values, rotation = np.linalg.eigh(middle)
        basis = basis @ rotation
        roots = np.sqrt(np.maximum(np.abs(1 + values), 1e-14))
        self._factor += ((self._factor @ basis) * (roots - 1)) @ basis.T
        self._inverse_factor += basis @ ((basis * (1 / roots - 1)).T @ self._inverse_factor)

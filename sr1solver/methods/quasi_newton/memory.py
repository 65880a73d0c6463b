"""The default method's two forms of H: the latest steps in bounded memory, or all of them."""

from __future__ import annotations

from abc import abstractmethod

import numpy as np

from sr1solver.hessians.local_model import LocalModel
from sr1solver.methods.quasi_newton.diagonal import LearntDiagonal
from sr1solver.methods.quasi_newton.faces import CompactFaces, solve_balanced
from sr1solver.methods.quasi_newton.inverse_hessian import InverseHessian
from sr1solver.methods.quasi_newton.updates import Pair, bfgs_terms
from sr1solver.problem import Indices, Mask, Matrix, Vector

MOST_TERMS = 10
LEAST_MEMORY, MOST_MEMORY = 8, 100  # steps
STORED_ENTRIES = 20_000  # of the steps, which then cost about as much as an iteration's other work
LEAST_EIGENVALUE = 1e-14  # of the terms' effect on J J', which keeps J regular
RIDGE = 1e-12  # for cosines that rounding may leave singular
NOVELTY = 0.1  # with a smaller share of y'y that is new, a step only repeats what H knows


class FaceSolver(InverseHessian):
    @abstractmethod
    def on_face(self, gradient: Vector, held: Mask, moves: Vector) -> tuple[Vector, Vector]:
        """The model's least point s where the `held` variables make `moves`, and g + B s."""


def default_memory(size: int) -> int:
    return min(max(STORED_ENTRIES // max(size, 1), LEAST_MEMORY), MOST_MEMORY)


class LimitedInverseHessian(FaceSolver):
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
        self._triangle = np.zeros((memory, memory))
        self._inverse_triangle = np.zeros((memory, memory))  # of p_i'y_j, for step i up to j
        self.forget(np.ones(size))

    def forget(self, metric: Vector) -> None:
        self.count = self._stored = 0
        self._faces: CompactFaces | None = None
        self.diagonal: Vector = np.square(metric)
        self._pending: list[tuple[Vector, Vector]] = []
        self._scaling = LearntDiagonal(metric)

    def remember(self, p: Vector, y: Vector) -> None:
        """Keep a step with p'y > 0 for the next rebuild."""
        self._scaling.learn(p, y if p.all() else y * (p != 0))  # a held variable shows no scale
        self._pending.append((p, y))
        del self._pending[: -self.memory]

    def rebuild(self) -> None:
        """Drop the terms, and take the steps that they came from into the base."""
        self.count, self._faces = 0, None
        if not self._pending:
            return
        for p, y in self._pending:
            self._store(p, y)
        self._pending = []
        diagonal = self._scaling.diagonal()
        self.diagonal = diagonal * self._scale(p, y, diagonal)

    def _scale(self, p: Vector, y: Vector, diagonal: Vector) -> float:
        """(10) in scaled variables, raised if y mostly repeats the changes before it.

        The base serves the directions that no stored step has explored. A few stiff ones, such as
        a penalty's, fill every y, and (10) alone would take all the others to be as stiff.
        """
        curvature = float(p @ y)
        short, long = curvature / (y @ (diagonal * y)), p @ (p / diagonal) / curvature
        count = min(self._stored, self.memory, MOST_TERMS + 1)
        if count == 1 or NOVELTY * long <= short:
            return float(short)
        latest = np.arange(self._stored - count, self._stored) % self.memory
        novelty = new_share(self._changes[latest], diagonal)
        return float(min(long, short * max(1.0, NOVELTY / novelty)))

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

    def take_back(self) -> None:
        super().take_back()
        if self._faces:
            self._faces.keep_terms(self.count)

    def on_face(self, gradient: Vector, held: Mask, moves: Vector) -> tuple[Vector, Vector]:
        if self._faces is None:
            count = min(self._stored, self.memory)
            pairs = self._steps[:count], self._changes[:count]
            self._faces = CompactFaces(self.diagonal, *pairs, self._triangle[:count, :count], held)
        return self._faces.solve(*self.terms(), gradient, held, moves)

    def curvature(self, where: Indices, step: Vector) -> float:
        """About s'Bs, for the s that is `step` at `where`. Each pair shows it is (s'y)^2 / p'y."""
        if not where.size:
            return 0.0
        count = min(self._stored, self.memory)
        seen = (self._changes[:count].take(where, axis=1) @ step) ** 2 / self._curvatures[:count]
        latest = [(y[where] @ step) ** 2 / (p @ y) for p, y in self._pending[-MOST_TERMS:]]
        return float(step @ (step / self.diagonal[where]) + max([seen.max(initial=0.0), *latest]))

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
        self._triangle[slot], self._triangle[:count, slot] = 0.0, products


class FactoredInverseHessian(FaceSolver):
    """Terms on a dense base J J', into which they are folded by blocks.

    A dense H loses its small eigenvalues to rounding once its condition nears 1e16. J has only
    the square root of that condition, and J J' cannot turn indefinite.
    """

    def __init__(self, factor: Matrix, inverse_factor: Matrix) -> None:
        super().__init__(len(factor))
        self._factor = factor
        self._inverse_factor = inverse_factor
        self._base: Matrix | None = None  # J J', once a face has needed it

    @classmethod
    def from_model(cls, model: LocalModel, diagonal: Vector) -> FactoredInverseHessian:
        """The inverse of a whole model's Hessian, with `diagonal` for the other variables."""
        factor, inverse = np.diag(diagonal**0.5), np.diag(diagonal**-0.5)
        block, roots = np.ix_(model.variables, model.variables), np.sqrt(model.convexified)
        factor[block] = model.scale[:, None] * model.axes.T / roots
        inverse[block] = roots[:, None] * model.axes / model.scale
        return cls(factor, inverse)

    def base_times(self, vector: Vector) -> Vector:
        product: Vector = self._factor @ (vector @ self._factor)
        return product

    def on_face(self, gradient: Vector, held: Mask, moves: Vector) -> tuple[Vector, Vector]:
        """s = H (z - g), with the multipliers z of the held variables that put them in place."""
        if self._base is None:
            self._base = self._factor @ self._factor.T
        weights, vectors = self.terms()
        block = self._base[held][:, held] + (vectors[:, held].T * weights) @ vectors[:, held]
        push = np.where(held, 0.0, -gradient)
        push[held] = solve_balanced(block, (moves - self(push))[held])
        return np.where(held, moves, self(push)), gradient + push

    def make_room(self) -> None:
        """H = J (I + V W V') J' with V = J^-1 U; multiply J by the middle factor's square root."""
        weights, vectors = self.terms()
        self.count, self._base = 0, None
        basis, triangle = np.linalg.qr(self._inverse_factor @ vectors.T)
        middle = (triangle * weights) @ triangle.T
        if not np.isfinite(middle).all():
            return
        values, rotation = np.linalg.eigh(middle)
        basis = basis @ rotation
        roots = np.sqrt(np.maximum(np.abs(1 + values), LEAST_EIGENVALUE))
        self._factor += ((self._factor @ basis) * (roots - 1)) @ basis.T
        self._inverse_factor += basis @ ((basis * (1 / roots - 1)).T @ self._inverse_factor)


def new_share(rows: Matrix, weights: Vector) -> float:
    """The share of the last row's weighted square that the other rows cannot explain."""
    rows *= np.sqrt(weights)
    gram = rows @ rows.T
    lengths = np.sqrt(gram.diagonal())
    cosines = gram / lengths / lengths[:, None] + RIDGE * np.eye(len(gram))
    return float(np.linalg.cholesky(cosines)[-1, -1] ** 2) if np.isfinite(cosines).all() else 1.0

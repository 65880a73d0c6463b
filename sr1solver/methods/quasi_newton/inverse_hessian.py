"""The estimate H of the inverse Hessian, stored as a base plus its rank-one terms."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from typing import NamedTuple

import numpy as np

from sr1solver.problem import Matrix, Vector

BLOCK = 32  # terms that are folded into a dense base at a time


class Term(NamedTuple):
    """weight * vector vector'."""

    weight: float
    vector: Vector

    def times(self, other: Vector) -> Vector:
        return (self.weight * float(self.vector @ other)) * self.vector


class InverseHessian(ABC):
    """H = base + the sum of the terms. k terms cost O(nk) in a product.

    Room is made before a term is added, never after, so the newest can always be taken back.
    """

    def __init__(self, size: int, capacity: int = BLOCK) -> None:
        self.size = size
        self.count = 0
        self._vectors = np.empty((capacity, size))
        self._weights = np.empty(capacity)

    def __call__(self, vector: Vector) -> Vector:
        product = self.base_times(vector)
        if self.count:
            weights, vectors = self.terms()
            product += (weights * (vectors @ vector)) @ vectors
        return product

    def terms(self) -> tuple[Vector, Matrix]:
        return self._weights[: self.count], self._vectors[: self.count]

    def add(self, term: Term) -> None:
        if self.count == self._weights.size:
            self.make_room()
        self._weights[self.count], self._vectors[self.count] = term
        self.count += 1

    def take_back(self) -> None:
        self.count -= 1

    @abstractmethod
    def base_times(self, vector: Vector) -> Vector:
        """A new array with the product of the base and `vector`."""

    @abstractmethod
    def make_room(self) -> None:
        """Make room for one more term."""


class FullInverseHessian(InverseHessian):
    """The paper's H: a scaled identity and every term.

    From n/2 terms a dense matrix is the cheaper form, and they are folded into one by blocks.
    """

    def __init__(self, size: int) -> None:
        super().__init__(size)
        self.scale = 1.0
        self.dense: Matrix | None = None

    def reset(self, scale: float) -> None:
        self.scale, self.dense, self.count = scale, None, 0

    def base_times(self, vector: Vector) -> Vector:
        return self.scale * vector if self.dense is None else self.dense @ vector

    def make_room(self) -> None:
        if self.dense is not None or 2 * self.count >= self.size:
            self.dense, self.count, capacity = self.matrix(), 0, BLOCK
        else:
            capacity = min(2 * self.count, (self.size + 1) // 2)
        weights, vectors = np.empty(capacity), np.empty((capacity, self.size))
        weights[: self.count], vectors[: self.count] = self.terms()
        self._weights, self._vectors = weights, vectors

    def matrix(self) -> Matrix:
        weights, vectors = self.terms()
        matrix = (vectors.T * weights) @ vectors
        if self.dense is None:
            matrix.flat[:: self.size + 1] += self.scale
        else:
            matrix += self.dense
        return matrix

    def frobenius_norm(self) -> float:
        if self.dense is not None:
            return float(np.linalg.norm(self.matrix()))
        weights, vectors = self.terms()
        gram = vectors @ vectors.T
        terms = float(2 * self.scale * (weights @ gram.diagonal()) + weights @ gram**2 @ weights)
        return math.sqrt(max(self.size * self.scale * self.scale + terms, 0.0))

"""The estimate H of the inverse Hessian, stored as a diagonal plus its rank-one terms."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from sr1solver.problem import Matrix, Vector

_BLOCK = 32


class Term(NamedTuple):
    """weight * vector vector'."""

    weight: float
    vector: Vector

    def times(self, other: Vector) -> Vector:
        return (self.weight * float(self.vector @ other)) * self.vector


class InverseHessian:
    """H = diagonal + the sum of the terms. A product costs O(nk) after k terms.

    From n/2 terms a dense matrix is the cheaper form, and terms are folded into one a block at
    a time. The newest term is never folded, so it can always be taken back.
    """

    def __init__(self, size: int, diagonal: float | Vector = 1.0) -> None:
        self.size = size
        self.diagonal = diagonal
        self.dense: Matrix | None = None
        self.count = 0
        self._vectors = np.empty((_BLOCK, size))
        self._weights = np.empty(_BLOCK)

    def __call__(self, vector: Vector) -> Vector:
        product = self.diagonal * vector if self.dense is None else self.dense @ vector
        if self.count:
            vectors = self._vectors[: self.count]
            product += (self._weights[: self.count] * (vectors @ vector)) @ vectors
        return product

    def add(self, term: Term) -> None:
        if self.count == self._weights.size:
            self._make_room()
        self._weights[self.count], self._vectors[self.count] = term
        self.count += 1

    def take_back(self) -> None:
        self.count -= 1

    def reset(self, diagonal: float | Vector) -> None:
        self.diagonal, self.dense, self.count = diagonal, None, 0

    def frobenius_norm(self) -> float:
        if self.dense is not None:
            return float(np.linalg.norm(self.matrix()))
        vectors, weights = self._vectors[: self.count], self._weights[: self.count]
        diagonal = np.broadcast_to(self.diagonal, self.size)
        cross = weights @ (vectors**2 @ diagonal)
        terms = weights @ (vectors @ vectors.T) ** 2 @ weights
        return math.sqrt(max(diagonal @ diagonal + 2 * cross + terms, 0.0))

    def matrix(self) -> Matrix:
        vectors = self._vectors[: self.count]
        matrix = (vectors.T * self._weights[: self.count]) @ vectors
        if self.dense is None:
            matrix.flat[:: self.size + 1] += self.diagonal
        else:
            matrix += self.dense
        return matrix

    def _make_room(self) -> None:
        if self.dense is not None or 2 * self.count >= self.size:
            self.dense, self.count, capacity = self.matrix(), 0, _BLOCK
        else:
            capacity = min(2 * self.count, (self.size + 1) // 2)
        vectors, weights = np.empty((capacity, self.size)), np.empty(capacity)
        vectors[: self.count] = self._vectors[: self.count]
        weights[: self.count] = self._weights[: self.count]
        self._vectors, self._weights = vectors, weights

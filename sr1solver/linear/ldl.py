"""The LDL' factorization of a sparse symmetric matrix, definite or not, and its inertia."""

from __future__ import annotations

import feral
import numpy as np

from sr1solver.problem import Indices, Vector


class SymmetricSystem:
    """Matrices of one pattern, whose ordering is found once.

    An entry may lie in either triangle, and entries at one place are summed.
    """

    def __init__(self, size: int, rows: Indices, columns: Indices) -> None:
        every = np.arange(size)
        keys = np.minimum(rows, columns).astype(np.int64) * size + np.maximum(rows, columns)
        keys, places = np.unique(np.append(keys, every * (size + 1)), return_inverse=True)
        self._places, self._diagonal = places[: len(rows)], places[len(rows) :]
        self._count = len(keys)
        lower = keys % size, keys // size
        self._matrix = feral.CscMatrix.from_triplet(size, *lower, np.ones(self._count))
        # One thread keeps the rounding the same in every run.
        self._solver = feral.Solver(parallel=False, ordering="amd", scaling="infnorm")

    def operations(self) -> float:
        """About how many multiplications a factorization takes, from the pattern alone."""
        counts = np.array(feral.analyze(self._matrix, ordering="amd").col_counts, dtype=float)
        return float(counts @ counts)

    def factor(self, values: Vector, diagonal: Vector) -> int | None:
        """Factor the entries plus a diagonal, and count negative eigenvalues; None if singular."""
        entries = np.bincount(self._places, values, self._count).astype(float, copy=False)
        entries[self._diagonal] += diagonal
        if not np.isfinite(entries).all():
            return None
        self._matrix.set_values(entries)
        try:
            self._solver.factor(self._matrix)
        except feral.FeralError:
            return None
        inertia = self._solver.inertia
        return None if inertia is None or inertia.n_zero else int(inertia.n_neg)

    def solve(self, right: Vector) -> Vector:
        solution: Vector = self._solver.solve(right)
        return solution

    def times(self, vector: Vector) -> Vector:
        """The product of the latest matrix and `vector`."""
        product: Vector = self._matrix.symv(vector)
        return product

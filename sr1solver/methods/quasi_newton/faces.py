"""The least of the quadratic model on a face of the box, from each form of H.

The model is g's + s'Bs / 2 with B the inverse of H, and on a face some entries of s are held.
The free block of H is not the inverse of the free block of B, so masking H g would not do.
"""

from __future__ import annotations

import numpy as np

from sr1solver.problem import Indices, Mask, Matrix, Vector

CHUNK = 1 << 16  # entries that are gathered at a time, so that they stay in the cache


class CompactFaces:
    """For H = D + V'MV, where V's rows are the steps, D times their changes in g, and the terms.

    A face needs only the small matrix K = inverse(M) + V_held V_held' / D_held. K is carried from
    one face to the next, so that a solve costs about as much as a product with H.
    """

    def __init__(
        self, diagonal: Vector, steps: Matrix, changes: Matrix, triangle: Matrix, held: Mask
    ) -> None:
        self.diagonal, self.steps, self.changes, self.held = diagonal, steps, changes, held
        count = len(steps)
        self.pairs = 2 * count
        self.matrix = self._gram(np.flatnonzero(held), steps[:0])
        self.matrix[:count, count:] -= triangle
        self.matrix[count:, :count] -= triangle.T
        # Summed over the free variables, this block is not the difference of two large ones.
        self.matrix[count:, count:] = -np.diag(triangle.diagonal())
        width, weights = CHUNK // max(count, 1), diagonal * ~held
        for start in range(0, held.size, width):
            part = changes[:, start : start + width]
            self.matrix[count:, count:] -= (part * weights[start : start + width]) @ part.T

    def keep_terms(self, count: int) -> None:
        self.matrix = self.matrix[: self.pairs + count, : self.pairs + count]

    def solve(
        self, weights: Vector, terms: Matrix, gradient: Vector, held: Mask, moves: Vector
    ) -> tuple[Vector, Vector]:
        known = len(self.matrix) - self.pairs
        for changed, sign in ((held > self.held, 1.0), (held < self.held, -1.0)):
            if changed.any():
                self.matrix += sign * self._gram(np.flatnonzero(changed), terms[:known])
        self.held = held
        for count in range(known, len(terms)):
            self._border(weights[count], terms[: count + 1])
        push = np.where(held, moves, self.diagonal * -gradient)
        shares = solve_balanced(self.matrix, self._rows_times(push, terms))
        count = len(self.steps)
        step = shares[count : self.pairs] @ self.changes
        step *= self.diagonal
        step += shares[:count] @ self.steps
        if len(terms):
            step += shares[self.pairs :] @ terms
        slopes = held * (gradient + (moves - step) / self.diagonal)
        return push + step * ~held, slopes

    def _rows_times(self, vector: Vector, terms: Matrix) -> Vector:
        """V vector / D."""
        scaled = vector / self.diagonal
        return np.concatenate([self.steps @ scaled, self.changes @ vector, terms @ scaled])

    def _border(self, weight: float, terms: Matrix) -> None:
        """Take in the last of the terms."""
        row = self._rows_times(terms[-1] * self.held, terms)
        row[-1] += 1 / weight
        before, self.matrix = self.matrix, np.empty((row.size, row.size))
        self.matrix[:-1, :-1], self.matrix[-1], self.matrix[:, -1] = before, row, row

    def _gram(self, variables: Indices, terms: Matrix) -> Matrix:
        """V V' / D over some of the variables."""
        size = self.pairs + len(terms)
        gram, width = np.zeros((size, size)), CHUNK // max(size, 1)
        for start in range(0, variables.size, width):
            part = variables[start : start + width]
            roots = np.sqrt(self.diagonal[part])
            steps, changes, vectors = (v.take(part, 1) for v in (self.steps, self.changes, terms))
            rows = np.concatenate([steps / roots, changes * roots, vectors / roots])
            gram += rows @ rows.T
        return gram


def solve_balanced(matrix: Matrix, right: Vector) -> Vector:
    """Solve a symmetric system whose rows differ widely in size. NaN if it is singular."""
    scales = np.abs(matrix).max(axis=1, initial=0.0) ** -0.5
    try:
        balanced = np.linalg.solve(matrix * scales * scales[:, None], scales * right)
    except np.linalg.LinAlgError:
        return np.full(right.size, np.nan)
    solution: Vector = scales * balanced
    return solution

"""Sparse symmetric systems, definite or not, and their inertia."""

from __future__ import annotations

from functools import cached_property

import feral
import numpy as np

from sr1solver.linear.libraries import PIVOTED_MEMORY, Pattern, Pivoted, Simplicial, Supernodal
from sr1solver.linear.refinement import STEPS, Floors, contracts, refine
from sr1solver.linear.threads import call
from sr1solver.linear.vectors import is_finite, scatter
from sr1solver.problem import Indices, Vector
from sr1solver.sparse import sum_at

SMALL = 1000  # rows; the libraries for more import SciPy, and a dense factor of these is quick
HEAVY = 3000  # multiplications a row, from which dense blocks pay
DISSECTED = 1e9  # multiplications, from which the search for a better ordering pays
EXACT = 1e-13  # a relative residual that refinement would not improve


class SymmetricSystem:
    """Matrices of one pattern, scaled to entries of about 1, whose ordering is found once.

    An entry may lie in either triangle, and entries at one place are summed. A large matrix is
    factored in a fixed order, with its diagonal kept from zero, and refinement undoes that. Where
    it cannot, the matrix is factored again with pivots, if that is sure to be brief.

    A system keeps its ordering from run to run, and may pass from one thread to another.
    """

    def __init__(self, size: int, rows: Indices, columns: Indices) -> None:
        keys = np.minimum(rows, columns).astype(np.int64) * size + np.maximum(rows, columns)
        keys = np.append(keys, np.arange(size, dtype=np.int64) * (size + 1))
        keys, self._places = np.unique(keys, return_inverse=True)
        self._diagonal = self._places[len(rows) :]
        self._count = keys.size
        starts = np.append(self._diagonal, keys.size).astype(np.int64, copy=False)
        pattern = Pattern(size, starts, keys % max(size, 1))
        self._matrix = feral.CscMatrix(*pattern, np.ones(keys.size))
        self._pivoted: Pivoted | None = Pivoted(self._matrix)
        self._static: Simplicial | Supernodal | None = None
        self._operations: float | None = None
        self._is_static = False  # which factors are current
        self.forget()
        if size >= SMALL:
            self._choose_libraries(pattern)

    def forget(self) -> None:
        """What earlier matrices have taught about floors and failures. The orderings are kept."""
        self._floors = Floors()
        self._failures = self._pause = 0

    def _choose_libraries(self, pattern: Pattern) -> None:
        self._static = blocks = Supernodal(pattern, "amd")
        self._operations = operations = blocks.operations
        is_brief = Pivoted.is_brief(pattern.size, operations)
        self._pivoted = Pivoted(self._matrix, PIVOTED_MEMORY * blocks.memory) if is_brief else None
        if operations > DISSECTED:
            self._static = blocks = Supernodal(pattern, "auto")
            self._operations = blocks.operations
        elif operations < HEAVY * pattern.size:
            self._static = Simplicial(pattern, blocks.fill)

    def operations(self) -> float:
        """About how many multiplications a factorization takes, from the pattern alone."""
        if self._operations is None:
            analysis = call(lambda: feral.analyze(self._matrix, ordering="amd"))
            counts = np.array(analysis.col_counts, dtype=float)
            self._operations = float(counts @ counts)
        return self._operations

    def factor(self, values: Vector, diagonal: Vector, confirm: bool = True) -> int | None:
        """Factor the entries plus a diagonal, and count the negative eigenvalues.

        The count is None if the matrix is singular, or too nearly so to tell.
        The signs of `diagonal`, zeros included, say which way to move an entry that is too small.
        Without `confirm`, the count may be that of the matrix so changed.
        """
        entries = sum_at(self._places, np.concatenate((values, diagonal)), self._count)
        if not is_finite(entries):
            return None
        self._matrix.set_values(entries)
        self._pause -= 1
        if self._static is None or (self._pause >= 0 and self._pivoted):
            return self._pivot()
        self._negative, own = np.signbit(diagonal), entries[self._diagonal]
        floors = np.where(self._negative, -self._floors.negative, self._floors.positive)
        self._lifted = np.abs(own) < np.abs(floors)
        entries[self._diagonal] = np.where(self._lifted, floors, own)
        self._negatives, self._is_static = self._static.factor(entries), True
        if self._negatives is None or self._negatives < np.count_nonzero(self._negative):
            if self._floors.lift():
                return self.factor(values, diagonal, confirm)
            return self._fall_back()
        return self._confirmed() if confirm else self._negatives

    def _confirmed(self) -> int | None:
        """The count for the matrix itself, whatever the floors and rounding did to the factors."""
        assert self._static
        if not (self._negatives or self._lifted.any()):
            return 0  # this was Cholesky's factorization, which is stable
        # Refinement cannot converge in rows that depend on each other. It need not if only they
        # are counted, since their floor can add negative eigenvalues, and hide none.
        only_rows = self._negatives == np.count_nonzero(self._negative)
        watched = ~self._negative if only_rows else None
        if contracts(self.times, self._static.solve, self._probe, watched):
            return self._negatives
        return self._fall_back()

    @cached_property
    def _probe(self) -> Vector:
        return scatter(self._diagonal.size)

    def solve(self, right: Vector, accuracy: float = 1e-10) -> Vector:
        """`accuracy` is the residual at which to stop refining, relative to the right side."""
        if self._static and self._is_static:
            most = STEPS if self._pivoted else 3 * STEPS
            refined = refine(self.times, self._static.solve, right, accuracy, most)
            if refined.steps > 1:
                self._floors.balance(refined.residual, self._negative)
            if refined.converged or not self._pivoted or self._negatives is None:
                self._failures = 0
                return refined.solution
            if self._negatives != self._fall_back():
                self._is_static, self._negatives = True, None
                return self._static.solve(right)  # the count that was given is that matrix's
        assert self._pivoted
        if not self._pivoted.is_stable:
            return refine(self.times, self._pivoted.solve, right, EXACT, STEPS).solution
        solution = self._pivoted.solve(right)
        if self._matrix.relative_residual(solution, right) > EXACT:
            solution += self._pivoted.solve(right - self.times(solution))
        return solution

    def times(self, vector: Vector) -> Vector:
        """The product of the latest matrix and `vector`."""
        product: Vector = self._matrix.symv(vector)
        return product

    def _fall_back(self) -> int | None:
        """After repeated failures, the next few matrices are not even tried without pivots."""
        self._floors.lift()
        self._pause, self._failures = min(self._failures**2, 8), self._failures + 1
        if self._pivoted:
            return self._pivot()
        self._negatives = None
        return None

    def _pivot(self) -> int | None:
        assert self._pivoted
        self._negatives, self._is_static = self._pivoted.factor(), False
        return self._negatives

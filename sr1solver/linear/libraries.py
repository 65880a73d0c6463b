"""Three libraries for LDL', each the best at one kind of matrix.

Each factors one lower triangle, stored by columns, and counts the negative pivots: None if one is
zero. The last two import SciPy, so they are imported only for a matrix that needs them.
"""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from typing import Any, NamedTuple, TypeVar

import feral
import numpy as np

from sr1solver.linear.guard import require_memory, thread_bound, watched
from sr1solver.problem import Indices, Vector

_T = TypeVar("_T")

LONG = 100_000  # entries, from which an ordering may take a tenth of a second
BYTES = 250  # that an ordering takes at most, for each entry of the matrix
DENSE_IS_BRIEF = 2000  # rows, up to which even a dense factor takes only seconds


class Pattern(NamedTuple):
    size: int
    starts: Indices  # of the columns
    rows: Indices

    def matrix(self, values: Vector) -> Any:
        from scipy.sparse import csc_matrix

        return csc_matrix((values, self.rows, self.starts), shape=(self.size, self.size))

    def run(self, work: Callable[[], _T]) -> _T:
        """For work that takes about as long as reading the entries."""
        return watched(work) if self.rows.size > LONG else work()


class Pivoted:
    """feral, which pivots and so needs no regularization. It cannot be interrupted."""

    def __init__(self, matrix: Any) -> None:
        self._matrix, self._held = matrix, thread_bound()

    @staticmethod
    def is_brief(size: int, operations: float) -> bool:
        """Whether an ordering and a factorization take two seconds at most."""
        return 5e-6 * size + 1e-9 * operations < 2

    def factor(self) -> int | None:
        if not self._held:
            # Pivots that are put off can make any factor dense, even with feral's cascade break.
            options = {"static_pivoting": self._matrix.n > DENSE_IS_BRIEF, "scaling": "infnorm"}
            # One thread keeps the rounding the same in every run.
            self._held.append(feral.Solver(parallel=False, ordering="amd", **options))
        try:
            inertia = self._held[0].factor(self._matrix)[1]
        except feral.FeralError:
            return None
        return None if inertia is None or inertia.n_zero else int(inertia.n_neg)

    def solve(self, right: Vector) -> Vector:
        solution: Vector = self._held[0].solve(right)
        return solution


class Simplicial:
    """QDLDL, which never pivots. With little fill it takes a tenth of the others' time."""

    def __init__(self, pattern: Pattern) -> None:
        self._pattern = pattern
        self._upper = pattern.matrix(np.arange(1.0, pattern.rows.size + 1)).T.tocsc()
        self._order = self._upper.data.astype(np.intp) - 1
        self._solver: Any = None

    def factor(self, entries: Vector) -> int | None:
        self._upper.data = entries.take(self._order)
        with suppress(RuntimeError):  # a pivot of zero
            pivots = self._pattern.run(self._pivots)
            if np.isfinite(pivots).all() and pivots.all():
                return int(np.count_nonzero(pivots < 0))
        return None

    def _pivots(self) -> Vector:
        import qdldl

        if self._solver is None:
            self._solver = qdldl.Solver(self._upper, upper=True)
        else:
            self._solver.update(self._upper, upper=True)
        pivots: Vector = self._solver.factors()[1]
        return pivots

    def solve(self, right: Vector) -> Vector:
        solution: Vector = self._solver.solve(right)
        return solution


class Analyzed:
    """An analysis by rslab. It knows the factors' memory beforehand, and can be interrupted."""

    def __init__(self, pattern: Pattern, values: Vector, **options: Any) -> None:
        import rslab

        require_memory(BYTES * values.size)
        self._interrupt = rslab.Interrupt()
        if options["path"] == "auto":
            options["klu_settings"] = rslab.KluSettings(parallel=False, interrupt=self._interrupt)
        options |= {"threads": 1, "interrupt": self._interrupt}
        self.analysis = pattern.run(lambda: rslab.analyze(pattern.matrix(values), **options))
        self.memory = float(self.analysis.memory_plan()["peak_bytes"])
        self.factors: Any = None

    def factorize(self, entries: Vector) -> bool:
        self.factors = None  # so that their memory is free
        require_memory(self.memory)
        self._interrupt.reset()
        with suppress(RuntimeError):  # singular
            self.factors = watched(lambda: self.analysis.factor(entries), self._interrupt.cancel)
        return self.factors is not None

    def solve(self, right: Vector) -> Vector:
        solution: Vector = self.factors.solve(right)
        return solution


class Supernodal(Analyzed):
    """rslab's LDL', which works in dense blocks and pivots only within them."""

    def __init__(self, pattern: Pattern, ordering: str) -> None:
        options = {"ordering": ordering, "scaling": "identity", "preconditioner": 1e-14}
        super().__init__(pattern, np.ones(pattern.rows.size), path="ldlt", **options)
        self.operations = float(self.analysis.estimate_memory()["factor_flops"])

    def factor(self, entries: Vector) -> int | None:
        if not self.factorize(entries) or self.factors.inertia[2]:
            return None
        return int(self.factors.inertia[1])

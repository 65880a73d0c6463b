"""Three libraries for LDL', each the best at one kind of matrix.

Each factors one lower triangle, stored by columns, and counts the negative pivots: None if one is
zero or in doubt. The last two import SciPy, so they are imported only where they are needed.
"""

from __future__ import annotations

from contextlib import nullcontext, suppress
from functools import partial
from typing import Any, NamedTuple

import feral
import numpy as np

from sr1solver.linear.guard import RESERVE, refusing_stack, require_memory, watched
from sr1solver.linear.refinement import contracts
from sr1solver.linear.threads import ThreadBound, call
from sr1solver.linear.vectors import is_finite, scatter
from sr1solver.problem import Indices, Vector

LONG = 100_000  # entries, from which an ordering may take a tenth of a second
BYTES = 250  # that an ordering takes at most, for each entry of the matrix
DENSE_IS_BRIEF = 2000  # rows, up to which even a dense factor takes only seconds
NEAR_ZERO = 1e-7  # an eigenvalue; feral delays a pivot below 1e-8 of its column
BRIEF = 2.0  # seconds, by the two rates below
SECONDS_A_ROW, SECONDS_AN_OPERATION = 5e-6, 1.5e-10  # of feral, with its ordering
PIVOTED_MEMORY = 3.0  # feral's peak, over rslab's for the same matrix
SIMPLICIAL_BYTES = 50  # for each entry of QDLDL's factor, which it copies to show the pivots
STACK_A_LEVEL, LEAST_STACK, MOST_STACK = 2**15, 2**24, 2**33  # bytes, of rslab's threads


class Pattern(NamedTuple):
    size: int
    starts: Indices  # of the columns
    rows: Indices

    def matrix(self, values: Vector) -> Any:
        from scipy.sparse import csc_matrix

        return csc_matrix((values, self.rows, self.starts), shape=(self.size, self.size))


class _Multifrontal:
    """One of feral's solvers. It keeps its ordering for as long as it stays in one thread."""

    def __init__(self, matrix: Any, delays: bool, memory: float) -> None:
        self._matrix, self._delays, self._memory = matrix, delays, memory
        self._held = ThreadBound()

    def factor(self, matrix: Any = None) -> Any:
        """The inertia, or None if feral gives up. Any `matrix` has the pattern of its own."""
        if self._memory:
            self.release()
            require_memory(self._memory)
        if (solver := self._held.get()) is None:
            # One thread keeps the rounding the same in every run.
            options = {"parallel": False, "ordering": "amd", "scaling": "infnorm"}
            self._held.set(solver := feral.Solver(static_pivoting=not self._delays, **options))
        try:
            return call(solver.factor, self._matrix if matrix is None else matrix)[1]
        except feral.FeralError:
            return None

    def forced_pivots(self) -> int:
        """How many were taken although they are too small."""
        return int(self._held.get().last_factor_stats().n_threshold_fail_accepts)

    def release(self) -> None:
        """Free the factors, and keep the ordering."""
        if (solver := self._held.get()) is not None:
            solver.invalidate_factors()

    def solve(self, right: Vector) -> Vector:
        if (solver := self._held.get()) is None:  # the factors were made in another thread
            self.factor()
            solver = self._held.get()
        solution: Vector = call(solver.solve, right)
        return solution


class Pivoted:
    """feral, which pivots and so needs no regularization. It cannot be interrupted.

    It delays a pivot that is too small until a partner for it turns up. Those that find none meet
    in one dense block, with a row for each eigenvalue near zero. So a large matrix is first
    factored without delays, and gets them only if it needs them and that block stays small.
    """

    def __init__(self, matrix: Any, memory: float = 0.0) -> None:
        self._matrix = matrix
        self._current = self._delaying = _Multifrontal(matrix, True, memory)
        self._forcing = _Multifrontal(matrix, False, memory) if matrix.n > DENSE_IS_BRIEF else None
        self.is_stable = True
        """Whether every pivot of the latest factors was large enough."""

    @staticmethod
    def is_brief(size: int, operations: float) -> bool:
        return SECONDS_A_ROW * size + SECONDS_AN_OPERATION * operations < BRIEF

    def factor(self) -> int | None:
        if forcing := self._forcing:
            self._delaying.release()
            self._current, inertia = forcing, forcing.factor()
            small = self._matrix.n if inertia is None else inertia.n_zero + forcing.forced_pivots()
            self.is_stable = not small
            if _count(inertia) is not None and (
                self.is_stable
                or contracts(self._matrix.symv, forcing.solve, scatter(self._matrix.n))
            ):
                return _count(inertia)
            if small > DENSE_IS_BRIEF and self._near_zero(forcing) > DENSE_IS_BRIEF:
                return None
            forcing.release()
            self._current, self.is_stable = self._delaying, True
        return _count(self._delaying.factor())

    def _near_zero(self, forcing: _Multifrontal) -> int:
        """How many eigenvalues change their sign between two small shifts."""
        size, starts, counts = self._matrix.n, self._matrix.indptr(), []
        for shift in -NEAR_ZERO, NEAR_ZERO:
            entries = self._matrix.values()
            entries[starts[:-1]] += shift
            inertia = forcing.factor(feral.CscMatrix(size, starts, self._matrix.row_idx(), entries))
            if inertia is None:
                return int(size)
            counts.append(inertia.n_neg if shift > 0 else size - inertia.n_pos)
        return int(counts[0] - counts[1])

    def solve(self, right: Vector) -> Vector:
        return self._current.solve(right)


def _count(inertia: Any) -> int | None:
    return None if inertia is None or inertia.n_zero else int(inertia.n_neg)


class Simplicial:
    """QDLDL, which never pivots. With little fill it takes a tenth of the others' time."""

    def __init__(self, pattern: Pattern, fill: int) -> None:
        require_memory(SIMPLICIAL_BYTES * (fill + pattern.rows.size))
        self._upper = pattern.matrix(np.arange(1.0, pattern.rows.size + 1)).T.tocsc()
        self._order = self._upper.data.astype(np.intp) - 1
        self._run = watched if pattern.rows.size > LONG else call
        self._solver: Any = None

    def factor(self, entries: Vector) -> int | None:
        # Work that a limit breaks off goes on for a moment, so the solver is its own until it ends.
        upper, solver, self._solver = self._upper, self._solver, None
        if solver is None:
            upper = self._upper = upper.copy()
        upper.data = entries.take(self._order)
        with suppress(RuntimeError):  # a pivot of zero
            self._solver, pivots = self._run(lambda: self._factored(solver, upper))
            if is_finite(pivots) and np.count_nonzero(pivots) == pivots.size:
                return int(np.count_nonzero(pivots < 0))
        return None

    @staticmethod
    def _factored(solver: Any, upper: Any) -> tuple[Any, Vector]:
        if solver is None:
            import qdldl

            solver = qdldl.Solver(upper, upper=True)
        else:
            solver.update(upper, upper=True)
        return solver, solver.factors()[1]

    def solve(self, right: Vector) -> Vector:
        solution: Vector = call(self._solver.solve, right)
        return solution


def _stack(levels: int) -> int:
    """The size of the stack that rslab maps for a tree of this depth."""
    return min(max(1 << (STACK_A_LEVEL * levels - 1).bit_length(), LEAST_STACK), MOST_STACK)


class Analyzed:
    """An analysis by rslab. It knows the factors' memory beforehand, and can be interrupted.

    rslab starts a thread for each thread that calls it, and keeps it as long as the caller lives.
    So it is only called from one that ends: else a huge stack would stay mapped, and a forked
    process would wait for a thread that it does not have.
    """

    def __init__(self, pattern: Pattern, values: Vector, **options: Any) -> None:
        import rslab

        self._interrupt = rslab.Interrupt()
        if options["path"] == "auto":
            options["klu_settings"] = rslab.KluSettings(parallel=False, interrupt=self._interrupt)
        options |= {"threads": 1, "interrupt": self._interrupt}
        # It asks for a stack as if each row were a level, and does without one that it cannot get.
        needed, stack = BYTES * values.size, _stack(pattern.size)
        is_huge = stack > needed + RESERVE
        require_memory(needed, 0 if is_huge else stack)
        with refusing_stack(stack) if is_huge else nullcontext():
            self.analysis = watched(lambda: rslab.analyze(pattern.matrix(values), **options))
        self.memory = float(self.analysis.memory_plan()["peak_bytes"])
        self.factors: Any = None
        self._stack = _stack(getattr(self.analysis, "n_levels", 0))

    def factorize(self, entries: Vector, **options: Any) -> bool:
        self.factors = None  # so that their memory is free
        require_memory(self.memory, self._stack)
        self._interrupt.reset()
        with suppress(RuntimeError):  # singular
            work = partial(self.analysis.factor, entries, **options)
            self.factors = watched(work, self._interrupt.cancel)
        return self.factors is not None

    def solve(self, right: Vector) -> Vector:
        solution: Vector = call(self.factors.solve, right)
        return solution


class Supernodal(Analyzed):
    """rslab's LDL', which works in dense blocks and pivots only within them."""

    def __init__(self, pattern: Pattern, ordering: str) -> None:
        options = {"ordering": ordering, "scaling": "identity", "preconditioner": 1e-14}
        super().__init__(pattern, np.ones(pattern.rows.size), path="ldlt", **options)
        self.operations = float(self.analysis.estimate_memory()["factor_flops"])
        self.fill = int(self.analysis.factor_nnz)
        self._diagonal = pattern.starts[:-1]

    def factor(self, entries: Vector) -> int | None:
        # It judges a 2-by-2 pivot by its largest entry, which a floor on the diagonal makes huge.
        if not self.factorize(entries, scaling=np.abs(entries.take(self._diagonal)) ** -0.5):
            return None
        # A pivot of zero is lifted to the preconditioner's floor, and counted with the others.
        if self.factors.n_perturbed or self.factors.inertia[2]:
            return None
        return int(self.factors.inertia[1])

"""The matrix of Newton's equations for the KKT conditions, and its inertia."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

import numpy as np

from sr1solver.hessians.choice import choose_hessian
from sr1solver.linear.bordered import Bordered
from sr1solver.linear.ldl import SymmetricSystem
from sr1solver.linear.vectors import EPSILON, infinity_norm, norm, scatter
from sr1solver.model.objective import Objective
from sr1solver.model.point import Point
from sr1solver.model.workspace import Workspace
from sr1solver.problem import Indices, Mask, Vector
from sr1solver.sparse import SparseHessian, SparseMatrix

# The residual that a solution may leave, relative to the right side: in an analysis, in a verdict,
# and in a method's step.
ACCURACY, EXACT_ACCURACY, STEP_ACCURACY = 1e-10, 1e-9, 1e-6
DEPENDENT = 0.01  # of a patternless vector: a null-space component that shows a null space
PROJECTIONS = 10  # steps, which leave 1e-6 of an eigenvector of three times the diagonal
DELTA_C = 1e-12  # enough above rounding to give dependent rows a pivot of the right sign
LEAST_DELTA_C = 1e-20  # for rows that are all but dependent, as in a fine grid
MOST_DELTA_C, DELTA_C_GROWTH = 1e-9, 100
SUFFICIENT_SHIFT = 1e-6  # of the primal kind: a matrix that is singular even so needs the dual


@dataclass
class _Ordering:
    """What the matrices of one pattern share, with the factors of the latest of them."""

    places: tuple[Indices, Indices]
    system: SymmetricSystem
    factored: object = None

    def factor(self, arguments: tuple[Vector, Vector, bool]) -> int | None:
        self.factored = arguments
        return self.system.factor(*arguments)


class KktMatrix:
    """[[H, J'], [J, 0]] plus a diagonal, which is factorized after a symmetric scaling."""

    def __init__(self, workspace: Workspace | None = None) -> None:
        self._workspace = workspace or Workspace()
        self.is_new = True
        """If so, the floors that other matrices of this pattern have needed are no guide."""
        self.singular = False
        """Whether the latest factorization failed in a way that dual regularization may cure."""

    def assemble(self, hessian: Bordered, jacobian: SparseMatrix) -> None:
        n, m = hessian.size, jacobian.shape[0]

        def ordering() -> _Ordering:
            first, second = hessian.pattern(n + m)
            places = np.append(first, jacobian.columns), np.append(second, n + jacobian.rows)
            return _Ordering(places, SymmetricSystem(n + m + hessian.signs.size, *places))

        sizes = np.array([n, m, hessian.signs.size])
        pattern = (sizes, *hessian.upper[:2], *hessian.border[:2], *jacobian[:2])
        self._ordering = self._workspace.keep("kkt", pattern, ordering)
        if self.is_new:
            self._ordering.system.forget()
            self.is_new = False
        values = np.concatenate([hessian.entries(), jacobian.values])
        self.entries = SparseHessian(*self._ordering.places, values)
        # The signs of these zeros tell the factorization which of the border's rows are negative.
        self._negatives, self._border = m + hessian.negatives, np.copysign(0.0, -hessian.signs)

    def factorize(self, scales: Vector, diagonal: Vector, confirm: bool) -> bool:
        """True if the inertia is that of a minimum. `diagonal` is added after the scaling.

        `scales` include those of the Hessian's border.
        """
        rows, columns, values = self.entries
        self._diagonal, values = diagonal, values * scales.take(rows) * scales.take(columns)
        self._factored = values, np.concatenate([diagonal, self._border]), confirm
        count = self._ordering.factor(self._factored)
        self.singular = count is None or count < self._negatives
        return count == self._negatives

    def solve_scaled(self, right: Vector, accuracy: float = ACCURACY) -> Vector:
        ordering = self._ordering
        if ordering.factored is not self._factored:  # another matrix has had the factors since
            ordering.factor(self._factored)
        return ordering.system.solve(np.concatenate([right, self._border]), accuracy)[: right.size]

    def null_component(self, z: Vector, steps: int = PROJECTIONS) -> Vector:
        """Each step keeps the part of z on which the diagonal outweighs the rest of the matrix."""
        for _ in range(steps):
            if infinity_norm(z := self.solve_scaled(self._diagonal * z)) < EPSILON:
                break
        return z


class KktSystem(KktMatrix):
    """The symmetric equations

        (B + D) dx + J'dy = p
        J dx - (C + S) dy = q

    with D, C and S diagonal. An infinite entry of D holds a variable, and one of C drops a row. S,
    the dual regularization, is tiny and keeps dependent rows from making the matrix singular.
    """

    def __init__(self, objective: Objective) -> None:
        super().__init__(objective.workspace)
        self.objective, self.units = objective, objective.units
        self.hessian = choose_hessian(objective)
        # A chain of m rows has a singular value of 1 / m, whose square must stay far above S.
        count = objective.rows.size if objective.rows else 1
        self.delta_c = self.first_delta_c = min(DELTA_C, 1e-4 / count**2)
        self.exact = False
        """Whether the inertia must be confirmed, as in the certificate."""
        self._curved = True
        self.accuracy = STEP_ACCURACY
        self.latest: object = None
        """What the factors were last used for, if the user of them has said."""
        self._fixed = np.where(objective.box.open, 0.0, np.inf)

    @contextmanager
    def borrowed(self) -> Iterator[KktSystem]:
        """For a verdict. The method then goes on with its own regularization."""
        delta_c, self.exact = self.delta_c, True
        try:
            yield self
        finally:
            self.delta_c, self.exact = delta_c, False

    @property
    def regularization(self) -> Vector:
        return self.delta_c * self.units.dual_diagonal

    def load(self, point: Point, curved: bool = True) -> None:
        """Take J and B at a point. Without `curved`, B is zero on the same pattern."""
        matrix, self.curved = self.hessian.matrix(point.y), curved
        self.matrix = matrix if curved else matrix.scaled(np.zeros(point.x.size))
        self.assemble(self.matrix, point.jacobian)
        self._curved = curved  # without B the inertia is right by construction

    def factor(self, diagonal: Vector, relaxation: Vector) -> bool:
        """Factorize for D and C. True if B + D is positive definite along the rows."""
        self.objective.budget.check_time()
        self.latest = None
        natural = np.concatenate([self.units.primal_diagonal, self.units.dual_diagonal])
        added = np.concatenate([diagonal + self._fixed, relaxation + self.regularization])
        # In these units a pivot is small only if it is so beside its own row.
        self._scales = np.reciprocal(np.sqrt(natural + added))
        added = np.reciprocal(natural / added + 1)
        added[diagonal.size :] *= -1
        scales = np.concatenate([self._scales, self._border + 1])
        return self.factorize(scales, added, self.exact and self._curved)

    def factor_projection(self, point: Point, held: Mask) -> bool:
        """Factorize for steps of least length that keep the `held` variables, and then rows."""
        self.load(point, curved=False)
        metric = self.units.objective / self.units.reach(point.x) ** 2
        return self.factor(*self.holding(held, metric))

    def projection(self, point: Point, held: Mask, change: Vector) -> Vector | None:
        """The least step that makes this change in the held rows; None if it is not found."""
        if not self.factor_projection(point, held):
            return None
        return self.solve(np.zeros(point.x.size), change)[0]

    def holding(self, held: Mask, diagonal: Vector | float = 0.0) -> tuple[Vector, Vector]:
        """D and C that hold these variables and rows, and drop the other rows."""
        n = self.objective.size
        return np.where(held[:n], np.inf, diagonal), np.where(held[n:], 0.0, np.inf)

    def has_dependent_rows(self, held: Mask) -> bool:
        """Whether the gradients of these limits depend on each other. The factors hold them."""
        probe = np.append(np.zeros(self.objective.size), scatter(self.units.rows.size)) * held
        return not infinity_norm(self.null_component(probe, 1)[self.objective.size :]) < DEPENDENT

    def correct_inertia(
        self, diagonal: Vector, relaxation: Vector, metric: Vector, shifts: Iterable[float]
    ) -> float | None:
        """Factorize for D + shift * metric, with the first of `shifts` that makes it definite."""
        for shift in shifts:
            if self.factor(diagonal + shift * metric, relaxation):
                return shift
            if self.singular and shift > SUFFICIENT_SHIFT and self.delta_c < MOST_DELTA_C:
                self.delta_c *= DELTA_C_GROWTH
        return None

    def solve(self, p: Vector, q: Vector) -> tuple[Vector, Vector]:
        """dx and dy, with a step of iterative refinement where that is needed."""
        right = np.concatenate([p, q]) * self._scales
        solution = self.solve_scaled(right, EXACT_ACCURACY if self.exact else self.accuracy)
        solution = solution * self._scales
        return solution[: p.size], solution[p.size :]

    def weakest(self, metric: Vector, dx: Vector, steps: int = 3) -> tuple[Vector, Vector, float]:
        """By inverse iteration, a dx of length 1 with least curvature, its dy, and that curvature.

        Lengths and curvature are in `metric`, and the curvature includes D.
        """
        roots, level = np.sqrt(metric), np.zeros(self.units.rows.size)
        for _ in range(steps):
            right = metric * dx
            dx, dy = self.solve(right, level)
            length = norm(dx * roots)
            dx, dy, right = dx / length, dy / length, right / length
        return dx, dy, float(dx @ right)

"""B for a model that has no elements, such as Python functions, as a sum of a few terms."""

from __future__ import annotations

import numpy as np

from sr1solver.derivatives.sparsity import LONG, pairs_in_rows
from sr1solver.hessians.coloured import ColouredHessian
from sr1solver.hessians.gradient_differences import by_columns
from sr1solver.hessians.lagrangian import CHEAP, LagrangianHessian, nonzeros
from sr1solver.hessians.term_probes import Probes
from sr1solver.hessians.whole_sr1 import DenseSr1, LimitedSr1
from sr1solver.linear.bordered import Bordered
from sr1solver.linear.patterns import GrowingPattern
from sr1solver.model.objective import Objective
from sr1solver.model.point import Point
from sr1solver.problem import Constraints, Indices, Mask, Vector


class ByTerms(LagrangianHessian):
    """The terms are f, the rows that have a Hessian, the short rows and the long ones, so that a
    dense one spoils no other. SR1 learns the `rest`: those that are neither given nor `coloured`.
    """

    def __init__(self, rest: DenseSr1 | LimitedSr1, wants_exact: bool, coloured: bool) -> None:
        super().__init__(objective := rest.objective)
        assert objective.rows
        given, self._rest, self._wants_exact = objective.rows.given, rest, wants_exact
        self.name, self._pattern = (
            "newton" if wants_exact else "sr1",
            GrowingPattern(objective.size),
        )
        known = wants_exact & (True if given.with_hessian is None else given.with_hessian)
        long = np.bincount(given.rows, minlength=given.lower.size) > LONG
        kinds = np.append(np.where(given.linear, 0, np.where(known, 1, 2 + long)), 4)
        groups = (kinds == kind for kind in range(1, 5))
        self._terms = [_Term(objective, group, coloured) for group in groups if group.any()]
        self._parts: list[Bordered] = []
        rest.covers = kinds < 0

    def attach(self, objective: Objective) -> None:
        super().attach(objective)
        self._rest.attach(objective)
        for term in self._terms:
            term.objective, term.at = objective, None

    def begin(self, point: Point, weight: float = 1.0) -> None:
        self.weight, self._rest.covers = weight, np.zeros(point.y.size + 1, bool)
        self._renew(None, point, self._wants_exact)

    def measure(self, point: Point) -> None:
        self._renew(None, point, True)

    def learn(self, old: Point, new: Point) -> None:
        self._renew(old, new, self._wants_exact)

    def _renew(self, old: Point | None, point: Point, measure_rest: bool) -> None:
        terms = [term for term in self._terms if self.weight or not term.covers[-1]]
        rest, left = self._rest, np.zeros(point.y.size + 1, bool)
        for term in terms:
            term.renew(None if self._wants_exact else old, point, self._wants_exact, rest.whole)
            left |= term.covers & (term.matrix is None)
        if rest.covers is None or (left != rest.covers).any():
            rest.covers = left
            rest.begin(point, self.weight)
        if left.any() and measure_rest and (rest.whole or not old):
            rest.measure(point)
        elif left.any() and old:
            rest.learn(old, point)
        self._parts = [term.matrix for term in terms if term.matrix]
        fresh = all(term.at and term.at.x is point.x for term in terms if term.matrix)
        self.measured_at = point.x if fresh and (rest.is_fresh(point) or not left.any()) else None
        self.whole = rest.whole or not left.any()
        self.cheap = not left.any() and all(t.fit and t.fit.colours <= CHEAP for t in terms)

    def matrix(self, y: Vector) -> Bordered:
        learnt = [self._rest.matrix(y)] if np.any(self._rest.covers) else []
        return Bordered.total(self._parts + learnt, self._pattern, self.objective.size)


class _Term:
    """Either f, or some rows under their multipliers; f is the last that it `covers`."""

    def __init__(self, objective: Objective, covers: Mask, coloured: bool) -> None:
        assert objective.rows
        self.objective, self.covers = objective, covers
        given = self._given
        short = (
            not covers[-1] and np.bincount(given.rows[covers[given.rows]]).max(initial=0) <= LONG
        )
        possible = self._possible if short and not given.exact_jacobian else None
        self.fit = ColouredHessian(objective.size, possible) if coloured else None
        self.matrix: Bordered | None = None
        self.at: Point | None = None

    @property
    def _given(self) -> Constraints:
        assert self.objective.rows
        return self.objective.rows.given

    def renew(self, old: Point | None, point: Point, wants_exact: bool, small: bool) -> None:
        """A matrix that predicts the step from an `old` point may stay."""
        objective, x, of_f, y = self.objective, point.x, self.covers[-1], point.y * self.covers[:-1]
        if self.at and self.at.x is x and (of_f or self.at.y is point.y):
            return
        before, self.at, product = self.at, point, None
        if wants_exact:
            owner, arguments = (objective.problem, [x]) if of_f else (self._given, [x, y])
            self.matrix = nonzeros(owner.hessian(*arguments), x.size)
            product = None if self.matrix else owner.hessian_product(*arguments)
            objective.budget.hessians += bool(self.matrix or product)
            if self.matrix:
                return
        if self.fit:
            probes = Probes(objective, point, None if of_f else y, product)
            if old and self.fit.predicts(x - old.x, probes.base - probes.slopes(old), probes):
                self.at = before
            elif not self.fit.measure(probes):
                self.fit = None
        self.matrix = self.fit.matrix if self.fit else None
        if product and small and not self.fit:
            self.matrix = nonzeros(by_columns(product, x.size), x.size)

    def _possible(self) -> Indices:
        given = self._given
        own = np.flatnonzero(self.covers[given.rows])
        own = own[np.argsort(given.rows[own], kind="stable")]
        return pairs_in_rows(given.rows[own], given.columns[own], self.objective.size)

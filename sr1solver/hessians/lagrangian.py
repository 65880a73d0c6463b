"""B, the Hessian of the Lagrangian or its estimate."""

from __future__ import annotations

from abc import ABC, abstractmethod

import numpy as np

from sr1solver.hessians.by_elements import ElementHessians
from sr1solver.linear.bordered import Bordered
from sr1solver.model.objective import Objective
from sr1solver.model.point import Point
from sr1solver.problem import Elements, Matrix, SparseHessian, Vector
from sr1solver.sparse import joined

CHEAP = 10  # evaluations a step for measuring B; a second factorization costs more


class LagrangianHessian(ABC):
    """That of weight * f + y'c. The weight is 0 while only a feasible point is sought."""

    name: str
    whole = True
    """Whether `measure` finds all of it."""
    cheap = False
    """Whether to measure B again before taking it to be indefinite."""
    is_carried = False
    """Whether it holds what an earlier run has learnt."""

    def __init__(self, objective: Objective) -> None:
        self.objective = objective
        self.weight = 1.0
        self.measured_at: Vector | None = None

    def attach(self, objective: Objective) -> None:
        """Go on with the same estimate in another run."""
        self.objective, self.weight, self.measured_at, self.is_carried = objective, 1.0, None, True

    def is_fresh(self, point: Point) -> bool:
        """Whether B was measured at this point, and not learnt from the steps."""
        return self.measured_at is point.x

    def begin(self, point: Point, weight: float = 1.0) -> None:
        self.weight = weight
        self.measure(point)

    @abstractmethod
    def measure(self, point: Point) -> None: ...

    def learn(self, old: Point, new: Point) -> None:
        """Take in a step."""
        self.measure(new)

    @abstractmethod
    def matrix(self, y: Vector) -> Bordered: ...


def nonzeros(hessian: SparseHessian | Matrix | None, size: int) -> Bordered | None:
    """A model's own Hessian, without an array's zeros. None if an entry is not finite."""
    if hessian is None:
        return None
    if not isinstance(hessian, SparseHessian):
        rows, columns = np.nonzero(np.triu(hessian != 0))
        hessian = SparseHessian(rows, columns, hessian[rows, columns])
    return Bordered.of(hessian, size) if np.isfinite(hessian.values).all() else None


class MeasuredElements(LagrangianHessian):
    """A small matrix for each element, so that a change in y spoils none of them."""

    name = "newton"

    def __init__(self, objective: Objective, elements: Elements) -> None:
        super().__init__(objective)
        self._owners = elements.owners
        self._hessians = ElementHessians(elements, objective.size, objective.spend)
        self._constant: Bordered | None = None if self._owners.size else self._hessians.assemble()
        self._grow_older(0)

    def attach(self, objective: Objective) -> None:
        super().attach(objective)
        self._hessians.count = objective.spend

    def _grow_older(self, age: int) -> None:
        """The cost of measuring is spread over the steps since B was last measured."""
        self._age, self.cheap = age, self._hessians.probes <= CHEAP * (1 + age)

    def measure(self, point: Point) -> None:
        if not (self._constant or self.is_fresh(point)):
            self._hessians.measure(point.x, self.objective.units.beside_bounds(point.x))
        self.measured_at = point.x
        self._grow_older(0)

    def matrix(self, y: Vector) -> Bordered:
        return self._constant or self._hessians.assemble(
            np.concatenate([y, [self.weight]])[self._owners]
        )


class UpdatedElements(MeasuredElements):
    name = "sr1-partitioned"

    def learn(self, old: Point, new: Point) -> None:
        if not self._constant:
            self._hessians.update(new.x, self.objective.units.metric)
        self.measured_at = new.x if self._constant else None
        self._grow_older(self._age + 1)


class ExactOrMeasured(MeasuredElements):
    """The model's own second derivatives, and differences wherever it has none."""

    _exact: Bordered | None = None

    def measure(self, point: Point) -> None:
        self._exact = self._given(point)
        if self._exact is None:
            super().measure(point)
        self.measured_at, self.cheap = point.x, False

    def matrix(self, y: Vector) -> Bordered:
        return self._exact or super().matrix(y)

    def _given(self, point: Point) -> Bordered | None:
        problem, x = self.objective.problem, point.x
        own = nonzeros(problem.hessian(x), x.size)
        if not (own and problem.constraints):
            return None
        if not (rows := nonzeros(problem.constraints.hessian(x, point.y), x.size)):
            return None
        self.objective.budget.hessians += 1
        weighted = own.upper._replace(values=self.weight * own.upper.values)
        return Bordered.of(SparseHessian(*joined([weighted, rows.upper])), x.size)

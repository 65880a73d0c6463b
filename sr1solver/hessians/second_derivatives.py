"""Second derivatives for ARC and Newton: exact where the problem has them, else differences."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from sr1solver.hessians.by_elements import ElementHessians, entry_counts
from sr1solver.hessians.gradient_differences import GradientDifferences
from sr1solver.hessians.lagrangian import nonzeros
from sr1solver.linear.bordered import Bordered
from sr1solver.model.objective import Objective
from sr1solver.model.point import Point
from sr1solver.problem import Elements, Matrix, Product, SparseHessian, Vector

LONG = 500  # entries of A in one element


class SecondDerivatives:
    """The Hessian of an objective. Where an exact one is undefined, differences stand in."""

    def __init__(self, objective: Objective) -> None:
        self.objective = objective
        self.used_differences = False
        self._by_elements: ElementHessians | None = None

    def element_hessians(self, elements: Elements) -> ElementHessians:
        if self._by_elements is None:
            self._by_elements = ElementHessians(elements, self.objective.size, self.objective.spend)
        return self._by_elements

    def matrix(self, point: Point) -> Bordered | Matrix | None:
        """The Hessian, if there is a cheaper way to it than n products."""
        if self._bordered and (measured := self.measured(point)) is not None:
            return measured
        exact = self.exact(point)
        return self.measured(point) if exact is None and not self._bordered else exact

    @cached_property
    def _bordered(self) -> bool:
        """Whether a few long elements would fill the exact Hessian of a large model."""
        size = self.objective.size
        elements = self.objective.problem.elements() if size > LONG else None
        if elements is None or entry_counts(elements).max(initial=0) <= LONG:
            return False
        return not self.element_hessians(elements).assembly.is_dense

    def measured(self, point: Point) -> Bordered | None:
        """The Hessian from the elements' gradients; None if they cannot show all of it."""
        if (elements := self.objective.problem.elements()) is None:
            return None
        hessians = self.element_hessians(elements)
        hessians.measure(point.x, self.objective.units.reach(point.x))
        if not hessians.faithful:
            return None
        self.used_differences = True
        return hessians.assemble()

    def exact(self, point: Point) -> Bordered | Matrix | None:
        self.objective.budget.check_time()
        hessian = self.objective.problem.hessian(point.x)
        if hessian is None:
            return None
        self.objective.budget.hessians += 1
        if isinstance(hessian, SparseHessian):
            return nonzeros(hessian, point.x.size)
        return hessian if np.isfinite(hessian).all() else None

    def product(self, point: Point) -> Product:
        exact = self.objective.problem.hessian_product(point.x)
        if exact is None and (measured := self.measured(point)) is not None:
            return measured.times
        differences = GradientDifferences(self.objective, point)

        def product(vector: Vector) -> Vector:
            self.objective.budget.check_time()
            if exact is not None:
                self.objective.budget.hessians += 1
                if np.isfinite(image := exact(vector)).all():
                    return image
            self.used_differences = True
            return differences.times(vector)

        return product

"""B, the Hessian of the Lagrangian f + y'c or its estimate."""

from __future__ import annotations

from abc import ABC, abstractmethod

import numpy as np

from sr1solver.linear.bordered import Bordered
from sr1solver.methods.interior.model import Model, Sample
from sr1solver.problem import Elements, SparseHessian, Vector


class Curvature(ABC):
    """`scales` are the variables' typical sizes."""

    name: str
    fresh = False
    """Whether B was measured at the current point, and not learnt from the steps."""
    cheap = False
    """Whether to measure B again before taking it to be indefinite."""
    knows_each_row = False
    """Whether what was measured holds for any y."""

    def __init__(self, model: Model, scales: Vector) -> None:
        self.model, self.scales = model, scales

    def begin(self, sample: Sample, y: Vector, unit: float) -> None:
        self.measure(sample, y)

    @abstractmethod
    def measure(self, sample: Sample, y: Vector) -> None:
        """Find B anew at the current point."""

    @abstractmethod
    def learn(self, old: Sample, new: Sample, y: Vector) -> None:
        """Take in a step."""

    @abstractmethod
    def matrix(self, y: Vector) -> Bordered: ...


class ElementSr1(Curvature):
    """An estimate for each element, so that a change in y spoils none of them."""

    name = "sr1-partitioned"
    knows_each_row = True

    def __init__(self, model: Model, scales: Vector, elements: Elements) -> None:
        from sr1solver.methods.second_order.element_hessians import ElementHessians

        super().__init__(model, scales)
        self._owners = elements.owners
        self._hessians = ElementHessians(elements, model.n, model.spend)
        self.cheap = self._hessians.probes <= 10

    def measure(self, sample: Sample, y: Vector) -> None:
        self._hessians.measure(sample.x, self.scales)
        self.fresh = True

    def learn(self, old: Sample, new: Sample, y: Vector) -> None:
        self._hessians.update(new.x, self.scales)
        self.fresh = not self._owners.size

    def matrix(self, y: Vector) -> Bordered:
        return self._hessians.assemble(np.append(y, 1.0)[self._owners])


class Measured(Curvature):
    """Differences of the gradients at every point, in the form that `inner` keeps."""

    name = "newton"
    fresh = True

    def __init__(self, inner: Curvature) -> None:
        super().__init__(inner.model, inner.scales)
        self._inner = inner

    def measure(self, sample: Sample, y: Vector) -> None:
        self._inner.measure(sample, y)

    def learn(self, old: Sample, new: Sample, y: Vector) -> None:
        self.measure(new, y)

    def matrix(self, y: Vector) -> Bordered:
        return self._inner.matrix(y)


class Exact(Measured):
    """The model's own second derivatives, and differences wherever it has none."""

    _exact: Bordered | None = None

    def measure(self, sample: Sample, y: Vector) -> None:
        self._exact = self._hessian(sample.x, y)
        if self._exact is None:
            super().measure(sample, y)

    def matrix(self, y: Vector) -> Bordered:
        return self._exact or super().matrix(y)

    def _hessian(self, x: Vector, y: Vector) -> Bordered | None:
        model = self.model
        if (objective := model.problem.hessian(x)) is None:
            return None
        if (rows := model.constraints.hessian(x, y)) is None:
            return None
        model.hessians += 1
        parts = (Bordered.of(part, model.n).upper for part in (objective, rows))
        upper = SparseHessian(*map(np.concatenate, zip(*parts, strict=True)))
        return Bordered.of(upper, model.n) if np.isfinite(upper.values).all() else None

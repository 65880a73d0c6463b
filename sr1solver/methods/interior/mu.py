"""The barrier parameter, and every rule that changes it."""

from __future__ import annotations

import math

import numpy as np

from sr1solver.linear.vectors import infinity_norm
from sr1solver.methods.interior import constants as k
from sr1solver.model.point import Point
from sr1solver.model.scaling import Units


class BarrierParameter:
    """`value` is in f's own units, and `limits` counts the barrier's terms."""

    value: float

    def __init__(self, units: Units, limits: int) -> None:
        self._units, self._limits = units, limits or 1

    @property
    def scaled(self) -> float:
        return self.value / self._units.objective

    @property
    def duality_gap(self) -> float:
        return self.value * self._limits

    def start_cold(self, point: Point) -> None:
        """Very many limits would together outweigh what f can change by.

        Far from the rows they may, since a weak barrier would let the limits cut every step short.
        """
        unit = self._units.objective
        change = float(np.abs(point.gradient) @ self._units.metric) or math.inf
        violation = infinity_norm(point.violations / self._units.rows)
        least = unit * max(violation, k.WEAKEST_START)
        self.value = k.MU_0 * min(unit, max(change / self._limits, least))

    def start_warm(self, push: float) -> None:
        self.value = push * self._units.objective

    def keep_gain(self, gain: float) -> None:
        """Too weak to push the run back from a point that is lower by this much."""
        unit, value = self._units.objective, k.KEPT_GAIN * gain / self._limits
        self.value = min(max(value, k.LEAST_RESUMED_MU * unit), k.WARM_ERROR * unit)

    def lower(self) -> bool:
        """Superlinearly. False if it is already least."""
        if not self.scaled > k.MU_MIN:
            return False
        self.value *= min(k.KAPPA_MU, max(self.scaled ** (k.THETA_MU - 1), k.FASTEST_FALL))
        return True

    def raise_toward(self, value: float) -> None:
        self.value = min(value, k.FASTEST_RISE * self.value, k.MU_MAX * self._units.objective)

    def follow_relaxation(self, factor: float) -> None:
        self.value *= factor

    def follow_new_units(self) -> None:
        self.value = min(self.value, k.MU_0 * self._units.objective)

    def begin_restoration(self, violation: float) -> None:
        self.value = k.BARRIER_SHARE * self._units.objective * violation / 2 / self._limits

    def follow_restoration(self, squares: float, has_settled: bool) -> None:
        """It stays slight beside the sum of squares, and falls when that has settled."""
        value = self.value / 10 if has_settled else self.value
        most = k.BARRIER_SHARE * squares / self._limits
        self.value = max(min(value, most), k.FASTEST_FALL * value)

    def end_restoration(self, before: float, violation: float = 0.0) -> None:
        """As it was before, but no less than goes with the violation that is left."""
        self.value = max(before, k.MU_0 * self._units.objective * min(violation, 1))

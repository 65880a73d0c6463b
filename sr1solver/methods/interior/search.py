"""The backtracking line search, which keeps within the limits. A Phase says what to accept."""

from __future__ import annotations

from abc import ABC, abstractmethod
from typing import NamedTuple

import numpy as np

from sr1solver.linear.vectors import infinity_norm, is_finite
from sr1solver.methods.interior import constants as k
from sr1solver.methods.interior.barrier import Direction, Iterate, fraction_to_boundary
from sr1solver.methods.interior.directions import Directions
from sr1solver.problem import Vector


class Step(NamedTuple):
    iterate: Iterate
    length: float
    room: float  # the length that the limits allowed
    futile: bool  # whether it promised nothing that rounding could not have done


class Phase(ABC):
    """A way to weigh the barrier function against the violation."""

    penalty: Vector | None = None

    def __init__(self, directions: Directions) -> None:
        self.directions, self.barrier, self.units = directions, directions.barrier, directions.units

    @abstractmethod
    def aim(self, iterate: Iterate, direction: Direction) -> float:
        """Prepare for trials. Returns the slope of what they should lower; 0 for mere rounding."""

    def reset_slacks(self, trial: Iterate) -> Iterate:
        """With the slack variables moved to where they do most good."""
        return trial

    @abstractmethod
    def accepts(self, trial: Iterate, length: float) -> bool: ...

    def step(self, iterate: Iterate) -> Step | None:
        direction = self.directions.find(iterate, self.penalty)
        return direction and _Search(self, iterate, direction).run()


class _Search:
    def __init__(self, phase: Phase, iterate: Iterate, direction: Direction) -> None:
        self.phase, self.iterate, self.direction = phase, iterate, direction
        self.barrier = phase.barrier
        self.reserve = max(min(k.ONE_MINUS_TAU_MIN, self.barrier.scaled_mu), k.LEAST_RESERVE)
        self.z = self._multipliers(direction.dw)

    def run(self) -> Step | None:
        phase, barrier, point = self.phase, self.barrier, self.iterate.point
        dw, dy = self.direction[:2]
        slope, room, dx = phase.aim(self.iterate, self.direction), self._room(dw), dw[: barrier.n]
        extent = infinity_norm(dx / np.maximum(np.abs(point.x), barrier.units.metric))
        length = min(room, k.LONGEST_STEP / max(extent, 1e-300))
        first = self._trial(dw, dy, length, self.z)
        found = self._accepted(first, length, k.P_MAX)
        if found:
            phase.directions.relax()
        hessian = phase.directions.kkt.hessian
        may_damp = hessian.is_fresh(point) or not hessian.cheap  # else it is measured again
        for count in range(1, k.MOST_TRIALS):
            if found:
                break
            length *= 0.5 if count <= k.HALVINGS else 0.25
            found = self._accepted(self._trial(dw, dy, length, self.z), length, k.P_SHORTER)
            if may_damp and length < k.DAMPED * room and (found or count == k.MOST_TRIALS - 1):
                phase.directions.damp(point, dx, slope, length / room, first and first.point)
        if not found:
            return None
        central = barrier.mu / found.slacks
        z = np.minimum(np.maximum(found.z, central / k.KAPPA_SIGMA), central * k.KAPPA_SIGMA)
        return Step(Iterate(*found[:3], z), length, room, not slope and room > k.LONG_STEP)

    def _accepted(self, trial: Iterate | None, length: float, corrections: int) -> Iterate | None:
        """As it is or corrected, since the rows' curvature may be all that is wrong with it."""
        if trial is None or self.phase.accepts(trial, length):
            return trial
        if (violation := self.barrier.violation)(trial) < violation(self.iterate):
            return None
        for _ in range(corrections):
            before, error = violation(trial), self.iterate.point.linearization_error(trial.point)
            dw, dy = self.phase.directions.corrected(self.direction, length, error)
            z = self._multipliers(dw) if length == 1 else self.z
            trial = self._trial(dw, dy, self._room(dw), z)
            if trial is None or self.phase.accepts(trial, length):
                return trial
            if violation(trial) > k.KAPPA_SOC * before:
                break
        return None

    def _room(self, dw: Vector) -> float:
        return fraction_to_boundary(self.iterate.slacks, self.barrier.widening(dw), self.reserve)

    def _multipliers(self, dw: Vector) -> Vector:
        """The limits' multipliers take a step of their own length."""
        z = self.iterate.z
        dz = self.barrier.multiplier_step(self.iterate, dw, self.direction.centring)
        return z + fraction_to_boundary(z, dz, self.reserve) * dz

    def _trial(self, dw: Vector, dy: Vector, length: float, z: Vector) -> Iterate | None:
        barrier, (old, s, slacks, _), step = self.barrier, self.iterate, length * dw
        x = barrier.objective.box.project(old.x + step[: barrier.n])
        if not is_finite(x) or (point := barrier.objective.evaluate(x)) is None:
            return None
        point = point.with_multipliers(old.y + length * (dy - self.direction.inflation))
        trial = Iterate(point, s + step[barrier.n :], slacks + barrier.widening(step), z)
        trial.s[barrier.unlimited] = point.c[barrier.unlimited]
        trial = barrier.settled(trial)
        return self.phase.reset_slacks(trial) if barrier.has_slacks else trial

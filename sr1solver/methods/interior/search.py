"""The line search, which keeps within the limits and leaves it to a Phase what to accept."""

from __future__ import annotations

from abc import ABC, abstractmethod
from typing import NamedTuple

import numpy as np

from sr1solver.methods.interior.barrier import longest_step
from sr1solver.methods.interior.directions import Direction, Directions
from sr1solver.methods.interior.optimality import Assessment
from sr1solver.methods.interior.subproblem import Iterate
from sr1solver.problem import Vector

CORRECTIONS = 3
SPREAD = 1e10  # how far a limit's multiplier may be from mu / gap


class Step(NamedTuple):
    point: Iterate
    length: float
    room: float  # the length that the limits allowed
    futile: bool  # whether it did nothing that rounding could not have done


class Phase(ABC):
    """A way to weigh the objective against the violation, and to move on to the next subproblem."""

    trials: int
    reach: float  # the largest extent of a step

    def __init__(self, directions: Directions) -> None:
        self.directions, self.subproblem = directions, directions.subproblem

    @abstractmethod
    def review(self, step: Step, assessment: Assessment, floor: float) -> None:
        """Change the subproblem if that is due after `step`. mu need not go below `floor`."""

    @abstractmethod
    def aim(self, point: Iterate, direction: Direction, assessment: Assessment) -> bool:
        """Prepare for trials from `point`. False if all that they could gain is rounding."""

    @abstractmethod
    def settle(self, trial: Iterate) -> Iterate:
        """With the slacks moved to where they do most good."""

    @abstractmethod
    def accepts(self, trial: Iterate, length: float) -> bool: ...


class LineSearch:
    def __init__(self, phase: Phase, point: Iterate, direction: Direction) -> None:
        self.phase, self.point, self.direction = phase, point, direction
        self.subproblem = phase.subproblem
        self.reserve = max(min(0.01, self.subproblem.mu), 1e-12)
        self.v = self._multipliers(direction.dz)

    def run(self, assessment: Assessment) -> Step | None:
        phase, subproblem, point = self.phase, self.subproblem, self.point
        dz, dy = self.direction[:2]
        promising = phase.aim(point, self.direction, assessment)
        room = self._room(dz)
        length = min(room, phase.reach / max(subproblem.extent(point, dz), 1e-300))
        first = self._trial(dz, dy, length, self.v)
        found = first if first and phase.accepts(first, length) else self._corrected(first, length)
        if found:
            phase.directions.relax()
        for count in range(1, phase.trials):
            if found:
                break
            length *= 0.5 if count <= 3 else 0.25
            trial = self._trial(dz, dy, length, self.v)
            found = trial if trial and phase.accepts(trial, length) else None
            if found and length < 0.2 * room:
                phase.directions.damp(point, self.direction, length / room, first and first.sample)
        if not found:
            return None
        futile = not promising and room > 0.5
        futile = futile and max(subproblem.errors(found)) > 0.9 * max(subproblem.errors(point))
        central = subproblem.mu * subproblem.unit / found.gaps
        v = np.minimum(np.maximum(found.v, central / SPREAD), central * SPREAD)
        return Step(found._replace(v=v), length, room, futile)

    def _corrected(self, trial: Iterate | None, length: float) -> Iterate | None:
        """Follow the curved rows, whose bend may be all that is wrong with a good step."""
        violation = self.subproblem.total_violation
        if trial is None or violation(trial) < violation(self.point):
            return None
        for _ in range(CORRECTIONS):
            before, bend = violation(trial), self.point.sample.bend(trial.sample)
            dz, dy = self.phase.directions.corrected(self.direction, length, bend)
            v = self._multipliers(dz) if length == 1 else self.v
            trial = self._trial(dz, dy, self._room(dz), v)
            if trial is None or self.phase.accepts(trial, length):
                return trial
            if violation(trial) > 0.9 * before:
                break
        return None

    def _room(self, dz: Vector) -> float:
        return longest_step(self.point.gaps, self.subproblem.barrier.widening(dz), self.reserve)

    def _multipliers(self, dz: Vector) -> Vector:
        """The limits' multipliers take a step of their own length."""
        subproblem, (_, _, gaps, _, v) = self.subproblem, self.point
        dv = (subproblem.mu * subproblem.unit - v * subproblem.barrier.widening(dz)) / gaps - v
        return v + longest_step(v, dv, self.reserve) * dv

    def _trial(self, dz: Vector, dy: Vector, length: float, v: Vector) -> Iterate | None:
        subproblem, point, step = self.subproblem, self.point, length * dz
        n = subproblem.model.n
        if (sample := subproblem.model.evaluate(point.sample.x + step[:n])) is None:
            return None
        gaps = point.gaps + subproblem.barrier.widening(step)
        trial = Iterate(sample, point.slacks + step[n:], gaps, point.y + length * dy, v)
        return self.phase.settle(trial) if subproblem.barrier.free[n:].any() else trial

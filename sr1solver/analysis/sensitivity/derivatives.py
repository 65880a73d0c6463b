"""The derivatives of a solution by a limit, and which of them do not exist.

They solve K z = e for the limit's row of K (Fiacco, 1976), if the solution is isolated, the active
limits are independent and each has a multiplier. Where one of these fails, some still exist.
"""

from __future__ import annotations

from enum import Enum, auto
from functools import cached_property
from typing import NamedTuple

import numpy as np

from sr1solver.analysis.sensitivity.solution import Solution
from sr1solver.analysis.sensitivity.system import KktSystem, Linearization
from sr1solver.linear.vectors import infinity_norm, scatter
from sr1solver.problem import Indices, Mask, Vector

_NOTICEABLE = 1e-6  # of the largest scaled entry; less may be the error of K, magnified
_UNMET = 1e-9  # the same for a residual, in which nothing is magnified
_COMPLIANCE = 1e-2  # of a spring: stiff beside the scaled K, and yet its give is noticeable


class Cause(Enum):
    FLAT = auto()
    """These variables are not determined."""
    JUMP = auto()
    """The limit sets them off along a flat direction."""
    DEPENDENT = auto()
    """These active limits cannot all follow."""
    MULTIPLIERS = auto()
    """They can, but their multipliers are not unique, and the curvature depends on them."""
    WEAK = auto()
    """These limits are active on one side and not on the other."""
    ONE_SIDED = auto()
    """The equations take the solution beyond these limits on one side."""
    UNDEFINED = auto()
    """These variables move, and the model has no derivative by them."""


class Derivatives(NamedTuple):
    """Of the function to minimize and of x; NaN where there is none."""

    f: float
    x: Vector
    causes: dict[Cause, Indices]
    """Each with the limits or variables that it concerns."""


class Sensitivities:
    def __init__(self, solution: Solution) -> None:
        self._solution, self._system = solution, solution.system
        self._n = n = solution.point.x.size
        size = self._system.scales.size
        echoes = [self._system.echo(scatter(size, seed) * (np.arange(size) < n)) for seed in (1, 2)]
        moves = np.abs(echoes).max(axis=0)[:n]
        self._flat: Mask = moves > _NOTICEABLE * max(infinity_norm(moves), 1.0)

    def by(self, limit: int) -> Derivatives:
        """For a shift of both ends of a limit, which is numbered over the variables and rows."""
        system, n = self._system, self._n
        right = self._right(system, limit)
        z, residual = system.solve(right)
        unmet = np.abs(residual) > _UNMET * self._length(right)
        if unmet.any():
            unmet &= np.abs(residual) > _NOTICEABLE**0.5 * infinity_norm(residual)
            if unmet[:n].any() and self._flat.any():
                return self._none(Cause.JUMP, np.flatnonzero(unmet[:n]))
            return self._none(Cause.DEPENDENT, system.held[unmet[n:]])
        dx, least = (z * system.scales)[:n], _NOTICEABLE * infinity_norm(z[:n]) * system.scales[:n]
        if (
            undefined := system.model.undefined & (np.abs(dx) > _UNMET / _NOTICEABLE * least)
        ).any():
            return self._none(Cause.UNDEFINED, np.flatnonzero(undefined))

        lost, causes = self._flat.copy(), {Cause.FLAT: np.flatnonzero(self._flat)}
        if (moved := self._moved(limit, dx, least)).size:
            if (rivals := self._rivals(limit)).size:
                return self._none(Cause.DEPENDENT, rivals)
            other = self._springs.solve(self._right(self._springs, limit))[0] * self._springs.scales
            kinked = (np.abs(other[:n] - dx) > _COMPLIANCE * least) & ~lost
            if kinked.any() or not self._flat.any():
                causes[Cause.WEAK if kinked.any() else Cause.ONE_SIDED] = moved
            lost |= kinked
        if self._redundancy is not None:
            rows, bent = self._redundancy
            force = system.times(z, bent) - system.times(z)
            swayed = (np.abs(system.filtered_solve(force) * system.scales)[:n] > least) & ~lost
            if swayed.any():
                lost, causes[Cause.MULTIPLIERS] = lost | swayed, rows
        dx[np.abs(dx) < 1e-8 * least] = 0.0
        causes = {cause: where for cause, where in causes.items() if where.size}
        f = float(self._solution.multipliers[limit])
        return Derivatives(f, np.where(lost, np.nan, dx), causes)

    def _right(self, system: KktSystem, limit: int) -> Vector:
        return np.append(np.zeros(self._n), system.held == limit) * system.scales

    def _length(self, right: Vector) -> float:
        """That of the right side or of its solution, if it has one."""
        return max(
            infinity_norm(right), _NOTICEABLE * infinity_norm(self._system.filtered_solve(right))
        )

    def _none(self, cause: Cause, where: Indices) -> Derivatives:
        return Derivatives(np.nan, np.full(self._n, np.nan), {cause: where})

    def _moved(self, limit: int, dx: Vector, least: Vector) -> Indices:
        """The weakly active limits whose gap changes."""
        model, weak = self._system.model, self._solution.weak
        gaps = model.spread(dx) - (np.arange(weak.size) == limit)
        return np.flatnonzero(weak & (np.abs(gaps) > model.absolute().spread(least) * _COMPLIANCE))

    @cached_property
    def _springs(self) -> KktSystem:
        """K with a spring at each weakly active limit, no two alike.

        A derivative that is the same with and without them is the same whichever of them hold.
        """
        system, weak = self._system, self._solution.weak
        held = np.append(system.held, np.flatnonzero(weak))
        compliance = _COMPLIANCE * (2 + scatter(held.size)) * weak[held]
        doubt = np.append(system.shifts, np.zeros(held.size - system.held.size))
        return KktSystem(system.model, held, doubt, compliance)

    def _rivals(self, limit: int) -> Indices:
        """Dependent limits among which a weakly active one would take over from an inequality."""
        springs, n = self._springs, self._n
        z = springs.solve(self._right(springs, limit))[0]
        forces = np.abs(springs.echo(z * (springs.springs > 0), with_springs=True)[n:])
        limits: Indices = springs.held[
            forces > _NOTICEABLE**0.5 * max(infinity_norm(z), infinity_norm(forces))
        ]
        solution = self._solution
        return limits if (~solution.equal & ~solution.weak)[limits].any() else limits[:0]

    @cached_property
    def _redundancy(self) -> tuple[Indices, Linearization] | None:
        """Active limits that depend on each other, and the model with other multipliers."""
        solution, system, n = self._solution, self._system, self._n
        size = system.scales.size
        free = system.echo(scatter(size) * (np.arange(size) >= n))[n:]
        free *= np.abs(free) > _NOTICEABLE
        change = np.zeros(solution.multipliers.size)
        largest = infinity_norm(solution.multipliers[system.held] / system.scales[n:])
        change[system.held] = free * largest * system.scales[n:]
        if not change[n:].any():
            return None
        point = solution.point._replace(duals=solution.point.duals + change[n:])
        return np.flatnonzero(change), system.model._replace(curvature=solution.hessians.at(point))

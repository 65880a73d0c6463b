"""The derivatives of a solution by a limit, and which of them do not exist.

They solve K z = e for the limit's row of K (Fiacco, 1976), if the solution is isolated, the active
limits are independent and each has a multiplier. Where one of these fails, some still exist.
"""

from __future__ import annotations

from enum import Enum, auto
from functools import cached_property
from typing import NamedTuple

import numpy as np

from sr1solver.errors import Unavailable
from sr1solver.kkt.accurate_hessian import Hessian
from sr1solver.kkt.equilibrated import EquilibratedKkt
from sr1solver.linear.vectors import infinity_norm, scatter
from sr1solver.optimality.kkt_point import KktPoint
from sr1solver.optimality.refinement import Refinement
from sr1solver.problem import Indices, Mask, Vector

NOTICEABLE = 1e-6  # of the largest scaled entry; less may be the error of K, magnified
INVOLVED = 1e-3  # the same, for the entries that a remark names
UNMET = 1e-9  # the same for a residual, in which nothing is magnified
ROUNDED = 1e-14  # the same for a derivative that is reported as 0
RELAXATION = 1e-2  # of a weakly active limit: small beside the scaled K, and yet noticeable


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
    """Raises Unavailable."""

    def __init__(self, solution: KktPoint) -> None:
        self._solution = refined = Refinement(solution)
        system, self._n = refined.system, solution.point.x.size
        if (uncertainty := refined.uncertainty) is not None:
            system = EquilibratedKkt(refined.point, system.hessian, system.held, uncertainty)
        self._system = system
        if not self._system.is_convex:
            raise Unavailable("the Hessian is not positive definite along the active limits")
        self._is_variable = np.arange(self._system.scales.size) < self._n
        probes = (scatter(self._is_variable.size, seed) * self._is_variable for seed in (1, 2))
        moves = np.abs([self._system.null_component(z) for z in probes]).max(axis=0)[: self._n]
        self._flat: Mask = moves > NOTICEABLE * max(infinity_norm(moves), 1.0)

    def by(self, limit: int) -> Derivatives:
        """For a shift of both ends of a limit, which is numbered over the variables and rows."""
        system, n = self._system, self._n
        right = self._right(system, limit)
        z, residual = system.refined_solve(right)
        length = max(infinity_norm(right), NOTICEABLE * infinity_norm(system.filtered_solve(right)))
        if (unmet := np.abs(residual) > UNMET * length).any():
            unmet &= np.abs(residual) > INVOLVED * infinity_norm(residual)
            if unmet[:n].any() and self._flat.any():
                return self._none(Cause.JUMP, np.flatnonzero(unmet[:n]))
            return self._none(Cause.DEPENDENT, system.held[unmet[n:]])
        dx, size = (z * system.scales)[:n], infinity_norm(z[:n]) * system.scales[:n]
        if (undefined := system.hessian.undefined & (np.abs(dx) > UNMET * size)).any():
            return self._none(Cause.UNDEFINED, np.flatnonzero(undefined))

        lost, causes = self._flat.copy(), {Cause.FLAT: np.flatnonzero(self._flat)}
        least = NOTICEABLE * size
        if (moved := self._moved(limit, dx, RELAXATION * least)).size:
            relaxed = self._relaxed.refined_solve(self._right(self._relaxed, limit))[0]
            if (rivals := self._rivals(relaxed)).size:
                return self._none(Cause.DEPENDENT, rivals)
            other_dx = (relaxed * self._relaxed.scales)[:n]
            kinked = (np.abs(other_dx - dx) > RELAXATION * least) & ~lost
            if kinked.any() or not self._flat.any():
                causes[Cause.WEAK if kinked.any() else Cause.ONE_SIDED] = moved
            lost |= kinked
        if self._redundancy is not None:
            dependent, other = self._redundancy
            change = other.matrix.times(dx) - system.hessian.matrix.times(dx)
            dz = system.filtered_solve(np.append(change, np.zeros(z.size - n)) * system.scales)
            if (swayed := (np.abs(dz * system.scales)[:n] > least) & ~lost).any():
                lost, causes[Cause.MULTIPLIERS] = lost | swayed, dependent
        dx[np.abs(dx) < ROUNDED * size] = 0.0
        causes = {cause: where for cause, where in causes.items() if where.size}
        f = 0.0 + float(self._solution.multipliers[limit])
        return Derivatives(f, np.where(lost, np.nan, dx), causes)

    def _right(self, system: EquilibratedKkt, limit: int) -> Vector:
        return np.append(np.zeros(self._n), system.held == limit) * system.scales

    def _none(self, cause: Cause, where: Indices) -> Derivatives:
        return Derivatives(np.nan, np.full(self._n, np.nan), {cause: where})

    def _moved(self, limit: int, dx: Vector, least: Vector) -> Indices:
        """The weakly active limits whose slack changes by more than steps of `least` explain."""
        slacks, weak = self._solution.slacks, self._solution.weak
        changes = np.abs(slacks.spread(dx) - (np.arange(weak.size) == limit))
        return np.flatnonzero(weak & (changes > np.append(least, slacks.absolute.times(least))))

    @cached_property
    def _relaxed(self) -> EquilibratedKkt:
        """K with a penalty on each weakly active limit, no two alike.

        A derivative that is the same with and without them is the same whichever of them hold.
        """
        system, weak = self._system, self._solution.weak
        held = np.append(system.held, np.flatnonzero(weak))
        relaxation = RELAXATION * (2 + scatter(held.size)) * weak[held]
        shifts = np.append(system.shifts, np.zeros(held.size - system.held.size))
        return EquilibratedKkt(self._solution.point, system.hessian, held, shifts, relaxation)

    def _rivals(self, z: Vector) -> Indices:
        """Dependent limits among which a weakly active one would take over from an inequality."""
        relaxed, solution = self._relaxed, self._solution
        free = np.abs(relaxed.null_component(z * (relaxed.relaxation > 0))[self._n :])
        limits: Indices = relaxed.held[free > INVOLVED * max(infinity_norm(z), infinity_norm(free))]
        return limits if (~solution.slacks.equal & ~solution.weak)[limits].any() else limits[:0]

    @cached_property
    def _redundancy(self) -> tuple[Indices, Hessian] | None:
        """Active limits that depend on each other, and the Hessian with other multipliers."""
        solution, system, n = self._solution, self._system, self._n
        free = system.null_component(scatter(system.scales.size) * ~self._is_variable)[n:]
        free *= np.abs(free) > NOTICEABLE
        change = np.zeros(solution.multipliers.size)
        largest = infinity_norm(solution.multipliers[system.held] / system.scales[n:])
        change[system.held] = free * largest * system.scales[n:]
        if not change[n:].any():
            return None
        point = solution.point.with_multipliers(solution.point.y - change[n:])
        return np.flatnonzero(change), solution.hessians.at(point)

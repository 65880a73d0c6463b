"""The derivatives of a solution by a parameter, and which of them do not exist.

They solve K z = r, for what the parameter changes in the KKT conditions (Fiacco, 1976). That needs
an isolated solution, and independent active limits that each have a multiplier. Where one of these
fails, some still exist.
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
    """The parameter sets them off along a flat direction."""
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
    ROUGH = auto()
    """The functions have no derivative by the parameter itself."""
    DUALS = auto()
    """The multipliers of these rows are not unique, or have a kink."""


class Perturbation(NamedTuple):
    """What a unit change in a parameter does while x and the multipliers stay as they are."""

    shifts: Vector
    """Of both ends of each limit, over the variables and rows. A row that rises has them fall."""
    slopes: Vector
    """The change in the Lagrangian's gradient."""
    f: float = 0.0
    error: float = 0.0
    """A bound on that of the scaled right side; infinite if there is no derivative."""


class Derivatives(NamedTuple):
    """Of the function to minimize, of x and of the rows' multipliers; NaN where there is none."""

    f: float
    x: Vector
    multipliers: Vector
    causes: dict[Cause, Indices]
    """Each with the limits or variables that it concerns."""


class Sensitivities:
    """Vectors over the unknowns of K are as in `EquilibratedKkt`. Raises Unavailable."""

    def __init__(self, solution: KktPoint) -> None:
        self.solution = refined = Refinement(solution)
        system, self._n = refined.system, solution.point.x.size
        if (uncertainty := refined.uncertainty) is not None:
            system = EquilibratedKkt(refined.point, system.hessian, system.held, uncertainty)
        self.system, n = system, self._n
        if not system.is_convex:
            raise Unavailable("the Hessian is not positive definite along the active limits")
        is_variable = np.arange(system.scales.size) < n
        probes = [scatter(is_variable.size, seed) * is_variable for seed in (1, 2)]
        probes.append(scatter(is_variable.size) * ~is_variable)
        self.null_vectors = [system.null_component(z) for z in probes]
        moves = np.abs(self.null_vectors[:2]).max(axis=0)
        self.undetermined: Mask = moves > NOTICEABLE * max(infinity_norm(moves[:n]), 1.0)
        self._free = self.null_vectors[2][n:] * (np.abs(self.null_vectors[2][n:]) > NOTICEABLE)
        self.undetermined[n:] |= self._free != 0
        self._flat = self.undetermined[:n]

    def shift_of(self, limit: int) -> Perturbation:
        return Perturbation(1.0 * (np.arange(self.solution.weak.size) == limit), np.zeros(self._n))

    def right_side(self, change: Perturbation, system: EquilibratedKkt | None = None) -> Vector:
        system = system or self.system
        return np.append(-change.slopes, change.shifts[system.held]) * system.scales

    def slope(self, change: Perturbation) -> float:
        """That of f, by the envelope theorem."""
        held = self.system.held
        return 0.0 + change.f + float(self.solution.multipliers[held] @ change.shifts[held])

    def solve(self, right: Vector, error: float = 0.0) -> tuple[Vector, Mask]:
        """z, and the equations that are most to blame if there is none."""
        z, residual = self.system.refined_solve(right)
        unmet = np.abs(residual) > UNMET * infinity_norm(right) + error
        if unmet.any():
            length = NOTICEABLE * infinity_norm(self.system.filtered_solve(right))
            unmet &= np.abs(residual) > UNMET * length
        return z, unmet & (np.abs(residual) > INVOLVED * infinity_norm(residual))

    def by(self, change: Perturbation) -> Derivatives:
        system, n = self.system, self._n
        if change.error == np.inf:
            return self._none(Cause.ROUGH, np.zeros(0, np.intp))
        z, unmet = self.solve(right := self.right_side(change), change.error)
        if unmet[:n].any() and self._flat.any():
            return self._none(Cause.JUMP, np.flatnonzero(unmet[:n]))
        if unmet.any():
            return self._none(Cause.DEPENDENT, system.held[unmet[n:]])
        step, size = z * system.scales, infinity_norm(z) * system.scales
        size[:n] = max(infinity_norm(z[:n]), infinity_norm(right[:n])) * system.scales[:n]
        if (undefined := system.hessian.undefined & (np.abs(step) > UNMET * size)[:n]).any():
            return self._none(Cause.UNDEFINED, np.flatnonzero(undefined))

        lost, causes = self.undetermined.copy(), {Cause.FLAT: np.flatnonzero(self._flat)}
        least, noise = NOTICEABLE * size, change.error * system.scales
        if (moved := self._moved(change, step[:n], (RELAXATION * least + noise)[:n])).size:
            relaxed = self._relaxed.refined_solve(self.right_side(change, self._relaxed))[0]
            if (rivals := self._rivals(relaxed)).size:
                return self._none(Cause.DEPENDENT, rivals)
            other = (relaxed * self._relaxed.scales)[: z.size]
            kinked = (np.abs(other - step) > RELAXATION * (least + noise)) & ~lost
            if kinked[:n].any() or not self._flat.any():
                causes[Cause.WEAK if kinked[:n].any() else Cause.ONE_SIDED] = moved
            lost |= kinked
        if self.redundancy is not None:
            dz = system.filtered_solve(self.sway(step[:n]))
            if (swayed := (np.abs(dz * system.scales) > least) & ~lost)[:n].any():
                causes[Cause.MULTIPLIERS] = self.redundancy[0]
            lost |= swayed
        step[np.abs(step) < ROUNDED * size] = 0.0
        step[lost] = np.nan
        multipliers = np.zeros(change.shifts.size)
        multipliers[system.held], multipliers[moved] = 0.0 - step[n:], np.nan
        causes[Cause.DUALS] = n + np.flatnonzero(np.isnan(multipliers[n:]))
        causes = {cause: where for cause, where in causes.items() if where.size}
        return Derivatives(self.slope(change), step[:n], multipliers[n:], causes)

    def sway(self, dx: Vector) -> Vector:
        """As a right side: what other multipliers of dependent limits would change in H dx."""
        assert self.redundancy is not None
        change = self.redundancy[1].matrix.times(dx) - self.system.hessian.matrix.times(dx)
        return np.append(change, np.zeros(self.system.held.size)) * self.system.scales

    def _none(self, cause: Cause, where: Indices) -> Derivatives:
        point = self.solution.point
        return Derivatives(np.nan, np.nan * point.x, np.nan * point.c, {cause: where})

    def _moved(self, change: Perturbation, dx: Vector, least: Vector) -> Indices:
        """The weakly active limits whose slack changes by more than steps of `least` explain."""
        slacks, weak = self.solution.slacks, self.solution.weak
        changes = np.abs(slacks.spread(dx) - change.shifts)
        return np.flatnonzero(weak & (changes > np.append(least, slacks.absolute.times(least))))

    @cached_property
    def _relaxed(self) -> EquilibratedKkt:
        """K with a penalty on each weakly active limit, no two alike.

        A derivative that is the same with and without them is the same whichever of them hold.
        """
        system, weak = self.system, self.solution.weak
        held = np.append(system.held, np.flatnonzero(weak))
        relaxation = RELAXATION * (2 + scatter(held.size)) * weak[held]
        shifts = np.append(system.shifts, np.zeros(held.size - system.held.size))
        return EquilibratedKkt(self.solution.point, system.hessian, held, shifts, relaxation)

    def _rivals(self, z: Vector) -> Indices:
        """Dependent limits among which a weakly active one would take over from an inequality."""
        relaxed, solution = self._relaxed, self.solution
        free = np.abs(relaxed.null_component(z * (relaxed.relaxation > 0))[self._n :])
        limits: Indices = relaxed.held[free > INVOLVED * max(infinity_norm(z), infinity_norm(free))]
        return limits if (~solution.slacks.equal & ~solution.weak)[limits].any() else limits[:0]

    @cached_property
    def redundancy(self) -> tuple[Indices, Hessian] | None:
        """Active limits that depend on each other, and the Hessian with other multipliers."""
        solution, system, n = self.solution, self.system, self._n
        change = np.zeros(solution.multipliers.size)
        largest = infinity_norm(solution.multipliers[system.held] / system.scales[n:])
        change[system.held] = self._free * largest * system.scales[n:]
        if not change[n:].any():
            return None
        point = solution.point.with_multipliers(solution.point.y - change[n:])
        return np.flatnonzero(change), solution.hessians.at(point)

"""The derivatives of one function of a solution by every parameter, from one solve with K.

K is symmetric, so with K v = s for the function's slopes s, that by a parameter is v'r.
"""

from __future__ import annotations

import numpy as np

from sr1solver.analysis.sensitivity.derivatives import UNMET, Cause, Perturbation, Sensitivities
from sr1solver.kkt.equilibrated import limit_gradients
from sr1solver.linear.vectors import infinity_norm, scatter
from sr1solver.problem import Indices, Vector

Slope = tuple[float, dict[Cause, Indices]]


class Adjoint:
    """For a function with these slopes in f, x and the rows' multipliers.

    At a degenerate solution, a few more solves tell which parameters the degeneracy concerns.
    Only those are differentiated one by one, to learn whether their derivative exists.
    """

    def __init__(self, found: Sensitivities, f: float, x: Vector, multipliers: Vector) -> None:
        self._found, self._f, self._seeds = found, f, np.append(x, multipliers)
        system, n = found.system, x.size
        held = np.append(np.zeros(n), multipliers)[system.held]
        direct = x * (found.solution.sides[:n] != 0)  # a held variable moves with its bound alone
        self._v, unmet = found.solve(np.append(x - direct, -held) * system.scales)
        self._undetermined = {
            cause: where
            for cause, where in (
                (Cause.FLAT, np.flatnonzero(unmet[:n])),
                (Cause.DUALS, system.held[unmet[n:]]),
            )
            if where.size
        }
        self._tests = np.reshape(self._test_vectors(), (-1, system.scales.size))
        self._by_limits, self._doubtful = np.zeros(self._seeds.size), found.solution.weak.copy()
        self._by_limits[system.held] = (self._v * system.scales)[n:]
        self._by_limits += f * found.solution.multipliers
        self._by_limits[:n] += direct
        self._doubtful[system.held] = (np.abs(self._tests[:, n:]) > UNMET).any(axis=0)

    def by(self, parameter: int | Perturbation) -> Slope:
        """A number stands for the shift of that limit."""
        found = self._found
        if self._undetermined:
            return np.nan, self._undetermined
        if isinstance(parameter, int):
            slope = float(self._by_limits[parameter])
            doubtful = bool(self._doubtful[parameter])
        else:
            right = found.right_side(parameter)
            slope = float(self._v @ right) + self._f * found.slope(parameter)
            doubtful = bool(
                parameter.error == np.inf
                or parameter.shifts[found.solution.weak].any()
                or infinity_norm(self._tests @ right) > UNMET * infinity_norm(right)
            )
        if not doubtful:
            return 0.0 + slope, {}
        each = found.by(found.shift_of(parameter) if isinstance(parameter, int) else parameter)
        if (
            np.isnan(each.f)
            or np.isnan(np.append(each.x, each.multipliers)[self._seeds != 0]).any()
        ):
            return np.nan, each.causes
        return 0.0 + slope, {c: at for c, at in each.causes.items() if c is Cause.ONE_SIDED}

    def _test_vectors(self) -> list[Vector]:
        """A right side that is orthogonal to them all has a derivative. None if K is regular."""
        found = self._found
        system, solution, n = found.system, found.solution, found.solution.point.x.size
        tests = list(found.null_vectors) if found.undetermined.any() else []
        watched = solution.weak.copy()
        watched[:n] |= system.hessian.undefined
        if watched.any():
            gradients, scales = (
                limit_gradients(solution.point, np.flatnonzero(watched)),
                system.scales,
            )
            sizes = gradients.absolute().times(scales[:n])
            weights = (2 + scatter(sizes.size)) / np.where(sizes > 0, sizes, 1.0)
            right = np.append(gradients.combination(weights), np.zeros(system.held.size))
            tests.append(system.filtered_solve(right * scales))
        if found.redundancy is not None and self._v.any():
            dx = (self._v * system.scales)[:n] / infinity_norm(self._v)
            tests.append(system.filtered_solve(found.sway(dx)))
        return tests

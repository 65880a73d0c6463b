"""A solution, refined by Newton steps until the curvature there is known."""

from __future__ import annotations

import numpy as np

from sr1solver.analysis.covariance.active import Tangents, find_active, pinned
from sr1solver.analysis.covariance.spectrum import Spectrum
from sr1solver.analysis.lagrangian import Hessian, LagrangianHessians, PrimalDual
from sr1solver.problem import Matrix, Problem
from sr1solver.result import Result

_MOST_STEPS = 4


class Undefined(Exception):
    """The second derivatives cannot be computed."""


class Solution:
    def __init__(self, problem: Problem, result: Result) -> None:
        self._problem, self._hessians = problem, LagrangianHessians(problem)
        constraints = problem.constraints
        duals = np.zeros(0 if constraints is None else constraints.lower.size)
        if constraints is not None and result.duals is not None:
            duals = -result.duals if problem.maximize else result.duals
        self._rank_tolerance = 1e-11 if constraints is None or constraints.exact_jacobian else 1e-7
        self.point = PrimalDual.of(problem, result.x, duals)
        candidates = np.flatnonzero(~pinned(problem, self.point))
        hessian = self._hessians.at(self.point, candidates)
        curvatures = np.full(result.x.size, np.inf)
        curvatures[candidates] = np.nan_to_num(hessian.matrix.diagonal())
        self.active = find_active(problem, self.point, curvatures)
        self.free = np.flatnonzero(self.active.free)
        self._analyse(hessian.take(np.flatnonzero(self.active.free[candidates])), None)
        for _ in range(_MOST_STEPS):
            earlier = self._matrix
            self._step()
            self._analyse(self._hessians.at(self.point, self.free), earlier)
            if self.spectrum.settled:
                break

    def _analyse(self, hessian: Hessian, earlier: Matrix | None) -> None:
        jacobian = self.point.dense_jacobian(self.active.rows, self.free)
        if not all(np.isfinite(part).all() for part in (*hessian, jacobian)):
            raise Undefined
        self._matrix = hessian.matrix
        self._tangents = Tangents(jacobian, self._rank_tolerance)
        self.spectrum = Spectrum(hessian, self._tangents.basis, earlier)

    def _step(self) -> None:
        """Newton's step on the active set, where it stays within the bounds and f's domain."""
        problem, point, rows, free = self._problem, self.point, self.active.rows, self.free
        step = self._tangents.inverse @ (self.active.limits - point.values[rows])
        inverse = self.spectrum.inverse(self.spectrum.visible)
        step -= inverse @ (point.gradient[free] + self._matrix @ step)
        x, duals = point.x.copy(), np.zeros(point.duals.size)
        x[free] += step
        rest = point.gradient[free] + self._matrix @ step
        duals[rows] = point.duals[rows] + self._tangents.inverse.T @ rest
        if np.isfinite(x).all():
            moved = PrimalDual.of(problem, np.clip(x, problem.lower, problem.upper), duals)
            self.point = moved if moved.defined else point

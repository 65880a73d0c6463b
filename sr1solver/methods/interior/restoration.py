"""The restoration phase: least squares for the rows, by the same steps, with no regard for f."""

from __future__ import annotations

import numpy as np

from sr1solver.linear.vectors import infinity_norm, norm
from sr1solver.methods.interior import constants as k
from sr1solver.methods.interior.barrier import Direction, Iterate
from sr1solver.methods.interior.directions import Directions
from sr1solver.methods.interior.search import Phase, Step
from sr1solver.methods.interior.starts import pushed_inside
from sr1solver.model.point import Point
from sr1solver.problem import Vector


class Restoration(Phase):
    """Minimizes the barrier plus sum(residual^2 / (2 penalty)), down to a `target` violation."""

    penalty: Vector

    def __init__(self, directions: Directions, point: Point, target: float) -> None:
        super().__init__(directions)
        barrier, units = self.barrier, self.units
        self.target, self.outer_mu = target, barrier.mu
        violations = point.violations / units.rows
        size = max(norm(violations), 1e-30)
        # So that the multipliers are about 1, in the units of f and the rows.
        self.penalty = size * units.dual_diagonal
        self._history: list[float] = []
        barrier.parameter.begin_restoration(size)
        push = max(k.KAPPA_1 * min(infinity_norm(violations), 1.0), k.LEAST_PUSH)
        self.first = pushed_inside(barrier, point.with_multipliers(0 * point.y), push)
        directions.rescale(0.0)
        directions.damping = min(size, 1.0) / 10  # Yamashita and Fukushima's: it goes with |r|^2
        directions.gauss_newton = True
        directions.kkt.hessian.begin(self.first.point, weight=0.0)

    def squares(self, iterate: Iterate) -> float:
        return float((iterate.residual**2 / self.penalty).sum() / 2)

    def has_converged(self, step: Step) -> bool:
        """Lower mu if that is due. True at a least violation, or where it no longer falls."""
        barrier, squares, gain = self.barrier, self.squares(step.iterate), -self._slope
        gap, whole = barrier.parameter.duality_gap, step.length >= k.LONG_STEP
        self.directions.gauss_newton = gain > k.GAUSS_NEWTON_GAIN * squares
        hessian, point = self.directions.kkt.hessian, step.iterate.point
        if not self.directions.gauss_newton and hessian.whole:
            hessian.measure(point)
        trusted = step.futile or (whole and self.directions.damping < k.SLIGHT_DAMPING)
        if trusted and len(self._history) > 1 and max(gap, gain) <= k.NO_GAIN * squares:
            return True
        settled = step.futile or (whole and gain <= max(gap / 10, k.NO_GAIN * squares))
        barrier.parameter.follow_restoration(squares, settled)
        self._history.append(squares)
        return len(self._history) > k.PATIENCE and squares > 0.9 * self._history[-k.PATIENCE]

    def _merit(self, iterate: Iterate) -> float:
        return self.squares(iterate) + self.barrier.value(iterate)

    def aim(self, iterate: Iterate, direction: Direction) -> float:
        point, n, y = iterate.point, self.barrier.n, iterate.residual / self.penalty
        change = point.jacobian.times(direction.dw[:n]) - direction.dw[n:]
        self._slope = min(direction.slope + float(y @ change), 0.0)
        self._here = self._merit(iterate)
        terms = abs(self._here) + float(np.abs(y) @ point.row_terms)
        self._noise = k.ROUNDINGS * self.barrier.objective.precision * terms
        return self._slope if -self._slope > self._noise else 0.0

    def reset_slacks(self, trial: Iterate) -> Iterate:
        """A Newton step for the merit function in each slack alone."""
        barrier, n = self.barrier, self.barrier.n
        slope = trial.residual / self.penalty - barrier.gradient(trial)[n:]
        curvature = 1 / self.penalty + barrier.total(barrier.mu / trial.slacks**2)[n:]
        move = np.append(np.zeros(n), slope / curvature) * barrier.free
        shortening = np.maximum(2 * barrier.closing(move, trial.slacks), 1.0)
        return barrier.move_slacks(trial, move / shortening)

    def accepts(self, trial: Iterate, length: float) -> bool:
        return self._merit(trial) <= self._here + k.ETA_PHI * length * self._slope + self._noise

"""The careful phase: soft rows and one smooth merit function, as in Forsgren and Gill's method."""

from __future__ import annotations

import math

import numpy as np

from sr1solver.methods.interior.directions import Direction, Directions
from sr1solver.methods.interior.optimality import Assessment
from sr1solver.methods.interior.search import Phase, Step
from sr1solver.methods.interior.subproblem import Iterate


class PenaltyPhase(Phase):
    """Its subproblem has a solution even where the rows' tangents have no common point."""

    trials = 25
    reach = 100

    def __init__(self, directions: Directions, point: Iterate) -> None:
        super().__init__(directions)
        subproblem = self.subproblem
        subproblem.sigma, subproblem.estimate = min(1e-4, max(subproblem.mu, 1e-8)), point.y
        # The violation at the last solved subproblem and at the last estimate, and the least since.
        self._solved = self._estimated = self._least = subproblem.worst_violation(point)
        self._record = math.inf
        self.failures = 0
        """The subproblems in a row that a higher penalty did not make more feasible."""

    def review(self, step: Step, assessment: Assessment, floor: float) -> None:
        subproblem, point = self.subproblem, step.point
        violation = subproblem.worst_violation(point)
        if step.futile or self._is_solved(point, violation):
            self._next_subproblem(point, violation, assessment.feasible, floor)
            self._take_estimate(point)
            self._solved = self._estimated
        elif violation <= self._estimated / 2:
            self._take_estimate(point)
        elif violation > max(2 * self._least, 0.1, 2 * subproblem.errors(point).primal):
            subproblem.sigma /= 10  # f is outweighing the rows
            self._least, self._record = violation, 0.0
        else:
            self._least = min(self._least, violation)

    def _is_solved(self, point: Iterate, violation: float) -> bool:
        errors, tolerance = self.subproblem.errors(point), 10 * self.subproblem.mu
        centred = max(errors.dual, errors.complementarity) <= tolerance
        return centred and errors.primal <= max(tolerance, violation / 10)

    def _next_subproblem(self, point: Iterate, violation: float, met: bool, floor: float) -> None:
        subproblem = self.subproblem
        fallen, small = violation <= self._solved / 4, violation <= 10 * subproblem.mu
        if met or fallen or (small and subproblem.mu > floor):
            self.failures = 0
        else:
            self.failures += 1
            subproblem.sigma /= 10
        if met and subproblem.mu <= floor:  # only the multipliers are left, and soft rows slow them
            subproblem.sigma = max(subproblem.sigma / 10, 1e-20)
        if fallen or small:
            subproblem.lower_mu(floor)
            subproblem.sigma = min(subproblem.sigma, max(subproblem.mu, 1e-8))

    def _take_estimate(self, point: Iterate) -> None:
        subproblem = self.subproblem
        subproblem.estimate = point.y
        self._record = max(subproblem.errors(point))
        subproblem.reweigh(point)
        self._estimated = self._least = subproblem.worst_violation(point)

    def merit(self, point: Iterate) -> float:
        subproblem = self.subproblem
        hard, soft = point.residual, subproblem.soft_residual(point)
        penalty = ((hard * hard + soft * soft) / subproblem.softness).sum() / 2
        rows = float(subproblem.estimate @ hard + penalty)
        return subproblem.objective(point) + rows / subproblem.unit

    def aim(self, point: Iterate, direction: Direction, assessment: Assessment) -> bool:
        subproblem, n = self.subproblem, point.sample.x.size
        hard, soft, softness = point.residual, subproblem.soft_residual(point), subproblem.softness
        change = point.sample.jacobian.times(direction.dz[:n]) - direction.dz[n:]
        rows = (subproblem.estimate + (hard + soft) / softness) @ change - soft @ direction.dy
        self._slope = min(direction.slope + float(rows) / subproblem.unit, 0.0)
        self._point, self._merit, self._first = point, self.merit(point), True
        pressure = np.abs(hard) + 1e-15 * point.sample.row_terms()
        self._noise = subproblem.noise(point, np.abs(subproblem.estimate) + pressure / softness)[1]
        return -self._slope > self._noise

    def settle(self, trial: Iterate) -> Iterate:
        """A Newton step for the merit function in each slack alone."""
        subproblem, barrier, n = self.subproblem, self.subproblem.barrier, trial.sample.x.size
        spring = 2 / subproblem.softness
        force = spring * trial.residual + 2 * subproblem.estimate - trial.y
        stiffness = subproblem.mu * subproblem.unit * barrier.total(1 / trial.gaps**2)[n:]
        move = (force + subproblem.push(trial)[n:]) / (spring + stiffness)
        move = np.append(np.zeros(n), move) * barrier.free
        shortening = np.maximum(2 * barrier.closing(move, trial.gaps), 1.0)
        return subproblem.move_slacks(trial, move / shortening)

    def accepts(self, trial: Iterate, length: float) -> bool:
        first, self._first = self._first, False
        if self.merit(trial) <= self._merit + 1e-4 * length * self._slope + self._noise:
            return True
        if not first:
            return False
        # Near a solution, the merit function may refuse steps that converge quickly.
        before, after = (max(self.subproblem.errors(each)) for each in (self._point, trial))
        if not after <= min(before, self._record) / 2:
            return False
        self._record = after
        return True


class RestorationPhase(PenaltyPhase):
    """Least squares for the rows. The subproblem's `unit` must be so large that f is nothing."""

    def __init__(self, directions: Directions, point: Iterate) -> None:
        super().__init__(directions, point)
        self.subproblem.estimate = np.zeros(point.y.size)

    def review(self, step: Step, assessment: Assessment, floor: float) -> None:
        subproblem = self.subproblem
        violation = subproblem.worst_violation(step.point)
        if step.futile or self._is_solved(step.point, violation):
            subproblem.lower_mu(1e-16)
            self._record = math.inf
            if violation <= 1000 * subproblem.sigma:  # then mu, not the rows, may be the cause
                subproblem.sigma = max(subproblem.sigma / 10, 1e-14)

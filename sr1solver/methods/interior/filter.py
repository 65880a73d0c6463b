"""The usual phase: Newton steps for the rows as they stand, judged by a filter.

The acceptance test and its constants are those of Waechter and Biegler's Ipopt.
"""

from __future__ import annotations

import numpy as np

from sr1solver.linear.vectors import infinity_norm
from sr1solver.methods.interior.directions import Direction, Directions
from sr1solver.methods.interior.optimality import Assessment
from sr1solver.methods.interior.search import Phase, Step
from sr1solver.methods.interior.subproblem import FIRST_MU, Iterate

MARGIN = 1e-5
MOST_RAISES = 30  # of mu, so that in the end it only falls


class FilterPhase(Phase):
    trials = 12
    reach = 1e4

    def __init__(self, directions: Directions, point: Iterate) -> None:
        super().__init__(directions)
        violation = max(self.subproblem.total_violation(point), 1.0)
        self._ceiling, self._slight = 10 * violation, 1e-4 * violation
        self._raises = 0
        self.resume(point)

    def resume(self, point: Iterate) -> None:
        self.subproblem.sigma, self.subproblem.estimate = 1e-12, point.y
        self._entries: list[tuple[float, float]] = []
        self._short_steps, self._fitting_mu = 0, 0.0

    def is_lost(self, point: Iterate) -> bool:
        """Whether the rows' tangents have stopped being a guide."""
        largest = infinity_norm(point.y * self.subproblem.weights) / self.subproblem.unit
        return self._short_steps > 10 or largest > 1e10

    def review(self, step: Step, assessment: Assessment, floor: float) -> None:
        subproblem, point, mu = self.subproblem, step.point, self.subproblem.mu
        self._short_steps = self._short_steps + 1 if step.length < 0.01 else 0
        if step.room < 0.1 and self._fitting_mu > 3 * mu and self._raises < MOST_RAISES:
            self._raise_mu(min(self._fitting_mu, 10 * mu))
        elif mu > floor and (
            step.futile or (step.length >= 0.5 and max(subproblem.errors(point)) <= 10 * mu)
        ):
            subproblem.lower_mu(floor)
            subproblem.reweigh(point)
            self._entries = []
        subproblem.estimate = point.y

    def _raise_mu(self, mu: float) -> None:
        """The limits cut the steps short, since the barrier is weak beside what f can gain."""
        self._raises += 1
        self._entries = []
        excess = max(mu / FIRST_MU, 1.0)
        self.subproblem.mu = mu / excess
        self.subproblem.unit *= excess
        self.directions.rescale(1 / excess)

    def aim(self, point: Iterate, direction: Direction, assessment: Assessment) -> bool:
        subproblem, sample = self.subproblem, point.sample
        self._here = subproblem.total_violation(point), subproblem.objective(point)
        self._noise = subproblem.noise(point, point.y)
        self._slope = direction.slope
        if point.gaps.size:
            gain = abs(sample.gradient @ direction.dz[: sample.x.size])
            gain = max(gain, abs((point.y + direction.dy) @ point.residual))
            gain = min(0.1 * gain, np.abs(sample.gradient) @ np.abs(sample.x))
            self._fitting_mu = float(gain / subproblem.unit / point.gaps.size)
        self._stiffen(point, direction, assessment)
        return abs(self._slope) > self._noise[1] or self._here[0] > self._noise[0]

    def _stiffen(self, point: Iterate, direction: Direction, assessment: Assessment) -> None:
        """Lower sigma where the softness of the rows is what keeps them from being met."""
        subproblem = self.subproblem
        left = np.abs(subproblem.softness * direction.dy)
        worst = infinity_norm(left / subproblem.weights)
        if subproblem.sigma > 1e-20 and 0.1 * subproblem.worst_violation(point) < worst < 1e-4:
            slight = np.minimum(1e-4 * assessment.allowances, subproblem.mu * subproblem.weights)
            subproblem.sigma *= 0.01 if (left > slight).any() else 1.0

    def settle(self, trial: Iterate) -> Iterate:
        """A slack takes its row's value, unless that is near a limit."""
        barrier = self.subproblem.barrier
        move = np.append(np.zeros(trial.sample.x.size), trial.residual) * barrier.free
        return self.subproblem.move_slacks(trial, move * (barrier.closing(move, trial.gaps) < 0.5))

    def accepts(self, trial: Iterate, length: float) -> bool:
        violation = self.subproblem.total_violation(trial) - self._noise[0]
        objective = self.subproblem.objective(trial) - self._noise[1]
        if violation > self._ceiling:
            return False
        if any(violation >= entry[0] and objective >= entry[1] for entry in self._entries):
            return False
        (old_violation, old_objective), fall = self._here, np.float64(-self._slope)
        if fall > 0 and old_violation <= self._slight and length * fall**2.3 > old_violation**1.1:
            return bool(objective <= old_objective - 1e-4 * length * fall)
        entry = (1 - MARGIN) * old_violation, old_objective - MARGIN * old_violation
        if violation > entry[0] and objective > entry[1]:
            return False
        self._entries.append(entry)
        return True

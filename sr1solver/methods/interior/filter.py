"""The usual phase: Newton steps for the barrier problem, judged by a filter."""

from __future__ import annotations

import numpy as np

from sr1solver.kkt.system import DELTA_C, DELTA_C_GROWTH, LEAST_DELTA_C
from sr1solver.linear.vectors import infinity_norm
from sr1solver.methods.interior import constants as k
from sr1solver.methods.interior.barrier import Direction, Iterate
from sr1solver.methods.interior.directions import Directions
from sr1solver.methods.interior.search import Phase, Step


class FilterPhase(Phase):
    def __init__(self, directions: Directions, iterate: Iterate, cautious: bool) -> None:
        """If `cautious`, no step may stray far from the rows."""
        super().__init__(directions)
        self._least_violation = k.CAUTIOUS_VIOLATION if cautious else 1.0
        self._raises = self._short_steps = self._lingering = 0
        self._nonlinear = ~self.barrier.rows.given.linear
        self._linear = not self._nonlinear.any()
        self.reset(iterate)

    def reset(self, iterate: Iterate) -> None:
        violation = max(self.barrier.violation(iterate), self._least_violation)
        self._most, self._slight = k.THETA_MAX * violation, k.THETA_MIN * violation
        self._funnel = self._most
        self._entries: list[tuple[float, float]] = []
        self._fitting_mu = 0.0

    def kkt_error(self, iterate: Iterate) -> float:
        """That of the barrier problem, plus the barrier's own share of f."""
        barrier, size = self.barrier, max(abs(iterate.point.f), self.units.objective)
        self._error, gap = barrier.kkt_error(iterate), barrier.mu * barrier.places.size / size
        least, most = k.GAP_WEIGHTS
        return self._error + max(min(barrier.scaled_mu, most * gap), least * gap)

    def update_barrier(self, step: Step) -> None:
        """Lower mu when its problem is solved, or when the run has spent too long on it."""
        barrier, mu = self.barrier, self.barrier.scaled_mu
        cut_short = step.room < k.CUT_SHORT and self._fitting_mu > k.LEAST_RISE * barrier.mu
        if cut_short and self._raises < k.MOST_RISES:
            # The limits cut the steps short, since the barrier is weak beside what f can gain.
            self._raises += 1
            barrier.parameter.raise_toward(self._fitting_mu)
            self._entries = []
        elif step.futile or (step.length >= k.LONG_STEP and self._error <= k.KAPPA_EPSILON * mu):
            self.lower_mu()
        elif self.is_held_by_barrier(step.iterate):
            self._lingering += 1
            if self._lingering > k.MOST_STEPS_AT_ONE_MU:
                self.lower_mu()

    def lower_mu(self) -> None:
        if self.barrier.parameter.lower():
            self._entries, self._lingering, self._short_steps = [], 0, 0

    def is_held_by_barrier(self, iterate: Iterate) -> bool:
        """Whether the rows are met well enough for this mu, whose problem may have no solution."""
        mu = self.barrier.scaled_mu
        return mu > k.SMALL_MU and infinity_norm(iterate.residual / self.units.rows) <= mu / 10

    def is_lost(self, step: Step) -> bool:
        self._short_steps = self._short_steps + 1 if step.length < k.SHORT_STEP else 0
        multipliers = step.iterate.point.y * self.units.rows * self._nonlinear
        huge = infinity_norm(multipliers) > k.LARGEST_MULTIPLIER * self.units.objective
        return huge or self._short_steps > k.MOST_SHORT_STEPS

    def _phi(self, iterate: Iterate) -> float:
        return (iterate.point.f + self.barrier.value(iterate)) / self.units.objective

    def aim(self, iterate: Iterate, direction: Direction) -> float:
        point, units = iterate.point, self.units
        theta, phi = self.barrier.violation(iterate), self._phi(iterate)
        precision = k.ROUNDINGS * self.barrier.objective.precision
        self._noise = (
            precision * float(point.row_terms.dot(self.barrier.row_weights)),
            precision * (abs(phi) + point.terms(k.MOST_TERMS) / units.objective),
        )
        self._here = theta * (theta > self._noise[0]), phi
        self._slope = direction.slope / units.objective
        if iterate.slacks.size:
            gain = abs(point.gradient @ direction.dw[: point.x.size])
            gain = max(gain, abs((point.y + direction.dy) @ iterate.residual))
            gain = min(k.BARRIER_SHARE * gain, np.abs(point.gradient) @ np.abs(point.x))
            self._fitting_mu = float(gain / iterate.slacks.size)
        self._tighten(iterate, direction)
        promising = abs(self._slope) > self._noise[1] or theta > self._noise[0]
        return (direction.slope or 1e-300) if promising else 0.0

    def _tighten(self, iterate: Iterate, direction: Direction) -> None:
        """Lower the dual regularization where that is what keeps the rows from being met."""
        kkt, rows = self.directions.kkt, self.units.rows
        left = infinity_norm(kkt.regularization * direction.dy / rows)
        residual = infinity_norm(iterate.residual / rows)
        # Where the rows leave no interior, harder ones only raise y, and that spoils a nonlinear B.
        mu = self.barrier.scaled_mu
        slight = max(residual / 10, min(mu, DELTA_C), 0.0 if self._linear else k.OF_MU * mu)
        if kkt.delta_c > LEAST_DELTA_C and slight < left < k.LARGEST_RELAXATION:
            kkt.delta_c /= DELTA_C_GROWTH

    def accepts(self, trial: Iterate, length: float) -> bool:
        theta = max(self.barrier.violation(trial) - self._noise[0], 0.0)
        phi = self._phi(trial) - self._noise[1]
        if theta > self._most or any(theta >= e[0] and phi >= e[1] for e in self._entries):
            return False
        (old_theta, old_phi), fall = self._here, np.float64(-self._slope)
        switched = fall > 0 and length * fall**k.S_PHI > old_theta**k.S_THETA
        if switched and old_theta <= self._slight:
            return bool(phi <= old_phi - k.ETA_PHI * length * fall)
        entry = (1 - k.GAMMA) * old_theta, old_phi - k.GAMMA * old_theta
        if theta >= entry[0] and phi > entry[1]:
            return self._slope > 0 and length < k.FUNNEL_STEP and self._enters_funnel(theta)
        self._entries.append(entry)
        return True

    def _enters_funnel(self, theta: float) -> bool:
        """A step that gives up f to meet the rows may first have to violate them more.

        That is so where they are nearly dependent. As in Gould and Toint's funnel, the violation
        that is allowed then falls, so the run cannot cycle.
        """
        if enters := theta < k.FUNNEL_BETA * self._funnel:
            self._funnel = k.FUNNEL_KAPPA * self._funnel + (1 - k.FUNNEL_KAPPA) * theta
        return enters

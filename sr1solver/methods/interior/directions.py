"""Newton's direction for the barrier problem, with the cubic shift as its inertia correction."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from itertools import count, takewhile

import numpy as np

from sr1solver.kkt.system import STEP_ACCURACY, KktSystem
from sr1solver.linear.vectors import infinity_norm, norm, scatter
from sr1solver.methods.interior import constants as k
from sr1solver.methods.interior.barrier import Barrier, Direction, Iterate, fraction_to_boundary
from sr1solver.methods.interior.correctors import centred
from sr1solver.model.point import Point
from sr1solver.problem import Vector
from sr1solver.result import Event


class Directions:
    """Adding a shift to B is the paper's cubic step, for some weight of the cubic term.

    The damping is a least shift, as in Levenberg and Marquardt's method, kept up while the steps
    outrun the model.
    """

    def __init__(self, barrier: Barrier, kkt: KktSystem) -> None:
        self.barrier, self.kkt, self.units = barrier, kkt, barrier.units
        self._weakest = scatter(barrier.n) * self.units.metric
        self.shift = self.damping = self._needed = 0.0
        self._shifted = 0  # iterations in a row
        self.gauss_newton = False
        """In restoration, whether to drop an indefinite B and not shift it."""

    def find(self, iterate: Iterate, penalty: Vector | None = None) -> Direction | None:
        """With a `penalty`, the rows are not met but cost residual^2 / (2 penalty)."""
        barrier, point, n = self.barrier, iterate.point, self.barrier.n
        if not self._factor(iterate, 0.0 if penalty is None else penalty):
            return None
        self.kkt.accuracy = min(max(barrier.scaled_mu, k.LEAST_FORCING), STEP_ACCURACY)
        gradient = barrier.gradient(iterate)
        gradient[:n] += self.kkt.hessian.weight * point.gradient
        reactions = np.concatenate([point.jacobian.combination(point.y), -point.y])
        residual = iterate.residual if penalty is None else iterate.residual - penalty * point.y
        right = -gradient - reactions, -residual
        dw, dy = self._solve(*right)
        if not math.isfinite(slope := float(gradient.dot(dw))):
            return None
        direction = Direction(dw, dy, right, slope)
        if penalty is None and iterate.slacks.size:
            direction = centred(barrier, iterate, direction, gradient, self._solve)
        if self.shift and penalty is None:
            direction = direction._replace(inflation=self._inflation(point.y + dy, direction))
        if self.shift > self.damping and self.kkt.hessian.is_fresh(point):
            return self._off_saddle(iterate, direction, gradient)
        return direction

    def _inflation(self, y: Vector, direction: Direction) -> Vector | float:
        """The multipliers of the move onto the rows, if they outweigh the rest of the new y.

        That move must overcome the shift, so they grow with it. In B they would call for a larger
        shift still, and so on without end.
        """
        part, rows = self._solve(0 * direction.dw, direction.right[1])[1], self.units.rows
        return part if norm(y * rows) > 2 * norm((y - part) * rows) else 0.0

    def _factor(self, iterate: Iterate, penalty: Vector | float) -> bool:
        """Algorithm IC. The slack variables are eliminated first."""
        barrier, kkt, point, n = self.barrier, self.kkt, iterate.point, self.barrier.n
        sigma, metric = barrier.total(iterate.z / iterate.slacks), kkt.units.primal_diagonal
        self._slack_block = barrier.free[n:] / np.maximum(sigma[n:], 1e-200)
        relaxation = self._slack_block + penalty
        relaxation[barrier.unlimited] = np.inf

        def definite(shifts: Iterable[float]) -> bool:
            shift = kkt.correct_inertia(sigma[:n], relaxation, metric, shifts)
            self.shift = shift or 0.0
            return shift is not None

        skip_unshifted = self._expects_shift()
        if skip_unshifted and kkt.hessian.cheap:
            kkt.hessian.measure(point)
        kkt.load(point)
        if not skip_unshifted and self._is_convex(point, lambda: definite([self.damping])):
            self._shifted = 0
            return True
        self._shifted += 1
        barrier.objective.budget.note(Event.REPAIR)
        first = self._needed / k.KAPPA_W_MINUS_INVERSE or k.DELTA_W_0
        first = max(first, k.DAMPING_GROWTH * self.damping, k.DELTA_W_MIN)
        growth = k.KAPPA_W_PLUS if self._needed else k.KAPPA_W_PLUS_FIRST
        shifts = (first * growth**power for power in count())
        if definite(takewhile(lambda shift: shift < k.DELTA_W_MAX, shifts)):
            self._needed = self.shift
        return self.shift > 0

    def _expects_shift(self) -> bool:
        """After two shifts in a row, only every third B is first tried without one."""
        return bool(self._shifted >= 2 and self._shifted % 3 != 1 and self.kkt.hessian.weight)

    def _is_convex(self, point: Point, definite: Callable[[], bool]) -> bool:
        """Whether B needs no shift, or a B that may stand in for it needs none."""
        kkt = self.kkt
        if definite():
            return True
        kkt.objective.budget.indefinite += 1
        if not kkt.hessian.weight and self.gauss_newton:
            kkt.load(point, curved=False)
            self.damping = max(self.damping, k.GAUSS_NEWTON_DAMPING)
        elif kkt.hessian.cheap and not kkt.hessian.is_fresh(point):
            kkt.hessian.measure(point)
            kkt.load(point)
        else:
            return False
        return definite()

    def _solve(self, p: Vector, q: Vector) -> tuple[Vector, Vector]:
        n = self.barrier.n
        on_slacks = self._slack_block * p[n:]
        dx, dy = self.kkt.solve(p[:n], q + on_slacks)
        return np.concatenate([dx, on_slacks + self._slack_block * dy]), dy

    def _off_saddle(self, iterate: Iterate, direction: Direction, gradient: Vector) -> Direction:
        """The shift hides negative curvature, so add that direction to a step that is short."""
        barrier, metric = self.barrier, self.units.primal_diagonal
        sizes = np.maximum(np.abs(np.append(iterate.point.x, iterate.s)), barrier.sizes)
        extent = infinity_norm(direction.dw / sizes)
        violation = infinity_norm(iterate.residual / self.units.rows) * self.kkt.hessian.weight
        if extent >= k.SADDLE_STEP or violation >= k.SADDLE_VIOLATION:
            return direction
        dx, dy, curvature = self.kkt.weakest(metric, self._weakest)
        self._weakest = dx if np.isfinite(dx).all() else scatter(dx.size) * self.units.metric
        if not curvature < k.NEGATIVE * self.shift:
            return direction
        dw, (shortest, longest) = np.concatenate([dx, self._slack_block * dy]), k.ESCAPES
        length = min(max(10 * extent, shortest), longest) / infinity_norm(dw / sizes)
        length *= -1 if gradient @ dw > 0 else 1
        length *= fraction_to_boundary(iterate.slacks, barrier.widening(length * dw), 0.5)
        image = np.append(curvature * metric * dx, np.zeros(dy.size))
        dw = direction.dw + length * dw
        return Direction(
            dw,
            direction.dy + length * dy,
            (direction.right[0] + length * image, direction.right[1]),
            float(gradient @ dw) + (curvature - self.shift) * length**2 / 2,
            direction.centring,
            direction.inflation,
        )

    def corrected(
        self, direction: Direction, length: float, error: Vector
    ) -> tuple[Vector, Vector]:
        """The step of this length, with a second-order correction for the rows' `error`."""
        return self._solve(length * direction.right[0], length * direction.right[1] - error)

    def damp(self, old: Point, dx: Vector, slope: float, share: float, first: Point | None) -> None:
        """Only `share` of the step held. Shift so that the next is about that long."""
        metric, units = self.units.primal_diagonal, self.units
        if slope < 0 and dx.any():
            curvature = -slope / float(metric @ dx**2) / max(share, k.LEAST_SHARE)
            self.damping = max(k.DAMPING_GROWTH * self.shift, curvature / 10, k.DELTA_W_MIN)
        if first is not None:  # more than the model's error would only slow the steps
            dx, in_rows = first.x - old.x, old.linearization_error(first)
            error = self.kkt.hessian.weight * (first.f - old.f - old.gradient @ dx)
            error = abs(error + old.y @ in_rows - dx @ self.kkt.matrix.times(dx) / 2)
            error += (np.abs(old.y) + units.objective / units.rows) @ np.abs(in_rows)
            self.damping = min(self.damping, float(2 * error / max(float(metric @ dx**2), 1e-300)))

    def relax(self) -> None:
        """A whole step held."""
        self.damping = self.damping / k.DAMPING_FALL if self.damping > k.LEAST_DAMPING else 0.0

    def rescale(self, factor: float) -> None:
        """Multiply what is remembered of the shifts."""
        self._shifted *= bool(factor)
        self.damping *= factor
        self._needed *= factor

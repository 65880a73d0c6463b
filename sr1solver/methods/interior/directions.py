"""Newton's direction for the subproblem, with the cubic shift where the inertia is wrong."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from sr1solver.linear.vectors import infinity_norm, norm, scatter
from sr1solver.methods.interior.barrier import longest_step
from sr1solver.methods.interior.curvature import Curvature
from sr1solver.methods.interior.model import Sample
from sr1solver.methods.interior.subproblem import Iterate, Subproblem
from sr1solver.methods.interior.system import NewtonSystem
from sr1solver.problem import Vector
from sr1solver.result import Event

LARGEST_SHIFT = 1e40
SHORT = 0.01  # a step of this extent, where the curvature is negative, is near a saddle point


class Direction(NamedTuple):
    dz: Vector
    dy: Vector
    right: tuple[Vector, Vector]  # the right side that it solves for
    slope: float  # of the subproblem's objective


class Directions:
    """Adding a shift to B is the paper's cubic step, for some weight of the cubic term.

    The damping is a least shift, kept up while the steps outrun the model.
    """

    def __init__(self, subproblem: Subproblem, curvature: Curvature) -> None:
        self.subproblem, self.curvature = subproblem, curvature
        self.system = NewtonSystem(subproblem)
        self.shift = self.damping = self._needed = 0.0
        self._weakest: Vector | None = None

    def rescale(self, factor: float) -> None:
        """Multiply what is remembered of the shifts."""
        self.damping *= factor
        self._needed *= factor

    def factor(self, point: Iterate) -> bool:
        """With about the least shift that gives the right inertia. False if none does."""
        subproblem, curvature = self.subproblem, self.curvature
        stiffness = subproblem.barrier.total(point.v / point.gaps)
        metric = subproblem.unit / subproblem.sizes**2

        def definite(shift: float) -> bool:
            self.shift = shift
            return self.system.factor(stiffness + shift * metric, subproblem.softness)

        self._load(point)
        if definite(self.damping):
            return True
        subproblem.model.tally.indefinite += 1
        if curvature.cheap and not curvature.fresh:
            curvature.measure(point.sample, point.y)
            self._load(point)
            if definite(self.damping):
                return True
        subproblem.model.tally.note(Event.REPAIR)
        shift = max(self._needed / 3 or 1e-4, 4 * self.damping, 1e-20)
        while shift < LARGEST_SHIFT:
            if definite(shift):
                self._needed = shift
                return True
            if self.system.singular and shift > 1e-6 and subproblem.sigma < 1e-9:
                subproblem.sigma *= 100
            shift *= 8 if self._needed else 100
        return False

    def _load(self, point: Iterate) -> None:
        self._hessian = self.curvature.matrix(point.y)
        self.system.load(self._hessian, point.sample.jacobian)

    def find(self, point: Iterate) -> Direction | None:
        if not self.factor(point):
            return None
        subproblem = self.subproblem
        gradient = subproblem.gradient(point)
        reactions = np.concatenate([point.sample.jacobian.combination(point.y), -point.y])
        right = -gradient - reactions, -subproblem.soft_residual(point)
        dz, dy = self.system.solve(*right)
        if not np.isfinite(slope := float(gradient @ dz) / subproblem.unit):
            return None
        direction = Direction(dz, dy, right, slope)
        if self.shift > self.damping and self.curvature.fresh:
            return self._off_saddle(point, direction, gradient)
        return direction

    def _off_saddle(self, point: Iterate, direction: Direction, gradient: Vector) -> Direction:
        """The shift hides negative curvature, so add that direction to a step that is short."""
        subproblem = self.subproblem
        sizes = np.maximum(np.abs(np.append(point.sample.x, point.slacks)), subproblem.sizes)
        extent = infinity_norm(direction.dz / sizes)
        if extent >= SHORT or subproblem.worst_violation(point) >= 1e-3:
            return direction
        weakest, curvature = self.weakest()
        if not curvature < -1e-3 * self.shift:
            return direction
        length = min(max(10 * extent, 1e-4), 3 * SHORT) / infinity_norm(weakest.dz / sizes)
        length *= -1 if gradient @ weakest.dz > 0 else 1
        length *= longest_step(point.gaps, subproblem.barrier.widening(length * weakest.dz), 0.5)
        dz = direction.dz + length * weakest.dz
        return Direction(
            dz,
            direction.dy + length * weakest.dy,
            (direction.right[0] + length * weakest.right[0], direction.right[1]),
            float(gradient @ dz) / subproblem.unit + curvature * length**2 / 2,
        )

    def weakest(self) -> tuple[Direction, float]:
        """By inverse iteration, the direction along the rows with least curvature, and that."""
        sizes, unit = self.subproblem.sizes, self.subproblem.unit
        dz = scatter(sizes.size) * sizes if self._weakest is None else self._weakest
        level = np.zeros(self.subproblem.model.m)
        for _ in range(3):
            force = unit * dz / sizes**2
            dz, dy = self.system.solve(force, level)
            length = norm(dz / sizes)
            dz, dy, force = dz / length, dy / length, force / length
        self._weakest = dz if np.isfinite(dz).all() else None
        return Direction(dz, dy, (force, level), 0.0), float(dz @ force) / unit - self.shift

    def corrected(self, direction: Direction, length: float, bend: Vector) -> tuple[Vector, Vector]:
        """The step of this length, allowing for the rows' `bend`: a second-order correction."""
        return self.system.solve(length * direction.right[0], length * direction.right[1] - bend)

    def damp(
        self, point: Iterate, direction: Direction, share: float, first: Sample | None
    ) -> None:
        """Only `share` of the step held. Shift so that the next is about that long."""
        subproblem, old = self.subproblem, point.sample
        if direction.slope < 0:
            stiffness = -direction.slope / norm(direction.dz / subproblem.sizes) ** 2
            self.damping = max(4 * self.shift, 0.1 * stiffness / max(share, 1e-3), 1e-20)
        if first is not None:  # more than the model's error would only slow the steps
            dx, bend = first.x - old.x, old.bend(first)
            error = first.f - old.f - old.gradient @ dx + point.y @ bend
            error = abs(error - dx @ self._hessian.times(dx) / 2)
            error += (np.abs(point.y) + subproblem.unit / subproblem.weights) @ np.abs(bend)
            squared = max(norm(dx / subproblem.scales) ** 2, 1e-300)
            self.damping = min(self.damping, float(2 * error / subproblem.unit / squared))

    def relax(self) -> None:
        """A whole step held."""
        self.damping = self.damping / 10 if self.damping > 1e-12 else 0.0

"""How far a point is from the KKT conditions, by what Newton's step and its multipliers promise."""

from __future__ import annotations

import math

import numpy as np

from sr1solver.kkt.active_set import NewtonStep, QuadraticProgram
from sr1solver.linear.vectors import infinity_norm
from sr1solver.methods.termination.tolerances import SMALL_GRADIENT
from sr1solver.model.point import Point
from sr1solver.problem import Vector

ROUGH = 1e3  # times the negligible gain: accepted from a run that can get no further


class Optimality:
    """`error` is what is left to gain, over what is negligible.

    `promised` is the part of it that is Newton's gain, and is at least the value given. `doubt`
    bounds the error in each entry of the gradient.
    """

    def __init__(
        self, program: QuadraticProgram, step: NewtonStep, doubt: Vector, promised: float = 0.0
    ) -> None:
        self.program, self.step, self.doubt = program, step, doubt
        self.objective = objective = program.kkt.objective
        self.point = point = program.rows.proper(program.point.with_multipliers(step.y))
        self.way: tuple[Point, ...] = ()
        self.tolerance = objective.tolerance if objective.exact else max(objective.tolerance, 1e-6)
        rows, n, negligible = program.rows, program.n, program.negligible_gain(point)
        multipliers, allowances = (
            program.multipliers(point.y),
            rows.allowances(point, objective.units),
        )
        self.slopes, violations = multipliers[:n], np.abs(point.violations)
        offsets = program.offsets(np.where(program.equal, 1.0, np.sign(multipliers)))
        gain = self._gain_in_variables(np.abs(offsets[:n]))
        offsets = np.where(point.y == 0, 0.0, offsets[n:])
        gain += np.abs(point.y) @ np.maximum(np.abs(offsets) - allowances, 0.0)
        # Rows that disagree by rounding cannot be met any better, whatever their multipliers say.
        of_allowances = abs(float(point.y @ offsets))
        gain += min(of_allowances, abs(float(point.gradient @ step.dx)))
        # Where f goes to zero no gain is small beside it, and the digits of x stand in.
        extent = infinity_norm(step.dx / program.sizes) / self.tolerance
        newton = min(abs(float(self.slopes @ step.dx)) / negligible, extent * extent)
        self.promised = max(newton, promised)
        self.error = float(gain / negligible + self.promised)
        self.feasible = bool((violations <= allowances).all())
        if of_allowances > negligible or not rows.hold(point, objective.units, strict=True):
            self.error = max(self.error, ROUGH)

    @property
    def rank(self) -> float:
        return self.error if self.feasible and self.error >= 0 else math.inf

    def _gain_in_variables(self, gaps: Vector) -> float:
        """Each slope that is large beside its own terms, times the way to the bound before it."""
        program, sizes, slopes = self.program, self.program.sizes, np.abs(self.slopes)
        # Multipliers without bound must not excuse a slope that is large beside f's own.
        steepest = infinity_norm(self.point.gradient * sizes)
        steepest = max(steepest, program.resolution)
        allowed = self.tolerance * np.minimum(
            program.terms + program.bending, 100 * steepest / sizes
        )
        gaps = np.where(self.doubt > slopes, sizes * self.objective.box.open, gaps)
        return float(np.maximum(slopes + self.doubt - allowed, 0.0) @ np.minimum(gaps, sizes))

    def is_along_valley(self) -> bool:
        """Whether a long step gains nothing. Its multipliers then belong to another point."""
        long = infinity_norm(self.step.dx / self.program.sizes) > 1e-5
        return long and self.promised <= 1 < self.error

    def has_small_gradient(self, factor: float = 1.0) -> bool:
        small = factor * SMALL_GRADIENT * max(infinity_norm(self.point.gradient), 1.0)
        return self.objective.gradient_norm(self.point) <= small

    def is_sharp(self) -> bool:
        """Whether it passes in the model's own units too, and with no floor for vanishing terms.

        If not, another step is worth a try. That only ever asks for more.
        """
        point, dx, rows = self.point, self.step.dx, self.program.rows
        if not (self.has_small_gradient() and rows.hold_plainly(point, 0.0)):
            return False
        moves, values = np.abs(dx), np.abs(point.x)
        vanishing = (moves >= values / 100) & (moves <= 1e-6 * self.tolerance * self.program.sizes)
        if (vanishing | (moves <= 10 * self.tolerance * values)).all():
            return True
        gain = abs(float(self.slopes @ dx))
        return gain < 1e-6 * self.tolerance * abs(point.f) and rows.hold(point)

    def is_at_kink(self) -> bool:
        """Across a kink, differences find a curvature that would excuse any slope."""
        program, point, sizes = self.program, self.point, self.program.sizes
        allowed = 1e-4 * np.maximum(program.terms, abs(point.f) / sizes) + program.least_slope
        # Beside a bound x log x is as steep, and smooth.
        inside = np.minimum(-program.below, program.above)[: program.n] > 1e-6 * sizes
        slopes = (np.abs(self.slopes) - self.doubt) * inside
        return not (slopes <= self.objective.smooth_slopes(point, slopes, allowed, sizes)).all()


def rank(found: Optimality | None) -> float:
    return found.rank if found else math.inf

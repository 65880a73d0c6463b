"""A Problem as the methods see it: counted, limited, and remembering its best point."""

from __future__ import annotations

import math
from contextlib import suppress

import numpy as np

from sr1solver.linear.vectors import EPSILON, infinity_norm, is_finite, largest, norm, scatter
from sr1solver.model.box import Box
from sr1solver.model.budget import Budget
from sr1solver.model.noise import SAFETY, SPANS, Noise, measure_noise
from sr1solver.model.point import Point
from sr1solver.model.rows import ROUNDING, Rows
from sr1solver.model.scaling import PROBE, Units
from sr1solver.model.stop import Stop
from sr1solver.model.workspace import Workspace
from sr1solver.problem import Mask, Problem, Start, Vector

COARSE = 1e-11  # a precision at which differences need longer steps
SLIGHT_NOISE = 1e-4  # of a slope, and so not what keeps a run from lowering it
STEEP = 1e3  # the growth of a gradient over a probe that was too long
BOTTOMLESS = 1e100  # times f's first slope; a mere product of bounded variables may reach 1e30
HUGE = 1e20  # times its first size; solvers of this field take that for infinity


def _is_steep(point: Point, near: Point, sizes: Vector) -> bool:
    """Whether some gradient has grown so that the sizes are no guide to how far x may move."""
    before, after = (
        np.append(each.jacobian.row_norms(sizes), norm(each.gradient * sizes))
        + np.abs(np.append(each.c, 0))
        for each in (point, near)
    )
    return bool(((after > STEEP * before) & (before > 0)).any())


class Objective:
    origin: Point  # the first point at which the model was defined
    units: Units  # known from then on, as is the next
    first_slope: float  # the most that one variable would change f by, over its size

    def __init__(
        self,
        problem: Problem,
        budget: Budget,
        start: Start | None = None,
        workspace: Workspace | None = None,
        units: Units | None = None,
    ) -> None:
        """`units` are an earlier solve's, which are kept if they still fit."""
        self._earlier_units = units
        self.problem, self.start = problem, start or problem.start
        self.budget, self.workspace = budget, workspace or Workspace()
        self.options = options = budget.options
        self.evaluations = 0  # of this run, by which the methods pace themselves
        self.box = Box(problem.lower, problem.upper)
        self.rows = Rows(given, self.box, options) if (given := problem.constraints) else None
        self.size = problem.x0.size
        self.sign = -1.0 if problem.maximize else 1.0
        self.exact = problem.exact_gradient and (not self.rows or self.rows.given.exact_jacobian)
        self.tolerance = options.tol
        self.best: Point | None = None
        self._near: Point | None = None
        self._norm: tuple[Point | None, float] = None, math.nan
        self._rank = math.inf, math.inf
        self._measured_noise = self._measured_at = 0.0
        self._noise: Noise | None = None
        self.is_noisy = False
        self.precision = EPSILON
        """The relative error of f and the rows, as far as it has been measured."""
        self.floor = -math.inf  # below this, f counts as unbounded

    def spend(self) -> None:
        """Count an evaluation. Raises Stop at a limit."""
        if self.best is not None:
            self.budget.check_time()
        self.budget.count_evaluation()
        self.evaluations += 1

    def evaluate(self, x: Vector) -> Point | None:
        """The point at x, or None where anything is undefined. Raises Stop at a limit."""
        self.spend()
        f, gradient = self.problem.evaluate(x)
        if not (is_finite(gradient) or is_finite(gradient := self.box.defined(gradient))):
            return None
        if not math.isfinite(f):
            return None
        point = self.rows.evaluate(x, f, gradient) if self.rows else Point(x, f, gradient)
        if point and self.best is None:
            self._begin(point)
        elif point and self.best and f < self.best.f and not self.rows:
            if not is_finite(x):
                return None
            self.best = point
        return point

    def _begin(self, start: Point) -> None:
        self.origin = self.best = start
        earlier, self._earlier_units = self._earlier_units, None
        kept = earlier and earlier.carried_to(self.problem, start)
        self.units = units = kept or Units(self.problem, start, self.start, self.options)
        slope = infinity_norm(start.gradient * units.reach(start.x))
        self.floor = start.f - BOTTOMLESS * max(1.0, slope)
        if self.rows and not kept:
            self._near = self._fit_functions(start)
        self.first_slope = slope

    def _fit_functions(self, point: Point) -> Point | None:
        near, reach = None, self.units.reach(point.x)
        with suppress(Stop):  # the next evaluation meets that limit, once the start is reported
            for probe in PROBE, PROBE**2, PROBE**3, PROBE**4:
                near = self.neighbour(point, probe * reach, 0, inward=True)
                if near and not _is_steep(point, near, reach):
                    break
        self.units.fit_functions(near or point, probe)
        return near

    def is_constant(self, point: Point) -> bool:
        """Whether f is the same here, at the start and beside it, with no slope at any of them."""
        points = point, self.origin, self._near
        return all(each and each.f == point.f and not each.gradient.any() for each in points)

    def has_values(self, x: Vector) -> bool:
        """Whether f and the rows are defined, whatever their gradients are."""
        rows = self.rows.given.evaluate(x)[0] if self.rows else ()
        return bool(np.isfinite(np.append(rows, self.problem.evaluate(x)[0])).all())

    def has_run_off(self, point: Point) -> bool:
        horizon = HUGE * max(infinity_norm(self.origin.x), 1.0)
        return point.f < self.floor or infinity_norm(point.x) > horizon

    def has_plunged(self, point: Point) -> bool:
        """Whether f is below the floor, or x has run off with f falling in proportion."""
        far = self.gain(point) > HUGE * self.first_slope and self.has_run_off(point)
        return far or point.f < self.floor

    def lowest_corner(self, point: Point) -> Point | None:
        """For a point below the floor: the bounds that it falls toward, if f is lower there."""
        x = np.where(point.gradient == 0, point.x, self.box.ahead(point.gradient))
        corner = self.evaluate(x) if is_finite(x) else None
        if corner is None or corner.f > point.f:
            return None
        self.floor = -math.inf
        return corner

    def keep_if_best(self, iterate: Point) -> None:
        """With constraints, f ranks the feasible iterates, and the violation the rest."""
        if not self.rows:
            return
        infeasibility = self.rows.infeasibility(iterate, self.units)
        if (rank := (infeasibility, iterate.f)) <= self._rank:
            self.best, self._rank = iterate, rank

    def forget_best(self) -> None:
        """The rows' limits have changed, so the next iterate is the best."""
        self._rank = math.inf, math.inf

    @property
    def knows_feasible_point(self) -> bool:
        return not self._rank[0]

    def is_feasible(self, point: Point) -> bool:
        return not self.rows or self.rows.hold(point, self.units)

    def violation(self, point: Point) -> float:
        return infinity_norm(point.violations)

    def check_units(self, point: Point, suspects: Mask, pull: Vector | float = 0.0) -> bool:
        """Enlarge sizes that are tiny by accident, such as 1e-8 for 0. True if there were any.

        A step as long as such a variable changes its slope little, beside that slope or beside the
        `pull`, which is what long steps of all variables change it by.
        """
        x, _, gradient, *_ = point
        reach = self.units.reach(x)
        suspects = suspects & (reach < 1e-3)
        step = np.where(gradient > 0, -0.5, 0.5) * suspects * reach
        if not suspects.any() or not (near := self.evaluate(self.box.project(x + step))):
            return False
        factors = np.maximum(np.abs(gradient), pull) / np.abs(near.gradient - gradient)
        tiny = suspects & (near.x == x + step) & (factors > 1e3)
        self.units.enlarge(tiny, factors * reach)
        return bool(tiny.any())

    def sharpened(self, point: Point) -> tuple[Point, Vector]:
        """The point with the best gradient that the problem can give, and that gradient's error."""
        if not self.problem.exact_gradient:
            self.problem.gradient_error(point.x)  # which also tunes the differences to this point
            point = (self.evaluate(point.x) or point).with_multipliers(point.y)
        error = self.problem.gradient_error(point.x)
        return point, error + self._noise_at(point).slopes if self.is_noisy else error

    def learn_noise(self, point: Point) -> bool:
        """From now on allow for noise, if there is any here. True if that is news."""
        if self.is_noisy:
            return False
        self._noise = None
        noise = self._noise_at(point)
        matters = noise.slopes > SLIGHT_NOISE * np.abs(point.lagrangian_gradient())
        self.is_noisy = bool(matters.any()) or self.precision > COARSE
        self.exact &= self.precision <= COARSE
        return self.is_noisy

    def seems_coarse(self, point: Point) -> bool:
        """Whether the values miss a step in the tenth digit, as those in single precision do."""
        if not (self.exact and self.problem.runs_users_code):
            return False
        near = self.neighbour(point, 1e-10 * self.units.sizes(point.x), 0, inward=True) or point
        step = near.x - point.x
        promised, at_end = (
            np.append(p.gradient @ step, p.jacobian.times(step)) for p in (point, near)
        )
        missed = np.abs(np.append(near.f - point.f, near.c - point.c) - promised)
        rounding = ROUNDING * np.append(point.terms(1), point.row_terms)
        return bool((missed > np.abs(promised) / 10 + np.abs(at_end - promised) + rounding).any())

    def _noise_at(self, point: Point) -> Noise:
        x, sizes, known = point.x, self.units.resolution(point.x), self._noise
        if known is not None and infinity_norm((x - known.x) / sizes) <= SPANS[-1]:
            return known
        above, below = self.box.upper - x, x - self.box.lower
        way = sizes * (0.75 + scatter(self.size) / 4) * np.where(above < below, -1.0, 1.0)
        self._noise = noise = measure_noise(self.evaluate, point, way * self.box.open)
        if noise.f > self.noise(point):
            self._measured_noise, self._measured_at = noise.f, abs(point.f)
        if not self.problem.runs_users_code:
            return noise
        shares = np.nan_to_num(
            np.append(noise.rows / point.row_terms, np.divide(noise.f, point.terms(1)))
        )
        self.precision = max(self.precision, largest(shares) / SAFETY)
        if self.rows:
            self.rows.noise = np.maximum(self.rows.noise, shares[:-1])
        return noise

    def gain(self, point: Point) -> float:
        """How far f has fallen from the start."""
        return max(self.origin.f - point.f, 0.0)

    def extent(self, point: Point) -> float:
        return max(abs(point.f), self.gain(point))

    def noise(self, point: Point) -> float:
        """The largest change in f near `point` that may be rounding alone."""
        # What was measured where f was far larger says nothing of here.
        current = abs(point.f) + 10 * self._measured_noise >= self._measured_at / 2
        return max(
            max(100 * EPSILON, SAFETY * self.precision) * abs(point.f),
            self._measured_noise if current else 0.0,
        )

    def negligible_gain(self, point: Point) -> float:
        """`tol` is 1e-8 by default, which asks for nine digits of f."""
        return max(self.tolerance / 10 * abs(point.f), self.noise(point))

    def measure_noise(self, point: Point) -> bool:
        """Learn the noise in f, which is large where large terms cancel. True if it has grown."""
        before, errors = self.noise(point), [0.0]
        for seed in (0, 2):
            error = self._misfit(point, seed)
            if error > 1e-6 * abs(point.f):  # a jump lies on one side only, and is no noise
                error = min(error, self._misfit(point, seed + 1))
            errors.append(error)
        self._measured_noise, self._measured_at = 10 * max(errors), abs(point.f)
        return self.noise(point) > 2 * before

    def _misfit(self, point: Point, seed: int) -> float:
        """The change in f, over a tiny step, that the gradients do not explain."""
        near = self.neighbour(point, 1e-12 * np.abs(point.x), seed) or point
        trapezoid = 0.5 * float((near.gradient + point.gradient) @ (near.x - point.x))
        return abs(near.f - point.f - trapezoid)

    def neighbour(
        self, point: Point, reach: Vector, seed: int, inward: bool = False
    ) -> Point | None:
        """A point within `reach` in each variable. An odd seed mirrors the even one before it."""
        offset = (-1) ** seed * reach * scatter(self.size, seed // 2)
        if inward:
            offset = np.where(self.box.blocks(point.x, offset), -offset, offset)
        return self.evaluate(self.box.project(point.x + offset))

    def slopes(self, point: Point) -> Vector:
        """The size of each entry of the gradient; 0 where a bound holds the variable."""
        free = self.box.free(point.x, point.gradient)
        return np.abs(point.gradient if free is None else point.gradient * free)

    def gradient_norm(self, point: Point) -> float:
        if self._norm[0] is not point:
            self._norm = point, self._gradient_norm(point)
        return self._norm[1]

    def _gradient_norm(self, point: Point) -> float:
        if self.rows:
            return self.rows.gradient_norm(point)
        return infinity_norm(self.box.projected_gradient(point.x, point.gradient))

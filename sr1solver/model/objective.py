"""A Problem as the methods see it: counted, limited, and remembering its best point."""

from __future__ import annotations

import math
from contextlib import suppress

import numpy as np

from sr1solver.linear.vectors import EPSILON, infinity_norm, is_finite, scatter
from sr1solver.model.box import Box
from sr1solver.model.budget import Budget, Stop
from sr1solver.model.point import Point
from sr1solver.model.rows import Rows
from sr1solver.model.scaling import PROBE, Units
from sr1solver.options import Options
from sr1solver.problem import Mask, Problem, Vector

HUGE = 1e20  # times its first size; solvers of this field take that for infinity


class Objective(Budget):
    origin: Point  # the first point at which the model was defined
    units: Units  # known from then on

    def __init__(self, problem: Problem, options: Options) -> None:
        super().__init__(options)
        self.problem = problem
        self.box = Box(problem.lower, problem.upper)
        self.rows = None if problem.constraints is None else Rows(problem.constraints, options)
        self.size = problem.x0.size
        self.sign = -1.0 if problem.maximize else 1.0
        self.exact = problem.exact_gradient and (not self.rows or self.rows.given.exact_jacobian)
        self.tolerance = options.tol
        self.best: Point | None = None
        self._near: Point | None = None
        self._rank = math.inf, math.inf
        self._measured_noise = self._measured_at = 0.0
        self.floor = -math.inf  # below this, f counts as unbounded

    def spend(self) -> None:
        """Count an evaluation. Raises Stop at a limit."""
        if self.best is not None:
            self.check_time()
        self.count_evaluation()

    def evaluate(self, x: Vector) -> Point | None:
        """The point at x, or None where anything is undefined. Raises Stop at a limit."""
        self.spend()
        f, gradient = self.problem.evaluate(x)
        if not (math.isfinite(f) and is_finite(gradient)):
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
        self.units = units = Units(self.problem, start, self.options.scaling)
        slope = infinity_norm(start.gradient * units.reach(start.x))
        self.floor = -HUGE * max(1.0, abs(start.f), slope)
        if self.rows:
            with suppress(Stop):  # the next evaluation meets that limit, once the start is reported
                self._near = self.neighbour(start, PROBE * units.reach(start.x), 0, inward=True)
            units.fit_functions(self._near or start)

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

    def keep_if_best(self, iterate: Point) -> None:
        """With constraints, f ranks the feasible iterates, and the violation the rest."""
        if not self.rows:
            return
        infeasibility = self.rows.infeasibility(iterate, self.units)
        if (rank := (infeasibility, iterate.f)) <= self._rank:
            self.best, self._rank = iterate, rank

    @property
    def knows_feasible_point(self) -> bool:
        return not self._rank[0]

    def is_feasible(self, point: Point) -> bool:
        return not self.rows or self.rows.hold(point, self.units)

    def violation(self, point: Point) -> float:
        return infinity_norm(point.violations)

    def check_units(self, point: Point, doubtful: Mask) -> bool:
        """Enlarge sizes that are tiny by accident, such as 1e-8 for 0. True if there were any.

        A step as long as such a variable hardly changes its slope.
        """
        x, _, gradient, *_ = point
        reach = self.units.reach(x)
        doubtful = doubtful & (reach < 1e-3)
        step = -np.sign(gradient) * doubtful * reach / 2
        if not doubtful.any() or not (near := self.evaluate(self.box.project(x + step))):
            return False
        factors = np.abs(gradient / (near.gradient - gradient))
        tiny = doubtful & (near.x == x + step) & (factors > 1e3)
        self.units.enlarge(tiny, factors * reach)
        return bool(tiny.any())

    def sharpened(self, point: Point) -> tuple[Point, Vector]:
        """The point with the best gradient that the problem can give, and that gradient's error."""
        if not self.problem.exact_gradient:
            self.problem.gradient_error(point.x)  # which also tunes the differences to this point
            point = (self.evaluate(point.x) or point).with_multipliers(point.y)
        return point, self.problem.gradient_error(point.x)

    def gain(self, point: Point) -> float:
        """How far f has fallen from the start."""
        return max(self.origin.f - point.f, 0.0)

    def extent(self, point: Point) -> float:
        return max(abs(point.f), self.gain(point))

    def noise(self, point: Point) -> float:
        """The largest change in f near `point` that may be rounding alone."""
        # What was measured where f was far larger says nothing of here.
        current = abs(point.f) + 10 * self._measured_noise >= self._measured_at / 2
        return max(100 * EPSILON * abs(point.f), self._measured_noise if current else 0.0)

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

    def smooth_slopes(self, point: Point, slopes: Vector, allowed: Vector, sizes: Vector) -> Vector:
        """Raise `allowed` to what is small beside each slope's change nearby, as no kink's is."""
        for seed in range(4):
            if (slopes <= allowed).all():
                break
            if near := self.neighbour(point, 1e-3 * sizes, seed):
                change = near.with_multipliers(point.y).lagrangian_gradient()
                allowed = np.maximum(allowed, 0.01 * np.abs(change - point.lagrangian_gradient()))
        return allowed

    def slopes(self, point: Point) -> Vector:
        """The size of each entry of the gradient; 0 where a bound holds the variable."""
        free = self.box.free(point.x, point.gradient)
        return np.abs(point.gradient if free is None else point.gradient * free)

    def gradient_norm(self, point: Point) -> float:
        if self.rows:
            return self.rows.gradient_norm(point, self.box)
        return infinity_norm(self.box.projected_gradient(point.x, point.gradient))

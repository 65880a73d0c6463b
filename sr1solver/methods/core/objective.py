"""A Problem as the methods see it: counted, limited, and remembering its best point."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from sr1solver.linear.vectors import EPSILON, infinity_norm, scatter
from sr1solver.methods.core.box import Box
from sr1solver.methods.core.budget import Budget, unbounded
from sr1solver.methods.core.units import Units
from sr1solver.options import Options
from sr1solver.problem import Mask, Problem, Vector


class Point(NamedTuple):
    x: Vector
    f: float
    gradient: Vector


class Objective(Budget):
    origin: Point  # the first point at which f was defined
    units: Units  # known from then on

    def __init__(self, problem: Problem, options: Options) -> None:
        super().__init__(options)
        self.problem = problem
        self.box = Box(problem.lower, problem.upper)
        self.size = problem.x0.size
        self.sign = -1.0 if problem.maximize else 1.0
        self.best: Point | None = None
        self._measured_noise = self._measured_at = 0.0
        self._floor = -math.inf

    def evaluate(self, x: Vector) -> Point | None:
        """The point at x, or None where f or its gradient is undefined. Raises Stop at a limit."""
        if self.best is not None:
            self.check_time()
        self.count_evaluation()
        f, gradient = self.problem.evaluate(x)
        if not (math.isfinite(f) and np.isfinite(gradient).all()):
            return None
        point = Point(x, f, gradient)
        if self.best is None:
            self.origin, self.units = point, Units(self.box, x, gradient)
            self._floor = -1e20 * max(1.0, abs(f), infinity_norm(gradient * self.units.reach(x)))
        if self.best is None or f < self.best.f:
            if not np.isfinite(x).all():
                return None
            self.best = point
        if f < self._floor:
            raise unbounded("it passed 1e20 in size")
        return point

    def check_units(self, point: Point, doubtful: Mask) -> bool:
        """Enlarge sizes that are tiny by accident, such as 1e-8 for 0. True if there were any.

        A step as long as such a variable hardly changes its slope.
        """
        x, _, gradient = point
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
            point = self.evaluate(point.x) or point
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

    def measure_noise(self, point: Point) -> bool:
        """Learn the noise in f, which is large where large terms cancel. True if it has grown."""
        before, errors = self.noise(point), [0.0]
        for seed in (0, 2):
            if near := self.neighbour(point, 1e-12 * np.abs(point.x), seed):
                trapezoid = 0.5 * float((near.gradient + point.gradient) @ (near.x - point.x))
                errors.append(abs(near.f - point.f - trapezoid))
        self._measured_noise, self._measured_at = 10 * max(errors), abs(point.f)
        return self.noise(point) > 2 * before

    def neighbour(self, point: Point, reach: Vector, seed: int) -> Point | None:
        """A point within `reach` in each variable. An odd seed mirrors the even one before it."""
        offset = (-1) ** seed * reach * scatter(self.size, seed // 2)
        return self.evaluate(self.box.project(point.x + offset))

    def slopes(self, point: Point) -> Vector:
        """The size of each entry of the gradient; 0 where a bound holds the variable."""
        free = self.box.free(point.x, point.gradient)
        return np.abs(point.gradient if free is None else point.gradient * free)

    def gradient_norm(self, point: Point) -> float:
        return infinity_norm(self.box.projected_gradient(point.x, point.gradient))

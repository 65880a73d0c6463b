"""A Problem as the methods see it: counted, limited, and remembering its best point."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from sr1solver.linear.vectors import EPSILON, infinity_norm, scatter
from sr1solver.methods.core.box import Box
from sr1solver.methods.core.budget import Budget, unbounded
from sr1solver.options import Options
from sr1solver.problem import Problem, Vector


class Point(NamedTuple):
    x: Vector
    f: float
    gradient: Vector


class Objective(Budget):
    def __init__(self, problem: Problem, options: Options) -> None:
        super().__init__(options)
        self.problem = problem
        self.box = Box(problem.lower, problem.upper)
        self.size = problem.x0.size
        self.sign = -1.0 if problem.maximize else 1.0
        self.best: Point | None = None
        self._measured_noise = 0.0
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
            self._floor = -1e20 * max(1.0, abs(f), infinity_norm(gradient))
        if self.best is None or f < self.best.f:
            if not np.isfinite(x).all():
                return None
            self.best = point
        if f < self._floor:
            raise unbounded("it passed 1e20 in size")
        return point

    def noise(self, point: Point) -> float:
        """The largest change in f near `point` that may be rounding alone."""
        return max(100 * EPSILON * abs(point.f), self._measured_noise)

    def measure_noise(self, point: Point) -> bool:
        """Learn the noise in f, which is large where large terms cancel. True if it has grown."""
        before = self.noise(point)
        errors = [
            abs(near.f - point.f - 0.5 * (near.gradient + point.gradient) @ (near.x - point.x))
            for near in self.neighbours(point, 1e-12 * np.abs(point.x), count=2)
        ]
        self._measured_noise = 10 * float(max(errors, default=0.0))
        return self.noise(point) > 2 * before

    def neighbours(self, point: Point, reach: Vector, count: int) -> list[Point]:
        """Points scattered within `reach` of `point` in each variable, the same in every run."""
        offsets = (reach * scatter(self.size, seed) for seed in range(count))
        points = (self.evaluate(self.box.project(point.x + offset)) for offset in offsets)
        return [near for near in points if near is not None]

    def gradient_norm(self, point: Point) -> float:
        return infinity_norm(self.box.projected_gradient(point.x, point.gradient))

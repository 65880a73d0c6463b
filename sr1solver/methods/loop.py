"""The one iteration loop, and the Result of however it ends."""

from __future__ import annotations

import math
from collections.abc import Callable
from time import perf_counter
from typing import NoReturn

import numpy as np

from sr1solver.methods.line_search import NoStep
from sr1solver.methods.method import Method
from sr1solver.methods.objective import Point, Stop, norm
from sr1solver.methods.stopping import StoppingRule
from sr1solver.options import Options
from sr1solver.result import Event, Iteration, Result
from sr1solver.status import Status

Callback = Callable[[Iteration], object]


class Loop:
    def __init__(self, method: Method, options: Options, callback: Callback | None) -> None:
        self.method = method
        self.objective = method.objective
        self.options = options
        self.callback = callback
        self.sign = -1.0 if self.objective.problem.maximize else 1.0
        self.iterations = 0
        self.point: Point | None = None

    def run(self) -> Result:
        try:
            self.iterate()
        except Stop as stop:
            return self.result(stop.status, stop.message)
        except KeyboardInterrupt:
            return self.result(
                Status.INTERRUPTED, "stopped on request; this is the best point so far"
            )

    def iterate(self) -> NoReturn:
        point = previous = self.point = self.start()
        rule = StoppingRule(self.objective, self.options.gtol, point)
        while True:
            gradient_norm = self.objective.gradient_norm(point)
            self.report(point, previous, gradient_norm)
            if rule.passed(point, gradient_norm):
                raise Stop(Status.SOLVED, "the gradient test holds")
            if self.iterations >= self.options.maxit:
                raise Stop(
                    Status.IL, f"reached the limit of {self.iterations} iterations; raise maxit"
                )
            if rule.stalled(point, gradient_norm):
                self.give_up(rule, point, Status.CONV)
            previous, point = point, self.advance(rule, point)
            self.point = point
            self.iterations += 1

    def advance(self, rule: StoppingRule, point: Point) -> Point:
        while True:
            try:
                return self.method.step(point)
            except NoStep as failure:
                if not self.method.recover():
                    self.give_up(rule, point, Status.EVAL if failure.undefined else Status.LINE)

    def give_up(self, rule: StoppingRule, point: Point, status: Status) -> NoReturn:
        if self.options.gtol is None and rule.at_rounding_level(point):
            status = Status.SOLVED_TO_ROUNDING
        raise Stop(status, status.meaning)

    def start(self) -> Point:
        box = self.objective.box
        conflicts = np.flatnonzero(box.lower > box.upper)
        if conflicts.size:
            index = conflicts[0]
            raise Stop(
                Status.INFEASIBLE,
                f"the lower bound {box.lower[index]:g} of variable {index} is above its upper"
                f" bound {box.upper[index]:g}",
            )
        if box.bounded and not self.method.honours_bounds:
            raise Stop(
                Status.UNSUPPORTED,
                f"method={self.method.name} cannot honour bounds; use sr1, auto or newton",
            )
        x = box.project(self.objective.problem.x0.copy())
        point = self.objective.evaluate(x)
        if point is None and (inside := box.interior(x, 0.01)).tolist() != x.tolist():
            point = self.objective.evaluate(inside)
        if point is None:
            raise Stop(
                Status.EVAL,
                "f or its gradient is undefined at the start; give start values inside its domain"
                " (variables without one start at 0)",
            )
        return point

    def report(self, point: Point, previous: Point, gradient_norm: float) -> None:
        events = self.objective.tally.take_recent()
        if self.callback is None:
            return
        iteration = Iteration(
            self.iterations,
            self.objective.evaluations,
            point.x,
            self.sign * point.f,
            gradient_norm,
            norm(point.x - previous.x),
            self.method.name,
            events,
        )
        try:
            self.callback(iteration)
        except StopIteration:
            raise Stop(Status.INTERRUPTED, "the callback raised StopIteration") from None

    def result(self, status: Status, message: str) -> Result:
        objective, point, best = self.objective, self.point, self.objective.best
        if (
            best
            and not status.success
            and not (point and point.f <= best.f + objective.noise(best))
        ):
            point = best
        multipliers = None
        if point is None:
            x = objective.problem.x0
            x = x.copy() if status is Status.INFEASIBLE else objective.box.project(x.copy())
            point = Point(x, math.nan, np.full(x.size, math.nan))
        else:
            held = objective.box.blocks(point.x, -point.gradient)
            multipliers = np.where(held, self.sign * point.gradient, 0.0)
        totals = objective.tally.totals
        return Result(
            status=status,
            message=message,
            x=point.x,
            fun=self.sign * point.f,
            jac=self.sign * point.gradient,
            gradient_norm=objective.gradient_norm(point),
            method=self.method.name,
            evaluator=objective.problem.evaluator,
            nit=self.iterations,
            nfev=objective.evaluations,
            nhev=objective.hessians,
            seconds=perf_counter() - objective.started,
            skipped=totals[Event.SKIP],
            indefinite=objective.tally.indefinite,
            repairs=totals[Event.REPAIR],
            fallbacks=totals[Event.FALLBACK],
            restarts=totals[Event.RESTART],
            bound_multipliers=multipliers,
            hess_inv=self.method.inverse_hessian,
        )

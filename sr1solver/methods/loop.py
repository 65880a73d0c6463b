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

MAX_RECOVERIES = 3  # in a row, with no visible decrease between them
_UNFINISHED = (Status.IL, Status.TIME, Status.LINE, Status.CONV)
_STUCK = {
    Status.LINE: "the line search failed, even after a restart; check that f is smooth here",
    Status.CONV: "progress stopped short of the tolerance; check the model's scaling and smoothness",
    Status.EVAL: "f or its gradient is undefined at every trial step; add bounds that keep the"
    " variables inside its domain",
}


class Loop:
    def __init__(self, method: Method, options: Options, callback: Callback | None) -> None:
        self.method = method
        self.objective = method.objective
        self.options = options
        self.callback = callback
        self.sign = -1.0 if self.objective.problem.maximize else 1.0
        self.iterations = 0
        self.point: Point | None = None
        self.stuck_at = math.inf
        self.recoveries = 0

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
        self.point = self.start()
        rule = StoppingRule(self.objective, self.options.gtol, self.point)
        while True:
            self.report(rule)
            self.point = self.advance(rule)
            self.iterations += 1
            rule.observe(self.point)

    def advance(self, rule: StoppingRule) -> Point:
        """The next iterate. Raises Stop when there is to be none."""
        at_limit = self.iterations >= self.options.maxit
        if rule.passed():
            lower = None if at_limit else self.method.escape(rule.point)
            if lower is None:
                raise Stop(Status.SOLVED, Status.SOLVED.meaning)
            return lower
        if at_limit:
            raise Stop(Status.IL, f"reached the limit of {self.iterations} iterations; raise maxit")
        if rule.stalled():
            self.recover(rule, Status.CONV)
        elif rule.idle % 10 == 5:
            self.stop_if_optimal(rule)
        while True:
            try:
                return self.method.step(rule.point)
            except NoStep as failure:
                self.recover(rule, Status.EVAL if failure.undefined else Status.LINE)

    def stop_if_optimal(self, rule: StoppingRule) -> None:
        if self.options.gtol is None and rule.at_rounding_level():
            raise Stop(Status.SOLVED_TO_ROUNDING, Status.SOLVED_TO_ROUNDING.meaning)

    def recover(self, rule: StoppingRule, status: Status) -> None:
        """The method is stuck. Let it try another way, or end the run with `status`."""
        if rule.passed_when_stuck():
            raise Stop(Status.SOLVED, Status.SOLVED.meaning)
        self.stop_if_optimal(rule)
        if rule.point.f < self.stuck_at - self.objective.noise(rule.point):
            self.stuck_at, self.recoveries = rule.point.f, 0
        self.recoveries += 1
        if self.recoveries <= MAX_RECOVERIES and self.method.recover():
            rule.idle = 0
            return
        if self.options.gtol is not None and rule.at_rounding_level():
            raise Stop(
                Status.CONV,
                f"rounding keeps the gradient above gtol={self.options.gtol:g}; raise gtol or"
                " leave it out",
            )
        raise Stop(status, _STUCK[status])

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

    def report(self, rule: StoppingRule) -> None:
        events = self.objective.tally.take_recent()
        if self.callback is None:
            return
        iteration = Iteration(
            self.iterations,
            self.objective.evaluations,
            rule.point.x,
            self.sign * rule.point.f,
            rule.gradient_norm,
            norm(rule.point.x - rule.previous.x),
            self.method.name,
            events,
        )
        try:
            self.callback(iteration)
        except StopIteration:
            raise Stop(Status.INTERRUPTED, "the callback raised StopIteration") from None

    def advised(self, status: Status, message: str) -> str:
        if status in _UNFINISHED and self.options.method.startswith("sr1"):
            message += ", or try method=auto"
        return message + self.method.remark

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
            message=self.advised(status, message),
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

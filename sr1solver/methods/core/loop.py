"""The one iteration loop."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import NoReturn

import numpy as np

from sr1solver.linear.vectors import norm
from sr1solver.methods.core.budget import Stop, unbounded
from sr1solver.methods.core.line_search import NoStep
from sr1solver.methods.core.method import Method
from sr1solver.methods.core.objective import Point
from sr1solver.methods.core.outcome import outcome
from sr1solver.methods.core.rounding import at_rounding_level
from sr1solver.methods.core.start import check_bounds, undefined_start
from sr1solver.methods.core.stopping import StoppingRule
from sr1solver.result import Iteration, Result
from sr1solver.status import Status

Callback = Callable[[Iteration], object]

MAX_RECOVERIES = 3  # in a row, with no visible decrease between them

_STUCK = {
    Status.LINE: "the line search failed, even after a restart; check that f is smooth here",
    Status.CONV: "progress stopped short of the tolerance; check that f is smooth and well scaled",
    Status.EVAL: "f or its gradient is undefined at every trial step; add bounds that keep the"
    " variables inside its domain",
}
_DRIFTING = (
    "the variables keep growing for ever less gain, so f may have no minimum that way; add bounds"
    " or change the start"
)


class Loop:
    def __init__(self, method: Method, callback: Callback | None) -> None:
        self.method = method
        self.objective = method.objective
        self.options = method.objective.options
        self.callback = callback
        self.iterations = 0
        self.point: Point | None = None
        self.stuck_at = math.inf
        self.recoveries = 0

    def run(self) -> Result:
        try:
            self.iterate()
        except Stop as stop:
            return outcome(self.method, stop, self.point, self.iterations)
        except KeyboardInterrupt:
            request = Stop(Status.INTERRUPTED, "stopped on request; this is the best point so far")
            return outcome(self.method, request, self.point, self.iterations)

    def iterate(self) -> NoReturn:
        self.point = self.start()
        rule = StoppingRule(self.objective, self.point)
        while True:
            self.report(rule)
            self.point = self.advance(rule)
            self.iterations += 1
            rule.observe(self.point)

    def advance(self, rule: StoppingRule) -> Point:
        """The next iterate. Raises Stop when there is to be none."""
        at_limit = self.iterations >= self.options.maxit
        if verdict := rule.verdict():
            lower = None if at_limit else self.method.escape(rule.point)
            if lower is None:
                raise Stop(Status.SOLVED, verdict)
            return lower
        if at_limit:
            raise Stop(Status.IL, f"reached the limit of {self.iterations} iterations; raise maxit")
        if rule.diverging():
            raise unbounded("the variables passed 1e60")
        if rule.drifting():
            raise Stop(Status.CONV, _DRIFTING)
        if rule.crawling():
            self.give_up(rule, Status.CONV)
        if rule.stalled():
            self.recover(rule, Status.CONV)
        elif rule.idle % 10 == 5:
            self.stop_at_rounding_level(rule)
        while True:
            try:
                return self.method.step(rule.point)
            except NoStep as failure:
                self.recover(rule, Status.EVAL if failure.undefined else Status.LINE)

    def stop_at_rounding_level(self, rule: StoppingRule) -> None:
        if self.options.gtol is None and at_rounding_level(rule):
            raise Stop(Status.SOLVED_TO_ROUNDING, Status.SOLVED_TO_ROUNDING.meaning)

    def recover(self, rule: StoppingRule, status: Status) -> None:
        """The method is stuck. Let it try another way, or end the run."""
        if verdict := rule.verdict_when_stuck():
            raise Stop(Status.SOLVED, verdict)
        self.stop_at_rounding_level(rule)
        if rule.point.f < self.stuck_at - self.objective.noise(rule.point):
            self.stuck_at, self.recoveries = rule.point.f, 0
        self.recoveries += 1
        if self.recoveries > MAX_RECOVERIES or not self.method.recover():
            self.give_up(rule, status)
        rule.idle = 0

    def give_up(self, rule: StoppingRule, status: Status) -> NoReturn:
        if not at_rounding_level(rule, last_resort=not rule.crawling()):
            raise Stop(status, _STUCK[status])
        if self.options.gtol is None:
            raise Stop(Status.SOLVED_TO_ROUNDING, Status.SOLVED_TO_ROUNDING.meaning)
        cause = f"rounding keeps the gradient above gtol={self.options.gtol:g}"
        raise Stop(Status.CONV, f"{cause}; raise gtol or leave it out")

    def start(self) -> Point:
        box = self.objective.box
        check_bounds(self.objective.problem)
        if box.bounded and not self.method.honours_bounds:
            raise Stop(
                Status.UNSUPPORTED,
                f"method={self.method.name} cannot honour bounds; use sr1, auto or newton",
            )
        x = box.project(self.objective.problem.x0.copy())
        point = self.objective.evaluate(x)
        if point is None and not np.array_equal(inside := box.interior(x, 0.01), x):
            point = self.objective.evaluate(inside)  # f may be undefined only on the bound
        if point is None:
            raise undefined_start(self.objective.problem, x)
        return point

    def report(self, rule: StoppingRule) -> None:
        events = self.objective.tally.take_recent()
        if self.callback is None:
            return
        iteration = Iteration(
            nit=self.iterations,
            nfev=self.objective.evaluations,
            x=rule.point.x,
            fun=self.objective.sign * rule.point.f,
            gradient_norm=rule.gradient_norm,
            step_norm=float(norm(rule.point.x - rule.previous.x)),
            method=self.method.name,
            events=events,
        )
        try:
            self.callback(iteration)
        except StopIteration:
            raise Stop(Status.INTERRUPTED, "the callback raised StopIteration") from None

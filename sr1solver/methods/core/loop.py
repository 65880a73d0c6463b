"""The one iteration loop."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import NoReturn

import numpy as np

from sr1solver.linear.vectors import infinity_norm, norm
from sr1solver.methods.core import endings
from sr1solver.methods.core.budget import Stop, unbounded
from sr1solver.methods.core.confirmation import Finding, Verdict, at_kink, confirm
from sr1solver.methods.core.line_search import NoStep
from sr1solver.methods.core.method import Method
from sr1solver.methods.core.objective import Point
from sr1solver.methods.core.outcome import outcome
from sr1solver.methods.core.start import check_bounds, undefined_start
from sr1solver.methods.core.stopping import Progress
from sr1solver.methods.core.tolerances import SMALL_GRADIENT, negligible_gain
from sr1solver.problem import Vector
from sr1solver.result import Iteration, Result
from sr1solver.status import Status

Callback = Callable[[Iteration], object]

MAX_RECOVERIES = 3  # in a row, with no gain that matters between them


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
        self.rescued: Point | None = None  # where a stuck method was last moved to
        self.ending: Stop | None = None  # due once the last point has been reported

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
        progress = Progress(self.objective, self.point)
        while True:
            self.report(progress)
            self.point = self.ending_or_next(progress)
            self.iterations += 1
            progress.observe(self.point)

    def ending_or_next(self, progress: Progress) -> Point:
        """The next iterate. Raises Stop when there is to be none."""
        if self.ending:
            raise self.ending
        new = self.test(progress)
        if self.iterations >= self.options.maxit:
            limit = f"reached the limit of {self.iterations} iterations; raise maxit"
            raise Stop(Status.IL, limit, try_another=True)
        new = new or self.review(progress)
        while new is None:
            try:
                new = self.method.step(progress.point)
            except NoStep as failure:
                new = self.recover(progress, Status.EVAL if failure.undefined else Status.LINE)
        return new

    def test(self, progress: Progress) -> Point | None:
        """End the run if it is solved. Returns a point to move to, if testing found one."""
        point, gtol = progress.point, self.options.gtol
        if gtol is None:
            return (
                self.act_on(confirm(self.objective, point), progress)
                if progress.converged()
                else None
            )
        if progress.gradient_norm > gtol:
            return None
        sharper, error = self.objective.sharpened(point)
        if self.objective.gradient_norm(sharper) > gtol:
            return sharper
        if not self.uncertainty(sharper, error) < gtol and error.any():
            raise endings.gtol_out_of_reach(gtol, exact=False)
        if self.iterations < self.options.maxit and (lower := self.method.escape(point)):
            return lower
        self.point = sharper
        raise Stop(Status.SOLVED, f"the gradient is within gtol={gtol:g}")

    def uncertainty(self, point: Point, error: Vector) -> float:
        """The largest error in an entry of the gradient that no bound is sure to hold."""
        free = self.objective.box.free(point.x, point.gradient)
        return infinity_norm(
            error if free is None else error[free | (error >= abs(point.gradient))]
        )

    def act_on(self, finding: Finding, progress: Progress) -> Point | None:
        point, may_move = finding.point, self.method.takes_detours
        if finding.verdict is Verdict.FLAT:
            raise endings.flat_start()
        if finding.verdict is Verdict.MINIMUM:
            if not may_move or self.iterations >= self.options.maxit:
                point = progress.point
            self.ending = endings.solved(self.objective.gradient_norm(point) <= SMALL_GRADIENT)
            if point.x is not progress.point.x:
                return point
            self.point = point
            raise self.ending
        progress.postpone()
        if finding.verdict is not Verdict.LOWER or not may_move:
            return None
        self.method.resume(finding.model)
        return point

    def review(self, progress: Progress) -> Point | None:
        """End a run that leads nowhere."""
        if progress.diverging():
            raise unbounded("the variables passed 1e60")
        if progress.drifting(self.method.used_hessian):
            raise endings.drifting()
        if progress.slowed() and at_kink(self.objective, progress.point):
            return self.recover(progress, Status.CONV, last_chance=True)
        if progress.crawling():
            return self.recover(progress, Status.CONV, last_chance=True)
        return self.recover(progress, Status.CONV) if progress.stalled() else None

    def recover(
        self, progress: Progress, status: Status, last_chance: bool = False
    ) -> Point | None:
        """The method is stuck. Find a way on, let it try another, or end the run."""
        objective, point = self.objective, progress.point
        if point.f < self.stuck_at - negligible_gain(objective, point):
            self.stuck_at, self.recoveries = point.f, 0
        self.recoveries += 1
        progress.idle = 0
        if not objective.problem.exact_gradient:
            point = progress.point = objective.sharpened(point)[0]
        finding = None
        if self.options.gtol is None:
            finding = confirm(objective, point)
            if finding.verdict is not Verdict.LOWER or not last_chance:
                new = self.act_on(finding, progress)
                if new and not self.ending and progress.point is self.rescued:
                    self.method.recover()  # it is stuck again, even after the last help
                if new:
                    self.rescued = new
                    return new
        if not last_chance and self.recoveries <= MAX_RECOVERIES and self.method.recover():
            return None
        verdict = (finding or confirm(objective, point)).verdict
        if finding and verdict is Verdict.ROUGH:
            return self.act_on(finding._replace(verdict=Verdict.MINIMUM), progress)
        if self.options.gtol is not None and verdict not in (Verdict.LOWER, Verdict.SLOPED):
            raise endings.gtol_out_of_reach(self.options.gtol, objective.problem.exact_gradient)
        if verdict is Verdict.UNCERTAIN:
            raise endings.uncertain_gradient()
        raise endings.stuck(objective.problem, status, at_kink(objective, point))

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
        self.objective.check_units(point, self.objective.units.idle(point.f, point.gradient))
        return point

    def report(self, progress: Progress) -> None:
        events = self.objective.tally.take_recent()
        if self.callback is None:
            return
        iteration = Iteration(
            nit=self.iterations,
            nfev=self.objective.evaluations,
            x=progress.point.x,
            fun=self.objective.sign * progress.point.f,
            gradient_norm=progress.gradient_norm,
            step_norm=float(norm(progress.point.x - progress.previous.x)),
            method=self.method.name,
            events=events,
        )
        try:
            self.callback(iteration)
        except StopIteration:
            raise Stop(Status.INTERRUPTED, "the callback raised StopIteration") from None

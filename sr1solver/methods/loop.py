"""The one iteration loop."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import NoReturn

import numpy as np

from sr1solver.linear.guard import FactorTooLarge
from sr1solver.linear.vectors import infinity_norm, norm, scatter
from sr1solver.methods.attempt import Attempt, Outcome
from sr1solver.methods.line_search import NoStep
from sr1solver.methods.method import Method
from sr1solver.methods.outcome import outcome
from sr1solver.methods.report import Report
from sr1solver.methods.termination import endings
from sr1solver.methods.termination.bounded import at_kink
from sr1solver.methods.termination.certificate import certify
from sr1solver.methods.termination.kkt_progress import KktProgress
from sr1solver.methods.termination.progress import Progress
from sr1solver.model.objective import Objective
from sr1solver.model.point import Point
from sr1solver.model.stop import Obstacle, Stop
from sr1solver.optimality.kkt_point import KktPoint
from sr1solver.optimality.unboundedness import falls_into_pole, ray_from_start
from sr1solver.optimality.unit_free import ACCEPTABLE
from sr1solver.optimality.verdict import Finding, Verdict
from sr1solver.problem import Multipliers, Vector
from sr1solver.result import Iteration
from sr1solver.status import Status

Callback = Callable[[Iteration], object]

MAX_RECOVERIES = 3  # in a row, with no gain that matters between them
INSIDE = 0.01  # of a variable's size: the move from a start at which the model is undefined
MOST_DETOURS = 60  # to points that only their slopes show to be better; exp(-x) needs 40


def _starts(objective: Objective, x: Vector) -> Iterator[Vector]:
    """x, and what may stand in for it where the model is undefined there."""
    box = objective.box
    yield x
    if not np.array_equal(inside := box.interior(x, INSIDE), x):
        yield inside  # f may be undefined only on the bound
    for defined in objective.problem.defined_starts(inside, objective.start):
        if not np.array_equal(defined, inside):
            yield box.interior(defined, INSIDE)
    if objective.has_values(x):  # and a norm's gradient only at zero
        nudge = INSIDE * np.where(x == 0, 1.0, np.abs(x)) * (1 + scatter(x.size) / 2)
        yield box.interior(box.project(x + nudge), INSIDE)


class Loop:
    def __init__(self, method: Method, attempt: Attempt, callback: Callback | None) -> None:
        self.method, self.attempt = method, attempt
        self.objective, self.budget = method.objective, method.budget
        self.options = method.objective.options
        self.callback = callback
        self.gtol = self.options.gtol
        self.solution: KktPoint | None = None
        self.point: Point | None = None
        self.stuck_at = math.inf
        self.recoveries = self.acceptable = self.detours = 0
        self.rescued: Point | None = None  # where a stuck method was last moved to
        self.passed: Point | None = None  # the latest that did, to fewer digits than were sought
        self.way: list[Point] = []  # the certificate's last steps, still to be reported
        self.ending: Stop | None = None  # due after those

    def run(self) -> Outcome:
        try:
            self.iterate()
        except Stop as stop:
            ending = self.last_word(stop)
        except KeyboardInterrupt:
            ending = Stop(Status.INTERRUPTED, "stopped on request; this is the best point so far")
        except FactorTooLarge as error:
            ending = Stop(Status.MEMORY, f"{error}; free some memory or make the model sparser")
        return outcome(self.method, self.attempt, ending, self.point, self.solution)

    def last_word(self, stop: Stop) -> Stop:
        """A point that has passed stands, if the search for more digits has led nowhere."""
        passed, best = self.passed, self.objective.best
        if passed is None or best is None or stop.status not in (Status.CONV, Status.LINE):
            return stop
        if best.f < passed.f - ACCEPTABLE * self.objective.negligible_gain(passed):
            return stop
        self.point = passed
        return endings.solved(self.objective, passed)

    def iterate(self) -> NoReturn:
        self.point = start = self.start()
        self.objective.keep_if_best(start)
        with suppress(Stop):  # the first step meets that limit, once the start is reported
            if self.objective.rows and self.objective.seems_coarse(start):
                self.objective.learn_noise(start)
            self.point = start = self.method.assess(start)
        rows = self.objective.rows
        progress = KktProgress(self.method, start) if rows else Progress(self.objective, start)
        while True:
            self.objective.keep_if_best(self.point)
            self.report(progress)
            self.point = self.ending_or_next(progress)
            self.budget.iterations += 1
            progress.observe(self.point)

    def ending_or_next(self, progress: Progress) -> Point:
        """The next iterate. Raises Stop when there is to be none."""
        if self.ending and not self.way:
            raise self.ending
        new = self.way.pop(0) if self.way else self.test(progress)
        self.budget.check_iterations()
        new = new or self.review(progress)
        while new is None:
            try:
                new = self.method.step(progress.point)
            except NoStep as failure:
                new = self.recover(progress, Status.EVAL if failure.undefined else Status.LINE)
        return new

    def test(self, progress: Progress) -> Point | None:
        """End the run if it is solved. Returns a point to move to, if testing found one."""
        objective, point, gtol = self.objective, progress.point, self.gtol
        if gtol is None:
            if not (self.method.has_finished(point) or progress.converged()):
                return None
            may_move = self.method.takes_detours and self.budget.iterations < self.options.maxit
            return self.act_on(certify(self.method, point, may_move), progress)
        if progress.gradient_norm > gtol or not objective.is_feasible(point):
            return None
        sharper, error = objective.sharpened(point)
        if objective.gradient_norm(sharper) > gtol:
            return None if objective.rows else sharper
        if not self.uncertainty(sharper, error) < gtol and error.any():
            if not self.options.gtol_is_optional:
                raise endings.gtol_out_of_reach(gtol, exact=False)
            self.gtol = None
            return self.act_on(certify(self.method, point), progress)
        if self.budget.iterations < self.options.maxit and (lower := self.method.escape(point)):
            return lower
        self.point = sharper
        raise endings.within_gtol(objective, gtol)

    def uncertainty(self, point: Point, error: Vector) -> float:
        """The largest error in an entry of the gradient that no bound is sure to hold."""
        slopes = point.lagrangian_gradient()
        free = self.objective.box.free(point.x, slopes)
        return infinity_norm(error if free is None else error[free | (error >= abs(slopes))])

    def act_on(self, finding: Finding, progress: Progress) -> Point | None:
        point, objective = finding.point, self.objective
        may_move = self.method.takes_detours
        if finding.sides is not None:
            self.solution = KktPoint(objective, point, finding.sides, self.method.kkt)
        if finding.passes:
            objective.keep_if_best(point)  # a limit may come before the way to it is reported
        if finding.verdict is Verdict.FLAT:
            raise endings.flat_start()
        if finding.verdict is Verdict.MINIMUM or (finding.passes and self.has_settled(finding)):
            self.ending = endings.solved(objective, point)
            if point.x is not progress.point.x:
                self.way = [*finding.way, point]
                return self.way.pop(0)
            self.point = point
            raise self.ending
        progress.postpone()
        self.passed = point if finding.passes else self.passed
        self.detours += finding.nearer is not None
        new = point if finding.verdict is Verdict.LOWER else finding.nearer
        if new is None or not may_move or (finding.nearer and self.detours > MOST_DETOURS):
            return None
        self.method.resume(new, finding.model)
        return new

    def has_settled(self, finding: Finding) -> bool:
        """Whether a point that is only acceptable is worth no more work, since f no longer changes.

        That is so after a start at the answer, and with constraints at the third such point.
        """
        objective, f, passed = self.objective, finding.point.f, self.passed
        slight = objective.tolerance / 10 * min(abs(f), finding.scale)
        still = passed and abs(passed.f - f) <= ACCEPTABLE * slight + objective.noise(passed)
        self.acceptable = self.acceptable + 1 if still else 1
        return abs(objective.origin.f - f) <= slight or bool(objective.rows and self.acceptable > 2)

    def review(self, progress: Progress) -> Point | None:
        """End a run that leads nowhere."""
        if progress.diverging():
            if corner := self.objective.lowest_corner(progress.point):
                progress.forget(corner)
                return corner
            verdict = endings.unbounded(self.objective, progress.point)
            raise replace(verdict, obstacle=Obstacle.DIVERGED)
        if progress.drifting(self.method.used_hessian):
            raise endings.drifting()
        if progress.slowed() and at_kink(self.objective, progress.point):
            return self.recover(progress, Status.CONV, last_chance=True)
        if progress.too_slow():
            return self.recover(progress, Status.CONV, last_chance=True)
        return self.recover(progress, Status.CONV) if progress.stalled() else None

    def recover(
        self, progress: Progress, status: Status, last_chance: bool = False
    ) -> Point | None:
        """The method is stuck. Find a way on, let it try another, or end the run."""
        objective, point, gtol = self.objective, progress.point, self.gtol
        if point.f < self.stuck_at - objective.negligible_gain(point):
            self.stuck_at, self.recoveries = point.f, 0
        self.recoveries += 1
        progress.stalls = 0
        if not objective.problem.exact_gradient:
            point = progress.point = objective.sharpened(point)[0]
        if falls_into_pole(objective, point):
            raise endings.pole(point)
        finding = None
        if gtol is None:
            finding = certify(self.method, point)
            if finding.verdict is Verdict.SLOPED and objective.learn_noise(point):
                finding = certify(self.method, point)
            if finding.verdict is not Verdict.LOWER or not last_chance:
                new = self.act_on(finding, progress)
                if new and not self.ending and progress.point is self.rescued:
                    self.method.recover()  # it is stuck again, even after the last help
                if new:
                    self.rescued = new
                    return new
        acceptable = finding is not None and finding.verdict is Verdict.ACCEPTABLE
        may_recover = not last_chance and self.recoveries <= MAX_RECOVERIES
        if may_recover and not (acceptable and objective.rows) and self.method.recover():
            return None
        if gtol is not None and self.options.gtol_is_optional:
            self.gtol = None
            return self.recover(progress, status, last_chance)
        finding = finding or certify(self.method, point)
        if acceptable:
            return self.act_on(finding._replace(verdict=Verdict.MINIMUM), progress)
        if gtol is not None and finding.verdict not in (Verdict.LOWER, Verdict.SLOPED):
            if objective.rows and objective.gradient_norm(finding.point) <= gtol:
                return finding.point
            raise endings.gtol_out_of_reach(gtol, objective.problem.exact_gradient)
        if finding.verdict is Verdict.UNCERTAIN:
            raise endings.uncertain_gradient()
        if objective.rows:
            raise endings.stuck_with_rows(objective, None if last_chance else Obstacle.STALLED)
        if (
            objective.units.outgrown(point.x)
            and (ray := ray_from_start(objective, point)) is not None
        ):
            raise endings.along_ray(point, ray)
        raise endings.stuck(objective.problem, status, at_kink(objective, point))

    def start(self) -> Point:
        objective, box, name = self.objective, self.objective.box, self.method.name
        endings.check_limits(objective.problem)
        if objective.rows and not self.method.honours_rows:
            raise endings.cannot_honour(name, "constraints")
        if box.bounded and not self.method.honours_bounds:
            raise endings.cannot_honour(name, "bounds")
        x = box.project(objective.start.x.copy())
        point = next(filter(None, map(objective.evaluate, _starts(objective, x))), None)
        if point is None:
            raise endings.undefined_start(objective.problem, x)
        if objective.rows is None:
            objective.check_units(point, objective.units.ineffective(point.f, point.gradient))
        elif (duals := objective.start.duals) is not None:
            point = objective.rows.proper(point.with_multipliers(-objective.sign * duals))
        return point

    def report(self, progress: Progress) -> None:
        """The start of a further attempt is no iteration."""
        objective, point, budget = self.objective, progress.point, self.budget
        if budget.reported == budget.iterations:
            return
        budget.reported, events = budget.iterations, budget.take_recent_events()
        if self.callback is None:
            return
        iteration = Report(
            nit=budget.iterations,
            nfev=budget.evaluations,
            x=point.x,
            fun=objective.sign * point.f,
            gradient_norm=progress.gradient_norm,
            step_norm=float(norm(point.x - progress.previous.x)),
            method=self.method.name,
            events=events,
        )
        iteration.multipliers = partial(self.multipliers, point)
        if objective.rows:
            iteration.violation, iteration.mu = objective.violation(point), self.method.mu(point)
        try:
            self.callback(iteration)
        except StopIteration:
            raise Stop(Status.INTERRUPTED, "the callback raised StopIteration") from None

    def multipliers(self, point: Point) -> Multipliers:
        if self.solution is not None and self.solution.point is point:
            return self.solution.multipliers()
        return KktPoint.at(self.objective, point).multipliers(self.method.bound_multipliers(point))

"""A whole constrained run: attempts, one after another, until one gives a verdict."""

from __future__ import annotations

import numpy as np

from sr1solver.linear.vectors import infinity_norm
from sr1solver.methods.core.budget import Stop, unbounded
from sr1solver.methods.core.loop import Callback
from sr1solver.methods.interior import endings, start
from sr1solver.methods.interior.attempts import ACCEPTABLE, Attempt, End
from sr1solver.methods.interior.model import Model, Sample
from sr1solver.methods.interior.optimality import Assessment, Judge
from sr1solver.methods.interior.plans import Plan, Planner
from sr1solver.methods.interior.record import Record
from sr1solver.methods.interior.saddles import SLIGHT, lower_neighbour
from sr1solver.problem import Vector
from sr1solver.result import Result
from sr1solver.status import Status

MOST_ESCAPES = 5  # from saddle points


class InteriorRun:
    def __init__(self, model: Model, callback: Callback | None) -> None:
        self.model, self.judge, self.planner = model, Judge(model), Planner(model)
        self.record = Record(model, self.judge, callback)
        self.answer: Assessment | None = None  # where that is not simply the best point
        self.least: Assessment | None = None  # a local minimum of the violation

    def run(self) -> Result:
        try:
            stop = self.verdict()
        except Stop as limit:
            stop, self.answer = limit, None
        except KeyboardInterrupt:
            stop = Stop(Status.INTERRUPTED, "stopped on request; this is the best point so far")
            self.answer = None
        answer = self.answer or self.record.best
        return self.record.result(endings.explained(self.model, stop, answer), answer)

    def verdict(self) -> Stop:
        model = self.model
        endings.check_model(model)
        origin, plans = self.origin(), self.planner.plans()
        if self.solved_warm(origin, plans[0]):
            return endings.solved(model)
        for plan in plans:
            attempt, end = self.follow(Attempt(self.record, plan, origin.sample))
            if end is not End.SOLVED and not self.knows_feasible_point():
                attempt, end = self.by_restoration(attempt, end, origin.sample)
            if end is End.SOLVED:
                self.answer = self.past_saddles(attempt)
                return endings.solved(model) if self.answer else self.unbounded()
            if end is End.DIVERGED and self.is_unbounded(attempt):
                return self.unbounded()
            if end is End.LEAST_VIOLATION and model.constraints.linear.all():
                break
        if self.least and not self.knows_feasible_point():
            self.answer = self.least
            return endings.least_violation(model, self.least, self.record.weights)
        return endings.stuck(model)

    def follow(self, attempt: Attempt, y: Vector | None = None) -> tuple[Attempt, End]:
        """Solve, in new units whenever the variables outgrow theirs."""
        while (end := attempt.solve(y)) is End.OUTGROWN:
            attempt, y = attempt.successor(), None
        return attempt, end

    def origin(self) -> Assessment:
        model = self.model
        x = model.project(model.problem.x0)
        sample = model.evaluate(x)
        if sample is None and not np.array_equal(
            moved := start.inside(model, x, np.ones(model.n)), x
        ):
            sample = model.evaluate(moved)  # it may be undefined only on a bound
        if sample is None:
            raise endings.undefined(model, x)
        duals = model.constraints.duals0
        origin = self.judge.assess(
            sample, np.zeros(model.m) if duals is None else -model.sign * duals
        )
        self.record.note(origin)
        return origin

    def solved_warm(self, origin: Assessment, plan: Plan) -> bool:
        """With duals that nearly fit, begin as near the limits as their error allows."""
        if self.model.constraints.duals0 is None or not origin.y.any():
            return False
        distance = max(origin.error, infinity_norm(origin.misses / origin.sizes[self.model.n :]))
        push = min(max(start.PUSH * distance / 10, 1e-10), start.PUSH)
        attempt = Attempt(self.record, plan._replace(iterations=50), origin.sample, push)
        if attempt.is_solved(origin, ACCEPTABLE):
            self.answer = origin
        elif attempt.solve(origin.y) is End.SOLVED:
            self.answer = self.past_saddles(attempt)
        return self.answer is not None

    def knows_feasible_point(self) -> bool:
        best = self.record.best
        return best is not None and self.record.is_plainly_feasible(best)

    def by_restoration(self, failed: Attempt, end: End, origin: Sample) -> tuple[Attempt, End]:
        """Find a feasible point and solve from there, or find a least violation."""
        plan = failed.plan._replace(shake=0.0)
        sample = origin if end is End.DIVERGED else failed.last.sample
        restoration = Attempt(self.record, plan, sample)
        found = restoration.restore()
        if found is End.LEAST_VIOLATION:
            self.least = min(self.least or restoration.last, restoration.last, key=self.record.rank)
            return restoration, found
        if found is End.STUCK or end is End.DIVERGED:
            return failed, end
        return self.follow(Attempt(self.record, plan, restoration.last.sample, start.PUSH / 100))

    def is_unbounded(self, attempt: Attempt) -> bool:
        """Whether the rows hold, to rounding, far out, and f is still falling there."""
        last, first = attempt.last, self.record.origin
        fall, lately = first.f - last.sample.f, attempt.first.f - last.sample.f
        if not (self.knows_feasible_point() and fall > 0 and lately > 1e-6 * fall):
            return False
        if last.feasible:
            return True
        restoration = Attempt(
            self.record, attempt.plan._replace(own_scales=True), last.sample, 1e-9
        )
        feasible = restoration.restore() is End.FEASIBLE
        return feasible and restoration.last.sample.f < first.f - fall / 1000

    def unbounded(self) -> Stop:
        return unbounded("it or a variable passed 1e20 in size, within the constraints")

    def past_saddles(self, attempt: Attempt) -> Assessment | None:
        """Solve again from any lower point nearby, and keep the best. None if that is unbounded."""
        answer = attempt.last
        for _ in range(MOST_ESCAPES if self.model.options.gtol is None else 0):
            if (near := lower_neighbour(attempt.path, answer)) is None:
                break
            attempt = Attempt(self.record, attempt.plan._replace(shake=0.0), near, start.PUSH / 100)
            attempt, end = self.follow(attempt, answer.y)
            if end is End.DIVERGED and self.is_unbounded(attempt):
                return None
            gain = answer.sample.f - attempt.last.sample.f
            if end is not End.SOLVED or gain <= SLIGHT * answer.scale:
                break
            answer = attempt.last
        return answer

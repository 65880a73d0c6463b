"""Following one Path to its end: a solution, a least violation, or nothing."""

from __future__ import annotations

from enum import Enum, auto
from itertools import count

import numpy as np

from sr1solver.linear.vectors import infinity_norm
from sr1solver.methods.core.budget import Stop
from sr1solver.methods.interior import start
from sr1solver.methods.interior.model import Model, Sample
from sr1solver.methods.interior.optimality import Assessment
from sr1solver.methods.interior.path import Path
from sr1solver.methods.interior.penalty import RestorationPhase
from sr1solver.methods.interior.plans import Plan
from sr1solver.methods.interior.progress import StallWatch
from sr1solver.methods.interior.record import Record
from sr1solver.problem import Vector
from sr1solver.result import Event
from sr1solver.status import Status

TOLERANCE = 1e-7
ACCEPTABLE = 1e-6  # once PERSISTENCE more iterations have not reached the tolerance
PERSISTENCE = 10
FAR = 1e20
GROWTH = 1e6  # of a variable, beyond which an attempt's units no longer fit


class End(Enum):
    SOLVED = auto()
    FEASIBLE = auto()
    LEAST_VIOLATION = auto()
    OUTGROWN = auto()
    DIVERGED = auto()
    STUCK = auto()


class Attempt:
    path: Path
    last: Assessment  # of the point at which it ended

    def __init__(
        self,
        record: Record,
        plan: Plan,
        sample: Sample,
        push: float = start.PUSH,
        scales: Vector | None = None,
    ) -> None:
        self.record, self.plan, self.model = record, plan, record.model
        scales = _scales(self.model, sample.x, plan.own_scales) if scales is None else scales
        if plan.shake:
            sample = self.model.near(sample, plan.shake * np.maximum(abs(sample.x), scales), 1)
        if not np.array_equal(x := start.inside(self.model, sample.x, scales, push), sample.x):
            sample = self.model.evaluate(x) or sample
        self.first, self.push = sample, push
        self.subproblem = start.measured_subproblem(self.model, sample, scales)
        self.curvature = plan.curvature(scales)
        if record.iterations:
            changed = self.curvature.name != record.method
            self.model.tally.note(Event.HANDOVER if changed else Event.RESTART)
        else:
            record.weights = self.subproblem.weights
        record.method = self.curvature.name

    def solve(self, y: Vector | None = None) -> End:
        """From a warm start, if there is a `y`."""
        subproblem = self.subproblem
        if y is None:
            point = start.cold_point(subproblem, self.first)
        else:
            point = start.warm_point(subproblem, self.first, y, self.push)
        self._begin(Path(subproblem, self.curvature, point, self.plan.phase, fit=y is None))
        acceptable: list[Assessment] = []
        for iteration in count():
            if self.is_solved(self.last, TOLERANCE):
                return End.SOLVED
            if self.is_solved(self.last, ACCEPTABLE):
                acceptable.append(self.last)
            if self._has_diverged():
                return End.DIVERGED
            if self._has_outgrown():
                return End.OUTGROWN
            if len(acceptable) > PERSISTENCE or iteration == self.plan.iterations:
                break
            if not self._advance():
                break
        if not acceptable:
            return End.STUCK
        self.last = min(acceptable, key=lambda assessment: assessment.error)
        return End.SOLVED

    def successor(self) -> Attempt:
        """The attempt that goes on from where this one ended, in units that fit there."""
        sample, plan = self.last.sample, self.plan._replace(shake=0.0)
        scales = np.maximum(self.subproblem.scales, np.abs(sample.x))
        return Attempt(self.record, plan, sample, start.PUSH / 100, scales)

    def restore(self) -> End:
        """Look for a feasible point, with no regard for f."""
        subproblem, judge = self.subproblem, self.record.judge
        subproblem.unit *= FAR
        point = start.cold_point(subproblem, self.first)
        self._begin(Path(subproblem, self.curvature, point, RestorationPhase))
        while not self.last.feasible:
            if judge.is_least_violation(self.last.sample, subproblem.weights):
                far = (self.last.misses > 100 * self.last.allowances).any()
                return End.LEAST_VIOLATION if far else End.STUCK
            if not self._advance():
                return End.STUCK
        return End.FEASIBLE

    def is_solved(self, assessment: Assessment, tolerance: float) -> bool:
        model, gtol = self.model, self.model.options.gtol

        def passes(assessment: Assessment) -> bool:
            if gtol is None:
                return assessment.error <= tolerance
            return assessment.gradient_norm <= gtol

        if not (assessment.feasible and passes(assessment)):
            return False
        if model.problem.exact_gradient:
            return True
        doubt = model.problem.gradient_error(assessment.sample.x)
        return passes(self.record.judge.assess(assessment.sample, assessment.y, doubt))

    def _begin(self, path: Path) -> None:
        self.path, self._progress = path, StallWatch()
        self._assess()

    def _assess(self) -> None:
        point = self.path.point
        aimless = isinstance(self.path.phase, RestorationPhase)
        self.last = self.record.judge.assess(point.sample, 0 * point.y if aimless else point.y)

    def _advance(self) -> bool:
        options, last = self.model.options, self.last
        if self.record.iterations >= options.maxit:
            limit = f"reached the limit of {options.maxit} iterations; raise maxit"
            raise Stop(Status.IL, limit, try_another=True)
        least = 1e-9 * min(last.scale, max(infinity_norm(last.sample.gradient), 1.0))
        if options.gtol is not None:
            least = min(least, options.gtol / 100)
        if not self.path.advance(last, least):
            return False
        self._assess()
        self.record.note(self.last)
        return not self._progress.has_stalled(self.path, self.last)

    def _has_diverged(self) -> bool:
        first, last = self.record.origin, self.last.sample
        if last.f < -FAR * self.record.first_size:
            return True
        return infinity_norm(last.x) > FAR * max(infinity_norm(first.x), 1.0)

    def _has_outgrown(self) -> bool:
        sizes = np.maximum(np.abs(self.first.x), self.subproblem.scales)
        return infinity_norm(self.last.sample.x / sizes) > GROWTH


def _scales(model: Model, x: Vector, own: bool) -> Vector:
    """1, or each variable's start. A narrower box is a better guide than either."""
    if not own:
        return np.ones(model.n)
    scales = np.where(x == 0, 1.0, np.abs(x))
    widths = np.where(model.free, model.problem.upper - model.problem.lower, 1.0)
    return np.minimum(scales, widths).clip(1e-50, 1e50)

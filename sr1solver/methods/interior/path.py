"""One attempt's steps: in the filter phase, and in the penalty phase whenever that is lost."""

from __future__ import annotations

import numpy as np

from sr1solver.linear.vectors import infinity_norm
from sr1solver.methods.interior.curvature import Curvature
from sr1solver.methods.interior.directions import Directions
from sr1solver.methods.interior.filter import FilterPhase
from sr1solver.methods.interior.optimality import Assessment
from sr1solver.methods.interior.penalty import PenaltyPhase
from sr1solver.methods.interior.search import LineSearch, Phase, Step
from sr1solver.methods.interior.start import WILD, with_fitted_multipliers
from sr1solver.methods.interior.subproblem import Iterate, Subproblem
from sr1solver.result import Event

MOST_RETURNS = 10  # to the filter phase
MOST_FAILURES = 6  # in a row, of line searches or of higher penalties


class Path:
    def __init__(
        self,
        subproblem: Subproblem,
        curvature: Curvature,
        point: Iterate,
        only: type[PenaltyPhase] | None = None,
        fit: bool = False,
    ) -> None:
        """`only` is a phase to keep to, and `fit` asks for first multipliers."""
        self.subproblem, self.curvature, self.point = subproblem, curvature, point
        curvature.begin(point.sample, point.y, subproblem.unit)
        self.directions = Directions(subproblem, curvature)
        if fit:
            hessian = curvature.matrix(point.y)
            self.point = with_fitted_multipliers(self.directions.system, hessian, point)
            if self.point is not point and not curvature.knows_each_row:
                curvature.begin(point.sample, self.point.y, subproblem.unit)
            point = self.point
        self._filter = FilterPhase(self.directions, point)
        self.phase: Phase = only(self.directions, point) if only else self._filter
        self._returns = 0 if only else MOST_RETURNS
        self._lost_at = 0.0  # the violation at which the filter phase was left
        self._latest: Step | None = None

    @property
    def step_length(self) -> float:
        return self._latest.length if self._latest else 1.0

    def advance(self, assessment: Assessment, least_barrier: float) -> bool:
        """Move `point`, whose assessment is given. False if nothing helps any more."""
        floor = least_barrier / self.subproblem.unit
        for _ in range(MOST_FAILURES):
            if self._latest:
                self._review(self._latest, assessment, floor)
            if isinstance(self.phase, PenaltyPhase) and self.phase.failures >= MOST_FAILURES:
                return False
            self._latest = step = self._search(assessment)
            if step:
                self.curvature.learn(self.point.sample, step.point.sample, step.point.y)
                self.point = step.point
                return True
            if not self.curvature.fresh:
                self.curvature.measure(self.point.sample, self.point.y)
            elif self.phase is self._filter:
                self._take_care()
            else:
                self._latest = Step(self.point, 0.0, 1.0, futile=True)
        return False

    def _search(self, assessment: Assessment) -> Step | None:
        direction = self.directions.find(self.point)
        return LineSearch(self.phase, self.point, direction).run(assessment) if direction else None

    def _review(self, step: Step, assessment: Assessment, floor: float) -> None:
        may_return = self.phase is not self._filter and self._returns and step.length
        if may_return and self.subproblem.total_violation(self.point) <= self._lost_at / 10:
            self._returns -= 1
            self.phase = self._filter
            self._filter.resume(self.point)
        self.phase.review(step, assessment, floor)
        if self.phase is self._filter and self._filter.is_lost(self.point):
            self._take_care()

    def _take_care(self) -> None:
        subproblem, point = self.subproblem, self.point
        subproblem.model.tally.note(Event.FALLBACK)
        self._lost_at = subproblem.total_violation(point)
        wild = infinity_norm(point.y * subproblem.weights) >= WILD * subproblem.unit
        if wild and subproblem.worst_violation(point) >= 1e-6:
            plain = 1 / subproblem.sizes[subproblem.barrier.places]
            most = subproblem.unit * np.maximum(subproblem.mu / point.gaps, plain)
            self.point = point._replace(y=np.zeros(point.y.size), v=np.minimum(point.v, most))
            self.directions.rescale(0.0)
        self.phase = PenaltyPhase(self.directions, self.point)

"""What a run has seen: its iterations, for the callback, and its best point, for the Result."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from sr1solver.linear.vectors import infinity_norm, norm
from sr1solver.methods.core.budget import Stop
from sr1solver.methods.core.loop import Callback
from sr1solver.methods.interior.model import Model, Sample
from sr1solver.methods.interior.optimality import Assessment, Judge
from sr1solver.problem import Vector
from sr1solver.result import Event, Iteration, Result
from sr1solver.status import Status


class Record:
    origin: Sample
    first_size: float  # of f

    def __init__(self, model: Model, judge: Judge, callback: Callback | None) -> None:
        self.model, self.judge, self.callback = model, judge, callback
        self.method = "newton" if model.options.method == "auto" else model.options.method
        self.iterations = 0
        self.best: Assessment | None = None
        self.weights: Vector = np.ones(model.m)
        """The rows' units, in which violations are compared."""
        self._previous: Vector | None = None

    def is_plainly_feasible(self, assessment: Assessment) -> bool:
        """Feasible, and not merely so far out that rounding hides the violation."""
        plain = max(1e-6, self.model.options.feastol) * self.judge.limit_sizes
        return assessment.feasible and bool((assessment.misses <= plain).all())

    def rank(self, assessment: Assessment) -> tuple[int, float]:
        """Lower is better: f among feasible points, and the violation among the rest."""
        if self.is_plainly_feasible(assessment):
            return 0, assessment.sample.f
        return 1, norm(assessment.misses / self.weights)

    def note(self, assessment: Assessment) -> None:
        """Take in the start or an iterate. Raises Stop if the callback asks for that."""
        if self.best is None:
            self.origin = sample = assessment.sample
            self.first_size = max(sample.objective_terms(), infinity_norm(sample.gradient), 1.0)
        if self.best is None or self.rank(assessment) <= self.rank(self.best):
            self.best = assessment
        x, previous = assessment.sample.x, self._previous
        self._previous = x
        self.iterations += previous is not None
        events = self.model.tally.take_recent()
        if self.callback is None:
            return
        iteration = Iteration(
            nit=self.iterations,
            nfev=self.model.evaluations,
            x=x,
            fun=self.model.sign * assessment.sample.f,
            gradient_norm=assessment.gradient_norm,
            step_norm=0.0 if previous is None else float(norm(x - previous)),
            method=self.method,
            events=events,
        )
        iteration.violation = assessment.violation
        try:
            self.callback(iteration)
        except StopIteration:
            raise Stop(Status.INTERRUPTED, "the callback raised StopIteration") from None

    def result(self, stop: Stop, answer: Assessment | None) -> Result:
        model, tally = self.model, self.model.tally
        x = model.problem.x0.copy()
        blank = Result(
            status=stop.status,
            message=stop.message,
            x=x if stop.status is Status.INFEASIBLE else model.project(x),
            fun=math.nan,
            jac=np.full(model.n, math.nan),
            gradient_norm=math.nan,
            violation=math.nan,
            feasible=False,
            method=self.method,
            evaluator=model.problem.evaluator,
            nit=self.iterations,
            nfev=model.evaluations,
            nhev=model.hessians,
            seconds=model.seconds,
            skipped=tally.totals[Event.SKIP],
            indefinite=tally.indefinite,
            repairs=tally.totals[Event.REPAIR],
            fallbacks=tally.totals[Event.FALLBACK],
            restarts=tally.totals[Event.RESTART],
        )
        return blank if answer is None else self._at(blank, answer)

    def _at(self, result: Result, answer: Assessment) -> Result:
        n, sign, sample = self.model.n, self.model.sign, answer.sample
        active = self.judge.active(answer)
        # The barrier leaves a trace of a multiplier on each limit that is not active.
        cleaned = self.judge.assess(sample, np.where(active[n:], answer.y, 0.0))
        answer = cleaned if cleaned.error <= max(2 * answer.error, 1e-8) else answer
        multipliers = sign * sample.lagrangian_gradient(answer.y)
        return replace(
            result,
            x=sample.x,
            fun=sign * sample.f,
            jac=sign * sample.gradient,
            gradient_norm=answer.gradient_norm,
            violation=answer.violation,
            feasible=answer.feasible,
            bound_multipliers=np.where(active[:n], multipliers, 0.0),
            duals=0.0 - sign * answer.y,
        )

"""The iteration: filter steps while they work, and restoration where they do not."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import cached_property

from sr1solver.hessians.local_model import LocalModel
from sr1solver.kkt.projection import onto_rows
from sr1solver.kkt.recession import recession_direction
from sr1solver.linear.vectors import infinity_norm, norm
from sr1solver.methods.attempt import Attempt, Strategy
from sr1solver.methods.interior import constants as k
from sr1solver.methods.interior import starts
from sr1solver.methods.interior.barrier import Barrier, Iterate
from sr1solver.methods.interior.directions import Directions
from sr1solver.methods.interior.filter import FilterPhase
from sr1solver.methods.interior.restoration import Restoration
from sr1solver.methods.interior.search import Step
from sr1solver.methods.line_search import NoStep
from sr1solver.methods.method import Method
from sr1solver.methods.termination import endings
from sr1solver.model.objective import Objective
from sr1solver.model.point import Point
from sr1solver.model.rows import Rows
from sr1solver.model.stop import Obstacle, Stop
from sr1solver.optimality.infeasibility import less_violated, weigh
from sr1solver.optimality.unboundedness import has_fallen_without_limit, is_ray
from sr1solver.problem import Start, Vector
from sr1solver.result import Event

PERTURBATION = 0.5  # of the variables' sizes, so that a relaxation does not lead to the same branch
GROWTH = 100  # of x, from one look for a ray to the next


class InteriorPoint(Method):
    honours_bounds = honours_rows = True
    iterate: Iterate
    filter: FilterPhase

    def __init__(self, objective: Objective, rows: Rows, attempt: Attempt) -> None:
        super().__init__(objective)
        self.rows, self.attempt = rows, attempt
        self.name = "newton" if objective.options.method == "auto" else objective.options.method
        self.restoration: Restoration | None = None
        self._feasible_first = attempt.strategy is Strategy.FEASIBLE_FIRST
        self._begun = False
        self._latest: Step | None = None
        self._push: float | None = None  # for a warm start
        self._lowest_mu = math.inf
        self._horizon: float = GROWTH  # in the variables' first sizes: from here, look for a ray

    @cached_property
    def barrier(self) -> Barrier:
        return Barrier(self.objective, self.rows)

    @cached_property
    def directions(self) -> Directions:
        return Directions(self.barrier, self.kkt)

    @cached_property
    def _any_point(self) -> bool:
        """Whether f is level and the rows leave freedom. Any feasible point will then do, and the
        barrier's centre, to which the filter would go, may be far off or degenerate.
        """
        objective = self.objective
        return objective.units.level and self.rows.equal.sum() != objective.box.open.sum()

    def assess(self, start: Point) -> Point:
        self.name = self.kkt.hessian.name
        if self.attempt.strategy is not Strategy.USUAL:
            return start
        self.error, start = starts.distance_to_answer(self.kkt, self.rows, start)
        if self.error < k.WARM_ERROR:
            self._push = max(self.error / 10, k.LEAST_WARM_PUSH)
            self.barrier.parameter.start_warm(self._push)
        return self.rows.proper(start)

    def resume(self, point: Point, model: LocalModel | None) -> None:
        """Go on from a lower point, with a barrier too weak to push the run back."""
        gain = abs(self.iterate.point.f - point.f) if self._begun else math.inf
        self.barrier.parameter.keep_gain(gain)
        self._push, self._begun = min(self.barrier.scaled_mu, k.WARM_ERROR / 10), False

    def step(self, point: Point) -> Point:
        if not self._begun:
            self._begin(point)
            if (self._any_point or self._feasible_first) and self._violation(self.iterate.point):
                self._restore(self.iterate.point, 0.0)
        elif self._latest:
            self._review(self._latest)
        while (step := self._search()) is None:
            if not self._fall_back():
                raise NoStep
        hessian, new = self.kkt.hessian, step.iterate.point
        if hessian.cheap and step.length < step.room:  # the estimate has misled the step
            hessian.measure(new)
        else:
            hessian.learn(self.iterate.point, new)
        self._latest, self.iterate = step, step.iterate
        if self.restoration:
            arrived = self._any_point and not self.rows.infeasibility(new, self.objective.units)
            self.error = 0.0 if arrived else math.inf
            return new.with_multipliers(0 * new.y)
        self.error = self.filter.kkt_error(self.iterate)
        return self.rows.proper(new)

    def mu(self, point: Point) -> float:
        return self.barrier.mu if self._is_latest(point) and self.barrier.places.size else 0.0

    def bound_multipliers(self, point: Point) -> Vector | None:
        if self.restoration or not self._is_latest(point):
            return None
        return self.barrier.total(self.barrier.signs * self.iterate.z)[: point.x.size]

    def _is_latest(self, point: Point) -> bool:
        return self._begun and point.x is self.iterate.point.x

    def _begin(self, point: Point) -> None:
        if self.attempt.perturbed and self._push is None:
            reach = PERTURBATION * self.objective.units.reach(point.x)
            point = self.objective.neighbour(point, reach, 2, inward=True) or point
        if self._push is None:
            self._enter_filter_phase(starts.cold(self.barrier, self.kkt, point))
        else:
            self._enter_filter_phase(starts.pushed_inside(self.barrier, point, self._push))

    def _enter_filter_phase(self, iterate: Iterate) -> None:
        iterate = self.barrier.settled(iterate)
        self.iterate, self.restoration, self._latest, self._begun = iterate, None, None, True
        self.kkt.delta_c = self.kkt.first_delta_c
        self.kkt.hessian.begin(iterate.point)
        self.directions.rescale(0.0)
        self.filter = FilterPhase(
            self.directions, iterate, self._feasible_first and self.objective.knows_feasible_point
        )

    def _search(self) -> Step | None:
        """A failed search has raised the damping, and gets a second try with that and a fresh B."""
        phase, hessian = self.restoration or self.filter, self.kkt.hessian
        if step := phase.step(self.iterate):
            return step
        if hessian.is_fresh(self.iterate.point) and not self.directions.damping:
            return None
        hessian.measure(self.iterate.point)
        return phase.step(self.iterate)

    def _review(self, step: Step) -> None:
        point = step.iterate.point
        if self.restoration:
            self._review_restoration(self.restoration, step)
        elif self.objective.has_run_off(point):
            self._diverge(point)
        else:
            self._look_for_ray(point)
            self.filter.update_barrier(step)
            if self.barrier.mu < self._lowest_mu:
                self._lowest_mu, self.stage = self.barrier.mu, self.stage + 1
            self._rescale()
            if self.filter.is_lost(step):
                self._fall_back()

    def _review_restoration(self, restoration: Restoration, step: Step) -> None:
        point, units = step.iterate.point, self.objective.units
        violation = self._violation(point)
        if violation <= restoration.target or not self.rows.infeasibility(point, units):
            mu, target = restoration.outer_mu, restoration.target
            self._enter_filter_phase(starts.restored(self.barrier, self.kkt, point, mu, target))
        elif restoration.has_converged(step):
            raise self._failure(point)
        elif not self._feasible_first and units.has_moved(point.x):
            self.barrier.parameter.end_restoration(restoration.outer_mu)
            self._rescale()
            self._restore(point, restoration.target * self._violation(point) / violation)

    def _rescale(self) -> None:
        barrier, kkt, units, iterate = self.barrier, self.kkt, self.objective.units, self.iterate
        before = infinity_norm(units.primal_diagonal)
        if not self._feasible_first and units.renew(
            iterate.point, iterate.residual, kkt.matrix.diagonal
        ):
            self.budget.note(Event.RESCALE)
            barrier.rescale()
            barrier.parameter.follow_new_units()
            self.directions.rescale(min(before / infinity_norm(units.primal_diagonal), 1.0))
            self.filter.reset(iterate)

    def _violation(self, point: Point) -> float:
        return norm(point.violations / self.objective.units.rows)

    def _fall_back(self) -> bool:
        """Turn to restoration, which cannot help a point that is all but feasible."""
        point, violation = self.iterate.point, self._violation(self.iterate.point)
        if self.restoration:
            raise self._failure(point)
        if self.filter.is_held_by_barrier(self.iterate):
            self.filter.lower_mu()
        elif violation > k.LEAST_RESTORED and not self.rows.hold(
            point, self.objective.units, strict=True
        ):
            self._restore(point, k.KAPPA_RESTO * violation)
        else:
            return False
        return True

    def _restore(self, point: Point, target: float) -> None:
        if not self.restoration:
            self.budget.note(Event.FALLBACK)
        self.restoration, self._latest = Restoration(self.directions, point, target), None
        self.iterate = self.restoration.first

    def recover(self) -> bool:
        if not self._begun or self.objective.knows_feasible_point or self.restoration:
            return False
        self._restore(self.iterate.point, 0.0)  # to learn whether there is any
        return True

    def _failure(self, point: Point) -> Stop:
        """Restoration can get no further: either that shows infeasibility, or it is a stall."""
        objective, rows = self.objective, self.rows
        if objective.knows_feasible_point or rows.hold(point, objective.units):
            return endings.stuck_with_rows(objective)
        with self.kkt.borrowed() as kkt:
            multipliers, distances = weigh(kkt, rows, point)
        if (distances > GROWTH * objective.units.reach(point.x)).any():
            return endings.stuck_with_rows(objective, lead=Start(point.x, sizes=distances))
        if multipliers is None:
            return endings.stuck_with_rows(objective)
        if not rows.given.linear.all() and (lower := less_violated(objective, point)):
            return endings.stuck_with_rows(objective, lead=Start(lower.x))
        return endings.least_violation(objective, rows, point.with_multipliers(multipliers))

    def _look_for_ray(self, point: Point) -> None:
        """Raises Stop if there is one: as a verdict, if a feasible point is known too."""
        objective, start = self.objective, self.objective.origin
        growth = infinity_norm((point.x - start.x) / objective.units.reach(start.x))
        if growth < self._horizon or point.f >= start.f:
            return
        self._horizon = GROWTH * growth
        with self.kkt.borrowed() as kkt:
            ray = recession_direction(kkt, self.rows, point)
        feasible = objective.best if objective.knows_feasible_point else None
        if ray is None or not is_ray(objective, feasible or point, *ray):
            return
        if feasible:
            raise endings.along_ray(feasible, ray[0])
        if not self._feasible_first:
            raise endings.stuck_with_rows(objective, Obstacle.DIVERGED)

    def _diverge(self, point: Point) -> None:
        """So far out, rounding can hide a violation. A feasible point nearer in must be known."""
        objective = self.objective
        if not objective.knows_feasible_point:
            raise endings.stuck_with_rows(objective, Obstacle.DIVERGED)
        far = onto_rows(self.kkt, self.rows, point)
        if far is None and self._fall_back():  # which declines where the rows hold as they are
            return
        if has_fallen_without_limit(objective, objective.origin, far or point):
            raise endings.unbounded(objective, far or point)
        stop = endings.drifting() if far else endings.stuck_with_rows(objective)
        raise replace(stop, obstacle=Obstacle.DIVERGED)

"""The end of a run with constraints: Newton's steps on the active set, to a point that passes."""

from __future__ import annotations

import math

import numpy as np

from sr1solver.kkt.active_set import SHIFTS, NewtonStep, QuadraticProgram
from sr1solver.kkt.system import LEAST_DELTA_C, KktSystem
from sr1solver.linear.vectors import infinity_norm
from sr1solver.methods.termination.tolerances import SMALL_GRADIENT
from sr1solver.methods.termination.traces import with_traces_settled
from sr1solver.model.point import Point
from sr1solver.model.rows import ROUNDING, Rows
from sr1solver.optimality.constrained import ConstrainedExpansion
from sr1solver.optimality.duals import smallest_duals
from sr1solver.optimality.unit_free import ACCEPTABLE, gain_left, tolerance
from sr1solver.optimality.verdict import Finding, Verdict, is_stationary, judge
from sr1solver.problem import Vector

MOST_STEPS = 20  # each must be shorter than the one before, so most attempts end after two or three
SPARE_STEPS = 2  # after a pass, for the digits that it does not ask for
CONTRACTION = 0.8  # of a step, from one to the next; a triple root gives 2/3
ROUNDS = 8  # of changes to the active set, for one step
SMALL_GAIN = 1e-6  # in f's own units
VALLEY = 10  # how much better a short step must rank, to be taken in place of Newton's
ZERO = 1e-12  # of f's size
LARGE = 1e4  # a multiplier, in the units of f and its row, that the barrier may have inflated


class Candidate(ConstrainedExpansion):
    """`rank` is what is left to gain over what is negligible, by the verdict or in f's digits.

    `promised` is Newton's gain in those digits, and is at least the value given.
    """

    def __init__(
        self, program: QuadraticProgram, newton: NewtonStep, error: Vector, promised: float = 0.0
    ) -> None:
        super().__init__(program, newton, error)
        objective, rows, point = self.objective, program.rows, self.point
        self.way: tuple[Point, ...] = ()
        negligible, slacks = program.negligible_gain(point), rows.slacks(point)
        # Where f goes to zero no gain is small beside it, and the digits of x stand in.
        extent = infinity_norm(newton.dx / program.sizes) / tolerance(objective)
        self.gain = abs(float(point.lagrangian_gradient() @ newton.dx))
        self.promised = max(min(self.gain / negligible, extent * extent), promised)
        if max(abs(point.f), self.gain) <= ZERO * program.resolution:
            self.promised = min(self.promised, ACCEPTABLE / 2)
        beyond = np.maximum(slacks - rows.allowances(point, objective.units), 0.0)
        self.rank = max(
            gain_left(self), self.promised + float(np.abs(point.y) @ beyond) / negligible
        )
        # Rows that disagree by rounding cannot be met any better, whatever their multipliers say.
        priced = min(float(np.abs(point.y) @ slacks), abs(float(point.gradient @ newton.dx)))
        if priced > negligible or not rows.hold(point, objective.units, strict=True):
            self.rank = max(self.rank, ACCEPTABLE)
        if self.gain > max(SMALL_GAIN, 10 * ROUNDING * point.terms(1e6)):
            self.rank = max(self.rank, 2.0)  # a large f may be another part's, or a constant
        if not self.rank >= 0 or (self.rank <= ACCEPTABLE and not is_stationary(self)):
            self.rank = math.inf

    def is_along_valley(self) -> bool:
        """Whether a long step gains nothing. Its multipliers then belong to another point."""
        long = infinity_norm(self.newton.dx / self.program.sizes) > 1e-5
        return long and self.promised <= 1 < self.rank

    def has_small_gradient(self, factor: float = 1.0) -> bool:
        small = factor * SMALL_GRADIENT * max(infinity_norm(self.point.gradient), 1.0)
        return self.objective.gradient_norm(self.point) <= small

    def is_sharp(self) -> bool:
        """Whether it passes with no floor for vanishing terms. If not, a step is worth a try."""
        point, rows, tol = self.point, self.program.rows, tolerance(self.objective)
        if not (self.has_small_gradient() and rows.hold_plainly(point, 0.0)):
            return False
        moves, values = np.abs(self.newton.dx), np.abs(point.x)
        vanishing = (moves >= values / 100) & (moves <= 1e-6 * tol * self.program.sizes)
        if (vanishing | (moves <= 10 * tol * np.minimum(values, 100.0))).all():
            return True
        return self.gain < 1e-6 * tol * min(abs(point.f), 1.0) and rows.hold(point)


def finish_constrained(
    kkt: KktSystem, rows: Rows, point: Point, sides: Vector | None = None
) -> Finding:
    """`sides`, or else the point's multipliers, only suggest which limits are active."""
    point, error = kkt.objective.sharpened(point)
    program = QuadraticProgram(kkt, rows, point)
    best = _best_nearby(program, error) if sides is None else _newton(program, sides, error)
    if best is None or best.rank > ACCEPTABLE or (best := _with_smallest_duals(best)) is None:
        return Finding(Verdict.SLOPED, point)
    units = kkt.units
    unbounded = infinity_norm(best.point.y * units.first_rows) > LARGE**3 * units.first_objective
    if (best.rank > 1 or unbounded) and not best.has_small_gradient(100):  # so ask for more
        return Finding(Verdict.SLOPED, point)
    finding = judge(best)
    if finding.verdict is Verdict.MINIMUM and best.rank > 1:
        finding = finding._replace(verdict=Verdict.ACCEPTABLE)
    return finding._replace(way=best.way, sides=best.newton.sides) if finding.passes else finding


def _with_smallest_duals(best: Candidate) -> Candidate | None:
    """None if the point passes only by multipliers that are inflated."""
    program, step = best.program, best.newton
    if step is not program.kkt.latest:
        program.load()
        step = program.step_on(step.sides, [step.shift, *SHIFTS[2::2]]) or step
    if not best.point.y.any() or (y := smallest_duals(program, step)) is None:
        return best
    smaller = Candidate(program, best.newton._replace(y=y), best.error)
    if smaller.rank <= max(best.rank, 1.0):
        smaller.way, smaller.rank = best.way, best.rank
        return smaller
    # The Hessian has followed the multipliers, so the steps begin again.
    again = _newton(
        QuadraticProgram(program.kkt, program.rows, smaller.point), step.sides, best.error
    )
    if again and again.rank <= max(best.rank, 1.0):
        again.way = best.way
        return again
    program.load()
    terms = best.point.gradient_terms()
    inflated = terms > LARGE * smaller.point.gradient_terms()
    sloped = np.abs(best.slopes) > ROUNDING * terms + smaller.terms / LARGE
    return None if (inflated & sloped).any() else best


def _rank(found: Candidate | None) -> float:
    return found.rank if found else math.inf


def _best_nearby(program: QuadraticProgram, error: Vector) -> Candidate | None:
    kkt, point = program.kkt, program.point
    if (
        not (point.y.any() and program.has_inequalities)
        or (affine := program.affine_step()) is None
    ):
        return _newton(program, program.touching(), error)
    best = _newton(program, affine.sides, error)
    large = infinity_norm(point.y * kkt.units.rows) > LARGE * kkt.units.objective
    sharp = best and best.rank <= 1 and best.has_small_gradient()
    if large and not sharp and kkt.objective.is_feasible(point):
        kkt.delta_c = 1e-10  # rows that disagree by rounding then get no large multipliers
        afresh = QuadraticProgram(kkt, program.rows, point.with_multipliers(0 * point.y))
        again = _newton(afresh, affine.sides, error)
        best = again if _rank(again) <= max(_rank(best), 1.0) else best
    if _rank(best) > 1 and (interior := Candidate(program, affine, error)).rank <= ACCEPTABLE:
        best = min(best, _snapped(interior), key=_rank)
    return best


def _newton(program: QuadraticProgram, sides: Vector, error: Vector) -> Candidate | None:
    """The best point of Newton's steps on the active set, which go on while they converge."""
    kkt, best, before, passed = program.kkt, None, math.inf, 0
    way: tuple[Point, ...] = ()
    for count in range(MOST_STEPS):
        if (step := program.solve(sides, ROUNDS)) is None:
            break
        here = Candidate(program, step, error)
        if here.is_along_valley() and (short := program.solve(step.sides, ROUNDS, SHIFTS[3:])):
            other = Candidate(program, short, error, here.promised)
            if other.rank <= max(here.rank / VALLEY, 1.0) and other.rank < math.inf:
                step, here = short, other
        sides, here.way = step.sides, way
        if program.offsets(sides)[: program.n].any():  # an active variable is not yet on its bound
            here.rank = max(here.rank, ACCEPTABLE)
        best = here if here.rank <= max(_rank(best), 1.0) else best
        passed += here.rank <= 1
        if here.rank <= 1 and (passed > SPARE_STEPS or here.is_sharp()):
            break
        extent = infinity_norm(step.dx / kkt.units.reach(here.point.x))
        if step.shift > SHIFTS[3] and here.promised > ACCEPTABLE:
            break  # the model is not convex here, and the way down is the method's to find
        if extent > 1 or (count > 1 and extent > CONTRACTION * before > 0) or extent == before:
            break
        if not program.meets_rows(step):  # so that a limit that is in the rows' way gets dropped
            kkt.delta_c = max(kkt.delta_c / 1e4, LEAST_DELTA_C)
        if (new := program.moved(step)) is None:
            break
        if not kkt.hessian.whole:
            kkt.hessian.learn(program.point, new)
        way, before = (*way, here.point) if count else (), extent
        program = QuadraticProgram(kkt, program.rows, new)
    return best


def _snapped(interior: Candidate) -> Candidate:
    """Interior steps that end on the bounds, for limits so degenerate that no active set settles.

    The interior point itself stands if they do no better, as where f has no gradient on a bound.
    """
    here, kkt, rows = interior, interior.program.kkt, interior.program.rows
    for _ in range(3):
        if (new := here.program.moved(here.newton)) is None:
            break
        program = QuadraticProgram(kkt, rows, new)
        if (step := program.affine_step()) is None:
            break
        if (here := Candidate(program, step, interior.error)).rank <= max(interior.rank, 1.0):
            return here
    settled = with_traces_settled(kkt.objective, interior.point)
    if settled is None:
        return interior
    program = QuadraticProgram(kkt, rows, settled)
    if (step := program.affine_step()) is None:
        return interior
    return min(Candidate(program, step, interior.error), interior, key=lambda c: max(c.rank, 1.0))

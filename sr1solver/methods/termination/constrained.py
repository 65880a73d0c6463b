"""The certificate for a model with constraints: Newton's steps on the active set."""

from __future__ import annotations

import math

from sr1solver.kkt.active_set import SHIFTS, QuadraticProgram
from sr1solver.kkt.system import LEAST_DUAL_SHIFT, KktSystem
from sr1solver.linear.vectors import infinity_norm
from sr1solver.methods.termination.duals import smallest_duals
from sr1solver.methods.termination.finding import Finding, Verdict
from sr1solver.methods.termination.optimality import ROUGH, Optimality, rank
from sr1solver.methods.termination.saddles import lower_neighbour
from sr1solver.model.point import Point
from sr1solver.model.rows import Rows
from sr1solver.problem import Vector

MOST_STEPS = 20  # each must be shorter than the one before, so most attempts end after two or three
SPARE_STEPS = 2  # after a pass, for the digits that it does not ask for
CONTRACTION = 0.8  # of a step, from one to the next; a triple root gives 2/3
ROUNDS = 8  # of changes to the active set, for one step
WILD = 1e4  # multipliers, in the units of f and the rows, that may be an artefact of the barrier


def certify_constrained(kkt: KktSystem, rows: Rows, point: Point) -> Finding:
    """The point's multipliers only suggest which limits are active. They are found anew."""
    point, doubt = kkt.objective.sharpened(point)
    best = _best_nearby(QuadraticProgram(kkt, rows, point), doubt)
    if best is None or not best.rank <= ROUGH or best.is_at_kink():
        hidden = best and doubt.any() and Optimality(best.program, best.step, -doubt).rank <= ROUGH
        return Finding(Verdict.UNCERTAIN if hidden else Verdict.SLOPED, point)
    if best.error > 1 and not best.has_small_gradient(100):  # so near the edge, ask for more
        return Finding(Verdict.SLOPED, point)
    program, step, point = best.program, best.step, best.point
    if step is not kkt.latest:
        program.load()
        step = program.step_on(step.sides, [step.shift, *SHIFTS[2::2]]) or step
    if point.y.any() and (y := smallest_duals(program, step)) is not None:
        smaller = Optimality(program, best.step._replace(y=y), doubt)
        point = smaller.point if smaller.error <= max(best.error, 1.0) else point
    if lower := lower_neighbour(program, step._replace(y=point.y)):
        return Finding(Verdict.LOWER, lower)
    return Finding(Verdict.MINIMUM if best.error <= 1 else Verdict.ROUGH, point, way=best.way)


def _best_nearby(program: QuadraticProgram, doubt: Vector) -> Optimality | None:
    kkt, point = program.kkt, program.point
    if (
        not (point.y.any() and program.has_inequalities)
        or (affine := program.affine_step()) is None
    ):
        return _newton(program, program.touching(), doubt)
    interior, best = Optimality(program, affine, doubt), _newton(program, affine.sides, doubt)
    wild = infinity_norm(point.y * kkt.units.rows) > WILD * kkt.units.objective
    if wild and interior.feasible and not (best and best.rank <= 1 and best.has_small_gradient()):
        kkt.dual_shift = 1e-10  # rows that disagree by rounding then get no large multipliers
        tame = QuadraticProgram(kkt, program.rows, point.with_multipliers(0 * point.y))
        again = _newton(tame, affine.sides, doubt)
        best = again if rank(again) <= max(rank(best), 1.0) else best
    if rank(best) > 1 and interior.rank <= ROUGH:
        best = min(best, _snapped(interior), key=rank)
    return best


def _newton(program: QuadraticProgram, sides: Vector, doubt: Vector) -> Optimality | None:
    """The best point of Newton's steps on the active set, which go on while they converge."""
    kkt, best, before, passed = program.kkt, None, math.inf, 0
    way: tuple[Point, ...] = ()
    for count in range(MOST_STEPS):
        if (step := program.solve(sides, ROUNDS)) is None:
            break
        here = Optimality(program, step, doubt)
        if here.is_along_valley() and (short := program.solve(step.sides, ROUNDS, SHIFTS[3:])):
            step, here = short, Optimality(program, short, doubt, here.promised)
        sides, here.way = step.sides, way
        if program.offsets(sides)[: program.n].any():  # an active variable is not yet on its bound
            here.error = max(here.error, ROUGH)
        best = here if here.rank <= max(rank(best), 1.0) else best
        passed += here.rank <= 1
        if here.rank <= 1 and (passed > SPARE_STEPS or here.is_sharp()):
            break
        extent = infinity_norm(step.dx / kkt.units.reach(here.point.x))
        if step.shift > SHIFTS[3] and here.promised > ROUGH:
            break  # the model is not convex here, and the way down is the method's to find
        if extent > 1 or (count > 1 and extent > CONTRACTION * before > 0) or extent == before:
            break
        if not program.meets_rows(step):  # so that a limit that is in the rows' way gets dropped
            kkt.dual_shift = max(kkt.dual_shift / 1e4, LEAST_DUAL_SHIFT)
        if (new := program.moved(step)) is None:
            break
        if not kkt.hessian.whole:
            kkt.hessian.learn(program.point, new)
        way, before = (*way, here.point) if count else (), extent
        program = QuadraticProgram(kkt, program.rows, new)
    return best


def _snapped(interior: Optimality) -> Optimality:
    """Interior steps that end on the bounds, for limits so degenerate that no active set settles.

    The interior point itself stands if they do no better, as where f has no gradient on a bound.
    """
    here, kkt, rows = interior, interior.program.kkt, interior.program.rows
    for _ in range(3):
        if (new := here.program.moved(here.step)) is None:
            break
        program = QuadraticProgram(kkt, rows, new)
        if (step := program.affine_step()) is None:
            break
        if (here := Optimality(program, step, interior.doubt)).rank <= max(interior.rank, 1.0):
            return here
    return interior

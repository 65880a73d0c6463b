"""Interior iterates to begin from, and their multipliers."""

from __future__ import annotations

import math

import numpy as np

from sr1solver.kkt.active_set import QuadraticProgram
from sr1solver.kkt.system import KktSystem
from sr1solver.linear.vectors import infinity_norm, norm, scatter
from sr1solver.methods.interior import constants as k
from sr1solver.methods.interior.barrier import Barrier, Iterate
from sr1solver.methods.termination.kkt_progress import GOOD_START
from sr1solver.model.point import Point
from sr1solver.model.rows import Rows
from sr1solver.model.scaling import SLOPE
from sr1solver.problem import Vector


def distance_to_answer(kkt: KktSystem, rows: Rows, point: Point) -> tuple[float, Point]:
    """The extent of a projected gradient step, which is 0 at a KKT point, and its multipliers."""
    units = kkt.units
    if infinity_norm(point.violations / units.rows) > GOOD_START:
        return math.inf, point
    program = QuadraticProgram(kkt, rows, point, curved=False)
    program.metric = SLOPE * units.primal_diagonal  # so that f's steepest slope makes a step of 1
    extent, longest, rounds, step = math.inf, 0.0, 0, None
    for step in program.rounds(_first_active_set(program), k.WARM_ROUNDS, [1.0]):
        rounds += 1
        if (extent := infinity_norm(step.dx / units.reach(point.x))) > 5 * GOOD_START:
            return math.inf, point
        longest = max(longest, extent)
        # Dependent limits magnify the solves' error, so a start that is near gets more care.
        program.point, kkt.accuracy = point.with_multipliers(step.y), k.LEAST_FORCING
    if step and not program.settled and longest > GOOD_START:
        return math.inf, point  # a step that is short only while its limits still change
    if rounds > 1 and not point.x.any():
        return math.inf, point  # no start was given, and a degenerate corner is a poor one
    return extent, point.with_multipliers(step.y) if step else point


def _first_active_set(program: QuadraticProgram) -> Vector:
    """The limits touched, and the near bounds that were given a multiplier.

    An interior solver's answer is only near its active bounds, and its multipliers tell which.
    """
    objective, sides, n = program.kkt.objective, program.touching(), program.n
    if (given := objective.start.bound_multipliers) is not None:
        near = program.touching(k.KAPPA_1)
        multipliers, slacks = objective.sign * given * near[:n], np.abs(program.offsets(near)[:n])
        sides[:n] = np.where(
            multipliers > slacks * objective.units.primal_diagonal, near[:n], sides[:n]
        )
    return sides


def pushed_inside(barrier: Barrier, point: Point, push: float) -> Iterate:
    """A variable that f presses hard onto its bound stays as near as the central path has it."""
    objective, units, box, rows = (
        barrier.objective,
        barrier.units,
        barrier.objective.box,
        barrier.rows,
    )
    margins = np.minimum(push * units.reach(point.x), 10 * barrier.mu / np.abs(point.gradient))
    margins *= 1 + scatter(barrier.n) / 10  # a symmetric start would stay on a symmetric path
    margins = np.minimum(margins, push * (box.upper - box.lower))
    x = np.clip(point.x, box.lower + margins, box.upper - margins)
    if not np.array_equal(x, point.x) and (inside := objective.evaluate(x)):
        point = inside.with_multipliers(point.y)
    nearest = point.c - point.violations
    margins = push * np.minimum(np.maximum(units.rows, np.abs(nearest)), rows.upper - rows.lower)
    s = np.clip(point.c, rows.lower + margins, rows.upper - margins)
    slacks = barrier.slacks(np.concatenate([point.x, s]))
    multipliers = barrier.widening(np.concatenate([point.lagrangian_gradient(), -point.y]))
    central = barrier.mu / slacks
    return Iterate(point, s, slacks, np.clip(multipliers, central, k.LAMBDA_MAX * central))


def cold(barrier: Barrier, kkt: KktSystem, point: Point) -> Iterate:
    unit = barrier.units.objective
    barrier.parameter.start_cold(point)
    iterate = pushed_inside(barrier, point.with_multipliers(0 * point.y), k.KAPPA_1)
    plain = barrier.mu / k.MU_0 / np.maximum(barrier.sizes[barrier.places], iterate.slacks)
    z = np.maximum(plain, np.minimum(_prices(barrier, iterate.point), unit / iterate.slacks))
    return _with_least_squares_multipliers(barrier, kkt, iterate._replace(z=z))


def restored(barrier: Barrier, kkt: KktSystem, point: Point, mu: float, target: float) -> Iterate:
    """The push, and at least mu, go with the violation that is left."""
    units = barrier.units
    barrier.parameter.end_restoration(mu, target)
    push = max(norm(point.violations / units.rows) / 10, k.LEAST_WARM_PUSH)
    push = min(k.KAPPA_1, barrier.scaled_mu, push)
    iterate = pushed_inside(barrier, point.with_multipliers(0 * point.y), push)
    most = np.maximum(units.objective / barrier.sizes[barrier.places], _prices(barrier, point))
    iterate = iterate._replace(z=np.minimum(iterate.z, most))
    return _with_least_squares_multipliers(barrier, kkt, iterate)


def _prices(barrier: Barrier, point: Point) -> Vector:
    """How hard f alone presses on each limit."""
    return barrier.widening(np.append(point.gradient, 0 * point.c))


def _with_least_squares_multipliers(barrier: Barrier, kkt: KktSystem, iterate: Iterate) -> Iterate:
    """Without y, the Lagrangian would know nothing of the rows' curvature."""
    units, n, point = barrier.units, barrier.n, iterate.point
    right = barrier.total(barrier.signs * iterate.z)
    right[:n] -= point.gradient
    if barrier.rows.given.linear.all() or not right.any():
        return iterate
    kkt.load(point, curved=False)
    natural = units.dual_diagonal
    relaxation = natural * barrier.free[n:]
    diagonal = relaxation + k.LEAST_SQUARES_DELTA_C * natural
    diagonal[barrier.unlimited] = np.inf
    if not kkt.factor(units.primal_diagonal, diagonal):
        return iterate
    y = kkt.solve(right[:n], relaxation * right[n:])[1]
    moderate = infinity_norm(y * units.rows) < k.LAMBDA_MAX * units.objective
    return iterate._replace(point=point.with_multipliers(y)) if moderate else iterate

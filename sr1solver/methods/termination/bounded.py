"""The end of a run without constraints: Newton's steps by a Hessian that is measured afresh."""

from __future__ import annotations

import numpy as np

from sr1solver.hessians.local_model import LocalModel
from sr1solver.linear.vectors import infinity_norm, largest
from sr1solver.methods.line_search import NoStep, line_search
from sr1solver.methods.termination.tolerances import (
    DIGITS_OF_X,
    SMALL_GRADIENT,
    has_vanished,
    is_short,
    is_zero,
)
from sr1solver.model.objective import Objective
from sr1solver.model.point import Point
from sr1solver.optimality.bounded import BoundedExpansion, measure_movable
from sr1solver.optimality.descent import WayDown
from sr1solver.optimality.unit_free import gain_left
from sr1solver.optimality.verdict import Finding, Verdict, judge, judge_corner
from sr1solver.problem import Vector

CONTRACTION = 0.1  # from one step to the next, which shows that the Hessian still holds
CHORD_STEPS = 3  # by one Hessian
UNRESPONSIVE = 1e3  # a slope over its change in a difference, at which the size is suspect
NO_STEP, UNSEARCHED, TRUSTED = 1e-15, 1e-13, 1e-10  # of x: too short to take, search, or doubt
MISLEADING = 100  # times what is negligible: a predicted gain that must show in f
KINK_PROBES, JUMP = (1e-6, 1e-4), 1e-4  # of the sizes; of f, the effect of a jump in a slope


def finish_bounded(objective: Objective, point: Point, may_move: bool = True) -> Finding:
    """A point that fails is replaced by the better one that the steps have found, if any."""
    point, error = objective.sharpened(point)
    model = measure_movable(objective, point, error)
    if model and _enlarge_sizes(objective, point, model):
        model = measure_movable(objective, point, error)
    if model is None:
        return judge_corner(objective, point)
    here = BoundedExpansion(objective, point, error, model)
    last, step = _newton_step(here)
    if last.f < point.f - objective.negligible_gain(point):
        # Of a model that is not whole, the step's length says little.
        moved = (last.x - point.x) * model.whole
        if not (is_zero(objective, point) and has_vanished(objective, last, moved)):
            return Finding(Verdict.LOWER, last, model)
    elif _has_misled(here, step):
        return _off_saddle(here) or Finding(Verdict.SLOPED, point)
    best = _chord_steps(here, last) if may_move else here
    finding = judge(best)
    if finding.verdict is Verdict.SLOPED and last is point:
        return _off_saddle(here) or finding
    if (
        finding.verdict in (Verdict.SLOPED, Verdict.ACCEPTABLE)
        and best is here
        and last is not point
    ):
        finding = finding._replace(nearer=last)
    elif finding.verdict is Verdict.SLOPED and best is not here:
        finding = finding._replace(nearer=best.point)
    return finding._replace(model=model) if finding.nearer else finding


def _enlarge_sizes(objective: Objective, point: Point, model: LocalModel) -> bool:
    """Those that the model shows to be far too small. True if there were any."""
    reach = objective.units.reach(point.x)
    pull = np.where(model.variables, model.response * reach / model.steps, 0.0)
    slight = model.variables & (UNRESPONSIVE * pull * reach < largest(pull * reach))
    unresponsive = objective.slopes(point) > UNRESPONSIVE * model.response
    return objective.check_units(point, slight | unresponsive, pull * slight)


def _off_saddle(here: BoundedExpansion) -> Finding | None:
    """Beside a saddle, rounding may hide the gain of every step that the slopes suggest."""
    saddle = here.model.curvatures[0] < 0 and not here.model.soft[0]
    descent = WayDown(here).find() if saddle else None
    return descent and Finding(Verdict.LOWER, descent.point)


def _newton_step(here: BoundedExpansion) -> tuple[Point, Vector]:
    """The model's step; and without its soft part, which may be rounding and spoil the rest."""
    objective, point, soft = here.objective, here.point, here.model.soft
    steps, negligible = [here.newton_step(~soft)], objective.negligible_gain(point)
    if soft.any() and (
        -here.newton_step(soft) @ point.gradient > negligible or gain_left(here) > 1
    ):
        steps.insert(0, here.newton_step())
    last = point
    for step in steps:
        last = _follow(objective, point, step) or last
        if last.f < point.f - negligible or (last is not point and last.f <= point.f):
            break
    return last, steps[-1]


def _follow(objective: Objective, point: Point, step: Vector) -> Point | None:
    """The point after a step that is all but nothing, or the best along a longer one."""
    promised = -float(step @ point.gradient)
    if not promised > 0 or is_short(objective, point, step, NO_STEP):
        return None
    slight = promised <= objective.negligible_gain(point)
    if is_short(objective, point, step, DIGITS_OF_X if slight else UNSEARCHED):
        trial = objective.evaluate(objective.box.project(point.x + step))
        return trial if trial and trial.f <= point.f + objective.noise(point) else None
    try:
        return line_search(objective, point, step)[0]
    except NoStep:
        return None


def _chord_steps(here: BoundedExpansion, last: Point) -> BoundedExpansion:
    """The best point of further steps by the same Hessian, as long as they show that it holds."""
    objective, best = here.objective, here
    sizes = objective.units.sizes(here.point.x)
    for _ in range(CHORD_STEPS):
        if last is best.point:
            break
        there = BoundedExpansion(objective, last, here.error, here.model)
        holds = infinity_norm(there.step / sizes) <= CONTRACTION * infinity_norm(best.step / sizes)
        flatter = objective.gradient_norm(last) < objective.gradient_norm(best.point)
        if not (holds or (flatter and is_short(objective, last, last.x - here.point.x))):
            break
        best = there
        if not holds or (gain_left(best) <= 1 and objective.gradient_norm(last) <= SMALL_GRADIENT):
            break
        last = _follow(objective, last, best.step) or last
    return best


def _has_misled(here: BoundedExpansion, step: Vector) -> bool:
    """Whether a step that gained nothing promised much, as a wrong gradient's does."""
    objective, point = here.objective, here.point
    step = objective.box.project(point.x + step) - point.x
    promised = -float(step @ point.gradient) - float(np.abs(step) @ here.error)
    slight = promised <= MISLEADING * objective.negligible_gain(point)
    if slight or is_short(objective, point, step, TRUSTED):
        return False
    objective.measure_noise(point)
    return promised > MISLEADING * objective.noise(point) and not has_vanished(
        objective, point, step
    )


def at_kink(objective: Objective, point: Point) -> bool:
    """Whether the gradient changes as much over a tiny distance as over 100 times that."""
    box, sizes = objective.box, objective.units.sizes(point.x)
    room = np.minimum(point.x - box.lower, box.upper - point.x)
    sizes = np.minimum(sizes, room)  # x log x is smooth, but only on the scale of x
    changes = np.zeros((2, sizes.size))
    for change, reach in zip(changes, KINK_PROBES, strict=True):
        for seed in range(2):
            if near := objective.neighbour(point, reach * sizes, seed):
                np.maximum(change, np.abs(near.gradient - point.gradient), out=change)
    jumps = (changes[0] > 0.5 * changes[1]) & (changes[0] * sizes > JUMP * abs(point.f))
    return bool(jumps.any())

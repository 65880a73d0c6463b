"""The certificate for a model with no constraints but bounds."""

from __future__ import annotations

import numpy as np

from sr1solver.hessians.local_model import LocalModel, measure
from sr1solver.methods.line_search import NoStep, line_search
from sr1solver.methods.termination.escape import Escape
from sr1solver.methods.termination.finding import Finding, Verdict
from sr1solver.methods.termination.tolerances import (
    NIL,
    SMALL_GRADIENT,
    has_vanished,
    is_short,
    is_zero,
)
from sr1solver.model.objective import Objective
from sr1solver.model.point import Point
from sr1solver.problem import Mask, Vector


def certify_bounded(objective: Objective, point: Point) -> Finding:
    """Look for a lower point by a fresh model of f, which owes nothing to the method's own."""
    point, error = objective.sharpened(point)
    variables = _movable(objective, point, error)
    if not variables.any():
        return Finding(Verdict.MINIMUM, point)
    model = measure(objective, point, variables)
    if objective.check_units(point, objective.slopes(point) > 1e3 * model.response):
        model = measure(objective, point, variables)
    return _Check(objective, point, model, np.where(variables, error, 0.0)).run()


def _movable(objective: Objective, point: Point, error: Vector) -> Mask:
    """The variables that no bound holds, or none by a force that matters."""
    box, (x, _, gradient, *_) = objective.box, point
    free = box.free(x, gradient)
    if free is None:
        return np.ones(x.size, bool)
    force = (np.abs(gradient) - error) * objective.units.reach(x)
    return (free | (force <= 1e3 * objective.negligible_gain(point))) & (box.lower < box.upper)


class _Check:
    def __init__(self, objective: Objective, point: Point, model: LocalModel, error: Vector):
        self.objective = objective
        self.point = point
        self.model = model
        self.error = error
        self.sizes = objective.units.sizes(point.x)
        self.negligible = objective.negligible_gain(point)

    def run(self) -> Finding:
        objective, point, last = self.objective, self.point, self.point
        steps = self.newton_steps()
        for step in steps:
            last = self.follow(step) or last
            if last.f < point.f - self.negligible:
                # Of a model that is not whole, the step's length says little.
                moved = (last.x - point.x) * self.model.whole
                if not (is_zero(objective, point) and has_vanished(objective, last, moved)):
                    return Finding(Verdict.LOWER, last, self.model)
                break
        else:
            if self.misled(steps[-1]):
                return Finding(Verdict.SLOPED, point)
        if verdict := self.slope_fault(last):
            return Finding(verdict, point)
        if finding := self.look_around(last):
            return finding
        last = min(last, point, key=objective.gradient_norm)
        return Finding(Verdict.MINIMUM if self.is_sharp(last) else Verdict.ROUGH, last)

    def newton_steps(self) -> list[Vector]:
        """The model's step; and without its soft part, which may be rounding and spoil the rest."""
        model, (x, _, gradient, *_) = self.model, self.point
        slopes = model.slopes(gradient)
        lengths = -slopes / model.stiffness
        choices = [lengths * ~model.soft]
        if -(lengths * model.soft) @ slopes > self.negligible:
            choices.insert(0, lengths)
        return [self.objective.box.inward(x, model.spread(c @ model.axes), None) for c in choices]

    def follow(self, step: Vector) -> Point | None:
        """The point after a step that is all but nothing, or the best along a longer one."""
        objective, point = self.objective, self.point
        promised = -float(step @ point.gradient)
        if not promised > 0 or is_short(objective, point, step, 1e-15):
            return None
        slight = promised <= self.negligible
        done = slight and objective.gradient_norm(point) <= SMALL_GRADIENT
        if done and (np.abs(step) <= 1e-8 * np.abs(point.x)).all():
            return None
        if is_short(objective, point, step, 1e-3 if slight else 1e-13):
            trial = objective.evaluate(objective.box.project(point.x + step))
            return trial if trial and trial.f <= point.f + objective.noise(point) else None
        try:
            return line_search(objective, point, step)[0]
        except NoStep:
            return None

    def misled(self, step: Vector) -> bool:
        """Whether a step that gained nothing promised much, as a wrong gradient's does."""
        objective, point = self.objective, self.point
        step = objective.box.project(point.x + step) - point.x
        promised = -float(step @ point.gradient) - float(np.abs(step) @ self.error)
        if promised <= 100 * self.negligible or is_short(objective, point, step, 1e-10):
            return False
        objective.measure_noise(point)
        return promised > 100 * objective.noise(point) and not has_vanished(objective, point, step)

    def slope_fault(self, point: Point) -> Verdict | None:
        """Each slope must be small beside f, or beside its own change nearby, as no kink's is."""
        objective, slopes = self.objective, self.objective.slopes(point)
        effect = max(1e-6 * abs(point.f), NIL * objective.gain(point))
        # Far out in a narrow valley, the change across it would excuse any slope along it.
        steep = slopes * self.sizes > 0.01 * objective.extent(point)
        if steep.any() and objective.units.outgrown(point.x):
            return Verdict.SLOPED
        allowed = np.maximum(effect / self.sizes, 0.01 * self.model.response)
        allowed = objective.smooth_slopes(point, slopes + self.error, allowed, self.sizes)
        if (slopes + self.error <= allowed).all():
            return None
        return Verdict.UNCERTAIN if (slopes <= allowed + self.error).all() else Verdict.SLOPED

    def look_around(self, last: Point) -> Finding | None:
        """What sets a saddle, a maximum or a plateau apart from a minimum."""
        objective, point, model = self.objective, self.point, self.model
        margin = max(self.negligible, abs(point.f) if is_zero(objective, point) else 0.0)
        escape, step = Escape(objective, last, model, margin), last.x - point.x
        lower = escape.by_curvature()
        unfinished = step @ last.gradient < 0.1 * (step @ point.gradient) < 0
        if not lower and unfinished and not is_short(objective, point, step, 1e-10):
            lower = escape.beyond(step)
        if lower := lower or escape.by_trial() or escape.behind():
            return Finding(Verdict.LOWER, lower)
        level = escape.level and not model.response.any() and not objective.gain(point)
        if not level or (~model.variables & (objective.box.lower < objective.box.upper)).any():
            return None
        elements = objective.problem.elements()
        constant = elements is not None and not elements.widths.size  # as with no objective
        return None if constant else Finding(Verdict.FLAT, point)

    def is_sharp(self, point: Point) -> bool:
        """Whether the gradient is small as it stands, or as near to that as rounding allows."""
        if self.objective.gradient_norm(point) <= SMALL_GRADIENT:
            return True
        blur = 1e-5 * self.model.response + self.error + 1e-10 * abs(point.f) / self.sizes
        return bool((self.objective.slopes(point) <= blur).all())


def at_kink(objective: Objective, point: Point) -> bool:
    """Whether the gradient changes as much over a tiny distance as over 100 times that."""
    box, sizes = objective.box, objective.units.sizes(point.x)
    room = np.minimum(point.x - box.lower, box.upper - point.x)
    sizes = np.minimum(sizes, room)  # x log x is smooth, but only on the scale of x
    changes = np.zeros((2, sizes.size))
    for change, reach in zip(changes, (1e-6, 1e-4), strict=True):
        for seed in range(2):
            if near := objective.neighbour(point, reach * sizes, seed):
                np.maximum(change, np.abs(near.gradient - point.gradient), out=change)
    jumps = (changes[0] > 0.5 * changes[1]) & (changes[0] * sizes > 1e-4 * abs(point.f))
    return bool(jumps.any())

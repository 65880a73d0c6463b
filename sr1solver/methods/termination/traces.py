"""Variables that end just inside a bound on which the model is undefined, as trace species do.

Their slope may change its sign at a gap of 1e-30, where no step in x itself would find it.
"""

from __future__ import annotations

import numpy as np

from sr1solver.model.objective import Objective
from sr1solver.model.point import Point

SLOPED = 1e-4  # of the slope's terms
FIRST_STEP = -5.0  # in the logarithm of the gap
SECANT_STEPS = 4  # one is enough for x log x
LEAST_GAP = 1e-100


def with_traces_settled(objective: Objective, point: Point) -> Point | None:
    """By the secant method in the logarithm of each gap. None if every slope stays to its bound."""
    box, slopes = objective.box, point.lagrangian_gradient()
    bounds, sides = box.ahead(slopes), np.sign(slopes)
    slacks = sides * (point.x - bounds)
    traces = (slacks > 0) & (slacks < np.inf) & (np.abs(slopes) > SLOPED * point.gradient_terms())
    logs, steps, new = np.log(slacks), FIRST_STEP * traces, None
    for _ in range(SECANT_STEPS):
        if not traces.any():
            return None
        logs = np.maximum(logs + steps, np.log(LEAST_GAP))
        trial = objective.evaluate(np.where(traces, bounds + sides * np.exp(logs), point.x))
        if trial is None:
            break
        new = trial.with_multipliers(point.y)
        change, slopes = new.lagrangian_gradient() - slopes, new.lagrangian_gradient()
        steps = np.nan_to_num(-steps * slopes / change, nan=0.0, posinf=0.0, neginf=0.0)
        # A slope that grows toward its bound, or hardly falls, has its least there.
        traces &= (steps * sides * slopes <= 0) & (logs + steps > np.log(LEAST_GAP))
    return new

"""The slope on the feasible side, where a kink such as that of abs lies on a bound."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from sr1solver.problem import Indices, Problem, Vector

# The first step shows through rounding, as in abs(exp(x) - 1) at 0. It is too long for a variable
# in tiny units, which f then shows, and the second step is the least that can be squared.
_STEP, _LEAST_STEP = 2.0**-44, 2.0**-500
_ROUNDING = 8 * np.finfo(float).eps


def feasible_side(
    evaluate: Callable[[Vector], tuple[float, Vector]], x: Vector, box: Problem, kinked: Indices
) -> tuple[float, Vector]:
    """f and its gradient, whose entries for `kinked` variables on a bound come from just inside."""
    value, gradient = evaluate(x)
    x = np.asarray(x, float)
    inward = (x[kinked] == box.lower[kinked]) * 1.0 - (x[kinked] == box.upper[kinked])
    bound, inward = kinked[inward != 0], inward[inward != 0]
    if not (len(bound) and np.isfinite(value) and np.isfinite(gradient).all()):
        return value, gradient
    sizes = np.abs(x[bound])
    with np.errstate(all="ignore"):
        room = box.upper[bound] - box.lower[bound]
        first = _STEP * np.where(sizes > 0, sizes, np.minimum(room, 1))
        for steps in (first, np.maximum(np.spacing(sizes), _LEAST_STEP)):
            inside = x.copy()
            inside[bound] += inward * np.minimum(steps, room)
            nearby, slopes = evaluate(inside)
            changes = slopes[bound] * (inside[bound] - x[bound])
            allowed = 0.1 * np.abs(changes).sum() + _ROUNDING * abs(value)
            if abs(nearby - value - changes.sum()) <= allowed < np.inf:
                break
    if np.isfinite(slopes[bound]).all():
        gradient[bound] = slopes[bound]
    return value, gradient

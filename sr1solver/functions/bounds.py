"""Bounds in the forms that SciPy takes."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from sr1solver.problem import Vector, without_huge


def read_bounds(bounds: Any, size: int) -> tuple[Vector, Vector]:
    """NaN is no bound, as for SLSQP: it is what None becomes in an array of numbers."""
    low, high = (np.array(side, dtype=float) for side in _sides(bounds, size))
    low[np.isnan(low)], high[np.isnan(high)] = -math.inf, math.inf
    return read_limits("bounds", low, high, size)


def _sides(bounds: Any, size: int) -> tuple[Any, Any]:
    if bounds is None:
        return -math.inf, math.inf
    if hasattr(bounds, "lb"):
        return bounds.lb, bounds.ub
    if isinstance(bounds, np.ndarray) and bounds.dtype != object and bounds.shape == (size, 2):
        return bounds[:, 0], bounds[:, 1]
    try:
        pairs = [(_limit(low, -math.inf), _limit(high, math.inf)) for low, high in bounds]
    except (TypeError, ValueError):
        raise ValueError(f"bounds must be {size} (low, high) pairs of numbers or None") from None
    if len(pairs) not in (1, size):
        raise ValueError(f"bounds must be {size} (low, high) pairs, not {len(pairs)}")
    lower, upper = np.reshape(pairs, (-1, 2)).T
    return lower, upper


def read_limits(what: str, low: Any, high: Any, size: int) -> tuple[Vector, Vector]:
    """Each is one number for all, or one for each."""
    lower, upper = np.array(low, dtype=float), np.array(high, dtype=float)
    if lower.size not in (1, size) or upper.size not in (1, size):
        raise ValueError(f"{what} must have 1 or {size} entries, not {lower.size} and {upper.size}")
    if not ((lower < math.inf).all() and (upper > -math.inf).all()):
        raise ValueError(f"one of the {what} is NaN, or infinite on the wrong side")
    return without_huge(np.broadcast_to(lower.ravel(), size), np.broadcast_to(upper.ravel(), size))


def _limit(value: Any, absent: float) -> float:
    if value is None:
        return absent
    return float(value if isinstance(value, int | float) else np.asarray(value).item())

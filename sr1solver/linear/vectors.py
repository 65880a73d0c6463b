"""Small measures of vectors."""

from __future__ import annotations

import math
import sys
from functools import lru_cache

import numpy as np

from sr1solver.problem import Vector

EPSILON = sys.float_info.epsilon
MOST_KEPT = 10_000  # entries of a patternless vector that is made only once


def largest(vector: Vector) -> float:
    """The largest entry, at least 0; NaN if there is one. `max` takes four times as long on few."""
    return max(float(vector.item(vector.argmax())), 0.0) if vector.size else 0.0


def infinity_norm(vector: Vector) -> float:
    sizes = np.abs(vector)
    return float(sizes.item(sizes.argmax())) if sizes.size else 0.0


def is_finite(vector: Vector) -> bool:
    return bool(np.count_nonzero(np.isfinite(vector)) == vector.size)


def finite_or_zero(values: Vector) -> Vector:
    """The array itself, if all its entries are finite."""
    return values if is_finite(values) else np.where(np.isfinite(values), values, 0.0)


def norm(vector: Vector) -> float:
    """The Euclidean norm, as a NumPy number: dividing by zero gives infinity, not an error."""
    squared = vector.dot(vector)
    if not 1e-280 < squared < 1e280 and 0 < (size := infinity_norm(vector)) < math.inf:
        return size * norm(vector / size)
    return np.float64(math.sqrt(squared))


def median(vector: Vector) -> float:
    """The upper median, which unlike NumPy's imports nothing; 1 for no entries."""
    return float(np.partition(vector, vector.size // 2)[vector.size // 2]) if vector.size else 1.0


def scatter(size: int, seed: int = 0) -> Vector:
    """Patternless numbers in [-1, 1], without the cost of importing numpy.random."""
    return _few_scattered(size, seed) if size <= MOST_KEPT else _scattered(size, seed)


@lru_cache(64)
def _few_scattered(size: int, seed: int) -> Vector:
    numbers = _scattered(size, seed)
    numbers.flags.writeable = False
    return numbers


def _scattered(size: int, seed: int) -> Vector:
    phases: Vector = np.arange(1.0, size + 1) ** 2 * (seed + 1) + seed
    return np.sin(phases)


def shares(size: int, seed: int) -> Vector:
    """Patternless factors for the steps of a difference, under which no errors cancel."""
    return 0.75 + scatter(size, seed) / 4

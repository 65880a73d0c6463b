"""Whether pairs hold, and the ordinary problems that are left when one side of each is chosen."""

from __future__ import annotations

from typing import TypeVar

import numpy as np

from sr1solver.errors import listed
from sr1solver.optimality.plain import ABSOLUTE
from sr1solver.problem import Complements, Instance, Mask, Problem, Vector

MOST_NAMED = 8  # pairs, in one list of a message

_ProblemT = TypeVar("_ProblemT", bound=Problem)


def slacks(pairs: Complements, w: Vector) -> Vector:
    """A line for each side."""
    found: Vector = pairs.signs * (w[pairs.places] - pairs.levels)
    return found


def violations(pairs: Complements, w: Vector) -> Vector:
    """The smaller side of each pair, in its own units."""
    found: Vector = np.maximum(slacks(pairs, w).min(axis=0), 0.0)
    return found


def values(problem: Problem, x: Vector) -> Vector:
    """w = (x, c), by an evaluation that is not counted."""
    with np.errstate(all="ignore"):
        return np.append(x, problem.constraints.evaluate(x)[0] if problem.constraints else ())


def is_feasible(problem: Problem, x: Vector) -> bool:
    """Whether the limits and the pairs hold, as the plain test has it for limits near 1."""
    w = values(problem, x)
    misses = np.abs(w - np.clip(w, *limits(problem))) / np.maximum(np.abs(w), 1.0)
    paired = violations(problem.pairs, w) if problem.pairs else ()
    return bool((np.append(misses, paired) <= ABSOLUTE).all())


def limits(problem: Problem) -> tuple[Vector, Vector]:
    """Over w = (x, c)."""
    own = problem.limits
    return np.append(own.lower, own.row_lower), np.append(own.upper, own.row_upper)


def smaller_sides(values: Vector) -> Mask:
    first = ~(values[1] < values[0])
    return np.array([first, ~first])


def nearest_sides(problem: Problem, w: Vector) -> Mask:
    assert problem.pairs is not None
    return smaller_sides(slacks(problem.pairs, w))


def holding(problem: _ProblemT, sides: Mask) -> _ProblemT:
    """With these sides kept from being positive, and with the pairs that this leaves undecided.

    A row of products says no more than its pairs do, and loses its limits.
    """
    pairs, (lower, upper), n = problem.pairs, limits(problem), problem.lower.size
    assert pairs is not None
    above, below = sides & (pairs.signs > 0), sides & (pairs.signs < 0)
    np.minimum.at(upper, pairs.places[above], pairs.levels[above])
    np.maximum.at(lower, pairs.places[below], pairs.levels[below])
    products = n + pairs.products[pairs.products >= 0]
    lower[products], upper[products] = -np.inf, np.inf
    held = problem.with_limits(Instance(lower[:n], upper[:n], lower[n:], upper[n:], problem.start))
    undecided = _extremes(pairs, upper, lower).min(axis=0) > 0
    held.pairs = pairs.select(undecided) if undecided.any() else None
    return held


def halves(problem: _ProblemT, sides: Vector) -> list[_ProblemT]:
    """Split at the pair that these slacks violate most. The last half holds its smaller side."""
    both, smaller = sides.min(axis=0), smaller_sides(sides)
    worst = np.arange(both.size) == both.argmax()
    return [holding(problem, ~smaller & worst), holding(problem, smaller & worst)]


def settled(problem: _ProblemT) -> _ProblemT:
    """With each side held whose partner the limits keep positive."""
    while (pairs := problem.pairs) is not None:
        least = _extremes(pairs, *limits(problem))
        forced = smaller_sides(least) & (least > 0).any(axis=0)
        problem = holding(problem, forced)
        if not forced.any():
            break
    return problem


def _extremes(pairs: Complements, rising: Vector, falling: Vector) -> Vector:
    """The slacks at one limit or the other, as they rise or fall with w."""
    ends = np.where(pairs.signs > 0, rising[pairs.places], falling[pairs.places])
    with np.errstate(invalid="ignore"):
        found: Vector = pairs.signs * np.where(
            np.isinf(pairs.levels), -pairs.levels, ends - pairs.levels
        )
    return found


def named(pairs: Complements, chosen: Mask) -> str:
    """Such as "the pairs of a and b"."""
    numbers = np.unique(pairs.numbers[chosen]).tolist()
    return f"the pair{'s' * (len(numbers) > 1)} of {listed(numbers, pairs.name, MOST_NAMED)}"

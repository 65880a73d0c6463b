"""Telling whether two runs ended at the same minimum."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from sr1solver.optimality.pairs import values, violations
from sr1solver.optimality.plain import ABSOLUTE
from sr1solver.problem import Problem, Vector
from sr1solver.result import Result
from sr1solver.solver.multistart.starts import sizes

_CLOSE = 1e-4  # of a variable's size
_UNCONVERGED = 1e-5  # of its size: how far a solved run may be from its minimum
_ROUNDING = 1e-9
_LOOKS = (0.01, 0.1, 0.382)  # of the way from the higher point; no symmetry holds at these


@dataclass
class Minimum:
    x: Vector
    f: float
    """The function that is minimized, whatever the model's sense."""
    error: float
    """How far above the true minimum f may have stopped."""
    times_found: int = 0

    def ties_with(self, other: Minimum) -> bool:
        return self is other or abs(self.f - other.f) <= self.error + other.error


class Minima:
    """Two points are one minimum if they are close, or if no hill lies between them.

    Distance alone would count a flat minimum once for each run, and f alone would merge the
    minima of a symmetric model.
    """

    def __init__(self, problem: Problem) -> None:
        self.found: list[Minimum] = []
        self._problem = problem
        self._sizes = np.minimum(sizes(problem), problem.upper - problem.lower)

    def add(self, result: Result, evaluations: int | None) -> tuple[Minimum, int]:
        """The minimum that a run ended at, and how many of `evaluations` it took to tell."""
        x, f = result.x, -result.fun if self._problem.maximize else result.fun
        slopes = np.minimum(abs(result.jac), result.gradient_norm)
        error = _ROUNDING * abs(f) + _UNCONVERGED * slopes @ np.maximum(abs(x), self._sizes)
        new, used = Minimum(x, f, float(error)), 0
        minimum = min(self.found, key=lambda known: self._distance(known.x, x), default=new)
        if minimum is not new and self._distance(minimum.x, x) > _CLOSE:
            lower, higher = sorted([minimum, new], key=lambda each: each.f)
            used, joined = self._join(higher, lower, evaluations)
            minimum = minimum if joined else new
        if minimum is new:
            self.found.append(new)
        minimum.times_found += 1
        return minimum, used

    def times_reached(self, best: Minimum) -> int:
        """The runs that did as well. In a symmetric model each may end at another copy."""
        return sum(each.times_found for each in self.found if each.ties_with(best))

    def _distance(self, a: Vector, b: Vector) -> float:
        scale = np.maximum(np.maximum(abs(a), abs(b)), self._sizes)
        return float((abs(a - b) / np.where(scale > 0, scale, 1.0)).max(initial=0.0))

    def _join(self, higher: Minimum, lower: Minimum, evaluations: int | None) -> tuple[int, bool]:
        """The evaluations used, and whether they show a way down from one point to the other."""
        if evaluations is not None and evaluations < len(_LOOKS):
            return 0, False
        for used, fraction in enumerate(_LOOKS, 1):
            if self._blocked(higher, lower, fraction):
                return used, False
        return len(_LOOKS), True

    def _blocked(self, higher: Minimum, lower: Minimum, fraction: float) -> bool:
        """Whether f is higher at this point on the way, or a constraint or a pair is broken."""
        problem, constraints = self._problem, self._problem.constraints
        x = np.clip(higher.x + fraction * (lower.x - higher.x), problem.lower, problem.upper)
        with np.errstate(all="ignore"):
            f, gradient = problem.evaluate(x)
            if not f <= higher.f + _ROUNDING * (abs(higher.f) + abs(gradient) @ abs(x)):
                return True
            if problem.pairs and violations(problem.pairs, values(problem, x)).max() > ABSOLUTE:
                return True
            if constraints is None:
                return False
            between, jacobian = constraints.evaluate(x)
            terms = abs(jacobian * x[constraints.columns])
            slack = _CLOSE**2 * np.bincount(constraints.rows, terms, between.size)
            ends = np.array([constraints.evaluate(end.x)[0] for end in (higher, lower)])
        low = np.minimum(constraints.lower, ends.min(axis=0)) - slack
        high = np.maximum(constraints.upper, ends.max(axis=0)) + slack
        return not ((low <= between) & (between <= high)).all()

"""A Problem in the form that SciPy's SLSQP takes, and its multipliers as duals."""

from __future__ import annotations

from typing import Any

import numpy as np

from sr1solver.problem import Constraints, Matrix, Problem, Vector

_MOST_BYTES = 2e9


def refusal(problem: Problem) -> str | None:
    """SLSQP's matrices are dense, and would take all the memory of the machine."""
    n, m = problem.x0.size, problem.constraints.lower.size if problem.constraints else 0
    needed = 8 * n * (10 * n + 10 * m)
    return f"SLSQP would need about {needed / 1e9:.0f} GB" if needed > _MOST_BYTES else None


class OneSidedRows:
    """c - limit = 0 for the equalities, then +-(c - limit) >= 0 for each other finite limit."""

    def __init__(self, constraints: Constraints) -> None:
        self._constraints = constraints
        lower, upper = constraints.lower, constraints.upper
        equal = np.flatnonzero(lower == upper)
        low, high = (np.flatnonzero(np.isfinite(side) & (lower < upper)) for side in (lower, upper))
        self._equalities = equal.size
        self._rows = np.concatenate([equal, low, high])
        self._limits = np.concatenate([lower[equal], lower[low], upper[high]])
        self._signs = np.repeat([1.0, -1.0], [equal.size + low.size, high.size])
        self._last: tuple[Vector, Vector, Vector] | None = None

    def dictionaries(self) -> list[dict[str, Any]]:
        parts = {"eq": slice(self._equalities), "ineq": slice(self._equalities, None)}
        return [
            {"type": kind, "fun": self._values, "jac": self._jacobian, "args": (part,)}
            for kind, part in parts.items()
            if self._rows[part].size
        ]

    def multipliers(self, problem: Problem, found: Any) -> dict[str, Any]:
        """`duals` and `bound_multipliers`, as a Result has them. Old SciPy gives none."""
        x, rows = found.x, self._constraints
        given = found.get("multipliers", np.zeros(self._rows.size))
        duals = np.bincount(self._rows, self._signs * given, rows.lower.size)
        pull = np.bincount(rows.columns, self._evaluate(x)[1] * duals[rows.rows], x.size)
        rest = problem.evaluate(x)[1] - pull
        held = np.isclose(x, np.where(rest > 0, problem.lower, problem.upper), rtol=1e-8)
        sign = -1.0 if problem.maximize else 1.0
        return {"duals": sign * duals, "bound_multipliers": sign * np.where(held, rest, 0.0)}

    def _evaluate(self, x: Vector) -> tuple[Vector, Vector]:
        if self._last is None or not np.array_equal(self._last[0], x):
            self._last = x.copy(), *self._constraints.evaluate(x.copy())
        return self._last[1:]

    def _values(self, x: Vector, part: slice) -> Vector:
        return np.asarray(self._signs * (self._evaluate(x)[0][self._rows] - self._limits))[part]

    def _jacobian(self, x: Vector, part: slice) -> Matrix:
        rows = self._constraints
        matrix = np.zeros((rows.lower.size, x.size))
        matrix[rows.rows, rows.columns] = self._evaluate(x)[1]
        return np.asarray(matrix[self._rows[part]] * self._signs[part, None])

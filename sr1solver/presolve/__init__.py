"""Solving a smaller Problem in place of the model, where that pays."""

from __future__ import annotations

import numpy as np

from sr1solver import methods
from sr1solver.methods.catalogue import WITH_ROWS
from sr1solver.options import Options
from sr1solver.problem import Constraints, Problem
from sr1solver.result import Result

__all__ = ["run"]

# Below these, the way there and back costs more than the smaller factorizations save.
LEAST_ROWS = 1000
LEAST_SHARE = 0.5


def run(problem: Problem, options: Options, callback: methods.Callback | None = None) -> Result:
    """As `methods.run`. The result and the callback's x are those of the whole model."""
    rows = problem.constraints
    if rows is None or not (options.presolve and options.method in WITH_ROWS and rows.linear.any()):
        return methods.run(problem, options, callback)
    # The way back takes evaluations, which a run that has used up `maxfev` would not have.
    if (
        options.maxfev is None
        and _has_values(problem)
        and _has_values(rows)
        and _pays(problem, rows)
    ):
        from sr1solver.presolve.solving import solve_presolved

        return solve_presolved(problem, rows, options, callback)
    return methods.run(problem, options, callback)


def _has_values(limited: Problem | Constraints) -> bool:
    """If some limits leave none, the methods say which."""
    lower, upper = limited.lower, limited.upper
    return bool(((lower <= upper) & (lower < np.inf) & (upper > -np.inf)).all())


def _pays(problem: Problem, rows: Constraints) -> bool:
    """Whether enough rows can go at once.

    Never for a square system: Newton's steps stay the same, and short rows cost its LU nothing.
    """
    least = max(LEAST_ROWS, LEAST_SHARE * rows.lower.size)
    free, equal = problem.lower < problem.upper, rows.lower == rows.upper
    if rows.linear.sum() < least or free.sum() == equal.sum() or not (affine := rows.affine()):
        return False
    from sr1solver.presolve.duplicates import find_duplicates

    matrix = affine[0]
    widths = np.bincount(matrix.rows[free[matrix.columns]], minlength=rows.lower.size)
    removable = rows.linear & (widths <= 1 + equal)
    with np.errstate(all="ignore"):
        removable[find_duplicates(matrix, free.size)[0]] = True
    return bool(removable.sum() >= least)

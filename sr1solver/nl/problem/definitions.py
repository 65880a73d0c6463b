"""Start values for the variables that have none, from the equations that define them."""

from __future__ import annotations

import numpy as np

from sr1solver.problem import Constraints, Mask, Problem, SparseMatrix, Vector

DEEPEST = 30  # definitions in terms of one another


def defined_start(
    problem: Problem, rows: Constraints, linear: SparseMatrix, x: Vector, unset: Mask
) -> Vector:
    """An equation defines an `unset` variable that is in its `linear` part."""
    wanted = (rows.lower == rows.upper)[linear.rows] & unset[linear.columns] & (linear.values != 0)
    equations, variables, coefficients, _ = _matched(linear.select(wanted))
    for _ in range(DEEPEST):
        steps = (rows.lower - rows.evaluate(x)[0])[equations] / coefficients
        new = x.copy()
        new[variables] += np.where(np.isfinite(steps), steps, 0.0)
        new = np.clip(new, problem.lower, problem.upper)
        if np.allclose(new, x, rtol=1e-9, atol=0):
            break
        x = new
    return x


def _matched(entries: SparseMatrix) -> SparseMatrix:
    """At most one entry of each row and column. Those with the fewest rivals are taken first."""
    rows, columns, _, _ = entries
    order = np.lexsort((np.bincount(columns)[columns], np.bincount(rows)[rows]))
    used_rows, used_columns, taken = set(), set(), []
    for entry, row, column in zip(
        *(a.tolist() for a in (order, rows[order], columns[order])), strict=True
    ):
        if row not in used_rows and column not in used_columns:
            used_rows.add(row)
            used_columns.add(column)
            taken.append(entry)
    return entries.select(np.array(taken, np.intp))

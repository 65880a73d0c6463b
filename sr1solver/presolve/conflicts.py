"""The linear rows behind a conflict that presolve meets."""

from __future__ import annotations

import numpy as np

from sr1solver.presolve.limits import Conflict
from sr1solver.presolve.reduction import Reduction
from sr1solver.problem import Constraints, Problem, SparseMatrix, Vector


def conflicting_rows(
    problem: Problem, rows: Constraints, affine: tuple[SparseMatrix, Vector], feastol: float
) -> list[int]:
    """Those at which it showed, and all that had settled their variables; none if it meets none."""
    reduction = Reduction(problem, rows, affine, feastol)
    try:
        reduction.run()
    except Conflict as conflict:
        found: list[int] = list(dict.fromkeys(conflict.rows.tolist()))
    else:
        return []
    owners, columns, _ = reduction.matrix
    starts = owners.searchsorted(np.arange(rows.lower.size + 1))
    causes = np.vstack([reduction.defined_by, reduction.bounds.causes])
    seen = {-1, *found}
    for row in found:
        new = set(causes[:, columns[starts[row] : starts[row + 1]]].ravel().tolist()) - seen
        found += sorted(new)
        seen |= new
    return found

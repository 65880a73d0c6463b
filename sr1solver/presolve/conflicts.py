"""The rows behind a conflict, by name."""

from __future__ import annotations

import numpy as np

from sr1solver.presolve.limits import Conflict
from sr1solver.presolve.reduction import Reduction
from sr1solver.problem import Constraints

MOST_NAMES = 8


def describe(conflict: Conflict, reduction: Reduction, given: Constraints) -> str:
    """Names the rows at which it showed, and then those that had settled their variables."""
    rows, columns, _ = reduction.matrix
    starts = rows.searchsorted(np.arange(given.lower.size + 1))
    causes = np.vstack([reduction.defined_by, reduction.bounds.causes])
    found = list(dict.fromkeys(conflict.rows.tolist()))
    seen = {-1, *found}
    for row in found:
        new = set(causes[:, columns[starts[row] : starts[row + 1]]].ravel().tolist()) - seen
        found += sorted(new)
        seen |= new
    names = [given.name(row) for row in sorted(found[:MOST_NAMES])]
    if len(found) > MOST_NAMES:
        names.append(f"{len(found) - MOST_NAMES} more")
    if len(names) == 1:
        return f"{names[0]} cannot hold within the bounds"
    return f"{', '.join(names[:-1])} and {names[-1]} cannot hold together within the bounds"

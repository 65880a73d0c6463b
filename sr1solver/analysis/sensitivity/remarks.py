"""Why derivatives are missing, in words."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from sr1solver.analysis.sensitivity.derivatives import Cause
from sr1solver.analysis.sensitivity.parameters import Column, Parameters
from sr1solver.errors import listed, printable
from sr1solver.problem import Indices

_MOST_NAMED = 4
_WORDS = {
    Cause.FLAT: "the solution is not isolated, or its KKT matrix is singular, so there are none of"
    " {where}",
    Cause.JUMP: "there are none by {by}: the solution is not isolated, or its KKT matrix is"
    " singular, and {where} may jump",
    Cause.DEPENDENT: "there are none by {by}: the active limits of {where} depend on each other",
    Cause.MULTIPLIERS: "some by {by} are missing: the active limits of {where} depend on each"
    " other",
    Cause.WEAK: "some by {by} differ on the two sides, and are missing: the limits of {where} are"
    " only weakly active",
    Cause.ONE_SIDED: "those by {by} hold on one side at most: the other crosses the limits of"
    " {where}",
    Cause.UNDEFINED: "there are none by {by}: the model's derivatives by {where} are undefined",
    Cause.ROUGH: "there are none by {by}: the functions are not smooth there",
    Cause.DUALS: "some of the duals of {where} are missing: they are not unique, or have a kink",
}


def remark(causes: Mapping[Column, Mapping[Cause, Indices]], parameters: Parameters) -> str:
    def named(columns: Sequence[Column]) -> str:
        places = range(len(columns))
        return listed(places, lambda k: printable(parameters.label(columns[k])), _MOST_NAMED)

    clauses = []
    for cause, words in _WORDS.items():
        if by := [column for column, each in causes.items() if cause in each]:
            where = np.unique(np.concatenate([causes[column][cause] for column in by])).tolist()
            clauses.append(words.format(by=named(by), where=named(where) if where else "some"))
    return "; ".join(clauses)

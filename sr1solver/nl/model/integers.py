"""Which variables are integer. The format tells that only by their order."""

from __future__ import annotations

import numpy as np

from sr1solver.expressions.forest import Forest
from sr1solver.expressions.operators import VARIABLE
from sr1solver.nl.format.header import Header
from sr1solver.problem import Indices


def integer_variables(header: Header, forest: Forest) -> Indices:
    """They end each of four groups: nonlinear in both kinds of function, in the constraints only,
    in the objectives only, and linear.
    """
    if not header.discrete_variables:
        return np.zeros(0, np.intp)
    (in_rows, in_objectives, in_both), (binary, integer, *nonlinear) = header.counts[3:6:2]
    used = forest.values[(forest.kinds == VARIABLE) & (forest.values < header.variables)]
    # Writers differ on whether the objectives' count includes the constraints' variables.
    included = in_objectives > max(in_rows, used.max(initial=0))
    last = in_objectives if included else header.nonlinear_variables
    ends = np.minimum([in_both, in_rows, last, header.variables], header.variables)
    counts = *nonlinear, binary + integer
    groups = [
        np.arange(max(end, count) - count, max(end, count))
        for end, count in zip(ends, counts, strict=True)
    ]
    return np.concatenate(groups).astype(np.intp)

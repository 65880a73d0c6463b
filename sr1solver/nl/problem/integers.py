"""Integer variables, which are fixed, or relaxed on request, or else refused."""

from __future__ import annotations

import numpy as np

from sr1solver.errors import UnsupportedError, listed
from sr1solver.nl.model.names import Names
from sr1solver.nl.model.nl_model import NlModel
from sr1solver.problem import Instance

_ROUNDING = 1e-9  # by which a computed bound may miss its integer
_MOST_NAMED = 3


def with_integers_fixed(model: NlModel, data: Instance, names: Names) -> Instance:
    """Raises UnsupportedError if the bounds leave one a choice. With no value left, they cross."""
    integers = model.integers
    if model.relaxed or not integers.size:
        return data
    least = np.ceil(data.lower[integers] - _ROUNDING) + 0.0
    most = np.floor(data.upper[integers] + _ROUNDING)
    if free := integers[least < most].tolist():
        raise UnsupportedError(
            f"the model has {len(free)} integer or binary variable(s) that are not fixed"
            f" ({listed(free, names.variable, _MOST_NAMED)}); give relax_integrality=1 to solve it"
            " with them continuous (to a Solver, when it is made), or in Pyomo call"
            " sr1solver.pyomo.replace_ipopt() and use MindtPy or GDPopt"
        )
    lower, upper = data.lower.copy(), data.upper.copy()
    lower[integers], upper[integers] = least, most
    return data._replace(lower=lower, upper=upper)


def without_value(model: NlModel, data: Instance) -> list[int]:
    """The integer variables that `with_integers_fixed` has found no value for."""
    crossed = data.lower[model.integers] > data.upper[model.integers]
    return [] if model.relaxed else model.integers[crossed].tolist()


def relaxation_remark(model: NlModel, data: Instance) -> str:
    """A clause for the message, if any variable may have ended between two integers."""
    lower, upper = data.lower[model.integers], data.upper[model.integers]
    count = model.relaxed * np.count_nonzero((lower != upper) | (lower != np.round(lower)))
    return f"; the integrality of {count} variable(s) was relaxed" if count else ""

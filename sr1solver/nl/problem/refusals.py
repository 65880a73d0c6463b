"""What a sound model may ask for that is not honoured."""

from __future__ import annotations

import numpy as np

from sr1solver.errors import UnsupportedError
from sr1solver.nl.model.names import Names
from sr1solver.nl.model.nl_model import NlModel
from sr1solver.nl.problem.structure import RowSums
from sr1solver.problem import Indices

_SOS_SUFFIXES = {b"sosno", b"sos"}
_PYOMO_CALLBACK = b"pyomo_socket_server"


def refuse_unsupported(model: NlModel) -> None:
    header = model.header
    complementarities = max(header.complementarities, model.ranges.complementarities)
    for count, what in (
        (header.discrete_variables, "integer or binary variable(s)"),
        (complementarities, "complementarity constraint(s)"),
        (header.logical_constraints, "logical constraint(s)"),
    ):
        if count:
            raise UnsupportedError(
                f"the model has {count} {what}; only continuous variables and "
                "algebraic constraints are handled"
            )
    for (name, _), entries in model.suffixes.items():
        if name in _SOS_SUFFIXES and entries.values.any():
            raise UnsupportedError(
                f"the model has special ordered sets (suffix {name.decode()}), "
                "which are not handled"
            )
    if any(function.name == _PYOMO_CALLBACK for function in model.functions):
        raise UnsupportedError(
            "the model calls a Python function (ExternalFunction), and a Python callback cannot go "
            "in a .nl file; write it as a Pyomo expression, compile it as a library, or use "
            "sr1solver.minimize"
        )


def unasked_constraints(rows: RowSums, general: Indices, names: Names) -> UnsupportedError:
    """For a caller that would ignore them."""
    first = int(general[0])
    size = np.count_nonzero(rows.sums.linear.rows == first)
    fault = "is nonlinear" if rows.nonlinear[first] else f"has {size} variables"
    return UnsupportedError(
        f"the model has {len(general)} general constraint(s) ({names.constraint(first)} {fault}); "
        "read it with constraints=True, and honour its `constraints`"
    )

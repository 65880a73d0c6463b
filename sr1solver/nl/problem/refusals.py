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
    if count := model.header.logical_constraints:
        raise UnsupportedError(
            f"the model has {count} logical constraint(s); only algebraic constraints are handled"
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


def refuse_pairs(model: NlModel) -> None:
    """For a caller that would ignore them."""
    if count := model.ranges.paired.rows.size:
        raise UnsupportedError(
            f"the model has {count} complementarity constraint(s), which only a solve can honour"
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

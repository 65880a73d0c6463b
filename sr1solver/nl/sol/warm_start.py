"""An earlier answer, as the start of a model."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from sr1solver.errors import NlError, OptionError
from sr1solver.nl.format.source import read_bytes
from sr1solver.nl.model.nl_model import NlModel
from sr1solver.nl.sol.reading import Sol, read_sol
from sr1solver.result import Result


def start_from(answer: str | Result, model: NlModel) -> None:
    """Put the point and any duals of a .sol file or a Result in place of the model's own.

    An answer says nothing of its model but the sizes, so only those can be checked.
    """
    sizes = model.header.variables, model.header.constraints
    if isinstance(answer, Result):
        source, x = "the result", answer.x
        duals = np.zeros(0) if answer.duals is None else answer.duals
        found = len(x), sizes[1] if answer.duals is None else len(duals)
    else:
        sol = _read(answer, sizes[0])
        source, x, duals, found = answer, sol.x, sol.duals, (sol.variables, sol.constraints)
    if found != sizes:
        raise OptionError(
            f"cannot start from {source}: it answers another model, with {found[0]} variable(s)"
            f" and {found[1]} constraint(s), where {model.path} has {sizes[0]} and {sizes[1]}"
        )
    if len(x) != sizes[0] or not np.isfinite(x).all():
        raise OptionError(f"cannot start from {source}: it has no finite value for each variable")
    model.x0, model.has_start = x.copy(), np.ones(len(x), bool)
    model.bound_multipliers0 = None  # those belong to the model's own start
    if len(duals) == sizes[1] and np.isfinite(duals).all():
        model.duals0 = duals.copy()


def _read(path: str, variables: int) -> Sol:
    try:
        if Path(path).is_file():
            data = Path(path).read_bytes()
            if data[4:10] == b"binary":  # it begins as UTF-32 would
                return read_sol(data, variables)
        return read_sol(read_bytes(Path(path)), variables)
    except NlError as error:
        advice = f"; for that many starts, give starts={path}" * path.isdecimal()
        raise OptionError(f"cannot start from {error}{advice}") from None
    except ValueError:
        raise OptionError(f"cannot start from {path}: it is not a whole .sol file") from None

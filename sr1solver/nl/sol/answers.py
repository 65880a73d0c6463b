"""An answer from a .sol file or a Result, to start from or to check."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from sr1solver.errors import NlError, OptionError
from sr1solver.nl.format.source import read_bytes
from sr1solver.nl.model.nl_model import NlModel
from sr1solver.nl.sol.reading import Sol, read_sol
from sr1solver.problem import Start, Vector
from sr1solver.result import Result


class Answer(NamedTuple):
    x: Vector
    duals: Vector | None


def start_from(given: str | Result, model: NlModel) -> Start:
    """Its point, and its duals if it has any. The model's bound multipliers are of no use then."""
    x, duals = read_answer(given, model, "start from")
    return Start(x, model.duals0 if duals is None else duals)


def read_answer(given: str | os.PathLike[str] | Result | Any, model: NlModel, use: str) -> Answer:
    """An answer says nothing of its model but the sizes, so only those can be checked.

    Anything but a path or a Result is the variables' values. `use` is a verb, for the errors.
    """
    sizes = model.header.variables, model.header.constraints
    if isinstance(given, str | os.PathLike):
        sol = _read(source := os.fspath(given), sizes[0], use)
        x, duals, found = sol.x, sol.duals, (sol.variables, sol.constraints)
    else:
        source, own = "the result", getattr(given, "duals", None)
        x, duals = (
            _numbers(getattr(given, "x", given), use),
            _numbers(() if own is None else own, use),
        )
        found = len(x), sizes[1] if own is None else len(duals)
    if found != sizes:
        raise OptionError(
            f"cannot {use} {source}: it answers another model, with {found[0]} variable(s)"
            f" and {found[1]} constraint(s), where {model.path} has {sizes[0]} and {sizes[1]}"
        )
    if len(x) != sizes[0] or not np.isfinite(x).all():
        raise OptionError(f"cannot {use} {source}: it has no finite value for each variable")
    has_duals = len(duals) == sizes[1] and np.isfinite(duals).all()
    return Answer(x.copy(), duals.copy() if has_duals else None)


def _numbers(values: Any, use: str) -> Vector:
    try:
        if (numbers := np.array(values, float)).ndim == 1:
            return numbers
    except (TypeError, ValueError):
        pass
    raise OptionError(
        f"cannot {use} this {type(values).__name__}: give a .sol file, a Result, or a number for"
        " each variable"
    )


def _read(path: str, variables: int, use: str) -> Sol:
    try:
        if Path(path).is_file():
            data = Path(path).read_bytes()
            if data[4:10] == b"binary":  # it begins as UTF-32 would
                return read_sol(data, variables)
        return read_sol(read_bytes(Path(path)), variables)
    except NlError as error:
        advice = f"; for that many starts, give starts={path}" * (
            path.isdecimal() and use != "check"
        )
        raise OptionError(f"cannot {use} {error}{advice}") from None
    except ValueError:
        raise OptionError(f"cannot {use} {path}: it is not a whole .sol file") from None

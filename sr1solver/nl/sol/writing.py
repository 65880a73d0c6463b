"""The .sol file, in the one text form that AMPL, the ASL, Pyomo and JuMP all read."""

from __future__ import annotations

import os
import sys
from collections.abc import Iterator, Mapping

import numpy as np

from sr1solver.files import write_whole
from sr1solver.linear.arrays import where
from sr1solver.nl.format.header import Header
from sr1solver.nl.problem.result import NlResult
from sr1solver.problem import Vector
from sr1solver.result import Result

_USUAL_OPTIONS = (1, 1, 0)
_LINE_BYTES = 500  # the ASL reads 511 bytes of a line at most
_VARIABLES, _CONSTRAINTS, _REAL = 0, 1, 4  # the kinds of a suffix


def write_sol(
    path: str | os.PathLike[str],
    header: Header,
    message: str,
    result: Result,
    ends_with_x: bool = False,
) -> None:
    """Writes the file whole or not at all. Raises OSError if it cannot be written.

    `ends_with_x` leaves out the result code and the suffixes. CasADi counts lines from the end.
    """
    ending = () if ends_with_x else _code_and_suffixes(result)
    lines = [*_message_lines(message), "", *_values(header, result), *ending, ""]
    write_whole(path, "\n".join(lines).encode())


def _message_lines(message: str) -> Iterator[str]:
    """An empty line would end the message, and one that starts with Options the readers' search."""
    lines = [line for line in message.splitlines() if line.strip()] or ["sr1"]
    for line in lines:
        rest = "".join(character if character.isprintable() else " " for character in line)
        if sys.platform == "win32":  # where Pyomo reads the file in a code page, and may fail on it
            rest = rest.encode("ascii", "backslashreplace").decode()
        while rest.strip():
            piece = rest.encode()[:_LINE_BYTES].decode(errors="ignore")
            rest = rest[len(piece) :]
            if piece.strip():
                yield piece.replace("Options", "options", piece.lstrip().startswith("Options"))


def _values(header: Header, result: Result) -> Iterator[str]:
    # The readers need three options at least, whatever the .nl file had.
    options = header.options + _USUAL_OPTIONS[len(header.options) :]
    duals, primals = _finite(result.duals, header.constraints), _finite(result.x, header.variables)
    yield "Options"
    yield str(len(options) + (0 if header.vbtol is None else 2))
    yield from map(str, (*options, header.constraints, len(duals), header.variables, len(primals)))
    if header.vbtol is not None:
        yield repr(header.vbtol)
    yield from map(repr, duals.tolist())
    yield from map(repr, primals.tolist())


def _code_and_suffixes(result: Result) -> Iterator[str]:
    objno = result.objno if isinstance(result, NlResult) else 1
    # JuMP takes only 0 here, so "no objective" is not written as -1.
    yield f"objno {max(objno - 1, 0)} {result.status.value}"
    for name, values in variable_suffixes(result).items():
        # Zeros are written too: to Pyomo a missing entry is a KeyError, and to JuMP no dual.
        indices = where(np.isfinite(values))
        entries = zip(indices.tolist(), values[indices].tolist(), strict=True)
        yield from _suffix(name, _VARIABLES + _REAL, dict(entries))
    if isinstance(result, NlResult) and result.iis is not None:
        # With no table of the numbers' names: Pyomo misreads that of a suffix it did not ask for.
        yield from _suffix("iis", _VARIABLES, result.iis.variables)
        yield from _suffix("iis", _CONSTRAINTS, result.iis.constraints)


def variable_suffixes(result: Result) -> dict[str, Vector]:
    """What AMPL, Pyomo and JuMP are told of each variable beside its value. NaN is no entry."""
    suffixes = {}
    multipliers = _finite(result.bound_multipliers, len(result.x))
    if isinstance(result, NlResult) and len(multipliers):
        at_lower = (multipliers > 0) != result.maximize
        suffixes["rc"] = multipliers
        sides = np.where([at_lower, ~at_lower], multipliers, 0.0)
        suffixes["lower_bound_duals"], suffixes["upper_bound_duals"] = sides
        if result.bounded is not None:  # Ipopt has these signs, and an entry for each bound
            sides = np.where(result.bounded, sides, np.nan)
            suffixes["ipopt_zL_out"], suffixes["ipopt_zU_out"] = sides
    if result.standard_errors is not None:
        suffixes["standard_error"] = result.standard_errors
    if result.ray is not None:
        suffixes["unbdd"] = result.ray
    return suffixes


def _finite(values: Vector | None, size: int) -> Vector:
    """The format takes all of a vector or none of it, and no NaN or infinity."""
    if values is None or len(values) != size or not np.isfinite(values).all():
        return np.zeros(0)
    return values


def _suffix(name: str, kind: int, entries: Mapping[int, float]) -> Iterator[str]:
    if entries:
        yield f"suffix {kind} {len(entries)} {len(name) + 1} 0 0"
        yield name
        yield "\n".join([f"{i} {value!r}" if value else f"{i} 0" for i, value in entries.items()])

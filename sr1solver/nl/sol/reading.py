"""Reads any AMPL solver's .sol file, text or binary."""

from __future__ import annotations

import re
import struct
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from sr1solver.problem import Vector


class Sol(NamedTuple):
    """`x` and `duals` are empty if the file has none. The sizes are those of its model."""

    message: str
    x: Vector
    code: int | None
    duals: Vector
    variables: int
    constraints: int


def read_sol(data: bytes, n: int) -> Sol:
    """The answer to a model of n variables. Raises ValueError if the file is not a .sol file."""
    try:
        if data[4:10] == b"binary":
            return _binary(data)
        return _text(data.decode(errors="replace"), n)
    except (IndexError, StopIteration, struct.error):
        raise ValueError("it ends too early") from None


def _text(text: str, n: int) -> Sol:
    lines = [line.strip() for line in text.splitlines()]
    # A blank line inside the message is written as a space, so only an empty one ends it.
    start = lines.index("Options") if "Options" in lines else text.splitlines().index("")
    message = " ".join(lines[:start])
    words = " ".join(lines[start:]).split()
    end = words.index("objno") if "objno" in words else len(words)
    # The ASL leaves the code out where the solver has set none.
    ending = [word for word in words[end + 2 : end + 3] if word != "suffix"]
    code = int(ending[0]) if ending else None
    if words[:1] != ["Options"]:  # the model's first line had none, and all values follow
        values = np.array(words[:end], float)
        duals, x = np.split(values, [max(0, end - n)])
        return Sol(_plain(message), x, code, duals, len(x), len(duals))
    count, with_vbtol = int(words[1]), int(words[1]) >= 2 and words[3] == "3"
    sizes = 2 + count - 2 * with_vbtol
    constraints, dual_count, variables, primal_count = (int(words[sizes + i]) for i in range(4))
    first = sizes + 4 + with_vbtol
    if first + dual_count + primal_count > end:
        raise IndexError
    values = np.array(words[first : first + dual_count + primal_count], float)
    duals, x = np.split(values, [dual_count])
    return Sol(_plain(message), x, code, duals, variables, constraints)


def _binary(data: bytes) -> Sol:
    records = _records(data)
    next(records)
    message = b" ".join(iter(lambda: next(records), b"")).decode(errors="replace")
    first = next(records)
    has_options = first.startswith(b"Options")
    duals = np.frombuffer(next(records) if has_options else first, float)
    x = np.frombuffer(next(records), float)
    constraints, variables = len(duals), len(x)
    if has_options:
        count, _, second = struct.unpack_from("3i", first, 7)
        sizes = 11 + 4 * (count - 2 * (count >= 2 and second == 3))
        constraints, _, variables = struct.unpack_from("3i", first, sizes)
    ending = next(records, b"")
    code = struct.unpack("ii", ending)[1] if len(ending) == 8 else None
    return Sol(_plain(message), x, code, duals, variables, constraints)


def _records(data: bytes) -> Iterator[bytes]:
    """Each record has its length before and after it."""
    position = 0
    while position < len(data):
        (length,) = struct.unpack_from("I", data, position)
        end = position + 4 + length
        if data.startswith(b"Options", position + 4) and data[position + 19] == 3:
            end += 8 * (struct.unpack_from("I", data, end)[0] != length)  # vbtol, not counted
        struct.unpack_from("I", data, end)
        yield data[position + 4 : end]
        position = end + 4


def _plain(message: str) -> str:
    return re.sub(r"[\s\x00-\x1f]+", " ", message).strip()

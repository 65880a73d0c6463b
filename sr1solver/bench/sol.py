"""Reads the point and the result code from any AMPL solver's .sol file, text or binary."""

from __future__ import annotations

import re
import struct
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from sr1solver.problem import Vector


class Sol(NamedTuple):
    message: str
    x: Vector
    code: int | None
    duals: Vector | None = None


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
    code = int(words[end + 2]) if end < len(words) else None
    if words[:1] != ["Options"]:  # the model's first line had none, and all values follow
        return Sol(_plain(message), np.array(words[max(0, end - n) : end], float), code)
    count, with_vbtol = int(words[1]), int(words[1]) >= 2 and words[3] == "3"
    sizes = 2 + count - 2 * with_vbtol
    duals, primals = int(words[sizes + 1]), int(words[sizes + 3])
    first = sizes + 4 + with_vbtol + duals
    if first + primals > end:
        raise IndexError
    x, y = words[first : first + primals], words[first - duals : first]
    return Sol(_plain(message), np.array(x, float), code, np.array(y, float))


def _binary(data: bytes) -> Sol:
    records = _records(data)
    next(records)
    message = b" ".join(iter(lambda: next(records), b"")).decode(errors="replace")
    if next(records).startswith(b"Options"):
        next(records)  # the duals, which otherwise were the record just read
    x = np.frombuffer(next(records), float)
    ending = next(records, b"")
    return Sol(_plain(message), x, struct.unpack("ii", ending)[1] if len(ending) == 8 else None)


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

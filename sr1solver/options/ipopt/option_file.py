"""Ipopt's option file: names and values between any white space, and comments after #."""

from __future__ import annotations

import codecs
import os
import re
from pathlib import Path

from sr1solver.errors import OptionError, printable
from sr1solver.options import lookup

_TOKEN = re.compile(r'#.*|"([^"\n]*)"|([^\s#]\S*)')
_FORTRAN_NUMBER = re.compile(r"([+-]?(?:\d+\.?\d*|\.\d+))[dD]([+-]?\d+)")


def read(path: str) -> dict[str, str]:
    """Of two values for a name the first holds, as in Ipopt. Raises OptionError."""
    if not os.path.isfile(path):
        raise OptionError(f"cannot read the option file {printable(path)}: there is no such file")
    try:
        text = "\n".join(_decoded(Path(path).read_bytes()).splitlines())
    except OSError as error:
        raise OptionError(f"cannot read the option file {path}: {error.strerror}") from None
    words = [match[match.lastindex] for match in _TOKEN.finditer(text) if match.lastindex]
    if len(words) % 2:
        words.append("")  # which the name's own check refuses, after any mistake before it
    values: dict[str, str] = {}
    for name, value in zip(words[::2], words[1::2], strict=True):
        values.setdefault(name.lower(), _with_usual_exponent(name, value))
    return values


def _decoded(data: bytes) -> str:
    """PowerShell's `>` writes UTF-16, and older editors on Windows write its code page."""
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return data.decode("utf-16", errors="replace")
    if 0 in data[:2]:  # the other half of an ASCII character
        return data.decode("utf-16-le" if data[0] else "utf-16-be", errors="replace")
    try:
        return data.decode("utf-8-sig")
    except UnicodeDecodeError:
        return data.decode("cp1252", errors="replace")


def _with_usual_exponent(name: str, value: str) -> str:
    """1d3 is a thousand where a number is due, and may be the name of a file elsewhere."""
    number, known = _FORTRAN_NUMBER.fullmatch(value), lookup(name)
    return (
        "e".join(number.groups()) if number and known and known[1].kind in (int, float) else value
    )

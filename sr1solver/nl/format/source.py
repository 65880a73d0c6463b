"""A file's bytes, with the marks of editors and shells taken off."""

from __future__ import annotations

import codecs
import re
import stat
from pathlib import Path

from sr1solver.errors import NlError

# UTF-32 comes first because its little-endian mark begins with that of UTF-16.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}
_FROM_AMPL = "in AMPL, load it and run `write gNAME;` to make NAME.nl"
_FROM_PYOMO = 'in Pyomo, `model.write("NAME.nl")` makes one'
_ANY_TOOL = f"make one with `write gNAME;` in AMPL; {_FROM_PYOMO}"


def read_bytes(path: Path) -> bytes:
    """The contents, as UTF-8 without a byte-order mark if they are Unicode text."""
    try:
        mode = path.stat().st_mode
        if not stat.S_ISREG(mode):
            kind = "a folder" if stat.S_ISDIR(mode) else "a device or pipe"
            raise NlError(f"{path}: is {kind}, not a file")
        data = path.read_bytes()
    except (OSError, ValueError) as error:
        if isinstance(error, NlError):
            raise
        raise NlError(f"{path}: cannot be read: {getattr(error, 'strerror', error)}") from None
    encoding = _wide_encoding(data)
    if encoding:
        data = data.decode(encoding, errors="replace").encode()
    while data.startswith(codecs.BOM_UTF8):
        data = data[len(codecs.BOM_UTF8) :]
    return data


def _wide_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS.items():
        if data.startswith(mark):
            return encoding
    zeros = tuple(byte == 0 for byte in data[:4])
    unmarked = {(False, True, False, True): "utf-16-le", (True, False, True, False): "utf-16-be"}
    return unmarked.get(zeros)  # type: ignore[arg-type]


def not_nl(path: Path, data: bytes) -> NlError:
    """The error for a file of another kind, with the way to get a .nl file from it."""
    start, suffix = data[:4096], path.suffix.lower()
    if not start.strip():
        return NlError(f"{path}: the file is empty")
    if start.startswith((b"\x1f\x8b", b"PK\x03\x04", b"BZh", b"\xfd7zXZ")):
        cause = "this is a compressed file; unpack it first"
    elif suffix == ".py" or b"import pyomo" in start or b"from pyomo" in start:
        cause = f"this is a Python script, not a .nl file; {_FROM_PYOMO}"
    elif suffix == ".mod" or re.search(rb"(?m)^\s*(var|param|set)\s+\w[^;]*;", start):
        cause = f"this is an AMPL model, not a .nl file; {_FROM_AMPL}"
    elif suffix in (".lp", ".mps") or re.search(rb"(?im)^(subject to|s\.t\.|rows)\s*$", start):
        cause = f"this is an LP or MPS file, not a .nl file; {_ANY_TOOL}"
    else:
        cause = f"this is not a .nl file, which starts like `g3 1 1 0`; {_ANY_TOOL}"
    return NlError(f"{path}, line 1: {cause}")

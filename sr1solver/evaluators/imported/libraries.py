"""Finding the libraries that AMPLFUNC names, and the functions in them."""

from __future__ import annotations

import ctypes
import os
import re
import sys
import threading
from collections.abc import Iterator
from pathlib import Path

from sr1solver.errors import UnsupportedError, printable, quote
from sr1solver.evaluators.imported.exports import Exports, Registration

LOCK = threading.RLock()
"""Held for every call. Libraries keep state in static variables, as IDAES's do."""

DEFAULT_NAME = "amplfunc.dll"  # on every system
# A path is in quotes, or else the rest of its line.
_PATH = re.compile(r"""\s*(?:"([^"]+)"|'([^']+)'|([^\r\n\t]*\S))""")

_loaded: dict[Path, Exports] = {}


def find(name: bytes, setting: str) -> tuple[Registration, Exports]:
    """In the first of the setting's libraries that has it. Raises UnsupportedError."""
    faults, searched = [], []
    for path in _paths(setting):
        try:
            exports = _load(path)
        except OSError as error:
            faults.append(f"AMPLFUNC names {path}, {error}")
            continue
        if name in exports.declared:
            return exports.declared[name], exports
        searched.append(str(path))
    if searched:
        faults.append(f"it is not in {' or '.join(searched)}")
    advice = "set AMPLFUNC to the path of the library that defines it"
    cause = printable("; ".join([*faults, advice]))
    raise UnsupportedError(f"the imported function {quote(name)} is not available: {cause}")


def _paths(setting: str) -> Iterator[Path]:
    """As the ASL reads them: a folder stands for its amplfunc.dll, and f.dll for f_64.dll too."""
    if not setting and Path(DEFAULT_NAME).is_file():
        setting = DEFAULT_NAME
    for groups in _PATH.findall("" if setting == "-" else setting):
        path = Path(os.path.abspath("".join(groups)))
        if os.path.isdir(path):
            path /= DEFAULT_NAME
        wide = path.with_stem(f"{path.stem}_64")
        yield wide if not os.path.exists(path) and os.path.exists(wide) else path


def _load(path: Path) -> Exports:
    with LOCK:
        if path not in _loaded:
            library = _open(path)
            register = getattr(library, "funcadd_ASL", None) or getattr(library, "funcadd", None)
            if register is None:
                raise OSError("which has no funcadd_ASL")
            _loaded[path] = exports = Exports()
            register.restype = None
            register(ctypes.c_void_p(exports.address))
        return _loaded[path]


def _open(path: Path) -> ctypes.CDLL:
    if not os.path.exists(path):
        raise OSError("which does not exist")
    try:
        try:
            return ctypes.CDLL(str(path))
        except OSError:
            if sys.platform != "win32":
                raise
            return ctypes.CDLL(str(path), winmode=0)  # this also seeks what it needs along PATH
    except OSError as error:
        cause = str(error).removeprefix(f"{path}: ")
        raise OSError(f"which cannot be loaded ({cause})") from None

"""Imported functions, from the libraries that AMPLFUNC names."""

from __future__ import annotations

import ctypes
import os
import shutil
import tempfile
from ctypes import byref, c_char_p, c_void_p

from sr1solver.errors import UnsupportedError, quote
from sr1solver.evaluators.asl.library import bind
from sr1solver.evaluators.imported.libraries import find
from sr1solver.evaluators.imports import library_setting

# Keeps each setting's bytes alive too, since the library holds a pointer to them.
_LIBRARIES: dict[bytes, ctypes.CDLL] = {}


class _Symbol(ctypes.Structure):
    """Dl_info."""

    _fields_ = (("file", c_char_p), ("rest", c_void_p * 3))


def library_with_functions(library: ctypes.CDLL) -> ctypes.CDLL:
    """An ASL that will load the libraries named in AMPLFUNC now.

    The ASL loads them once for the life of the process, but a notebook may go on to a model that
    needs others. So each later setting gets an ASL of its own.
    """
    setting = os.fsencode(library_setting())
    if setting not in _LIBRARIES:
        own = _LIBRARIES[setting] = _copy(library) if _LIBRARIES else library
        c_char_p.in_dll(own, "i_option_ASL").value = setting or None
    return _LIBRARIES[setting]


def _copy(library: ctypes.CDLL) -> ctypes.CDLL:
    symbol, copy = _Symbol(), None
    if os.name == "posix" and ctypes.CDLL(None).dladdr(library.ASL_alloc, byref(symbol)):
        with tempfile.TemporaryDirectory() as folder:
            copy = bind(shutil.copy(os.fsdecode(symbol.file), folder))
    if copy is None:
        raise UnsupportedError("AMPLFUNC has changed since it was first used; start a new process")
    return copy


def import_functions(library: ctypes.CDLL, handle: c_void_p, names: list[bytes]) -> None:
    library.func_add_ASL(handle)
    for name in names:
        if not library.func_lookup_ASL(handle, name, 0):
            find(name, library_setting())  # which says what is wrong with each library
            raise UnsupportedError(
                f"the ASL cannot import the function {quote(name)}; evaluator=builtin may"
            )

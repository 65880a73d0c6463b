"""Finding and loading the AMPL Solver Library."""

from __future__ import annotations

import ctypes
import os
import sys
from contextlib import suppress
from ctypes import c_double, c_int, c_void_p
from functools import cache

NOT_INSTALLED = (
    "evaluator=asl needs the AMPL Solver Library: install it (apt install libamplsolver0, "
    "or ampl-asl from conda-forge or Homebrew), set SR1_ASL to its path, or use evaluator=builtin"
)
_NAMES = {
    "darwin": ("libasl.dylib", "libamplsolver.dylib"),
    "win32": ("asl.dll",),
}.get(sys.platform, ("libamplsolver.so.0", "libamplsolver.so", "libasl.so"))
_FOLDERS = (
    ("", f"{sys.prefix}\\Library\\bin\\")
    if sys.platform == "win32"
    else ("", f"{sys.prefix}/lib/", "/opt/homebrew/lib/", "/usr/local/lib/")
)

# Functions without argument types get ready-made ctypes objects, which is the quickest call.
_RESULTS = {
    "ASL_alloc": c_void_p,
    "ASL_free": None,
    "set_cur_ASL": None,
    "jac0dim_ASL": c_void_p,
    "fg_read_ASL": c_int,
    "pfgh_read_ASL": c_int,
    "func_add_ASL": None,
    "func_lookup_ASL": c_void_p,
    "obj1val_ASL": c_double,
    "obj1grd_ASL": None,
    "objpval_ASL": c_double,
    "objpgrd_ASL": None,
    "sphes_setup_ASL": c_int,
    "sphes_ASL": None,
    "hvpcomp_ASL": None,
}


def asl_available() -> bool:
    """Whether the library can be loaded, from the path in SR1_ASL or else by its usual names."""
    return find_library() is not None


def find_library() -> ctypes.CDLL | None:
    return _load(os.environ.get("SR1_ASL", ""))


@cache
def _load(setting: str) -> ctypes.CDLL | None:
    if setting.lower() == "none":
        return None
    # Debian's build uses libm without linking to it.
    with suppress(OSError):
        ctypes.CDLL("libm.so.6", ctypes.RTLD_GLOBAL)
    paths = [setting] if setting else [folder + name for folder in _FOLDERS for name in _NAMES]
    return next(filter(None, map(bind, paths)), None)


def bind(path: str) -> ctypes.CDLL | None:
    """The library at this path, if it is an ASL."""
    with suppress(OSError, AttributeError):
        library = ctypes.CDLL(path)
        for name, result in _RESULTS.items():
            getattr(library, name).restype = result
        return library
    return None

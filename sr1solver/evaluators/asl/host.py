"""Keeping the process safe from the ASL, which exits if it cannot open a file or get memory."""

from __future__ import annotations

import ctypes
import errno
import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from ctypes import c_void_p
from functools import cache

import numpy as np

_ENVIRONMENT_BYTES = 256  # more than any platform's fenv_t
_LONGEST_PATH = 32768


@cache
def _c_library() -> ctypes.CDLL:
    library = ctypes.CDLL("ucrtbase" if os.name == "nt" else None, use_errno=True)
    library.fopen.restype = c_void_p
    return library


def close_file(file: c_void_p) -> None:
    _c_library().fclose(file)


def has_memory(size: int) -> bool:
    """Whether so many bytes can be allocated now. They are never touched, so this is quick."""
    try:
        np.empty(size, np.uint8)
    except (MemoryError, ValueError):
        return False
    return True


@contextmanager
def same_arithmetic() -> Iterator[None]:
    """Opening a file sets the x87 unit to 53 bits, which would spoil every long double after."""
    library, saved = _c_library(), ctypes.create_string_buffer(_ENVIRONMENT_BYTES)
    known = hasattr(library, "fegetenv") and library.fegetenv(saved) == 0
    try:
        yield
    finally:
        if known:
            library.fesetenv(saved)


@contextmanager
def temporary_file(contents: bytes) -> Iterator[bytes]:
    """A private file named *.nl, by a name that C's fopen has just opened. Raises OSError."""
    name, flags = f"sr1-{os.urandom(8).hex()}.nl", os.O_WRONLY | os.O_CREAT | os.O_EXCL
    flags |= getattr(os, "O_BINARY", 0)
    try:
        path = os.path.join(os.environ.get("TMPDIR") or "/tmp", name)
        descriptor = os.open(path, flags, 0o600)
    except OSError:
        from tempfile import mkstemp  # only here: importing it takes longer than a small solve

        descriptor, path = mkstemp(".nl")
    try:
        with open(descriptor, "wb") as file:
            file.write(contents)
        yield _name_for_c(path)
    finally:
        os.unlink(path)


def _name_for_c(path: str) -> bytes:
    for name in _spellings(path):
        if file := _c_library().fopen(name, b"rb"):
            close_file(c_void_p(file))
            return name
    raise OSError(ctypes.get_errno() or errno.ENOENT, "the C library cannot open it", path)


def _spellings(path: str) -> Iterator[bytes]:
    """On Windows fopen takes the ANSI code page, which may lack a letter of the user's name."""
    yield os.fsencode(path)
    if os.name == "nt":
        folder, name = os.path.split(path)
        short = ctypes.create_unicode_buffer(_LONGEST_PATH)
        ctypes.CDLL("kernel32").GetShortPathNameW(folder, short, _LONGEST_PATH)
        for each in (folder, short.value):
            with suppress(UnicodeError):
                yield os.path.join(each, name).encode("mbcs")

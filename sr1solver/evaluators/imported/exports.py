"""What a library of imported functions expects of its host: the AmplExports of funcadd.h."""

from __future__ import annotations

import atexit
import ctypes
import os
import sys
from collections.abc import Callable
from ctypes import CFUNCTYPE, c_char_p, c_int, c_long, c_size_t, c_ulong, c_void_p
from functools import cmp_to_key
from typing import Any, NamedTuple

ASL_DATE = 20160307  # libraries tell by it which of the fields below they may use
SEED = 1  # the ASL's own, for a library with random numbers
_UNBUFFERED = 4 if sys.platform == "win32" else 2

# In their order. Those in lower case are the C library's functions of that name.
_FIELDS = """
    StdErr Addfunc ASLdate fprintf printf sprintf vfprintf vsprintf strtod Crypto Asl AtExit AtReset
    Tempmem Add_table_handler Private Qsortv StdIn StdOut clearerr fclose fdopen feof ferror fflush
    fgetc fgets fileno fopen fputc fputs fread freopen fscanf fseek ftell fwrite pclose perror popen
    puts rewind scanf setbuf setvbuf sscanf tempnam tmpfile tmpnam ungetc AI Getenv Breakfunc
    Breakarg snprintf vsnprintf Addrand Addrandinit
"""


class _Table(ctypes.Structure):
    _fields_ = tuple((name, c_long if name == "ASLdate" else c_void_p) for name in _FIELDS.split())


class Registration(NamedTuple):
    """What a library says of one function. `arguments` is as in an F segment."""

    address: int
    kind: int
    arguments: int
    info: int


class Exports:
    """A library may keep the address of this, so it must live as long as the process."""

    def __init__(self) -> None:
        self.declared: dict[bytes, Registration] = {}
        self.temporary: list[object] = []
        """The memory that functions have asked for, which is theirs until they return."""
        self._kept: list[object] = []
        self._strings: dict[bytes, Any] = {}
        self._table = _Table(ASLdate=ASL_DATE)
        self.address = ctypes.addressof(self._table)
        self._lend_c_library()
        pointer, text = c_void_p, c_char_p
        self._lend("Addfunc", self._add, None, text, pointer, c_int, c_int, pointer, pointer)
        self._lend("Tempmem", self._allocate, pointer, pointer, c_size_t)
        self._lend("Getenv", self._environment, pointer, text)
        self._lend("Qsortv", _sort, None, pointer, c_size_t, c_size_t, pointer, pointer)
        self._lend("Addrandinit", _seed, None, pointer, pointer, pointer)
        for name in "AtExit", "AtReset":
            self._lend(name, _at_exit, None, pointer, pointer, pointer)
        for name in "Crypto", "Add_table_handler", "Addrand":  # of use to AMPL alone
            self._lend(name, lambda: None, pointer)

    def _lend(self, field: str, function: Callable[..., object], *types: Any) -> None:
        self._kept.append(callback := CFUNCTYPE(*types)(function))
        setattr(self._table, field, ctypes.cast(callback, c_void_p))

    def _lend_c_library(self) -> None:
        # Windows's newer C library has no printf to point at, and its older one adds underscores.
        library = ctypes.CDLL("msvcrt" if sys.platform == "win32" else None)
        for name in filter(str.islower, _FIELDS.split()):
            function: Any = getattr(library, name, None) or getattr(library, f"_{name}", None)
            setattr(self._table, name, ctypes.cast(function, c_void_p))
        fdopen = CFUNCTYPE(c_void_p, c_int, c_char_p)(self._table.fdopen)
        for number, field in enumerate(("StdIn", "StdOut", "StdErr")):
            if stream := fdopen(number, b"w" if number else b"r"):
                library.setvbuf(c_void_p(stream), None, _UNBUFFERED, c_size_t(0))
            setattr(self._table, field, stream)

    def _add(self, name: bytes, address: int, kind: int, count: int, info: int, _: int) -> None:
        self.declared.setdefault(name, Registration(address, kind, count, info or 0))

    def _allocate(self, _: int, size: int) -> int:
        self.temporary.append(block := (ctypes.c_double * (size // 8 + 1))())
        return ctypes.addressof(block)

    def _environment(self, name: bytes) -> int | None:
        if (value := os.environ.get(os.fsdecode(name))) is None:
            return None
        text = os.fsencode(value)
        return ctypes.addressof(self._strings.setdefault(text, ctypes.create_string_buffer(text)))


def _at_exit(_: int, function: int, data: int) -> None:
    atexit.register(CFUNCTYPE(None, c_void_p)(function), data)


def _seed(_: int, function: int, data: int) -> None:
    CFUNCTYPE(None, c_void_p, c_ulong)(function)(data, SEED)


def _sort(start: int, count: int, size: int, function: int, data: int) -> None:
    """C's qsort, with a third argument for the comparison."""
    if count:
        compare = CFUNCTYPE(c_int, c_void_p, c_void_p, c_void_p)(function)
        places = range(start, start + count * size, size)
        order = sorted(places, key=cmp_to_key(lambda first, second: compare(first, second, data)))
        ctypes.memmove(start, b"".join(ctypes.string_at(at, size) for at in order), count * size)

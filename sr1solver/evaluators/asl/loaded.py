"""One model inside the library, from reading it to freeing it."""

from __future__ import annotations

import ctypes
import threading
import weakref
from ctypes import byref, c_int, c_void_p

import numpy as np

from sr1solver.errors import UnsupportedError
from sr1solver.evaluators.asl.canonical import called_functions, canonical_file
from sr1solver.evaluators.asl.host import close_file, has_memory, same_arithmetic, temporary_file
from sr1solver.evaluators.asl.library import find_library
from sr1solver.evaluators.evaluator import closed, load
from sr1solver.expressions.formula import Formula
from sr1solver.problem import Vector

LOCK = threading.RLock()
"""The library has one current model for the whole process. Reentrant, because the garbage
collector may free a model in the middle of a call on another."""

_RETURN_READ_ERRORS, _FIND_GROUPS = 16, 12
# By order of derivatives: the library's code for the reader, its name and flags, and f and g.
_READERS = {
    1: (2, "fg_read_ASL", _RETURN_READ_ERRORS, "obj1val_ASL", "obj1grd_ASL"),
    2: (5, "pfgh_read_ASL", _RETURN_READ_ERRORS | _FIND_GROUPS, "objpval_ASL", "objpgrd_ASL"),
}
_BYTES_A_NODE = {1: 150, 2: 400}


def pointer(array: Vector) -> c_void_p:
    return c_void_p(array.ctypes.data)


class LoadedModel:
    """An objective, read for derivatives up to `order`."""

    def __init__(self, objective: Formula, order: int) -> None:
        code, reader, flags, value, gradient = _READERS[order]
        contents, size = canonical_file(objective), len(objective.linear)
        names = [objective.functions[number].name for number in called_functions(objective)]
        if not has_memory(_BYTES_A_NODE[order] * (len(objective.forest) + size)):
            raise MemoryError("the AMPL Solver Library has no room for the model")
        with LOCK, same_arithmetic():
            library = self._allocate(code, names)
            with temporary_file(contents) as path:
                file = c_void_p(library.jac0dim_ASL(self.handle, path[:-3], len(path) - 3))
                failed = getattr(library, reader)(self.handle, file, flags)
        if failed:
            close_file(file)  # a reader closes it only when it succeeds
            cause = "a call does not suit its imported function" if names else f"code {failed}"
            raise UnsupportedError(f"the AMPL Solver Library refuses the model: {cause}")

        self._x, self._gradient, self._error = np.zeros(size), np.zeros(size), c_int()
        self._select = library.set_cur_ASL
        self._value, self._differentiate = getattr(library, value), getattr(library, gradient)
        start, error = (self.handle, 0, pointer(self._x)), byref(self._error)
        self._value_arguments = (*start, error)
        self._gradient_arguments = (*start, pointer(self._gradient), error)

    def _allocate(self, code: int, names: list[bytes]) -> ctypes.CDLL:
        library = find_library()
        assert library is not None
        if names:
            from sr1solver.evaluators.asl import functions

            library = functions.library_with_functions(library)
        self.library, self.handle = library, c_void_p(library.ASL_alloc(code))
        self.close = weakref.finalize(self, _free, library, self.handle)
        self.close.atexit = False  # another thread may still be evaluating
        if names:
            functions.import_functions(library, self.handle, names)
        return library

    def select(self) -> None:
        """Makes this the library's current model. The caller holds LOCK."""
        if not self.handle:
            raise closed()
        self._select(self.handle)

    def evaluate(self, x: Vector) -> tuple[float, Vector]:
        error = self._error
        with LOCK:
            self.select()
            load(self._x, x)
            error.value = 0
            value = self._value(*self._value_arguments)
            if error:
                value = np.nan
            else:
                self._differentiate(*self._gradient_arguments)
            return value, np.full(len(x), np.nan) if error else self._gradient.copy()


def _free(library: ctypes.CDLL, handle: c_void_p) -> None:
    with LOCK:
        library.ASL_free(byref(handle))  # which also clears the handle

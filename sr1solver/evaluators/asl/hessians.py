"""Exact second derivatives, from a model that the library has read for them."""

from __future__ import annotations

import ctypes
from ctypes import POINTER, byref, c_int, c_void_p

import numpy as np

from sr1solver.evaluators.asl.instance import LOCK, Instance, pointer
from sr1solver.evaluators.evaluator import load
from sr1solver.expressions.formula import Formula
from sr1solver.problem import Indices, Product, SparseHessian, Vector

_UPPER_TRIANGLE = 1


class _Pattern(ctypes.Structure):
    """The start of the library's SputInfo."""

    _fields_ = (("column_starts", POINTER(c_int)), ("rows", POINTER(c_int)))


class Hessians:
    def __init__(self, objective: Formula) -> None:
        instance, size = Instance(objective, order=2), len(objective.linear)
        self._instance, self._library, self._size = instance, instance.library, size
        self._x: Vector | None = None
        self._defined = False
        self._information = c_void_p()
        self._pattern: tuple[Indices, Indices] | None = None
        self._vector, self._product = np.zeros(size), np.zeros(size)
        self.close = instance.close

    def _move_to(self, x: Vector) -> bool:
        """Whether the Hessian is defined at x. Asking the library for one that is not exits."""
        self._instance.select()
        # The library skips work at the point that it saw last, even if that work failed.
        if self._x is None or not np.array_equal(x, self._x):
            self._x, self._defined = None, False
            value, gradient = self._instance.evaluate(x)
            self._defined = bool(
                np.isfinite(value) and np.isfinite(gradient).all() and self._start()
            )
            self._x = np.array(x, float)
        return self._defined

    def _start(self) -> bool:
        """Old libraries report an undefined second derivative with the gradient, new ones here."""
        error = c_int()
        if hasattr(self._library, "hvpinite_ASL"):
            self._library.hvpinite_ASL(self._instance.handle, 0, 0, None, None, byref(error))
        return not error

    def matrix(self, x: Vector) -> SparseHessian:
        with LOCK:
            self._instance.select()
            rows, columns = self._pattern = self._pattern or self._find_pattern()
            values = np.full(len(rows), np.nan)
            if self._move_to(x) and len(rows):
                handle, information = self._instance.handle, byref(self._information)
                self._library.sphes_ASL(handle, information, pointer(values), 0, None, None)
        return SparseHessian(rows, columns, values)

    def _find_pattern(self) -> tuple[Indices, Indices]:
        count = self._library.sphes_setup_ASL(
            self._instance.handle, byref(self._information), 0, 0, 0, _UPPER_TRIANGLE
        )
        self._x = None  # finding the pattern overwrites the stored derivatives
        if not count:
            return np.zeros(0, np.intp), np.zeros(0, np.intp)
        pattern = ctypes.cast(self._information, POINTER(_Pattern)).contents
        starts = np.ctypeslib.as_array(pattern.column_starts, (self._size + 1,))
        rows = np.ctypeslib.as_array(pattern.rows, (count,)).astype(np.intp)
        return rows, np.arange(self._size).repeat(np.diff(starts))

    def product(self, x: Vector) -> Product:
        point = np.array(x, float)

        def multiply(vector: Vector) -> Vector:
            with LOCK:
                load(self._vector, vector)
                if not self._move_to(point):
                    return np.full(self._size, np.nan)
                arguments = pointer(self._product), pointer(self._vector), 0, None, None
                self._library.hvpcomp_ASL(self._instance.handle, *arguments)
                return self._product.copy()

        return multiply

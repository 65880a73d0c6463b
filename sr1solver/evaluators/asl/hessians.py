"""Exact second derivatives, from a model that the library has read for them."""

from __future__ import annotations

import ctypes
from ctypes import POINTER, byref, c_int, c_void_p
from functools import cached_property

import numpy as np

from sr1solver.evaluators.asl.host import has_memory
from sr1solver.evaluators.asl.loaded import LOCK, LoadedModel, pointer
from sr1solver.evaluators.evaluator import load
from sr1solver.expressions.formula import Formula
from sr1solver.expressions.operators import VARIABLE
from sr1solver.expressions.terms import split
from sr1solver.linear.patterns import pattern
from sr1solver.problem import Indices, Product, SparseHessian, Vector

_UPPER_TRIANGLE = 1
_FEW_ENTRIES, _MOST_ENTRIES, _BYTES_AN_ENTRY = 2**20, 2**28, 48


class _Pattern(ctypes.Structure):
    """The start of the library's SputInfo."""

    _fields_ = (("column_starts", POINTER(c_int)), ("rows", POINTER(c_int)))


class Hessians:
    def __init__(self, objective: Formula) -> None:
        loaded, size = LoadedModel(objective, order=2), len(objective.linear)
        self._loaded, self._library, self._size = loaded, loaded.library, size
        self._forest = objective.forest.bare()
        self._x: Vector | None = None
        self._defined = False
        self._information = c_void_p()
        self._pattern: tuple[Indices, Indices] | None = None
        self._vector, self._product = np.zeros(size), np.zeros(size)
        self.close = loaded.close

    def _move_to(self, x: Vector) -> bool:
        """Whether the gradient is defined at x. Asking for a Hessian where it is not exits."""
        self._loaded.select()
        # The library skips work at the point that it saw last, even if that work failed.
        if self._x is None or not np.array_equal(x, self._x):
            self._x, self._defined = None, False
            value, gradient = self._loaded.evaluate(x)
            self._defined = bool(np.isfinite(value) and np.isfinite(gradient).all())
            self._x = np.array(x, float)
        return self._defined

    def _call(self, name: str, *arguments: object) -> bool:
        """Whether the second derivatives are defined.

        Old libraries have already told, with the gradient. Newer ones tell through a variant of
        the function whose name ends in e, and exit from the plain one.
        """
        error, handle = c_int(), self._loaded.handle
        if reporting := getattr(self._library, f"{name}e_ASL", None):
            reporting(handle, *arguments, byref(error))
        else:
            getattr(self._library, f"{name}_ASL")(handle, *arguments)
        return not error

    def matrix(self, x: Vector) -> SparseHessian | None:
        """None if the library would have no room for it."""
        with LOCK:
            self._loaded.select()
            if self._pattern is None:
                if not self._fits:
                    return None
                self._pattern = self._find_pattern()
            rows, columns = self._pattern
            values = np.empty(len(rows))
            arguments = byref(self._information), pointer(values), 0, None, None
            if not (self._move_to(x) and len(rows) and self._call("sphes", *arguments)):
                values.fill(np.nan)
        return SparseHessian(rows, columns, values)

    @cached_property
    def _fits(self) -> bool:
        """A term in k variables has a dense block, and the library counts entries in 32 bits."""
        entries = self._size * (self._size + 1) // 2
        if entries > _FEW_ENTRIES:
            terms = split(self._forest).terms
            uses = terms.find(VARIABLE)
            users = pattern(terms.expression_of(uses), terms.values[uses].astype(np.intp))[0]
            widths = np.bincount(users)
            entries = min(entries, int(widths @ (widths + 1)) // 2)
        return entries <= _MOST_ENTRIES and has_memory(_BYTES_AN_ENTRY * entries)

    def _find_pattern(self) -> tuple[Indices, Indices]:
        count = self._library.sphes_setup_ASL(
            self._loaded.handle, byref(self._information), 0, 0, 0, _UPPER_TRIANGLE
        )
        self._x = None  # finding the pattern overwrites the stored derivatives
        if not count:
            return np.zeros(0, np.intp), np.zeros(0, np.intp)
        found = ctypes.cast(self._information, POINTER(_Pattern)).contents
        starts = np.ctypeslib.as_array(found.column_starts, (self._size + 1,))
        rows = np.ctypeslib.as_array(found.rows, (count,)).astype(np.intp)
        return rows, np.arange(self._size).repeat(np.diff(starts))

    def product(self, x: Vector) -> Product:
        point = np.array(x, float)

        def multiply(vector: Vector) -> Vector:
            with LOCK:
                load(self._vector, vector)
                arguments = pointer(self._product), pointer(self._vector), 0, None, None
                if self._move_to(point) and self._call("hvpcomp", *arguments):
                    return self._product.copy()
                return np.full(self._size, np.nan)

        return multiply

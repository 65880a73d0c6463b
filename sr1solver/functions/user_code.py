"""Calling the user's code, and checking what it returns."""

from __future__ import annotations

import inspect
from collections.abc import Callable
from typing import Any

import numpy as np

from sr1solver.problem import Matrix, Product, SparseHessian, Vector


class UserCode:
    """Calls the user's code under the user's own NumPy error settings."""

    def __init__(self) -> None:
        self.gradients = 0
        """How many of f have been taken, by all the problems that share this code."""
        self._settings: Any = np.geterr()
        # The search for a difference's step may try where f overflows, which is not worth a word.
        self._quiet: Any = {
            kind: "ignore" if action == "warn" else action
            for kind, action in self._settings.items()
        }

    def __call__(self, function: Callable[..., Any], *arguments: Any, quiet: bool = False) -> Any:
        with np.errstate(**self._quiet if quiet else self._settings):
            return function(*arguments)


def as_args(args: Any) -> tuple[Any, ...]:
    """As in SciPy, anything but a tuple is the one parameter."""
    return args if isinstance(args, tuple) else (args,)


def with_arguments(function: Any, args: tuple[Any, ...]) -> Any:
    """The function with SciPy's `args` after its own."""
    if not (len(args) and callable(function)):
        return function
    return lambda *leading: function(*leading, *args)


def wants_more(function: Any, count: int) -> bool:
    """Whether it asks for more positional arguments than so many."""
    try:
        parameters = list(inspect.signature(function).parameters.values())[count:]
    except (TypeError, ValueError):  # no function, or a built-in one
        return False
    return any(p.default is p.empty and p.kind <= p.VAR_POSITIONAL for p in parameters)


def scalar(value: Any) -> float:
    if isinstance(value, float):
        return float(value)
    if isinstance(value, tuple) or np.size(value) != 1 or value is None:
        raise ValueError("fun must return one number; pass jac=True if it returns (f, gradient)")
    if has_truth_value(value):
        raise ValueError("fun returned True or False, which has no slope; return a number")
    return float(np.asarray(value).item())


def has_truth_value(answer: Any) -> bool:
    """Whether it is or holds the outcome of a comparison, which NumPy would take for 0 or 1."""
    if isinstance(answer, list | tuple):
        return any(has_truth_value(each) for each in answer if not isinstance(each, float))
    array = np.asarray(answer)
    if array.dtype == object:
        return any(isinstance(each, bool | np.bool_) for each in array.flat)
    return bool(array.dtype == bool and array.size)


def vector(what: str, value: Any, size: int) -> Vector:
    """A new flat array from a list, a row or a column."""
    array = np.array(value, dtype=float, ndmin=1)
    if array.size != size or size not in array.shape:
        check_shape(what, array.shape, (size,))
    return array.ravel()


def dense(what: str, value: Any, shape: tuple[int, int]) -> Matrix:
    array = np.array(value, dtype=float, ndmin=2)
    check_shape(what, array.shape, shape)
    return array


def is_sparse(matrix: Any) -> bool:
    return hasattr(matrix, "tocoo")


def hessian(what: str, matrix: Any, size: int) -> SparseHessian | Matrix | None:
    """None for a LinearOperator, which has no entries."""
    if hasattr(matrix, "matvec"):
        return None
    if not is_sparse(matrix):
        return dense(what, matrix, (size, size))
    check_shape(what, matrix.shape, (size, size))
    entries = matrix.tocoo(copy=True)
    entries.sum_duplicates()
    upper = entries.row <= entries.col
    rows, columns = (indices[upper].astype(np.intp) for indices in (entries.row, entries.col))
    return SparseHessian(rows, columns, entries.data[upper].astype(float))


def product(what: str, matrix: Any, size: int) -> Product:
    """Multiplication by an array, a sparse matrix or a LinearOperator."""
    if not hasattr(matrix, "dot"):
        matrix = dense(what, matrix, (size, size))
    check_shape(what, matrix.shape, (size, size))
    return lambda v: np.array(matrix.dot(v.copy()), dtype=float).ravel()


def check_shape(what: str, found: tuple[int, ...], expected: tuple[int, ...]) -> None:
    if found != expected:
        raise ValueError(f"{what} must have shape {expected}, not {found}")

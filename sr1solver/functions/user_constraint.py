"""One of SciPy's constraints: a dict, a LinearConstraint or a NonlinearConstraint."""

from __future__ import annotations

import math
import warnings
from abc import ABC, abstractmethod
from collections.abc import Mapping
from copy import copy
from typing import Any

import numpy as np

from sr1solver.derivatives.jacobian import JacobianByDifferences
from sr1solver.functions import user_code
from sr1solver.functions.bounds import read_limits
from sr1solver.problem import (
    Indices,
    Instance,
    Matrix,
    Problem,
    Product,
    SparseHessian,
    SparseMatrix,
    Vector,
)

_SMALL = 10_000  # entries; a dense Jacobian up to here keeps its zeros, and so its pattern
_FEW = 100  # variables; up to here, finding a pattern takes as many calls as it saves


class UserConstraint(ABC):
    """lower <= c(x) <= upper for some rows."""

    lower: Vector
    upper: Vector
    linear = False
    exact = True
    has_hessian = False

    @abstractmethod
    def evaluate(self, x: Vector) -> tuple[Vector, SparseMatrix]: ...

    def posed(self, instance: Instance) -> UserConstraint:
        """Within other bounds, and with other `args`."""
        return self

    def values(self, x: Vector) -> Vector:
        """c alone, for a difference."""
        return self.evaluate(x)[0]

    def jacobian(self, x: Vector) -> SparseMatrix:
        return self.evaluate(x)[1]

    def hessian(self, x: Vector, weights: Vector) -> SparseHessian | Matrix | None:
        return None

    def hessian_product(self, x: Vector, weights: Vector) -> Product | None:
        return None


def read_constraint(
    given: Any, name: str, problem: Problem, call: user_code.UserCode
) -> UserConstraint:
    if isinstance(given, Mapping):
        kind = str(given.get("type")).lower()
        if kind not in ("eq", "ineq"):
            raise ValueError(
                f"the type of {name} must be 'eq' or 'ineq', not {given.get('type')!r}"
            )
        args = given.get("args", ())
        args = tuple(args) if np.iterable(args) else (args,)
        functions = [
            user_code.with_arguments(given.get(key), args) for key in ("fun", "jac", "hess")
        ]
        return _Nonlinear(name, functions, (0, 0 if kind == "eq" else math.inf), problem, call)
    if not (hasattr(given, "lb") and (hasattr(given, "A") or hasattr(given, "fun"))):
        raise ValueError(
            f"{name} must be a dict, a LinearConstraint or a NonlinearConstraint,"
            f" not {type(given).__name__}"
        )
    if np.any(getattr(given, "keep_feasible", False)):
        _warn(f"keep_feasible of {name} is ignored: only bounds hold at every step")
    if hasattr(given, "A"):
        return _Linear(name, given, problem.x0.size)
    functions = [getattr(given, key, None) for key in ("fun", "jac", "hess")]
    sparsity = getattr(given, "finite_diff_jac_sparsity", None)
    return _Nonlinear(name, functions, (given.lb, given.ub), problem, call, sparsity)


class _Linear(UserConstraint):
    linear = True

    def __init__(self, name: str, given: Any, variables: int) -> None:
        size = given.A.shape[0] if given.A.ndim == 2 else 1
        self._matrix = _entries(f"the matrix of {name}", given.A, (size, variables), constant=True)
        if not np.isfinite(self._matrix.values).all():
            raise ValueError(f"the matrix of {name} must be finite")
        self.lower, self.upper = read_limits(f"limits of {name}", given.lb, given.ub, size)

    def evaluate(self, x: Vector) -> tuple[Vector, SparseMatrix]:
        return self._matrix.times(x), self._matrix


class _Nonlinear(UserConstraint):
    def __init__(
        self,
        name: str,
        functions: list[Any],
        limits: tuple[Any, Any],
        problem: Problem,
        call: user_code.UserCode,
        sparsity: Any = None,
    ) -> None:
        self._name, self._call = name, call
        self._functions = functions
        self._take_args = [
            bool(problem.instance.args) and user_code.wants_more(function, count)
            for function, count in zip(functions, (1, 1, 2), strict=True)
        ]
        self._bind(problem.instance.args)
        if not callable(self._fun):
            raise ValueError(f"the fun of {name} must be a function, not {self._fun!r}")
        self.exact, self.has_hessian = callable(self._jac), callable(self._hess)
        start = np.clip(problem.x0, problem.lower, problem.upper)
        size = np.size(call(self._fun, start, quiet=True))
        self.lower, self.upper = read_limits(f"limits of {name}", *limits, size)
        self._stated: Indices | None = None
        if not self.exact:
            keys = np.arange(size * start.size if start.size <= _FEW else 0)
            if sparsity is not None:
                keys = self._stated = _pattern(name, sparsity, (size, start.size))
            self._differences = JacobianByDifferences(
                self.values, problem.lower, problem.upper, keys
            )

    def _bind(self, args: tuple[Any, ...]) -> None:
        self._fun, self._jac, self._hess = (
            user_code.with_arguments(function, args * takes)
            for function, takes in zip(self._functions, self._take_args, strict=True)
        )

    def posed(self, instance: Instance) -> UserConstraint:
        posed = copy(self)
        posed._bind(instance.args)
        if not self.exact:
            posed._differences = self._differences.of(posed.values, instance.lower, instance.upper)
        return posed

    def evaluate(self, x: Vector) -> tuple[Vector, SparseMatrix]:
        values = self._values(self._call(self._fun, x.copy()))
        if not (values.size and np.isfinite(values).all()):
            return values, SparseMatrix.zeros()
        if not self.exact:
            return values, self._by_differences(x, values)
        jacobian = self._call(self._jac, x.copy())
        return values, _entries(f"the Jacobian of {self._name}", jacobian, (values.size, x.size))

    def _by_differences(self, x: Vector, values: Vector) -> SparseMatrix:
        entries = self._differences.jacobian(x, values)
        if self._stated is not None and entries.rows.size > self._stated.size:
            added = np.setdiff1d(self._differences.keys[entries.values != 0], self._stated)
            example = ", such as ({}, {})".format(*divmod(added[0], x.size)) if added.size else ""
            self._stated = None
            what = f"finite_diff_jac_sparsity of {self._name}"
            _warn(f"{what} leaves out entries{example}; they are added")
        return entries

    def hessian(self, x: Vector, weights: Vector) -> SparseHessian | Matrix | None:
        if not self.has_hessian:
            return None
        matrix = self._call(self._hess, x.copy(), weights.copy())
        return user_code.hessian(f"the Hessian of {self._name}", matrix, x.size)

    def hessian_product(self, x: Vector, weights: Vector) -> Product | None:
        if not self.has_hessian:
            return None
        matrix = self._call(self._hess, x.copy(), weights.copy())
        return user_code.product(f"the Hessian of {self._name}", matrix, x.size)

    def values(self, x: Vector) -> Vector:
        return self._values(self._call(self._fun, x.copy(), quiet=True))

    def _values(self, answer: Any) -> Vector:
        if answer is None:
            raise ValueError(f"the fun of {self._name} returned None")
        if user_code.has_truth_value(answer):
            raise ValueError(
                f"the fun of {self._name} returned True or False, which has no slope;"
                " in place of a >= b or a == b, return a - b"
            )
        values = np.array(answer, dtype=float).ravel()
        if values.size == 1 and not math.isfinite(values[0]):  # one NaN speaks for all rows
            return np.full(self.lower.size, math.nan)
        user_code.check_shape(f"the value of {self._name}", values.shape, self.lower.shape)
        return values


def _warn(message: str) -> None:
    from scipy.optimize import OptimizeWarning

    warnings.warn(message, OptimizeWarning, stacklevel=3)


def _pattern(name: str, sparsity: Any, shape: tuple[int, int]) -> Indices:
    """As in SciPy, the stored entries of a sparse matrix, and the nonzero ones of an array."""
    what = f"finite_diff_jac_sparsity of {name}"
    rows, columns, _, _ = _entries(what, sparsity, shape, constant=True)
    return rows * shape[1] + columns


def _entries(
    what: str, matrix: Any, shape: tuple[int, int], constant: bool = False
) -> SparseMatrix:
    if user_code.is_sparse(matrix):
        matrix = matrix.reshape(1, -1) if len(matrix.shape) == 1 else matrix
        user_code.check_shape(what, matrix.shape, shape)
        ordered = matrix.tocsr(copy=True)
        ordered.sum_duplicates()
        rows = np.arange(shape[0]).repeat(np.diff(ordered.indptr))
        return SparseMatrix(
            rows, ordered.indices.astype(np.intp), ordered.data.astype(float), shape
        )
    if 1 in shape and np.size(matrix) == shape[0] * shape[1]:
        matrix = np.reshape(matrix, shape)
    array = user_code.dense(what, matrix, shape)
    rows, columns = np.nonzero((array != 0) | (array.size <= _SMALL and not constant))
    return SparseMatrix(rows, columns, array[rows, columns], shape)

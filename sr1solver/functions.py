"""`minimize`: the solver for Python functions."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np

from sr1solver.differences import Differences
from sr1solver.errors import OptionError
from sr1solver.methods import Callback, run
from sr1solver.options import Options
from sr1solver.problem import Matrix, Problem, Product, SparseHessian, Vector
from sr1solver.reporting.log import Log
from sr1solver.result import Iteration, Result
from sr1solver.status import Status

_FILE_OPTIONS = ("evaluator", "objno", "wantsol")


def minimize(
    fun: Callable[..., Any],
    x0: Any,
    jac: Callable[..., Any] | bool | None = None,
    bounds: Any = None,
    callback: Callback | None = None,
    *,
    hess: Callable[..., Any] | None = None,
    hessp: Callable[..., Any] | None = None,
    **options: Any,
) -> Result:
    """Minimize `fun(x)` from `x0`.

    `jac` is the gradient's function, True if `fun` returns (f, gradient), or None for finite
    differences. `bounds` is a (low, high) pair for each variable, with None for no bound, or an
    object with `lb` and `ub`. `callback` gets an Iteration and may raise StopIteration.
    `hess(x)` (dense or SciPy sparse) and `hessp(x, v)` serve the methods newton, arc and auto.
    Return NaN or infinity where f is undefined; an exception reaches the caller.
    """
    settings = Options.parse(options)
    for name in _FILE_OPTIONS:
        if getattr(settings, name) != getattr(Options, name):
            raise OptionError(f"{name} applies to .nl files, not to minimize")
    problem = FunctionProblem(fun, x0, jac, bounds, hess, hessp)
    if problem.differences and settings.maxfev:
        settings = replace(settings, maxfev=max(1, settings.maxfev // (2 * problem.x0.size + 1)))
    log = Log(settings.outlev or 0)
    log.start(problem, settings, getattr(fun, "__name__", "function"))

    def report(iteration: Iteration) -> None:
        log(iteration)
        if callback is not None:
            problem.call(callback, iteration._replace(x=iteration.x.copy()))

    result = run(problem, settings, report if callback or settings.outlev else None)
    result = replace(result, message=result.message + _remark(problem, result))
    result = replace(result, nfev=problem.calls)
    log.finish(result)
    return result


class FunctionProblem(Problem):
    """The user's functions. They get copies and their answers are copied, so no array is shared."""

    def __init__(
        self,
        fun: Callable[..., Any],
        x0: Any,
        jac: Callable[..., Any] | bool | None = None,
        bounds: Any = None,
        hess: Callable[..., Any] | None = None,
        hessp: Callable[..., Any] | None = None,
    ) -> None:
        if not (jac is None or isinstance(jac, bool) or callable(jac)):
            raise ValueError(f"jac must be a function, True or None, not {jac!r}")
        self.x0 = np.array(x0, dtype=float, ndmin=1)
        if self.x0.ndim != 1:
            raise ValueError(f"x0 must have one dimension, not shape {self.x0.shape}")
        if not np.isfinite(self.x0).all():
            raise ValueError("x0 must be finite")
        self.lower, self.upper = _read_bounds(bounds, self.x0.size)
        self.differences = None if jac else Differences(self.value, self.x0, self.lower, self.upper)
        self.evaluator = "python" if jac else "finite differences"
        self.exact_gradient = bool(jac)
        self.calls = 0
        self._fun, self._jac, self._hess, self._hessp = fun, jac, hess, hessp
        self._error_state: Any = np.geterr()

    def call(self, function: Callable[..., Any], *arguments: Any) -> Any:
        """Call the user's code under the user's own NumPy error settings."""
        with np.errstate(**self._error_state):
            return function(*arguments)

    def value(self, x: Vector) -> float:
        self.calls += 1
        answer = self.call(self._fun, x.copy())
        return _scalar(answer[0] if self._jac is True else answer)

    def evaluate(self, x: Vector) -> tuple[float, Vector]:
        if self._jac is True:
            self.calls += 1
            answer = self.call(self._fun, x.copy())
            if not (isinstance(answer, tuple | list) and len(answer) == 2):
                raise ValueError("with jac=True, fun must return a pair (f, gradient)")
            f, gradient = _scalar(answer[0]), answer[1]
        else:
            f = self.value(x)
        if not math.isfinite(f):
            return f, np.full(x.size, math.nan)
        if self.differences:
            return f, self.differences.gradient(x, f)
        if callable(self._jac):
            gradient = self.call(self._jac, x.copy())
        return f, _shaped("the gradient", gradient, x.shape)

    def gradient_error(self, x: Vector) -> Vector:
        return self.differences.error(x) if self.differences else super().gradient_error(x)

    def hessian(self, x: Vector) -> SparseHessian | Matrix | None:
        if self._hess is None:
            return None
        matrix = self.call(self._hess, x.copy())
        if hasattr(matrix, "matvec"):
            return None
        if not hasattr(matrix, "tocsr"):
            return _shaped("the Hessian", matrix, (x.size, x.size))
        _check_shape("the Hessian", matrix.shape, (x.size, x.size))
        entries = matrix.tocoo(copy=True)
        entries.sum_duplicates()
        upper = entries.row <= entries.col
        return SparseHessian(entries.row[upper], entries.col[upper], entries.data[upper] * 1.0)

    def hessian_product(self, x: Vector) -> Product | None:
        if hessp := self._hessp:
            return lambda v: _shaped("hessp", self.call(hessp, x.copy(), v.copy()), x.shape)
        if self._hess is None:
            return None
        matrix = self.call(self._hess, x.copy())
        if not hasattr(matrix, "dot"):
            matrix = _shaped("the Hessian", matrix, (x.size, x.size))
        _check_shape("the Hessian", matrix.shape, (x.size, x.size))
        return lambda v: np.array(matrix.dot(v), dtype=float).ravel()


def _remark(problem: FunctionProblem, result: Result) -> str:
    """What the message should add about the gradient."""
    if problem.differences:
        return "; the gradient is from finite differences, so pass jac for more accuracy"
    ends = np.clip(problem.x0, problem.lower, problem.upper), result.x
    stuck = result.status in (Status.LINE, Status.CONV)
    if stuck and any(_gradient_disagrees(problem, x) for x in ends):
        return "; the likely cause is jac, which disagrees with differences of fun"
    return ""


def _gradient_disagrees(problem: FunctionProblem, x: Vector) -> bool:
    """Compare the gradient with differences of f, along one direction that moves every variable."""
    gradient = problem.evaluate(x)[1]
    lengths = np.maximum(np.abs(x), 1.0) * (1.5 + np.sin(np.arange(x.size)))
    direction = np.clip(x - np.copysign(lengths, gradient), problem.lower, problem.upper) - x
    origin = np.zeros(1)
    along = Differences(lambda t: problem.value(x + t[0] * direction), origin, origin, np.ones(1))
    slope = along.gradient(origin, along.function(origin))[0]
    allowed = 1e-3 * abs(slope) + 100 * along.error(origin)[0]
    return bool(abs(slope - gradient @ direction) > allowed)


def _read_bounds(bounds: Any, size: int) -> tuple[Vector, Vector]:
    if bounds is None:
        low, high = -math.inf, math.inf
    elif hasattr(bounds, "lb"):
        low, high = bounds.lb, bounds.ub
    else:
        pairs = np.array(bounds if hasattr(bounds, "shape") else list(bounds), dtype=object)
        if pairs.shape not in ((size, 2), (1, 2)):
            raise ValueError(f"bounds must be {size} (low, high) pairs, not shape {pairs.shape}")
        low, high = np.where(pairs == None, [-math.inf, math.inf], pairs).T  # noqa: E711
    lower, upper = np.array(low, dtype=float), np.array(high, dtype=float)
    if lower.size not in (1, size) or upper.size not in (1, size):
        raise ValueError(f"bounds must have 1 or {size} entries, not {lower.size} and {upper.size}")
    if not ((lower < math.inf).all() and (upper > -math.inf).all()):
        raise ValueError("a bound is NaN, or infinite on the wrong side")
    return np.broadcast_to(lower.ravel(), size), np.broadcast_to(upper.ravel(), size)


def _scalar(value: Any) -> float:
    if isinstance(value, float):
        return float(value)
    if isinstance(value, tuple) or np.size(value) != 1 or value is None:
        raise ValueError("fun must return one number; pass jac=True if it returns (f, gradient)")
    return float(np.asarray(value).item())


def _shaped(what: str, value: Any, shape: tuple[int, ...]) -> Vector:
    array = np.array(value, dtype=float, ndmin=len(shape))
    _check_shape(what, array.shape, shape)
    return array


def _check_shape(what: str, found: tuple[int, ...], expected: tuple[int, ...]) -> None:
    if found != expected:
        raise ValueError(f"{what} must have shape {expected}, not {found}")

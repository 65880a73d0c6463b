"""`Problem`, with the methods of cyipopt's class."""

from __future__ import annotations

import math
from numbers import Integral
from typing import Any

import numpy as np

from sr1solver.api.minimizing import solve_functions
from sr1solver.cyipopt import answers, settings
from sr1solver.cyipopt.callbacks import Callbacks
from sr1solver.cyipopt.intermediate import Intermediate
from sr1solver.cyipopt.problem import CallbackProblem, Limits
from sr1solver.functions import FunctionProblem
from sr1solver.functions.bounds import read_limits
from sr1solver.options import Options
from sr1solver.problem import ScalingFactors, Start, Vector, without_huge
from sr1solver.status import Status

_USUAL_PRINT_LEVEL = 5


class Problem:
    """Minimize `objective(x)` subject to `lb <= x <= ub` and `cl <= constraints(x) <= cu`.

    The callbacks are methods of `problem_obj`, or of a subclass. `objective(x)` and `gradient(x)`
    are required, and with constraints so are `constraints(x)` and `jacobian(x)`. These are
    optional: `jacobianstructure()`, `hessian(x, lagrange, obj_factor)`, `hessianstructure()`, and
    `intermediate(...)`, which gets Ipopt's eleven figures and returns False to stop.

    Args:
        n: The number of variables.
        m: The number of constraints.
        problem_obj: The object with the callbacks. The default is this object itself.
        lb: The variables' lower bounds. One of -1e19 or less is no bound.
        ub: The variables' upper bounds. One of 1e19 or more is no bound.
        cl: The constraints' lower limits.
        cu: The constraints' upper limits. An equality has the same value in both.

    Examples:
        >>> from sr1solver.cyipopt import Problem
        >>> class Nearest:
        ...     def objective(self, x):
        ...         return x @ x
        ...     def gradient(self, x):
        ...         return 2 * x
        ...     def constraints(self, x):
        ...         return [x[0] * x[1]]
        ...     def jacobian(self, x):
        ...         return [x[1], x[0]]
        >>> problem = Problem(n=2, m=1, problem_obj=Nearest(), cl=[4], cu=[4])
        >>> problem.add_option("print_level", 0)
        >>> x, info = problem.solve([1, 3])
        >>> print(info["status"], x.round(5), info["mult_g"].round(5))
        0 [2. 2.] [-2.]
    """

    # The attributes have two underscores, so that those of a subclass cannot clash with them.
    def __init__(
        self,
        n: int,
        m: int,
        problem_obj: Any = None,
        lb: Any = None,
        ub: Any = None,
        cl: Any = None,
        cu: Any = None,
    ) -> None:
        if not (isinstance(n, Integral) and n > 0):
            raise TypeError(f"n must be a positive integer, not {n!r}")
        if not (isinstance(m, Integral) and m >= 0):
            raise TypeError(f"m must be zero or a positive integer, not {m!r}")
        if m and cl is None and cu is None:
            raise ValueError("a problem with constraints needs cl, cu or both")
        self.__bounds: Limits = _limits(("lb", "ub"), lb, ub, n)
        self.__limits: Limits = _limits(("cl", "cu"), cl if m else None, cu if m else None, m)
        self.__callbacks: Callbacks = Callbacks(self if problem_obj is None else problem_obj, n, m)
        self.__options: dict[str, Any] = {"print_level": _USUAL_PRINT_LEVEL}
        self.__scaling: ScalingFactors | None = None
        self.__intermediate: Intermediate | None = None

    def add_option(self, keyword: str | bytes, val: Any) -> None:
        """Set one of Ipopt's options, or one of ours, for every later solve.

        Args:
            keyword: The option's name.
            val: Its value. An unknown name or a bad value raises TypeError.
        """
        name, value = settings.checked(keyword, val)
        self.__options[name] = value

    def set_problem_scaling(
        self, obj_scaling: float = 1.0, x_scaling: Any = None, g_scaling: Any = None
    ) -> None:
        """Give scaling factors. They count when `nlp_scaling_method` is `user-scaling`.

        Args:
            obj_scaling: The objective's factor. With a negative one, it is maximized.
            x_scaling: A positive factor for each variable.
            g_scaling: A positive factor for each constraint.
        """
        objective = _vector("obj_scaling", obj_scaling, 1).item()
        if not (math.isfinite(objective) and objective):
            raise ValueError(f"obj_scaling must be finite and not 0, not {objective}")
        self.__scaling = ScalingFactors(
            _factors("x_scaling", x_scaling, self.__bounds[0].size),
            _factors("g_scaling", g_scaling, self.__limits[0].size),
            objective,
        )

    def solve(
        self, x: Any, lagrange: Any = (), zl: Any = (), zu: Any = ()
    ) -> tuple[Vector, dict[str, Any]]:
        """Solve the problem.

        Args:
            x: The starting point.
            lagrange: Estimates of the constraints' multipliers, such as an earlier `mult_g`.
            zl: Estimates of the lower bounds' multipliers.
            zu: Estimates of the upper bounds' multipliers.

        Returns:
            The solution, and a dict with `x`, `g`, `obj_val`, `mult_g`, `mult_x_L`, `mult_x_U`,
                `status` and `status_msg`. The signs and the status numbers are Ipopt's.
        """
        callbacks = self.__callbacks
        callbacks.forget()
        keywords, options = settings.settled(self.__options, callbacks.has("hessian"))
        problem = self.__problem(_vector("x", x, self.__bounds[0].size), options)
        if options.ipopt.warm_start:
            problem.start = _warm_start(problem, lagrange, zl, zu)
        factor = options.ipopt.objective_factor
        if self.__scaling is not None and options.scaling == "user":
            problem.scaling_factors = self.__scaling._replace(objective=1.0)
            keywords["obj_scaling_factor"] = factor = factor * self.__scaling.objective
        if factor < 0:
            problem = problem.maximized()
        report = Intermediate(callbacks, problem) if callbacks.has("intermediate") else None
        self.__intermediate = report
        result = solve_functions(problem, keywords, report, "cyipopt.Problem")
        if result.status is Status.INTERRUPTED and not (report and report.stopped):
            raise KeyboardInterrupt  # or else the caller would go on to its next solve
        return result.x, answers.info(problem, result, callbacks.constraints(result.x), keywords)

    def get_current_iterate(self, scaled: bool = False) -> dict[str, Vector]:
        """In `intermediate`, get `x`, `g`, `mult_g`, `mult_x_L` and `mult_x_U`.

        Args:
            scaled: Accepted for cyipopt's sake. The values are always in the model's units.
        """
        return self.__during_intermediate("get_current_iterate").iterate()

    def get_current_violations(self, scaled: bool = False) -> dict[str, Vector]:
        """In `intermediate`, get how far the iterate is from meeting the optimality conditions.

        Args:
            scaled: Accepted for cyipopt's sake. The values are always in the model's units.

        Returns:
            A dict with `x_L_violation`, `x_U_violation`, `g_violation`, `compl_x_L`,
                `compl_x_U`, `compl_g` and `grad_lag_x`.
        """
        return self.__during_intermediate("get_current_violations").violations()

    def close(self) -> None:
        """Does nothing, since nothing is held outside Python."""

    def __problem(self, x0: Vector, options: Options) -> FunctionProblem:
        bounds, limits = (
            without_huge(*each, *options.ipopt.infinities)
            for each in (self.__bounds, self.__limits)
        )
        with_hessian = self.__callbacks.has("hessian") and settings.uses_hessian(options)
        return CallbackProblem(self.__callbacks, x0, bounds, limits, with_hessian)

    def __during_intermediate(self, method: str) -> Intermediate:
        if self.__intermediate is None or self.__intermediate.current is None:
            raise RuntimeError(
                f"{method} can only be called during a call to solve, from intermediate"
            )
        return self.__intermediate


def _vector(name: str, given: Any, size: int) -> Vector:
    try:
        vector = np.array(given, dtype=float).ravel()
    except (TypeError, ValueError):
        raise ValueError(f"{name} must be {size} number(s), not {given!r}") from None
    if vector.size != size:
        raise ValueError(f"{name} must have length {size}, not {vector.size}")
    return vector


def _limits(names: tuple[str, str], low: Any, high: Any, size: int) -> Limits:
    """None, which NumPy turns into NaN, is no limit."""
    lower, upper = (
        np.full(size, math.nan) if given is None else _vector(name, given, size)
        for name, given in zip(names, (low, high), strict=True)
    )
    lower[np.isnan(lower)], upper[np.isnan(upper)] = -math.inf, math.inf
    return read_limits(f"limits {' and '.join(names)}", lower, upper, size)


def _factors(name: str, given: Any, size: int) -> Vector:
    factors = np.ones(size) if given is None else _vector(name, given, size)
    for index in np.flatnonzero(~((factors > 0) & np.isfinite(factors)))[:1]:
        raise ValueError(f"{name}[{index}] must be positive and finite, not {factors[index]}")
    return factors


def _warm_start(problem: FunctionProblem, lagrange: Any, zl: Any, zu: Any) -> Start:
    rows, size = problem.constraints, problem.x0.size
    duals = _estimates("lagrange", lagrange, 0 if rows is None else rows.lower.size)
    slopes = _estimates("zl", zl, size) - _estimates("zu", zu, size)
    return Start(problem.x0, -duals if duals.any() else None, slopes if slopes.any() else None)


def _estimates(name: str, given: Any, size: int) -> Vector:
    estimates = (
        np.zeros(size) if given is None or not np.size(given) else _vector(name, given, size)
    )
    if not np.isfinite(estimates).all():
        raise ValueError(f"{name} must be finite")
    return estimates

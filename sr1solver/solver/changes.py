"""The bounds and the start that a user gives for one call, as an Instance."""

from __future__ import annotations

import os
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from sr1solver.errors import OptionError
from sr1solver.functions.bounds import read_bounds
from sr1solver.functions.user_code import as_args
from sr1solver.problem import Indices, Instance, Problem, Start, Vector, without_huge

Find = Callable[[str], Indices]


def with_bounds(instance: Instance, bounds: Any, limits: Any, find: Find) -> Instance:
    """`find` gives a name's places, over the variables and then the constraints."""
    if bounds is None and limits is None:
        return instance
    n = instance.lower.size
    lower = np.concatenate([instance.lower, instance.row_lower])
    upper = np.concatenate([instance.upper, instance.row_upper])
    for what, given, part in ("bounds", bounds, slice(n)), ("limits", limits, slice(n, None)):
        if isinstance(given, Mapping):
            for name, pair in given.items():
                places = find(name)
                lower[places], upper[places] = _sides(f"the {what} of {name}", pair, places.size)
        elif given is not None:
            lower[part], upper[part] = _whole(what, given, lower[part].size)
    lower, upper = without_huge(lower, upper)
    return Instance(lower[:n], upper[:n], lower[n:], upper[n:], *instance[4:])


def with_args(instance: Instance, args: Any) -> Instance:
    if args is None:
        return instance
    if len(args := as_args(args)) != len(instance.args):
        raise ValueError(
            f"args has {len(args)} parameter(s), where the Solver has {len(instance.args)}"
        )
    return instance._replace(args=args)


def _whole(what: str, given: Any, size: int) -> tuple[Vector, Vector]:
    """A tuple of two arrays or lists is (lower, upper). All else is as SciPy has it."""
    if isinstance(given, tuple) and len(given) == 2 and not isinstance(given[0], tuple):
        return _sides(f"the {what}", given, size)
    try:
        return read_bounds(given, size)
    except ValueError as error:
        raise ValueError(str(error).replace("bounds", what)) from None


def _sides(what: str, pair: Any, size: int) -> tuple[Vector, Vector]:
    if not (isinstance(pair, tuple | list) and len(pair) == 2):
        raise ValueError(f"{what} must be a pair (lower, upper), and equal ones fix a value")
    lower, upper = _numbers(what, pair[0], size, -np.inf), _numbers(what, pair[1], size, np.inf)
    if not ((lower < np.inf) & (upper > -np.inf)).all():
        raise ValueError(f"one of {what} is NaN, or infinite on the wrong side")
    return lower, upper


def _numbers(what: str, given: Any, size: int, absent: float = np.nan) -> Vector:
    """One for all, or one for each. A table of them is read by its rows."""
    if isinstance(given, list | tuple):
        given = [absent if each is None else each for each in given]
    try:
        numbers = np.array(absent if given is None else given, float).ravel()
    except (TypeError, ValueError):
        raise ValueError(f"{what} must be numbers, not {given!r}") from None
    if numbers.size != size and np.ndim(given):
        raise ValueError(f"{what} must be one number or {size}, not {numbers.size}")
    return numbers


def read_start(given: Any, problem: Problem, usual: Start, find: Find) -> Start:
    """From a Result, a .sol file, every variable's value, or some by name beside the `usual`."""
    x, duals, rows = usual.x.copy(), None, problem.instance.row_lower.size
    if isinstance(given, str | os.PathLike):
        from sr1solver.nl import NlProblem
        from sr1solver.nl.sol.answers import start_from

        if not isinstance(problem, NlProblem):
            raise OptionError("a .sol file is a start for a .nl file, not for functions")
        return start_from(os.fspath(given), problem.model)
    if isinstance(given, Mapping) and not hasattr(given, "x"):
        for name, values in given.items():
            if ((places := find(name)) >= x.size).any():
                raise ValueError(f"start is for variables, and {name} is a constraint")
            x[places] = _numbers(f"the start of {name}", values, places.size)
    else:
        x[:] = _numbers("start", np.ravel(getattr(given, "x", given)), x.size)
        if (own := getattr(given, "duals", None)) is not None and rows:
            duals = _numbers("the duals of start", own, rows)
    if not np.isfinite(x).all():
        raise ValueError("start must have a finite value for each variable")
    return Start(x, duals if duals is not None and np.isfinite(duals).all() else None)

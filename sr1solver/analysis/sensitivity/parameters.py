"""From the names of parameters to the limits, or the entries of `args`, that they stand for."""

from __future__ import annotations

import re
from typing import Any, NamedTuple

import numpy as np

from sr1solver.errors import OptionError
from sr1solver.model.labels import Labels
from sr1solver.problem import Problem, Vector

_ARGS = re.compile(r"args(?:\[(\d+)\])?")


class Entry(NamedTuple):
    """One number of `args`: the argument, and the place in its flattened array."""

    argument: int
    place: int


Column = int | Entry
"""A number is a limit's, over the variables and then the rows."""


class Parameter(NamedTuple):
    name: str
    columns: list[Column]
    shape: tuple[int, ...]


def as_numbers(argument: Any) -> Vector | None:
    """None unless it is a float, or a NumPy array, list or tuple of them."""
    if not (
        isinstance(argument, float | np.floating | np.ndarray) or type(argument) in (list, tuple)
    ):
        return None
    try:
        numbers = np.asarray(argument)
    except (TypeError, ValueError):  # a list of unlike things
        return None
    return numbers.astype(float, copy=False) if numbers.dtype.kind == "f" else None


class Parameters:
    """Those that a posed problem has. Raises OptionError for a name that is none of them."""

    def __init__(self, problem: Problem, labels: Labels) -> None:
        data, self.labels = problem.instance, labels
        self._args, self._n = data.args, data.lower.size
        self._numbers = [as_numbers(argument) for argument in data.args]
        limited = np.isfinite(data.row_lower) | np.isfinite(data.row_upper)
        self._usable = np.append(data.lower == data.upper, limited)

    @property
    def has_args(self) -> bool:
        return any(numbers is not None for numbers in self._numbers)

    def chosen(self, names: Any) -> list[Parameter]:
        """From one name, several, or None: the numbers in `args`, or else the fixed variables."""
        if names is None and not self.has_args:
            fixed = np.flatnonzero(self._usable[: self._n]).tolist()
            if not fixed:
                raise OptionError(
                    "sensitivity: the model has no fixed variable, and no float in args"
                    " (an integer is no parameter); fix a variable, or name the constraints whose"
                    " limits are the parameters"
                )
            return [Parameter(self.labels.every[limit], [limit], ()) for limit in fixed]
        names = "args" if names is None else names
        names = [names] if isinstance(names, str) or not np.iterable(names) else names
        return [parameter for name in names for parameter in self._named(name)]

    def label(self, column: Column) -> str:
        if isinstance(column, int):
            return self.labels.every[column]
        place = np.unravel_index(column.place, np.shape(self._args[column.argument]))
        return f"args[{column.argument}]" + f"[{','.join(map(str, place))}]" * bool(place)

    def _named(self, name: object) -> list[Parameter]:
        if not isinstance(name, str):
            raise OptionError(
                f"sensitivity: a parameter is a name, such as 'args[0]', not {name!r}"
            )
        limits = self.labels.find(name)
        if not limits and self._args and (match := _ARGS.fullmatch(name)):
            if match[1] is not None or not self.has_args:
                return [self._argument(int(match[1] or 0))]
            return [self._argument(k) for k, each in enumerate(self._numbers) if each is not None]
        if not (usable := [limit for limit in limits if self._usable[limit]]):
            raise OptionError(f"sensitivity: {self._why_not(name, limits)}")
        whole = not name.endswith("]") and self.labels.every[usable[0]].endswith("]")
        shape = (len(usable),) if whole or len(usable) > 1 else ()
        return [Parameter(name, [*self.labels.in_order(usable)], shape)]

    def _argument(self, position: int) -> Parameter:
        name = f"args[{position}]"
        if position >= len(self._args):
            raise OptionError(f"sensitivity: there is no {name}; args has {len(self._args)}")
        if (numbers := self._numbers[position]) is None:
            raise OptionError(
                f"sensitivity: {name} must be a float or a NumPy array of floats, as 2.0 is and"
                " 2 is not"
            )
        return Parameter(name, [Entry(position, k) for k in range(numbers.size)], numbers.shape)

    def _why_not(self, name: str, limits: list[int]) -> str:
        if not limits:
            advice = self.labels.advice(name, set(np.flatnonzero(self._usable).tolist()))
            advice = advice or "name a fixed variable or a row" + ", or args" * self.has_args
            return f"the model has no {name!r}; {advice}"
        if limits[0] >= self._n:
            return f"the row {name!r} has no limit"
        return (
            f"the variable {name!r} is not fixed; give it equal bounds, or name a row that fixes it"
        )

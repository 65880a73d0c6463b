"""What is known of one option, and the checking of a value against that."""

from __future__ import annotations

import math
import os
import re
from typing import Any, NamedTuple

from sr1solver.errors import OptionError

# Up to the next comma that is outside brackets, and outside the quotes within them.
_NAME = re.compile(r"""(?:\[(?:'[^']*'|"[^"]*"|[^]])*\]|[^,])+""")


class Declaration(NamedTuple):
    """An option's type, default, valid range and help. A default of None means "not set".

    Text without choices is the name of a file. The kind `object` takes any value, as text.
    The kind `tuple` takes names: a list of them, or text with commas between them.
    """

    kind: type
    default: Any
    help: str
    low: float = 0
    high: float = math.inf
    choices: tuple[str, ...] = ()
    strict: bool = False
    """Whether the range leaves out its ends."""

    @property
    def names_file(self) -> bool:
        return self.kind is str and not self.choices

    @property
    def valid(self) -> str:
        """The valid values, in words."""
        if self.choices:
            return "one of " + ", ".join(self.choices)
        if self.names_file:
            return "the name of a file"
        if self.kind is tuple:
            return "names, with commas between them"
        if self.kind is object:
            return "a word or a number"
        noun = "an integer" if self.kind is int else "a number"
        if self.low == -math.inf:
            return "a finite number"
        if self.high < math.inf:
            return f"{noun} from {self.low:g} to {self.high:g}"
        return f"{noun} {'>' if self.strict else '>='} {self.low:g}"

    def convert(self, name: str, value: object) -> Any:
        """The option's value from a Python object, or from text as any client spells it."""
        text = str(value).strip().lower()
        if value is not None and text in self.choices:
            return text
        if value is not None and text and self.kind is object:
            return str(value)
        if text == "none":
            return self.default
        if self.names_file and text and isinstance(value, str | os.PathLike):
            return os.fspath(value)
        if self.kind is tuple and (names := _names(value)):
            return names
        number = _number(text)
        left_out = self.strict and number in (self.low, self.high)
        if self.kind in (int, float) and self.low <= number <= self.high and not left_out:
            if self.kind is float:
                return number
            if number.is_integer():
                return int(number)
        raise OptionError(f"{name} must be {self.valid}, not {value!r}")


def _names(value: object) -> tuple[str, ...]:
    if isinstance(value, str):
        return tuple(name for part in _NAME.findall(value) if (name := part.strip()))
    if isinstance(value, list | tuple) and all(isinstance(name, str) for name in value):
        return tuple(value)
    return ()


def _number(text: str) -> float:
    try:
        return float({"true": "1", "false": "0"}.get(text, text))
    except ValueError:
        return math.nan

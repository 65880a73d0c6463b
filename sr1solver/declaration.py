"""What is known of one option, and the checking of a value against that."""

from __future__ import annotations

import math
import os
from typing import Any, NamedTuple

from sr1solver.errors import OptionError


class Declaration(NamedTuple):
    """An option's type, default, valid range and help. A default of None means "not set".

    Text without choices is the name of a file. The kind `object` takes any value, as text.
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
        number = _number(text)
        left_out = self.strict and number in (self.low, self.high)
        if self.kind in (int, float) and self.low <= number <= self.high and not left_out:
            if self.kind is float:
                return number
            if number.is_integer():
                return int(number)
        raise OptionError(f"{name} must be {self.valid}, not {value!r}")


def _number(text: str) -> float:
    try:
        return float({"true": "1", "false": "0"}.get(text, text))
    except ValueError:
        return math.nan

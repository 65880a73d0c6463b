"""Keywords, in every spelling that AMPL, Pyomo and JuMP use."""

from __future__ import annotations

import os
import re
from collections import deque
from collections.abc import Iterable, Iterator, Mapping
from typing import Any, TypeAlias

from sr1solver.errors import OptionError
from sr1solver.options import DECLARATIONS, Declaration, known_name

Assignment: TypeAlias = tuple[str, str]

KEYWORDS = DECLARATIONS | {
    "version": Declaration(int, None, "show the version, then solve; takes no value", high=1)
}

_QUERY = "?"
_START = "start"  # the one keyword whose value, a path, may hold spaces and equal signs
_QUOTED = r""""(?:[^"]|"")*"|'(?:[^']|'')*'"""
_TOKEN = re.compile(rf"({_QUOTED})(?!\S)|((?<={_START}=)\S+|=|[^\s=]+)", re.IGNORECASE)


def parse(phrases: Iterable[str]) -> Iterator[Assignment]:
    """The assignments `k=v`, `k = v` and `k v`, with names checked and quotes taken off."""
    tokens = deque(token for phrase in phrases for token in _tokens(phrase))
    while tokens:
        if tokens[0] == "=":
            raise OptionError("an = has no keyword before it")
        name = known_name(tokens.popleft(), KEYWORDS)
        if tokens and tokens[0] == "=":
            tokens.popleft()
        if _starts_with_value(tokens):
            yield name, tokens.popleft()
        elif name == "version":
            yield name, "1"
        else:
            raise OptionError(f"{name} needs a value: {KEYWORDS[name].valid}")


def awaits_file(phrase: str) -> bool:
    """Whether the next argument is this keyword's file, and so no model."""
    return phrase.lower().rstrip("=") == _START


def _tokens(phrase: str) -> list[str]:
    name, _, value = phrase.partition("=")
    if name.lower() == _START and (value.lower().endswith(".sol") or os.path.isfile(value)):
        return [name, "=", value]  # a shell has taken the quotes off, and Pyomo sends none
    return [
        bare or quoted[1:-1].replace(quoted[0] * 2, quoted[0])
        for quoted, bare in _TOKEN.findall(phrase)
    ]


def _starts_with_value(tokens: deque[str]) -> bool:
    """False if the next assignment begins here: Pyomo and JuMP send an empty value as nothing."""
    if not tokens or tokens[0].lower() in KEYWORDS:
        return False
    return len(tokens) == 1 or tokens[1] != "="


class Settings:
    """The keywords given so far. The last value of each wins."""

    def __init__(self) -> None:
        self.values: dict[str, Any] = {}
        self.replies: list[str] = []
        """The answers to `keyword=?`."""

    def read_environment(self, program: str, environment: Mapping[str, str] = os.environ) -> None:
        for variable in ["sr1_options", *(["solve_options"] if program == "solve" else [])]:
            try:
                self.assign(parse([environment.get(variable, "")]))
            except OptionError as error:
                raise OptionError(f"in ${variable}: {error}") from None

    def assign(self, assignments: Iterable[Assignment]) -> None:
        for name, text in assignments:
            if text == _QUERY:
                self.replies.append(self.phrase(name))
            else:
                self.values[name] = KEYWORDS[name].convert(name, text)

    def phrase(self, name: str) -> str:
        """The keyword's current value, as an assignment that would be accepted."""
        value = self.values.get(name, KEYWORDS[name].default)
        if isinstance(value, str) and len(value.split()) > 1:
            value = '"' + value.replace('"', '""') + '"'
        return f"{name}={'none' if value is None else value}"

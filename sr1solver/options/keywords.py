"""Keywords, in every spelling that AMPL, Pyomo and JuMP use."""

from __future__ import annotations

import os
import re
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any, TypeAlias

from sr1solver.errors import OptionError
from sr1solver.options import DECLARATIONS, convert, declared, lookup
from sr1solver.options.declaration import Declaration

Assignment: TypeAlias = tuple[str, str]

KEYWORDS = DECLARATIONS | {
    "version": Declaration(int, None, "show the version, then solve; takes no value", high=1)
}

_QUERY = "?"
_LIBRARIES = ("hsllib", "pardisolib")  # scripts give these as empty, for Ipopt's own default
# The keywords whose value, a path, may hold spaces and equal signs.
_PATHS = ("start", "output_file", "option_file_name", *_LIBRARIES)
_AFTER_PATH = "|".join(rf"(?<={name}=)" for name in _PATHS)
_QUOTED = r""""(?:[^"]|"")*"|'(?:[^']|'')*'"""
_TOKEN = re.compile(rf"({_QUOTED})(?!\S)|((?:{_AFTER_PATH})\S+|=|[^\s=]+)", re.IGNORECASE)


def parse(phrases: Iterable[str]) -> Iterator[Assignment]:
    """The assignments `k=v`, `k = v` and `k v`, with names checked and quotes taken off."""
    tokens = deque(token for phrase in phrases for token in _tokens(phrase))
    while tokens:
        if tokens[0] == "=":
            raise OptionError("an = has no keyword before it")
        name, declaration = _keyword(tokens.popleft())
        if tokens and tokens[0] == "=":
            tokens.popleft()
        if _starts_with_value(tokens):
            yield name, tokens.popleft()
        elif name == "version":
            yield name, "1"
        elif name in _LIBRARIES:
            yield name, ""
        else:
            raise OptionError(f"{name} needs a value: {declaration.valid}")


def awaits_file(phrase: str) -> bool:
    """Whether the next argument is this keyword's file, and so no model."""
    return phrase.lower().rstrip("=") in _PATHS


def _keyword(given: str) -> tuple[str, Declaration]:
    name = given.lower()
    return (name, KEYWORDS[name]) if name in KEYWORDS else declared(given, KEYWORDS)


def _tokens(phrase: str) -> list[str]:
    name, _, value = phrase.partition("=")
    if name.lower().removeprefix("of_") in _PATHS and _is_one_path(name, value):
        return [name, "=", value]  # a shell has taken the quotes off, and Pyomo sends none
    if name.lower() == "sensitivity" and _is_one_list(value):
        return [name, "=", value]
    return [
        bare or quoted[1:-1].replace(quoted[0] * 2, quoted[0])
        for quoted, bare in _TOKEN.findall(phrase)
    ]


def _is_one_path(name: str, text: str) -> bool:
    """Otherwise it is in quotes, or more keywords follow the path."""
    if (name.lower() == "start" and text.lower().endswith(".sol")) or os.path.isfile(text):
        return True
    later = [word.partition("=")[0].lower() for word in text.split()[1:]]
    more = any(word in KEYWORDS or lookup(word) for word in later)
    return bool(later) and text[0] not in "\"' " and "=" not in text and not more


def _is_one_list(text: str) -> bool:
    """Whether its only spaces are those in subscripts and beside commas."""
    rest = re.sub(r"\[[^]]*\]|\s*,\s*", "", text)
    return len(rest.split()) == 1 and text[0] not in "\"'"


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
        for variable in ["sr1_options"] + ["solve_options"] * (program == "solve"):
            self.read_variable(variable, environment)

    def read_variable(
        self,
        variable: str,
        environment: Mapping[str, str] = os.environ,
        rename: Callable[[str], str] = str,
    ) -> None:
        try:
            self.assign(parse([environment.get(variable, "")]), rename)
        except OptionError as error:
            raise OptionError(f"in ${variable}: {error}") from None

    def assign(self, assignments: Iterable[Assignment], rename: Callable[[str], str] = str) -> None:
        """`rename` gives the option that a keyword stands for."""
        for keyword, text in assignments:
            name = rename(keyword)
            if text == _QUERY:
                self.replies.append(self.phrase(name))
            else:
                self.values[name] = convert(name, _keyword(name)[1], text)

    def phrase(self, name: str) -> str:
        """The keyword's current value, as an assignment that would be accepted."""
        value = self.values.get(name, _keyword(name)[1].default)
        if isinstance(value, tuple):
            value = ",".join(value)
        if isinstance(value, str) and len(value.split()) > 1:
            value = '"' + value.replace('"', '""') + '"'
        return f"{name}={'none' if value is None else value}"

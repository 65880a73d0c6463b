"""The names by which a user refers to variables and constraints."""

from __future__ import annotations

import re
from difflib import get_close_matches
from functools import cached_property

from sr1solver.problem import Problem


class Labels:
    """Each is numbered over the variables and then the constraints, as the modeller wrote them."""

    def __init__(self, problem: Problem) -> None:
        data, (variables, constraints) = problem.instance, problem.labels()
        n, m = data.lower.size, data.row_lower.size
        self.are_given = bool(variables or constraints)
        self._numbered = [f"_svar[{j + 1}]" for j in range(n)]
        self._numbered += [f"_scon[{i + 1}]" for i in range(m)]
        self.variables = variables or self._numbered[:n]
        self.constraints = constraints or self._numbered[n:]
        self.every = self.variables + self.constraints

    def find(self, name: str) -> list[int]:
        """A name without its last subscript stands for all that have one. Empty if unknown."""
        return self._exact.get(name) or self._spellings.get(_plain(name), [])

    def advice(self, name: str, among: set[int] | None = None) -> str | None:
        """For a name that is unknown: one that is near, or why the model has none."""
        spellings = self._spellings.items()
        known = [key for key, places in spellings if among is None or among.intersection(places)]
        if near := get_close_matches(_plain(name), known, n=1):
            label = self.every[self._spellings[near[0]][0]]
            return f"did you mean {label if _plain(label) == near[0] else near[0]!r}?"
        if self.are_given:
            return None
        return "without .col and .row files the names are _svar[1], _scon[1] and so on"

    @cached_property
    def _exact(self) -> dict[str, list[int]]:
        exact: dict[str, list[int]] = {}
        for place, label in enumerate(self.every):
            exact.setdefault(label, []).append(place)
        return exact

    @cached_property
    def _spellings(self) -> dict[str, list[int]]:
        spellings = {label: [place] for place, label in enumerate(self._numbered)}
        for place, label in enumerate(map(_plain, self.every)):
            whole = label.rpartition("[")[0] if label.endswith("]") else label
            for spelling in {label, whole}:
                if place not in (known := spellings.setdefault(spelling, []))[-1:]:
                    known.append(place)
        return spellings

    def in_order(self, places: list[int]) -> list[int]:
        """By their subscripts: numbers by value, and then text. A .nl file has its own order."""
        return sorted(places, key=lambda place: _subscripts(self.every[place]))


def _plain(name: str) -> str:
    """AMPL quotes a subscript that is text, and a shell takes the quotes off."""
    return re.sub(r"""['"\s]""", "", name)


def _subscripts(label: str) -> list[tuple[bool, float, str]]:
    def key(subscript: str) -> tuple[bool, float, str]:
        try:
            return False, float(subscript), ""
        except ValueError:
            return True, 0.0, subscript

    return [key(each) for each in _plain(label).rpartition("[")[2].rstrip("]").split(",")]

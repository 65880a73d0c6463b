"""A set of rows and bounds, by name and as AMPL's suffix `iis`."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from sr1solver.problem import Vector

# The numbers of AMPL's solvers: low, fix, upp and mem; and pmem, plow and pupp for "possibly".
_LOW, _BOTH, _UPP, _MEMBER = 1, 2, 3, 4
_POSSIBLY = {_LOW: 6, _BOTH: 5, _UPP: 7, _MEMBER: 5}


class Iis(NamedTuple):
    """The suffix's entries that are not 0."""

    variables: dict[int, int]
    constraints: dict[int, int]


class LimitSet(NamedTuple):
    """Rows, and the variables whose lower or upper bound is meant."""

    rows: list[int]
    lower: list[int]
    upper: list[int]

    def bounds(self, lower: Vector, upper: Vector) -> Iterator[tuple[int, str, Vector]]:
        """Each bound's variable and relation, and the array that has its value."""
        for variable, side in self._sides().items():
            if side == _BOTH and lower[variable] == upper[variable]:
                yield variable, "==", lower
                continue
            if side != _UPP:
                yield variable, ">=", lower
            if side != _LOW:
                yield variable, "<=", upper

    def iis(self, minimal: bool) -> Iis:
        parts = self._sides(), dict.fromkeys(self.rows, _MEMBER)
        return Iis._make(
            {index: code if minimal else _POSSIBLY[code] for index, code in part.items()}
            for part in parts
        )

    def _sides(self) -> dict[int, int]:
        sides = dict.fromkeys(self.lower, _LOW)
        sides |= {variable: _BOTH if variable in sides else _UPP for variable in self.upper}
        return dict(sorted(sides.items()))


def bound_name(variable: str, relation: str, value: float) -> str:
    """Such as "x[3] >= 0"."""
    return f"{variable} {relation} {repr(float(value) + 0.0).removesuffix('.0')}"

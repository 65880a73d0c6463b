"""The outcome of checking an answer, part by part."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple


class Entry(NamedTuple):
    """A variable or a row, with its error and the most that is allowed, in the model's units."""

    name: str
    error: float
    allowed: float


class Part(NamedTuple):
    """`failures` counts the entries that fail, and `worst` has a few, the worst first."""

    passed: bool
    failures: int
    worst: tuple[Entry, ...]


@dataclass(frozen=True, kw_only=True)
class Check:
    """Whether a point is a local optimum. It is true if the point passes, and prints as a table."""

    passed: bool
    message: str
    fun: float
    """The objective at the point; NaN if the model is undefined there."""
    duals_estimated: bool
    parts: dict[str, Part]
    """bounds, constraints, pairs, stationarity, multipliers, curvature and branches, as far as they
    were tested."""

    def __bool__(self) -> bool:
        return self.passed

    def __str__(self) -> str:
        return "\n".join(self.lines())

    def lines(self) -> list[str]:
        from sr1solver.reporting.console import columns

        rows = [("part", "", "worst", "error", "allowed")]
        for name, part in self.parts.items():
            heading = name, "holds" if part.passed else "FAILS"
            cells = [(e.name, f"{e.error:.2e}", f"{e.allowed:.2e}") for e in part.worst]
            if (more := part.failures - len(cells)) > 0:
                cells.append((f"and {more} more", "", ""))
            for each in cells or [("", "", "")]:
                rows.append((*heading, *each))
                heading = "", ""
        if not self.parts:
            return [self.message]
        source = "estimated" if self.duals_estimated else "as given"
        duals = f", with duals {source}" * ("multipliers" in self.parts)
        return [f"objective {self.fun:.12g}{duals}", "", *columns(rows, "<<<>>"), "", self.message]

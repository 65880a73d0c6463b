"""What the user calls a model's variables and constraints."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property
from pathlib import Path

from sr1solver.errors import NlError, printable
from sr1solver.nl.format.source import read_bytes
from sr1solver.nl.model.nl_model import NlModel

Source = Callable[[], list[str] | None]


class Names:
    """Each source gives names in the file's order, or None. It is called when one is needed."""

    def __init__(self, variables: Source, constraints: Source) -> None:
        self._variables, self._constraints = variables, constraints

    @classmethod
    def beside(cls, model: NlModel) -> Names:
        """Those of the model's .col and .row files."""
        path, header = model.path, model.header
        others = header.logical_constraints + header.objectives
        return cls(
            lambda: _read(path, ".col", header.variables, 0),
            lambda: _read(path, ".row", header.constraints, others),
        )

    @cached_property
    def variables(self) -> list[str] | None:
        return self._variables()

    @cached_property
    def constraints(self) -> list[str] | None:
        return self._constraints()

    def variable(self, index: int) -> str:
        """For a message: printable, or else a number from 1."""
        return printable(self.variables[index]) if self.variables else f"variable {index + 1}"

    def constraint(self, row: int) -> str:
        return printable(self.constraints[row]) if self.constraints else f"constraint {row + 1}"


def _read(model: Path, suffix: str, count: int, others: int) -> list[str] | None:
    """A file with another number of names, apart from `others` at its end, is another model's."""
    for spelling in (suffix, suffix.upper()):
        try:
            data = read_bytes(model.with_suffix(spelling))
        except NlError:
            continue
        try:
            text = data.decode()
        except UnicodeDecodeError:
            # The names are only shown, so a legacy code page is not worth a refusal.
            text = data.decode("cp1252", errors="replace")
        lines = text.replace("\r", "\n").split("\n")
        names = [name for line in lines if (name := line.strip())]
        return names[:count] if len(names) in (count, count + others) else None
    return None

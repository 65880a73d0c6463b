"""A model's imported functions, before any library is loaded."""

from __future__ import annotations

import os
from typing import TYPE_CHECKING, NamedTuple

from sr1solver.expressions.forest import Forest
from sr1solver.expressions.formula import Function
from sr1solver.expressions.operators import CALL

if TYPE_CHECKING:
    from sr1solver.evaluators.imported.calls import Calls


class Imports(NamedTuple):
    """`setting` names the libraries. It is read once, since Pyomo sets it only during a solve."""

    functions: list[Function]
    strings: list[bytes]
    setting: str

    def calls(self, forest: Forest) -> Calls | None:
        """None for a forest without any."""
        if CALL not in forest.present:
            return None
        from sr1solver.evaluators.imported.calls import Calls

        return Calls(forest, self)


def library_setting() -> str:
    return os.environ.get("ampl_funclibs") or os.environ.get("AMPLFUNC", "")  # noqa: SIM112

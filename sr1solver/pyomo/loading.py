"""Putting an answer into the model, as Pyomo's own loaders would, in a tenth of their time."""

from __future__ import annotations

from typing import Any

from pyomo.core.base.suffix import active_import_suffix_generator
from pyomo.core.staleflag import StaleFlagManager

from sr1solver.pyomo.answer import PyomoAnswer
from sr1solver.pyomo.complementarity import added_name


def load_values(answer: PyomoAnswer) -> None:
    """Only the variables that get a value are then not stale."""
    StaleFlagManager.mark_all_as_stale()
    current = StaleFlagManager.get_flag(0)
    solved = zip(answer.variables, answer.result.x.tolist(), strict=True)
    for variable, number in answer.values() if answer.eliminated else solved:
        variable._value, variable._stale = number, current
    StaleFlagManager.mark_all_as_stale(delayed=True)


def load_suffixes(model: Any, answer: PyomoAnswer) -> None:
    suffixes = dict(active_import_suffix_generator(model))
    if not suffixes:
        return
    for suffix in suffixes.values():
        suffix.clear()
    if "dual" in suffixes:
        suffixes["dual"].update(answer.duals())
    variables, constraints = answer.variables, answer.constraints
    if "iis" in suffixes:
        rows = answer.iis.constraints
        suffixes["iis"].update((constraints[row], code) for row, code in rows.items())
    for name, entries in answer.suffixes(suffixes.__contains__).items():
        suffixes[name].update((variables[index], value) for index, value in entries)
    for suffix in suffixes.values():
        for added in list(filter(added_name, suffix)):
            del suffix[added]

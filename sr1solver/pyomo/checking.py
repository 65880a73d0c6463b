"""Checking the values that a Pyomo model holds, whichever solver found them."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np
from pyomo.core import Suffix

from sr1solver.api.checking import check_model
from sr1solver.nl import read_model
from sr1solver.nl.sol.answers import Answer
from sr1solver.optimality.report import Check
from sr1solver.options import Options
from sr1solver.problem import Vector
from sr1solver.pyomo.answer import SolveCall, imported_functions, on_disk
from sr1solver.pyomo.bad_data import naming_bad_data
from sr1solver.pyomo.layout import Layout
from sr1solver.pyomo.writer import AS_MODELLED, translate


def check(model: Any, options: Mapping[str, object] | None = None) -> Check:
    """Test whether a Pyomo model's current values are a local optimum. The model is not changed.

    Args:
        model: The model, solved by any solver. The duals are those of its `dual` suffix, or are
            estimated if that lacks any.
        options: As for `sr1solver.check`.

    Returns:
        A report that is true if the point passes, and that prints as a table.

    Raises:
        ValueError: A variable has no value.

    Examples:
        >>> import pyomo.environ as pyo
        >>> import sr1solver.pyomo
        >>> model = pyo.ConcreteModel()
        >>> model.x = pyo.Var(initialize=0)
        >>> model.f = pyo.Objective(expr=model.x**3)
        >>> sr1solver.pyomo.check(model).passed  # the slope is 0, but this is no minimum
        False
    """
    if not (hasattr(model, "block_data_objects") and model.is_constructed()):
        raise TypeError(f"check takes a constructed Pyomo model, not {type(model).__name__}")
    settings = Options.parse(options or {})
    written, texts = translate(model, AS_MODELLED, settings)
    x = np.array([variable.value for variable in written.variables], float)
    for variable in np.flatnonzero(~np.isfinite(x))[:1].tolist():
        name = written.variables[variable].name
        raise ValueError(f"cannot check the model: {name} has no finite value; solve it first")
    request = SolveCall({}, None, [], AS_MODELLED, keep_files=False)
    with (
        naming_bad_data(model, written),
        on_disk(texts, request) as stub,
        imported_functions(written.external_function_libraries),
    ):
        answer = Answer(x, _duals(model, written.constraints))
        return check_model(read_model(f"{stub}.nl"), answer, settings, Layout(written).names)


def _duals(model: Any, constraints: list[Any]) -> Vector | None:
    if not isinstance(suffix := model.component("dual"), Suffix):
        return None
    duals = np.array([suffix.get(constraint) for constraint in constraints], float)
    return duals if np.isfinite(duals).all() else None

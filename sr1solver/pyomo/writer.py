"""Pyomo's .nl writer, and the way back from its presolve and its scaling."""

from __future__ import annotations

import io
import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from pyomo.common.errors import InfeasibleConstraintException
from pyomo.core import Suffix, value
from pyomo.core.base.suffix import active_import_suffix_generator
from pyomo.core.expr.visitor import replace_expressions
from pyomo.repn.plugins.nl_writer import NLWriter

from sr1solver.options import Options
from sr1solver.pyomo.complementarity import stated_pairs, write_with_pairs
from sr1solver.result import Result

# The file then has each row and variable in its own units; a constant row may be infeasible.
AS_MODELLED = {"scale_model": False, "linear_presolve": False, "skip_trivial_constraints": False}


def translate(
    model: Any, settings: Mapping[str, object], options: Options
) -> tuple[Any, dict[str, str]]:
    """Pyomo's NLWriterInfo, and by suffix the text of the .nl file and of any files of names."""
    if pairs := stated_pairs(model):
        return write_with_pairs(model, pairs, settings, _write)
    settings = dict(settings)
    # What is asked for beside the point must be that of the model as it was written.
    if settings["linear_presolve"] and (options.analyses_solution or _imports_suffixes(model)):
        settings["linear_presolve"] = False
    if settings["scale_model"] and (options.analyses_solution or not _may_scale(model)):
        settings["scale_model"] = False
    try:
        return _write(model, settings)
    except (InfeasibleConstraintException, KeyError):
        # The solver has the last word on a conflict. Pyomo's message for one may fail by KeyError.
        return _write(
            model, settings | {"linear_presolve": False, "skip_trivial_constraints": False}
        )


def _imports_suffixes(model: Any) -> bool:
    return any(True for _ in active_import_suffix_generator(model))


def _may_scale(model: Any) -> bool:
    """The writer leaves given multipliers unscaled, and would let a factor of 0 erase a row."""
    if any(model.component(name) for name in ("ipopt_zL_in", "ipopt_zU_in")):
        return False
    return all(
        0 < value(factor) < math.inf
        for suffix in model.component_objects(Suffix, active=True)
        if suffix.local_name == "scaling_factor"
        for factor in suffix.values()
    )


def _write(model: Any, settings: Mapping[str, object]) -> tuple[Any, dict[str, str]]:
    streams = {suffix: io.StringIO() for suffix in (".nl", ".row", ".col")}
    written = NLWriter().write(model, *streams.values(), **settings)
    texts = {suffix: stream.getvalue() for suffix, stream in streams.items() if stream.tell()}
    if not written.variables:  # Pyomo then announces -1 column counts, which is no .nl file
        texts[".nl"] = texts[".nl"].partition("\nk-1")[0] + "\n"
    return written, texts


def in_model_units(result: Result, factors: Any, objno: int) -> Result:
    """The point, f and the multipliers without the writer's factors, if it has applied any."""
    if factors is None:
        return result
    variables, rows = np.array(factors.variables, float), np.array(factors.constraints, float)
    objective = objective_factor(factors, objno)
    duals, multipliers = result.duals, result.bound_multipliers
    return replace(
        result,
        x=result.x / variables,
        fun=result.fun / objective,
        jac=result.jac * variables / objective,
        ray=None if result.ray is None else result.ray / variables,
        duals=None if duals is None else duals * rows / objective,
        bound_multipliers=None if multipliers is None else multipliers * variables / objective,
    )


def objective_factor(factors: Any, objno: int) -> float:
    """What the writer has multiplied the objective by."""
    applied = factors is not None and 0 < objno <= len(factors.objectives)
    return float(factors.objectives[objno - 1]) if applied else 1.0


def eliminated_values(
    eliminated: Sequence[tuple[Any, Any]], solved: Sequence[tuple[Any, float]]
) -> list[tuple[Any, float]]:
    """Each expression has only solved variables and earlier ones. The model is left as it is."""
    known = {id(variable): number for variable, number in solved} if eliminated else {}
    for variable, expression in eliminated:
        known[id(variable)] = value(replace_expressions(expression, known))
    return [(variable, known[id(variable)]) for variable, _ in eliminated]

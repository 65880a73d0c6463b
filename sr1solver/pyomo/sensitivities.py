"""Derivatives by mutable Params and fixed Vars, from a twin of the model in which they are rows."""

from __future__ import annotations

import logging
import math
from collections.abc import Iterator, Mapping
from typing import Any

from pyomo.common.collections import ComponentMap
from pyomo.core import Param, Var, value
from pyomo.core.base.component import Component, ComponentData

from sr1solver.pyomo.answer import PyomoAnswer, SolveCall, solve_model
from sr1solver.pyomo.twin import Twin
from sr1solver.pyomo.writer import AS_MODELLED

# Of a variable's size, or of 1. Ipopt ends about 1e-4 from a limit that is weakly active.
_MOVED = 1e-3


def sensitivity(model: Any, parameters: Any, options: Mapping[str, object] | None = None) -> Any:
    """Find how the solution of a Pyomo model changes with its parameters.

    Args:
        model: A solved model. It is not changed.
        parameters: Mutable Params and fixed Vars, whole or by member.
        options: Keywords for the solve that confirms the solution.

    Returns:
        A mapping `d`, in which `d[p][x]` is the derivative of the variable or objective `x` by the
            parameter `p`. A derivative that does not exist is NaN, and a warning says why.

    Raises:
        ValueError: The model is not at a solution.

    Examples:
        >>> import pyomo.environ as pyo
        >>> import sr1solver.pyomo
        >>> model = pyo.ConcreteModel()
        >>> model.price = pyo.Param(initialize=6, mutable=True)
        >>> model.x = pyo.Var(initialize=1)
        >>> model.loss = pyo.Objective(expr=model.x**2 - model.price * model.x)
        >>> results = pyo.SolverFactory("sr1").solve(model)
        >>> d = sr1solver.pyomo.sensitivity(model, [model.price])
        >>> round(d[model.price][model.x], 6)
        0.5
    """
    from sr1solver.analysis.sensitivity import REMARK

    if not (hasattr(model, "block_data_objects") and model.is_constructed()):
        raise TypeError(f"sensitivity takes a constructed Pyomo model, not {type(model).__name__}")
    chosen = list({id(each): each for each in _members(parameters)}.values())
    if not chosen:
        return _ByComponent()
    twin = Twin(model, chosen)
    keywords = {**(options or {}), "sensitivity": [parameter.name for parameter in chosen]}
    answer = solve_model(twin.model, SolveCall(keywords, None, [], AS_MODELLED, keep_files=False))
    result = answer.result
    if not result.success:
        raise ValueError(f"no {REMARK}the model is not at a solution; from there {answer.message}")
    _, said, remark = result.message.partition(REMARK)
    if result.sensitivity is None:
        raise ValueError(f"no {REMARK}{remark}")
    derivatives = _by_component(model, chosen, twin, answer, result.sensitivity)
    if said:
        logging.getLogger("pyomo.solvers").warning("sr1: %s", said + remark)
    return derivatives


def _members(parameters: Any) -> Iterator[Any]:
    if isinstance(parameters, Component | ComponentData | str) or not hasattr(
        parameters, "__iter__"
    ):
        parameters = [parameters]
    for given in parameters:
        kind = getattr(given, "ctype", None)
        if kind not in (Param, Var):
            raise TypeError(
                f"a parameter must be a mutable Param or a fixed Var, not {type(given).__name__}"
                f" {str(given)!r}"
            )
        if kind is Param and not given.parent_component().mutable:
            raise ValueError(f"the Param {given.name} must be declared with mutable=True")
        for member in given.values() if given.is_indexed() else [given]:
            if kind is Var and not member.fixed:
                raise ValueError(f"the Var {member.name} must be fixed to be a parameter")
            number = value(member, exception=False)
            if not (isinstance(number, int | float) and math.isfinite(number)):
                raise ValueError(f"the parameter {member.name} is {number!r}, not a finite number")
            yield member


def _by_component(
    model: Any,
    chosen: list[Any],
    twin: Twin,
    answer: PyomoAnswer,
    table: Mapping[str, Mapping[str, float]],
) -> _ByComponent:
    variables = [getattr(variable, "original", variable) for variable in answer.variables]
    owners = [twin.objectives[answer.objective]] if answer.objective is not None else []
    columns = [list(table[parameter.name].values()) for parameter in chosen]
    for place, (variable, number) in enumerate(zip(variables, answer.result.x, strict=True)):
        start = value(variable, exception=False)
        moved = start is None or abs(number - start) > _MOVED * max(abs(start), 1)
        # A variable that the model does not determine may be anywhere.
        if moved and not all(math.isnan(column[len(owners) + place]) for column in columns):
            raise ValueError(
                f"no sensitivities: the model is not at a solution, so solve it first;"
                f" {variable.name} is {start}, and a solve takes it to {number:.6g}"
            )
    still = [(variable, 0.0) for variable in model.component_data_objects(Var)]
    return _ByComponent(
        (parameter, _ByComponent([*still, *zip(owners + variables, column, strict=True)]))
        for parameter, column in zip(chosen, columns, strict=True)
    )


class _ByComponent(ComponentMap):  # type: ignore[misc]
    """An indexed component gives a dictionary over its index."""

    def __getitem__(self, component: Any) -> Any:
        if isinstance(component, Component) and component.is_indexed():
            return {index: self[member] for index, member in component.items()}
        return super().__getitem__(component)

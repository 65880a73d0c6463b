"""Which of a model's components the columns and rows of its .nl file are, and in what units."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property, partial
from typing import Any

import numpy as np
from pyomo.common.collections import ComponentMap

from sr1solver.nl import Names
from sr1solver.nl.problem.result import NlResult
from sr1solver.problem import Vector
from sr1solver.pyomo.complementarity import added_name
from sr1solver.pyomo.writer import in_model_units, objective_factor
from sr1solver.result import Iteration, Result

_BY_COLUMN = ("x", "jac", "bound_multipliers", "ray", "bounded")


class PyomoIteration(Iteration):
    """An Iteration in the model's own units, with the components that its arrays refer to."""

    variables: Sequence[Any]
    constraints: Sequence[Any]

    @cached_property
    def values(self) -> Any:
        """`x` by variable, `duals` by constraint."""
        duals = () if self.duals is None else self.duals.tolist()
        pairs = zip(self.variables, self.x.tolist(), strict=True)
        return ComponentMap([*pairs, *zip(self.constraints, duals, strict=False)])


class Layout:
    """`written` is Pyomo's NLWriterInfo.

    If a copy of the model was written, `originals` has the rows and objectives by the ids of their
    copies, and `formulas` has the data by the ids of the variables that stand in for them.
    """

    def __init__(
        self,
        written: Any,
        originals: Mapping[int, Any] | None = None,
        formulas: Mapping[int, Any] | None = None,
    ) -> None:
        self.variables: list[Any] = written.variables
        self.constraints: list[Any] = written.constraints
        self.objectives: list[Any] = written.objectives
        self.eliminated, self._scaling = written.eliminated_vars, written.scaling
        self.libraries = written.external_function_libraries
        self.scales: Vector = np.ones(len(self.variables))
        self.row_scales: Vector = np.ones(len(self.constraints))
        if self._scaling is not None:
            self.scales[:], self.row_scales[:] = self._scaling.variables, self._scaling.constraints
        if originals:
            self.constraints = [originals[id(row)] for row in self.constraints]
            self.objectives = [originals[id(objective)] for objective in self.objectives]
        columns, is_own = self.variables, np.ones(len(self.variables), bool)
        if formulas:
            is_own[:] = [id(column) not in formulas for column in columns]
            columns = [formulas.get(id(column), column) for column in columns]
        self.own, self.others = np.flatnonzero(is_own), np.flatnonzero(~is_own)
        """The columns of `variables`, and of `formulas`."""
        self.formulas = [columns[column] for column in self.others.tolist()]
        if self.formulas:
            self.variables = [columns[column] for column in self.own.tolist()]
        # Pyomo takes long to spell names, so that waits until a message or the log needs one.
        self.names = Names(partial(_names, columns), partial(_names, self.constraints))

    def objective_scale(self, objno: int) -> float:
        return objective_factor(self._scaling, objno)

    def result(self, result: Result, objno: int) -> Result:
        """In the model's own units, and for its own variables."""
        result = in_model_units(result, self._scaling, objno)
        if not self.formulas:
            return result
        arrays = {name: getattr(result, name, None) for name in _BY_COLUMN}
        changes = {name: each[..., self.own] for name, each in arrays.items() if each is not None}
        if isinstance(result, NlResult) and (iis := result.iis) is not None:
            columns = enumerate(self.own.tolist())
            codes = {new: iis.variables[old] for new, old in columns if old in iis.variables}
            changes["iis"] = iis._replace(variables=codes)
        return replace(result, **changes)

    def iteration(self, iteration: Iteration, objno: int) -> PyomoIteration:
        """Likewise."""
        objective = self.objective_scale(objno)
        x, fun = (iteration.x / self.scales)[self.own], iteration.fun / objective
        shown = PyomoIteration._make(iteration._replace(x=x, fun=fun))
        shown.variables, shown.constraints = self.variables, self.constraints
        shown.violation, shown.mu = iteration.violation, iteration.mu / objective
        if iteration.duals is not None:
            shown.duals = iteration.duals * self.row_scales / objective
        if (multipliers := iteration.bound_multipliers) is not None:
            shown.bound_multipliers = (multipliers * self.scales / objective)[self.own]
        return shown


def _names(components: Sequence[Any]) -> list[str]:
    return [
        added_name(each) or (each.name if each.is_component_type() else str(each))
        for each in components
    ]

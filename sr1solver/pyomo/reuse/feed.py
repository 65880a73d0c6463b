"""The Instance that a kept file would have, if it were written from the model's present values."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import compress, count
from operator import is_not
from typing import Any

import numpy as np
from pyomo.common.numeric_types import native_types
from pyomo.core import SortComponents
from pyomo.repn.ampl import TOL, AMPLRepnVisitor

from sr1solver.nl import NlModel
from sr1solver.problem import NO_BOUND, Instance, Mask, Matrix, Start, Vector, without_huge
from sr1solver.pyomo.reuse.leaves import Formulas, NotReusable
from sr1solver.pyomo.reuse.parametric import Form
from sr1solver.pyomo.reuse.watch import Watch, exported

_Pair = tuple[float, float]
_NONE = np.array([[-np.inf], [np.inf]])


class Feed:
    """`model` is the file as it was read, before Ipopt's options had their say."""

    def __init__(self, form: Form, watch: Watch, model: NlModel, infinities: _Pair) -> None:
        layout = self._layout = form.layout
        self._form, self._suffixes, self._fixed = form, watch.contents.suffixes, watch.fixed
        self._bounds, self._fixed_bounds = _Bounds(layout.variables), _Bounds(watch.fixed)
        self._stand_ins = Formulas(layout.formulas)
        self._ranges = np.array([model.ranges.lower, model.ranges.upper])
        self._infinities = max(infinities[0], -NO_BOUND), min(infinities[1], NO_BOUND)
        self._limited = _limited(_without_huge(self._ranges, self._infinities))
        self._live = np.array(list(form.rows), np.intp)
        self._constants = self._row_constants()
        if not np.array_equal(self._limits(form.written_limits), self._ranges):
            raise NotReusable("the writer's limits are not the ones expected")

    def instance(self, with_multipliers: bool) -> Instance:
        """Raises for any number that the writer or the reader would have something to say about."""
        self._form.check()
        self._check_fixed()
        layout, values = self._layout, [variable._value for variable in self._layout.variables]
        x, bounds = np.empty(layout.scales.size), np.empty((2, layout.scales.size))
        x[layout.own], bounds[:, layout.own] = np.array(values, float), self._bounds.now()
        x[layout.others] = bounds[:, layout.others] = self._stand_ins.values()
        unset = ~np.isfinite(x)
        if (missing := np.count_nonzero(unset)) and missing != values.count(None):
            raise NotReusable("a start or a parameter is not finite")
        x[unset] = 0.0
        given = self._multipliers() if with_multipliers else (None, None)
        return Instance(
            *_without_huge(bounds * layout.scales, self._infinities),
            *self._row_limits(),
            Start(x * layout.scales, *given, unset),
        )

    def _check_fixed(self) -> None:
        if self._fixed:
            values = np.array([variable._value for variable in self._fixed], float)
            lower, upper = self._fixed_bounds.now()
            if ((lower - values > TOL) | (values - upper > TOL)).any():
                raise NotReusable("a variable is fixed outside its bounds")

    def _row_constants(self) -> Vector:
        """What the writer takes from each live row's limits. Their difference would be rounded."""
        visitor = AMPLRepnVisitor({}, {}, {}, set(), False, True, SortComponents.UNSORTED)
        rows, scales = self._layout.constraints, self._layout.row_scales.tolist()
        parts = [(row.body, rows[i], 0, scales[i]) for i, row in self._form.rows.items()]
        return np.array([visitor.walk_expression(each).const for each in parts], float)

    def _limits(self, live: Vector) -> Matrix:
        limits, scales = self._ranges.copy(), self._layout.row_scales[self._live]
        limits[:, self._live] = live.reshape(-1, 2).T * scales - self._constants
        return limits

    def _row_limits(self) -> tuple[Vector, Vector]:
        limits = self._limits(self._form.limits.values())
        if not (np.isfinite(limits) | (limits == _NONE)).all():
            raise NotReusable("a row's limit is no number")
        new = _without_huge(limits, self._infinities)
        if not _limited(limits).all() or (_limited(new) != self._limited).any():
            raise NotReusable("a row has lost its limits, or got some")
        return new

    def _multipliers(self) -> tuple[Vector | None, Vector | None]:
        layout, multipliers = self._layout, None
        duals = _spread(exported(self._suffixes, "dual"), layout.constraints)
        if duals is not None:
            duals *= layout.objective_scale(1) / layout.row_scales
        for name in "ipopt_zL_in", "ipopt_zU_in":
            if (side := _spread(exported(self._suffixes, name), layout.variables)) is not None:
                multipliers = np.zeros(layout.scales.size) if multipliers is None else multipliers
                multipliers[layout.own] += side
        return duals, multipliers


def _without_huge(limits: Matrix, infinities: _Pair) -> tuple[Vector, Vector]:
    return without_huge(limits[0], limits[1], *infinities)


def _limited(limits: Matrix | tuple[Vector, Vector]) -> Mask:
    limited: Mask = np.isfinite(limits[0]) | np.isfinite(limits[1])
    return limited


def _spread(entries: dict[int, float], components: Sequence[Any]) -> Vector | None:
    """With 0 for a component that has no entry; None if none has one."""
    if not entries or entries.keys().isdisjoint(map(id, components)):
        return None
    values = np.array([entries.get(id(each), 0.0) for each in components])
    if not np.isfinite(values).all():
        raise NotReusable("a multiplier's start is not finite")
    return values


class _Bounds:
    """Pyomo is slow to work a bound out, so it is asked only for those that may have changed."""

    def __init__(self, variables: list[Any]) -> None:
        self._variables, self._values = variables, np.empty((2, len(variables)))
        self._given: list[Any] = [object()] * (2 * len(variables))
        self._live: dict[int, Any] = {}  # the bounds that are expressions, by place in `_given`
        self._formulas = Formulas([])
        self._live_values = self._formulas.values()

    def now(self) -> Matrix:
        variables = self._variables
        given = [each._lb for each in variables] + [each._ub for each in variables]
        changed = list(compress(count(), map(is_not, given, self._given)))
        new = {place: given[place] for place in changed if type(given[place]) not in native_types}
        if new or not self._live.keys().isdisjoint(changed):
            self._live = {i: old for i, old in self._live.items() if old is given[i]} | new
            self._formulas = Formulas(list(self._live.values()))
        if (values := self._formulas.values()) is not self._live_values:
            changed += self._live
        if columns := list({place % len(variables) for place in changed}):
            found = np.array([variables[column].bounds for column in columns], float).T
            self._values[:, columns] = np.where(np.isnan(found), _NONE, found)
        self._given, self._live_values = given, values
        return self._values

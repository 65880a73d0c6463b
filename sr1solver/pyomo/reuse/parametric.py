"""A model as a .nl file, with what is needed to give that file other numbers."""

from __future__ import annotations

import math
from collections.abc import Container, Mapping, Sequence
from typing import Any

import numpy as np
from pyomo.core import Any as AnyIndex
from pyomo.core import ConcreteModel, Constraint, Objective, Suffix, VarList
from pyomo.core.base.suffix import SuffixFinder
from pyomo.core.expr.relational_expr import RangedExpression

from sr1solver.options import Options
from sr1solver.pyomo.layout import Layout
from sr1solver.pyomo.reuse.leaves import Formulas, NotReusable
from sr1solver.pyomo.reuse.stand_ins import StandIns
from sr1solver.pyomo.reuse.watch import Row, Watch, exported
from sr1solver.pyomo.writer import translate


class Form:
    """Made along with the file, while the data still have the values that were written.

    `live` has the rows whose limits can change, by the id of the model's own row. `held` are the
    formulas that are numbers in the file, and `factors` those that must not become 0.
    """

    def __init__(
        self,
        layout: Layout,
        live: Mapping[int, Row],
        held: Sequence[Any] = (),
        factors: Sequence[Any] = (),
    ) -> None:
        self.layout, self.has_factors, left = layout, bool(factors), dict(live)
        self.rows = {
            number: left.pop(id(row))
            for number, row in enumerate(layout.constraints)
            if id(row) in left
        }
        """Those of `live` that are in the file, by their numbers."""
        self.limits = Formulas(_limits(self.rows.values()))
        self.written_limits = self.limits.values()
        # With other limits, the writer might not have left a row out.
        self._held, self._factors = Formulas([*held, *_limits(left.values())]), Formulas(factors)
        self._held_values = self._held.values()

    def check(self) -> None:
        if not np.array_equal(self._held.values(), self._held_values):
            raise NotReusable("data have changed that are numbers in the file")
        if not self._factors.values().all():
            raise NotReusable("a factor has become 0")


def _limits(rows: Any) -> list[Any]:
    """Lower and upper in turn."""
    return [
        default if side is None else side
        for row in rows
        for side, default in ((row.lower, -math.inf), (row.upper, math.inf))
    ]


def write_parametric(
    model: Any,
    watch: Watch,
    varying: Container[int],
    settings: Mapping[str, object],
    options: Options,
) -> tuple[Form, dict[str, str]]:
    """Write a copy of the model that shares all that does not vary, and leave the model as it is.

    `settings` are the writer's, with `scale_model` only if it has scaled the model itself.
    """
    rows, objectives, _ = watch.contents
    if len(objectives) > 1:
        raise NotReusable("the writer might number the objectives in another way")
    copy = ConcreteModel()
    copy.stand_ins, copy.rows, copy.goals = VarList(), Constraint(AnyIndex), Objective(AnyIndex)
    stand_ins, live = StandIns(varying, copy.stand_ins.add), {}
    # StandIns knows nodes by id, so the bodies that Pyomo makes here must all stay alive.
    given = [Row(*row.to_bounded_expression()) for row in rows]
    for number, (row, old) in enumerate(zip(rows, given, strict=True)):
        new = stand_ins.row(old)
        copy.rows[number] = row._expr if new is old else RangedExpression(new, (False, False))
        if new.is_live:
            live[id(row)] = new
    for objective in objectives:
        copy.goals[0] = stand_ins.rewrite(objective.args[0])
        copy.goals[0].sense = objective.sense
    pairs = list(zip([*copy.rows.values(), *copy.goals.values()], rows + objectives, strict=True))
    _copy_scaling(model, copy, pairs, watch, bool(settings["scale_model"]))
    plainly = {"linear_presolve": False, "symbolic_solver_labels": False}
    written, texts = translate(copy, {**settings, **plainly}, options)
    layout = Layout(written, {id(new): old for new, old in pairs}, stand_ins.formulas)
    return Form(layout, live, stand_ins.held, list(stand_ins.factors.values())), texts


def _copy_scaling(
    model: Any, copy: Any, pairs: list[tuple[Any, Any]], watch: Watch, by_writer: bool
) -> None:
    """A writer that scales also takes a block's default, and one that only exports does not."""
    factors = exported(watch.contents.suffixes, "scaling_factor")
    if not (by_writer or factors):
        return
    finder = SuffixFinder("scaling_factor", context=model)
    copy.scaling_factor = Suffix(direction=Suffix.EXPORT)
    for new, old in [*pairs, *((each, each) for each in watch.variables if not each.fixed)]:
        if (factor := finder.find(old) if by_writer else factors.get(id(old))) is not None:
            copy.scaling_factor[new] = factor

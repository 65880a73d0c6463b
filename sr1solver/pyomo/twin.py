"""A twin of a Pyomo model in which chosen Params and fixed Vars are variables."""

from __future__ import annotations

import math
from itertools import count
from typing import Any

from pyomo.common.collections import ComponentMap
from pyomo.core import ConcreteModel, Constraint, Expression, Objective, Suffix, value
from pyomo.core.base.constraint import ScalarConstraint
from pyomo.core.base.suffix import SuffixFinder
from pyomo.core.base.var import ScalarVar, VarData
from pyomo.core.expr.numeric_expr import MaxExpression, MinExpression
from pyomo.core.expr.visitor import ExpressionReplacementVisitor

from sr1solver.pyomo.complementarity import stated_pairs


class _StandIn:
    """A component that messages call by the name of its original."""

    original: Any = None

    def getname(self, *arguments: Any, **keywords: Any) -> Any:
        owner: Any = super() if self.original is None else self.original
        return owner.getname(*arguments, **keywords)


class _Variable(_StandIn, ScalarVar):  # type: ignore[misc]
    pass


class _Row(_StandIn, ScalarConstraint):  # type: ignore[misc]
    pass


class Twin(ExpressionReplacementVisitor):  # type: ignore[misc]
    """The model with each parameter as a variable, which a row of the same name fixes.

    It shares the variables and the expressions that no parameter touches, and changes none.
    """

    def __init__(self, model: Any, parameters: list[Any]) -> None:
        super().__init__()
        self.model, self.objectives = ConcreteModel(), ComponentMap()
        self.model.scaling_factor = Suffix(direction=Suffix.EXPORT)
        self._factors, self._numbers = SuffixFinder("scaling_factor", context=model), count()
        for parameter in parameters:
            self._add(_Row(expr=self._variable(parameter) == value(parameter)), parameter)
        self._in_bounds = ExpressionReplacementVisitor(dict(self.substitute))
        pairs = {id(pair.owner): pair for pair in stated_pairs(model)}
        for pair in pairs.values():
            self.model.add_component(
                f"pair {pair.owner.name}", pair.rewritten(self.walk_expression)
            )
        for row in model.component_data_objects(Constraint, active=True):
            if id(row) not in pairs:
                self._constraint(row)
        for objective in model.component_data_objects(Objective, active=True):
            twin = Objective(expr=self.walk_expression(objective.expr), sense=objective.sense)
            self.objectives[self._add(twin, objective)] = objective

    def beforeChild(self, node: Any, child: Any, index: int) -> Any:
        if isinstance(child, VarData) and not child.fixed and id(child) not in self.substitute:
            self._bounds(child)
        return super().beforeChild(node, child, index)

    def exitNode(self, node: Any, data: Any) -> Any:
        """A named expression is written once however often it is used, and so must its twin be."""
        twin = super().exitNode(node, data)
        if not node.is_named_expression_type():
            return twin
        named = node if twin is node.expr else self._add(Expression(expr=twin), node)
        self.substitute[id(node)] = named
        return named

    def _add(self, component: Any, original: Any) -> Any:
        self.model.add_component(f"c{next(self._numbers)}", component)
        component.original = original
        if (factor := self._factors.find(original)) is not None:
            self.model.scaling_factor[component] = factor
        return component

    def _variable(self, original: Any) -> Any:
        start = value(original, exception=False)
        twin = self.substitute[id(original)] = self._add(_Variable(initialize=start), original)
        return twin

    def _bounds(self, variable: Any) -> None:
        """A bound with a parameter in it becomes a row."""
        self.substitute[id(variable)] = variable
        sides = [_parts(variable.lower, MaxExpression), _parts(variable.upper, MinExpression)]
        pairs = [[(each, self._in_bounds.walk_expression(each)) for each in side] for side in sides]
        if all(old is new for side in pairs for old, new in side):
            return
        twin = self._variable(variable)
        twin.lower, twin.upper = (
            tightest((value(old) for old, new in side if old is new), default=None)
            for tightest, side in zip((max, min), pairs, strict=True)
        )
        for sign, side in zip((1, -1), pairs, strict=True):
            for new in (new for old, new in side if old is not new):
                self._add(_Row(expr=sign * (twin - new) >= 0), variable)

    def _constraint(self, row: Any) -> None:
        old = row.to_bounded_expression()
        lower, body, upper = map(self.walk_expression, old)
        if lower is old[0] and upper is old[2]:
            self._add(_Row(expr=(body, lower) if row.equality else (lower, body, upper)), row)
        elif row.equality:
            self._add(_Row(expr=body - lower == 0), row)
        else:
            for sign, limit, number in ((1, lower, row.lb), (-1, upper, row.ub)):
                if number is not None:
                    self._add(_Row(expr=sign * (body - limit) >= 0), row)


def _parts(bound: Any, joined: Any) -> list[Any]:
    """Pyomo joins a variable's own bound with that of its domain."""
    if isinstance(bound, joined):
        return [part for each in bound.args for part in _parts(each, joined)]
    return [] if bound is None or math.isinf(value(bound)) else [bound]

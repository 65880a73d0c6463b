"""What can change inside Pyomo's expressions, whose other nodes are immutable.

This package reads Pyomo's slots, such as `_value`, since its properties take three times as long.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from enum import Enum, auto
from numbers import Real
from typing import Any

import numpy as np
from pyomo.common.numeric_types import native_types
from pyomo.core import Expression, ExternalFunction, Objective, Param, Var
from pyomo.core.base.expression import NamedExpressionData
from pyomo.core.base.param import ParamData
from pyomo.core.base.units_container import _PyomoUnit
from pyomo.core.base.var import VarData
from pyomo.core.expr.base import ExpressionBase
from pyomo.core.expr.numeric_expr import ExternalFunctionExpression
from pyomo.core.expr.numvalue import NonNumericValue, NumericConstant

from sr1solver.problem import Vector


class NotReusable(Exception):
    """What was kept does not serve, for the reason given."""


class Node(Enum):
    CONSTANT = auto()
    PARAM = auto()
    VAR = auto()
    NAMED = auto()
    EXTERNAL = auto()
    OPERATOR = auto()


class _Nodes(dict[type, Node]):
    """By class."""

    def __missing__(self, kind: type) -> Node:
        for bases, node in (
            ((NumericConstant, NonNumericValue, _PyomoUnit), Node.CONSTANT),
            (ParamData, Node.PARAM),
            (VarData, Node.VAR),
            (NamedExpressionData, Node.NAMED),
            (ExternalFunctionExpression, Node.EXTERNAL),
            (ExpressionBase, Node.OPERATOR),
        ):
            if kind in native_types or issubclass(kind, bases):
                self[kind] = node
                return node
        raise NotReusable(f"an expression has a {kind.__name__}")


NODES = _Nodes()


class Leaves:
    """The Vars, Params, named expressions and external functions that expressions reach, by id."""

    def __init__(self, expressions: Iterable[Any]) -> None:
        self.variables: dict[int, Any] = {}
        self.params: dict[int, Any] = {}
        self.named: dict[int, Any] = {}
        self.functions: dict[int, Any] = {}
        # Local names, since this loop meets every node of a model.
        nodes, variables, pending = NODES, self.variables, list(expressions)
        operator, variable, constant = Node.OPERATOR, Node.VAR, Node.CONSTANT
        for node in pending:
            kind = nodes[node.__class__]
            if kind is operator:
                pending += node.args
            elif kind is variable:
                variables[id(node)] = node
            elif kind is constant:
                continue
            elif kind is Node.PARAM:
                self.params[id(node)] = node
            elif kind is Node.EXTERNAL:
                self.functions[id(node._fcn)] = node._fcn
                pending += node.args
            elif id(node) not in self.named:
                self.named[id(node)] = node
                pending += node.args

    @classmethod
    def declared_in(cls, model: Any) -> Leaves:
        """Whether used or not. They are found ten times as fast as those of the expressions."""
        leaves = cls(())
        found = {Var: leaves.variables, Param: leaves.params, Expression: leaves.named}
        found[Objective] = leaves.named
        for whole in model.component_objects((*found, ExternalFunction)):
            if whole.ctype is ExternalFunction:
                leaves.functions[id(whole)] = whole
            elif whole.ctype is not Param or whole.mutable:
                found[whole.ctype].update({id(each): each for each in whole._data.values()})
        return leaves

    def includes(self, other: Leaves) -> bool:
        return all(vars(other)[kind].keys() <= mine.keys() for kind, mine in vars(self).items())

    def data(self) -> list[Any]:
        """The Params and the fixed Vars."""
        return [*self.params.values(), *[each for each in self.variables.values() if each._fixed]]


def values_of(leaves: Sequence[Any]) -> list[Any]:
    """To compare with later ones, which an array or an expression among them would defeat."""
    values = [leaf._value for leaf in leaves]
    for kind in set(map(type, values)):
        if not issubclass(kind, Real | str | None | type(Param.NoValue)):
            raise NotReusable(f"the value of a Param or a fixed Var is a {kind.__name__}")
    return values


class Formulas:
    """Numbers, and expressions without a free variable."""

    def __init__(self, formulas: Sequence[Any]) -> None:
        self._formulas, self._leaves = formulas, Leaves(formulas).data()
        self._inputs: list[Any] | None = None
        self._values: Vector = np.zeros(0)

    def values(self) -> Vector:
        """The same array for as long as no leaf has changed."""
        inputs = values_of(self._leaves)
        if inputs != self._inputs:
            numbers = [f if f.__class__ in native_types else f() for f in self._formulas]
            self._values, self._inputs = np.array(numbers, float), inputs
        return self._values

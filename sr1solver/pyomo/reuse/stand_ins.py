"""Expressions with variables in place of the data that vary, since a .nl file has no parameters."""

from __future__ import annotations

from collections.abc import Callable, Container
from typing import Any

from pyomo.common.numeric_types import native_numeric_types
from pyomo.core.base.expression import ExpressionData
from pyomo.core.expr.numeric_expr import (
    DivisionExpression,
    NegationExpression,
    PowExpression,
    ProductExpression,
    SumExpression,
    UnaryFunctionExpression,
)

from sr1solver.pyomo.reuse.leaves import NODES, Node, NotReusable
from sr1solver.pyomo.reuse.watch import Row

_FREE, _VARYING = 1, 2  # what an expression has: free variables, data that vary
_NOT_SMOOTH = ("abs", "ceil", "floor")
# (a'x - b)^2 is an element with one input, but with two more for each coefficient that varies.
# Beyond this many, learning its curvature would cost more than writing the model.
_MOST_FACTORS = 8


class StandIns:
    """Each largest subexpression of data alone that varies is worked out in Python, as one value.

    Where a variable in its place would change the kind of model, it stays a number, and is `held`:
    in an exponent, a condition, a kink or an external function, and as a factor of 0, which takes
    variables out of the model.
    """

    def __init__(self, varying: Container[int], new_variable: Callable[[], Any]) -> None:
        self._varying, self._new_variable = varying, new_variable
        self.formulas: dict[int, Any] = {}
        """By the id of each stand-in, what it stands for."""
        self.held: list[Any] = []
        """The formulas that must keep their values."""
        self.factors: dict[int, Any] = {}
        """Those that must not become 0."""
        self._contents: dict[int, int] = {}
        self._made: dict[tuple[object, ...], Any] = {}
        self._spread: set[int] = set()
        self._products = 0

    def row(self, row: Row) -> Row:
        """The row itself if its body has nothing that varies."""
        lower, body, upper = row
        if not self._content(body) & _VARYING:
            return row
        if isinstance(body, SumExpression):  # x <= y with y fixed is a bound, and must stay one
            free = [term for term in body.args if self._content(term) & _FREE]
            if len(free) == 1:
                rest = SumExpression([term for term in body.args if term is not free[0]])
                lower, upper = (side if side is None else side - rest for side in (lower, upper))
                body = free[0]
        return Row(lower, self.rewrite(body), upper)

    def rewrite(self, node: Any, factor: Any = None) -> Any:
        """`node`, times the formula `factor` if there is one.

        A factor goes down to the terms of a sum, which so stay elements of their own.
        """
        content = self._content(node)
        if factor is None and not content & _VARYING:
            return node
        if content == _VARYING:
            return self._stand_in(self._product(factor, node))
        if not content or NODES[node.__class__] is Node.VAR:
            return self._times(factor, node)
        if NODES[node.__class__] is Node.NAMED:
            return self._named(node, factor)
        if isinstance(node, SumExpression):
            return SumExpression([self.rewrite(term, factor) for term in node.args])
        if isinstance(node, NegationExpression):
            return NegationExpression((self.rewrite(node.args[0], factor),))
        if isinstance(node, ProductExpression | DivisionExpression):
            (first, second), divides = node.args, isinstance(node, DivisionExpression)
            if not self._content(second) & _FREE:
                return self._multiple(second, first, factor, divides)
            if divides and self._content(first) == _VARYING:
                return self._multiple(first, self._reciprocal(second), factor)
            if not (divides or self._content(first) & _FREE):
                return self._multiple(first, second, factor)
        return self._times(factor, self._nonlinear(node) if content & _VARYING else node)

    def _content(self, node: Any) -> int:
        kind = NODES[node.__class__]
        if kind is Node.CONSTANT:
            return 0
        if kind is Node.VAR and not node._fixed:
            return _FREE
        if kind is Node.VAR or kind is Node.PARAM:
            return _VARYING if id(node) in self._varying else 0
        if (content := self._contents.get(id(node))) is None:
            content = 0
            for argument in node.args:
                content |= self._content(argument)
            self._contents[id(node)] = content
        return content

    def _multiple(self, constant: Any, node: Any, factor: Any, divides: bool = False) -> Any:
        if not self._content(constant):
            inner = self.rewrite(node, factor)
            if divides:
                return DivisionExpression((inner, constant))
            return ProductExpression((constant, inner))
        if divides:
            constant = self._reciprocal(constant)
        if constant() == 0:
            self.held.append(constant)
            return ProductExpression((constant, node))
        self.factors[id(constant)] = constant
        return self.rewrite(node, self._product(factor, constant))

    def _named(self, node: Any, factor: Any) -> Any:
        """It is written once for all its uses, and once more for the first factor that meets it."""
        key = "named", id(node), id(factor)
        if key not in self._made:
            if factor is not None:
                if id(node) in self._spread:
                    return self._times(factor, self.rewrite(node))
                self._spread.add(id(node))
            self._made[key] = ExpressionData(self.rewrite(node.args[0], factor))
        return self._made[key]

    def _nonlinear(self, node: Any) -> Any:
        before, arguments = self._products, list(node.args)
        smooth = isinstance(node, ProductExpression | DivisionExpression | PowExpression) or (
            isinstance(node, UnaryFunctionExpression) and node.getname() not in _NOT_SMOOTH
        )
        for place, argument in enumerate(arguments):
            is_exponent = isinstance(node, PowExpression) and place == 1
            if not smooth or (is_exponent and not self._content(argument) & _FREE):
                self._hold(argument)
            else:
                arguments[place] = self.rewrite(argument)
        if self._products - before > _MOST_FACTORS:
            raise NotReusable("too many coefficients vary within one nonlinear term")
        return node.create_node_with_local_data(tuple(arguments), type(node)) if smooth else node

    def _hold(self, node: Any) -> None:
        content, key = self._content(node), ("held", id(node))
        if content & _VARYING and key not in self._made:
            self._made[key] = node
            if not content & _FREE:
                self.held.append(node)
            for argument in node.args if content & _FREE else ():
                self._hold(argument)

    def _times(self, factor: Any, node: Any) -> Any:
        if factor is None:
            return node
        self._products += 1
        return ProductExpression((self._stand_in(factor), node))

    def _product(self, factor: Any, formula: Any) -> Any:
        if factor is None:
            return formula
        return self._once(("*", id(factor), id(formula)), ProductExpression, (factor, formula))

    def _reciprocal(self, node: Any) -> Any:
        return self._once(("1/", id(node)), DivisionExpression, (1, node))

    def _stand_in(self, formula: Any) -> Any:
        """-p and 2 p share the stand-in of p, which takes no time to evaluate."""
        if isinstance(formula, NegationExpression):
            return NegationExpression((self._stand_in(formula.args[0]),))
        if isinstance(formula, ProductExpression) and type(formula.args[0]) in native_numeric_types:
            return ProductExpression((formula.args[0], self._stand_in(formula.args[1])))
        variable = self._once(("stand-in", id(formula)), self._new_variable)
        self.formulas[id(variable)] = formula
        return variable

    def _once(self, key: tuple[object, ...], make: Callable[..., Any], *arguments: Any) -> Any:
        """What is made stays alive, so that no other object can take its id."""
        if key not in self._made:
            self._made[key] = make(*arguments)
        return self._made[key]

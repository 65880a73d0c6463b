"""A function of the variables, in the form that both evaluators take."""

from __future__ import annotations

from typing import NamedTuple

from sr1solver.expressions.forest import Forest
from sr1solver.linear.arrays import where
from sr1solver.problem import Indices, Vector


class Function(NamedTuple):
    """An imported function. `arguments` is their number, or -(1 + the least number)."""

    name: bytes
    kind: int
    arguments: int


class Formula(NamedTuple):
    """The forest's last expression plus linear'x.

    Expression i of the others defines variable n + i, and uses only those before it.
    """

    forest: Forest
    linear: Vector
    functions: list[Function]
    strings: list[bytes]


def references(forest: Forest, variables: int) -> tuple[Indices, Indices]:
    """Each use of a defined variable: the expression that it is in, and its node."""
    nodes = where(forest.is_defined_variable(variables))
    return forest.expression_of(nodes), nodes

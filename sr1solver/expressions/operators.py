"""Every operator of the .nl format, declared once: operands, value and derivatives.

A rule for a derivative takes the adjoint `a`, the value `f` and the operands, and returns `a`
times the partial derivative. At kinks and ties the rules choose as the ASL does. Where a value or
a derivative is undefined, its rule raises a floating-point flag.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from sr1solver.linear.arrays import Array

Rule: TypeAlias = Callable[..., Any]

ADD, SUBTRACT, MULTIPLY, DIVIDE, POWER = 0, 1, 2, 3, 5
MIN, MAX, NEGATE, IF, SUM, COUNT = 11, 12, 16, 35, 54, 59
PRECISION, ROUND, TRUNC = 56, 57, 58
NUMBEROF_STRINGS, PLTERM, IF_STRINGS, FORALL, EXISTS = 61, 64, 65, 70, 71
POWER_BY_CONSTANT, SQUARE, POWER_OF_CONSTANT = 76, 77, 78
ADDITIVE = frozenset({ADD, SUBTRACT, SUM, NEGATE})
LOGICAL = frozenset({20, 21, 22, 23, 24, 28, 29, 30, 34, 62, 63, *range(66, 76)})
# The other kinds of node, numbered after the opcodes.
CONSTANT, VARIABLE, STRING, CALL = 100, 101, 102, 103

LIST = -1
"""The arity of an operator whose operands are counted in the file."""
UNKNOWN = -2


class Lists(NamedTuple):
    """How one flat array divides into the operand lists of many nodes."""

    starts: Array
    counts: Array

    def spread(self, per_list: Any) -> Any:
        return per_list.repeat(self.counts) if per_list.ndim else per_list

    def tally(self, mask: Array) -> Array:
        return np.add.reduceat(mask, self.starts, dtype=float)

    def until(self, mask: Array) -> Array:
        """Which entries have no true entry before them in their list."""
        before = mask.cumsum() - mask
        return np.equal(before, self.spread(before[self.starts]))  # type: ignore[no-any-return]


class Operator(NamedTuple):
    """A LIST operator has one flat operand, and its rules get the `Lists` after it."""

    name: str
    arity: int
    value: Rule | None
    """None if the operator is rewritten in terms of others before it is evaluated."""
    slopes: tuple[Rule | None, ...] = ()
    """For each operand; absent or None where the derivative is 0 by definition."""
    chosen: tuple[Rule | None, ...] = ()
    """For each operand, from (f, operands): where it passes on a derivative, if not everywhere."""
    needed: tuple[Rule | None, ...] = ()
    """The same for where it is evaluated at all, so that an error in it counts."""
    in_asl: bool = True


def _unary(name: str, value: Rule, slope: Rule, in_asl: bool = True) -> Operator:
    return Operator(name, 1, value, (slope,), in_asl=in_asl)


def _choice(name: str) -> Operator:
    taken = (None, lambda f, test, *_: test != 0, lambda f, test, *_: test == 0)
    slopes = (None, lambda a, f, test, *_: a * (test != 0), lambda a, f, test, *_: a * (test == 0))
    return Operator(name, 3, lambda test, x, y: np.where(test != 0, x, y), slopes, taken, taken)


def _extreme(name: str, pick: np.ufunc) -> Operator:
    def first_tied(f: Array, x: Array, lists: Lists) -> Any:
        tied = x == lists.spread(f)
        return tied & lists.until(tied)

    return Operator(
        name,
        LIST,
        lambda x, lists: pick.reduceat(x, lists.starts),
        (lambda a, f, x, lists: lists.spread(a) * first_tied(f, x, lists),),
        (first_tied,),
    )


def _decimal(name: str, rounding: Callable[[float, int], float]) -> Operator:
    """Rounding to decimal places goes number by number: scaling by 10^d would move the ties."""

    def one(x: float, digits: float) -> float:
        try:
            return rounding(float(x), int(max(-400, min(digits, 400))))
        except (OverflowError, ValueError):
            return math.nan

    def value(x: Array, digits: Array) -> Array:
        pairs = np.broadcast(x, digits)
        rounded = np.array([one(*pair) for pair in pairs]).reshape(pairs.shape)
        return rounded + np.sqrt(np.where(np.isnan(rounded), -1.0, 0.0))  # type: ignore[no-any-return]

    return Operator(name, 2, value)


def _truncate(x: float, digits: int) -> float:
    nearest = round(x, digits)
    if abs(nearest) <= abs(x):
        return nearest
    return round(nearest - math.copysign(10.0**-digits, x), digits)


def _significant(x: float, digits: int) -> float:
    return float(f"{x:.{max(digits, 1)}g}") if digits else x


def _log_base(x: Array) -> Any:
    """log x, and 0 at x = 0, where the power that it multiplies is flat in its exponent."""
    return np.log(np.where(x == 0, 1.0, x))


def _logistic(x: Array) -> Any:
    small = np.exp(-np.abs(x))
    return np.where(x >= 0, 1.0, small) / (1 + small)


def _over_squares(top: Array, x: Array, y: Array | float) -> Any:
    """top / (x^2 + y^2), without overflow."""
    length = np.hypot(x, y)
    return top / length / length


def _matches(x: Array, lists: Lists) -> Array:
    return lists.tally(x == lists.spread(x[lists.starts])) - 1


def _duplicates(x: Array, lists: Lists) -> Array:
    ordered = x[np.lexsort((x, lists.spread(lists.starts)))]
    same = ordered == np.roll(ordered, 1)
    same[lists.starts] = False
    return lists.tally(same)


def _unchanged(a: Array, *_: Array) -> Array:
    return a


def _negated(a: Array, *_: Array) -> Array:
    return -a


OPERATORS: dict[int, Operator] = {
    ADD: Operator("+", 2, np.add, (_unchanged, _unchanged)),
    SUBTRACT: Operator("-", 2, np.subtract, (_unchanged, _negated)),
    MULTIPLY: Operator("*", 2, np.multiply, (lambda a, f, x, y: a * y, lambda a, f, x, y: a * x)),
    DIVIDE: Operator("/", 2, np.divide, (lambda a, f, x, y: a / y, lambda a, f, x, y: -a * f / y)),
    4: Operator("mod", 2, np.fmod, (_unchanged, lambda a, f, x, y: -a * np.trunc(x / y))),
    POWER: Operator(
        "^",
        2,
        np.power,
        (lambda a, f, x, y: a * y * np.power(x, y - 1), lambda a, f, x, y: a * f * _log_base(x)),
    ),
    6: Operator(
        "less",
        2,
        lambda x, y: np.maximum(x - y, 0),
        (lambda a, f, x, y: a * (x >= y), lambda a, f, x, y: -a * (x >= y)),
        (lambda f, x, y: x >= y,) * 2,
    ),
    MIN: _extreme("min", np.minimum),
    MAX: _extreme("max", np.maximum),
    13: Operator("floor", 1, np.floor),
    14: Operator("ceil", 1, np.ceil),
    15: _unary("abs", np.abs, lambda a, f, x: np.where(x < 0, -a, a)),
    NEGATE: _unary("negate", np.negative, _negated),
    20: Operator("or", 2, np.logical_or, needed=(None, lambda f, x, y: x == 0)),
    21: Operator("and", 2, np.logical_and, needed=(None, lambda f, x, y: x != 0)),
    22: Operator("<", 2, np.less),
    23: Operator("<=", 2, np.less_equal),
    24: Operator("=", 2, np.equal),
    28: Operator(">=", 2, np.greater_equal),
    29: Operator(">", 2, np.greater),
    30: Operator("!=", 2, np.not_equal),
    34: Operator("not", 1, np.logical_not),
    IF: _choice("if"),
    37: _unary("tanh", np.tanh, lambda a, f, x: a / np.cosh(np.minimum(np.abs(x), 350)) ** 2),
    38: _unary("tan", np.tan, lambda a, f, x: a * (1 + f * f)),
    39: _unary("sqrt", np.sqrt, lambda a, f, x: 0.5 * a / f),
    40: _unary("sinh", np.sinh, lambda a, f, x: a * np.cosh(x)),
    41: _unary("sin", np.sin, lambda a, f, x: a * np.cos(x)),
    42: _unary("log10", np.log10, lambda a, f, x: a / math.log(10) / x),
    43: _unary("log", np.log, lambda a, f, x: a / x),
    44: _unary("exp", np.exp, lambda a, f, x: a * f),
    45: _unary("cosh", np.cosh, lambda a, f, x: a * np.sinh(x)),
    46: _unary("cos", np.cos, lambda a, f, x: -a * np.sin(x)),
    47: _unary("atanh", np.arctanh, lambda a, f, x: a / ((1 - x) * (1 + x))),
    48: Operator(
        "atan2",
        2,
        np.arctan2,
        (
            lambda a, f, y, x: a * _over_squares(x, x, y),
            lambda a, f, y, x: -a * _over_squares(y, x, y),
        ),
    ),
    49: _unary("atan", np.arctan, lambda a, f, x: a / (1 + x * x)),
    50: _unary("asinh", np.arcsinh, lambda a, f, x: a / np.hypot(x, 1)),
    51: _unary("asin", np.arcsin, lambda a, f, x: a / np.sqrt((1 - x) * (1 + x))),
    52: _unary("acosh", np.arccosh, lambda a, f, x: a / np.sqrt(x - 1) / np.sqrt(x + 1)),
    53: _unary("acos", np.arccos, lambda a, f, x: -a / np.sqrt((1 - x) * (1 + x))),
    SUM: Operator(
        "sum",
        LIST,
        lambda x, lists: np.add.reduceat(x, lists.starts),
        (lambda a, f, x, lists: lists.spread(a),),
    ),
    55: Operator("div", 2, lambda x, y: np.trunc(x / y)),
    PRECISION: _decimal("precision", _significant),
    ROUND: _decimal("round", round),
    TRUNC: _decimal("trunc", _truncate),
    COUNT: Operator("count", LIST, lambda x, lists: lists.tally(x != 0)),
    60: Operator("numberof", LIST, _matches),
    NUMBEROF_STRINGS: Operator("numberof over strings", LIST, _matches, in_asl=False),
    62: Operator("atleast", 2, np.less_equal),
    63: Operator("atmost", 2, np.greater_equal),
    PLTERM: Operator("piecewise-linear term", LIST, None),
    IF_STRINGS: _choice("if over strings"),
    66: Operator("exactly", 2, np.equal),
    67: Operator("not atleast", 2, np.greater),
    68: Operator("not atmost", 2, np.less),
    69: Operator("not exactly", 2, np.not_equal),
    FORALL: Operator(
        "forall",
        LIST,
        lambda x, lists: lists.tally(x == 0) == 0,
        needed=(lambda f, x, lists: lists.until(x == 0),),
    ),
    EXISTS: Operator(
        "exists",
        LIST,
        lambda x, lists: lists.tally(x != 0) > 0,
        needed=(lambda f, x, lists: lists.until(x != 0),),
    ),
    72: _choice("implies")._replace(
        value=lambda test, x, y: np.where(test != 0, x != 0, y != 0), slopes=()
    ),
    73: Operator("iff", 2, lambda x, y: (x != 0) == (y != 0)),
    74: Operator("alldiff", LIST, lambda x, lists: _duplicates(x, lists) == 0),
    75: Operator("not alldiff", LIST, lambda x, lists: _duplicates(x, lists) > 0),
    POWER_BY_CONSTANT: Operator("^", 2, None),
    SQUARE: _unary("square", np.square, lambda a, f, x: 2 * a * x, in_asl=False),
    POWER_OF_CONSTANT: Operator("^", 2, None),
    79: _unary("logistic", _logistic, lambda a, f, x: a * f * _logistic(-x), in_asl=False),
    80: Operator(
        "signpow",
        2,
        lambda x, y: np.where(x < 0, -1.0, 1.0) * np.power(np.abs(x), y),
        (
            lambda a, f, x, y: a * y * np.power(np.abs(x), y - 1),
            lambda a, f, x, y: a * f * _log_base(np.abs(x)),
        ),
        in_asl=False,
    ),
}

# From opcode -1, so that an integer beyond either end of the table is unknown.
_ARITIES = np.full(CONSTANT + 2, UNKNOWN)
_ARITIES[1:][list(OPERATORS)] = [operator.arity for operator in OPERATORS.values()]


def arities(opcodes: Array) -> Array:
    """The number of operands, LIST or UNKNOWN, for any integers."""
    return _ARITIES.take(np.add(opcodes, 1, dtype=np.intp), mode="clip")

"""The operators as Python source, for the scalar path. They mirror `expressions/operators.py`.

In a template, {0}, {1} and {2} are the operands, {f} the value and {a} the adjoint. A model with an
operator that is not here, such as a count or a rounding to digits, is evaluated in batches.
"""

from __future__ import annotations

import math
from functools import cache
from typing import NamedTuple

from sr1solver.expressions.operators import OPERATORS


class Template(NamedTuple):
    value: str
    slopes: tuple[str | None, ...] = ()
    hides: tuple[int, ...] = ()
    """The operands that can be infinite or NaN while the value is finite."""


def _unary(name: str, slope: str, hides: bool = False) -> tuple[str, Template]:
    return name, Template(name + "({0})", (slope,), (0,) * hides)


def _test(condition: str, operands: int = 2) -> Template:
    return Template(f"1.0 if {condition} else 0.0", hides=tuple(range(operands)))


_BY_NAME = dict(
    [
        ("+", Template("{0}+{1}", ("{a}", "{a}"))),
        ("-", Template("{0}-{1}", ("{a}", "-{a}"))),
        ("*", Template("{0}*{1}", ("{a}*{1}", "{a}*{0}"))),
        ("/", Template("{0}/{1}", ("{a}/{1}", "-{a}*{f}/{1}"), (1,))),
        ("negate", Template("-{0}", ("-{a}",))),
        ("square", Template("{0}*{0}", ("2.0*{a}*{0}",))),
        ("mod", Template("fmod({0},{1})", ("{a}", "-{a}*modf({0}/{1})[1]"), (1,))),
        ("div", Template("modf({0}/{1})[1]", hides=(1,))),
        (
            "^",
            Template(
                "pow({0},{1})", ("{a}*{1}*pow({0},{1}-1.0)", "{a}*{f}*log({0} or 1.0)"), (0, 1)
            ),
        ),
        (
            "less",
            Template("max({0}-{1},0.0)", ("{a}*({0}>={1})", "-{a}*({0}>={1})"), (0, 1)),
        ),
        (
            "atan2",
            Template(
                "atan2({0},{1})",
                (
                    "{a}*({1}/hypot({1},{0})/hypot({1},{0}))",
                    "-{a}*({0}/hypot({1},{0})/hypot({1},{0}))",
                ),
                (0, 1),
            ),
        ),
        (
            "if",
            Template(
                "{1} if {0} else {2}", (None, "{a}*({0}!=0.0)", "{a}*({0}==0.0)"), hides=(0, 1, 2)
            ),
        ),
        ("floor", Template("{0}//1.0")),
        ("ceil", Template("-(-{0}//1.0)")),
        _unary("abs", "-{a} if {0}<0.0 else {a}"),
        _unary("tanh", "{a}/cosh(min(abs({0}),350.0))**2", hides=True),
        _unary("tan", "{a}*(1.0+{f}*{f})"),
        _unary("sqrt", "0.5*{a}/{f}"),
        _unary("sinh", "{a}*cosh({0})"),
        _unary("sin", "{a}*cos({0})"),
        _unary("log10", "{a}/log(10.0)/{0}"),
        _unary("log", "{a}/{0}"),
        _unary("exp", "{a}*{f}", hides=True),
        _unary("cosh", "{a}*sinh({0})"),
        _unary("cos", "-{a}*sin({0})"),
        _unary("atanh", "{a}/((1.0-{0})*(1.0+{0}))"),
        _unary("atan", "{a}/(1.0+{0}*{0})", hides=True),
        _unary("asinh", "{a}/hypot({0},1.0)"),
        _unary("asin", "{a}/sqrt((1.0-{0})*(1.0+{0}))"),
        _unary("acosh", "{a}/sqrt({0}-1.0)/sqrt({0}+1.0)"),
        _unary("acos", "-{a}/sqrt((1.0-{0})*(1.0+{0}))"),
        _unary("logistic", "{a}*{f}*logistic(-{0})", hides=True),
        ("or", _test("{0} or {1}")),
        ("and", _test("{0} and {1}")),
        ("not", _test("not {0}", 1)),
        ("=", _test("{0}=={1}")),
        *((sign, _test("{0}" + sign + "{1}")) for sign in ("<", "<=", ">=", ">", "!=")),
    ]
)
_EXTREMES = ("min", "max")
KINDS = frozenset(
    kind
    for kind, operator in OPERATORS.items()
    if operator.value and operator.name in {*_BY_NAME, *_EXTREMES, "sum"}
)
"""The opcodes that have a scalar form."""


def _logistic(x: float) -> float:
    small = math.exp(-abs(x))
    return (1.0 if x >= 0 else small) / (1 + small)


NAMES = {name: item for name, item in vars(math).items() if callable(item)} | {
    "abs": abs,
    "all": all,
    "map": map,
    "min": min,
    "max": max,
    "logistic": _logistic,
}
"""All that the generated code can refer to."""


@cache
def template(kind: int, count: int) -> Template:
    name = OPERATORS[kind].name
    operands = [f"{{{slot}}}" for slot in range(count)]
    if name == "sum":
        return Template("+".join(operands), ("{a}",) * count)
    if name in _EXTREMES:
        # The first of tied operands gets the derivative.
        slopes = (
            "{a}*("
            + "".join(f"{earlier}!={{f}} and " for earlier in operands[:slot])
            + own
            + "=={f})"
            for slot, own in enumerate(operands)
        )
        value = f"{name}({','.join(operands)})" if count > 1 else "{0}"
        return Template(value, tuple(slopes), tuple(range(count)))
    return _BY_NAME[name]

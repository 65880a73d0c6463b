"""A forest as one straight Python function on floats, for expressions too narrow to batch.

The source is put together from the templates and from numbered names. Even the model's constants
come in as an argument, so nothing that a file says is ever compiled.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import cache
from typing import NamedTuple, TypeAlias

from sr1solver.evaluators.builtin.scalar_rules import KINDS, NAMES, template
from sr1solver.expressions.forest import Forest
from sr1solver.expressions.operators import (
    CONSTANT,
    MAX,
    MIN,
    MULTIPLY,
    POWER,
    SQUARE,
    SUM,
    VARIABLE,
)

ScalarFunction: TypeAlias = Callable[[list[float]], tuple[float | None, list[float] | None]]
"""From the inputs to the value and the gradient; None for the one in which an operation fails."""

# Python's compiler recurses, so a long expression is cut into statements.
_LONGEST = 120  # characters
_WIDEST = 16  # operands


def has_scalar_form(forest: Forest) -> bool:
    extremes = (forest.kinds == MIN) | (forest.kinds == MAX)
    known = forest.present <= KINDS | {CONSTANT, VARIABLE}
    return known and forest.counts[extremes].max(initial=0) <= _WIDEST


def compile_forest(forest: Forest, inputs: list[int], variables: int) -> ScalarFunction:
    """The last expression as a function of `inputs`, which are the variables that it uses."""
    writer = _Writer(forest)
    bounds = [*forest.roots.tolist(), len(forest)]
    spans = [range(bounds[i], bounds[i + 1]) for i in range(len(bounds) - 1)]
    for number, span in enumerate(spans, variables):
        writer.write_value(span, number)
    values, last = writer.take_lines(), variables + len(spans) - 1
    writer.shares[f"v{last}"] = "1.0"
    for number, span in reversed(list(enumerate(spans, variables))):
        writer.write_slopes(span, number)
    failure = " except (ArithmeticError, ValueError): return"
    source = [
        "def function(x, constants=constants):",
        f" [{','.join(f'v{index}' for index in inputs)}] = x",
        f" [{','.join(writer.constants.values())}] = constants",
        f" try:\n  {values}\n{failure} None, None",
        f" if not all(map(isfinite, [{','.join([*writer.watched, f'v{last}'])}])):",
        "  return None, None",
        f" try:\n  {writer.take_lines()}\n{failure} v{last}, None",
        f" return v{last}, [{','.join(writer.shares.get(f'v{i}', '0.0') for i in inputs)}]",
    ]
    constants = tuple(map(float.fromhex, writer.constants))
    scope = {**NAMES, "constants": constants, "ArithmeticError": ArithmeticError}
    scope |= {"ValueError": ValueError, "__builtins__": {}}
    exec("\n".join(source), scope)
    return scope["function"]  # type: ignore[return-value]


class _Form(NamedTuple):
    """A template, for one pattern of constant and varying operands."""

    value: str
    slopes: tuple[str | None, ...]
    hides: tuple[int, ...]
    reread: tuple[int, ...]
    """The operands that are read more than once, and so need a name."""
    keeps_value: bool
    shares_adjoint: bool


@cache
def _form(kind: int, constant: tuple[bool, ...]) -> _Form:
    value, slopes, hides = template(kind, len(constant))
    slopes += (None,) * (len(constant) - len(slopes))
    slopes = tuple(None if fixed else slope for slope, fixed in zip(slopes, constant, strict=True))
    used = "".join(filter(None, slopes))
    hides = tuple(slot for slot in hides if not constant[slot])
    reread = (i for i in range(len(slopes)) if i in hides or (value + used).count(f"{{{i}}}") > 1)
    return _Form(value, slopes, hides, tuple(reread), "{f}" in used, used.count("{a}") > 1)


_IDENTITY = _Form("", ("{a}", "{a}"), (), (), False, False)


class _Writer:
    """A term is a name, or an expression in brackets that has not been computed yet.

    Names begin with c for a constant, v for a variable, t for a node's value, g for the adjoint of
    a variable and a for that of a node.
    """

    def __init__(self, forest: Forest) -> None:
        self._kinds, self._counts = forest.kinds.tolist(), forest.counts.tolist()
        self._values = forest.values.tolist()
        self._lines: list[str] = []
        self._steps: dict[int, tuple[_Form, list[str], str]] = {}
        self.constants: dict[str, str] = {}
        self.watched: dict[str, None] = {}
        """The values whose overflow might not show in the result."""
        self.shares: dict[str, str] = {}
        """The adjoint of each variable that has had one so far."""
        self._one, self._two = self._constant(1.0), self._constant(2.0)

    def take_lines(self) -> str:
        lines, self._lines = self._lines, []
        return "\n  ".join(lines) or "pass"

    def _constant(self, value: float) -> str:
        return self.constants.setdefault(value.hex(), f"c{len(self.constants)}")

    def _named(self, term: str) -> str:
        if term[0] != "(":
            return term
        name = f"t{len(self._lines)}"
        self._lines.append(f"{name}={term[1:-1]}")
        return name

    def write_value(self, nodes: range, number: int) -> None:
        stack: list[str] = []
        for node in reversed(nodes):
            kind = self._kinds[node]
            if kind == VARIABLE:
                stack.append(f"v{int(self._values[node])}")
            elif kind == CONSTANT:
                stack.append(self._constant(self._values[node]))
            else:
                count = self._counts[node]
                operands = stack[: -count - 1 : -1]
                stack[-count:] = [self._operation(node, kind, operands)]
        self._lines.append(f"v{number}={stack[0]}")

    def _operation(self, node: int, kind: int, operands: list[str]) -> str:
        if kind == MULTIPLY and self._one in operands:
            self._steps[node] = _IDENTITY, operands, ""
            return operands[operands[0] == self._one]
        if kind == SUM and len(operands) > _WIDEST:
            return self._long_sum(node, operands)
        if kind == POWER and operands[1] == self._two:
            form = _form(SQUARE, (False, True))
        else:
            form = _form(kind, tuple([operand[0] == "c" for operand in operands]))
        for slot in form.reread:
            operands[slot] = self._named(operands[slot])
        for slot in form.hides:
            self.watched[operands[slot]] = None
        term = f"({form.value.format(*operands)})"
        if form.keeps_value or len(term) > _LONGEST:
            term = self._named(term)
        self._steps[node] = form, operands, term
        return term

    def _long_sum(self, node: int, terms: list[str]) -> str:
        total = self._named(f"({'+'.join(terms[:_WIDEST])})")
        for start in range(_WIDEST, len(terms), _WIDEST):
            self._lines.append("+".join([f"{total}={total}", *terms[start : start + _WIDEST]]))
        self._steps[node] = _Form("", ("{a}",) * len(terms), (), (), False, True), [], ""
        return total

    def write_slopes(self, nodes: range, number: int) -> None:
        """The stack holds the adjoint of each operand to come, or None where it is always 0."""
        stack = [self.shares.get(f"v{number}")]
        for node in nodes:
            adjoint, kind = stack.pop(), self._kinds[node]
            if adjoint is None or kind == CONSTANT:
                stack += [None] * self._counts[node]
            elif kind == VARIABLE:
                index = int(self._values[node])
                assignment = "+=" if f"v{index}" in self.shares else "="
                self.shares[f"v{index}"] = f"g{index}"
                self._lines.append(f"g{index}{assignment}{adjoint}")
            else:
                form, operands, value = self._steps[node]
                if adjoint[0] == "(" and (form.shares_adjoint or len(adjoint) > _LONGEST):
                    # Whatever read this name before has left the stack.
                    self._lines.append(f"a{len(stack)}={adjoint[1:-1]}")
                    adjoint = f"a{len(stack)}"
                for slope in reversed(form.slopes):
                    if slope == "{a}":
                        stack.append(adjoint)
                    else:
                        stack.append(slope and f"({slope.format(*operands, a=adjoint, f=value)})")

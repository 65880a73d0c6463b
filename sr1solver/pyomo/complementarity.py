"""Writing a model with Complementarity components, which Pyomo's own writer refuses.

Each is written as a plain row of an outer model, and that row's limit in the file is then made a
pair. Those of `mpec.nl` go the same way, since the writer fails on one whose variable is fixed.
"""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any, NamedTuple

from pyomo.core import (
    Block,
    ConcreteModel,
    Constraint,
    Expression,
    Reference,
    Var,
    inequality,
    value,
)
from pyomo.core.base.block import BlockData
from pyomo.core.expr.numvalue import is_potentially_variable
from pyomo.mpec.complementarity import Complementarity, ComplementarityData

Writer = Callable[[Any, Mapping[str, object]], tuple[Any, dict[str, str]]]

_HEAD = re.compile(r"(C\d+|r|b)(\t|$)")


class Side(NamedTuple):
    """lower <= body <= upper, with None for no limit."""

    lower: Any
    body: Any
    upper: Any

    @property
    def limits(self) -> tuple[float, float]:
        lower, upper = (None if each is None else float(value(each)) for each in self[::2])
        return -math.inf if lower is None else lower, math.inf if upper is None else upper

    @property
    def flags(self) -> int:
        """As the .nl file has them."""
        lower, upper = map(math.isfinite, self.limits)
        return lower + 2 * upper


_NO_SIDE = Side(None, None, None)


class StatedPair(NamedTuple):
    owner: Any
    """The Complementarity, or the row that `mpec.nl` has made of it."""
    first: Side
    second: Side
    """It has no body if the first is an equation."""

    def rewritten(self, change: Callable[[Any], Any]) -> Any:
        """As a new component, with each expression changed. A limit may become a variable."""
        first, second = (
            Side._make(each if each is None else change(each) for each in side) for side in self[1:]
        )
        if second.body is None:
            return Constraint(expr=first.body == first.lower)
        sides = map(_relation, (first, second), (self.first.flags, self.second.flags))
        return Complementarity(expr=tuple(sides))


def _relation(side: Side, flags: int) -> Any:
    lower, body, upper = side
    if flags == 3:
        return inequality(lower, body, upper)
    return body >= lower if flags == 1 else body <= upper if flags == 2 else body


def stated_pairs(model: Any) -> list[StatedPair]:
    """The active ones. Raises ValueError for one that is malformed."""
    if not isinstance(model, BlockData):
        return []
    blocks = model.block_data_objects(active=True, descend_into=(Block, Complementarity))
    pairs: list[StatedPair] = []
    variables: dict[int, Any] = {}
    for block in (each for each in blocks if isinstance(each, ComplementarityData)):
        if block.ctype is Complementarity:
            pairs += [_as_declared(block)] if hasattr(block, "_args") else []
        elif hasattr(row := block.component("c"), "_complementarity") and row.active:
            every = model.model().component_data_objects(Var, descend_into=True)
            variables = variables or {id(each): each for each in every}
            pairs.append(_as_transformed(row, variables))
    return pairs


def _as_declared(pair: Any) -> StatedPair:
    relations = [pair._canonical_expression(each) for each in pair._args]
    for level, body, *rest in relations:
        if not rest:  # an equation, which holds whatever the other side is
            return StatedPair(pair, Side(level, body, level), _NO_SIDE)
    first, second = map(Side._make, relations)
    if any(hasattr(each, "is_fixed") and not each.is_fixed() for each in first[::2] + second[::2]):
        raise ValueError(f"the Complementarity {pair.name} has a range whose limit can vary")
    if (count := first.flags.bit_count() + second.flags.bit_count()) != 2:
        raise ValueError(
            f"the Complementarity {pair.name} must have two finite limits, not {count}"
        )
    return StatedPair(pair, first, second)


def _as_transformed(row: Any, variables: Mapping[int, Any]) -> StatedPair:
    """Its variable is known only by its id, which a copy of the model does not keep."""
    if (variable := variables.get(row._vid)) is None:
        raise ValueError(
            f"{row.name} has lost the variable that mpec.nl paired it with; apply that"
            " transformation after any clone, or leave it out"
        )
    flags = row._complementarity
    second = Side(
        variable.lower if flags & 1 else None, variable, variable.upper if flags & 2 else None
    )
    if not second.flags:
        return StatedPair(row, Side(0.0, row.body, 0.0), _NO_SIDE)
    first = Side(None if second.flags & 2 else 0.0, row.body, None if second.flags & 1 else 0.0)
    return StatedPair(row, first, second)


def added_name(component: Any) -> str | None:
    """That of a variable or row which is only in the file. Pyomo would put it in quotes."""
    return getattr(component, "added_as", None)


class _Paired(NamedTuple):
    row: Any
    variable: Any
    side: Side
    """The one whose limits are to be the variable's bounds."""


class _Outer:
    """A model that refers to the user's, with a row for each pair."""

    def __init__(self, model: Any) -> None:
        self.model = ConcreteModel(model.name)
        self.model.own = Reference([model])
        self.paired: list[_Paired] = []
        self.owners: dict[int, Any] = {}
        self._taken: set[int] = set()

    def add(self, pair: StatedPair) -> None:
        """The side with a range, or else one that is a variable, is the variable in the file."""
        owner, row, side = pair
        if side.body is None:
            self._row(owner, row.body == row.lower)
            return
        if (row.flags == 3, self._is_variable(row)) > (side.flags == 3, self._is_variable(side)):
            row, side = side, row
        variable = side.body if self._is_variable(side) else self._variable_for(owner, side.body)
        self._taken.add(id(variable))
        body = (
            row.body if not row.flags else row.body - (row.lower if row.flags == 1 else row.upper)
        )
        # The file's row is not negative at a lower bound, and not positive at an upper one.
        body = -body if row.flags and row.flags != side.flags else body
        if not is_potentially_variable(body):  # Pyomo would take the row for true or false
            (body := Expression(expr=body)).construct()
        self.paired.append(_Paired(self._row(owner, (0.0, body, None)), variable, side))

    def _is_variable(self, side: Side) -> bool:
        """One that is in no other pair, and whose own bounds leave the side's limits to be met."""
        body, (lower, upper) = side.body, side.limits
        if not (hasattr(body, "is_variable_type") and body.is_variable_type()):
            return False
        least, most = Side(body.lb, body, body.ub).limits
        inside = (least > lower > -math.inf) or (most < upper < math.inf)
        return not (inside or body.fixed or id(body) in self._taken)

    def _variable_for(self, owner: Any, body: Any) -> Any:
        try:
            start = value(body, exception=False)
        except (ArithmeticError, ValueError):
            start = None
        usable = isinstance(start, int | float) and math.isfinite(start)
        variable = Var(initialize=start if usable else None)
        for ending, part in ("side", variable), ("definition", Constraint(expr=variable == body)):
            part.added_as = f"{owner.name}.{ending}"
            self.model.add_component(part.added_as, part)
        return variable

    def _row(self, owner: Any, relation: Any) -> Any:
        self.model.add_component(owner.name + ".row", row := Constraint(expr=relation))
        self.owners[id(row)] = owner
        return row


def write_with_pairs(
    model: Any, pairs: list[StatedPair], settings: Mapping[str, object], write: Writer
) -> tuple[Any, dict[str, str]]:
    """As `write` does. Pyomo's presolve and scaling know nothing of pairs, and are left out."""
    outer = _Outer(model)
    for pair in pairs:
        outer.add(pair)
    kept = [*(settings.get("export_nonlinear_variables") or ())]  # type: ignore[misc]
    kept += [each.variable for each in outer.paired]  # which may be in no expression
    plain = {"linear_presolve": False, "scale_model": False, "skip_trivial_constraints": False}
    with _hidden([pair.owner.parent_component() for pair in pairs]):
        written, texts = write(
            outer.model, {**settings, **plain, "export_nonlinear_variables": kept}
        )
    texts[".nl"] = _with_pairs(texts[".nl"], written, outer.paired)
    written.constraints = [outer.owners.get(id(row), row) for row in written.constraints]
    for component in list(outer.model.component_objects((Var, Constraint), descend_into=False)):
        outer.model.del_component(component)  # a suffix may keep it, and must not keep the rest
    return written, texts


@contextmanager
def _hidden(components: list[Any]) -> Iterator[None]:
    """`deactivate` and `activate` would lose which members were active."""
    try:
        for component in components:
            component._active = False
        yield
    finally:
        for component in components:
            component._active = True


def _with_pairs(text: str, written: Any, paired: list[_Paired]) -> str:
    """A paired row has no limit, so the constant that the writer has put there moves back."""
    lines = text.split("\n")
    heads = {match[1]: i for i, line in enumerate(lines) if (match := _HEAD.match(line))}
    rows, columns = (
        {id(each): i for i, each in enumerate(part)}
        for part in (written.constraints, written.variables)
    )
    counts = [0, 0]
    for row, variable, side in paired:
        i, j = rows[id(row)], columns[id(variable)]
        limit, first = heads["r"] + 1 + i, heads[f"C{i}"] + 1
        constant, is_curved = 0.0 - float(lines[limit].split()[1]), lines[first] != "n0"
        lines[first] = f"o0\nn{constant!r}\n{lines[first]}" if is_curved else f"n{constant!r}"
        lines[limit] = f"5 {side.flags} {j + 1}"
        lines[heads["b"] + 1 + j] = _bounds(side, variable)
        counts[is_curved] += 1
    lines[2] = " ".join(["", *lines[2].split()[:2], *map(str, counts), "0 0"])
    return "\n".join(lines)


def _bounds(side: Side, variable: Any) -> str:
    (lower, upper), (least, most) = side.limits, Side(variable.lb, variable, variable.ub).limits
    lower, upper = max(lower, least), min(upper, most)
    kinds = "3", f"2 {lower!r}", f"1 {upper!r}", f"0 {lower!r} {upper!r}"
    return kinds[Side(lower, variable, upper).flags]

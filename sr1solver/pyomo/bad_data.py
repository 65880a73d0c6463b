"""Naming the component of a Pyomo model that holds a NaN or an infinity."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from numbers import Real
from typing import Any

from pyomo.core import Constraint, Objective, Param, Suffix, value

from sr1solver.errors import NlError, listed

_MOST_NAMES = 3
_Test = Callable[[float], bool]


@contextmanager
def naming_bad_data(model: Any, written: Any) -> Iterator[None]:
    """The reader of the .nl file can name only a line of it, which the user never sees."""
    if _writer_hid_nan(model, written):
        _refuse(model, written)
    try:
        yield
    except NlError:
        _refuse(model, written)
        raise


def _writer_hid_nan(model: Any, written: Any) -> bool:
    """Pyomo's presolve leaves out a row that is NaN throughout, as if it held."""
    kept = set(map(id, written.constraints))
    return any(
        _is(math.isnan, leaf)
        for row in model.component_data_objects(Constraint, active=True)
        if id(row) not in kept and (row.has_lb() or row.has_ub())
        for leaf in _data(row.body)
    )


def _refuse(model: Any, written: Any) -> None:
    # An infinity may be meant, as in min(x, limit), so a NaN anywhere is the likelier cause.
    for is_bad in (math.isnan, math.isinf):
        for finding in _findings(model, written, is_bad):
            raise NlError(f"the model has bad data: {finding}") from None


def _findings(model: Any, written: Any, is_bad: _Test) -> Iterator[str]:
    for variable in written.variables:
        if _is(is_bad, variable.value):
            yield f"the start value of {variable.name} is {variable.value}"
    for suffix in model.component_objects(Suffix, active=True):
        # A bad scaling factor has its own message, and matters only if it is used.
        if suffix.export_enabled() and suffix.local_name != "scaling_factor":
            for component, number in suffix.items():
                if _is(is_bad, number):
                    yield f"the suffix {suffix.name} of {component.name} is {number}"
    for kind, noun in ((Objective, "objective"), (Constraint, "constraint")):
        for owner in model.component_data_objects(kind, active=True):
            for leaf in _data(owner.expr if kind is Objective else owner.body):
                if _is(is_bad, leaf):
                    yield _described(leaf, f"{noun} {owner.name}", model, is_bad)


def _described(leaf: Any, place: str, model: Any, is_bad: _Test) -> str:
    if hasattr(leaf, "name") and not leaf.is_constant():
        return f"{leaf.name} is {value(leaf)}, in {place}"
    # A Param that is not mutable enters an expression as a plain number.
    suspects = [
        parameter.name + (f"[{_subscript(index)}]" if parameter.is_indexed() else "")
        for parameter in model.component_objects(Param, active=True)
        if not getattr(parameter, "mutable", True)
        for index, number in parameter.sparse_items()
        if _is(is_bad, number)
    ]
    finding = f"{place} has a number that is {value(leaf)}"
    if not suspects:
        return finding
    return f"{finding}; see Param {listed(range(len(suspects)), suspects.__getitem__, _MOST_NAMES)}"


def _subscript(index: Any) -> str:
    return ",".join(map(str, index)) if isinstance(index, tuple) else str(index)


def _data(expression: Any) -> Iterator[Any]:
    """The numbers, Params and fixed Vars of an expression."""
    pending, seen = [expression], set()
    while pending:
        node = pending.pop()
        if not hasattr(node, "is_expression_type"):
            yield node
        elif not node.is_expression_type():
            if node.is_fixed():
                yield node
        elif id(node) not in seen:
            seen.add(id(node))
            pending += node.args


def _is(is_bad: _Test, leaf: Any) -> bool:
    number = getattr(leaf, "value", leaf)
    return isinstance(number, Real) and is_bad(float(number))

"""Noticing any edit of a model, apart from its bounds, limits and starts."""

from __future__ import annotations

from collections.abc import Container, Sequence
from contextlib import suppress
from operator import is_
from typing import Any, NamedTuple

from pyomo.common.numeric_types import native_numeric_types, native_types
from pyomo.core import Block, Constraint, Objective, Suffix
from pyomo.core.base.component import ActiveComponent

from sr1solver.pyomo.reuse.leaves import Leaves, NotReusable, values_of

# The suffixes that change the problem. The others give a start, or mean nothing to the solver.
_STRUCTURAL = ("scaling_factor", "sos", "sosno")


class Row(NamedTuple):
    """lower <= body <= upper, where a limit is None, a number or an expression of data."""

    lower: Any
    body: Any
    upper: Any

    @property
    def is_live(self) -> bool:
        """Whether a limit can change."""
        return not {self.lower.__class__, self.upper.__class__} <= native_types


class Contents(NamedTuple):
    """The active components of a model, those of outer blocks first."""

    rows: list[Any]
    objectives: list[Any]
    suffixes: list[Any]

    @classmethod
    def of(cls, model: Any) -> Contents:
        contents, blocks = cls([], [], []), [model] * model.active
        lists = {Block: blocks, Constraint: contents.rows, Objective: contents.objectives}
        for block in blocks:
            for component, _ in block._decl_order:
                if not (isinstance(component, ActiveComponent) and component.active):
                    continue
                if (kind := component.ctype) is Suffix:
                    contents.suffixes.append(component)
                    continue
                members = [each for each in component._data.values() if each._active]
                if kind in lists:
                    lists[kind] += members
                elif members:
                    raise NotReusable(f"{component.name} is a {kind.__name__}")
        return contents


class Watch:
    """A model as it was written. Expressions are immutable, so identity shows that one stands.

    Most models are solved once. So unless `expects_another`, all that the model declares is noted,
    and what its expressions use is found when it is met again.
    """

    def __init__(self, model: Any, expects_another: bool) -> None:
        self.contents = contents = Contents.of(model)
        self.live: dict[int, Row] = {}
        """By id, the rows whose limits can change."""
        bodies = list(contents.objectives)
        for row in contents.rows:
            if hasattr(row, "_complementarity"):
                raise NotReusable(f"{row.name} is a pair")
            sides = row._expr.args
            if len(sides) == 2 and _is_variable(sides[1]) and _is_variable(sides[0]):
                bodies += sides  # Pyomo would take its time to subtract them
                continue
            parts = Row(*row.to_bounded_expression())
            bodies.append(parts.body)
            if parts.is_live:
                self.live[id(row)] = parts
        self._bodies = bodies
        self._values: list[Any] = []
        self._declared: Leaves | None = None
        if not expects_another and model.parent_block() is None:
            with suppress(NotReusable):  # which may be for a Param that is not used
                declared = Leaves.declared_in(model)
                self._note(declared, declared)
                self._declared = declared
        if self._declared is None:
            self._note(*self._used())

    def _used(self) -> tuple[Leaves, Leaves]:
        limits = Leaves(side for row in self.live.values() for side in (row.lower, row.upper))
        return Leaves(self._bodies), limits

    def _note(self, bodies: Leaves, limits: Leaves) -> None:
        self.variables = list((bodies.variables | limits.variables).values())
        self.fixed = [variable for variable in bodies.variables.values() if variable._fixed]
        self._named = list((bodies.named | limits.named).values())
        self._functions = list((bodies.functions | limits.functions).values())
        self._objects, self._settings = self._structure(self.contents)
        self.data = bodies.data()
        """The Params and fixed Vars in the objectives and the rows' bodies."""
        self.hold_all_but(())

    def _narrow(self, declared: Leaves) -> bool:
        """To what is used. False if some of that was never noted, such as another model's Param."""
        used, written = self._used(), dict(zip(map(id, self._held), self._values, strict=True))
        if not all(map(declared.includes, used)):
            return False
        self._note(*used)
        self._values, self._declared = [written[id(leaf)] for leaf in self._held], None
        return True

    def hold_all_but(self, varying: Container[int]) -> None:
        """From now on, the data count as numbers in the file, except for those with these ids."""
        self._held = [leaf for leaf in self.data if id(leaf) not in varying]
        self._values = values_of(self._held)

    def changed_data(self) -> list[Any]:
        """Of those that are held."""
        values = values_of(self._held)
        if values == self._values:
            return []
        triples = zip(self._held, values, self._values, strict=True)
        return [leaf for leaf, new, old in triples if new != old]

    def has_same_structure(self, model: Any) -> bool:
        objects, settings = self._structure(Contents.of(model))
        same = settings == self._settings and all(map(_identical, objects, self._objects))
        return same and (self._declared is None or self._narrow(self._declared))

    def _structure(self, contents: Contents) -> tuple[list[list[Any]], list[object]]:
        """What must be the same objects, and what must be equal."""
        entries = [
            entry
            for suffix in contents.suffixes
            if suffix.local_name in _STRUCTURAL
            for entry in suffix.items()
        ]
        numbers = [number for _, number in entries]
        if not set(map(type, numbers)) <= native_numeric_types:
            raise NotReusable("a suffix has an entry that is no number")
        objects = [
            *contents,
            [row._expr for row in contents.rows],
            [named.args[0] for named in self._named],
            [variable._domain for variable in self.variables],
            [owner for owner, _ in entries],
        ]
        return objects, [
            [variable._fixed for variable in self.variables],
            [objective.sense for objective in contents.objectives],
            [(each.local_name, each.direction, each.datatype) for each in contents.suffixes],
            [len(each) for each in contents.suffixes if each.local_name in _STRUCTURAL],
            [(each._library, each._function) for each in self._functions],
            numbers,
        ]


def _is_variable(side: Any) -> bool:
    return side.__class__ not in native_types and bool(side.is_potentially_variable())


def _identical(first: Sequence[Any], second: Sequence[Any]) -> bool:
    return len(first) == len(second) and all(map(is_, first, second))


def exported(suffixes: Sequence[Any], name: str) -> dict[int, float]:
    """By id, the entries that Pyomo's writer would take from the suffixes of this name."""
    entries: dict[int, float] = {}
    wholes = []
    for suffix in reversed(suffixes):  # an outer block has the last word
        if suffix.local_name == name and suffix.export_enabled():
            pairs = list(suffix.items())
            entries.update({id(owner): float(number) for owner, number in pairs})
            wholes += [owner for owner, _ in pairs if owner is not None and owner.is_indexed()]
    for whole in wholes:
        for member in whole.values():
            entries.setdefault(id(member), entries[id(whole)])
    return entries

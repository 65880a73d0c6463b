"""Many calls of imported functions, as one operator of the built-in evaluator."""

from __future__ import annotations

import ctypes
from typing import TYPE_CHECKING, Any

import numpy as np

from sr1solver.errors import UnsupportedError, quote
from sr1solver.evaluators.constants import string_numbers
from sr1solver.evaluators.imported.exports import Exports, Registration
from sr1solver.evaluators.imported.libraries import LOCK, find
from sr1solver.expressions.forest import Forest, constant
from sr1solver.expressions.operators import (
    CALL,
    CONSTANT,
    IF_STRINGS,
    LIST,
    STRING,
    Lists,
    Operator,
)
from sr1solver.linear.arrays import Array, offsets, runs, where
from sr1solver.linear.vectors import is_finite
from sr1solver.problem import Indices, Mask, Vector

if TYPE_CHECKING:
    from sr1solver.evaluators.imports import Imports

_TAKES_STRINGS, _NOT_FOR_SOLVERS = 1, 2 | 4 | 16 | 32  # string-valued, random, with outputs, tuples
# It keeps the GIL: to hand that over would take far longer than most functions do.
_FUNCTION = ctypes.PYFUNCTYPE(ctypes.c_double, ctypes.c_void_p)
_POINTERS = "at ra sa derivs hes dig funcinfo AE f tva Errmsg TMI Private"
_ARGLIST = np.dtype(
    [
        *((name, np.intc) for name in ("n", "nr")),
        *((name, np.uintp) for name in _POINTERS.split()),
        *((name, np.intc) for name in ("nin", "nout", "nsin", "nsout")),
    ],
    align=True,
)


class Calls:
    """The functions that a forest calls. Raises UnsupportedError if one cannot be called so."""

    def __init__(self, forest: Forest, imports: Imports) -> None:
        self.strings = [ctypes.create_string_buffer(text) for text in imports.strings]
        self.found: dict[int, tuple[Registration, Exports, Any]] = {}
        nodes = forest.find(CALL)
        numbers, counts = forest.values[nodes].astype(np.intp), forest.counts[nodes]
        kinds = forest.kinds[forest.operands[runs(forest.first_operand[nodes], counts)]]
        with_strings = set(numbers.repeat(counts)[np.isin(kinds, (STRING, IF_STRINGS))].tolist())
        for number, count in sorted(set(zip(numbers.tolist(), counts.tolist(), strict=True))):
            name = imports.functions[number].name
            declared, exports = find(name, imports.setting)
            if cause := _mismatch(declared, count, number in with_strings):
                raise UnsupportedError(
                    f"a call does not suit the imported function {quote(name)}, which {cause}"
                )
            self.found[number] = declared, exports, _FUNCTION(declared.address)

    def without_empty(self, forest: Forest) -> Forest:
        """A call without arguments becomes its value."""
        nodes = where((forest.kinds == CALL) & (forest.counts == 0))
        if not len(nodes):
            return forest
        with np.errstate(all="ignore"):
            values = self.batch(forest, nodes).values(np.zeros(0))
        return forest.replace((nodes, [constant(values)]))

    def batch(self, forest: Forest, nodes: Indices) -> CallBatch:
        counts = forest.counts[nodes].astype(np.intp)
        operands = forest.operands[runs(forest.first_operand[nodes], counts)]
        numbers = forest.values[nodes].astype(np.intp)
        return CallBatch(self, numbers, counts, forest.kinds[operands] == CONSTANT)

    def operator(self, forest: Forest, nodes: Indices) -> Operator:
        batch = self.batch(forest, nodes)

        def slope(adjoint: Array, value: Vector, arguments: Vector, lists: Lists) -> Any:
            return lists.spread(adjoint) * batch.slopes

        return Operator("call", LIST, lambda arguments, lists: batch.values(arguments), (slope,))


def _mismatch(declared: Registration, count: int, has_strings: bool) -> str | None:
    if declared.kind & _NOT_FOR_SOLVERS:
        return "is random or does not return one number"
    if has_strings and not declared.kind & _TAKES_STRINGS:
        return "takes no strings"
    if 0 <= declared.arguments != count:
        return f"takes {declared.arguments} argument(s), not {count}"
    if count < (least := -1 - declared.arguments):
        return f"takes at least {least} argument(s), not {count}"
    return None


class CallBatch:
    """Each call has its own arglist, which points into arrays that they all share.

    The arguments come end to end, with each string as the number that stands for it.
    """

    def __init__(self, calls: Calls, numbers: Indices, counts: Indices, fixed: Mask) -> None:
        self._strings, self._counts, self._fixed = calls.strings, counts, fixed
        self._owners = np.arange(len(counts)).repeat(counts)
        found = [calls.found[number] for number in numbers.tolist()]
        self._hosts = {exports for _, exports, _ in found}
        self._lists = lists = np.zeros(len(counts), _ARGLIST)
        lists["n"] = lists["nin"] = counts
        lists["funcinfo"] = [declared.info for declared, _, _ in found]
        lists["AE"] = lists["TMI"] = [exports.address for _, exports, _ in found]
        addresses = _addresses(lists, np.arange(len(lists))).tolist()
        self._calls = [(each[2], at) for each, at in zip(found, addresses, strict=True)]
        self._errors = lists["Errmsg"]
        self._layout: bytes | None = None
        self._latest: bytes | None = None
        self.slopes = np.zeros(len(fixed))
        """By each argument, at the latest `values`."""
        self.messages: dict[int, bytes] = {}
        """What the calls that failed there have said."""

    def values(self, arguments: Vector) -> Vector:
        """NaN where there is none. That, or a slope that is not finite, sets NumPy's flag."""
        if (key := arguments.tobytes()) != self._latest:
            self._latest = None
            self._evaluate(arguments)
            self._latest = key
        if not (is_finite(self._values) and is_finite(self.slopes)):
            np.sqrt(-1.0)
        return self._values

    def _evaluate(self, arguments: Vector) -> None:
        strings = string_numbers(arguments, len(self._strings))
        if (layout := strings.tobytes()) != self._layout:  # an `if` may choose among strings
            self._lay_out(strings)
            self._layout = layout
        self._reals[:-1] = arguments.take(self._is_real)
        self._derivatives[:] = self._errors[:] = 0
        self.messages, calls = {}, self._calls
        if len(undefined := self._owners[np.isnan(arguments)].tolist()):
            calls = calls.copy()  # a function that iterates might never end on NaN
            for call in undefined:
                calls[call] = (lambda _: np.nan), 0
        with LOCK:
            self._values = np.array([function(address) for function, address in calls], float)
            for call in where(self._errors != 0).tolist():
                self._values[call] = self._retry(call)
            for host in self._hosts:
                host.temporary.clear()
        self.slopes[self._is_real] = np.where(self._unused, 0.0, self._derivatives[:-1])

    def _retry(self, call: int) -> float:
        """A message that begins with " is about second derivatives, and with ' about first ones."""
        (function, address), arglist = self._calls[call], self._lists[call]
        before, value = arglist.copy(), np.nan
        for mark, field in (b'"', "hes"), (b"'", "derivs"):
            if self._message(call).startswith(mark):
                if field == "derivs":
                    self.messages[call] = self._message(call)[1:]
                arglist["hes"] = arglist[field] = arglist["Errmsg"] = 0
                value = function(address)
        if arglist["Errmsg"]:
            self.messages[call], value = self._message(call), np.nan
        if call in self.messages:
            self._derivatives[self._starts[call] :][: arglist["nr"]] = np.nan
        self._lists[call] = before
        return float(value)

    def _message(self, call: int) -> bytes:
        return ctypes.string_at(address) if (address := int(self._errors[call])) else b""

    def _lay_out(self, strings: Indices) -> None:
        lists, owners, is_string = self._lists, self._owners, strings >= 0
        self._is_real = where(~is_string)
        reals = np.bincount(owners[self._is_real], minlength=len(lists))
        self._starts, string_starts = offsets(reals), offsets(self._counts - reals)
        among_reals = (~is_string).cumsum() - 1 - self._starts[owners]
        among_strings = is_string.cumsum() - 1 - string_starts[owners]
        self._places = np.where(is_string, -1 - among_strings, among_reals).astype(np.intc)
        texts = [ctypes.addressof(self._strings[number]) for number in strings[is_string].tolist()]
        # A spare entry gives a call without numbers or strings something to point at.
        self._texts = np.array([*texts, 0], np.uintp)
        self._reals, self._derivatives = np.zeros((2, len(self._is_real) + 1))
        self._unused = self._fixed[self._is_real]
        # IDAES's older cubic roots write second derivatives whether or not they are asked for.
        widest = int(reals.max())
        self._second = np.zeros(widest * (widest + 1) // 2 + 1)
        self.slopes[:] = 0
        lists["nr"], lists["nsin"] = reals, self._counts - reals
        lists["at"] = _addresses(self._places, offsets(self._counts))
        lists["sa"] = _addresses(self._texts, string_starts)
        lists["ra"] = _addresses(self._reals, self._starts)
        lists["derivs"] = _addresses(self._derivatives, self._starts)
        lists["dig"] = _addresses(self._unused, self._starts)
        lists["hes"] = self._second.ctypes.data


def _addresses(array: Array, places: Indices) -> Array:
    found: Array = np.uintp(array.ctypes.data) + (places * array.itemsize).astype(np.uintp)
    return found

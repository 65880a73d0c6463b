"""The segments of a file, each checked against the header."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from sr1solver.errors import quote
from sr1solver.expressions.formula import Function
from sr1solver.linear.arrays import repeats, where
from sr1solver.linear.patterns import keys_of
from sr1solver.nl.format.header import Header
from sr1solver.nl.format.records import BOUNDS, Pairs, Records, among
from sr1solver.problem import Indices, Mask, Vector


class PairedRows(NamedTuple):
    """The rows that complement a variable."""

    rows: Indices
    variables: Indices
    flags: Indices
    """Which of the variable's bounds take part: the sum of 1 for the lower and 2 for the upper."""


class Limits(NamedTuple):
    lower: Vector
    upper: Vector
    paired: PairedRows = PairedRows(*np.zeros((3, 0), np.intp))


def numbered(records: Records, letter: str, count: int, what: str, first: int = 0) -> Indices:
    """The records of the segments numbered from `first`, of which each must be there once."""
    heads = records.find(letter)
    if not count and not len(heads):
        return heads
    numbers = _numbers(records, heads, count, what, first)
    ordered = np.full(count, -1)
    ordered[numbers] = heads
    if len(heads) < count:
        missing = f"{letter}{first + ordered.argmin()}"
        cause = f"the file ends without segment {missing}; the header declares {count} {what}(s)"
        raise records.error(records.end, cause)
    return ordered


def _numbers(records: Records, heads: Indices, count: int, what: str, first: int = 0) -> Indices:
    at = records.starts.take(heads)
    numbers = records.integers(at) - first
    records.check_range(numbers, count, at, what)
    if len(heads) > 1:
        records.refuse(repeats(numbers), at, lambda i: f"a second segment for {what} {numbers[i]}")
    return numbers


def checked_pairs(records: Records, letter: str, heads: Indices, limit: int, what: str) -> Pairs:
    pairs = records.pairs(letter, heads)
    if len(pairs.places):
        records.check_range(pairs.indices, limit, pairs.places, what)
        records.refuse(
            ~np.isfinite(pairs.values),
            pairs.places,
            lambda i: f"the value for {what} {pairs.indices[i]} is {pairs.values[i]}",
        )
    return pairs


def linear_parts(header: Header, records: Records, letter: str) -> Pairs:
    """The entries of the G or J segments, where `segment` is the objective or the constraint."""
    what, count, nonzeros = {
        "G": ("objective", header.objectives, header.gradient_nonzeros),
        "J": ("constraint", header.constraints, header.jacobian_nonzeros),
    }[letter]
    heads = records.find(letter)
    owners = _numbers(records, heads, count, what) if len(heads) else heads
    pairs = checked_pairs(records, letter, heads, header.variables, "variable")
    if len(pairs.places) != nonzeros:
        found = f"the {letter} segments hold {len(pairs.places)} entries when the file ends"
        raise records.error(records.end, f"{found}, but the header declares {nonzeros}")
    _refuse_repeats(records, pairs, header.variables)
    return pairs._replace(segment=owners[pairs.segment])


def _refuse_repeats(records: Records, pairs: Pairs, variables: int) -> None:
    if len(pairs.places) < 2:
        return
    records.refuse(
        repeats(keys_of(pairs.segment, pairs.indices, variables)),
        pairs.places,
        lambda i: f"variable {pairs.indices[i]} is listed twice in one segment",
    )


def start(header: Header, records: Records) -> tuple[Vector, Mask]:
    """The start values, 0 where there is none, and which variables have one."""
    pairs = checked_pairs(records, "x", records.find("x"), header.variables, "variable")
    _refuse_repeats(records, pairs, header.variables)
    x0, given = np.zeros(header.variables), np.zeros(header.variables, bool)
    x0[pairs.indices], given[pairs.indices] = pairs.values, True
    return x0, given


def dual_start(header: Header, records: Records) -> Vector | None:
    """The start values of the duals, 0 where there is none; None if the file gives none at all."""
    pairs = checked_pairs(records, "d", records.find("d"), header.constraints, "constraint")
    if not len(pairs.indices):
        return None
    duals = np.zeros(header.constraints)
    duals[pairs.indices] = pairs.values
    return duals


def check_column_counts(header: Header, records: Records, jacobian: Pairs) -> None:
    for head in records.find("kK").tolist():
        expected = np.bincount(jacobian.indices, minlength=header.variables)[:-1]
        if records.letters[head] == ord("k"):
            expected = expected.cumsum()
        if not np.array_equal(records.column_counts(head), expected):
            cause = "these column counts contradict the header or the J segments"
            raise records.error(records.starts[head], cause)


def limits(header: Header, records: Records) -> tuple[Limits, Limits]:
    """The bounds on the variables and those on the constraints."""
    is_bound = among(records.letters, BOUNDS)
    strays = where(is_bound)
    before = np.concatenate((np.zeros(1, np.uint8), records.letters))[strays]
    cause = "a bound outside a b or r segment"
    records.refuse(~among(before, BOUNDS + "br"), records.starts[strays], cause)
    on_variables = _limits(header, records, is_bound, "b", header.variables)
    on_rows = _limits(header, records, is_bound, "r", header.constraints)
    return on_variables, _with_pairs(header, records, on_variables, on_rows)


def _with_pairs(header: Header, records: Records, bounds: Limits, ranges: Limits) -> Limits:
    """A paired row may be positive only at a lower bound, and negative only at an upper one."""
    found = records.find("5")
    if len(found) < header.complementarities:
        cause = f"the header declares {header.complementarities} complementarity constraint(s)"
        at = records.starts[records.find("r")[0]]
        raise records.error(at, f"{cause}, but the r segment has {len(found)}")
    if not len(found):
        return ranges
    at, rows = records.starts[found], found - records.find("r")[0] - 1
    flags, variables = records.field(found, 0), records.field(found, 1) - 1
    records.refuse(
        (flags < 0) | (flags > 3),
        at,
        lambda i: f"a complementarity's kind must be from 0 to 3, not {flags[i]}",
    )
    records.refuse(
        (variables < 0) | (variables >= header.variables),
        at,
        lambda i: (
            f"a complementarity's variable {variables[i] + 1} is out of range:"
            f" they count from 1, and the header declares {header.variables}"
        ),
    )
    # Kinds 0 and 3 have a meaning whatever the bounds, and Pyomo writes 0 for a bounded variable.
    for flag, side, limits in (1, "lower", bounds.lower), (2, "upper", bounds.upper):
        cause = f"this row complements the {side} bound of a variable that has none"
        records.refuse((flags == flag) & np.isinf(limits[variables]), at, cause)
    ranges.lower[rows[flags & 2 == 0]] = ranges.upper[rows[flags & 1 == 0]] = 0.0
    return ranges._replace(paired=PairedRows(rows, variables, flags))


def _limits(header: Header, records: Records, is_bound: Mask, letter: str, count: int) -> Limits:
    what = "variables" if letter == "b" else "constraints"
    heads = records.find(letter)
    if len(heads) > 1:
        raise records.error(records.starts[heads[1]], f"a second {letter} segment")
    if count and not len(heads):
        cause = f"the file ends without the {letter} segment, which bounds the {what}"
        raise records.error(records.end, cause)
    first = int(heads[0]) + 1 if len(heads) else len(is_bound)
    found = int(np.concatenate((is_bound[first:], [False])).argmin())
    if found != count:
        cause = f"the {letter} segment has {found} bounds, but the header declares {count} {what}"
        raise records.error(records.starts[first - 1 + found], cause)

    lower, upper = np.full(count, -np.inf), np.full(count, np.inf)
    types, at = records.letters[first : first + count], records.starts[first : first + count]
    present = types.tobytes()
    for side, wanted, shift in ((lower, "024", 0), (upper, "14", 0), (upper, "0", 1)):
        if any(ord(digit) in present for digit in wanted):
            given = among(types, wanted)
            side[given] = records.reals(at[given] + shift * records.real_size)
    records.refuse(np.isnan(lower) | np.isnan(upper), at, "a bound is NaN")
    if letter == "b" and b"5" in present:
        raise records.error(at[present.index(b"5")], "a variable's bound cannot be of type 5")
    return Limits(lower, upper)


def functions(header: Header, records: Records) -> list[Function]:
    heads = numbered(records, "F", header.functions, "function")
    if not len(heads):
        return []
    names = [_name(records, head) for head in heads.tolist()]
    kinds, arguments = records.field(heads, 1), records.field(heads, 2)
    bad = (kinds < 0) | (kinds > 1) | (np.abs(arguments) > 2**30)
    records.refuse(bad, records.starts[heads], "this function's type or argument count is invalid")
    return list(map(Function, names, kinds.tolist(), arguments.tolist()))


def suffixes(header: Header, records: Records) -> dict[tuple[bytes, str], Pairs]:
    """The entries of each suffix, by its name and what it is on."""
    owners = (
        (header.variables, "variable"),
        (header.constraints + header.logical_constraints, "constraint"),
        (header.objectives, "objective"),
        (1, "problem"),
    )
    found = {}
    for head in records.find("S").tolist():
        kind = records.field(np.array([head]), 0).item()
        if not 0 <= kind < 16:
            raise records.error(records.starts[head], f"unknown kind of suffix {kind}")
        pairs, (count, what) = records.suffix(head), owners[kind & 3]
        records.check_range(pairs.indices, count, pairs.places, what)
        found[_name(records, head), what] = pairs
    return found


def multiplier_start(header: Header, given: dict[tuple[bytes, str], Pairs]) -> Vector | None:
    """The sum of Ipopt's two suffixes for them, whose signs are ours; None without either."""
    sides = [given.get((name, "variable")) for name in (b"ipopt_zL_in", b"ipopt_zU_in")]
    if not any(sides):
        return None
    multipliers = np.zeros(header.variables)
    for side in filter(None, sides):
        multipliers[side.indices] += np.where(np.isfinite(side.values), side.values, 0.0)
    return multipliers


def _name(records: Records, head: int) -> bytes:
    name = records.name(head)[0]
    if not 0 < len(name) < 128 or min(name) <= ord(" "):
        raise records.error(records.starts[head], f"{quote(name)} is not a valid name")
    return name

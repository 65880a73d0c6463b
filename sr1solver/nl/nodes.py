"""A file's expressions as one checked forest."""

from __future__ import annotations

import numpy as np

from sr1solver.expressions.arrays import Array, runs, where
from sr1solver.expressions.forest import Forest
from sr1solver.expressions.operators import (
    CALL,
    CONSTANT,
    IF_STRINGS,
    LIST,
    NUMBEROF_STRINGS,
    PLTERM,
    STRING,
    VARIABLE,
)
from sr1solver.nl.format.header import Header
from sr1solver.nl.format.records import NODES, Records, among, by_letter
from sr1solver.problem import Indices

_KINDS = by_letter({"v": VARIABLE, "h": STRING, "f": CALL}, CONSTANT).astype(np.uint8)


def read_expressions(header: Header, records: Records) -> tuple[Forest, Indices, list[bytes]]:
    """One expression for each C, L, O or V segment; each node's position; the distinct strings."""
    nodes = records.find(NODES)
    letters, at = records.letters.take(nodes), records.starts.take(nodes)
    forest = Forest(_KINDS.take(letters), np.zeros(len(nodes), np.intp), np.zeros(len(nodes)))
    strings: dict[bytes, int] = {}
    for letter in "ovnslfh":
        found = where(letters == ord(letter))
        if not len(found):
            continue
        if letter == "o":
            forest.kinds[found], forest.counts[found] = _operators(records, at.take(found))
        elif letter == "f":
            forest.values[found], forest.counts[found] = _calls(header, records, nodes[found])
        elif letter == "h":
            texts = (records.name(record)[0] for record in nodes[found].tolist())
            forest.values[found] = [strings.setdefault(text, len(strings)) for text in texts]
        else:
            forest.values[found] = _leaves(header, records, letter, at.take(found))
    _check_nesting(records, nodes, forest.counts)
    if PLTERM in forest.present:
        _check_piecewise(records, forest, at)
    if forest.present & {STRING, IF_STRINGS}:
        _check_strings(records, forest, at)
    return forest, at, list(strings)


def _operators(records: Records, at: Indices) -> tuple[Indices, Indices]:
    opcodes, counts = records.operators(at)
    lists = where(counts == LIST)
    listed = records.integers(at[lists] + records.opcode_size)
    piecewise = opcodes[lists] == PLTERM
    _check_counts(records, listed, 1 + piecewise, at[lists])
    # A piecewise-linear term counts its slopes; breakpoints and a variable make twice as many.
    counts[lists] = listed * (1 + piecewise)
    return opcodes, counts


def _calls(header: Header, records: Records, calls: Indices) -> tuple[Indices, Indices]:
    functions, counts = records.field(calls, 0), records.field(calls, 1)
    records.check_range(functions, header.functions, records.starts[calls], "function")
    _check_counts(records, counts, 0, records.starts[calls])
    return functions, counts


def _check_counts(records: Records, counts: Indices, least: Array | int, at: Indices) -> None:
    records.refuse(counts < least, at, lambda i: f"{counts[i]} operands are too few here")
    records.refuse(
        counts > len(records.letters),
        at,
        lambda i: f"the file ends before this node's {counts[i]} operands do",
    )


def _leaves(header: Header, records: Records, letter: str, at: Indices) -> Array:
    if letter == "v":
        indices = records.integers(at)
        records.check_range(indices, header.variables + header.defined_variables, at, "variable")
        return indices
    values = records.constants(letter, at)
    records.refuse(np.isnan(values), at, "a constant is NaN")
    return values


def _check_nesting(records: Records, nodes: Indices, counts: Indices) -> None:
    """Every segment that takes an expression has exactly one, whole."""
    changes = among(records.letters, "CLOV").astype(np.intp)
    changes[nodes] = counts - 1
    owed = changes.cumsum()
    is_node = np.zeros(len(owed), bool)
    is_node[nodes] = True

    def cause(record: int) -> str:
        if is_node[record]:
            return "this node belongs to no expression"
        return f"the expression before this lacks {owed[record - 1]} operand(s)"

    records.refuse((owed > changes) != is_node, records.starts, cause)
    if len(owed) and owed[-1]:
        raise records.error(records.end, "the file ends inside an expression")


def _check_piecewise(records: Records, forest: Forest, at: Indices) -> None:
    terms = forest.find(PLTERM)
    counts = forest.counts[terms]
    numbers, arguments = runs(terms + 1, counts - 1), terms + counts
    records.refuse(
        (forest.kinds[numbers] != CONSTANT) | np.isinf(forest.values[numbers]),
        at[numbers],
        "the slopes and breakpoints of a piecewise-linear term must be finite constants",
    )
    cause = "a piecewise-linear term must end with a variable"
    records.refuse(forest.kinds[arguments] != VARIABLE, at[arguments], cause)
    later = runs(terms + 4, counts // 2 - 2, 2)
    cause = "the breakpoints of a piecewise-linear term must not decrease"
    records.refuse(forest.values[later] < forest.values[later - 2], at[later], cause)


def _check_strings(records: Records, forest: Forest, at: Indices) -> None:
    strings = where((forest.kinds == STRING) | (forest.kinds == IF_STRINGS))
    parents = forest.parents[strings]
    users = forest.kinds[parents]
    in_branch = (users == IF_STRINGS) & (strings > parents + 1)
    allowed = in_branch | (users == CALL) | (users == NUMBEROF_STRINGS)
    records.refuse(~allowed, at[strings], "a string stands where a number is needed")

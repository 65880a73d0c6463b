"""A file's expressions as one checked forest."""

from __future__ import annotations

import numpy as np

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
from sr1solver.linear.arrays import Array, blocks, index_type, runs, where
from sr1solver.nl.format.header import Header
from sr1solver.nl.format.records import NODES, Records, among
from sr1solver.problem import Indices, Mask

_KINDS = {"v": VARIABLE, "h": STRING, "f": CALL}


def read_expressions(header: Header, records: Records) -> tuple[Forest, Indices, list[bytes]]:
    """One expression for each C, L, O or V segment; each node's position; the distinct strings."""
    is_node = among(records.letters, NODES)
    size = np.count_nonzero(is_node)
    counts = np.zeros(size, index_type(2 * len(is_node)))
    forest, at = Forest(np.empty(size, np.uint8), counts, np.zeros(size)), records.starts[is_node]
    strings: dict[bytes, int] = {}
    done = 0
    for block in blocks(len(is_node)):
        nodes = where(is_node[block]) + block.start
        span = slice(done, done := done + len(nodes))
        part = Forest(forest.kinds[span], forest.counts[span], forest.values[span])
        _fill(part, header, records, nodes, strings)
    _check_nesting(records, is_node, forest.counts)
    if PLTERM in forest.present:
        _check_piecewise(records, forest, at)
    if forest.present & {STRING, IF_STRINGS}:
        _check_strings(records, forest, at)
    return forest, at, list(strings)


def _fill(
    part: Forest, header: Header, records: Records, nodes: Indices, strings: dict[bytes, int]
) -> None:
    letters, at = records.letters.take(nodes), records.starts.take(nodes).astype(np.intp)
    present = letters.tobytes()
    for letter in "ovnslfh":
        if ord(letter) not in present:
            continue
        found = where(letters == ord(letter))
        if letter == "o":
            part.kinds[found], part.counts[found] = _operators(records, at.take(found))
            continue
        part.kinds[found] = _KINDS.get(letter, CONSTANT)
        if letter == "f":
            part.values[found], part.counts[found] = _calls(header, records, nodes[found])
        elif letter == "h":
            texts = (records.name(record)[0] for record in nodes[found].tolist())
            part.values[found] = [strings.setdefault(text, len(strings)) for text in texts]
        else:
            part.values[found] = _leaves(header, records, letter, at.take(found))


def _operators(records: Records, at: Indices) -> tuple[Indices, Indices]:
    opcodes, counts = records.operators(at)
    lists = where(counts == LIST)
    if not len(lists):
        return opcodes, counts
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


def _check_nesting(records: Records, is_node: Mask, counts: Array) -> None:
    """Every segment that takes an expression has exactly one, whole."""
    owed = done = 0
    for block in blocks(len(is_node)):
        changes = among(records.letters[block], "CLOV").astype(np.intp)
        size = int(np.count_nonzero(is_node[block]))
        changes[is_node[block]] = counts[done : (done := done + size)] - 1
        after = changes.cumsum()
        misplaced = (after - changes > -owed) != is_node[block]
        if np.count_nonzero(misplaced):
            first = int(misplaced.argmax())
            lacking = owed + after[first] - changes[first]
            cause = f"the expression before this lacks {lacking} operand(s)"
            if is_node[block][first]:
                cause = "this node belongs to no expression"
            raise records.error(records.starts[block][first], cause)
        owed += int(after[-1])
    if owed:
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

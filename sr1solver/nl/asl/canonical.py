"""The one form of .nl file that the ASL is given: binary, one objective, and nothing else.

The library trusts its input, and exits or crashes on a flaw. A file made here from checked nodes
has none, whatever the encoding, name and header of the user's file were.
"""

from __future__ import annotations

import struct

import numpy as np

from sr1solver.nl.arrays import Array, offsets, where
from sr1solver.nl.forest import Forest, Node, constant
from sr1solver.nl.format.header import format_header
from sr1solver.nl.objective import Objective
from sr1solver.nl.operators import (
    ADD,
    CALL,
    COMPARISONS,
    CONSTANT,
    COUNT,
    EXISTS,
    FORALL,
    IF,
    LIST,
    MULTIPLY,
    STRING,
    SUM,
    VARIABLE,
    arities,
)
from sr1solver.problem import Indices

_KINDS = np.arange(CALL + 1)
_IS_COUNTED = (arities(_KINDS) == LIST) | (_KINDS == CALL)
_SIZES = np.where(_IS_COUNTED | (_KINDS == CONSTANT), 9, 5)
_LETTERS = np.frombuffer(b"o" * CONSTANT + b"nvhf", np.uint8)
_NEUTRAL = {SUM: 0, COUNT: 0, FORALL: 1, EXISTS: 0}
_DEFINITION_SIZE = 13
# The objective is written as 0*x[0] + f. The ASL starts its reverse sweep at the last operation
# that has a derivative, which gives a wrong gradient if f is a bare variable or has none.
_OBJECTIVE_HEAD = struct.pack(
    "=c2icicicdci", b"O", 0, 0, b"o", ADD, b"o", MULTIPLY, b"n", 0, b"v", 0
)


def called_functions(objective: Objective) -> list[int]:
    forest = objective.forest
    return sorted(set(forest.values[forest.find(CALL)].astype(int).tolist()))


def canonical_file(objective: Objective) -> bytes:
    forest, variables = _avoid_defects(objective.forest), len(objective.linear)
    called = called_functions(objective)
    counts = (
        (variables, 0, 1, 0, 0),
        (0, 1),
        (0, 0),
        (0, variables, 0),
        (0, len(called), 0, 0),
        (0, 0, 0, 0, 0),
        (0, variables),
        (0, 0),
        (0, 0, 0, 0, len(forest.roots) - 1),
    )
    parts = [format_header("b", (1, 1, 0), None, counts)]
    for number, (name, kind, arguments) in enumerate(objective.functions[i] for i in called):
        parts.append(struct.pack("=c4i", b"F", number, kind, arguments, len(name)) + name)
    gradient = np.empty(variables, "i4,f8")
    gradient["f0"], gradient["f1"] = np.arange(variables), objective.linear
    parts += [b"b" + b"3" * variables, _expressions(forest, objective, called)]
    return b"".join([*parts, struct.pack("=c2i", b"G", 0, variables), gradient.tobytes()])


def _avoid_defects(forest: Forest) -> Forest:
    edits: list[tuple[Indices, list[Node]]] = []
    # The ASL wants three operands at least in these lists, and crashes on a count of one.
    for kind in forest.present & _NEUTRAL.keys():
        lists = forest.find(kind)
        for count in (1, 2):
            padded = [(kind, 3, 0), *[constant(_NEUTRAL[kind])] * (3 - count)]
            edits.append((lists[forest.counts[lists] == count], padded))
    # It gives x > 0 the derivative 1 where that is used as a number, but not inside a count.
    for kind in forest.present & COMPARISONS:
        tests = forest.find(kind)
        numbers = tests[forest.kinds[tests - 1] != IF]
        edits.append((numbers, [(COUNT, 3, 0), constant(0), constant(0), (kind, 2, 0)]))
    return forest.replace(*edits)


def _expressions(forest: Forest, objective: Objective, called: list[int]) -> bytes:
    """The V segments and the O segment."""
    kinds, values, roots = forest.kinds, forest.values, forest.roots
    strings = forest.find(STRING)
    texts = [objective.strings[int(number)] for number in values[strings]]
    sizes = _SIZES.take(kinds)
    sizes[strings] += np.array(list(map(len, texts)), int)
    heads = np.append(np.full(len(roots) - 1, _DEFINITION_SIZE), len(_OBJECTIVE_HEAD))
    sizes[roots] += heads
    at = offsets(sizes)
    data = np.zeros(sizes.sum() + 8, np.uint8)

    def put(kind: str, places: Indices, numbers: Array | int) -> None:
        np.ndarray(len(data) - 7, kind, data.data, strides=(1,))[places] = numbers

    definitions = at[roots[:-1]]
    data[at[roots[-1]] :][: len(_OBJECTIVE_HEAD)] = list(_OBJECTIVE_HEAD)
    data[definitions] = ord("V")
    put("i4", definitions + 1, len(objective.linear) + np.arange(len(definitions)))
    put("i4", definitions + 9, 1)  # used by the one objective
    at[roots] += heads

    data[at] = _LETTERS.take(kinds)
    at += 1
    first = kinds.astype(np.int32)
    variables, calls = forest.find(VARIABLE), forest.find(CALL)
    first[variables], first[calls] = values.take(variables), np.searchsorted(called, values[calls])
    first[strings] = list(map(len, texts))
    put("i4", at, first)
    constants, counted = forest.find(CONSTANT), where(_IS_COUNTED.take(kinds))
    put("f8", at.take(constants), values.take(constants))
    put("i4", at[counted] + 4, forest.counts[counted])
    for start, text in zip((at[strings] + 4).tolist(), texts, strict=True):
        data[start : start + len(text)] = list(text)
    return data[:-8].tobytes()

"""The one form of .nl file that the ASL is given: binary, one objective, and nothing else.

The library trusts its input, and exits or crashes on a flaw. A file made here from checked nodes
has none, whatever the encoding, name and header of the user's file were.
"""

from __future__ import annotations

import struct

import numpy as np

from sr1solver.expressions.arrays import Array, offsets, where
from sr1solver.expressions.forest import Forest, constant
from sr1solver.expressions.formula import Formula
from sr1solver.expressions.operators import (
    ADD,
    CALL,
    CONSTANT,
    COUNT,
    DIVIDE,
    EXISTS,
    FORALL,
    IF,
    LIST,
    LOGICAL,
    MULTIPLY,
    ROUND,
    STRING,
    SUM,
    TRUNC,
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


def called_functions(objective: Formula) -> list[int]:
    forest = objective.forest
    return sorted(set(forest.values[forest.find(CALL)].astype(int).tolist()))


def canonical_file(objective: Formula) -> bytes:
    forest = _lengthen_short_lists(_count_logical_values(_scale_roundings(objective.forest)))
    variables, called = len(objective.linear), called_functions(objective)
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
    lines = ["b3 1 1 0", *(" ".join(map(str, ("", *line))) for line in counts), ""]
    parts = ["\n".join(lines).encode()]
    for number, (name, kind, arguments) in enumerate(objective.functions[i] for i in called):
        parts.append(struct.pack("=c4i", b"F", number, kind, arguments, len(name)) + name)
    gradient = np.empty(variables, "i4,f8")
    gradient["f0"], gradient["f1"] = np.arange(variables), objective.linear
    parts += [b"b" + b"3" * variables, _expressions(forest, objective, called)]
    return b"".join([*parts, struct.pack("=c2i", b"G", 0, variables), gradient.tobytes()])


def _lengthen_short_lists(forest: Forest) -> Forest:
    """The ASL wants three operands at least in these lists, and crashes on a count of one."""
    for kind in forest.present & _NEUTRAL.keys():
        lists, neutral = forest.find(kind), constant(_NEUTRAL[kind])
        forest = forest.replace(
            (lists[forest.counts[lists] == 1], [(kind, 3, 0), neutral, neutral]),
            (lists[forest.counts[lists] == 2], [(kind, 3, 0), neutral]),
        )
    return forest


def _count_logical_values(forest: Forest) -> Forest:
    """The ASL gives x > 0 the derivative 1 where that is used as a number, but not in a count."""
    for kind in forest.present & LOGICAL:
        nodes = forest.find(kind)
        numbers = nodes[forest.kinds[nodes - 1] != IF]  # a test follows its `if` directly
        forest = forest.replace((numbers, [(COUNT, 1, 0), forest.node(numbers)]))
    return forest


def _scale_roundings(forest: Forest) -> Forest:
    """Debian's build has round(4, -1) = 10, so round(x, -d) becomes 10^d round(x / 10^d, 0)."""
    for kind in forest.present & {ROUND, TRUNC}:
        roundings = forest.find(kind)
        digits = forest.operand(roundings, 1)
        tens = forest.values[digits] <= -1
        scale = constant(10 ** np.trunc(-forest.values[digits[tens]]))
        forest = forest.replace(
            (roundings[tens], [(MULTIPLY, 2, 0), scale, (kind, 2, 0), (DIVIDE, 2, 0)]),
            (digits[tens], [scale, constant(0)]),
        )
    return forest


def _expressions(forest: Forest, objective: Formula, called: list[int]) -> bytes:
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

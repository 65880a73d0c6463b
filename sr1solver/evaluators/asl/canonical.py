"""The one form of .nl file that the ASL is given: binary, one objective, and nothing else.

The library trusts its input, and exits or crashes on a flaw. A file made here from checked nodes
has none, whatever the encoding, name and header of the user's file were.
"""

from __future__ import annotations

import struct

import numpy as np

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
from sr1solver.linear.arrays import offsets, where

_KINDS = np.arange(CALL + 1)
_IS_COUNTED = (arities(_KINDS) == LIST) | (_KINDS == CALL)
_SIZES = np.where(_IS_COUNTED | (_KINDS == CONSTANT), 9, 5)
_LETTERS = np.frombuffer(b"o" * CONSTANT + b"nvhf", np.uint8)
_NEUTRAL = {SUM: 0, COUNT: 0, FORALL: 1, EXISTS: 0}
_DEFINITION_SIZE = 13
_PAIR = np.dtype([("f0", "i4"), ("f1", "f8")])
# The objective is written as 0*x[0] + f. The ASL starts its reverse sweep at the last operation
# that has a derivative, which gives a wrong gradient if f is a bare variable or has none.
_OBJECTIVE_HEAD = struct.pack(
    "=c2icicicdci", b"O", 0, 0, b"o", ADD, b"o", MULTIPLY, b"n", 0, b"v", 0
)


def called_functions(objective: Formula) -> list[int]:
    forest = objective.forest
    if CALL not in forest.present:
        return []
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
    gradient = np.empty(variables, _PAIR)
    gradient["f0"], gradient["f1"] = np.arange(variables), objective.linear
    parts += [b"b" + b"3" * variables, _expressions(forest, objective, called)]
    return b"".join([*parts, struct.pack("=c2i", b"G", 0, variables), gradient.tobytes()])


def _lengthen_short_lists(forest: Forest) -> Forest:
    """The ASL wants three operands at least in these lists, and crashes on a count of one."""
    for kind in forest.present & _NEUTRAL.keys():
        lists, neutral = forest.find(kind), constant(_NEUTRAL[kind])
        counts = forest.counts[lists]
        forest = forest.replace(
            (lists[counts == 1], [(kind, 3, 0), neutral, neutral]),
            (lists[counts == 2], [(kind, 3, 0), neutral]),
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
    strings = forest.find(STRING).tolist()
    texts = {node: objective.strings[int(values[node])] for node in strings}
    sizes = _SIZES.take(kinds)
    for node, text in texts.items():
        sizes[node] += len(text)
    # Each root's record is preceded by its segment's head.
    sizes[roots[:-1]] += _DEFINITION_SIZE
    sizes[roots[-1]] += len(_OBJECTIVE_HEAD)
    at = offsets(sizes)
    data = np.zeros(at[-1] + sizes[-1] + 8, np.uint8)
    integers, reals = (np.ndarray(len(data) - 7, kind, data.data, strides=(1,)) for kind in "id")

    head = at.item(roots[-1])
    data.data[head : head + len(_OBJECTIVE_HEAD)] = _OBJECTIVE_HEAD
    at[roots[-1]] += len(_OBJECTIVE_HEAD)
    if len(roots) > 1:
        definitions = at[roots[:-1]]
        data[definitions] = ord("V")
        integers[definitions + 1] = len(objective.linear) + np.arange(len(definitions))
        integers[definitions + 9] = 1  # used by the one objective
        at[roots[:-1]] += _DEFINITION_SIZE

    data[at] = _LETTERS.take(kinds)
    at += 1
    integers[at] = np.where(kinds == VARIABLE, values, kinds)
    constants, counted = forest.find(CONSTANT), where(_IS_COUNTED.take(kinds))
    reals[at.take(constants)] = values.take(constants)
    integers[at[counted] + 4] = forest.counts[counted]
    if called:
        calls = forest.find(CALL)
        integers[at[calls]] = np.searchsorted(called, values[calls])
    for node, text in texts.items():
        integers[at[node]] = len(text)
        data[at[node] + 4 :][: len(text)] = list(text)
    return data[:-8].tobytes()

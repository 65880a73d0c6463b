"""Any .nl file as clean text, for programs that read nothing else."""

from __future__ import annotations

import os
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from sr1solver.expressions.operators import LIST
from sr1solver.nl.format.header import format_header
from sr1solver.nl.format.reading import read_records
from sr1solver.nl.format.records import BOUND_REALS, COUNT_FIELD, INTEGERS, Pairs, Records
from sr1solver.nl.model.nl_model import NlModel
from sr1solver.problem import Indices


def write_text_copy(source: str | os.PathLike[str], target: str | os.PathLike[str]) -> None:
    """Writes the model in `source` to `target` as a text .nl file; raises NlError if damaged."""
    header, records = read_records(Path(source))
    NlModel(header, records)
    lines = np.empty(len(records.letters), object)
    for letter in map(chr, set(records.letters.tobytes())):
        found = records.find(letter)
        lines[found] = list(_format(records, letter, found))
    counts = list(header.counts)
    counts[4] = (*counts[4][:2], 0, counts[4][3])  # text has no byte order
    head = format_header("g", header.options, header.vbtol, tuple(counts))
    Path(target).write_bytes(head + "".join(line + "\n" for line in lines).encode("latin-1"))


def _format(records: Records, letter: str, found: Indices) -> Iterator[str]:
    at = records.starts[found]
    if letter in "nls":
        return (f"n{_number(value)}" for value in records.constants(letter, at).tolist())
    if letter == "o":
        return _operators(records, at)
    if letter == "h":
        return (f"h{len(text)}:{text}" for text in _names(records, found))
    if letter in INTEGERS:
        return _segments(records, letter, found)
    if letter == "5":
        fields = [records.field(found, number).tolist() for number in (0, 1)]
    else:
        sizes = range(BOUND_REALS[letter])
        fields = [records.reals(at + number * records.real_size).tolist() for number in sizes]
    return (" ".join([letter, *(_number(field[i]) for field in fields)]) for i in range(len(at)))


def _operators(records: Records, at: Indices) -> Iterator[str]:
    opcodes, counts = records.operators(at)
    listed = iter(records.integers(at[counts == LIST] + records.opcode_size).tolist())
    for opcode, count in zip(opcodes.tolist(), counts.tolist(), strict=True):
        yield f"o{opcode}\n{next(listed)}" if count == LIST else f"o{opcode}"


def _segments(records: Records, letter: str, found: Indices) -> Iterator[str]:
    fields = [records.field(found, number).tolist() for number in range(INTEGERS[letter])]
    names = _names(records, found) if letter in "SF" else []
    for i, record in enumerate(found.tolist()):
        lines = [letter + " ".join([*(str(field[i]) for field in fields), *names[i : i + 1]])]
        if letter in "kK":
            lines += map(str, records.column_counts(record).tolist())
        elif letter == "S":
            lines += _pairs(records.suffix(record))
        elif letter in COUNT_FIELD:
            lines += _pairs(records.pairs(letter, found[i : i + 1]))
        yield "\n".join(lines)


def _names(records: Records, found: Indices) -> list[str]:
    return [records.name(record)[0].decode("latin-1") for record in found.tolist()]


def _pairs(pairs: Pairs) -> list[str]:
    entries = zip(pairs.indices.tolist(), pairs.values.tolist(), strict=True)
    return [f"{index} {_number(value)}" for index, value in entries]


def _number(value: float) -> str:
    return repr(value).removesuffix(".0").replace("inf", "Infinity")

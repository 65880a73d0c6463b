"""The records of a text file, found without a Python loop over its lines.

A line that begins with a letter begins a record, and the lines of numbers after it belong to it.
The text is taken a chunk at a time, so that the work stays in the cache and takes little memory.
"""

from __future__ import annotations

import re
from bisect import bisect_right
from pathlib import Path

import numpy as np

from sr1solver.errors import NlError, quote
from sr1solver.expressions.operators import LIST
from sr1solver.linear.arrays import Array, blocks, index_type, run_lengths, where
from sr1solver.nl.format.decimals import NotANumberError
from sr1solver.nl.format.lines import Lines
from sr1solver.nl.format.records import (
    BOUND_REALS,
    BOUNDS,
    COUNT_FIELD,
    INTEGERS,
    NODES,
    Pairs,
    Records,
    among,
    by_letter,
)
from sr1solver.problem import Indices, Mask, Vector

# How many numbers stand on a record's own line, where a name counts as one, and on its entries'.
_HEAD_WIDTHS = by_letter(
    dict.fromkeys(NODES, 1)
    | INTEGERS
    | {"S": 3, "F": 4, "5": 3}
    | {digit: 1 + reals for digit, reals in BOUND_REALS.items()},
    -1,
)
_ENTRY_WIDTHS = by_letter(dict.fromkeys(COUNT_FIELD, 2) | dict.fromkeys("kKo", 1), -1)
_COUNT_FIELDS = by_letter(COUNT_FIELD, 0)
_NAMED = re.compile(
    rb"\n[ \t]*(?:h(\d{1,9}):|(S[ \t]*\d+[ \t]+\d+|F[ \t]*\d+[ \t]+\d+[ \t]+-?\d+)[ \t]+(\S+))"
)
_CHUNK = 1 << 18


class TextRecords(Records):
    def __init__(self, path: Path, data: bytes, offset: int, header_lines: int) -> None:
        """The body is data[offset:]. It is copied only if it needs cleaning."""
        self.path, self._header_lines = path, header_lines
        self._names: list[bytes] = []
        self._text, self._start = data, offset - 1
        if data.find(b"\r", self._start) >= 0 or not data.endswith(b"\n"):
            body = re.sub(rb"\r+\n", b"\n", data[offset:].replace(b"\r\n", b"\n"))
            self._text, self._start = b"\n%s\n" % body.replace(b"\r", b"\n").rstrip(b"\x1a"), 0
        self._set_names_aside()
        self._check_entries(self._read_chunks())
        self._check_names()

    def integers(self, at: Indices) -> Indices:
        numbers, bad = self._numbers.take(at), self._not_whole.take(at)
        self.refuse(bad, at, lambda i: f"expected an index or a count, not {numbers[i]:g}")
        return numbers.astype(np.intp)

    def reals(self, at: Indices) -> Vector:
        return self._numbers.take(at)

    def opcodes(self, at: Indices) -> Indices:
        return self.integers(at)

    def constants(self, letter: str, at: Indices) -> Array:
        return self.reals(at)

    def name(self, record: int) -> tuple[bytes, int]:
        at = int(self.starts[record]) + INTEGERS.get(chr(self.letters[record]), 0)
        return self._names[int(self._numbers[at])], at + 1

    def suffix(self, record: int) -> Pairs:
        return self.pairs_at(np.array([self.name(record)[1]]), self.field(np.array([record]), 1))

    def place(self, position: int) -> str:
        if not self.end:
            return self._line_at(self._start)
        word = min(position, self.end - 1)
        first, start, stop = self._chunks[bisect_right(self._chunks, word, key=lambda c: c[0]) - 1]
        text = _without_comments(self._text[start:stop])
        lines = text.count(b"\n", 0, Lines(text).offset(word - first))
        return self._line_at(start, lines)

    def _line_at(self, offset: int, more: int = 0) -> str:
        lines = self._text.count(b"\n", self._start, offset) + more
        return f"line {self._header_lines + lines}"

    def _set_names_aside(self) -> None:
        """Puts a number in the place of each name and string, which may hold any character."""
        text, done = self._text, self._start
        pieces: list[bytes | memoryview] = []
        # Most often these letters are only near the top, or nowhere.
        last = text.find(b"\n", max(done, *map(text.rfind, b"hSF")))
        while found := _NAMED.search(text, done, last):
            end = found.end() + int(found[1] or 0)
            name = text[found.end() : end] if found[1] else found[3]
            if not text[end : end + 1].isspace():
                place = self._line_at(found.end())
                raise self._bad_line(place, text, found.end(), "the length is wrong in the string")
            line = b"\n%s %d" % (found[2] or b"h", len(self._names))
            pieces += [text[done : found.start()], line, b"\n" * name.count(b"\n")]
            self._names.append(name)
            done = end
        if pieces:
            self._text, self._start = b"".join([*pieces, memoryview(text)[done:]]), 0

    def _read_chunks(self) -> Indices:
        """Finds the numbers and the records. Returns how many lines of entries each record has."""
        self._chunks: list[tuple[int, int, int]] = []  # the first word, and the bytes
        self._owner = np.zeros(1, np.uint8)  # the letter of the last line that had one
        self._index = index_type(len(self._text))
        parts: tuple[list[Array], ...] = ([], [], [], [], [])
        start, self.end, lines = self._start, 0, 0
        while start < len(self._text):
            stop = self._text.find(b"\n", start + _CHUNK) + 1 or len(self._text)
            self._chunks.append((self.end, start, stop))
            numbers, letters, starts, is_record = self._read_chunk(start, stop)
            records = where(is_record)
            found = (
                numbers,
                (numbers != np.floor(numbers)) | (np.abs(numbers) > 2.0**62),
                letters.take(records),
                (starts.take(records) + self.end).astype(self._index),
                (records + lines).astype(self._index),
            )
            for part, array in zip(parts, found, strict=True):
                part.append(array)
            start, self.end, lines = stop, self.end + len(numbers), lines + len(letters)
        self._numbers, self._not_whole, self.letters, self.starts, record_lines = map(
            _joined, parts
        )
        return run_lengths(record_lines, lines) - 1

    def _read_chunk(self, start: int, stop: int) -> tuple[Vector, Array, Indices, Mask]:
        """The numbers; and each line's first byte, first field, and whether it begins a record."""
        text = _without_comments(self._text[start:stop])
        lines = Lines(text)
        letters, is_head, widths = lines.letters, lines.is_head, lines.widths

        def error(word: int, cause: str) -> NlError:
            offset = lines.offset(word)
            return self._bad_line(
                self._line_at(start, text.count(b"\n", 0, offset)), text, offset, cause
            )

        def check(bad: Mask, cause: str) -> None:
            if np.count_nonzero(bad):
                raise error(lines.firsts[bad.argmax()], cause)

        try:
            numbers = lines.numbers()
        except NotANumberError as failure:
            raise error(failure.args[0], "cannot read") from None
        others = where(~is_head)
        heads = np.concatenate((self._owner, letters[is_head]))
        owners, self._owner = heads.take(others - np.arange(len(others))), heads[-1:]
        bounds = others[among(owners, "br")]
        expected = _HEAD_WIDTHS.take(letters)
        expected[others] = _ENTRY_WIDTHS.take(owners)
        is_record, skips = is_head.copy(), lines.is_bare.copy()
        if len(bounds):
            types = numbers[lines.firsts[bounds]] + ord("0")
            bad_type = np.zeros(len(is_head), bool)
            bad_type[bounds] = (types != letters[bounds]) | (types > ord(BOUNDS[-1]))
            check(bad_type, "expected a bound of type 0 to 5, not")
            expected[bounds], is_record[bounds] = _HEAD_WIDTHS.take(letters[bounds]), True
            # A bound's fields follow its type. One without any keeps a position on its own line.
            skips[bounds] = widths[bounds] > 1
        if np.count_nonzero(widths != expected):
            check(expected < 0, "unexpected line")
            check(widths < expected, "too few numbers in")
            check(widths > expected, "too many numbers in")
        return numbers, letters, lines.firsts + (skips & (expected > 0)), is_record

    def _check_entries(self, found: Indices) -> None:
        declared = np.zeros(len(found), found.dtype)
        for block in blocks(len(found)):
            operators = where(self.letters[block] == ord("o"))
            declared[block][operators] = self.operators(self.starts[block][operators])[1] == LIST
        counted = self.find("".join(COUNT_FIELD))
        sizes = self.integers(self.starts[counted] + _COUNT_FIELDS.take(self.letters[counted]))
        declared[counted] = np.minimum(np.maximum(sizes, -1), self.end)

        def cause(record: int) -> str:
            letter = chr(self.letters[record])
            what = "this operator needs" if letter == "o" else f"this {letter} segment declares"
            count = (
                sizes[counted.searchsorted(record)] if letter in COUNT_FIELD else declared[record]
            )
            ending = " before the file ends" if record == len(found) - 1 else ""
            return f"{what} {count} more line(s), but has {found[record]}{ending}"

        self.refuse(declared != found, self.starts, cause)

    def _check_names(self) -> None:
        """A line such as `h3` reads like one whose name was set aside, but shifts the numbering."""
        named = self.find("SFh")
        if not len(named):
            return
        at = self.starts[named] + _HEAD_WIDTHS[self.letters[named]] - 1
        order = np.arange(len(named))
        self.refuse(
            (self.reals(at) != order) | (order >= len(self._names)), at, "a name is missing"
        )

    def _bad_line(self, place: str, text: bytes, offset: int, cause: str) -> NlError:
        line = text[text.rfind(b"\n", 0, offset) + 1 : text.find(b"\n", offset)]
        return NlError(f"{self.path}, {place}: {cause} {quote(line.strip())}")


def _without_comments(text: bytes) -> bytes:
    return re.sub(rb"#[^\n]*", b"", text) if b"#" in text else text


def _joined(pieces: list[Array]) -> Array:
    """Empties the list, so that the pieces are freed before the next array is made."""
    whole: Array = pieces[0] if len(pieces) == 1 else np.concatenate(pieces)
    pieces.clear()
    return whole

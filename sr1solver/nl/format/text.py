"""The records of a text file, found without a Python loop over its lines.

A line that begins with a letter begins a record, and the lines of numbers after it belong to it.
"""

from __future__ import annotations

import re
from pathlib import Path

import numpy as np

from sr1solver.errors import NlError, quote
from sr1solver.expressions.arrays import Array, run_lengths, run_starts, where
from sr1solver.expressions.operators import LIST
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
_LETTERS = "".join(dict.fromkeys([*INTEGERS, *NODES]))
_NAMED = re.compile(
    rb"\n[ \t]*(?:h(\d{1,9}):|(S[ \t]*\d+[ \t]+\d+|F[ \t]*\d+[ \t]+\d+[ \t]+-?\d+)[ \t]+(\S+))"
)
_CHUNK = 1 << 20


class TextRecords(Records):
    def __init__(self, path: Path, body: bytes, header_lines: int) -> None:
        self.path, self._header_lines = path, header_lines
        self._names: list[bytes] = []
        if b"\r" in body:
            body = re.sub(rb"\r+\n", b"\n", body.replace(b"\r\n", b"\n")).replace(b"\r", b"\n")
        body = self._set_names_aside(b"\n" + body.rstrip(b"\x1a") + b"\n")
        self._text = re.sub(rb"#[^\n]*", b"", body) if b"#" in body else body
        self._check_entries(self._find_records(*self._read_numbers()))
        self._check_names()

    def integers(self, at: Indices) -> Indices:
        numbers = self.reals(at)
        bad = (numbers != np.floor(numbers)) | (np.abs(numbers) > 2.0**62)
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
        word = min(position, self.end - 1)
        return self._line_at(int(self._word_starts[word]) if word >= 0 else 0)

    def _line_at(self, offset: int) -> str:
        lines = self._text.count(b"\n", 0, offset)
        return f"line {self._header_lines + lines}"

    def _set_names_aside(self, body: bytes) -> bytes:
        """Puts a number in the place of each name and string, which may hold any character."""
        pieces: list[bytes] = []
        done = 0
        while found := _NAMED.search(body, done):
            end = found.end() + int(found[1] or 0)
            name = body[found.end() : end] if found[1] else found[3]
            if not body[end : end + 1].isspace():
                self._text = b"".join([*pieces, body[done:]])
                offset = len(self._text) - len(body) + found.end()
                raise self._bad_line(offset, "the length is wrong in the string")
            line = b"\n%s %d" % (found[2] or b"h", len(self._names))
            pieces += [body[done : found.start()], line, b"\n" * name.count(b"\n")]
            self._names.append(name)
            done = end
        return b"".join([*pieces, body[done:]])

    def _read_numbers(self) -> tuple[Array, Mask]:
        """Parses all but the records' letters. Returns each line's first byte, and if it is one."""
        text = np.frombuffer(self._text, np.uint8).copy()
        self._lines = _line_starts(text)
        letters = text.take(self._lines)
        is_head = among(letters, _LETTERS)
        text[self._lines[is_head]] = ord(" ")
        self._word_starts = _word_starts(text)
        self._numbers = self._parse(text.tobytes())
        self.end = len(self._numbers)
        return letters, is_head

    def _find_records(self, letters: Array, is_head: Mask) -> Indices:
        """Checks the width of every line. Returns how many lines of entries each record has."""
        starts = self._word_starts.searchsorted(self._lines)
        widths = run_lengths(starts, self.end)
        owners = np.append(np.uint8(0), letters[is_head]).take(is_head.cumsum())
        is_bound = ~is_head & among(owners, "br")
        is_record = is_head | is_bound
        expected = np.where(is_record, _HEAD_WIDTHS.take(letters), _ENTRY_WIDTHS.take(owners))

        bounds = where(is_bound)
        types = self._numbers[starts[bounds]] + ord("0")
        bad_type = np.zeros_like(is_bound)
        bad_type[bounds] = (types != letters[bounds]) | (types > ord(BOUNDS[-1]))
        self._check(bad_type, "expected a bound of type 0 to 5, not")
        self._check(expected < 0, "unexpected line")
        self._check(widths < expected, "too few numbers in")
        self._check(widths > expected, "too many numbers in")
        # A bound's fields follow its type. One without any keeps a position on its own line.
        starts[bounds] += widths[bounds] > 1

        records = where(is_record)
        self.letters, self.starts = letters.take(records), starts.take(records)
        return run_lengths(records, len(letters)) - 1

    def _check(self, bad: Mask, cause: str) -> None:
        if bad.any():
            raise self._bad_line(int(self._lines[bad.argmax()]), cause)

    def _check_entries(self, found: Indices) -> None:
        declared = np.zeros_like(found)
        operators = self.find("o")
        declared[operators] = self.operators(self.starts[operators])[1] == LIST
        for field in (0, 1):
            heads = self.find("".join(key for key in COUNT_FIELD if COUNT_FIELD[key] == field))
            declared[heads] = self.field(heads, field)

        def cause(record: int) -> str:
            letter = chr(self.letters[record])
            what = "this operator needs" if letter == "o" else f"this {letter} segment declares"
            ending = " before the file ends" if record == len(found) - 1 else ""
            return f"{what} {declared[record]} more line(s), but has {found[record]}{ending}"

        self.refuse(declared != found, self.starts, cause)

    def _check_names(self) -> None:
        """A line such as `h3` reads like one whose name was set aside, but shifts the numbering."""
        named = self.find("SFh")
        at = self.starts[named] + _HEAD_WIDTHS[self.letters[named]] - 1
        order = np.arange(len(named))
        self.refuse(
            (self.reals(at) != order) | (order >= len(self._names)), at, "a name is missing"
        )

    def _parse(self, text: bytes) -> Vector:
        numbers = np.empty(len(self._word_starts))
        start = done = 0
        while start < len(text):
            stop = text.find(b"\n", start + _CHUNK) + 1 or len(text)
            words = text[start:stop].replace(b"_", b"?").split()  # float() reads 1_0 as 10
            try:
                numbers[done : done + len(words)] = np.fromiter(
                    map(float, words), float, len(words)
                )
            except ValueError:
                bad = next(index for index, word in enumerate(words) if not _is_number(word))
                raise self._bad_line(int(self._word_starts[done + bad]), "cannot read") from None
            start, done = stop, done + len(words)
        return numbers

    def _bad_line(self, offset: int, cause: str) -> NlError:
        line = self._text[self._text.rfind(b"\n", 0, offset) + 1 : self._text.find(b"\n", offset)]
        return NlError(f"{self.path}, {self._line_at(offset)}: {cause} {quote(line.strip())}")


def _is_number(word: bytes) -> bool:
    try:
        float(word)
    except ValueError:
        return False
    return True


def _is_blank(text: Array) -> Mask:
    """The bytes at which `bytes.split` splits: space, and tab to carriage return."""
    blank: Mask = (text == ord(" ")) | (text - np.uint8(ord("\t")) < 5)
    return blank


def _word_starts(text: Array) -> Indices:
    blank = _is_blank(text)
    return where(blank[:-1] > blank[1:]) + 1


def _line_starts(text: Array) -> Indices:
    """Where the first word of each line begins, for the lines that have one."""
    starts = where(text[:-1] == ord("\n")) + 1
    if not _is_blank(text.take(starts)).any():
        return starts
    words = _word_starts(text)
    firsts = words.searchsorted(starts)
    firsts = firsts[firsts < len(words)]
    return words[firsts[run_starts(firsts)]]

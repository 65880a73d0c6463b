"""A file's body as a table of records, the same for text and binary.

A record is a letter and its fields: a segment's head with its entries, a node of an expression, or
one bound (whose letter is its type's digit). Fields are read for many records at once.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable
from functools import cache, cached_property
from pathlib import Path
from typing import NamedTuple

import numpy as np

from sr1solver.errors import NlError
from sr1solver.expressions.operators import UNKNOWN, arities
from sr1solver.linear.arrays import FEW, Array, runs, where
from sr1solver.problem import Indices, Mask, Vector

# The integers that follow each letter. Opcodes, constants, names and bounds are not among them.
INTEGERS = dict(C=1, L=1, O=2, V=3, G=2, J=2, x=1, d=1, k=1, K=1, S=2, F=3, b=0, r=0, v=1, f=2)  # noqa: C408
# Which of those integers counts the entries that follow.
COUNT_FIELD = {"V": 1, "G": 1, "J": 1, "S": 1, "x": 0, "d": 0, "k": 0, "K": 0}
# The reals in a bound of each type; type 5, a complementarity, has two integers.
BOUND_REALS = {"0": 2, "1": 1, "2": 1, "3": 0, "4": 1}
BOUNDS = "012345"
NODES = "onlsvfh"
REAL_SUFFIX = 4


def by_letter(values: dict[str, int], default: int) -> Array:
    """A table to index with an array of letters."""
    table = np.full(256, default, np.int8)
    table[list(map(ord, values))] = list(values.values())
    return table


@cache
def _table(wanted: str) -> Mask:
    return by_letter(dict.fromkeys(wanted, 1), 0).view(bool)


def among(letters: Array, wanted: str) -> Mask:
    if len(letters) <= FEW * len(wanted):
        return _table(wanted).take(letters)
    found: Mask = letters == ord(wanted[0])
    for letter in wanted[1:]:
        found |= letters == ord(letter)
    return found


class Pairs(NamedTuple):
    """The (index, value) entries of some segments, end to end."""

    segment: Indices
    """Which of the segments each entry is in, counting from 0."""
    indices: Indices
    values: Vector
    places: Indices


class Records(ABC):
    """A position counts bytes in a binary file and numbers in a text file."""

    path: Path
    letters: Array
    starts: Indices
    """The position of each record's first field."""
    end: int
    integer_size = 1
    real_size = 1
    opcode_size = 1

    @abstractmethod
    def integers(self, at: Indices) -> Indices: ...

    @abstractmethod
    def reals(self, at: Indices) -> Vector: ...

    @abstractmethod
    def opcodes(self, at: Indices) -> Indices: ...

    @abstractmethod
    def constants(self, letter: str, at: Indices) -> Array:
        """The values of `n`, `l` or `s` nodes."""

    @abstractmethod
    def name(self, record: int) -> tuple[bytes, int]:
        """The name of a suffix or function, or a string's text, and the position after it."""

    @abstractmethod
    def suffix(self, record: int) -> Pairs: ...

    @abstractmethod
    def place(self, position: int) -> str:
        """A position, in the words of an error message."""

    def error(self, position: int, cause: str) -> NlError:
        return NlError(f"{self.path}, {self.place(position)}: {cause}")

    def refuse(self, bad: Mask, positions: Indices, cause: str | Callable[[int], str]) -> None:
        """Raises NlError at the first bad item; `cause` may be a function of its number."""
        if np.count_nonzero(bad):
            first = int(bad.argmax())
            raise self.error(positions[first], cause if isinstance(cause, str) else cause(first))

    def check_range(self, indices: Indices, limit: int, positions: Indices, what: str) -> None:
        self.refuse(
            indices.view(np.uintp) >= limit,  # a negative index is a huge one
            positions,
            lambda i: f"{what} {indices[i]} is out of range: the header declares {limit}",
        )

    def find(self, letters: str) -> Indices:
        """The records with any of these letters."""
        letters = "".join([letter for letter in letters if ord(letter) in self._spelling])
        return where(among(self.letters, letters)) if letters else np.zeros(0, np.intp)

    @cached_property
    def _spelling(self) -> bytes:
        """The letters, in which one that is absent is found so without a NumPy call."""
        return self.letters.tobytes()

    def field(self, records: Indices, number: int) -> Indices:
        """One of the integers that follow the letter."""
        return self.integers(self.starts.take(records) + number * self.integer_size)

    def operators(self, at: Indices) -> tuple[Indices, Indices]:
        """The opcodes of `o` nodes, checked, and their arities or LIST."""
        opcodes = self.opcodes(at)
        counts = arities(opcodes)
        self.refuse(counts == UNKNOWN, at, lambda i: f"unknown opcode {opcodes[i]}")
        return opcodes, counts

    def pairs(self, letter: str, records: Indices) -> Pairs:
        """The entries of V, G, J, x or d segments."""
        if not len(records):
            return Pairs(records, records, np.zeros(0), records)
        starts = self.starts[records] + INTEGERS[letter] * self.integer_size
        return self.pairs_at(starts, self.field(records, COUNT_FIELD[letter]))

    def pairs_at(self, starts: Indices, counts: Indices) -> Pairs:
        at = runs(starts, counts, self.integer_size + self.real_size)
        segment = np.arange(len(counts)).repeat(counts)
        return Pairs(segment, self.integers(at), self.reals(at + self.integer_size), at)

    def column_counts(self, record: int) -> Indices:
        """The entries of a k or K segment."""
        head = np.array([record])
        size = self.integer_size
        return self.integers(runs(self.starts[head] + size, self.field(head, 0), size))

"""The records of a binary file, found without a Python loop over them.

A record's length follows from its own bytes. So every byte that could be a letter gets the length
that its record would have, and the true records are the chain that begins at the first byte.
"""

from __future__ import annotations

from pathlib import Path

import numpy as np

from sr1solver.expressions.operators import LIST, arities
from sr1solver.linear.arrays import Array, index_type, runs, where
from sr1solver.nl.format.header import Header
from sr1solver.nl.format.records import (
    BOUND_REALS,
    COUNT_FIELD,
    INTEGERS,
    REAL_SUFFIX,
    Pairs,
    Records,
    among,
    by_letter,
)
from sr1solver.problem import Indices, Mask, Vector

_PADDING = 64  # lets a record that is cut off be read before it is refused
_CHUNK = 1 << 19
_DOUBLINGS = 5
_IS_LIST = arities(np.arange(256)) == LIST


class BinaryRecords(Records):
    real_size = 8

    def __init__(self, path: Path, header: Header, data: bytes, offset: int) -> None:
        self.path, self.end = path, len(data) + 1
        self.integer_size = 8 if header.letter == "h" else 4
        self.opcode_size = 4 if header.letter == "b" else 2
        self._order = "=<>"[header.arithmetic]
        self._data = data + bytes(_PADDING)
        self._bytes = np.frombuffer(self._data, np.uint8)
        self._split(offset, len(data))

    def _read(self, kind: str, at: Indices) -> Array:
        shape = len(self._data) - 8
        return np.ndarray(shape, self._order + kind, self._data, strides=(1,))[at]

    def integers(self, at: Indices) -> Indices:
        return self._read(f"i{self.integer_size}", at).astype(np.intp)

    def reals(self, at: Indices) -> Vector:
        return self._read("f8", at).astype(float, copy=False)

    def opcodes(self, at: Indices) -> Indices:
        return self._read(f"i{self.opcode_size}", at).astype(np.intp)

    def constants(self, letter: str, at: Indices) -> Array:
        return self._read({"n": "f8", "l": "i4", "s": "i2"}[letter], at)

    def name(self, record: int) -> tuple[bytes, int]:
        start, length = self._names(chr(self.letters[record]), self.starts[[record]])
        end = int(start[0] + length[0])
        return self._data[start[0] : end], end

    def suffix(self, record: int) -> Pairs:
        head, start = np.array([record]), np.array([self.name(record)[1]])
        counts = self.field(head, 1)
        if self.field(head, 0)[0] & REAL_SUFFIX:
            return self.pairs_at(start, counts)
        at = runs(start, counts, 2 * self.integer_size)
        values = self.integers(at + self.integer_size).astype(float)
        return Pairs(np.zeros_like(at), self.integers(at), values, at)

    def place(self, position: int) -> str:
        return f"byte {position - 1}"

    def _split(self, offset: int, size: int) -> None:
        begins, ends = self._candidates(offset, size)
        self.starts = begins[chain := _chain(begins, ends, offset)]
        self.letters = self._bytes.take(self.starts)
        self.starts += 1
        last = len(chain) - 1 - int(chain[::-1].argmax()) if len(self.starts) else None
        self._check_end(offset if last is None else int(ends[last]), size)

    def _candidates(self, offset: int, size: int) -> tuple[Array, Array]:
        """Where each possible record begins and ends. One that follows no other is not possible."""
        fixed, index = self._fixed_sizes(), index_type(size)
        is_letter = (fixed >= 0).tobytes()
        reached = np.zeros(size + 2, bool)
        reached[offset] = True
        found = [np.zeros((2, 0), index)]
        for start in range(offset, size, _CHUNK):
            chunk = self._data[start : min(start + _CHUNK, size)]
            begins = where(np.frombuffer(chunk.translate(is_letter), bool)) + start
            letters, starts = self._bytes.take(begins), begins + 1
            ends = starts + fixed.take(letters)
            self._add_counted_parts(letters, starts, ends)
            reached[np.minimum(ends, size + 1, out=ends)] = True
            kept = where(reached.take(begins))
            found.append(np.array([begins.take(kept), ends.take(kept)], index))
        begins, ends = np.concatenate(found, axis=1)
        return begins, ends

    def _fixed_sizes(self) -> Array:
        sizes = {letter: count * self.integer_size for letter, count in INTEGERS.items()}
        sizes |= {letter: count * self.real_size for letter, count in BOUND_REALS.items()}
        sizes |= {"5": 2 * self.integer_size, "o": self.opcode_size, "n": 8, "l": 4, "s": 2, "h": 0}
        return by_letter(sizes, -1)

    def _add_counted_parts(self, letters: Array, starts: Indices, ends: Indices) -> None:
        # An opcode's low byte tells if it is a list's. One with other bytes set is refused later.
        low = self.opcode_size - 1 if np.dtype(self._order + "i2").str[0] == ">" else 0
        lists = (letters == ord("o")) & _IS_LIST.take(self._bytes[low:].take(starts))
        ends[where(lists)] += self.integer_size
        counted = where(among(letters, "hF" + "".join(COUNT_FIELD)))
        kinds = letters[counted]
        for letter in map(chr, set(kinds.tobytes())):
            found = counted[kinds == ord(letter)]
            at = starts[found]
            if letter in "hFS":
                ends[found] = np.add(*self._names(letter, at))
            if letter in COUNT_FIELD:
                counts = self._plausible(
                    self.integers(at + COUNT_FIELD[letter] * self.integer_size)
                )
                ends[found] += counts * self._entry_size(letter, at)

    def _entry_size(self, letter: str, at: Indices) -> Array | int:
        if letter in "kK":
            return self.integer_size
        real = self.integers(at) & REAL_SUFFIX if letter == "S" else True
        return self.integer_size + np.where(real, self.real_size, self.integer_size)

    def _names(self, letter: str, at: Indices) -> tuple[Indices, Indices]:
        """Where the names of such records begin, and their lengths."""
        at = at + INTEGERS.get(letter, 0) * self.integer_size
        size = self.integer_size if letter == "h" else 4
        return at + size, self._plausible(self._read(f"i{size}", at).astype(np.intp))

    def _plausible(self, counts: Indices) -> Indices:
        """Counts, with the impossible ones made to run past the end without overflowing."""
        return np.where((counts < 0) | (counts > self.end), self.end, counts)

    def _check_end(self, reached: int, size: int) -> None:
        if reached > size:
            cause = f"the file ends inside this {chr(self.letters[-1])!r} record"
            raise self.error(self.starts[-1], f"{cause}: it is cut off, or a count is wrong")
        if self._data[reached:size].strip():
            # An unknown opcode has no known length, so it may be what broke the chain.
            self.operators(self.starts[self.find("o")])
            cause = f"expected a segment or a node, not the byte {self._data[reached]:#04x}"
            raise self.error(reached + 1, f"{cause}; was this binary file copied as text?")


def _chain(begins: Array, ends: Array, offset: int) -> Mask:
    """Which candidates follow one another from `offset` on.

    Most end where the next one begins, so only the jumps between runs of those are followed.
    """
    if not len(begins) or begins[0] != offset:
        return np.zeros(len(begins), bool)
    lasts = np.append(where(ends[:-1] != begins[1:]), len(begins) - 1)
    targets = ends.take(lasts)
    landings = begins.searchsorted(targets)
    landings[begins.take(landings, mode="clip") != targets] = len(begins)
    visited = _follow(np.append(lasts.searchsorted(landings), len(lasts)), 0)
    edges = np.zeros(2 * len(visited) + 2, np.intp)
    edges[2:-1:2], edges[3:-1:2] = lasts[visited] + 1, landings[visited[:-1]]
    edges[-1] = len(begins)
    return np.resize([False, True], len(edges) - 1).repeat(np.diff(edges))


def _follow(successors: Indices, first: int) -> Indices:
    """The chain from `first` up to the last entry, which is its own successor and is left out.

    Python takes long strides, made by doubling, and NumPy fills in the steps between them.
    """
    nowhere = len(successors) - 1
    strides = successors
    for _ in range(_DOUBLINGS):
        strides = strides.take(strides)
    milestones, stride = [], strides.data
    while first != nowhere:
        milestones.append(first)
        first = stride[first]
    steps = np.empty((2**_DOUBLINGS, len(milestones)), np.intp)
    steps[0] = milestones
    for step in range(1, len(steps)):
        steps[step] = successors.take(steps[step - 1])
    chain = steps.T.ravel()
    return chain[: chain.searchsorted(nowhere)]

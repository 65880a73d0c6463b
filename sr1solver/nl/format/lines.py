"""Whole lines of a text file, split into words."""

from __future__ import annotations

import numpy as np

from sr1solver.linear.arrays import run_lengths, run_starts, where
from sr1solver.nl.format.decimals import MARGIN, read_decimals
from sr1solver.nl.format.records import INTEGERS, NODES, by_letter
from sr1solver.problem import Vector

_IS_LETTER = by_letter(dict.fromkeys([*INTEGERS, *NODES], 1), 0).view(bool)


class Lines:
    """The lines that are not blank, of a text that ends with a newline.

    A letter that begins a line is no part of a word. If a blank follows it, an empty word does.
    """

    def __init__(self, text: bytes) -> None:
        self._text = b"".join([b"\n" * MARGIN, text, b" " * MARGIN])
        characters = np.frombuffer(self._text, np.uint8)
        # As for `bytes.split`: space, and tab to carriage return.
        blank = (characters == ord(" ")) | (characters - np.uint8(ord("\t")) < 5)
        edges = where(blank[1:] != blank[:-1])
        self._starts, self._ends = edges[::2] + 1, edges[1::2] + 1

        is_newline = characters == ord("\n")
        firsts = where(is_newline.take(edges[::2]))
        if len(firsts) != np.count_nonzero(is_newline) - MARGIN:  # blank or indented lines
            firsts = self._starts.searchsorted(where(is_newline))
            firsts = firsts[run_starts(firsts)][:-1]
        self.firsts = firsts
        """Each line's first word."""
        line_starts = self._starts.take(firsts)
        self.letters = characters.take(line_starts)
        """Each line's first byte."""
        self.is_head = _IS_LETTER.take(self.letters)
        line_starts += self.is_head
        self._starts[firsts] = line_starts
        self.is_bare = blank.take(line_starts)
        """Whether the first word is empty."""
        self.widths = run_lengths(firsts, len(self._starts)) - self.is_bare
        """The number of words that are not."""

    def numbers(self) -> Vector:
        """One for each word. Raises NotANumberError."""
        return read_decimals(self._text, self._starts, self._ends)

    def offset(self, word: int) -> int:
        """Where in the text a word is."""
        return int(self._starts[word]) - MARGIN

"""Printing that cannot spoil a run, whatever the stream's encoding and whoever closes it."""

from __future__ import annotations

import os
import sys
import time
from collections.abc import Sequence
from typing import TextIO

from sr1solver.errors import printable

_FIRST_PROGRESS = 0.5  # seconds; a short run shows none
_PROGRESS_INTERVAL = 0.1


class Console:
    """Prints lines, and on a terminal keeps one line of progress below them.

    Lines hold users' names, so no character in one may end it or act on the terminal.
    """

    def __init__(self, stream: TextIO | None = None) -> None:
        self._stream: TextIO | None = sys.stdout if stream is None else stream
        self.live = self._stream is not None and self._stream.isatty()
        self._next_progress = time.monotonic() + _FIRST_PROGRESS
        self._progress_shown = False

    def print(self, *lines: str) -> None:
        self.clear_progress()
        self._write("".join(f"{printable(line)}\n" for line in lines))

    def wants_progress(self) -> bool:
        return self.live and time.monotonic() >= self._next_progress

    def show_progress(self, text: str) -> None:
        width = self._line_width()
        self._write(f"\r{printable(text):<{width}.{width}}\r")
        self._progress_shown = True
        self._next_progress = time.monotonic() + _PROGRESS_INTERVAL

    def clear_progress(self) -> None:
        if self._progress_shown:
            self._write(f"\r{'':{self._line_width()}}\r")
            self._progress_shown = False

    def _line_width(self) -> int:
        """One short of the terminal's width: a line that wraps cannot be drawn over."""
        try:
            width = os.get_terminal_size(self._stream.fileno()).columns if self._stream else 0
        except OSError:
            width = 0
        return (width or 80) - 1

    def _write(self, text: str) -> None:
        if self._stream is None:
            return
        encoding = getattr(self._stream, "encoding", None) or "utf-8"
        try:
            self._stream.write(text.encode(encoding, "backslashreplace").decode(encoding))
            self._stream.flush()
        except OSError:
            # The reader has left (`| head`) or the disk is full. The answer still matters.
            self._stream = None


def columns(rows: Sequence[Sequence[str]], alignments: str) -> list[str]:
    """The rows as lines of a table. `alignments` has a `<` or a `>` for each column."""
    rows = [list(map(printable, row)) for row in rows]
    widths = [max(map(_width, column)) for column in zip(*rows, strict=True)]
    return ["  ".join(map(_pad, row, widths, alignments)).rstrip() for row in rows]


def _pad(text: str, width: int, alignment: str) -> str:
    padding = " " * (width - _width(text))
    return text + padding if alignment == "<" else padding + text


def _width(text: str) -> int:
    """The cells that text takes on a terminal: two for a CJK character, none for an accent."""
    if text.isascii():
        return len(text)
    from unicodedata import category, east_asian_width

    return sum(1 + (east_asian_width(c) in "WF") for c in text if category(c) != "Mn")

"""From a path to a header and records."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from sr1solver.nl.format.header import Header, parse_header
from sr1solver.nl.format.records import Records
from sr1solver.nl.format.source import read_bytes


def read_records(path: Path) -> tuple[Header, Records]:
    """Checks the syntax only. Loads just the reader that the file needs, for a quick start."""
    data = read_bytes(path)
    _expect_large_arrays(len(data))
    header, size, lines = parse_header(path, data)
    if header.letter == "g":
        from sr1solver.nl.format.text import TextRecords

        return header, TextRecords(path, data, size, lines)
    from sr1solver.nl.format.binary import BinaryRecords

    return header, BinaryRecords(path, header, data, size)


def _expect_large_arrays(file_size: int) -> None:
    """Takes one large block and frees it untouched, which saves a quarter of the reading time.

    glibc then reuses the memory of freed arrays up to that size, at most 32 MB. Otherwise it gives
    each back to the system, and the next temporary array faults all its pages in again.
    """
    np.empty(min(16 * file_size, 30 << 20), np.uint8)

"""From a path to a header and records."""

from __future__ import annotations

from pathlib import Path

from sr1solver.nl.format.header import Header, parse_header
from sr1solver.nl.format.records import Records
from sr1solver.nl.format.source import read_bytes


def read_records(path: Path) -> tuple[Header, Records]:
    """Checks the syntax only. Loads just the reader that the file needs, for a quick start."""
    data = read_bytes(path)
    header, size, lines = parse_header(path, data)
    if header.letter == "g":
        from sr1solver.nl.format.text import TextRecords

        return header, TextRecords(path, data, size, lines)
    from sr1solver.nl.format.binary import BinaryRecords

    return header, BinaryRecords(path, header, data, size)

"""One row for each run, and results.csv, which holds them."""

from __future__ import annotations

import csv
import io
import os
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, fields
from pathlib import Path
from typing import Any

from sr1solver.bench.errors import StudyError
from sr1solver.files import write_whole, writing

FILE_NAME = "results.csv"
FORMAT = 1  # raise it whenever a column is removed or changes its meaning

_ADDED_COLUMNS = {"m": "", "violation": ""}  # which release 0.1 did not write
_REMEDY = "the same command resumes the study, or choose another --out"


@dataclass(frozen=True, kw_only=True)
class Row:
    """The fields are the columns. None, an empty cell, means that there is no such figure."""

    model: str
    n: int | None = None
    m: int | None = None
    method: str
    status: str
    code: int | None = None
    verified: bool = False
    at_best: bool = False
    false_claim: bool = False
    f: float | None = None
    gradient: float | None = None
    violation: float | None = None
    iterations: int | None = None
    evaluations: int | None = None
    skipped: int | None = None
    indefinite: int | None = None
    repairs: int | None = None
    fallbacks: int | None = None
    restarts: int | None = None
    solve_seconds: float | None = None
    read_solve_seconds: float | None = None
    process_seconds: float | None = None
    time_limit: float
    maximize: bool = False
    finished_by: str = ""
    evaluator: str = ""
    message: str = ""
    jobs: int = 1
    settings: str = ""
    model_sha256: str = ""

    @property
    def key(self) -> tuple[str, str]:
        return self.model, self.method

    @property
    def attempted(self) -> bool:
        """False for a model that no solver was given, since no answer to it could be judged."""
        return self.process_seconds is not None


# A spreadsheet runs a cell that starts like a formula, unless an apostrophe comes first. It may
# trim spaces and unseen characters before it looks.
_ESCAPED_STARTS = "=+-@'＝＋－＠"  # noqa: RUF001 (East Asian versions take the wide forms too)

_READERS: dict[str, Callable[[str], Any]] = {
    "str": lambda cell: cell.removeprefix("'"),
    "bool": lambda cell: bool(int(cell)),
    "int": int,
    "float": float,
    "int | None": lambda cell: int(cell) if cell else None,
    "float | None": lambda cell: float(cell) if cell else None,
}
_COLUMNS = {field.name: _READERS[str(field.type)] for field in fields(Row)}
_HEADINGS = [*_COLUMNS, "format"]


def typed(cells: Mapping[str, str]) -> dict[str, Any]:
    """The values of some of a row's fields, from their text."""
    return {name: _COLUMNS[name](cell) for name, cell in cells.items()}


def read_rows(folder: str | os.PathLike[str]) -> list[Row]:
    """The rows of the study in a folder. Of two rows for one run, the later counts."""
    path = Path(folder, FILE_NAME)
    data = path.read_bytes()
    whole_lines = data[: data.rfind(b"\n") + 1]  # a study that was killed can leave half a row
    reader = csv.DictReader(io.StringIO(whole_lines.decode("utf-8-sig", "replace"), newline=""))
    try:
        if not {"model", "format"} <= set(reader.fieldnames or ()):
            raise StudyError(f"{path} was not written by sr1-bench; choose another --out")
        rows = [_row(cells, path) for cells in reader]
    except StudyError:
        raise
    except (ValueError, KeyError, csv.Error) as error:
        raise StudyError(f"{path}, line {reader.line_num}, is damaged: {error}") from None
    return list({row.key: row for row in rows}.values())


def _row(cells: dict[str, str], path: Path) -> Row:
    if None in cells or None in cells.values():
        raise ValueError("it has the wrong number of cells")
    if cells["format"] != str(FORMAT):
        raise StudyError(
            f"{path} has format {cells['format']!r}, and this sr1-bench reads format {FORMAT};"
            " choose another --out"
        )
    cells = _ADDED_COLUMNS | cells
    return Row(**typed({name: cells[name] for name in _COLUMNS}))


def write_rows(folder: Path, rows: Iterable[Row]) -> None:
    write_file(folder / FILE_NAME, _lines([_HEADINGS, *map(_cells, rows)]))


def write_file(path: Path, data: bytes) -> None:
    """One of a study's files, whole or not at all; an error names it."""
    with writing(str(path), _REMEDY):
        write_whole(path, data)


def append_row(folder: Path, row: Row) -> None:
    with writing(str(folder / FILE_NAME), _REMEDY), open(folder / FILE_NAME, "ab") as file:
        file.write(_lines([_cells(row)]))


def _lines(table: Iterable[Iterable[object]]) -> bytes:
    text = io.StringIO()
    csv.writer(text).writerows(table)
    return text.getvalue().encode(errors="replace")


def _cells(row: Row) -> list[object]:
    return [*(_cell(getattr(row, name)) for name in _COLUMNS), FORMAT]


def _cell(value: object) -> object:
    if isinstance(value, str) and (first := value[:1]):
        risky = first in _ESCAPED_STARTS or first.isspace() or not first.isprintable()
        return f"'{value}" if risky else value
    return int(value) if isinstance(value, bool) else value

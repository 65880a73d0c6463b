"""The rules that say whether a returned point is a solution."""

from __future__ import annotations

import csv
import io
import math
from collections.abc import Iterable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from sr1solver.bench.errors import StudyError
from sr1solver.bench.rows import Row

_STATIONARY = 1e-5
_NEARLY_SOLVED = 1e-4
_SAME_VALUE = 1e-8
_AT_BEST = 1e-6
_FEASIBLE = 1e-6


class Reference(NamedTuple):
    """A model's best known value, in its own sign."""

    best_f: float
    certified: bool = False


def read_references(folder: Path) -> dict[str, Reference]:
    """The folder's reference.csv, if it has one."""
    path = folder / "reference.csv"
    if not path.exists():
        return {}
    text = path.read_text(encoding="utf-8-sig", errors="replace")
    reader = csv.DictReader(io.StringIO(text), restval="", skipinitialspace=True)
    try:
        if not {"name", "best_f"} <= set(reader.fieldnames or ()):
            raise ValueError("it needs the columns name and best_f")
        return {cells["name"]: _reference(cells) for cells in reader if cells["best_f"].strip()}
    except (ValueError, csv.Error) as error:
        raise StudyError(f"{path}, line {reader.line_num}: {error}") from None


def _reference(cells: Mapping[str, str]) -> Reference:
    best_f = float(cells["best_f"])
    if not math.isfinite(best_f):
        raise ValueError(f"best_f must be finite, not {best_f}")
    certified = cells.get("certified", "").strip().lower() not in ("", "no", "false", "0")
    return Reference(best_f, certified)


def judged(rows: Iterable[Row], references: Mapping[str, Reference]) -> list[Row]:
    """The rows with their verdicts.

    A model without a reference takes the best value at a stationary point among the rows. Without
    that condition the best run would verify itself, however far it was from a solution.
    """
    rows = list(rows)
    found: dict[str, Reference] = {}
    for row in rows:
        if row.f is not None and _is_stationary(row):
            best = found.setdefault(row.model, Reference(row.f))
            if _shortfall(row, best) < 0:
                found[row.model] = Reference(row.f)
    return [_with_verdict(row, references.get(row.model) or found.get(row.model)) for row in rows]


def _with_verdict(row: Row, reference: Reference | None) -> Row:
    same_value, at_best = (
        _compare(row, reference) if reference and is_feasible(row) else (False, False)
    )
    verified = same_value or _is_stationary(row)
    nearly = _is_within(row.gradient, _NEARLY_SOLVED) and is_feasible(row, _NEARLY_SOLVED)
    plausible = verified or at_best or nearly
    claimed = row.code is not None and 0 <= row.code < 200
    return replace(row, verified=verified, at_best=at_best, false_claim=claimed and not plausible)


def _compare(row: Row, reference: Reference) -> tuple[bool, bool]:
    """Whether f is near enough to the best value to verify the point, and to be at best."""
    shortfall, size = _shortfall(row, reference), abs(reference.best_f)
    if reference.certified:  # a fit's sum of squares can be tiny, so the test is purely relative
        close = shortfall <= _AT_BEST * size + 1e-12
        return close, close
    # With constraints, the violation that is allowed moves f by more than _SAME_VALUE.
    same = _SAME_VALUE if row.violation is None else _AT_BEST
    return shortfall <= same * max(1, size), shortfall <= _AT_BEST * max(1, size)


def _shortfall(row: Row, reference: Reference) -> float:
    if row.f is None:
        return math.inf
    return reference.best_f - row.f if row.maximize else row.f - reference.best_f


def is_feasible(row: Row, tolerance: float = _FEASIBLE) -> bool:
    return row.violation is None or row.violation <= tolerance


def _is_stationary(row: Row) -> bool:
    return _is_within(row.gradient, _STATIONARY) and is_feasible(row)


def _is_within(gradient: float | None, tolerance: float) -> bool:
    return gradient is not None and gradient <= tolerance

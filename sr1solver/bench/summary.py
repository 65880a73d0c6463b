"""A study's figures: the verdicts counted, and geometric means against a baseline."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from statistics import geometric_mean
from typing import NamedTuple

from sr1solver.bench.rows import Row

SHIFT = 0.01  # seconds; it keeps the smallest models from ruling a mean
TIMES = {
    "solve_seconds": "solve",
    "read_solve_seconds": "read and solve",
    "process_seconds": "whole process",
}


class Table(NamedTuple):
    title: str
    note: str
    headings: list[str]
    lines: list[list[str]]


def by_method(rows: Iterable[Row]) -> dict[str, dict[str, Row]]:
    """Each method's rows by model, in the order of their first appearance."""
    grouped: dict[str, dict[str, Row]] = {}
    for row in rows:
        grouped.setdefault(row.method, {})[row.model] = row
    return grouped


def mean_time(rows: Iterable[Row], measure: str, shift: float = 0.0) -> float | None:
    """The shifted geometric mean of one of TIMES. An unverified run counts as the time limit."""
    times = [
        min(getattr(row, measure), row.time_limit) if row.verified else row.time_limit
        for row in rows
        if row.attempted
    ]
    return geometric_mean(time + shift for time in times) - shift if times else None


def evaluation_ratios(rows: dict[str, Row], baseline: dict[str, Row], gtol: float) -> list[float]:
    """Evaluations over the baseline's, on each model that both bring to the tolerance."""

    def counts(runs: dict[str, Row]) -> dict[str, int]:
        return {
            model: row.evaluations
            for model, row in runs.items()
            if row.evaluations and row.gradient is not None and row.gradient <= gtol
        }

    theirs = counts(baseline)
    return [count / theirs[model] for model, count in counts(rows).items() if model in theirs]


def summarize(rows: Sequence[Row], baseline: str, gtol: float) -> list[Table]:
    methods = by_method(rows)
    return [
        _answers(methods, baseline, gtol),
        _times(methods, baseline, 0.0),
        _times(methods, baseline, SHIFT),
    ]


def _answers(methods: dict[str, dict[str, Row]], baseline: str, gtol: float) -> Table:
    lines = []
    for method, rows in methods.items():
        verdicts = [
            str(sum(getattr(row, verdict) for row in rows.values()))
            for verdict in ("verified", "at_best", "false_claim")
        ]
        ratios = evaluation_ratios(rows, methods[baseline], gtol)
        evaluations = f"{geometric_mean(ratios):.3f} on {len(ratios)}" if ratios else "-"
        lines.append([method, str(len(rows)), *verdicts, evaluations])
    note = (
        f"Evaluations: the geometric mean of the ratio to {baseline}, on the models that both"
        f" bring to a projected gradient of {gtol:g}."
    )
    headings = ["method", "models", "verified", "at best", "false claims", "evaluations"]
    return Table("Answers", note, headings, lines)


def _times(methods: dict[str, dict[str, Row]], baseline: str, shift: float) -> Table:
    def cell(method: str, measure: str) -> str:
        mean = mean_time(methods[method].values(), measure, shift)
        theirs = mean_time(methods[baseline].values(), measure, shift)
        return f"{1000 * mean:.2f} ms ({mean / theirs:.3f})" if mean and theirs else "-"

    lines = [[method, *(cell(method, measure) for measure in TIMES)] for method in methods]
    title = "Time, geometric mean" + (f" shifted by {1000 * shift:g} ms" if shift else "")
    note = f"In brackets, the ratio to {baseline}. An unverified run counts as the time limit."
    return Table(title, note, ["method", *TIMES.values()], lines)

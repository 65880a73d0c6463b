"""A study's figures: the verdicts counted, and geometric means against a baseline."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from statistics import geometric_mean
from typing import NamedTuple

from sr1solver.bench.rows import Row
from sr1solver.bench.verdicts import is_feasible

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
    times = [_charge(row, measure) for row in rows if row.attempted]
    return geometric_mean(time + shift for time in times) - shift if times else None


def _charge(row: Row, measure: str) -> float:
    time: float = getattr(row, measure) if row.verified else row.time_limit
    return min(time, row.time_limit)


def evaluation_ratios(rows: dict[str, Row], baseline: dict[str, Row], gtol: float) -> list[float]:
    """Evaluations over the baseline's, on each model that both bring to the tolerance."""

    def counts(runs: dict[str, Row]) -> dict[str, int]:
        return {
            model: row.evaluations
            for model, row in runs.items()
            if row.evaluations and row.gradient is not None and row.gradient <= gtol
            if is_feasible(row)
        }

    theirs = counts(baseline)
    return [count / theirs[model] for model, count in counts(rows).items() if model in theirs]


def summarize(rows: Sequence[Row], baseline: str, gtol: float) -> list[Table]:
    methods = by_method(rows)
    return [
        _answers(methods, baseline, gtol),
        _times(methods, baseline, 0.0),
        _times(methods, baseline, SHIFT),
        _shared_times(methods, baseline),
        _worst_times(methods, baseline),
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
        f" bring to a projected gradient, or an optimality error, of {gtol:g}."
    )
    headings = ["method", "models", "verified", "at best", "false claims", "evaluations"]
    return Table("Answers", note, headings, lines)


def _times(methods: dict[str, dict[str, Row]], baseline: str, shift: float) -> Table:
    theirs = [*methods[baseline].values()]
    lines = [[name, *_means([*rows.values()], theirs, shift)] for name, rows in methods.items()]
    title = "Time, geometric mean" + (f" shifted by {1000 * shift:g} ms" if shift else "")
    note = f"In brackets, the ratio to {baseline}. An unverified run counts as the time limit."
    return Table(title, note, ["method", *TIMES.values()], lines)


def _shared_times(methods: dict[str, dict[str, Row]], baseline: str) -> Table:
    lines = []
    for method, rows in methods.items():
        pairs = [pair for pair in _pairs(rows, methods[baseline]) if all(r.verified for r in pair)]
        ours, theirs = [pair[0] for pair in pairs], [pair[1] for pair in pairs]
        lines.append([method, str(len(pairs)), *_means(ours, theirs, 0.0)])
    title = "Time, geometric mean on the models that both verify"
    note = f"In brackets, the ratio to {baseline} on the same models. Failures cost nothing here."
    return Table(title, note, ["method", "models", *TIMES.values()], lines)


def _worst_times(methods: dict[str, dict[str, Row]], baseline: str) -> Table:
    def cell(pairs: list[tuple[Row, Row]], measure: str) -> str:
        ratios = [(_charge(a, measure) / _charge(b, measure), a.model) for a, b in pairs]
        return "{:.2f} ({})".format(*max(ratios)) if ratios else "-"

    lines = [
        [method, *(cell(_pairs(rows, methods[baseline]), measure) for measure in TIMES)]
        for method, rows in methods.items()
    ]
    note = f"The largest ratio to {baseline}. An unverified run counts as the time limit."
    return Table("Time, worst model", note, ["method", *TIMES.values()], lines)


def _pairs(rows: dict[str, Row], baseline: dict[str, Row]) -> list[tuple[Row, Row]]:
    pairs = [(row, baseline[model]) for model, row in rows.items() if model in baseline]
    return [(ours, theirs) for ours, theirs in pairs if ours.attempted and theirs.attempted]


def _means(ours: Sequence[Row], theirs: Sequence[Row], shift: float) -> list[str]:
    means = [(mean_time(ours, each, shift), mean_time(theirs, each, shift)) for each in TIMES]
    return [f"{1000 * a:.2f} ms ({a / b:.3f})" if a and b else "-" for a, b in means]

"""Dolan and Moré's performance profiles."""

from __future__ import annotations

import math
import os
from collections.abc import Iterable
from itertools import cycle
from typing import IO

from matplotlib import rc_context
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, PercentFormatter

from sr1solver.bench.rows import Row
from sr1solver.bench.summary import TIMES, by_method

MEASURES = {
    **{measure: f"Time: {name}" for measure, name in TIMES.items()},
    "iterations": "Iterations",
    "evaluations": "Evaluations",
}

# Okabe and Ito's colours, which colour-blind readers can tell apart; the dashes serve in print.
_COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000")
_DASHES = ("-", "--", "-.", ":")


def performance_ratios(rows: Iterable[Row], measure: str) -> dict[str, list[float]]:
    """Each method's cost over the least cost, model by model; infinite for an unverified run.

    A method that never reports the measure is left out.
    """
    attempted = [row for row in rows if row.attempted]
    costs = {
        method: {model: _cost(row, measure) for model, row in runs.items()}
        for method, runs in by_method(attempted).items()
        if any(getattr(row, measure) is not None or row.code is None for row in runs.values())
    }
    ratios: dict[str, list[float]] = {method: [] for method in costs}
    for model in dict.fromkeys(row.model for row in attempted):
        here = {method: costs[method].get(model, math.inf) for method in costs}
        for method, cost in here.items():
            ratios[method].append(cost / min(here.values()) if cost < math.inf else cost)
    return ratios


def _cost(row: Row, measure: str) -> float:
    value: float | None = getattr(row, measure)
    if value is None or not row.verified:
        return math.inf
    return value if measure in TIMES else max(value, 1)  # a start can be a solution


def draw_profile(
    rows: Iterable[Row],
    measure: str,
    target: str | os.PathLike[str] | IO[bytes],
    title: str | None = None,
) -> None:
    """Draw the profile of one of MEASURES into a .png, .svg or .pdf file, or an SVG stream."""
    ratios = performance_ratios(rows, measure)
    # Without the first setting a label with dollar signs is a formula; the salt makes SVG repeat.
    with rc_context({"text.parse_math": False, "svg.hashsalt": "sr1", "font.size": 9}):
        figure = Figure(figsize=(5.2, 3.5), dpi=130, layout="constrained")
        axes = figure.add_subplot()
        _draw_curves(axes, ratios)
        count = max(map(len, ratios.values()), default=0)
        axes.set_title(title or f"{MEASURES[measure]}, {count} model{'s' * (count != 1)}")
        named = isinstance(target, str | os.PathLike)
        figure.savefig(target, format=None if named else "svg", metadata={"Date": None})


def _draw_curves(axes: Axes, ratios: dict[str, list[float]]) -> None:
    finite = {method: sorted(filter(math.isfinite, values)) for method, values in ratios.items()}
    end = 1.15 * max([2.0, *(values[-1] for values in finite.values() if values)])
    curves = []
    for (method, steps), colour, dashes in zip(finite.items(), cycle(_COLOURS), cycle(_DASHES)):
        shares = [count / len(ratios[method]) for count in range(len(steps) + 1)]
        curves += axes.step(
            [1, *steps, end], [*shares, shares[-1]], where="post", color=colour, linestyle=dashes
        )
    axes.set_xscale("log", base=2)
    axes.set(xlim=(1, end), ylim=(0, 1.02))
    axes.set(xlabel="within this factor of the best", ylabel="models verified")
    axes.xaxis.set_major_formatter(FuncFormatter(lambda factor, _: f"{factor:g}"))
    axes.yaxis.set_major_formatter(PercentFormatter(1))
    axes.grid(color="0.9")
    axes.spines[["top", "right"]].set_visible(False)
    if curves:
        axes.legend(curves, list(finite), loc="lower right")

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
from sr1solver.errors import printable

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

    A missing count is no failure. So a method that never reports the measure is left out, and so
    is a model that another method verified without reporting it.
    """
    attempted = [row for row in rows if row.attempted]
    silent = [row for row in attempted if row.verified and getattr(row, measure) is None]
    reporting = {row.method for row in attempted if getattr(row, measure) is not None}
    methods = by_method(attempted)
    for method in {row.method for row in silent} - reporting:
        del methods[method]
    models = {row.model for row in attempted} - {
        row.model for row in silent if row.method in methods
    }
    ratios: dict[str, list[float]] = {method: [] for method in methods}
    for model in sorted(models):
        costs = {method: _cost(runs.get(model), measure) for method, runs in methods.items()}
        for method, cost in costs.items():
            ratios[method].append(cost / min(costs.values()) if cost < math.inf else cost)
    return ratios


def _cost(row: Row | None, measure: str) -> float:
    if row is None or not row.verified:
        return math.inf
    value: float = getattr(row, measure)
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
        title = title or f"{MEASURES[measure]}, {count} model{'s' * (count != 1)}"
        axes.set_title("\n".join(map(printable, title.split("\n"))))
        named = isinstance(target, str | os.PathLike)
        figure.savefig(target, format=None if named else "svg", metadata={"Date": None})


def _draw_curves(axes: Axes, ratios: dict[str, list[float]]) -> None:
    finite = {method: sorted(filter(math.isfinite, values)) for method, values in ratios.items()}
    end = 1.15 * max([2.0, *(values[-1] for values in finite.values() if values)])
    curves = []
    for (method, steps), colour, dashes in zip(finite.items(), cycle(_COLOURS), cycle(_DASHES)):
        shares = [count / max(1, len(ratios[method])) for count in range(len(steps) + 1)]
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
        axes.legend(curves, [*map(printable, finite)], loc="lower right")

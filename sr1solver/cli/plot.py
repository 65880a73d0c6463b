"""The output of --plot: objective, any violation, and gradient norm by iteration."""

from __future__ import annotations

import io
import os
import warnings
from array import array
from collections import defaultdict
from importlib.util import find_spec
from typing import TYPE_CHECKING

import numpy as np

from sr1solver.api.solving import Task
from sr1solver.errors import OptionError, missing_packages, printable
from sr1solver.files import check_replaceable, check_writable, writing
from sr1solver.problem import Vector
from sr1solver.reporting.summary import shows_violation
from sr1solver.result import Event, Iteration, Result

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_FORMATS = ("png", "svg", "pdf")
_SHORT_RUN = 100  # points; more would run together at full size
_ELSEWHERE = "give --plot another path"
_MARKS = {  # repairs come last, to lie on top
    Event.FALLBACK: ("fallback", "s", "#009e73"),
    Event.RESTART: ("restart", "x", "#000000"),
    Event.HANDOVER: ("handover", "D", "#cc79a7"),
    Event.REPAIR: ("cubic repair", "o", "#d55e00"),
}


class Plot:
    """Records a run as its callback, and then draws it. Refuses a bad file before the solve."""

    def __init__(self, path: str, task: Task) -> None:
        self._format = os.path.splitext(path)[1][1:].lower()
        if self._format not in _FORMATS:
            raise OptionError(f"--plot needs a name that ends in .png, .svg or .pdf, not {path!r}")
        if find_spec("matplotlib") is None:
            raise missing_packages("--plot", "matplotlib")
        if task.sol is not None and os.path.realpath(path) == os.path.realpath(task.sol):
            raise OptionError(f"the plot and the .sol file cannot both be {path}")
        check_replaceable(path, task.model)
        check_writable(path, _ELSEWHERE)
        self._path = path
        self._name = printable(os.path.basename(task.model))
        self._objectives = array("d")
        self._violations = array("d")
        self._gradient_norms = array("d")
        self._events: defaultdict[Event, list[int]] = defaultdict(list)

    def __call__(self, iteration: Iteration) -> None:
        for event in iteration.events:
            self._events[event].append(len(self._objectives))
        self._objectives.append(iteration.fun)
        self._violations.append(iteration.violation)
        self._gradient_norms.append(iteration.gradient_norm)

    def save(self, result: Result) -> None:
        image = io.BytesIO()  # drawn in full before an older file is touched
        with warnings.catch_warnings():
            # A glyph that the font lacks, or an overflow on an axis, is no concern of the user.
            warnings.simplefilter("ignore")
            self.draw(result).savefig(image, format=self._format, dpi=130)
        with writing(self._path, _ELSEWHERE), open(self._path, "wb") as file:
            file.write(image.getvalue())

    def draw(self, result: Result) -> Figure:
        from matplotlib.figure import Figure
        from matplotlib.ticker import MaxNLocator

        curves = {"objective": self._objectives}
        if shows_violation(result):
            curves["violation"] = self._violations
        curves["gradient norm"] = self._gradient_norms
        figure = Figure(figsize=(8, 2 + 2 * len(curves)), layout="constrained")
        panels = figure.subplots(len(curves), sharex=True)
        for panel, (label, values) in zip(panels, curves.items(), strict=True):
            self._draw_panel(panel, label, np.array(values))
        upper, lower = panels[0], panels[-1]
        upper.set_title(f"{self._name}: {result.status} ({result.method})", parse_math=False)
        lower.set_xlabel("iteration")
        lower.xaxis.set_major_locator(MaxNLocator(integer=True, min_n_ticks=1))
        if handles := upper.get_legend_handles_labels()[0]:
            figure.legend(handles=handles[::-1], loc="outside lower center", ncols=4, frameon=False)
        return figure

    def _draw_panel(self, axes: Axes, label: str, values: Vector) -> None:
        axes.plot(
            values, color="#0072b2", marker="." if values.size <= _SHORT_RUN else "", linewidth=1
        )
        for event, (name, marker, color) in _MARKS.items():
            if marked := self._events[event]:
                axes.plot(
                    marked,
                    values[marked],
                    marker,
                    color=color,
                    fillstyle="none",
                    markersize=7 if len(marked) <= _SHORT_RUN else 2,
                    label=f"{name} ({len(marked)})",
                )
        if _spans_decades(values):
            axes.set_yscale("log")
        axes.set_ylabel(label)
        axes.grid(alpha=0.3)


def _spans_decades(values: Vector) -> bool:
    """Whether a logarithmic axis suits. An exact zero then runs off its lower edge."""
    positive = values[values > 0]
    return bool(positive.size and not (values < 0).any() and positive.max() > 100 * positive.min())

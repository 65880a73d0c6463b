import os
import sys
from pathlib import Path

import pytest

from sr1solver import OptionError, solve
from sr1solver.api.solving import Task
from sr1solver.cli.plot import Plot
from sr1solver.options import Options
from sr1solver.result import Event
from tests.cli.support import write_nl


def plot_of(model, path="run.svg"):
    return Plot(path, Task(model, None, Options()))


def test_the_curves_and_the_marks_are_those_of_the_run():
    plot, seen = plot_of("model.nl"), []
    result = solve("model.nl", method="sr1-paper", callback=seen.append)
    for iteration in seen:
        plot(iteration)
    repairs = [iteration.nit for iteration in seen if Event.REPAIR in iteration.events]
    assert len(repairs) == result.repairs > 0
    for axes, field in zip(plot.draw(result).axes, ["fun", "gradient_norm"], strict=True):
        curve, *marks = axes.lines
        assert list(curve.get_ydata()) == [getattr(iteration, field) for iteration in seen]
        assert marks[-1].get_label() == f"cubic repair ({len(repairs)})"
        assert list(marks[-1].get_xdata()) == repairs
        assert axes.get_yscale() == "log"


@pytest.mark.parametrize("objective", ["o43 v0", "n0", "o16 v0"], ids=["EVAL", "flat", "UNBOUNDED"])
def test_any_run_can_be_drawn_under_any_name(objective):
    model = write_nl("$^$ 模型.nl", objective, [-1])
    plot = plot_of(model)
    plot.save(solve(model, callback=plot))
    assert "<svg" in Path("run.svg").read_text(encoding="utf-8")


def test_the_plot_never_replaces_the_model():
    os.link("model.nl", "run.png")
    with pytest.raises(OptionError, match="it is the model"):
        plot_of("model.nl", "run.png")


def test_without_matplotlib_it_says_what_to_install(monkeypatch):
    monkeypatch.setitem(sys.modules, "matplotlib", None)
    with pytest.raises(OptionError, match="pip install matplotlib"):
        plot_of("model.nl")

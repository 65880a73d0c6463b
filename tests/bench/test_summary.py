"""The means and the profiles, on rows whose figures can be worked out by hand."""

import math
from xml.etree import ElementTree

import pytest
from pytest import approx

from sr1solver.bench.profiles import draw_profile, performance_ratios
from sr1solver.bench.rows import Row
from sr1solver.bench.summary import by_method, evaluation_ratios, mean_time, summarize


def row(model, method, seconds, evaluations, gradient=0.0):
    return Row(
        model=model,
        method=method,
        status="solved",
        code=0,
        verified=gradient <= 1e-5,
        gradient=gradient,
        evaluations=evaluations,
        solve_seconds=seconds,
        read_solve_seconds=seconds,
        process_seconds=seconds,
        time_limit=10,
    )


ROWS = [
    row("p", "a", 0.1, 10),
    row("p", "b", 0.2, 40),
    row("q", "a", 1.0, 30, gradient=5e-6),
    row("q", "b", 0.5, 10),
    row("r", "a", 0.001, 1, gradient=1),
    row("r", "b", 11.0, 20),
    *(Row(model="bad", method=method, status="UNREADABLE", time_limit=10) for method in "ab"),
]
METHODS = by_method(ROWS)


def test_an_unverified_or_late_run_counts_as_the_limit():
    assert mean_time(METHODS["a"].values(), "solve_seconds") == approx(1)
    assert mean_time(METHODS["b"].values(), "solve_seconds") == approx(1)


def test_shifted_mean():
    expected = (0.11 * 1.01 * 10.01) ** (1 / 3) - 0.01
    assert mean_time(METHODS["a"].values(), "solve_seconds", 0.01) == approx(expected)


def test_evaluations_count_only_where_both_reach_the_tolerance():
    assert evaluation_ratios(METHODS["a"], METHODS["b"], 1e-6) == [0.25]
    assert evaluation_ratios(METHODS["a"], METHODS["b"], 1e-5) == [0.25, 3]


def test_summary_lines():
    answers, plain, _, shared, worst = summarize(ROWS, "b", 1e-5)
    assert answers.lines[0] == ["a", "4", "2", "0", "0", "0.866 on 2"]
    assert plain.lines[0][1] == "1000.00 ms (1.000)"
    assert shared.lines[0][:3] == ["a", "2", "316.23 ms (1.000)"]
    assert shared.lines[1][:3] == ["b", "3", "1000.00 ms (1.000)"]
    assert worst.lines[0][1] == "2.00 (q)"


def test_performance_ratios_leave_out_a_method_without_the_count():
    ratios = performance_ratios([*ROWS, row("p", "c", 1.0, None)], "evaluations")
    assert ratios == {"a": [1, 3, math.inf], "b": [4, 1, 1]}


def test_performance_ratios_leave_out_a_model_with_a_missing_count():
    rows = [*ROWS, row("p", "c", 1.0, None), row("q", "c", 1.0, 5)]
    assert performance_ratios(rows, "evaluations")["c"] == [1, math.inf]


@pytest.mark.parametrize(("suffix", "mark"), [("png", b"PNG"), ("svg", b"<svg"), ("pdf", b"%PDF")])
def test_profile_files_take_any_label(tmp_path, suffix, mark):
    path = tmp_path / f"profile.{suffix}"
    draw_profile([*ROWS, row("p", r"_$\nonsense{$", 1.0, 5)], "solve_seconds", path)
    assert mark in path.read_bytes()[:300]


def test_a_control_character_in_a_label_leaves_the_svg_well_formed(tmp_path):
    draw_profile([row("p", "a\x1b[2J", 1.0, 5)], "solve_seconds", tmp_path / "p.svg", "b\x00")
    assert ElementTree.parse(tmp_path / "p.svg").getroot().tag.endswith("svg")

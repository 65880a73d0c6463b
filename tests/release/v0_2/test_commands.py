"""Command lines and stored files of release 0.2.0. A change that needs an edit here breaks them."""

import csv
import json
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from sr1solver.bench.rows import read_rows
from tests.cli.support import read_sol, run

HERE = Path(__file__).parent  # test_python.py describes the model
OPTIONS = {
    "method": "sr1-partitioned",
    "feastol": "1e-9",
    "starts": "3",
    "seed": "1",
    "jobs": "2",
    "covariance": "squares",
    "observations": "12",
}
JSON_FIELDS = {
    float: "violation",
    bool: "feasible",
    list: "standard_errors covariance duals",
    int: "starts minima times_found",
}


def near(expected):
    return pytest.approx(expected, abs=1e-5)


@pytest.fixture
def model(tmp_path):
    for path in HERE.glob("wells.*"):
        shutil.copy(path, tmp_path)
    return tmp_path / "wells.nl"


def test_the_flags_and_the_json(model, tmp_path):
    flags = [word for name, value in OPTIONS.items() for word in (f"--{name}", value)]
    done = run("solve", model, "--json", "--plot", tmp_path / "run.png", *flags)
    record = json.loads(done.stdout)
    assert (done.returncode, record["format_version"], record["starts"]) == (0, 1, 3)
    for kind, names in JSON_FIELDS.items():
        assert {type(record[name]) for name in names.split()} == {kind}
    assert record["duals"] == near([-1.5, -1]) and record["names"] == ["x", "y", "z", "t"]
    assert [len(row) for row in record["covariance"]] == [4] * 4


def test_the_keywords_and_the_suffixes(model):
    keywords = [f"{name}={value}" for name, value in OPTIONS.items()]
    assert run("sr1", model.with_suffix(""), "-AMPL", *keywords).returncode == 0
    sol = read_sol(model.with_suffix(".sol"))
    assert sol.code < 100 and sol.x[:3] == near([1, 1, 1])
    released = {"rc": -4, "lower_bound_duals": 0, "upper_bound_duals": -4, "standard_error": 0}
    assert {name: sol.suffixes[name][2] for name in released} == near(released)


@pytest.mark.parametrize("spelling", [("--start", "{}"), ("start={}",), ("-AMPL", "start={}")])
def test_a_stored_answer_is_a_start(model, spelling):
    words = [word.format(HERE / "other_well.sol") for word in spelling]
    assert run("solve", model, *words).returncode == 0
    assert read_sol(model.with_suffix(".sol")).x == near([1, 1, 1, -1])


def test_the_duals_are_printed_by_name(model):
    lines = run("solve", model, "wantsol=5", "outlev=0").stdout.splitlines()
    printed = dict(map(str.split, lines[-2:]))
    assert {name: float(text) for name, text in printed.items()} == near(
        {"disc": -1.5, "level": -1}
    )


def test_the_package_is_a_command(model):
    argv = [sys.executable, "-m", "sr1solver", model, "--json"]
    assert json.loads(subprocess.check_output(argv, cwd=model.parent))["fun"] == near(9)


def test_a_stored_study_with_constraints_is_extended(model, tmp_path):
    (study := tmp_path / "study").mkdir()
    shutil.copy(HERE / "results.csv", study)
    flags = ["--methods", "auto,slsqp:label=again", "--time-limit", "10", "--min-size", "6"]
    done = run("sr1-bench", model.parent, "--out", study, *flags)
    assert done.returncode == 0, done.stderr
    rows = {row.method: row for row in read_rows(study)}
    assert rows["auto"].verified and rows["again"].at_best and rows["auto"].m == 2
    with open(HERE / "results.csv", newline="") as file:
        stored = list(csv.DictReader(file))
    assert len(stored) == 2
    for cells in stored:
        for name in cells.keys() - {"format"}:
            value = getattr(rows[cells["method"]], name)
            value = int(value) if isinstance(value, bool) else value
            assert cells[name] == ("" if value is None else str(value))

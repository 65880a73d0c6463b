"""Command lines and stored files of release 0.1.0. A change that needs an edit here breaks them."""

import csv
import json
import shutil
from pathlib import Path

import pytest

from sr1solver.bench.profiles import draw_profile
from sr1solver.bench.rows import read_rows
from tests.cli.support import run

STUDY = Path(__file__).parent  # holds a results.csv that release 0.1.0 wrote
OPTIONS = {
    "method": "auto",
    "evaluator": "builtin",
    "gtol": "1e-8",
    "maxit": "500",
    "maxfev": "900",
    "timelimit": "100",
    "memory": "5",
    "objno": "1",
    "outlev": "1",
    "wantsol": "1",
}
JSON_FIELDS = {
    int: "format_version code nit nfev nhev skipped indefinite repairs fallbacks restarts",
    str: "solver_version model sol status message method evaluator",
    float: "fun gradient_norm seconds",
    list: "x jac bound_multipliers duals names",
    bool: "success",
}


@pytest.fixture
def model(examples, tmp_path):
    shutil.copy(examples / "rosenbrock.col", tmp_path)
    return Path(shutil.copy(examples / "rosenbrock.nl", tmp_path))


def test_the_flags_and_the_json(model, tmp_path):
    flags = [word for name, value in OPTIONS.items() for word in (f"--{name}", value)]
    sol, plot = tmp_path / "other.sol", tmp_path / "run.svg"
    done = run("solve", "-s", "-e", "-o", sol, "--json", "--plot", plot, *flags, "--", model)
    record = json.loads(done.stdout)
    assert (done.returncode, sol.exists(), plot.exists()) == (0, True, True)
    for kind, names in JSON_FIELDS.items():
        assert {type(record[name]) for name in names.split()} == {kind}
    assert (record["format_version"], record["status"], record["names"]) == (
        1,
        "solved",
        ["x", "y"],
    )


def test_the_keywords(model):
    keywords = [f"{name}={value}" for name, value in OPTIONS.items()]
    assert run("sr1", model.with_suffix(""), "-AMPL", *keywords).returncode == 0
    assert "\nobjno 0 0\n" in model.with_suffix(".sol").read_text()
    assert run("sr1", model, "-AMPL", env={"sr1_options": "maxit=1"}).returncode == 0
    assert "\nobjno 0 400\n" in model.with_suffix(".sol").read_text()


def test_a_batch_and_the_exit_codes(model, tmp_path):
    done = run("solve", model, tmp_path / "missing.nl", "--jobs", "2", "--json")
    assert [record["status"] for record in json.loads(done.stdout)] == ["solved", "ERROR"]
    assert (done.returncode, run("solve", model, "maxit=1").returncode) == (2, 1)


@pytest.mark.parametrize("flag", ["-v", "--version", "-=", "-!", "-?", "-h", "--help"])
def test_the_flags_that_only_print(flag):
    done = run("sr1", flag)
    assert done.returncode == 0 and done.stdout


def assert_whole(rows):
    """Every cell of the stored study is in `rows`."""
    by_run = {(row.model, row.method): row for row in rows}
    with open(STUDY / "results.csv", newline="") as file:
        stored = list(csv.DictReader(file))
    assert len(stored) == 6
    for cells in stored:
        for name in cells.keys() - {"format"}:
            value = getattr(by_run[cells["model"], cells["method"]], name)
            value = int(value) if isinstance(value, bool) else value
            assert cells[name] == ("" if value is None else str(value))


def test_a_stored_study_is_read_and_drawn(tmp_path):
    rows = read_rows(STUDY)
    assert_whole(rows)
    draw_profile(rows, "evaluations", tmp_path / "profile.png", title="stored")
    assert (tmp_path / "profile.png").stat().st_size


def test_a_stored_study_is_extended(model, tmp_path):
    (study := tmp_path / "study").mkdir()
    shutil.copy(STUDY / "results.csv", study)
    flags = "--methods newton --time-limit 10 --jobs 1 --gtol 1e-6 --evaluator builtin --min-n 1"
    more = "--baseline newton --only rosenbrock --redo"
    done = run("sr1-bench", model.parent, "--out", study, *flags.split(), *more.split())
    assert done.returncode == 0, done.stderr
    rows = read_rows(study)
    assert_whole(rows)
    assert [row.verified for row in rows if row.method == "newton"] == [True]

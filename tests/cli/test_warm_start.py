"""Starting from an earlier answer."""

import shutil
import struct
from pathlib import Path

import numpy as np
import pytest

from sr1solver import OptionError, Status, solve
from sr1solver.nl import read_model
from sr1solver.nl.sol.answers import start_from
from tests.cli.support import finish, read_sol, refusal, run, start, strict_json, write_slow_nl
from tests.nl.writer import Model, square


@pytest.mark.parametrize(
    "arguments", [["--start", "old run.sol"], ["start=old run.sol"], ["start", "old run.sol"]]
)
def test_a_run_goes_on_from_the_file(arguments):
    first = solve("model.nl", maxit=10, sol="old run.sol")
    record = strict_json(run("solve", "model.nl", *arguments, "maxit=0", "--json").stdout)
    assert (record["x"], record["fun"]) == (list(first.x), first.fun)


def test_python_takes_a_path_or_a_result():
    first = solve("model.nl", sol="old.sol", gtol=1e-9)
    for earlier in (first, "old.sol", Path("old.sol")):
        assert solve("model.nl", start=earlier, gtol=1e-9).nit == 0


def test_the_answer_may_replace_its_own_start():
    first = solve("model.nl", maxit=10, wantsol=1)
    run("sr1", "model", "-AMPL", env={"sr1_options": "start=model.sol maxit=0"})
    assert read_sol("model.sol").x == list(first.x)
    assert run("solve", "model.nl", "--start", "model.sol").returncode == 0
    assert Status(read_sol("model.sol").code).success


def test_a_killed_run_keeps_the_file_that_it_started_from():
    first = solve(write_slow_nl("slow.nl"), maxit=1, wantsol=1)
    process = start("solve", "slow.nl", "start=slow.sol", "outlev=3")
    next(line for line in process.stdout if line.split()[:1] == ["2"])
    process.kill()
    finish(process)
    assert read_sol("slow.sol").x == list(first.x)


def test_a_file_for_another_model_is_refused_and_the_last_answer_stays(examples):
    solve(examples / "wood.nl", sol="wood.sol")
    Path("model.sol").write_text("precious")
    line = refusal("solve", "model.nl", "--start", "wood.sol")
    assert (
        "another model, with 4 variable(s) and 0 constraint(s), where model.nl has 2 and 0" in line
    )
    assert Path("model.sol").read_text() == "precious"
    with pytest.raises(OptionError, match="another model"):
        solve("model.nl", start=solve(examples / "wood.nl"))


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        (None, "cannot be read"),
        ("", "not a whole .sol file"),
        ("done\n\nOptions\n3\n1\n1\n0\n0\n0\n2\n2\n1.0\n", "not a whole .sol file"),
        ("failed\n\nOptions\n3\n1\n1\n0\n0\n0\n2\n0\nobjno 0 500\n", "no finite value"),
        ("done\n\nOptions\n3\n1\n1\n0\n0\n0\n2\n2\n1.0\nnan\n", "no finite value"),
        ("done\n\nOptions\n3\n1\n1\n0\n5\n0\n2\n2\n1.0\n2.0\n", "5 constraint"),
    ],
)
def test_a_file_that_gives_no_start_is_refused_with_the_reason(text, reason):
    if text is not None:
        Path("old.sol").write_text(text)
    with pytest.raises(OptionError, match=rf"cannot start from old\.sol.*{reason}"):
        solve("model.nl", start="old.sol")


def test_likely_slips_are_explained():
    shutil.copy("model.nl", "other.nl")
    assert "not a whole .sol file" in refusal("solve", "model.nl", "--start", "other.nl")
    assert "starts=10" in refusal("solve", "model.nl", "--start", "10")


def binary_sol():
    options = b"Options" + struct.pack("8i", 3, 1, 1, 0, 1, 1, 2, 2)
    records = [b"binary", b"done", b"", options, struct.pack("d", 7), struct.pack("2d", 3, 4)]
    return b"".join((size := struct.pack("i", len(each))) + each + size for each in records)


TEXT_SOL = "done\r\n\r\nOptions\r\n3\r\n1\r\n1\r\n0\r\n1\r\n1\r\n2\r\n2\r\n7\r\n3\r\n4\r\n"


@pytest.mark.parametrize(
    "data", [binary_sol(), TEXT_SOL.encode(), TEXT_SOL.encode("utf-16"), b"done\n\n7\n3\n4\n"]
)
def test_the_duals_come_too_from_any_solvers_file(data, folder):
    model = read_model(Model(2, [square("x0")], rows=[({0: 1, 1: 1}, 1, np.inf)]).write(folder))
    Path("old.sol").write_bytes(data)
    start = start_from("old.sol", model)
    assert (list(start.x), list(start.duals)) == ([3, 4], [7])

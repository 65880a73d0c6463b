import os
import shutil
import signal
import sys
from pathlib import Path

import pytest

from sr1solver import Status
from tests.cli.support import (
    finish,
    posix,
    read_sol,
    refusal,
    run,
    start_solving,
    strict_json,
    write_nl,
    write_slow_nl,
)


def statuses(output):
    """The status of each model in the one table, in the table's order."""
    _, table = output.split("\nmodel ")
    rows = table.split("\n\n")[0].splitlines()[1:]
    return [(row.split()[0], row.split()[2]) for row in rows]


def test_a_bad_file_does_not_stop_the_others():
    Path("bad.nl").write_text("g3 1 1 0\n")
    Path("bad.sol").write_text("stale")
    write_nl("down.nl", "o16 v0", [1])
    done = run("solve", "bad.nl", "model.nl", "gone.nl", "down.nl", "model", "--jobs", 2)
    assert done.returncode == 2
    assert statuses(done.stdout) == [
        ("bad.nl", "ERROR"),
        ("model.nl", "solved"),
        ("gone.nl", "ERROR"),
        ("down.nl", "UNBOUNDED"),
    ]
    assert done.stdout.endswith("1 of 4 solved, 2 ERROR, 1 UNBOUNDED\n")
    assert len(done.stderr.splitlines()) == 2
    assert sorted(map(str, Path().glob("*.sol"))) == ["down.sol", "model.sol"]


def test_options_reach_every_model_and_json_keeps_their_order():
    shutil.copy("model.nl", "other.nl")
    done = run("solve", "other.nl", "maxit=2", "model.nl", "--json")
    assert done.returncode == 1
    records = [(record["model"], record["nit"]) for record in strict_json(done.stdout)]
    assert records == [("other.nl", 2), ("model.nl", 2)]


def test_jobs_makes_a_batch_of_one_model():
    done = run("solve", "model.nl", "--jobs", 4, "--json")
    assert done.returncode == 0
    assert [record["status"] for record in strict_json(done.stdout)] == ["solved"]


def test_logs_are_printed_whole_when_asked_for():
    shutil.copy("model.nl", "other.nl")
    output = run("solve", "model.nl", "other.nl", "--jobs", 2, "--outlev", 2).stdout
    starts = [line.split()[0] for line in output.splitlines() if line.startswith(("sr1", "status"))]
    assert starts == ["sr1", "status", "sr1", "status"]


def test_two_answers_never_share_a_file():
    for name in ("a", "out"):
        os.mkdir(name)
    write_nl("a/model.nl", "o16 v0", [1])
    done = run("solve", "model.nl", "a/model.nl", "-o", "out")
    assert statuses(done.stdout) == [("model.nl", "solved"), ("a/model.nl", "ERROR")]
    assert Status(read_sol("out/model.sol").code).success
    assert "folder" in refusal("solve", "model.nl", "a/model.nl", "-o", "one.sol")


@pytest.mark.skipif(sys.platform != "linux", reason="only a forked worker inherits the prelude")
def test_a_crashed_worker_costs_only_its_model():
    shutil.copy("model.nl", "doomed.nl")
    Path("doomed.sol").write_text("stale")
    die_on_opening = (
        "def watch(event, arguments):\n"
        "    if event == 'open' and str(arguments[0]) == 'doomed.nl':\n"
        "        os.kill(os.getpid(), 9)\n"
        "sys.addaudithook(watch)"
    )
    done = run("solve", "doomed.nl", "model.nl", prelude=die_on_opening)
    assert done.returncode == 2
    assert statuses(done.stdout) == [("doomed.nl", "ERROR"), ("model.nl", "solved")]
    assert "doomed.nl: its process died" in done.stderr
    assert not Path("doomed.sol").exists()


def interrupt_batch(send, prelude=None):
    write_slow_nl("a.nl")
    shutil.copy("a.nl", "b.nl")
    sols = ["a.sol", "b.sol"]
    process = start_solving(
        "solve", "a.nl", "b.nl", "model.nl", "--jobs", 2, sols=sols, prelude=prelude
    )
    send(process)
    done = finish(process)
    assert (done.returncode, done.stderr) == (1, "")
    assert done.stdout.endswith("0 of 3 solved, 2 INTERRUPTED, 1 not started\n")
    assert [read_sol(sol).code for sol in sols] == [Status.INTERRUPTED] * 2
    assert not Path("model.sol").exists()


@posix
def test_ctrl_c_reaches_the_whole_group_and_ends_with_the_table():
    interrupt_batch(lambda process: os.killpg(process.pid, signal.SIGINT))


@posix
def test_sigterm_to_the_parent_is_passed_on():
    interrupt_batch(lambda process: process.terminate())


AS_ON_WINDOWS = """
import multiprocessing.process, signal
del signal.alarm, signal.pthread_kill
multiprocessing.process.BaseProcess.terminate = multiprocessing.process.BaseProcess.kill
"""


@posix
@pytest.mark.parametrize("send", ["kill", "killpg"])
def test_ctrl_c_keeps_the_best_points_where_terminate_kills(send):
    interrupt_batch(lambda process: getattr(os, send)(process.pid, signal.SIGINT), AS_ON_WINDOWS)

"""A signal at each stage of a run. A prelude sends it from inside, to hit the stage exactly."""

import os
import signal
from pathlib import Path

import pytest

from sr1solver import Status, read_nl
from tests.cli.support import finish, posix, read_sol, run, start_solving, write_slow_nl


def signal_in(function, seconds):
    """A prelude that sends SIGTERM as solving.py calls `function`, which is then slow."""
    return (
        "import signal, time\n"
        "from sr1solver.api import solving\n"
        f"original = solving.{function}\n"
        "def slowed(*arguments):\n"
        "    signal.raise_signal(signal.SIGTERM)\n"
        f"    time.sleep({seconds})\n"
        "    return original(*arguments)\n"
        f"solving.{function} = slowed"
    )


@posix
@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_impatient_signals_still_write_the_best_point(number):
    write_slow_nl("slow.nl")
    process = start_solving("solve", "slow.nl", "outlev=3", sols=["slow.sol"])
    next(line for line in process.stdout if line.split()[:1] == ["3"])
    for _ in range(3):
        process.send_signal(number)
    done = finish(process)
    assert (done.returncode, done.stderr) == (1, "")
    sol = read_sol("slow.sol")
    assert sol.code == Status.INTERRUPTED
    with read_nl("slow.nl") as problem:
        x = problem.x0.copy()
        x[:] = sol.x
        assert problem.evaluate(x)[0] < problem.evaluate(problem.x0)[0]


def test_a_signal_during_a_short_read_writes_the_start():
    done = run("sr1", "model", "-AMPL", prelude=signal_in("read_model", 0))
    sol = read_sol("model.sol")
    assert (done.returncode, sol.code, sol.x) == (0, Status.INTERRUPTED, [-1.2, 1])


def test_a_signal_breaks_off_a_long_read():
    Path("model.sol").write_text("stale")
    done = run("solve", "model.nl", prelude=signal_in("read_model", 1000))
    assert (done.returncode, done.stderr) == (1, "sr1: interrupted\n")
    assert os.listdir() == ["model.nl"]


def test_a_long_read_is_broken_off_on_a_system_without_alarms():
    prelude = "import signal; vars(signal).pop('alarm', None)\n" + signal_in("read_model", 1000)
    done = run("solve", "model.nl", prelude=prelude)
    assert (done.returncode, done.stderr) == (1, "sr1: interrupted\n")


def test_a_signal_waits_for_a_long_write():
    done = run("solve", "model.nl", prelude=signal_in("write_sol", 1.2))
    assert (done.returncode, done.stderr) == (0, "")
    assert Status(read_sol("model.sol").code).success


def test_a_killed_run_leaves_no_stale_answer():
    write_slow_nl("slow.nl")
    process = start_solving("solve", "slow.nl", sols=["slow.sol"])
    process.kill()
    assert finish(process).returncode == (-signal.SIGKILL if os.name == "posix" else 1)
    assert sorted(os.listdir()) == ["model.nl", "slow.nl"]

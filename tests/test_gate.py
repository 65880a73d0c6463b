"""The benchmark that compares a working tree with a stored record."""

import shutil
import subprocess
import sys

import pytest


@pytest.fixture
def gate(tmp_path, examples):
    (folder := tmp_path / "models" / "few").mkdir(parents=True)
    for name in "rosenbrock.nl", "vessel.nl", "reference.csv":
        shutil.copy(examples / name, folder)

    def run(*arguments):
        script = examples.parent / "benchmarks" / "gate.py"
        command = [sys.executable, script, folder.parent, "--record", tmp_path / "record.csv"]
        return subprocess.run([*command, *arguments], capture_output=True, text=True, check=False)

    return run


def test_an_unchanged_tree_passes(gate):
    assert gate("--write").returncode == 0
    again = gate()
    assert again.returncode == 0 and "| few | 2 | 2 | 2 | 1.00 | 1.00 |" in again.stdout


def test_a_model_that_is_lost_fails_the_gate_and_is_named(gate):
    gate("--write")
    stopped = gate("--time-limit", "0", "--write")
    assert stopped.returncode == 1 and "LOST            few/vessel: SOLVED" in stopped.stdout
    mended = gate()
    assert mended.returncode == 0 and "won             few/vessel: TIME" in mended.stdout

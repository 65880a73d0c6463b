import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from sr1solver.options import DECLARATIONS
from tests.cli.support import (
    environment,
    finish,
    posix,
    read_sol,
    refusal,
    run,
    start,
    strict_json,
    write_nl,
    write_slow_nl,
)
from tests.docs import code_blocks, table


def test_a_plain_solve_tells_the_whole_story(examples, evaluator):
    shutil.copy(examples / "rosenbrock.col", "model.col")
    done = run("solve", "model.nl", "--evaluator", evaluator, "--method", "sr1")
    assert (done.returncode, done.stderr) == (0, "")
    story = (
        rf"minimize over 2 variables; method sr1, evaluator {evaluator}\n.*"
        r"\n +0 +1 +2\.420000000e\+01 .*"
        r"\nstatus +solved.*\nobjective .*\ngradient .*\nwork .*\ntime [^\n]* to read the model\n.*"
        r"\nx +(\S+)\ny +(\S+)\n\nwrote model.sol\n"
    )
    shown = [float(value) for value in re.search(story, done.stdout, re.DOTALL).groups()]
    assert shown == pytest.approx(read_sol("model.sol").x, rel=1e-11)
    assert "\r" not in done.stdout


def test_help_has_every_option_and_is_short():
    text = run("solve", "--help").stdout
    for flag in [*DECLARATIONS, "json", "plot"]:
        assert f"\n  --{flag} " in text
    assert len(text.splitlines()) <= 65
    assert run("solve", "-h").stdout == text


def test_no_model_says_how_to_begin():
    assert "solve --help" in refusal("solve")


@pytest.mark.parametrize(
    "arguments",
    [
        "model.nl --maxit 2",
        "--maxit=2 model.nl",
        "maxit=2 model",
        "model.nl maxit 2",
        "model.nl --maxit 2 maxit=3",
    ],
)
def test_flags_and_keywords_go_anywhere(arguments):
    done = run("solve", *arguments.split(), "--json", env={"sr1_options": "maxit=1"})
    assert (done.returncode, strict_json(done.stdout)["nit"]) == (1, 2)


@pytest.mark.parametrize(
    ("arguments", "complaint"),
    [
        ("--maxitt 5", "--maxit"),
        ("--max-cpu-time 5", "did you mean '--max_cpu_time'?"),
        ("--colour red", "choose from --method, "),
        ("observations=5", "only with covariance=squares"),
        ("-maxit 5", "did you mean --maxit?"),
        ("--gtol -1", "gtol must be a number >= 0"),
        ("--method simplex", "one of sr1, "),
        ("other.nl --plot run.png", "one model"),
        ("--plot gone/run.png", "cannot write gone/run.png"),
        ("--plot run.png -o run.png", "cannot both be"),
        ("-AMPL --maxit 5", "keyword=value"),
    ],
)
def test_bad_usage_gets_one_line(arguments, complaint):
    assert complaint in refusal("solve", "model.nl", *arguments.split())


@pytest.mark.parametrize(
    ("arguments", "written", "variables", "summary"),
    [
        ("wantsol=0", False, False, True),
        ("-s wantsol=0", True, False, True),
        ("wantsol=2", False, True, True),
        ("wantsol=11", True, True, False),
    ],
)
def test_wantsol(arguments, written, variables, summary):
    output = run("solve", "model.nl", "outlev=1", *arguments.split()).stdout
    assert Path("model.sol").exists() == written
    assert ("_svar[2]" in output) == variables
    assert ("solved" in output) == summary


def test_json_is_alone_on_stdout_and_has_the_documented_fields():
    Path("model.col").write_text("α₁\nβ₂\n", encoding="utf-8")
    done = run("solve", "model.nl", "--json", "outlev=2", "version", "maxit=?")
    record = strict_json(done.stdout)
    rows = table("results", "Field") + table("results", "Only in JSON")
    documented = [name for row in rows for name in row[0].split(", ")]
    assert sorted(record) == sorted(documented)
    assert (record["format_version"], record["status"], record["success"]) == (1, "solved", True)
    assert record["x"] == read_sol(record["sol"]).x
    assert record["names"][1] == "β₂"
    assert "status" in done.stderr


def test_json_has_null_for_what_is_not_finite():
    write_nl("model.nl", "o43 v0", [-1])
    record = strict_json(run("solve", "model.nl", "--json").stdout)
    assert (record["status"], record["code"]) == ("EVAL", 500)
    assert (record["fun"], record["jac"], record["x"]) == (None, [None], [-1])


@posix
def test_a_terminal_gets_live_progress_that_is_wiped_at_the_end():
    write_slow_nl("slow.nl")
    terminal, device = os.openpty()
    process = start("solve", "slow.nl", "outlev=1", stdout=device)
    shown = b""
    while shown.count(b" s: iteration ") < 2:
        shown += os.read(terminal, 4096)
        assert b"status" not in shown
    process.terminate()
    while b"wrote" not in shown:
        shown += os.read(terminal, 4096)
    finish(process)
    os.close(terminal)
    os.close(device)
    assert re.search(rb"\r {79}\r\r\nstatus +INTERRUPTED", shown)


@posix
def test_the_commands_of_the_shell_page_run(examples):
    shutil.copytree(examples, "ampl_models")
    for block in code_blocks("shell", "sh"):
        subprocess.run(["sh", "-ec", block], env=environment(), check=True, capture_output=True)
    assert Path("run.png").read_bytes().startswith(b"\x89PNG")


def test_the_package_runs_as_the_solve_command(examples):
    argv = sys.executable, "-m", "sr1solver", examples / "rosenbrock.nl", "wantsol=0", "--json"
    assert strict_json(run(*argv).stdout)["status"] == "solved"
    assert run(*argv, env={"solve_options": "maxit=1"}).returncode == 1

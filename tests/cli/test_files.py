"""Which files the command reads, writes, removes and spares."""

import ctypes
import os
import shutil
import sys
from pathlib import Path
from xml.etree import ElementTree

import pytest

from tests.cli.support import finish, posix, read_sol, refusal, run, start, strict_json, write_nl


def listing():
    return sorted(os.listdir())


@pytest.mark.parametrize(
    ("file", "argument", "sol"),
    [
        ("A.NL", "A.NL", "A.sol"),
        ("A.NL", "A", "A.sol"),
        ("fit.v1.2.nl", "fit.v1.2", "fit.v1.2.sol"),
        ("a.nl.nl", "a.nl", "a.nl.sol"),
        ("mon modèle 模型.nl", "mon modèle 模型", "mon modèle 模型.sol"),
        ("rate=0.5.nl", "rate=0.5", "rate=0.5.sol"),
        ("plain", "plain", "plain.sol"),
    ],
)
def test_names_as_people_have_them(file, argument, sol, evaluator):
    os.rename("model.nl", file)
    assert run("solve", argument, f"evaluator={evaluator}").returncode == 0
    assert listing() == sorted([file, sol])


@pytest.mark.skipif(sys.platform != "linux", reason="other systems refuse such a name")
def test_a_name_that_is_not_utf8():
    name = os.fsdecode(b"caf\xe9")
    os.rename("model.nl", f"{name}.nl")
    assert run("solve", name, env={"PYTHONIOENCODING": "utf-8:strict"}).returncode == 0
    assert listing() == [f"{name}.nl", f"{name}.sol"]


@pytest.mark.parametrize(
    ("encoding", "shown"), [("utf-8", "速度"), ("ascii", r"\u901f\u5ea6"), ("cp1252", "größe")]
)
def test_names_in_any_script_on_any_stream(encoding, shown):
    Path("model.col").write_text("größe\n速度\n", encoding="utf-8")
    done = run("solve", "model.nl", env={"PYTHONIOENCODING": encoding}, encoding=encoding)
    assert done.returncode == 0
    assert value_of(done.stdout, shown) == pytest.approx(1, abs=1e-4)


def value_of(output, name):
    (line,) = (line for line in output.splitlines() if line.startswith(name))
    return float(line.split()[-1])


@pytest.mark.parametrize("mode", [[], ["-AMPL"]])
def test_a_damaged_file_gets_one_line_and_leaves_no_sol(mode, evaluator):
    Path("model.nl").write_bytes(Path("model.nl").read_bytes()[:-30])
    Path("model.sol").write_text("stale")
    assert "model.nl" in refusal("solve", "model.nl", *mode, "outlev=0", f"evaluator={evaluator}")
    assert listing() == ["model.nl"]


def test_a_mod_file_given_by_mistake_spares_the_answer_to_its_nl_file(examples):
    shutil.copy(examples / "rosenbrock.mod", "model.mod")
    Path("model.sol").write_text("precious")
    assert "write" in refusal("solve", "model.mod")
    assert Path("model.sol").read_text() == "precious"


@pytest.mark.parametrize(
    "typo",
    [
        "--maxitt 5",
        "--maxit five",
        "--maxit",
        "-maxit 5",
        "maxitt=5",
        "maxitt 5",
        "--objno 7",
        "--jobs 0",
        "--plot run.pgn",
        "-o",
    ],
)
def test_a_typo_spares_the_last_answer(typo):
    Path("model.sol").write_text("precious")
    refusal("solve", "model.nl", *typo.split())
    assert Path("model.sol").read_text() == "precious"


def test_a_mistyped_model_spares_the_output_file():
    Path("answer.sol").write_text("precious")
    assert "modle.nl" in refusal("solve", "modle.nl", "-o", "answer.sol")
    assert Path("answer.sol").read_text() == "precious"


@posix
@pytest.mark.parametrize("mode", [[], ["-AMPL"]])
@pytest.mark.parametrize("target", ["model.nl", "link.sol", "other.nl", "notes.txt", "pipe.sol"])
def test_the_answer_replaces_nothing_but_an_answer(target, mode):
    os.symlink("model.nl", "link.sol")
    os.mkfifo("pipe.sol")
    shutil.copy("model.nl", "other.nl")
    Path("notes.txt").write_text("precious")
    before = os.lstat(target)
    assert "will not write" in refusal("solve", "-o", target, "model.nl", *mode)
    after = os.lstat(target)
    assert (after.st_ino, after.st_mtime_ns) == (before.st_ino, before.st_mtime_ns)


def test_an_answer_under_any_name_can_be_written_again():
    assert run("solve", "model.nl", "-o", "answer.txt", "maxit=1").returncode == 1
    assert run("solve", "model.nl", "-o", "answer.txt").returncode == 0
    assert "solved" in read_sol("answer.txt").message
    assert listing() == ["answer.txt", "model.nl"]


def obey_permissions():
    """Root writes anywhere, unless it gives up that capability."""
    if os.geteuid() == 0:
        drop_capability, override_permissions = 24, 1
        ctypes.CDLL(None).prctl(drop_capability, override_permissions)


@posix
def test_an_unwritable_folder_is_reported_before_the_solve():
    os.mkdir("locked")
    os.rename("model.nl", "locked/model.nl")
    os.chmod("locked", 0o555)
    if run("touch", "locked/probe", preexec_fn=obey_permissions).returncode == 0:
        pytest.skip("this user can write to a read-only folder")
    line = refusal("solve", "locked/model.nl", preexec_fn=obey_permissions)
    assert "cannot write locked/model.sol: Permission denied" in line
    assert "-o PATH" in line
    assert run("solve", "locked/model.nl", "-o", ".", preexec_fn=obey_permissions).returncode == 0
    assert listing() == ["locked", "model.sol"]


def test_a_missing_folder_is_reported_before_the_solve():
    assert "cannot write gone/model.sol" in refusal("solve", "model.nl", "-o", "gone/")


SMALL_FILES = (
    "sys.dont_write_bytecode = True\n"  # or that would be cut short too
    "import resource\n"
    "resource.setrlimit(resource.RLIMIT_FSIZE, (40, 40))"
)


@posix
@pytest.mark.parametrize("arguments", ["outlev=0", "-AMPL", "--jobs=1"])
def test_an_answer_that_cannot_be_written_is_printed(arguments):
    write_nl("model.nl", "o5 o1 v29 n7 n2", [0] * 30)
    Path("model.sol").write_text("stale")
    done = run("solve", "model", arguments, "evaluator=builtin", prelude=SMALL_FILES)
    assert (done.returncode, listing()) == (2, ["model.nl"])
    assert "cannot write model.sol" in done.stderr
    assert "solved" in done.stdout and "wrote" not in done.stdout
    assert value_of(done.stdout, "_svar[30]") == pytest.approx(7)


@posix
def test_json_holds_an_answer_that_cannot_be_written():
    done = run("solve", "model", "--json", "evaluator=builtin", prelude=SMALL_FILES)
    record = strict_json(done.stdout)
    assert (done.returncode, record["status"], record["sol"]) == (2, "solved", None)
    assert record["x"] == pytest.approx([1, 1], abs=1e-4)


@posix
@pytest.mark.parametrize("arguments", ["--plot run.svg", "gone\x1b.nl --outlev 2", "--jobs 1"])
def test_names_stay_text(arguments):
    name = "a\x1b[2J\nb\x07"
    os.rename("model.nl", f"{name}.nl")
    Path(f"{name}.col").write_text("x\x1b]0;title\x07\ny\u202e\x0b.\n", encoding="utf-8")
    done = run("solve", name, *arguments.split(" "))
    assert all(line.isprintable() for line in (done.stdout + done.stderr).split("\n"))
    assert r"a\x1b[2J\nb\x07.nl" in done.stdout
    if "--plot" in arguments:
        assert ElementTree.parse("run.svg").getroot().tag.endswith("svg")


def test_wildcards_work_where_the_shell_leaves_them():
    os.mkdir("set[1]")
    for name in ("b.nl", "a.nl"):
        shutil.copy("model.nl", f"set[1]/{name}")
    records = strict_json(run("solve", "set[1]/*.nl", "maxit=?", "--json").stdout)
    assert [Path(record["model"]).as_posix() for record in records] == [
        "set[1]/a.nl",
        "set[1]/b.nl",
    ]
    assert "none*.nl" in refusal("solve", "none*.nl")


@pytest.mark.parametrize("arguments", ["outlev=3", "--json", "--jobs=1"])
def test_a_closed_pipe_does_not_lose_the_answer(arguments):
    reader, writer = os.pipe()
    os.close(reader)
    process = start("solve", "model.nl", arguments, stdout=writer)
    os.close(writer)
    done = finish(process)
    assert (done.returncode, done.stderr) == (0, "")
    assert "solved" in read_sol("model.sol").message


@posix
def test_no_stdout_at_all_does_not_lose_the_answer():
    assert run("sh", "-c", "solve model.nl >&-").returncode == 0
    assert "solved" in read_sol("model.sol").message


@posix
def test_no_stderr_at_all_keeps_the_log_out_of_the_json():
    assert strict_json(run("sh", "-c", "solve model.nl --json outlev=2 2>&-").stdout)["success"]


@posix
@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="no device that is always full")
def test_json_that_cannot_be_written_is_an_error():
    assert "cannot write the JSON" in refusal("sh", "-c", "solve model.nl --json >/dev/full")


def test_json_reports_a_damaged_file_too():
    Path("model.nl").write_text("g3 1 1 0\n")
    done = run("solve", "model.nl", "--json")
    record = strict_json(done.stdout)
    assert (done.returncode, record["status"], record["x"]) == (2, "ERROR", None)
    assert record["message"] in done.stderr

"""Whole studies, with real solvers and with stand-ins that misbehave."""

import os
import re
import shlex
import shutil
import signal
import subprocess
import sys
import sysconfig
import time
from importlib.metadata import version
from pathlib import Path

import pytest
from numpy.lib import NumpyVersion
from pytest import approx
from typer.testing import CliRunner

import sr1solver
from sr1solver.bench import command, report, runs
from sr1solver.bench.rows import read_rows
from sr1solver.bench.solvers import StudySettings, parse_solvers
from tests.bench.models import nearest_point
from tests.docs import code_blocks, table

SR1_BENCH = shutil.which("sr1-bench", path=sysconfig.get_path("scripts"))
IPOPT = shutil.which(os.environ.get("SR1_TEST_IPOPT", "ipopt"))
posix = pytest.mark.skipif(os.name != "posix", reason="the stand-in solvers are shell scripts")


@pytest.fixture
def bench(tmp_path, examples, monkeypatch):
    """Runs the command here, on a folder that holds Rosenbrock, without drawing the profiles."""
    (tmp_path / "models").mkdir()
    shutil.copy(examples / "rosenbrock.nl", tmp_path / "models")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(report, "draw_profile", lambda *_: None)
    monkeypatch.setattr(signal, "signal", lambda *_: None)

    def invoke(*arguments, expect=0):
        done = CliRunner().invoke(command.application, ["models", *arguments])
        assert done.exit_code == expect, (done.output, done.exception)
        return done.output

    return invoke


def stored():
    return {row.key: row for row in read_rows("study")}


def stand_in(name, script):
    Path(name).write_text(f"#!/bin/sh\n{script}\n")
    Path(name).chmod(0o755)
    return f"./{name}"


def answer(x, y):
    return rf'printf "done\n\nOptions\n3\n1\n1\n0\n0\n0\n2\n2\n{x}\n{y}\nobjno 0 0\n" > "$1.sol"'


def test_the_examples_of_the_docs(tmp_path, examples, monkeypatch):
    monkeypatch.chdir(tmp_path)
    arguments = shlex.split(code_blocks("bench", "sh")[0])[2:]
    done = subprocess.run([SR1_BENCH, examples, *arguments], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    rows = stored()
    assert len(rows) == 6 and all(row.verified and row.at_best for row in rows.values())
    for row in rows.values():
        assert 0 < row.solve_seconds < row.read_solve_seconds < row.process_seconds
    row, direct = rows["wood", "sr1"], sr1solver.solve(examples / "wood.nl")
    assert (row.iterations, row.evaluations) == (direct.nit, direct.nfev)
    assert (row.repairs, row.fallbacks, row.f) == (direct.repairs, direct.fallbacks, direct.fun)
    page = Path("study/report.html").read_text()
    assert re.findall(r'(?:src|href)="(.{5})', page) == ["data:"] * 4
    exec(code_blocks("bench", "python")[0], {})
    assert Path("evaluations.png").stat().st_size


def test_the_docs_list_every_flag(bench):
    flags = set(re.findall(r"^  (--[\w-]+)", bench("--help"), re.M))
    assert flags - {"--help"} == {line[0] for line in table("bench", "Flag")}


def test_maximization_bounds_and_keywords(bench, examples):
    for name in ("profit.nl", "obstacle.nl"):
        shutil.copy(examples / name, "models")
    methods = "sr1:evaluator=builtin:maxit=1:label=short,lbfgsb,scipy-bfgs"
    bench("--methods", methods, "--only", "profit,obs*", "--jobs", "2")
    rows = stored()
    best, short = rows["profit", "lbfgsb"], rows["profit", "short"]
    assert best.at_best and best.f == approx(sr1solver.solve(examples / "profit.nl").fun)
    assert (short.status, short.evaluator, short.at_best) == ("IL", "builtin", False)
    assert rows["obstacle", "lbfgsb"].verified
    refused = rows["obstacle", "scipy-bfgs"]
    assert (refused.status, refused.f) == ("UNSUPPORTED", None)


@pytest.mark.parametrize("maximize", [False, True])
def test_a_model_with_constraints(bench, maximize):
    nearest_point(maximize).write(Path("models"))
    solvers = ["slsqp", *[f"{IPOPT}:label=ipopt"] * bool(IPOPT)]
    bench("--methods", ",".join([*solvers, "lbfgsb"]), "--min-size", "5")
    *rows, refused = stored().values()
    assert len(rows) == len(solvers) and refused.status == "UNSUPPORTED"
    for row in rows:
        assert (row.n, row.m, abs(row.f)) == (2, 3, approx(10)) and row.violation <= 1e-6
        has_duals = row.method != "slsqp" or NumpyVersion(version("scipy")) >= "1.16.0"
        assert row.verified == (row.gradient <= 1e-5) == has_duals


@posix
def test_ipopt_keeps_its_own_tolerances_with_constraints_unless_given_others(bench):
    def keywords(method, gtol=None):
        (solver,) = parse_solvers(method, StudySettings(5, gtol))
        command = solver.command(Path("m.nl"), Path("m.sol"), constrained=True)
        return [word for word in command[3:] if "tol" in word]

    ipopt = stand_in("ipopt", "true")
    assert (keywords(ipopt), keywords(f"{ipopt}:tol=1")) == ([], ["tol=1"])
    assert keywords(ipopt, 0.5) == ["dual_inf_tol=0.5", "tol=0.5"]


@posix
def test_escape_sequences_reach_neither_the_terminal_nor_the_report(bench):
    Path("models/rosenbrock.nl").rename("models/a\x1b]0;b\n.nl")
    output = bench("--methods", stand_in("honest", answer(1, 1)) + ":label=c\x1b[2J")
    for text in (output, Path("study/report.html").read_text()):
        assert "\x1b" not in text and r"a\x1b]0;b\n" in text


def test_the_time_limit_leaves_a_point(bench, monkeypatch):
    monkeypatch.setattr("sr1solver.bench.runs._GRACE", 120)  # SciPy may be slow to import
    bench("--methods", "sr1,lbfgsb", "--time-limit", "1e-9")
    assert [(row.status, row.f is None) for row in stored().values()] == [("TIME", False)] * 2


def test_who_gets_which_tolerance():
    def tolerances(gtol):
        solvers = parse_solvers("sr1,sr1:gtol=1e-3,lbfgsb", StudySettings(5, gtol))
        return [solver.keywords.get("gtol") for solver in solvers]

    assert tolerances(None) == [None, 1e-3, 1e-6]
    assert tolerances(1e-8) == [1e-8, 1e-3, 1e-8]


def test_the_worker_imports_no_more_than_the_solver_needs(bench):
    (solver,) = parse_solvers("sr1", StudySettings(5))
    worker = solver.command(Path("models/rosenbrock.nl"), Path("out.sol"))
    traced = [worker[0], "-X", "importtime", *worker[1:]]
    imports = subprocess.run(traced, capture_output=True, text=True, check=True).stderr
    assert "numpy" in imports
    assert not re.search(r"\| +(scipy|typer|rich|matplotlib|csv)$", imports, re.M)


@posix
def test_misbehaving_solvers_are_rows(bench, monkeypatch):
    monkeypatch.setattr(runs, "_GRACE", 0.0)
    scripts = {
        "honest": answer(1, 1),
        "liar": answer(0, 0),
        "nan": answer("nan", 1),
        "silent": "true",
        "failing": "echo no licence; exit 3",
        "killed": "kill -9 $$",
        "garbled": 'echo rubbish > "$1.sol"',
        "endless": "sleep 60",
    }
    methods = ",".join(stand_in(name, script) for name, script in scripts.items())
    bench("--methods", methods, "--time-limit", "1")
    rows = {row.method: row for row in stored().values()}
    assert [row.status for row in rows.values()] == [*["solved"] * 3, *["CRASH"] * 4, "TIMEOUT"]
    assert [name for name, row in rows.items() if row.verified] == ["honest"]
    assert [name for name, row in rows.items() if row.false_claim] == ["liar", "nan"]
    assert rows["failing"].message == "exit code 3: no licence"
    assert os.listdir("models") == ["rosenbrock.nl"]


@posix
def test_an_executable_gets_its_keywords_one_thread_and_a_text_copy(bench, monkeypatch):
    model = Path("models/rosenbrock.nl")
    model.write_bytes(model.read_text().encode("utf-16"))
    monkeypatch.setenv("picky_options", "maxit=0")
    checks = '[ "$2 $3 $OPENBLAS_NUM_THREADS$picky_options" = "-AMPL mode=a:b 1" ]'
    picky = stand_in("picky", f'{checks} && [ "$(head -c1 "$1.nl")" = g ] && {answer(1, 1)}')
    bench("--methods", f"{picky}:mode=a:b")
    assert stored()["rosenbrock", "picky:mode=a:b"].verified


@pytest.mark.skipif(IPOPT is None, reason="Ipopt is neither on PATH nor in SR1_TEST_IPOPT")
def test_the_real_ipopt(bench):
    bench("--methods", IPOPT)
    row = stored()["rosenbrock", "ipopt"]
    assert row.gradient <= 1e-6 and row.evaluations >= row.iterations > 5
    assert row.solve_seconds < row.process_seconds


@posix
@pytest.mark.parametrize("name", ["ipopt", "pounce"])
def test_a_peer_is_found_by_its_path_and_keeps_its_tolerances_with_bounds(
    bench, examples, tmp_path, name
):
    shutil.copy(examples / "obstacle.nl", "models")
    log = r"Number of Iterations....: 21\nTotal seconds in IPOPT     = 0.004\n"
    stand_in(name, f"""shift; echo "$@" >> '{tmp_path}/calls'; printf '{log}'""")
    with open(name, "a") as script:
        script.write(f"set model; {answer(1, 1)}\n")
    bench("--methods", str(tmp_path / name), "--baseline", name, "--time-limit", "3")
    row = stored()["rosenbrock", name]
    assert (row.verified, row.iterations, row.solve_seconds) == (True, 21, 0.004)
    limits = "max_cpu_time=3.0 max_iter=1000000000"
    assert Path("calls").read_text().splitlines() == [
        f"-AMPL {limits}",
        f"-AMPL dual_inf_tol=1e-06 {limits} tol=1e-06",
    ]


def test_a_missing_ipopt_says_how_to_name_it(bench, monkeypatch):
    monkeypatch.setenv("PATH", "")
    assert "give its path" in bench("--methods", "sr1,ipopt", expect=2)


@posix
def test_rows_of_a_solver_that_is_gone_are_kept(bench):
    bench("--methods", stand_in("pounce", answer(1, 1)))
    Path("pounce").unlink()
    bench("--methods", stand_in("ipopt", answer(1, 1)))
    assert [(row.method, row.verified) for row in stored().values()] == [
        ("pounce", True),
        ("ipopt", True),
    ]


@posix
def test_bad_models_are_rows_and_names_are_plain_text(bench):
    Path("models/rosenbrock.nl").unlink()
    Path("models/=<b>&.nl").write_text("var x;")
    bench("--methods", "sr1:label=<i>")
    assert stored()["=<b>&", "<i>"].status == "UNREADABLE"
    page = Path("study/report.html").read_text()
    assert "=&lt;b&gt;&amp;" in page and "=<b>" not in page and "<i>" not in page


@posix
def test_resuming(bench, examples, tmp_path):
    solver = stand_in("counted", f"echo run >> '{tmp_path}/calls'; {answer(0, 0)}")

    def calls_after(*arguments):
        bench("--methods", solver, *arguments)
        return len(Path("calls").read_text().split())

    assert (calls_after(), calls_after()) == (1, 1)
    shutil.copy(examples / "rosenbrock.nl", "models/second.nl")
    assert calls_after("--only", "second") == 2
    assert len(stored()) == 2

    Path("models/reference.csv").write_text("name,best_f\nsecond,1\n")
    assert calls_after() == 2
    assert [row.verified for row in stored().values()] == [False, True]

    with open("models/second.nl", "a") as file:
        file.write("\n")
    assert "has since changed" in bench("--methods", solver, expect=2)
    assert calls_after("--redo") == 3
    assert "time limit of 10 s" in bench("--methods", solver, "--time-limit", "5", expect=2)
    assert "other settings" in bench("--methods", f"{solver}:a=1:label=counted", expect=2)
    stand_in("counted", answer(1, 1))
    assert "other settings" in bench("--methods", solver, expect=2)


@posix
@pytest.mark.parametrize("name", ["SIGINT", "SIGTERM"])
def test_an_interruption_keeps_the_finished_rows_and_ends_the_solver(bench, tmp_path, name):
    mark = tmp_path / "pid"
    slow = stand_in("slow", f"echo $$ > '{mark}.new'; mv '{mark}.new' '{mark}'; exec sleep 60")
    methods = f"{stand_in('quick', answer(1, 1))},{slow}"
    arguments = [SR1_BENCH, "models", "--methods", methods, "--time-limit", "50"]
    with subprocess.Popen(arguments, stderr=subprocess.PIPE, text=True) as study:
        while not mark.exists() and study.poll() is None:
            time.sleep(0.02)
        study.send_signal(getattr(signal, name))
        assert "resumes" in study.communicate()[1]
    assert study.returncode == 130
    assert list(stored()) == [("rosenbrock", "quick")]
    with pytest.raises(ProcessLookupError):
        os.kill(int(mark.read_text()), 0)


@pytest.mark.parametrize(
    ("arguments", "complaint"),
    [
        ("--methods sr2", "unknown method 'sr2'"),
        ("--methods ./absent", "not an executable file"),
        ("--methods ,", "names no method"),
        ("--methods sr1,sr1", "twice"),
        ("--methods sr1:gtoll=1", "did you mean 'gtol'"),
        ("--methods sr1:objno=2", "sets objno itself"),
        ("--methods sr1:start=a.sol", "does not apply"),
        ("--methods lbfgsb:maxcorr=3", "did you mean 'maxcor'"),
        ("--methods lbfgsb:maxcor=many", "must be a number"),
        ("--baseline bfgs", "--baseline must be one of"),
        ("--gtol -1", "gtol must be"),
        ("--evaluator fast", "evaluator must be"),
        ("--time-limit nan", "--time-limit must be"),
        ("--only rosenbrock,woods", "matches 'woods'"),
        ("--min-n 3", "3 variables or more"),
        ("--min-size 3", "3 variables and constraints"),
        ("--out models/rosenbrock.nl", "exists"),
    ],
)
def test_bad_usage_gets_one_line(bench, arguments, complaint):
    output = bench(*arguments.split(), expect=2)
    assert complaint in output and output.count("\n") == 1
    assert not Path("study").exists()


def test_a_missing_extra_gives_its_command(bench, monkeypatch):
    monkeypatch.setitem(sys.modules, "matplotlib", None)
    assert "pip install matplotlib" in bench(expect=2)


def test_paper_study(bench, examples):
    bench("--methods", "sr1-paper,bfgs,sr1-plain")
    Path("table.csv").write_text(
        "name,n,sr1_status,sr1_iterations,sr1_seconds,sr1_f,"
        "bfgs_status,bfgs_iterations,bfgs_seconds,bfgs_f\n"
        "rosenbrock,2,solved,10,0.2,0.000,solved,20,0.8,5.000\n"
        "absent,900,IL,,,,LINE,,,\n"
    )
    script = examples.parent / "benchmarks" / "paper_study.py"
    output = subprocess.check_output([sys.executable, script, "study", "table.csv"], text=True)
    assert "| Solved by SR1 | 1 of 2 (50%) | 1 of 1 (100%) | 1 of 1 (100%) |" in output
    assert "| Our BFGS agrees with the paper's value | - | - | 0 of 1 (0%) |" in output
    assert "| 1 : 0 of 2 | 1 : 0 of 1 |" in output and "| 0.500 (0.500) on 1 |" in output
    assert len(list(Path("study").glob("paper-figure-?.png"))) == 3

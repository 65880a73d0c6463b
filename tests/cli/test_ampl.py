"""The calls that AMPL, Pyomo and JuMP make, argument for argument."""

import re
import shutil
import subprocess
from pathlib import Path

import pytest

from sr1solver import Status, __version__
from sr1solver.options.keywords import KEYWORDS
from tests.cli.support import ROSENBROCK, environment, posix, read_sol, refusal, run, write_nl
from tests.docs import code_blocks

LIST_MODULES = "import atexit; atexit.register(lambda: print(*sys.modules, file=sys.stderr))"


def test_ampl_passes_a_stub_and_hears_nothing():
    done = run("sr1", "model", "-AMPL")
    assert (done.returncode, done.stdout, done.stderr) == (0, "", "")
    sol = read_sol("model.sol")
    assert sol.message.startswith(f"sr1 {__version__}: solved")
    assert sol.x == pytest.approx([1, 1], abs=1e-4)


def test_the_command_line_overrides_the_environment():
    run("sr1", "model", "-AMPL", "maxit=2", env={"sr1_options": "maxit 1 method = bfgs"})
    assert re.search("2 iterations.*bfgs", read_sol("model.sol").message)


@pytest.mark.parametrize(("program", "limited"), [("solve", True), ("sr1", False)])
def test_solve_options_is_read_under_that_name(program, limited):
    run(program, "model", "-AMPL", env={"solve_options": "maxit=1"})
    assert (read_sol("model.sol").code == Status.IL) == limited


def test_pyomo_passes_a_path_and_its_options_twice(folder):
    path = shutil.copy("model.nl", folder / "tmpa1.pyomo.nl")
    keywords = ["gtol=1e-08", "timelimit=None", "outlev=True", "maxit=3"]
    done = run("sr1", path, "-AMPL", *keywords, env={"sr1_options": " ".join(keywords)})
    assert done.returncode == 0
    assert done.stdout.splitlines().count("maxit=3") == 1
    assert read_sol("tmpa1.pyomo.sol").code == Status.IL


def jump_call(folder, *keywords):
    """Solve the model of the JuMP page: Rosenbrock's function with x <= 0.5."""
    path = write_nl(folder / "model.nl", ROSENBROCK, [-1.2, 1], bounds=["1 0.5", "3"])
    assert run("sr1", path, "-AMPL", *keywords).returncode == 0
    return read_sol("model.sol")


def test_jump_example(folder):
    (example,) = code_blocks("jump", "julia")
    attributes = re.findall(r'set_attribute\(model, "(\w+)", (.+?)\)', example)
    assert any(value.startswith('"') for _, value in attributes)
    sol = jump_call(folder, *(f"{name}={value}" for name, value in attributes))
    assert sol.code == Status.SOLVED
    assert sol.x == pytest.approx([0.5, 0.25])
    upper = sol.suffixes.get("upper_bound_duals") or sol.suffixes["ipopt_zU_out"]
    assert upper == {0: pytest.approx(-1, abs=1e-5), 1: 0}


def test_jump_gets_duals_at_an_interior_optimum_and_without_an_objective(folder):
    """It reports no duals if the file has no entry, and it asserts that objno is 0."""
    write_nl("model.nl", "o5 v0 n2", [0.5], bounds=["0 -1 1"])
    for objno in (1, 0):
        run("sr1", "model", "-AMPL", f"objno={objno}")
        assert read_sol("model.sol").suffixes["lower_bound_duals"] == {0: 0}
        assert "\nobjno 0 0\n" in Path("model.sol").read_text()


def test_jump_finds_its_words_for_a_time_limit(folder):
    sol = jump_call(folder, "timelimit=0.0")
    assert "time limit, feasible solution" in sol.message


@pytest.mark.parametrize("source", ["script", "page"])
def test_the_options_of_an_ampl_script_are_accepted(source, examples):
    if source == "script":
        script = (examples / "rosenbrock.run").read_text()
    else:
        (script,) = code_blocks("ampl", "ampl")
    assert (examples / Path(re.search(r"^model (.*);", script, re.M)[1]).name).is_file()
    solver = re.search(r"option solver (\w+);", script)[1]
    keywords = re.search(rf"option {solver}_options '(.*)';", script)[1]
    done = run(solver, "model", "-AMPL", env={f"{solver}_options": keywords})
    assert done.returncode == 0
    assert done.stdout.startswith(keywords.split()[0])
    assert Status(read_sol("model.sol").code).success


@posix
@pytest.mark.parametrize("page", ["ampl", "jump"])
def test_the_commands_in_the_docs_run(page, examples):
    shutil.copytree(examples, "ampl_models")
    for block in code_blocks(page, "sh"):
        subprocess.run(["sh", "-ec", block], env=environment(), check=True, capture_output=True)


def test_a_refused_keyword_leaves_no_sol_for_the_client_to_read():
    Path("model.sol").write_text("stale")
    assert "did you mean 'maxit'" in refusal("sr1", "model", "-AMPL", "maxitt=5")
    assert not Path("model.sol").exists()


def test_wantsol_does_not_act_under_ampl():
    assert run("sr1", "model", "-AMPL", "wantsol=6").stdout == ""
    assert Path("model.sol").exists()


def test_a_question_and_the_version_are_answered_and_the_run_goes_on():
    done = run("sr1", "model", "-AMPL", "maxit=9", "maxit=?", "version")
    assert done.stdout.startswith(f"maxit=9\nsr1 {__version__} (")
    assert Path("model.sol").exists()


@pytest.mark.parametrize(
    ("arguments", "env", "echoed"),
    [
        ("model -AMPL", {"solver_msg": "1"}, True),
        ("-e model -AMPL", {}, False),
        ("model -AMPLln", {}, False),
        ("model -AMPL", {"solver_msg": "0"}, False),
    ],
)
def test_the_echo_of_keywords_can_be_muted(arguments, env, echoed):
    done = run("sr1", *arguments.split(), "outlev=1", env=env)
    assert "solved" in done.stdout
    assert ("outlev=1" in done.stdout) == echoed


def test_two_dashes_end_the_flags():
    shutil.copy("model.nl", "./-v.nl")
    assert run("sr1", "--", "-v", "-AMPL").returncode == 0
    assert Path("-v.sol").exists()


@pytest.mark.parametrize("flag", ["-v", "--version"])
def test_the_first_dotted_number_is_the_version(flag):
    done = run("sr1", flag)
    assert done.returncode == 0
    assert re.search(r"\d+(\.\d+)+", done.stdout)[0] == __version__


def test_the_lists_are_complete():
    assert [line.split()[0] for line in run("sr1", "-=").stdout.splitlines()] == sorted(KEYWORDS)
    assert [int(line.split()[0]) for line in run("sr1", "-!").stdout.splitlines()] == list(Status)
    assert run("sr1", "-?").stdout.startswith("usage: sr1 [flags] stub [-AMPL]")


@pytest.mark.parametrize(
    ("arguments", "unwanted"),
    [
        ("-v", "numpy"),
        ("-=", "numpy"),
        ("-?", "numpy"),
        ("-!", "numpy"),
        ("-e model -AMPL maxit=50", "multiprocessing"),
        ("-s -o out.sol -- model.nl", "multiprocessing"),
    ],
)
def test_start_up_imports_nothing_slow(arguments, unwanted):
    modules = set(run("sr1", *arguments.split(), prelude=LIST_MODULES).stderr.split())
    assert "sr1solver.cli" in modules
    assert not modules & {unwanted, "typer", "click", "rich", "scipy", "matplotlib", "pyomo"}


def test_a_long_flag_brings_in_typer_alone():
    modules = set(run("solve", "model", "--maxit", 5, prelude=LIST_MODULES).stderr.split())
    assert modules & {"typer", "pydantic", "rich", "matplotlib"} == {"typer"}


@pytest.mark.parametrize(("chosen", "seen"), [("", "1"), ("3", "None")])
def test_blas_gets_one_thread_unless_the_user_chose(chosen, seen):
    prelude = (
        "[os.environ.pop(name) for name in list(os.environ) if name.endswith('_THREADS')]\n"
        f"os.environ['OMP_NUM_THREADS'] = {chosen!r}\n"
        "def watch(event, arguments):\n"
        "    if event == 'import' and arguments[0] == 'numpy':\n"
        "        print(os.environ.get('OPENBLAS_NUM_THREADS'))\n"
        "sys.addaudithook(watch)"
    )
    assert run("sr1", "model", "-AMPL", prelude=prelude).stdout.split()[0] == seen

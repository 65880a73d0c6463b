"""Real Pyomo, by every route: both in-process interfaces, the executable, and `pyomo solve`."""

import gc
import io
import json
import math
import os
import shutil
import subprocess
import sys
import sysconfig
from pathlib import Path

import pyomo.environ as pyo
import pyomo.kernel as kernel
import pytest
from pyomo.common.tempfiles import TempfileManager
from pyomo.contrib.solver.common.factory import SolverFactory as NewFactory
from pyomo.contrib.solver.common.util import NoOptimalSolutionError, NoSolutionError
from pytest import approx

import sr1solver.pyomo
from sr1solver import OptionError, Status
from sr1solver.pyomo import classic_results, contrib, layout
from tests.docs import code_blocks, table

SCRIPTS = sysconfig.get_path("scripts")
ACTIVATED = {**os.environ, "PATH": SCRIPTS}


@pytest.fixture(autouse=True)
def scratch(tmp_path, monkeypatch):
    """Pyomo's temporary folder. Nothing is on PATH, since the plugin must not need it."""
    folder = tmp_path / "scratch"
    folder.mkdir()
    monkeypatch.setenv("PATH", "")
    TempfileManager.tempdir = str(folder)
    yield folder
    TempfileManager.tempdir = None


@pytest.fixture(params=["classic", "contrib"])
def solver(request):
    return pyo.SolverFactory("sr1") if request.param == "classic" else NewFactory("sr1")


def is_classic(solver):
    return isinstance(solver, sr1solver.pyomo.ClassicSolver)


def solve(solver, model, options=None, **settings):
    name = "options" if is_classic(solver) else "solver_options"
    return solver.solve(model, **{name: options or {}}, **settings)


def iterations(results):
    if hasattr(results, "extra_info"):
        return results.extra_info.iteration_count
    return results.solver.iterations


def rosenbrock():
    model = pyo.ConcreteModel()
    model.a = pyo.Param(initialize=1.0, mutable=True)
    model.x = pyo.Var(initialize=-1.2)
    model.y = pyo.Var(initialize=1.0)
    model.bend = pyo.Expression(expr=model.y - model.x**2)
    model.f = pyo.Objective(expr=(model.a - model.x) ** 2 + 100 * model.bend**2)
    return model


def one_variable(objective, *constraints, start=1.0, **variable):
    model = pyo.ConcreteModel()
    model.x = pyo.Var(initialize=start, **variable)
    model.f = pyo.Objective(expr=objective(model.x))
    model.c = pyo.ConstraintList()
    for constraint in constraints:
        model.c.add(constraint(model.x))
    return model


def bounded(sense):
    """At the solution x = 1 by a row and y = 2 by a bound; z and its row are slack."""
    model = pyo.ConcreteModel()
    model.x, model.y, model.z = pyo.Var(), pyo.Var(bounds=(0, 2)), pyo.Var()
    model.tight = pyo.Constraint(expr=2 * model.x + 3 >= 5)
    model.slack = pyo.Constraint(expr=model.z <= 9)
    distance = (model.x + 2) ** 2 + (model.y - 4) ** 2 + (model.z - 1) ** 2
    model.f = pyo.Objective(expr=int(sense) * distance, sense=sense)
    model.dual = pyo.Suffix(direction=pyo.Suffix.IMPORT)
    model.rc = pyo.Suffix(direction=pyo.Suffix.IMPORT)
    return model


def assert_multipliers(model, sense):
    assert (model.x.value, model.y.value, model.z.value) == approx((1, 2, 1))
    assert (model.dual[model.tight], model.dual[model.slack]) == approx((3 * sense, 0))
    assert (model.rc[model.x], model.rc[model.y]) == approx((0, -4 * sense))


def test_available_and_version(solver):
    assert solver.available()
    assert ".".join(map(str, solver.version()[:3])) == sr1solver.__version__


def test_second_solve_starts_from_the_first_answer(solver, evaluator, capsys):
    model, options = rosenbrock(), {"evaluator": evaluator, "gtol": 1e-8}
    assert iterations(solve(solver, model, options)) > 10
    assert (model.x.value, model.y.value) == approx((1, 1))
    assert not model.x.stale
    assert iterations(solve(solver, model, options)) == 0
    assert capsys.readouterr().out == ""


def test_mutable_parameters_and_fixed_variables(solver):
    model = rosenbrock()
    model.a = 2
    solver.solve(model)
    assert (model.x.value, model.y.value) == approx((2, 4), rel=1e-4)
    model.x.fix(3)
    solver.solve(model)
    assert (model.x.value, model.y.value) == approx((3, 9))


@pytest.mark.parametrize("labels", [False, True])
def test_no_free_variables(solver, labels):
    model = one_variable(lambda x: x**2 + 3, lambda x: x >= 0, start=2)
    model.x.fix()
    results = solver.solve(model, symbolic_solver_labels=labels)
    assert pyo.check_optimal_termination(results)
    assert (results.problem.upper_bound if is_classic(solver) else results.incumbent_objective) == 7


def test_no_objective_finds_a_feasible_point(solver):
    model = one_variable(lambda x: x, lambda x: x >= 3)
    model.f.deactivate()
    assert pyo.check_optimal_termination(solver.solve(model))
    assert model.x.value >= 3


def test_empty_model(solver):
    assert pyo.check_optimal_termination(solver.solve(pyo.ConcreteModel()))


def test_objno_chooses_the_objective(solver):
    model = one_variable(lambda x: (x - 2) ** 2)
    model.g = pyo.Objective(expr=7 - (model.x - 5) ** 2, sense=pyo.maximize)
    results = solve(solver, model, {"objno": 2})
    assert model.x.value == approx(5)
    found = results.problem.lower_bound if is_classic(solver) else results.incumbent_objective
    assert found == approx(7)


def test_a_block_on_its_own(solver):
    model = rosenbrock()
    model.part = pyo.Block()
    model.part.z = pyo.Var()
    model.part.f = pyo.Objective(expr=(model.part.z - 4) ** 2)
    solver.solve(model.part)
    assert (model.part.z.value, model.x.value) == approx((4, -1.2))


@pytest.mark.parametrize("sense", [pyo.minimize, pyo.maximize])
def test_duals_and_reduced_costs(solver, sense):
    model = bounded(sense)
    solver.solve(model)
    assert_multipliers(model, sense)


def test_load_solutions_false(solver):
    model = bounded(pyo.minimize)
    results = solver.solve(model, load_solutions=False)
    assert model.x.value is None and not model.dual
    if is_classic(solver):
        model.solutions.load_from(results)
    else:
        assert results.solution_loader.get_duals([model.tight]) == {model.tight: approx(3)}
        results.solution_loader.load_solution()
    assert_multipliers(model, 1)


def fixed_outside_its_row():
    model = one_variable(lambda x: x**2, lambda x: x >= 2)
    model.x.fix()
    return model


ENDINGS = [
    ("solved", rosenbrock, {}),
    ("IL", rosenbrock, {"maxit": 3}),
    ("TIME", rosenbrock, {"timelimit": 0}),
    ("INFEASIBLE", lambda: one_variable(lambda x: x**2, lambda x: x >= 2, lambda x: x <= 1), {}),
    ("INFEASIBLE", fixed_outside_its_row, {}),
    ("UNBOUNDED", lambda: one_variable(lambda x: -(x**2)), {}),
    ("EVAL", lambda: one_variable(pyo.log, start=-1), {}),
    ("UNSUPPORTED", lambda: one_variable(lambda x: x**2, within=pyo.Integers), {}),
]


@pytest.mark.parametrize(("status", "build", "options"), ENDINGS)
def test_endings_are_as_documented(solver, status, build, options):
    documented = {name: conditions for name, *conditions in table("pyomo", "Status")}[status]
    if is_classic(solver):
        results = solve(solver, build(), options, load_solutions=False).solver
        assert results.termination_condition.name == documented[0]
        assert results.message.startswith(status)
    else:
        lenient = {"load_solutions": False, "raise_exception_on_nonoptimal_result": False}
        results = solve(solver, build(), options, **lenient)
        assert results.termination_condition.name == documented[1]
        assert results.extra_info.solver_message.startswith(status)


def test_every_status_has_its_documented_condition():
    documented = {name: (old, new) for name, old, new, _ in table("pyomo", "Status")}
    for status in Status:
        conditions = classic_results._ENDINGS[status][1].name, contrib._ENDINGS[status][0].name
        assert conditions == documented[str(status)]


def test_a_limit_loads_the_best_point(solver):
    model = rosenbrock()
    lenient = {} if is_classic(solver) else {"raise_exception_on_nonoptimal_result": False}
    assert iterations(solve(solver, model, {"maxit": 5}, **lenient)) == 5
    assert 1e-3 < pyo.value(model.f) < 24


def test_failures_raise_with_their_reason(solver):
    model = one_variable(lambda x: x**2, within=pyo.Integers)
    with pytest.raises(ValueError if is_classic(solver) else NoOptimalSolutionError, match="integ"):
        solver.solve(model)
    if not is_classic(solver):
        with pytest.raises(NoSolutionError, match="integ"):
            solver.solve(model, raise_exception_on_nonoptimal_result=False)


def test_ctrl_c_loads_the_best_point():
    class Impatient(io.StringIO):
        def write(self, text):
            super().write(text)
            if text.split()[:1] == ["5"] and self.getvalue().count(text) == 1:
                raise KeyboardInterrupt

    model = rosenbrock()
    lenient = {"raise_exception_on_nonoptimal_result": False}
    results = NewFactory("sr1").solve(model, tee=Impatient(), **lenient)
    assert results.termination_condition.name == "interrupted"
    assert pyo.value(model.f) == approx(results.incumbent_objective)


def test_time_limit_argument():
    results = pyo.SolverFactory("sr1").solve(rosenbrock(), timelimit=1e-12)
    assert results.solver.termination_condition == pyo.TerminationCondition.maxTimeLimit
    with pytest.raises(NoOptimalSolutionError, match="TIME"):
        NewFactory("sr1").solve(rosenbrock(), time_limit=0)


def test_options_of_one_call_do_not_last(solver):
    lasting = solver.options if is_classic(solver) else solver.config.solver_options
    lasting["maxit"] = 2
    lenient = {} if is_classic(solver) else {"raise_exception_on_nonoptimal_result": False}
    assert iterations(solve(solver, rosenbrock(), {"maxit": 4}, **lenient)) == 4
    assert iterations(solve(solver, rosenbrock(), {"gtol": 1e-9}, **lenient)) == 2


def test_bad_options_are_refused_and_leave_no_file(solver, scratch):
    with pytest.raises(OptionError, match="did you mean 'maxit'"):
        solve(solver, rosenbrock(), {"maxiter": 3})
    with pytest.raises(OptionError, match="objno"):
        solve(solver, rosenbrock(), {"objno": 5})
    assert not list(scratch.iterdir())


def test_tee_shows_the_log_with_names(solver, capsys, scratch):
    model = rosenbrock()
    model.höhe = pyo.Var()
    model.f.expr += (model.höhe - 1) ** 2
    solver.solve(model, tee=True)
    output = capsys.readouterr().out
    assert "iter" in output and "solved" in output and "höhe" in output
    assert not list(scratch.iterdir())


def test_a_message_has_the_models_names_unasked(solver):
    model = rosenbrock()
    model.sigma = pyo.Var([7], bounds=(2, 1))
    model.f.expr += model.sigma[7]
    if is_classic(solver):
        assert "sigma[7]" in solver.solve(model).solver.message
    else:
        with pytest.raises(NoOptimalSolutionError, match=r"sigma\[7\]"):
            solver.solve(model)


def test_an_ordinary_solve_spells_no_name(solver, monkeypatch):
    monkeypatch.setattr(layout, "_names", pytest.fail)
    assert pyo.check_optimal_termination(solver.solve(bounded(pyo.minimize)))


def test_a_python_callback_is_refused_as_such(solver):
    model = one_variable(lambda x: x**2)
    model.g = pyo.ExternalFunction(lambda x: x**4)
    model.f.expr += model.g(model.x)
    with pytest.raises(Exception, match=r"Python callback cannot go in a \.nl file"):
        solver.solve(model)


def test_the_model_gets_an_answer_that_cannot_be_kept(monkeypatch, caplog):
    def full(*arguments):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr("sr1solver.api.solving.write_sol", full)
    model = rosenbrock()
    pyo.SolverFactory("sr1").solve(model, keepfiles=True)
    assert model.x.value == approx(1, abs=1e-4) and "No space left" in caplog.text


def test_keepfiles_and_logfile(scratch, tmp_path, capsys):
    solver = pyo.SolverFactory("sr1")
    solver.solve(rosenbrock(), keepfiles=True, symbolic_solver_labels=True)
    kept = {path.suffix: path for path in scratch.iterdir()}
    assert set(kept) == {".nl", ".sol", ".log", ".row", ".col"}
    assert str(kept[".sol"]) in capsys.readouterr().out
    solver.solve(rosenbrock(), logfile=tmp_path / "run.log", options_string="outlev=3")
    assert "iter" in (tmp_path / "run.log").read_text()


def test_working_dir_and_streams(tmp_path):
    stream = io.StringIO()
    results = NewFactory("sr1").solve(rosenbrock(), working_dir=tmp_path / "new", tee=stream)
    assert {path.suffix for path in (tmp_path / "new").iterdir()} == {".nl", ".sol"}
    assert "solved" in results.solver_log and results.solver_log == stream.getvalue()
    assert results.timing_info.wall_time > results.timing_info.solver_time > 0


def test_classic_results_can_be_stored_and_written(tmp_path):
    model = rosenbrock()
    results = pyo.SolverFactory("sr1").solve(model)
    model.solutions.store_to(results)
    results.write(filename=str(tmp_path / "results.json"), format="json")
    written = json.loads((tmp_path / "results.json").read_text())
    assert written["Solution"][1]["Variable"]["x"]["Value"] == approx(1, abs=1e-4)
    assert written["Solver"][0]["Time"] > 0


def test_classic_refuses_what_is_not_a_concrete_model():
    solver = pyo.SolverFactory("sr1")
    with pytest.raises(RuntimeError, match="create_instance"):
        solver.solve(pyo.AbstractModel())
    with pytest.raises(TypeError, match="Pyomo model"):
        solver.solve({})


def test_kernel_model():
    model = kernel.block()
    model.x = kernel.variable(lb=1)
    model.f = kernel.objective(model.x**2)
    model.rc = kernel.suffix(direction=kernel.suffix.IMPORT)
    pyo.SolverFactory("sr1").solve(model)
    assert (model.x.value, model.rc[model.x]) == approx((1, 2))


CUBE = """
#include <stddef.h>
typedef struct { int n, nr; int *at; double *ra; const char **sa; double *derivs, *hes; } Arguments;
typedef struct Exports {
    void *standard_error;
    void (*add)(const char *, double (*)(Arguments *), int, int, void *, struct Exports *);
} Exports;
static double cube(Arguments *a) {
    double x = a->ra[0];
    if (a->derivs) a->derivs[0] = 3 * x * x;
    if (a->hes) a->hes[0] = 6 * x;
    return x * x * x;
}
void funcadd_ASL(Exports *exports) { exports->add("cube", cube, 0, 1, NULL, exports); }
"""


def test_external_function_after_an_ordinary_solve(solver, asl, tmp_path):
    if not (compiler := shutil.which("cc", path=os.defpath)):
        pytest.skip("there is no C compiler")
    library = tmp_path / "cube.so"
    command = [compiler, "-shared", "-fPIC", "-xc", "-", "-o", library]
    subprocess.run(command, input=CUBE, text=True, check=True, env={"PATH": os.defpath})
    solve(solver, rosenbrock(), {"evaluator": "asl"})
    model = one_variable(lambda x: -6 * x)
    model.cube = pyo.ExternalFunction(library=str(library), function="cube")
    model.f.expr += model.cube(model.x)
    solver.solve(model)
    assert model.x.value == approx(math.sqrt(2))
    assert "AMPLFUNC" not in os.environ


def resident_bytes():
    return int(Path("/proc/self/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE")


@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
def test_a_thousand_solves_leak_nothing(evaluator, scratch):
    model = bounded(pyo.minimize)
    solvers = [pyo.SolverFactory("sr1"), NewFactory("sr1")]

    def usage_after(rounds):
        for _ in range(rounds):
            for solver in solvers:
                solve(solver, model, {"evaluator": evaluator})
        gc.collect()
        return len(os.listdir("/proc/self/fd")), sys.getallocatedblocks(), resident_bytes()

    # The first thousand fill bounded caches, which on Python 3.10 take some 900 blocks.
    before, after = usage_after(500), usage_after(500)
    assert after[0] <= before[0]
    assert after[1] - before[1] < 500  # one object kept for each solve would be 1000
    assert after[2] - before[2] < 2e6  # the ASL's memory, which Python does not count
    assert not list(scratch.iterdir())


@pytest.mark.parametrize("sense", [pyo.minimize, pyo.maximize])
def test_a_named_executable_is_run(sense):
    solver = pyo.SolverFactory("sr1", executable=shutil.which("sr1", path=SCRIPTS))
    model = bounded(sense)
    results = solver.solve(model)
    assert pyo.check_optimal_termination(results) and results.solver.message.startswith("sr1 ")
    assert_multipliers(model, sense)


def run(command, folder, environment):
    done = subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def test_without_the_import_pyomo_finds_the_executable(tmp_path):
    example = code_blocks("pyomo", "python")[0].replace("import sr1solver.pyomo\n", "")
    check = "import sys; assert 'sr1solver' not in sys.modules\n"
    check += "assert pyo.SolverFactory('sr1').available()"
    output = run([sys.executable, "-c", example + check], tmp_path, ACTIVATED)
    assert [float(word) for word in output.split()[-3:]] == approx([0.5, 0.25, -1])


@pytest.mark.parametrize("plugin", ["", "import sr1solver.pyomo\n"])
def test_pyomo_solve(tmp_path, plugin):
    example = code_blocks("pyomo", "python")[0].replace("import sr1solver.pyomo\n", plugin)
    (tmp_path / "model.py").write_text(example.split("results =")[0])
    command = code_blocks("pyomo", "sh")[0].replace('"', "").split()
    command[0] = shutil.which(command[0], path=ACTIVATED["PATH"])  # Windows would not look there
    run([*command, "--results-format=json"], tmp_path, ACTIVATED)
    results = json.loads((tmp_path / "results.json").read_text())
    assert results["Solver"][0]["Termination condition"] == "optimal"
    assert results["Solution"][1]["Variable"]["x"]["Value"] == approx(0.5)


def test_the_examples_of_the_docs(capsys):
    first, second, again, watched = code_blocks("pyomo", "python")
    names = {}
    exec(first, names)
    model = names["model"]
    assert (model.x.value, model.y.value, model.dual[model.cap]) == approx((0.5, 0.25, -1))
    exec(second, names)
    assert names["results"].incumbent_objective == approx(0, abs=1e-9)
    exec(again, names)
    assert model.y.value == approx(0.36)
    exec(watched, names)
    last = capsys.readouterr().out.splitlines()[-1]
    assert list(map(float, last.split()[2:])) == approx([0.6, -0.8], rel=1e-3)

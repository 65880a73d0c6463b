"""Scripts written for Ipopt, after `replace_ipopt()`."""

import io
import math
import subprocess
import sys
from dataclasses import replace

import pyomo.environ as pyo
import pytest
from pyomo.common.errors import ApplicationError
from pyomo.contrib.solver.common.factory import SolverFactory as NewFactory
from pyomo.contrib.solver.common.util import NoOptimalSolutionError, NoSolutionError
from pytest import approx

from sr1solver import NlError, OptionError, methods
from sr1solver.pyomo import replace_ipopt
from sr1solver.solver import Solver
from sr1solver.status import Status
from tests.docs import code_blocks
from tests.evaluators.compiled import build
from tests.routes import ROUTES, importing, solve_by

NAMES = ("ipopt", "ipopt_v2", "new")
PRESOLVED = {"linear_presolve": True, "scale_model": True}


@pytest.fixture
def replaced(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("ipopt_options", raising=False)
    with replace_ipopt():
        yield


def solve_as(name, model, **options):
    """The solver's message. A run that is not solved raises nothing."""
    if name == "new":
        lenient = {"solver_options": options, "raise_exception_on_nonoptimal_result": False}
        return NewFactory("ipopt").solve(model, **lenient).extra_info.solver_message
    return pyo.SolverFactory(name).solve(model, options=options).solver.message


def plant(sense=pyo.minimize):
    """x = y = 1 on the disc, z on its upper bound, w on its lower, and twice = 2 z."""
    model = pyo.ConcreteModel()
    model.x, model.y, model.twice = (pyo.Var(initialize=0) for _ in range(3))
    model.z, model.w = pyo.Var(bounds=(-5, 1)), pyo.Var(bounds=(2, None))
    model.disc = pyo.Constraint(expr=model.x**2 + model.y**2 <= 2)
    model.link = pyo.Constraint(expr=model.twice == 2 * model.z)
    cost = (model.x - 3) ** 2 + (model.y - 3) ** 2 + (model.twice - 3) ** 2 + model.w**2
    model.f = pyo.Objective(expr=cost if sense == pyo.minimize else -cost, sense=sense)
    return model


def with_factors(model, disc=0.01):
    model.scaling_factor = pyo.Suffix(direction=pyo.Suffix.EXPORT)
    model.scaling_factor.update(
        [(model.z, 10), (model.disc, disc), (model.f, 1e3), (model.x, 1e-2)]
    )
    return model


def point(model):
    return [variable.value for variable in (model.x, model.y, model.z, model.twice, model.w)]


ANSWER = approx([1, 1, 1, 2, 2], abs=1e-5)


def registered():
    entries = (pyo.SolverFactory, "ipopt"), (pyo.SolverFactory, "ipopt_v2"), (NewFactory, "ipopt")
    return [(factory.get_class(name), factory.doc(name)) for factory, name in entries]


def test_the_import_replaces_nothing_and_the_context_restores():
    before = registered()
    assert all(solver.__module__.startswith("pyomo") for solver, _ in before)
    with pytest.raises(ZeroDivisionError), replace_ipopt():
        ours = registered()
        assert all(solver.__module__.startswith("sr1solver") for solver, _ in ours)
        with replace_ipopt():
            assert registered() == ours
        assert registered() == ours
        raise ZeroDivisionError
    assert registered() == before


def test_a_wrapper_around_ipopt_stays_around_us(monkeypatch):
    class WithDefaults:
        def __init__(self):
            self.solver = pyo.SolverFactory.get_class("ipopt")
            monkeypatch.setitem(pyo.SolverFactory._cls, "ipopt", self)

        def __call__(self):
            return self.solver(options={"max_iter": 1})

    original = pyo.SolverFactory.get_class("ipopt")
    wrapper = WithDefaults()
    with replace_ipopt():
        assert ": IL: " in solve_as("ipopt", plant())
    assert pyo.SolverFactory.get_class("ipopt") is wrapper and wrapper.solver is original


def test_the_pages_script_runs_with_nothing_on_path(tmp_path):
    script = "".join(code_blocks("ipopt", "python"))
    command = [sys.executable, "-c", script]
    printed = subprocess.check_output(command, env={"PATH": ""}, cwd=tmp_path, text=True)
    assert printed.split() == script.rpartition("# ")[2].split()


@pytest.mark.parametrize("name", NAMES)
def test_each_name_solves_and_says_who_did(name, replaced):
    model = with_factors(plant())
    message = solve_as(name, model, tol=1e-7, linear_solver="ma57", OF_mu_init=1e-3)
    assert message.startswith("sr1 ") and point(model) == ANSWER
    with pytest.raises(OptionError, match="did you mean 'linear_solver'") as refused:
        solve_as(name, model, linear_solvr="ma57")
    assert isinstance(refused.value, ApplicationError)


@pytest.mark.parametrize("name", ["ipopt", "ipopt_v2"])
def test_what_scripts_ask_of_the_solver(name, replaced, capsys):
    solver = pyo.SolverFactory(name, executable="/nowhere/ipopt", options={"sb": "yes"})
    assert solver.available() and solver.has_linear_solver("ma27") and solver.version()
    assert (solver.name, dict(solver.options)) == ("ipopt", {"sb": "yes"})
    results = solver.solve(model := plant(), tee=True, load_solutions=False)
    pyo.assert_optimal_termination(results)
    assert capsys.readouterr().out.startswith("sr1 ") and results.solver.name == "sr1"
    model.solutions.load_from(results)
    assert point(model) == ANSWER


@pytest.mark.parametrize("name", NAMES)
def test_ipopts_file_and_variable_count_only_under_its_name(name, replaced, tmp_path, monkeypatch):
    monkeypatch.setenv("ipopt_options", "max_iter=1")
    assert "limit of 1 " in solve_as(name, plant())
    assert "limit of 2 " in solve_as(name, plant(), max_iter=2)
    (tmp_path / "ipopt.opt").write_text("max_iter 0")
    assert "limit of 0 " in solve_as(name, plant(), max_iter=2)
    assert "limit of 1 " in solve_as(name, plant(), OF_sb="yes")
    assert solve_by("classic", plant()).startswith("solved")


@pytest.mark.parametrize("name", [*NAMES, "appsi_ipopt"])
def test_options_have_ipopts_meanings(name, replaced, tmp_path, caplog):
    given = {"outlev": 12, "hsllib": "", "bound_relax_factor": math.inf}
    given |= {"hessian_approximation": "'limited-memory'", "option_file_name": "missing.opt"}
    assert ": solved: " in solve_as(name, model := plant(), **given)
    assert point(model) == approx([1, 1, 1, 2, 2], abs=1e-3) and "missing.opt" in caplog.text
    (tmp_path / "my.opt").write_text("max_iter 500")
    assert ": solved: " in solve_as(name, plant(), maxit=1, option_file_name='"my.opt"')
    assert ": solved: " in solve_as(name, plant(), OF_max_iter=500, maxit=1)


def test_the_new_interface_has_what_it_reads_from_ipopts_log(replaced):
    solver = NewFactory("ipopt")
    solver.config.executable = "/nowhere/ipopt"
    assert solver.version() >= (3, 14) and "sr1" in solver.config.executable.path()
    results = solver.solve(plant())
    extra, log = results.extra_info, list(results.extra_info.iteration_log)
    assert [row["iter"] for row in log] == [*range(extra.iteration_count + 1)]
    assert log[0]["objective"] > 20 and log[-1]["objective"] == approx(13, rel=1e-5)
    assert extra.incumbent_objective == approx(13) and extra.constraint_violation < 1e-6
    assert getattr(results, "iteration_count", extra.iteration_count) == extra.iteration_count
    scaled = solver.solve(with_factors(plant())).extra_info
    assert scaled.incumbent_objective == approx(13)
    assert scaled.iteration_log[-1]["objective"] == approx(13, rel=1e-5)


@pytest.mark.parametrize("name", [*NAMES, "sr1", "appsi_ipopt"])
@pytest.mark.parametrize(
    ("spoil", "complaint"),
    [
        (lambda m: m.x.set_value(math.nan, True), "the start value of x is nan"),
        (lambda m: m.f.set_value(m.f.expr + m.data[2] * m.x**2), r"objective f .*Param data\[2\]"),
        (lambda m: m.disc.set_value(m.x**2 + m.price * m.y <= 2), "price is inf, in constraint"),
        (lambda m: m.dual.set_value(m.disc, math.nan), "the suffix dual of disc is nan"),
    ],
)
def test_bad_data_is_named(name, spoil, complaint, replaced):
    model = plant()
    model.data = pyo.Param([1, 2], initialize={1: 1.0, 2: math.nan}, within=pyo.Any)
    model.price = pyo.Param(initialize=math.inf, mutable=True)
    model.dual = pyo.Suffix(direction=pyo.Suffix.EXPORT)
    spoil(model)
    with pytest.raises(ValueError, match=complaint):
        solve_as(name, model)


def test_a_row_that_presolve_drops_for_its_nan_is_named(replaced):
    model = plant()
    model.rate = pyo.Var(initialize=math.nan)
    model.rate.fix()
    model.law = pyo.Constraint(expr=model.x * model.rate == 1)
    with pytest.raises(ValueError, match=r"rate.*nan"):
        solve_as("new", model)


@pytest.mark.parametrize("sense", [pyo.minimize, pyo.maximize])
@pytest.mark.parametrize("route", [*ROUTES, "ipopt", "ipopt_v2", "new"])
def test_a_warm_start_by_ipopts_suffixes(route, sense, replaced):
    model = importing(with_factors(plant(sense)), "ipopt_zL_out", "ipopt_zU_out")
    model.ipopt_zL_in, model.ipopt_zU_in = (pyo.Suffix(direction=pyo.Suffix.EXPORT) for _ in "LU")
    model.dual = pyo.Suffix(direction=pyo.Suffix.IMPORT_EXPORT)
    for options in ({}, {"warm_start_init_point": "yes", "warm_start_bound_push": 1e-6}):
        (solve_by if route in ROUTES else solve_as)(route, model, **options)
        lower, upper, sign = model.ipopt_zL_out, model.ipopt_zU_out, int(sense)
        found = [lower[model.w], lower[model.z], upper[model.z], model.dual[model.disc]]
        assert found == approx([4 * sign, 0, -4 * sign, -2 * sign], abs=1e-5)
        assert (len(lower), len(upper)) == (2, 1)
        model.ipopt_zL_in.update(lower)
        model.ipopt_zU_in.update(upper)


@pytest.mark.parametrize("name", NAMES)
def test_only_ipopts_name_relaxes_limits_unasked(name, replaced, monkeypatch):
    limits, run = [], methods.run

    def watched(problem, *others, **named):
        limits.append(problem.constraints.upper[0] - 2)
        return run(problem, *others, **named)

    monkeypatch.setattr(methods, "run", watched)
    solve_as(name, model := plant())
    solve_as(name, plant(), bound_relax_factor=0)
    solve_as(name, plant(), objno=0)
    solve_by("classic", plant())
    assert limits == approx([2e-8, 0, 0, 0]) and model.w.value >= 2 and model.z.value <= 1


def test_the_writer_leaves_our_own_name_the_model_as_it_is(replaced):
    ours, ipopts = (NewFactory(name).config.writer_config for name in ("sr1", "ipopt"))
    assert [ours[name] for name in PRESOLVED] == [False, False]
    assert [ipopts[name] for name in PRESOLVED] == [True, True]
    solver = NewFactory("sr1", writer_config={"scale_model": True})
    assert "over 5 variables" in solver.solve(plant()).solver_log


def test_presolved_variables_come_back(caplog):
    model = with_factors(plant())
    results = NewFactory("sr1").solve(model, writer_config=PRESOLVED, load_solutions=False)
    assert "over 4 variables" in results.solver_log and point(model) == [0, 0, None, 0, None]
    results.solution_loader.load_vars()
    assert point(model) == ANSWER and results.incumbent_objective == approx(13)
    assert results.solution_loader.get_duals()[model.disc] == approx(-2, abs=1e-5)
    assert "presolved model" in caplog.text


@pytest.mark.parametrize("sense", [pyo.minimize, pyo.maximize])
def test_the_writers_scaling_is_undone(sense):
    model, sign = importing(with_factors(plant(sense)), "dual", "rc", "ipopt_zU_out"), int(sense)
    results = NewFactory("sr1").solve(model, writer_config=PRESOLVED)
    assert point(model) == ANSWER and results.incumbent_objective == approx(13 * sign)
    found = model.dual[model.disc], model.dual[model.link], model.ipopt_zU_out[model.z]
    assert [*found, model.rc[model.w]] == approx([sign * v for v in (-2, -2, -4, 4)], abs=1e-5)


@pytest.mark.parametrize("factor", [0, -1, math.inf, math.nan])
@pytest.mark.parametrize("name", NAMES)
def test_a_bad_factor_is_named_whoever_would_apply_it(name, factor, replaced):
    model = with_factors(plant(), disc=factor)
    with pytest.raises(NlError, match="scaling_factor of disc"):
        solve_as(name, model)
    assert ": solved: " in solve_as(name, model, nlp_scaling_method="none")
    assert point(model) == ANSWER


def test_standard_errors_are_those_of_the_model_as_written():
    model = importing(with_factors(plant()), "standard_error")
    model.disc.deactivate()
    options = {"covariance": "likelihood"}
    NewFactory("sr1").solve(model, writer_config=PRESOLVED, solver_options=options)
    assert model.standard_error[model.x] == approx(math.sqrt(0.5))


@pytest.mark.parametrize("name", NAMES)
def test_a_model_that_presolve_finishes(name, replaced):
    model = pyo.ConcreteModel()
    model.x, model.y = pyo.Var(), pyo.Var()
    model.rows = pyo.Constraint([0, 1], rule=lambda m, i: [m.x == 3, m.y == 2 * m.x][i])
    assert ": solved: " in solve_as(name, model) and (model.x.value, model.y.value) == approx(
        (3, 6)
    )
    model.clash = pyo.Constraint(expr=model.x == 4)
    message = solve_as(name, model)
    assert "INFEASIBLE" in message and "clash" in message


@pytest.mark.parametrize("name", ["sr1", "ipopt"])
def test_a_run_with_a_point_loads_it_when_told_not_to_raise(name, replaced):
    solver, lenient = NewFactory(name), {"raise_exception_on_nonoptimal_result": False}
    crossed, undefined, whole = plant(), plant(), plant()
    crossed.cap = pyo.Constraint(expr=crossed.w <= 1)
    undefined.f.expr += pyo.log(undefined.x - 1)
    for model, condition in ((crossed, "provenInfeasible"), (undefined, "error")):
        with pytest.raises(NoOptimalSolutionError):
            solver.solve(model)
        results = solver.solve(model, **lenient)
        assert (results.termination_condition.name, results.incumbent_objective) == (
            condition,
            None,
        )
        assert results.solution_status.name in ("infeasible", "unknown")
        assert model.w.value is not None
    whole.w.domain = pyo.Integers
    with pytest.raises(NoSolutionError, match="integer"):
        solver.solve(whole, **lenient)


@pytest.mark.parametrize("name", ["ipopt", "ipopt_v2"])
def test_a_stall_has_a_condition_that_ipopts_callers_know(name, replaced, monkeypatch):
    def stalled(*given, **named):
        return replace(run(*given, **named), status=Status.CONV)

    run = Solver.run
    monkeypatch.setattr(Solver, "run", stalled)
    solver = pyo.SolverFactory(name).solve(plant()).solver
    assert solver.termination_condition == "maxIterations" and "CONV" in solver.message


def test_ctrl_c_stops_the_script(replaced):
    class Impatient(io.StringIO):
        def write(self, text):
            if text.split()[:1] == ["1"] and not self.tell():
                super().write(text)
                raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        NewFactory("ipopt").solve(
            plant(), tee=Impatient(), raise_exception_on_nonoptimal_result=False
        )


def test_a_function_without_its_library_is_named(replaced):
    model = plant()
    model.root = pyo.ExternalFunction(library=None, function="cubic_root")
    model.f.expr += model.root(model.x)
    with pytest.raises(ValueError, match="cubic_root"):
        solve_as("ipopt", model)


@pytest.fixture(scope="module")
def library(tmp_path_factory):
    return build(tmp_path_factory.mktemp("functions"), "square_times")


@pytest.mark.parametrize("name", NAMES)
def test_a_compiled_function_in_a_square_system_and_an_optimization(name, library, replaced):
    model = pyo.ConcreteModel()
    model.law = pyo.ExternalFunction(library=str(library), function="square_times")
    model.x, model.y, model.z, model.known = (pyo.Var(initialize=1, bounds=(0, 9)) for _ in "1234")
    model.given = pyo.Constraint(expr=model.known == 3)
    model.link = pyo.Constraint(expr=model.y == 2 * model.x)
    model.first = pyo.Constraint(expr=model.law(model.x, model.y) == 16)
    model.second = pyo.Constraint(expr=model.z * model.x == model.law(model.known, 1.0) - 1)
    assert ": solved: " in solve_as(name, model)
    assert [model.x.value, model.y.value, model.z.value] == approx([2, 4, 4])
    model.link.deactivate()
    model.f = pyo.Objective(expr=4 * model.x + 8 * model.y)
    assert ": solved: " in solve_as(name, model)
    assert [model.x.value, model.y.value] == approx([4, 1], abs=1e-5)

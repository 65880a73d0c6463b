"""Pyomo scripts written against release 0.2.0. A change that needs an edit here breaks a user."""

from pathlib import Path

import pyomo.environ as pyo
import pytest
from pyomo.contrib.solver.common.factory import SolverFactory
from pyomo.contrib.solver.common.util import NoOptimalSolutionError

import sr1solver.pyomo
from tests.routes import PROGRAM, ROUTES, importing, solve_by


def near(expected):
    return pytest.approx(expected, abs=1e-5)


@pytest.fixture
def model():
    model = pyo.ConcreteModel()
    model.x, model.y = pyo.Var(initialize=0), pyo.Var(initialize=0)
    model.z, model.t = pyo.Var(initialize=0, bounds=(None, 1)), pyo.Var(initialize=0)
    model.disc = pyo.Constraint(expr=model.x**2 + model.y**2 <= 2)
    model.level = pyo.Constraint(expr=model.x - model.y == 0)
    misses = model.x - 3, model.y - 2, model.z - 3, model.t - 1
    model.f = pyo.Objective(expr=sum(miss**2 for miss in misses))
    return model


@pytest.mark.parametrize("route", ROUTES)
def test_the_suffixes(route, model):
    importing(model, "rc", "lower_bound_duals", "upper_bound_duals", "standard_error")
    model.dual = pyo.Suffix(direction=pyo.Suffix.IMPORT_EXPORT)
    for _ in range(2):  # the second solve is given the duals
        solve_by(route, model, covariance="likelihood", feastol=1e-9)
        assert [model.dual[model.disc], model.dual[model.level]] == near([-1.5, -1])
    sides = model.rc, model.lower_bound_duals, model.upper_bound_duals
    assert [suffix[model.z] for suffix in sides] == near([-4, 0, -4])
    assert model.standard_error[model.t] == near(0.5**0.5)


def test_the_classic_arguments(model, tmp_path):
    solver = pyo.SolverFactory("sr1")
    assert isinstance(solver, sr1solver.pyomo.ClassicSolver)
    assert solver.available() and solver.warm_start_capable() and solver.version() >= (0, 2)
    files = {"solnfile": str(tmp_path / "kept.sol"), "logfile": str(tmp_path / "kept.log")}
    given = {"timelimit": 0, "warmstart": True, "symbolic_solver_labels": True, "suffixes": ["rc"]}
    done = solver.solve(model, options_string="starts=2", load_solutions=False, **files, **given)
    assert model.x.value == 0 and all(Path(path).stat().st_size for path in files.values())
    model.solutions.load_from(done)
    assert [model.x.value, done.problem.upper_bound] == near([1, 9])


def test_the_classic_solver_takes_a_file():
    done = pyo.SolverFactory("sr1").solve(str(Path(__file__).with_name("wells.nl")))
    assert done.solver.id < 100 and done.solution(0).variable["v0"]["Value"] == near(1)


def test_the_classic_solver_runs_a_named_executable(model):
    pyo.assert_optimal_termination(pyo.SolverFactory("sr1", executable=PROGRAM).solve(model))
    assert model.f() == near(9)


def test_the_new_interface(model):
    model.scaling_factor = pyo.Suffix(direction=pyo.Suffix.EXPORT)
    model.scaling_factor[model.disc] = model.scaling_factor[model.z] = 10
    solver = SolverFactory("sr1")
    assert isinstance(solver, sr1solver.pyomo.Solver)
    done = solver.solve(model, load_solutions=False)
    assert done.solution_loader.get_duals()[model.disc] == near(-1.5)
    assert done.solution_loader.get_reduced_costs()[model.z] == near(-4)
    assert done.incumbent_objective == near(9) and done.extra_info.solve_result_num < 100


def test_an_infeasible_model(model):
    model.far = pyo.Constraint(expr=model.x + model.y >= 6)
    done = pyo.SolverFactory("sr1").solve(model)
    assert (done.solver.id, done.solver.termination_condition) == (201, "infeasible")
    with pytest.raises(NoOptimalSolutionError):
        SolverFactory("sr1").solve(model)
    done = SolverFactory("sr1").solve(model, raise_exception_on_nonoptimal_result=False)
    assert done.termination_condition.name == "locallyInfeasible"
    assert (done.solution_status.name, done.incumbent_objective) == ("infeasible", None)

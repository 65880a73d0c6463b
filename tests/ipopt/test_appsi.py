"""Scripts written for APPSI's Ipopt class, after `replace_ipopt()`."""

import math
from pathlib import Path

import pyomo.environ as pyo
import pytest
from pyomo.contrib import appsi
from pytest import approx

from sr1solver.pyomo import replace_ipopt
from tests.ipopt.test_pyomo import ANSWER, plant, point
from tests.routes import importing

Condition = appsi.base.TerminationCondition


def test_the_context_restores_the_class_and_its_names():
    def entries():
        by_name = pyo.SolverFactory.get_class("appsi_ipopt"), appsi.base.SolverFactory._cls["ipopt"]
        return [appsi.solvers.Ipopt, appsi.solvers.ipopt.Ipopt, *by_name]

    before = entries()
    with replace_ipopt():
        assert all(entry.__module__.startswith("sr1solver") for entry in entries())
    assert entries() == before


@pytest.mark.parametrize("sense", [pyo.minimize, pyo.maximize])
def test_the_class_gives_values_duals_and_bounds(sense, replaced):
    solver, model, sign = appsi.solvers.Ipopt(), plant(sense), int(sense)
    assert solver.available() and solver.version() >= (3, 14)
    solver.config.load_solution = False
    results = solver.solve(model)
    assert results.termination_condition is Condition.optimal and model.x.value == 0
    assert results.best_feasible_objective == approx(13 * sign)
    assert results.best_objective_bound == -math.inf * sign
    results.solution_loader.load_vars()
    assert point(model) == ANSWER
    assert solver.get_duals([model.disc]) == {model.disc: approx(-2 * sign, abs=1e-5)}
    assert solver.get_reduced_costs()[model.w] == approx(4 * sign, abs=1e-5)
    solver.solve(model)
    with pytest.raises(RuntimeError, match="no longer valid"):
        results.solution_loader.get_primals()


@pytest.mark.parametrize("loads", [True, False])
def test_the_classic_name(loads, replaced, capsys):
    model = importing(plant(), "dual", "rc")
    results = pyo.SolverFactory("appsi_ipopt").solve(model, tee=True, load_solutions=loads)
    pyo.assert_optimal_termination(results)
    if not loads:
        model.solutions.load_from(results)
    assert point(model) == ANSWER and capsys.readouterr().out.startswith("sr1 ")
    assert model.dual[model.disc] == approx(-2, abs=1e-5)
    assert not loads or model.rc[model.w] == approx(4, abs=1e-5)  # else Pyomo 6.9 loses it


def test_a_failure_loads_nothing_and_spoils_no_later_call(replaced):
    solver, model = pyo.SolverFactory("appsi_ipopt"), plant()
    with pytest.raises(RuntimeError, match="limit of 1 "):
        solver.solve(model, options={"max_iter": 1})
    stopped = solver.solve(model, options={"max_iter": 1}, load_solutions=False)
    assert stopped.solver.termination_condition == "maxIterations" and model.x.value == 0
    pyo.assert_optimal_termination(solver.solve(model))


def test_constraints_and_objectives_chosen_by_hand(replaced):
    solver, model = appsi.solvers.Ipopt(), plant()
    model.other = pyo.Objective(expr=model.f.expr + 1)
    model.other.deactivate()
    solver.set_instance(model)
    solver.update_config.check_for_new_or_removed_constraints = False
    solver.update_config.check_for_new_objective = False
    solver.remove_constraints([model.disc])
    solver.set_objective(model.other)
    assert solver.solve(model).best_feasible_objective == approx(6) and model.x.value == approx(3)
    assert model.disc.active and model.f.active and not model.other.active
    solver.add_constraints([model.disc])
    assert solver.solve(model).best_feasible_objective == approx(14)
    solver.add_constraints([plant().link])
    with pytest.raises(ValueError, match="link was added, but is in no active block"):
        solver.solve(model)


def test_kept_files_have_the_given_name(replaced):
    solver = appsi.solvers.Ipopt()
    solver.config.keepfiles, solver.config.filename = True, "plant"
    solver.solve(plant())
    assert Path("plant.nl").is_file() and "objno 0 0" in Path(solver.sol_filename()).read_text()

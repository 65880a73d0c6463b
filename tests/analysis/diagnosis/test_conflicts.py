"""The conflict of an infeasible model: exactly the one planted, through every front end."""

import json
import subprocess
import sys
from dataclasses import replace

import numpy as np
import pyomo.environ as pyo
import pytest
from pyomo.contrib.solver.common.factory import SolverFactory as NewFactory

import sr1solver
import sr1solver.pyomo
from sr1solver import Status, methods
from sr1solver.analysis.diagnosis import effort
from tests.analysis.diagnosis.planted import planted, solve, written


def found(case, folder, **options):
    result = solve(case.model, folder, **options)
    assert result.status is Status.LOCALLY_INFEASIBLE
    assert sorted(result.conflict) == sorted(case.conflict)
    return result.message


@pytest.mark.parametrize("nonlinear", [False, True])
@pytest.mark.parametrize("bound", [False, True])
@pytest.mark.parametrize("rows", [10, 123])
@pytest.mark.parametrize("seed", range(4))
def test_the_planted_conflict_is_found_in_any_units(tmp_path, seed, rows, bound, nonlinear):
    case = planted(seed, rows, nonlinear=nonlinear, units=seed + 1, bound=bound)
    message = found(case, tmp_path)
    assert all(name in message for name in case.conflict)
    assert ("local" in message) == nonlinear and "may not be minimal" not in message


@pytest.mark.parametrize("nonlinear", [False, True])
@pytest.mark.parametrize(("rows", "members"), [(1000, 20), (10_000, 3)])
def test_a_conflict_in_a_large_model(tmp_path, rows, members, nonlinear):
    assert "minimal" not in found(planted(0, rows, members, nonlinear, units=2), tmp_path)


def test_a_long_list_is_cut_in_the_message_alone(tmp_path):
    assert "12 more" in found(planted(1, 60, members=20), tmp_path)


def test_one_of_two_conflicts_is_named(tmp_path):
    m = pyo.ConcreteModel()
    m.x = pyo.Var(range(4), initialize=1)
    m.f = pyo.Objective(expr=sum(x**2 for x in m.x.values()))
    m.disc = pyo.Constraint([0, 2], rule=lambda m, j: m.x[j] ** 2 + m.x[j + 1] ** 2 <= 1)
    m.line = pyo.Constraint([0, 2], rule=lambda m, j: m.x[j] + m.x[j + 1] >= 3)
    conflict = set(solve(m, tmp_path).conflict)
    assert conflict in ({"disc[0]", "line[0]"}, {"disc[2]", "line[2]"})


def test_a_search_that_runs_out_says_so(tmp_path, monkeypatch):
    """Each larger budget gets at least as far, and none claims more than it has shown."""
    case, endings = planted(2, 40, members=6, nonlinear=True), []
    monkeypatch.setattr(effort, "MULTIPLE", 0)
    for floor in 0, 10, 20, 30, 40, 1000:
        monkeypatch.setattr(effort, "FLOOR", floor)
        result = solve(case.model, tmp_path)
        if result.conflict is None:
            endings.append("none")
            assert "no conflict was confirmed" in result.message
        else:
            endings.append("rough" if "may not be minimal" in result.message else "minimal")
            assert set(result.conflict) >= case.conflict
            assert endings[-1] == "rough" or set(result.conflict) == case.conflict
    assert list(dict.fromkeys(endings)) == ["none", "rough", "minimal"]


def braking(steps=40):
    """A cart with drag that is too fast to stop before the end of its track."""
    m, h = pyo.ConcreteModel(), 0.02
    m.u = pyo.Var(range(steps), bounds=(-1, 1), initialize=0)
    m.v = pyo.Var(range(steps + 1), initialize=1)
    m.x = pyo.Var(range(steps + 1), bounds=(-9, 0.4), initialize=0)
    m.first = pyo.Constraint([0, 1], rule=lambda m, i: [m.x[0] == 0, m.v[0] == 1][i])
    m.move = pyo.Constraint(range(steps), rule=lambda m, k: m.x[k + 1] == m.x[k] + h * m.v[k])
    m.push = pyo.Constraint(
        range(steps), rule=lambda m, k: m.v[k + 1] == m.v[k] + h * (m.u[k] - m.v[k] ** 3 / 9)
    )
    m.f = pyo.Objective(expr=sum(u**2 for u in m.u.values()))
    return m


@pytest.fixture
def trial_iterations(monkeypatch):
    counts, count = [], effort.Effort.count_iterations
    monkeypatch.setattr(
        effort.Effort, "count_iterations", lambda *given: counts.append(given[1]) or count(*given)
    )
    return counts


def test_a_conflict_through_the_dynamics_costs_no_more_than_its_solve(tmp_path, trial_iterations):
    result = solve(braking(), tmp_path)
    assert result.status is Status.LOCALLY_INFEASIBLE and len(result.conflict) > 60
    assert 0 < sum(trial_iterations) <= result.nit
    bounds, rows = result.message.split(" cannot hold together with ")
    assert "] >= -1" in bounds and "] <= 0.4" in bounds
    assert all(family in rows for family in ("first[", "move[", "push["))


def test_the_diagnosis_can_be_skipped(tmp_path, trial_iterations):
    result = solve(planted(0, 10).model, tmp_path, diagnose=0)
    assert result.status is Status.LOCALLY_INFEASIBLE and result.duals.any()
    assert result.conflict is None and "hold" not in result.message and not trial_iterations


def test_the_search_keeps_to_the_limit_on_evaluations():
    calls = []

    def disc(x):
        calls.append(x)
        return 1 - x @ x

    def run(**options):
        calls.clear()
        rows = [
            {"type": "ineq", "fun": disc, "jac": lambda x: -2 * x},
            {"type": "ineq", "fun": lambda x: x.sum() - 3, "jac": np.ones_like},
        ]
        return sr1solver.minimize(np.sum, [1.0, 0.0], np.ones_like, constraints=rows, **options)

    whole, needed = run(), len(calls)
    assert len(whole.conflict) == 2
    assert run(maxfev=whole.nfev + 1).status is Status.LOCALLY_INFEASIBLE and len(calls) < needed


def test_functions_are_never_called_beyond_their_bounds():
    def row(x):
        assert (x >= 0).all() and (x <= 1).all()
        return np.sqrt(x + 1).sum() - 4

    rows = {"type": "eq", "fun": row}
    result = sr1solver.minimize(np.sum, [0.5, 0.5], bounds=[(0, 1)] * 2, constraints=rows)
    assert result.conflict[1:] == ["x[0] <= 1", "x[1] <= 1"]


def test_the_solve_goes_on_from_a_feasible_point_that_the_search_finds(monkeypatch):
    run = methods.run

    def gives_up(problem, attempt, budget, *others):
        monkeypatch.undo()
        options, budget.options = budget.options, replace(budget.options, maxit=1)
        outcome, budget.options = run(problem, attempt, budget, *others), options
        assert not outcome.result.feasible
        return outcome._replace(result=replace(outcome.result, status=Status.LOCALLY_INFEASIBLE))

    monkeypatch.setattr(methods, "run", gives_up)
    circle, counts = {"type": "eq", "fun": lambda x: x @ x - 2, "jac": lambda x: 2 * x}, []
    result = sr1solver.minimize(
        np.sum,
        [3.0, -5.0],
        np.ones_like,
        constraints=circle,
        callback=lambda i: counts.append(i.nit),
    )
    assert result.success and result.x == pytest.approx([-1, -1]) and result.conflict is None
    assert counts == list(range(result.nit + 1))


def test_crossed_bounds_are_a_conflict():
    result = sr1solver.minimize(np.sum, [0.0, 0.0], bounds=[(0, 1), (2, 1.5)])
    assert result.status is Status.INFEASIBLE
    assert result.conflict == ["x[1] >= 2", "x[1] <= 1.5"]


def shell(*words):
    command = [sys.executable, "-X", "importtime", "-m", "sr1solver", *map(str, words)]
    return subprocess.run(command, capture_output=True, text=True, check=False)


def test_the_shell_shows_it_and_writes_it(tmp_path):
    case = planted(0, 30, bound=True)
    path = written(case.model, tmp_path)
    assert all(name in shell(path).stdout for name in case.conflict)
    assert "\niis\n" in path.with_suffix(".sol").read_text()
    assert set(json.loads(shell(path, "--json").stdout)["conflict"]) == case.conflict


def test_a_solved_model_imports_no_analysis(examples, tmp_path):
    done = shell(examples / "vessel.nl", "-o", tmp_path)
    assert done.returncode == 0 and "sr1solver.methods" in done.stderr
    assert "sr1solver.analysis" not in done.stderr


@pytest.mark.parametrize("interface", ["classic", "new"])
def test_pyomo_gets_the_suffix(interface):
    case = planted(3, 30, bound=True)
    model = case.model
    model.iis = pyo.Suffix(direction=pyo.Suffix.IMPORT)
    if interface == "classic":
        pyo.SolverFactory("sr1").solve(model)
    else:
        NewFactory("sr1").solve(model, raise_exception_on_nonoptimal_result=False)
    marked = {component.name: code for component, code in model.iis.items() if code}
    assert marked == {name: 4 for name in case.conflict if name.startswith("c")} | {"x[0]": 3}

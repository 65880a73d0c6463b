from math import inf, nan

import pyomo.environ as pyo
import pytest
from numpy.testing import assert_equal

from sr1solver import NlError, methods, read_nl, solve
from tests.cli.support import refusal
from tests.nl.writer import FORMS, Model, square
from tests.routes import ROUTES, solve_by

VARIABLES, ROWS, OBJECTIVES = 4, 5, 6  # the kinds of suffix with real values


def scaled(*suffixes):
    """Its first row is a bound, and so no row of the problem."""
    rows = [({0: 1}, 1, inf), ({0: 1, 1: 1}, 3, inf), ({0: 1, 1: -1}, -inf, 9)]
    objectives = [("+", square("x0"), square("x1")), square("x1")]
    factors = [("scaling_factor", kind, values) for kind, values in suffixes]
    return Model(2, objectives, rows=rows, suffixes=factors)


@pytest.mark.parametrize("form", FORMS)
def test_the_factors_follow_the_problems_rows_and_objective(form, tmp_path):
    suffixes = (VARIABLES, {1: 1e-5}), (ROWS, {0: 7.0, 2: 0.5}), (OBJECTIVES, {1: 3.0})
    path = scaled(*suffixes).write(tmp_path, form)
    for objno, objective in ((0, nan), (1, nan), (2, 3)):
        factors = read_nl(path, objno=objno, constraints=True).scaling_factors
        assert_equal(tuple(factors), ([nan, 1e-5], [nan, 0.5], objective))


def test_a_suffix_of_integers_is_taken(tmp_path):
    problem = read_nl(scaled((0, {0: 100})).write(tmp_path), constraints=True)
    assert_equal(problem.scaling_factors.variables, [100, nan])


def test_without_the_suffix_there_are_none(tmp_path):
    assert read_nl(scaled().write(tmp_path), constraints=True).scaling_factors is None


@pytest.mark.parametrize("form", ["g", "b<"])
@pytest.mark.parametrize("factor", [0.0, -2.0, inf, nan])
@pytest.mark.parametrize(
    ("kind", "owner"),
    [(VARIABLES, "variable 1"), (ROWS, "constraint 1"), (OBJECTIVES, "the objective")],
)
def test_a_bad_factor_is_named_unless_none_is_used(kind, owner, factor, form, tmp_path):
    path = scaled((kind, {0: factor, 1: 2.0})).write(tmp_path, form)
    with pytest.raises(NlError, match=f"of {owner} must be positive and finite, not {factor:g};"):
        solve(path)
    assert solve(path, scaling="none").x == pytest.approx([1.5, 1.5])
    assert not read_nl(path, constraints=True).scaling_factors.variables[0] > 0


def test_an_objective_that_is_not_solved_may_have_any_factor(tmp_path):
    assert solve(scaled((OBJECTIVES, {1: -1.0})).write(tmp_path)).success


def test_the_command_names_a_bad_factor(tmp_path):
    path = scaled((VARIABLES, {0: 0.0, 1: 0.0})).write(tmp_path)
    path.with_suffix(".col").write_text("flow\npressure\n")
    line = refusal("sr1", path, "-AMPL")
    assert "of flow must" in line and "1 more" in line


@pytest.fixture
def plant():
    """With a suffix on each block, as IDAES has them."""
    model = pyo.ConcreteModel()
    model.pump = pump = pyo.Block()
    pump.pressure, model.flow = pyo.Var(initialize=1e5), pyo.Var(initialize=1)
    pump.curve = pyo.Constraint(expr=pump.pressure == 4e5 - 1e5 * model.flow**2)
    model.power = pyo.Objective(expr=pump.pressure * model.flow, sense=pyo.maximize)
    for block in (model, pump):
        block.scaling_factor = pyo.Suffix(direction=pyo.Suffix.EXPORT)
    pump.scaling_factor[pump.pressure], pump.scaling_factor[pump.curve] = 1e-5, 1e-4
    model.scaling_factor[model.power] = 1e-6
    return model


@pytest.mark.parametrize("route", ["classic", "contrib"])
def test_pyomos_factors_reach_the_method(route, plant, monkeypatch):
    seen, run = {}, methods.run

    def watched(problem, attempt, budget, *others, **named):
        variables, (seen["curve"],), seen["power"] = problem.scaling_factors
        seen.update({problem.name(i): factor for i, factor in enumerate(variables)})
        seen.update(scaling=budget.options.scaling, tol=budget.options.tol)
        return run(problem, attempt, budget, *others, **named)

    monkeypatch.setattr(methods, "run", watched)
    solve_by(route, plant, scaling="user", tol=1e-7)
    given = {"curve": 1e-4, "power": 1e-6, "flow": nan, "pump.pressure": 1e-5}
    assert_equal(seen, given | {"scaling": "user", "tol": 1e-7})


@pytest.mark.parametrize("route", ROUTES)
def test_the_answer_is_in_the_models_own_units(route, plant):
    plant.dual = pyo.Suffix(direction=pyo.Suffix.IMPORT)
    solve_by(route, plant)
    flow = (4 / 3) ** 0.5
    found = plant.flow.value, plant.pump.pressure.value, plant.dual[plant.pump.curve]
    assert found == pytest.approx((flow, 8e5 / 3, flow), rel=1e-5)


@pytest.mark.parametrize("route", ["classic", "contrib"])
def test_pyomo_gets_the_name_of_a_bad_factor(route, plant):
    plant.pump.scaling_factor[plant.pump.curve] = 0
    with pytest.raises(NlError, match=r"scaling_factor of pump\.curve"):
        solve_by(route, plant)

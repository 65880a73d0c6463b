"""A dual is the rate of change of the optimum with its limit, by every route and in both senses."""

from functools import cache

import pyomo.environ as pyo
import pytest
from pytest import approx

from sr1solver import solve
from tests.routes import ROUTES, importing, solve_by

ROWS = {"ball": 6, "plane": 1, "ridge": 1.5, "band": 0.5, "loose": 50, "floor": -3, "cap": 1}
BOUNDS = {"low": 1, "high": 0.5, "free": -9}
STEP = 1e-3
senses = pytest.mark.parametrize("sense", [pyo.minimize, pyo.maximize], ids=["min", "max"])


def build(sense, **moved):
    """Each limit but `loose` and `free` is active. `floor` and `cap` are turned into bounds."""
    limit = {name: value + moved.get(name, 0) for name, value in (ROWS | BOUNDS).items()}
    m = importing(pyo.ConcreteModel(), "dual", "rc", "lower_bound_duals", "upper_bound_duals")
    m.x = x = pyo.Var(range(7), initialize=1)
    m.low, m.high = pyo.Var(bounds=(limit["low"], None)), pyo.Var(bounds=(-5, limit["high"]))
    m.free = pyo.Var(bounds=(limit["free"], 9))
    m.floor = pyo.Constraint(expr=-2 * x[0] <= limit["floor"])
    m.ball = pyo.Constraint(expr=x[0] ** 2 + x[1] ** 2 + m.low**2 <= limit["ball"])
    m.plane = pyo.Constraint(expr=x[1] + x[2] - m.high + m.free == limit["plane"])
    m.cap = pyo.Constraint(expr=4 * x[3] <= limit["cap"])
    m.ridge = pyo.Constraint(expr=x[3] + pyo.log(x[4]) >= limit["ridge"])
    m.band = pyo.Constraint(expr=(-1, x[5] - x[6], limit["band"]))
    m.loose = pyo.Constraint(expr=x[2] ** 2 + x[5] <= limit["loose"])
    targets = zip(m.component_data_objects(pyo.Var), (0, 5, 1, 3, 0, 2, 0, 0, 3, 1), strict=True)
    distance = sum((variable - target) ** 2 for variable, target in targets)
    m.f = pyo.Objective(expr=int(sense) * distance, sense=sense)
    return m


@cache
def rates(sense):
    def optimum(**moved):
        model = build(sense, **moved)
        solve_by("classic", model)
        return pyo.value(model.f)

    return {
        name: (optimum(**{name: STEP}) - optimum(**{name: -STEP})) / (2 * STEP)
        for name in ROWS | BOUNDS
    }


def close_to(expected):
    return approx(expected, rel=1e-3, abs=1e-4)


@senses
def test_the_model_has_active_limits_of_both_signs(sense):
    signs = {name: round(rate / max(abs(rate), 0.1)) * sense for name, rate in rates(sense).items()}
    expected = dict.fromkeys(signs, -1) | {"ridge": 1, "low": 1, "loose": 0, "free": 0}
    assert signs == expected


@senses
@pytest.mark.parametrize("route", ROUTES)
def test_pyomo_gets_them(route, sense, evaluator):
    model, expected = build(sense), rates(sense)
    solve_by(route, model, evaluator=evaluator)
    found = {name: model.dual[model.component(name)] for name in ROWS}
    found |= {name: model.rc[model.component(name)] for name in BOUNDS}
    assert found == close_to(expected)
    assert [model.rc[each] for each in model.x.values()] == close_to([0] * 7)
    sides = [
        (model.lower_bound_duals[v], model.upper_bound_duals[v]) for v in (model.low, model.high)
    ]
    assert sides == [close_to((expected["low"], 0)), close_to((0, expected["high"]))]


@senses
@pytest.mark.parametrize("method", ["sr1", "newton", "auto"])
def test_a_result_has_them_in_the_order_of_the_file(method, sense, tmp_path):
    build(sense).write(str(tmp_path / "model.nl"), io_options={"symbolic_solver_labels": True})
    rows, columns = ((tmp_path / f"model.{kind}").read_text().split() for kind in ("row", "col"))
    result = solve(tmp_path / "model.nl", method=method)
    found = dict(zip(rows[:-1] + columns, [*result.duals, *result.bound_multipliers], strict=True))
    assert found == close_to(dict.fromkeys(found, 0) | rates(sense))

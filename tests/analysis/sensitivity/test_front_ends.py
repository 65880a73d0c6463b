"""Sensitivities as Pyomo, `solve` and the shell give them."""

import json
import subprocess
import sys

import pyomo.environ as pyo
import pytest
from pytest import approx

import sr1solver
from sr1solver import OptionError, read_nl
from sr1solver.linear.guard import FactorTooLarge
from sr1solver.model.budget import Budget
from sr1solver.options import Options
from sr1solver.pyomo import sensitivity
from sr1solver.reporting.log import Log
from sr1solver.solver.solver import Call, Solver
from tests.analysis.diagnosis.planted import written


def solved(model):
    pyo.assert_optimal_termination(pyo.SolverFactory("sr1").solve(model))
    return model


def tanks(steps=40):
    """A level steered to a target, with a limit on the flow that binds in the first steps."""
    m = pyo.ConcreteModel()
    m.target = pyo.Param(["level", "flow"], initialize={"level": 2, "flow": 0.3}, mutable=True)
    m.most = pyo.Param(initialize=0.6, mutable=True)
    m.leak = pyo.Var(initialize=0.2)
    m.leak.fix()
    m.level = pyo.Var(range(steps + 1), initialize=1, bounds=(0.01, None))
    m.level[0].fix()
    m.flow = pyo.Var(range(steps), initialize=0.3, bounds=(0, m.most))
    m.lost = pyo.Expression(range(steps), rule=lambda m, t: m.leak * pyo.sqrt(m.level[t]))
    m.balance = pyo.Constraint(
        range(steps), rule=lambda m, t: m.level[t + 1] == m.level[t] + m.flow[t] - m.lost[t]
    )
    misses = [m.level[t + 1] - m.target["level"] for t in range(steps)]
    misses += [flow - m.target["flow"] for flow in m.flow.values()]
    m.cost = pyo.Objective(expr=sum(miss**2 for miss in misses))
    return m


def test_every_kind_of_parameter_agrees_with_solving_again():
    m = solved(tanks())
    d = sensitivity(m, [m.target, m.most, m.leak, m.level[0]])
    watched = [m.cost, *m.flow.values(), *m.level.values()]
    for parameter in *m.target.values(), m.most, m.leak, m.level[0]:
        middle, sides = parameter.value, []
        for step in 1e-4, -1e-4:
            parameter.set_value(middle + step)
            solved(m)
            sides.append([pyo.value(each) for each in watched])
        parameter.set_value(middle)
        slopes = [(up - down) / 2e-4 for up, down in zip(*sides, strict=True)]
        assert [d[parameter][each] for each in watched] == approx(slopes, rel=1e-4, abs=1e-4)
    assert d[m.most][m.flow][0] == approx(1) and set(d[m.target]) == {"level", "flow"}


def test_the_model_is_left_as_it_was(capsys):
    m = solved(tanks(5))
    m.pprint()
    before = capsys.readouterr().out
    sensitivity(m, [m.target, m.most, m.leak])
    m.pprint()
    assert capsys.readouterr().out == before


def test_what_cannot_be_differentiated_is_named():
    m = tanks(5)
    m.constant = pyo.Param(initialize=1)
    with pytest.raises(ValueError, match="solve it first"):
        sensitivity(m, [m.leak])
    with pytest.raises(ValueError, match="constant must be declared with mutable"):
        sensitivity(m, [m.constant])
    with pytest.raises(ValueError, match=r"flow\[0\] must be fixed"):
        sensitivity(m, [m.flow])
    with pytest.raises(TypeError, match="not str 'leak'"):
        sensitivity(m, ["leak"])


@pytest.fixture
def box(tmp_path):
    """The largest area within a fence: x = fence / 4 and y = fence / (4 price)."""
    m = pyo.ConcreteModel()
    m.x, m.y = (pyo.Var(initialize=1, bounds=(0, None)) for _ in range(2))
    m.price = pyo.Var(initialize=2, bounds=(2, 2))
    m.area = pyo.Objective(expr=m.x * m.y, sense=pyo.maximize)
    m.fence = pyo.Constraint(expr=2 * m.x + 2 * m.price * m.y <= 16)
    m.idle = pyo.Constraint(expr=m.x * m.y <= 100)
    return written(m, tmp_path)


BOX = {
    "fence": approx({"objective": 1, "x": 0.25, "y": 0.125, "price": 0}),
    "price": approx({"objective": -4, "x": 0, "y": -1, "price": 1}),
    "idle": approx({"objective": 0, "x": 0, "y": 0, "price": 0}),
}


def test_a_file_by_its_rows_and_fixed_variables(box, evaluator):
    assert sr1solver.solve(box, sensitivity=list(BOX), evaluator=evaluator).sensitivity == BOX
    assert sr1solver.solve(box).sensitivity is None


def test_they_follow_the_limits_of_the_call(box):
    options = Options.parse({"sensitivity": "price"})
    with read_nl(box, constraints=True) as problem:
        wider = problem.instance._replace(row_upper=2 * problem.instance.row_upper)
        result = Solver(problem).run(wider, Call(Budget(options), Log(0)))
    assert result.sensitivity["price"] == approx({"objective": -16, "x": 0, "y": -2, "price": 1})


def test_the_shell_shows_them(box):
    def shell(*words):
        command = [sys.executable, "-m", "sr1solver", box, "sensitivity=fence,price,idle", *words]
        return subprocess.run(command, capture_output=True, text=True, check=True).stdout

    assert json.loads(shell("--json"))["sensitivity"] == BOX
    assert "0.125" in shell("outlev=1")


@pytest.mark.parametrize(("name", "cause"), [("fense", "mean 'fence'"), ("x", "is not fixed")])
def test_a_wrong_name_is_refused_before_the_solve(box, name, cause):
    with pytest.raises(OptionError, match=cause):
        sr1solver.solve(box, sensitivity=name, callback=lambda _: pytest.fail("it ran"))


def test_an_unsolved_model_has_none(box):
    result = sr1solver.solve(box, sensitivity="fence", maxit=1)
    assert result.sensitivity is None and "no sensitivities" in result.message


def test_a_factor_that_would_not_fit_costs_only_the_sensitivities(examples, monkeypatch):
    def refuse(*_):
        raise FactorTooLarge("a factorization needs 9 MB")

    monkeypatch.setattr("sr1solver.kkt.equilibrated.EquilibratedKkt.factorize", refuse)
    result = sr1solver.solve(examples / "vessel.nl", sensitivity="volume")
    assert result.success and result.sensitivity is None
    assert result.message.endswith("no sensitivities: a factorization needs 9 MB")

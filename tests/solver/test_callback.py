"""A callback sees the multipliers and mu, as the Result would have them."""

import pickle

import numpy as np
import pyomo.environ as pyo
import pytest
from scipy import optimize

import sr1solver
from sr1solver.scipy import sr1

ROW = {"type": "ineq", "fun": lambda x: 2 - x @ x, "jac": lambda x: -2 * x}
BOUNDS = [(None, 0.5), (None, None)]


def distance(x, scale=1.0):
    return scale * (x - 3) @ (x - 3), scale * 2 * (x - 3)


@pytest.mark.parametrize("sense", [pyo.minimize, pyo.maximize])
@pytest.mark.parametrize("starts", [1, 2])
def test_the_multipliers_are_in_the_rows_of_the_file(tmp_path, sense, starts):
    model = pyo.ConcreteModel()
    x = model.x = pyo.Var(range(3), initialize=0.1, bounds=(-4, 4))
    x[2].setub(0.25)
    model.folded = pyo.Constraint(expr=2 * x[0] <= 1)
    model.ball = pyo.Constraint(expr=sum(x[j] ** 2 for j in x) <= 2)
    model.f = pyo.Objective(expr=int(sense) * sum((x[j] - 3) ** 2 for j in x), sense=sense)
    model.write(str(tmp_path / "m.nl"))
    seen = []
    result = sr1solver.solve(tmp_path / "m.nl", callback=seen.append, starts=starts)
    assert np.count_nonzero(result.duals) == 2 and np.count_nonzero(result.bound_multipliers) == 1
    inside = [each for each in seen if each.mu][-1]
    for iteration, digits in (inside, 1e-2), (pickle.loads(pickle.dumps(seen[-1])), 1e-6):
        assert iteration.duals == pytest.approx(result.duals, abs=digits)
        assert iteration.bound_multipliers == pytest.approx(result.bound_multipliers, abs=digits)
    assert all(type(each) is sr1solver.Iteration and len(each) == 8 for each in seen)


@pytest.mark.parametrize("scale", [1.0, 1e6])
def test_mu_is_a_multiplier_times_its_slack_in_the_units_of_f(scale):
    seen = []
    sr1solver.minimize(
        lambda x: distance(x, scale), [0, 0], True, BOUNDS, seen.append, constraints=ROW
    )
    last = [each for each in seen if each.mu][-1]
    assert 0.1 < last.bound_multipliers[0] * (last.x[0] - 0.5) / last.mu < 10
    assert seen[0].mu == 0 and seen[1].mu > 10 * last.mu


def test_without_a_barrier_mu_is_zero():
    seen = []
    sr1solver.minimize(distance, [0, 0], True, BOUNDS, seen.append)
    assert seen[-1].duals is None and seen[-1].bound_multipliers.tolist() == [-5, 0]
    sr1solver.minimize(distance, [1, 0], True, None, seen.append, constraints=ROW | {"type": "eq"})
    assert seen[-1].duals == pytest.approx([2]) and not any(each.mu for each in seen)


def test_scipys_intermediate_result_has_them():
    seen = []
    result = optimize.minimize(
        distance,
        [0, 0],
        jac=True,
        method=sr1,
        bounds=BOUNDS,
        constraints=ROW,
        callback=lambda intermediate_result: seen.append(intermediate_result),
    )
    assert seen[0].mu > 0 and seen[-1].duals == pytest.approx(result.duals)
    assert seen[-1].bound_multipliers == pytest.approx(result.bound_multipliers)

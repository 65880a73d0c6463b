"""A good start is kept, with no duals and no option."""

import numpy as np
import pyomo.environ as pyo
import pytest
from pytest import approx
from scipy.optimize import LinearConstraint

import sr1solver
from sr1solver.kkt.active_set import QuadraticProgram
from tests.methods.interior.support import solve

STEPS = 12


def control(folder, start, target, **options):
    """x holds the states and then the controls, which are on their bound for the first steps."""

    def objective(x):
        return sum((state - target) ** 2 for state in x[:STEPS]) + sum(u**2 for u in x[STEPS:]) / 9

    def rows(x):
        states = [0, *x[:STEPS]]
        for before, after, u in zip(states, states[1:], x[STEPS:], strict=False):
            yield after == before + 0.3 * (u - 0.2 * pyo.sin(before))
        yield x[3] ** 2 + x[4] ** 2 <= 2.5

    def bounds(_, index):
        return (None, None) if index < STEPS else (-1, 1)

    return solve(folder, start, objective, rows, bounds, **options)


@pytest.mark.parametrize("method", ["sr1", "auto", "newton"])
def test_a_start_at_the_answer_is_confirmed_at_once(tmp_path, method):
    cold, x = control(tmp_path, np.zeros(2 * STEPS), 2.0, method=method)
    again, same = control(tmp_path, x, 2.0, method=method)
    assert cold.success and cold.nit > 5 and (x == 1).any()
    assert again.success and again.nit == 0 and same.tolist() == x.tolist()
    assert again.duals == approx(cold.duals, abs=1e-6)


@pytest.mark.parametrize("target", [1.98, 2.001, 2.03])
def test_a_start_near_the_answer_takes_newtons_steps(tmp_path, target):
    _, x = control(tmp_path, np.zeros(2 * STEPS), 2.0)
    cold, right = control(tmp_path, np.zeros(2 * STEPS), target)
    warm, found = control(tmp_path, x, target)
    assert warm.success and found == approx(right, abs=1e-6) and 0 < warm.nit <= 4 < cold.nit


@pytest.mark.parametrize(("suffixes", "held"), [(False, [0, 0]), (True, [1, 0])])
def test_given_bound_multipliers_choose_the_first_active_set(tmp_path, monkeypatch, suffixes, held):
    """As after Ipopt: x is just inside its bound, and the idle bound of y has a tiny multiplier."""
    m, seen, rounds = pyo.ConcreteModel(), [], QuadraticProgram.rounds
    m.x, m.y = (pyo.Var(bounds=(1, None), initialize=start) for start in (1.00001, 1.001))
    m.c = pyo.Constraint(expr=m.x * m.y <= 5)
    m.f = pyo.Objective(expr=m.x**2 + (m.y - 1.001) ** 2)
    if suffixes:
        m.ipopt_zL_in = pyo.Suffix(direction=pyo.Suffix.EXPORT)
        m.ipopt_zL_in[m.x], m.ipopt_zL_in[m.y] = 2.0, 1e-9
    m.write(str(tmp_path / "model.nl"))
    monkeypatch.setattr(
        QuadraticProgram, "rounds", lambda *given: seen.append(given[1]) or rounds(*given)
    )
    assert sr1solver.solve(tmp_path / "model.nl").x == pytest.approx([1, 1.001])
    assert seen[0][:2].tolist() == held


def test_amounts_that_all_start_at_a_tiny_bound_take_their_sizes_from_the_balances():
    """A mixture's Gibbs energy, with one balance: the shares go as exp(-potential)."""
    potentials = np.linspace(-2, 2, 30)

    def energy(x):
        slopes = potentials + np.log(x / x.sum())
        return x @ slopes, slopes

    balance = LinearConstraint(np.ones(30), 50, 50)
    start, bounds = np.full(30, 1e-8), [(1e-8, None)] * 30
    result = sr1solver.minimize(energy, start, True, bounds, constraints=balance)
    shares = np.exp(-potentials) / np.exp(-potentials).sum()
    assert result.success and result.x == approx(50 * shares, rel=1e-4) and result.nit < 100

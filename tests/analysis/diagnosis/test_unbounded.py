"""The variables that run away, and not those that only stand by."""

import pyomo.environ as pyo
import pytest

import sr1solver
from sr1solver import Status
from tests.analysis.diagnosis.planted import solve

CASES = {
    "x runs away to -infinity": lambda m: (m.x + (m.y - 1) ** 2 + m.z**2, []),
    "x and y run away to +infinity": lambda m: (m.z**2 - m.x, [m.y >= 2 * m.x]),
    "x runs away to +infinity; y runs away to -infinity": lambda m: (
        (m.z - 3) ** 2 - m.x,
        [m.x + 1000 * m.y == 1],
    ),
}


@pytest.mark.parametrize("sense", [pyo.minimize, pyo.maximize])
@pytest.mark.parametrize("clause", CASES)
def test_the_runaways_are_named_with_their_directions(tmp_path, clause, sense):
    m = pyo.ConcreteModel()
    m.x, m.y, m.z = (pyo.Var(initialize=0.5) for _ in range(3))
    objective, rows = CASES[clause](m)
    m.f = pyo.Objective(expr=int(sense) * objective, sense=sense)
    m.c = pyo.Constraint(range(len(rows)), rule=lambda _, i: rows[i])
    result = solve(m, tmp_path)
    assert result.status is Status.UNBOUNDED and result.message.endswith(f"; {clause}")


def test_functions_have_numbered_variables():
    result = sr1solver.minimize(lambda x: x[0] ** 2 - x[1], [1.0, 1.0])
    assert "; x[1] runs away to +infinity;" in result.message

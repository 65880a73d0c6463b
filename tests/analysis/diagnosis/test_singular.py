"""The part of a system that is ill-posed, by structure and numerically."""

import numpy as np
import pyomo.environ as pyo
import pytest
from scipy.sparse import csr_array
from scipy.sparse.csgraph import structural_rank

from sr1solver.analysis.diagnosis.graph import ill_determined
from tests.analysis.diagnosis.planted import solve


def with_bystanders():
    m = pyo.ConcreteModel()
    m.u = pyo.Var(range(30), initialize=1)
    m.chain = pyo.Constraint(range(30), rule=lambda m, j: m.u[j] ** 3 + m.u[max(j - 1, 0)] == 3)
    return m


def test_one_variable_fixed_too_many_and_another_too_few(tmp_path):
    m = with_bystanders()
    m.feed, m.top, m.duty, m.rise = (pyo.Var(initialize=1) for _ in range(4))
    m.given = pyo.Constraint(expr=m.feed**3 == 8)
    m.split = pyo.Constraint(expr=m.top == 0.3 * m.feed**2)
    m.purity = pyo.Constraint(expr=pyo.exp(m.top) == 2)
    m.heat = pyo.Constraint(expr=m.duty == m.rise * m.u[29])
    result = solve(m, tmp_path)
    over, under = result.message.partition("singular by structure: ")[2].split("; ")
    assert over == "given, split and purity depend on each other"
    assert under in ("duty and rise are not determined", "rise and duty are not determined")


@pytest.mark.parametrize("unit", [1, 1e6])
def test_a_balance_that_the_others_imply(tmp_path, unit):
    m = with_bystanders()
    m.x = pyo.Var(range(3), initialize=1)
    m.first = pyo.Constraint(expr=m.x[0] ** 3 - m.x[1] == 1)
    m.second = pyo.Constraint(expr=unit * (m.x[1] - m.x[2] ** 3) == unit)
    m.total = pyo.Constraint(expr=m.x[0] ** 3 - m.x[2] ** 3 == 3)
    clause = solve(m, tmp_path).message.partition("singular numerically: ")[2]
    assert clause.startswith("first, second and total depend on each other")
    assert all(f"x[{j}]" in clause for j in range(3)) and "u[" not in clause


def test_a_regular_system_without_a_root_is_not_called_singular(tmp_path):
    m = with_bystanders()
    m.x = pyo.Var(initialize=1)
    m.rootless = pyo.Constraint(expr=m.x**2 + 1 == 0)
    result = solve(m, tmp_path)
    assert result.conflict == ["rootless"] and "singular" not in result.message


@pytest.mark.parametrize("seed", range(10))
def test_the_parts_are_what_can_go_without_lowering_the_rank(seed):
    pattern = np.random.default_rng(seed).random((12, 13)) < 0.15
    over, under = ill_determined(*pattern.nonzero(), *pattern.shape)

    def rank(matrix):
        return structural_rank(csr_array(matrix))

    for axis, part in enumerate((over, under)):
        ranks = [rank(np.delete(pattern, line, axis)) for line in range(part.size)]
        assert part.tolist() == [each == rank(pattern) for each in ranks]

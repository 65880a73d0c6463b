"""Ways in which modellers write a model, which must not keep it from being solved."""

import numpy as np
import pyomo.environ as pyo
import pytest
import scipy.optimize
from pytest import approx

import sr1solver.scipy
from sr1solver import Status
from tests.methods.interior.support import minimize, row, solve


@pytest.mark.parametrize("origin", [0, 1990])
@pytest.mark.parametrize("equation", [False, True])
def test_an_epigraph_of_a_valley(tmp_path, origin, equation):
    def rows(x):
        u, v = x[0] - origin, x[1] - origin
        height = 500 * (v - u**2) ** 2 + (u - 2) ** 2
        return [height == x[2] if equation else height <= x[2]]

    result, x = solve(tmp_path, [origin - 1, origin + 1, 0], lambda x: x[2], rows)
    assert result.success and x[:2] - origin == approx([2, 4], abs=1e-4) and result.nit < 300


def test_a_steep_row_in_years(tmp_path):
    def rows(x):
        return [pyo.exp(2 * (x[0] - 1996) ** 2) <= x[1]]

    result, x = solve(tmp_path, [1995, 0], lambda x: x[1], rows)
    assert result.success and x == approx([1996, 1])


def test_a_start_a_million_away():
    def distance(x):
        return (x[0] - 3) ** 2 + (x[1] + 5) ** 2 + (x[2] - 4) ** 2

    rows = row(lambda x: x @ x, upper=4), row(sum, 1, 1)
    bounds = [(None, None), (None, None), (0, None)]
    near, far = (minimize(distance, x0, *rows, bounds=bounds) for x0 in ([0] * 3, [2, -3e4, -2e6]))
    assert near.success and far.success and far.x == approx(near.x)


def test_an_objective_of_pinned_variables(tmp_path):
    result, x = solve(tmp_path, [0, 0], lambda x: pyo.exp(x[0]), lambda x: [x[0] == 1, x[1] <= -4])
    assert result.success and result.fun == approx(np.e) and x[1] <= -4


@pytest.mark.parametrize("unset", [None, 0])
def test_a_variable_takes_its_start_from_its_equation(tmp_path, unset):
    def rows(x):
        return x[2] == 1 + pyo.log(x[1]), x[1] == 2 + x[0] ** 2

    result, x = solve(tmp_path, [1, unset, unset], lambda x: x[0] ** 2 + pyo.log(x[2]), rows)
    assert result.success and x == approx([0, 2, 1 + np.log(2)], abs=1e-6)


def test_no_start_is_not_taken_for_an_idle_plant(tmp_path):
    def rows(x):
        quality, cheap, dear, product = x
        return (
            cheap + dear == product,
            quality * product == 3 * cheap + dear,
            (quality - 2) * product <= 0,
        )

    def loss(x):
        return 5 * x[1] + 14 * x[2] - 11 * x[3]

    result, _ = solve(tmp_path, [0] * 4, loss, rows, (0, 100))
    assert result.success and result.fun == approx(-150)


def test_scipys_tol_withholds_no_answer():
    arguments = {
        "method": sr1solver.scipy.sr1,
        "constraints": {"type": "ineq", "fun": lambda x: 4 - x @ x},
    }

    def cost(x):
        return 5000 * np.sum((x - [3, 4]) ** 2)

    found = scipy.optimize.minimize(cost, [0, 0], tol=1e-9, **arguments)
    assert found.success and found.x == approx([1.2, 1.6])
    strict = scipy.optimize.minimize(cost, [0, 0], options={"gtol": 1e-9}, **arguments)
    assert strict.status == Status.CONV


def test_a_steep_epigraph_a_million_from_the_origin(tmp_path):
    result, x = solve(
        tmp_path, [1e6 + 3, 0], lambda x: x[1], lambda x: [pyo.cosh(x[0] - 1e6) <= x[1]]
    )
    assert result.success and x == approx([1e6, 1], abs=1e-4)


def test_a_step_off_the_rows_onto_a_plateau_is_not_taken_twice(tmp_path):
    def rows(x):
        return x[1] == 1 / (1 + pyo.exp(-x[0])), x[1] >= 0.5

    result, x = solve(tmp_path, [np.log(49), 0.98], lambda x: x[0], rows)
    assert result.success and x == approx([0, 0.5], abs=1e-8)


ON_A_LINE = {
    "free": lambda x: [],
    "equation": lambda x: [x[0] == x[1]],
    "two inequalities": lambda x: [x[0] - x[1] >= 0, x[0] - x[1] <= 0],
}


@pytest.mark.parametrize("kind", ON_A_LINE)
@pytest.mark.parametrize("constant", [0, 1e7])
@pytest.mark.parametrize("origin", [0, 50, 2000, 1e5])
def test_a_point_of_inflection_is_passed(tmp_path, origin, constant, kind):
    """f falls as a cubic through u = 0, and has its minimum at u = -1."""

    def objective(x):
        u, v = x[0] - origin, x[1] - origin
        return constant + 4 * u**3 + (3 * u**4 + v**2 if kind == "free" else 3 * v**4)

    result, x = solve(tmp_path, [origin + 1] * 2, objective, ON_A_LINE[kind])
    assert result.success and x[0] - origin == approx(-1, abs=1e-3)

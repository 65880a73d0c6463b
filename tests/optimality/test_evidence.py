"""Unbounded comes with a feasible point and a ray, and infeasible with its multipliers."""

import numpy as np
import pyomo.environ as pyo
import pytest
from pytest import approx
from scipy.optimize import LinearConstraint

import sr1solver
import sr1solver.pyomo
from sr1solver import Status
from tests.methods.interior.support import METHODS, minimize, model_file, row, solve


def program(seed, curved):
    """Rows and a Hessian that leave a ray, along which f falls."""
    random = np.random.default_rng(seed)
    ray, matrix = np.array([1.0, 2, 0, 1, 0]), random.integers(-5, 6, (6, 5)) * 1.0
    factor, costs = random.integers(-3, 4, (2, 5)) * curved * 1.0, random.integers(1, 9, 5) * 1.0
    matrix[:, 0] -= np.minimum(matrix @ ray, 0)
    factor[:, 0] -= factor @ ray
    costs[0] -= costs @ ray + 0.01
    return costs, factor.T @ factor, matrix, matrix @ random.integers(1, 9, 5) - 1


@pytest.mark.parametrize("curved", [False, True])
@pytest.mark.parametrize("seed", range(5))
def test_an_unbounded_program_gives_its_ray_early(tmp_path, seed, curved):
    costs, hessian, matrix, limits = program(seed, curved)

    def cost(x):
        return 1e8 + sum(costs * x) + sum(sum(hessian[i] * x) * x[i] for i in range(5)) / 2

    def rows(x):
        return [sum(each * x) >= limit for each, limit in zip(matrix, limits, strict=True)]

    result, x = solve(tmp_path, [0] * 5, cost, rows, (0, None))
    order = [int(name[2:-1]) for name in (tmp_path / "model.col").read_text().split()]
    ray = result.ray[np.argsort(order)]
    assert result.status is Status.UNBOUNDED and result.feasible and result.nit < 100
    assert (matrix @ x >= limits - 1e-6).all() and (x >= 0).all()
    assert (matrix @ ray >= -1e-12).all() and (ray >= 0).all() and costs @ ray < 0
    assert hessian @ ray == approx(np.zeros(5), abs=1e-6)


def test_a_function_without_rows_gives_its_ray():
    result = minimize(lambda x: (x[0] - 1) ** 2 - x[1], [3, 0])
    assert result.status is Status.UNBOUNDED and result.ray == approx([0, 1], abs=1e-9)


def test_a_curved_way_has_no_ray():
    result = minimize(lambda x: -x[0], [1, 2], row(lambda x: x[1] - x[0] ** 2, 0))
    assert result.status is Status.UNBOUNDED and result.feasible and result.ray is None


def test_the_ray_reaches_the_sol_file(tmp_path):
    model = pyo.ConcreteModel()
    model.x, model.y = pyo.Var(bounds=(0, None)), pyo.Var(bounds=(0, None))
    model.gain = pyo.Objective(expr=model.x, sense="maximize")
    model.mix = pyo.Constraint(expr=model.x == 2 * model.y + 1)
    model.write(str(path := tmp_path / "model.nl"))
    assert sr1solver.solve(path, wantsol=1).ray == approx([1, 0.5])
    assert "\nunbdd\n0 1.0\n1 0." in path.with_suffix(".sol").read_text()


def test_a_minimum_far_away_is_not_unbounded(tmp_path):
    result, x = solve(
        tmp_path, [0, 0], lambda x: 1e-13 * x[0] ** 2 - x[0], lambda x: [x[0] <= x[1]]
    )
    assert result.success and x[0] == approx(5e12)


@pytest.mark.parametrize(("bound", "status"), [(1e20, Status.UNBOUNDED), (1e12, Status.SOLVED)])
def test_a_bound_of_1e20_is_none(tmp_path, bound, status):
    result, _ = solve(tmp_path, [0, 0], lambda x: -x[1], lambda x: [x[1] <= 3 * x[0]], (0, bound))
    assert result.status is status
    alone = sr1solver.minimize(lambda x: -x[0], [0], lambda x: [-1], [(0, bound)])
    assert alone.status is status


def test_under_ipopts_name_so_is_one_of_1e19():
    model = pyo.ConcreteModel()
    model.x = pyo.Var(bounds=(0, 2e19), initialize=1)
    model.gain = pyo.Objective(expr=model.x, sense="maximize")
    assert pyo.SolverFactory("sr1").solve(model, load_solutions=False).solver.id < 100
    with sr1solver.pyomo.replace_ipopt():
        assert pyo.SolverFactory("ipopt").solve(model, load_solutions=False).solver.id == 300


@pytest.mark.parametrize("sense", ["minimize", "maximize"])
@pytest.mark.parametrize("method", METHODS)
def test_infeasible_linear_rows_come_with_farkas_multipliers(tmp_path, method, sense):
    matrix, limits = np.array([[1.0, 2, 1], [3, -1, 0], [-4, -1, 1], [1, 1, 1]]), [9, 5, -7, 0]

    def rows(x):
        return [sum(each * x) >= limit for each, limit in zip(matrix, limits, strict=True)]

    result, _ = solve(tmp_path, [0] * 3, sum, rows, (None, 3), sense, method=method)
    y, z = (pyo.minimize if sense == "minimize" else -1) * np.array(
        [result.duals[:3], result.bound_multipliers]
    )
    assert result.status is Status.LOCALLY_INFEASIBLE and (y >= 0).all() and (z <= 1e-12).all()
    assert y @ matrix[:3] + z == approx(np.zeros(3), abs=1e-10 * y.max())
    assert y @ limits[:3] + 3 * z.sum() > 0.01 * y.max()


@pytest.mark.parametrize("least", [4, 9])
@pytest.mark.parametrize("weights", [(0.3, 0.1), (0.7, 0.6), (1.1, 0.2), (0.7, 0.2)])
def test_rounding_far_out_does_not_give_one_sum_two_values(tmp_path, weights, least):
    def rows(x):
        return [weights[0] * x[0] + weights[1] * x[1] == limit for limit in (least, least + 1)]

    result, _ = solve(tmp_path, [0, 0], None, rows)
    assert result.status is Status.LOCALLY_INFEASIBLE and result.duals.sum() == approx(0)


def test_large_numbers_are_not_infeasible():
    rows = LinearConstraint(
        [[2, 1, 1], [1, 3, -1], [1, 0, -2]], [9e11, 4e11, -np.inf], [9e11, np.inf, 0]
    )
    costs = np.array([1.0, 3, 2])
    result = sr1solver.minimize(costs.dot, [0] * 3, lambda _: costs, [(0, None)], constraints=rows)
    assert result.success and result.fun == approx(1e11 * 125 / 14)


@pytest.mark.parametrize("opening", [1e-9, 1e-11])
def test_a_thin_wedge_is_neither_infeasible_nor_unbounded(tmp_path, opening):
    path = model_file(
        tmp_path, [0, 0], lambda x: x[1], lambda x: [x[0] >= x[1] + 2, x[0] <= (1 + opening) * x[1]]
    )
    result = sr1solver.solve(path)
    assert result.status is Status.CONV or (
        result.success and result.fun == approx(2 / opening, 1e-4)
    )


@pytest.mark.parametrize("rows", [lambda x: [], lambda x: [x[0] + 3 * x[1] <= 8]])
@pytest.mark.parametrize("term", [pyo.log, lambda v: -1 / v])
def test_a_pole_on_a_bound_is_no_minimum(tmp_path, term, rows):
    path = model_file(tmp_path, [1, 1], lambda x: term(x[0]) + (x[1] - 1) ** 2, rows, (0, None))
    result = sr1solver.solve(path)
    assert result.status is Status.UNBOUNDED and result.feasible
    assert not sr1solver.check(path, [1e-12, 1])


def test_a_large_value_within_a_budget_is_not_unbounded(tmp_path):
    result, x = solve(
        tmp_path, [1] * 3, lambda x: -x[0] * x[1] * x[2], lambda x: [sum(x) <= 6e8], (0, None)
    )
    assert result.success and x == approx([2e8] * 3)


@pytest.mark.parametrize("bound", [70, 400])
def test_a_large_value_on_a_bound_is_not_unbounded(bound):
    result = sr1solver.minimize(lambda x: -np.exp(x[0]), [1], lambda x: -np.exp(x), [(0, bound)])
    assert result.success and result.x == [bound]


@pytest.mark.parametrize("fixed", [0, 1e9])
def test_a_slow_fall_is_unbounded_whatever_is_added(fixed):
    assert (
        minimize(lambda x: fixed - np.log(x[0]), [2], bounds=[(1, None)]).status is Status.UNBOUNDED
    )


def test_a_valley_that_rounding_would_block_gives_its_ray():
    result = minimize(lambda x: (x[0] - 2 * x[1] + 1e6) ** 2 - 0.1 * x[1], [1e6, 1e6])
    assert result.status is Status.UNBOUNDED and result.ray == approx([1, 0.5])


def test_a_ray_is_found_by_differences_too():
    balance = {"type": "eq", "fun": lambda x: 0.3 * x[0] - 0.7 * x[1] - 1}
    result = sr1solver.minimize(lambda x: 1e6 - x[0], [0, 0], constraints=balance)
    assert result.status is Status.UNBOUNDED and result.ray == approx([1, 3 / 7])


def test_differences_from_a_start_of_zero_tell_close_rows_apart():
    rows = [
        {"type": "ineq", "fun": f}
        for f in (lambda x: x[0] - x[1] - 2, lambda x: x[1] - 0.999998 * x[0])
    ]
    result = sr1solver.minimize(lambda x: x[0], [0, 0], bounds=[(0, None)], constraints=rows)
    assert result.success and result.fun == approx(1e6)


def test_a_saddle_of_the_violation_is_not_its_least(tmp_path):
    def volume(x):
        return [(x[0] - 1e6) * (x[1] - 1e6) * (x[2] - 1e6) == 27]

    result, _ = solve(tmp_path, [1e6] * 3, lambda x: sum((v - 1e6) ** 2 for v in x), volume)
    assert result.success and result.fun == approx(27)

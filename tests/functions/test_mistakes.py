"""A slip in the user's functions is named as the cause."""

from dataclasses import replace

import numpy as np
import pytest
from scipy import sparse
from scipy.optimize import LinearConstraint, NonlinearConstraint

from sr1solver import Status, minimize
from sr1solver.functions import FunctionProblem
from sr1solver.functions.gradient_check import wrong_rows

COMPARISONS = {
    "NumPy's": lambda x: x[0] + x[1] >= 2,
    "Python's": lambda x: float(x[0]) == 2,
    "an array": lambda x: x >= 1,
    "among numbers": lambda x: [x[0] - 1, x[1] >= 1],
    "among objects": lambda x: np.array([x[0] - 1, x[1] >= 1], object),
    "only later": lambda x: x[0] - 1 if x[0] > 2 else True,
}
RIGHT = {"type": "ineq", "fun": lambda x: 9 - x[0], "jac": lambda x: [-1, 0]}
CURVE = {"type": "eq", "fun": lambda x: x[0] * x[1] - 1, "jac": lambda x: [x[1], x[0]]}
WRONG = CURVE | {"jac": lambda x: [-x[1], -x[0]]}


def bowl(x):
    return x @ x, 2 * x


@pytest.mark.parametrize("kind", COMPARISONS)
def test_a_comparison_is_no_constraint(kind):
    rows = [RIGHT, {"type": "ineq", "fun": COMPARISONS[kind]}]
    with pytest.raises(ValueError, match=r"constraints\[1\] returned True or False.* a - b"):
        minimize(bowl, [3, 3], True, constraints=rows)


@pytest.mark.parametrize("jac", [None, lambda x: x])
def test_a_comparison_is_no_objective(jac):
    with pytest.raises(ValueError, match="fun returned True or False"):
        minimize(lambda x: x[0] > 1, [3.0], jac)


def test_integers_are_numbers():
    rows = {"type": "ineq", "fun": lambda x: [1, 0, x[0] - 1]}
    assert minimize(bowl, [3], True, constraints=rows).x == pytest.approx([1])
    assert minimize(lambda x: 1, [3]).fun == 1


def test_a_run_that_a_wrong_jacobian_spoils_names_it():
    result = minimize(bowl, [2, 3], True, constraints=[RIGHT, WRONG], maxit=300)
    assert not result.success and "the jac of constraints[1], which" in result.message


@pytest.mark.parametrize("jac", [True, None])
@pytest.mark.parametrize(
    "status", ["LINE", "CONV", "LOCALLY_INFEASIBLE", "UNBOUNDED", "IL", "TIME"]
)
def test_each_ending_that_it_can_cause_looks_for_it(status, jac, monkeypatch):
    def ended(problem, result):
        return remarked(problem, replace(result, status=Status[status], nfev=100))

    def message(row):
        fun = bowl if jac else lambda x: x @ x
        return minimize(fun, [2, 3], jac, constraints=row, maxit=0).message

    remarked = FunctionProblem.as_modelled
    monkeypatch.setattr(FunctionProblem, "as_modelled", ended)
    assert "jac of constraints[0]" in message(WRONG)
    assert "likely cause" not in message(CURVE)


def test_a_short_run_that_reaches_its_limit_is_not_checked():
    assert "likely" not in minimize(bowl, [2, 3], True, constraints=WRONG, maxit=0).message


def test_a_wrong_gradient_is_named_when_the_run_seems_unbounded():
    result = minimize(lambda x: -(x @ x), [1.0], lambda x: -x, maxit=500)
    assert not result.success and "likely cause is jac" in result.message


def rows_of(x, fun, jac, bounds=None):
    rows = [LinearConstraint(np.ones(x.size), 0, 1), NonlinearConstraint(fun, 0, 1, jac)]
    return wrong_rows(FunctionProblem(bowl, x, True, bounds, constraints=rows), x)


@pytest.mark.parametrize("factor", [0, -1, 1.05])
def test_one_wrong_row_is_found_among_thousands_in_other_units(factor):
    x = 10.0 ** np.random.default_rng(0).uniform(-6, 6, 3000)
    slips = np.where(np.arange(x.size) == 1234, factor, 1)
    assert rows_of(x, lambda x: x**3, lambda x: sparse.diags(3 * x**2 * slips)) == [1 + 1234]


@pytest.mark.parametrize("at", [0.0, 1e-7, 1.0, 1e7])
def test_right_jacobians_are_not_blamed(at):
    def fun(x):
        return [abs(x[0]), 1e9 + x[0], np.sin(1e4 * x[1]), x[0] - x[1], x[0] ** 4, 7.0]

    def jac(x):
        turning = 1e4 * np.cos(1e4 * x[1])
        return [[np.sign(x[0]), 0], [1, 0], [0, turning], [1, -1], [4 * x[0] ** 3, 0], [0, 0]]

    assert rows_of(np.full(2, at), fun, jac) == []


def test_the_check_stays_within_the_bounds():
    def fun(x):
        assert 0 <= x[0] <= 1 and 0 <= x[1] <= 1
        return x[0] + x[1]

    for slopes in ([1, 2], [2, 1]):
        assert rows_of(np.array([0.0, 1]), fun, lambda x, given=slopes: given, [(0, 1)] * 2) == [1]

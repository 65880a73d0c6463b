"""Square systems."""

import numpy as np
import pyomo.environ as pyo
import pytest
from hypothesis import given, settings
from pytest import approx

from sr1solver import Status
from sr1solver.result import Event
from tests.methods.interior.support import equal, minimize, solve
from tests.methods.support import generators


def crossing(x):
    return x[0] ** 2 + x[1] ** 2 == 25, x[0] * x[1] == 12


def test_newtons_method_runs_and_says_so(tmp_path):
    result, x = solve(tmp_path, [5, 1], None, crossing)
    assert result.success and x == approx([4, 3], rel=1e-10) and result.nit <= 7
    assert result.method == "equations" and "square system" in result.message


def test_fixed_variables_and_idle_inequalities_leave_it_square(tmp_path):
    def rows(x):
        return *crossing(x), x[0] + x[1] * x[2] <= 100

    def bounds(_, index):
        return (2, 2) if index == 2 else (0, None)

    result, x = solve(tmp_path, [5, 1, 2], None, rows, bounds)
    assert result.success and result.method == "equations" and x == approx([4, 3, 2])


def test_an_objective_gets_its_duals():
    rows = equal(lambda x: x[0] ** 2, 4), equal(lambda x: x[0] * x[1], 6)
    result = minimize(lambda x: x[1], [1, 1], *rows)
    assert result.success and result.method == "equations"
    assert result.duals == approx([-3 / 8, 1 / 2])


@settings(max_examples=10)
@given(generators)
def test_the_rows_units_change_no_step(random):
    def run(first, second):
        seen = []
        rows = equal(lambda x: first * np.arctan(x[0] - 1)), equal(lambda x: second * (x[1] - x[0]))
        assert minimize(lambda x: 0 * x[0], [9, -4], *rows, callback=seen.append).success
        return np.array([step.x for step in seen[:4]])

    assert run(*10 ** random.uniform(-9, 9, 2)) == approx(run(1, 1))


def test_a_step_beyond_a_bound_is_cut(tmp_path):
    def rows(x):
        return pyo.log(x[0]) + x[1] == -20, x[1] - x[0] == 1

    result, x = solve(tmp_path, [5, 5], None, rows, (0, None))
    assert result.success and result.method == "equations" and x[0] == approx(np.exp(-21), rel=1e-6)


@pytest.mark.parametrize(
    ("start", "more"), [([0, 0], lambda x: []), ([5, 1], lambda x: [x[1] - x[0] >= 0.5])]
)
def test_the_interior_method_takes_over(tmp_path, start, more):
    seen = []

    def rows(x):
        return *crossing(x), *more(x)

    result, x = solve(tmp_path, start, None, rows, (0, None), callback=seen.append)
    assert result.success and sorted(x) == approx([3, 4]) and "interior method" in result.message
    assert sum(Event.HANDOVER in step.events for step in seen) == 1


def test_a_system_without_a_root_is_locally_infeasible(tmp_path):
    result, _ = solve(tmp_path, [1, 2], None, lambda x: (x[0] ** 2 + x[1] ** 2 == 1, sum(x) == 3))
    assert result.status is Status.LOCALLY_INFEASIBLE


def test_a_start_at_the_root_takes_no_step(tmp_path):
    result, _ = solve(tmp_path, [4, 3], None, crossing)
    assert result.success and result.nit == 0

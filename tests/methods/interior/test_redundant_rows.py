"""Aliases, duplicates and rows that only bound a variable need no presolve."""

import numpy as np
import pytest
from pytest import approx
from scipy import sparse
from scipy.optimize import LinearConstraint

import sr1solver
from sr1solver.status import Status
from tests.methods.interior.support import solve


def square(x):
    return x @ x, 2 * x


def test_duplicates_share_their_dual_in_least_norm():
    rows = LinearConstraint([[1, 1], [2, 2]], [2, 4], [2, 4])
    result = sr1solver.minimize(square, [3, 0], True, constraints=rows)
    assert result.success and result.duals == approx([0.4, 0.8])


def test_rows_that_leave_no_freedom():
    rows = LinearConstraint([[1, 1], [1, -1]], [3, 1], [3, 1])
    result = sr1solver.minimize(square, [0, 0], True, constraints=rows)
    assert result.success and result.x == approx([2, 1]) and result.duals == approx([3, 1])


CONFLICTS = {
    "c[1], c[2] and c[3] cannot": lambda x: [x[0] == x[1], x[1] == x[2], x[2] == x[0] + 1],
    "c[1] and c[2] cannot": lambda x: [sum(x) >= 2, 3 * sum(x) <= 5],
    "x[0] <= 9 and x[1] >= 0 cannot hold together with c[1]": lambda x: [x[0] == x[1] + 20],
}


@pytest.mark.parametrize("message", CONFLICTS)
def test_a_conflict_names_its_rows(tmp_path, message):
    def rows(x):
        return *CONFLICTS[message](x[:3]), x[3] == 2 * x[4]

    result, _ = solve(tmp_path, [1] * 5, lambda x: sum(v**2 for v in x), rows, (0, 9))
    assert result.status is Status.LOCALLY_INFEASIBLE and message in result.message
    assert not result.feasible and result.violation > 0.1 and result.duals.any()


@pytest.mark.parametrize("limits", [[1, 1 + 1e-11], [0, 0.1 + 0.2 - 0.3]])
def test_rounding_is_no_conflict(limits):
    rows = LinearConstraint([[1, -1, 0], [1, -1, 0]], limits, limits)
    result = sr1solver.minimize(lambda x: (x - 2) @ (x - 2), [0, 0, 0], constraints=rows)
    assert result.success and result.x == approx([2 + limits[0] / 2, 2 - limits[0] / 2, 2])


@pytest.mark.parametrize("presolve", [0, 1])
def test_many_aliases_with_the_released_option(presolve):
    rows = LinearConstraint(sparse.hstack([sparse.eye(1000)] * 2), 2, 2)
    result = sr1solver.minimize(square, [3] * 2000, True, constraints=rows, presolve=presolve)
    assert result.success and result.x == approx(1) and result.duals == approx(2)


def test_only_the_tightest_of_many_parallel_rows_has_a_dual():
    factors = np.arange(1.0, 1202)
    rows = LinearConstraint(np.outer(factors, [1, 2, 4]), factors * (21 - factors[::-1] + 1))
    result = sr1solver.minimize(square, [9, 9, 9], True, constraints=rows)
    assert result.success and result.x == approx([1, 2, 4])
    assert factors * result.duals == approx([0] * 1200 + [2])

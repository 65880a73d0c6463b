"""Presolve changes the work, and not the answer."""

import subprocess
import sys

import numpy as np
import pyomo.environ as pyo
import pytest
from pytest import approx
from scipy import sparse
from scipy.optimize import LinearConstraint

import sr1solver
from sr1solver.presolve import solving
from sr1solver.status import Status
from tests.methods.interior.support import row, solve

REMARK = "presolve removed"
FIELDS = "x", "fun", "jac", "duals", "bound_multipliers"


def program(seed, dependent=False, size=12):
    """A strictly convex model with every kind of row, as arguments of `minimize`."""
    random = np.random.default_rng(seed)
    inside, centre = random.uniform(1, 2, size), random.uniform(-1, 4, size)
    lower, upper = inside - random.uniform(0.1, 1, size), inside + random.uniform(0.1, 1, size)
    lower[0] = upper[0] = inside[0]
    equations = [[1], [2, 3], [3, 4], [0, 5, 6], [1, 7, 8], [2, 5, 9, 10]]
    supports = [*equations, [9], [2, 4], [1, 10], [7, 9, 11]]
    matrix = np.zeros((len(supports), size))
    for line, columns in zip(matrix, supports, strict=True):
        line[columns] = random.choice([-1, 1], len(columns)) * random.uniform(0.5, 2, len(columns))
    room = random.uniform(0.05, 0.5, (2, len(supports)))
    room[:, : len(equations)] = 0
    factors = random.choice([-2, 3], 4)
    copied = [1, 5, 6, 9] if dependent else [9] * 4
    extra = np.abs(factors) * np.where(factors > 0, room[:, copied], room[::-1, copied])
    extra *= 1 if dependent else random.uniform(0.5, 1.5, extra.shape)
    matrix, room = np.vstack([matrix, factors[:, None] * matrix[copied]]), np.hstack([room, extra])
    order = random.permutation(size)
    inside, lower, upper, matrix = inside[order], lower[order], upper[order], matrix[:, order]

    def function(x):
        assert (lower <= x).all() and (x <= upper).all()
        return np.sum(np.cosh(x - centre)), np.sinh(x - centre)

    rows = [
        LinearConstraint(matrix, matrix @ inside - room[0], matrix @ inside + room[1]),
        row(lambda x: x @ x, upper=inside @ inside + 1),
    ]
    bounds = list(zip(lower, upper, strict=True))
    return {
        "fun": function,
        "x0": np.ones(size),
        "jac": True,
        "bounds": bounds,
        "constraints": rows,
    }


def assert_alike(on, off):
    assert on.success and off.success and REMARK in on.message and REMARK not in off.message
    for field in FIELDS:
        assert getattr(on, field) == approx(getattr(off, field), rel=1e-5, abs=1e-6), field
    assert on.feasible and on.violation < 1e-6 and on.gradient_norm < 1e-6


@pytest.mark.parametrize("seed", range(25))
def test_the_way_back_alone_finds_unique_multipliers(always, monkeypatch, seed):
    monkeypatch.delattr(solving, "limits_left")  # the whole model is not needed
    model = program(seed)
    on = sr1solver.minimize(**model)
    assert_alike(on, sr1solver.minimize(**model, presolve=0))
    held = on.bound_multipliers != 0
    assert (on.x[:, None] == model["bounds"]).any(axis=1)[held].all()


@pytest.mark.parametrize("seed", range(15))
def test_dependent_rows_share_the_smallest_duals(always, seed):
    model = program(seed, dependent=True)
    assert_alike(sr1solver.minimize(**model), sr1solver.minimize(**model, presolve=0))


def test_duplicates_share_in_least_norm(always):
    rows = LinearConstraint([[1, 1], [2, 2]], [2, 4], [2, 4])
    result = sr1solver.minimize(lambda x: x @ x, [3, 0], constraints=rows)
    assert REMARK in result.message and result.duals == approx([0.4, 0.8])


def gain(x):
    return pyo.log(x[0]) + pyo.log(x[1]) - (x[2] - 4) ** 2 - (x[3] - x[0]) ** 2


def plant(x):
    return x[0] == 0.3 * x[1] + 0.1, x[2] * x[3] + x[1] <= 6


@pytest.mark.parametrize("method", ["sr1", "auto", "newton", "sr1-partitioned"])
def test_a_file_that_maximizes(always, tmp_path, method, evaluator):
    model = tmp_path, [1] * 4, gain, plant, (0.1, 3), "maximize"
    on, off = (solve(*model, method=method, evaluator=evaluator, presolve=v)[0] for v in (1, 0))
    assert_alike(on, off)
    assert on.method == off.method


@pytest.mark.parametrize(
    "options", [{"starts": 3}, {"covariance": "likelihood"}, {"bound_relax_factor": 1e-8}]
)
def test_under_the_other_drivers(always, tmp_path, options):
    model = tmp_path, [1] * 4, gain, plant, (0.1, 3), "maximize"
    on, off = (solve(*model, presolve=v, **options)[0] for v in (1, 0))
    assert on.success and REMARK in on.message and on.x == approx(off.x)
    assert on.duals == approx(off.duals, abs=1e-6) and on.starts == off.starts
    if "covariance" in options:
        assert on.standard_errors == approx(off.standard_errors, abs=1e-6, nan_ok=True)


def test_an_answer_is_confirmed_at_once(always):
    model = program(1)
    first = sr1solver.minimize(**model)
    second = sr1solver.minimize(**model, start=first)
    assert second.success and second.nit <= 1 and second.x == approx(first.x)


@pytest.mark.parametrize("limit", [{"maxit": 2}, {}])
def test_a_callback_sees_the_whole_x(always, limit):
    seen, model = [], program(2)
    result = sr1solver.minimize(**model, callback=seen.append, **limit)
    assert result.status is (Status.IL if limit else Status.SOLVED)
    assert [each.nit for each in seen] == list(range(result.nit + 1))
    assert all(each.fun == approx(model["fun"](each.x)[0]) for each in seen)
    assert result.duals.size == 15 and result.jac == approx(model["fun"](result.x)[1])


def test_the_whole_model_runs_if_the_reduced_one_fails(always):
    """Either start is in the domain, but not their mean."""

    def function(x):
        defined = abs(x[0] - 3) > 0.5
        return ((x - 1) @ (x - 1) if defined else np.nan), 2 * (x - 1)

    seen, rows = [], LinearConstraint([[1, -1]], 0, 0)
    result = sr1solver.minimize(function, [2, 4], True, constraints=rows, callback=seen.append)
    assert result.success and REMARK not in result.message and result.x == approx([1, 1])
    assert [each.nit for each in seen] == list(range(result.nit + 1))


def test_nothing_may_be_left(always):
    rows = LinearConstraint([[1, 1], [1, -1]], [3, 1], [3, 1])
    result = sr1solver.minimize(lambda x: x @ x, [0, 0], constraints=rows)
    assert result.success and result.x == approx([2, 1]) and result.duals == approx([3, 1])


CONFLICTS = {
    "c[1], c[2] and c[3] cannot": lambda x: [x[0] == x[1], x[1] == x[2], x[2] == x[0] + 1],
    "c[1] and c[2] cannot": lambda x: [sum(x) >= 2, 3 * sum(x) <= 5],
    "c[1] cannot hold together with x[0] <= 9 and x[1] >= 0": lambda x: [x[0] == x[1] + 20],
}


@pytest.mark.parametrize("message", CONFLICTS)
@pytest.mark.parametrize("first", [True, False])
def test_a_conflict_names_its_rows(request, tmp_path, message, first):
    if first:
        request.getfixturevalue("always")

    def rows(x):
        return *CONFLICTS[message](x[:3]), x[3] == 2 * x[4]

    result, _ = solve(tmp_path, [1] * 5, lambda x: sum(v**2 for v in x), rows, (0, 9))
    assert result.status is Status.LOCALLY_INFEASIBLE and message in result.message
    assert not result.feasible and result.violation > 0.1 and result.duals.any()


@pytest.mark.parametrize("limits", [[1, 1 + 1e-11], [0, 0.1 + 0.2 - 0.3]])
def test_rounding_is_no_conflict(always, limits):
    rows = LinearConstraint([[1, -1, 0], [1, -1, 0]], limits, limits)
    result = sr1solver.minimize(lambda x: (x - 2) @ (x - 2), [0, 0, 0], constraints=rows)
    assert result.success and result.x == approx([2 + limits[0] / 2, 2 - limits[0] / 2, 2])


@pytest.mark.parametrize(("pairs", "applied"), [(1000, True), (20, False)])
def test_it_is_applied_where_it_pays(pairs, applied):
    rows = LinearConstraint(sparse.hstack([sparse.eye(pairs)] * 2), 2, 2)
    result = sr1solver.minimize(lambda x: (x @ x, 2 * x), [3] * 2 * pairs, True, constraints=rows)
    assert result.success and result.x == approx(1) and result.duals == approx(2)
    assert (REMARK in result.message) == applied


def test_many_duplicates_are_reason_enough():
    factors = np.arange(1.0, 1202)
    rows = LinearConstraint(np.outer(factors, [1, 2, 4]), factors * (21 - factors[::-1] + 1))
    result = sr1solver.minimize(lambda x: (x @ x, 2 * x), [9, 9, 9], True, constraints=rows)
    assert "removed 1200 of the rows" in result.message and result.x == approx([1, 2, 4])
    assert factors * result.duals == approx([0] * 1200 + [2])


def test_a_model_with_little_to_remove_imports_none_of_it(examples):
    code = (
        "import sys, sr1solver; assert sr1solver.solve(sys.argv[1]).success;"
        "print([name for name in sys.modules if name.startswith('sr1solver.presolve.')])"
    )
    command = [sys.executable, "-c", code, examples / "flowsheet.nl"]
    assert subprocess.run(command, capture_output=True, text=True).stdout == "[]\n"

from math import inf

import numpy as np
import pytest

import sr1solver
from sr1solver.errors import UnsupportedError
from sr1solver.nl import open_problem, read_model
from sr1solver.options import Options
from sr1solver.result import Result
from sr1solver.status import Status
from tests.methods.support import run
from tests.nl.writer import Model, square

BOWL = ("+", square("x0"), square(("-", "x1", 5)))


@pytest.fixture
def solve(problem_of):
    def solve_bowl(objective=BOWL, variables=2, **parts):
        problem = problem_of(objective, "auto", variables, **parts)
        return run(problem, Options())

    return solve_bowl


def test_the_tightest_row_is_the_bound(problem_of):
    rows = [({0: 2}, 1, inf), ({0: -4}, -12, -8), ({0: 1, 1: 0}, -inf, 7), ({1: 2}, 9, 9, 3)]
    problem = problem_of(BOWL, "auto", rows=rows, bounds={0: (0, 2.5)})
    assert (problem.lower.tolist(), problem.upper.tolist()) == ([2, 3], [2.5, 3])


def test_a_linear_row_may_be_written_as_an_expression(problem_of):
    rows = [
        ({0: 0}, 0, inf, ("-", "x0", 1)),
        ({0: 1, 1: 0}, -inf, 8, ("sum", ("*", ("sqrt", 4), "x0"), ("neg", ("/", "x0", -1)), 2)),
        ({1: 0}, 3, 4, "x1"),
        ({}, 0, 1, ("sin", 1)),
    ]
    problem = problem_of(BOWL, "auto", rows=rows)
    assert (problem.lower.tolist(), problem.upper.tolist()) == ([1, 3], [1.5, 4])


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize("scale", [2, -2])
def test_a_dual_is_the_rate_of_change_with_the_rows_limit(solve, sign, scale):
    # x0 >= 1 and x1 <= 3, where the slopes of the bowl are 2 and -4.
    limits = [sorted((scale * low, scale * high)) for low, high in ((1, inf), (-9, 3), (0, 9))]
    rows = [({index: scale}, *limit) for index, limit in zip((0, 1, 0), limits, strict=True)]
    result = solve(("*", sign, BOWL), rows=rows, maximize=sign < 0)
    assert result.x.tolist() == [1, 3]
    assert result.duals.tolist() == [sign * 2 / scale, sign * -4 / scale, 0]
    assert not result.bound_multipliers.any()


def test_a_variables_own_bound_wins_a_tie(solve):
    result = solve(rows=[({0: 1}, 1, inf)], bounds={0: (1, inf)})
    assert (result.duals.tolist(), result.bound_multipliers.tolist()) == ([0], [2, 0])


@pytest.mark.parametrize(("at", "duals"), [(1, [2, 0]), (-1, [0, -2])])
def test_rows_that_fix_a_variable_give_the_dual_to_the_one_that_holds_it(solve, at, duals):
    assert solve(rows=[({0: 1}, at, inf), ({0: 1}, -inf, at)]).duals.tolist() == duals


@pytest.mark.parametrize(
    ("parts", "cause"),
    [
        (
            {"rows": [({1: 1}, 2, inf), ({1: 2}, -inf, 3)]},
            "2.0 (constraint 1) and at most 1.5 (con",
        ),
        ({"rows": [({0: 1}, 2, inf)], "bounds": {0: (0, 1)}}, "at most 1.0 (its bound)"),
        ({"rows": [({0: 1e15}, 1, inf)], "bounds": {0: (-1, 0)}}, "constraint 1"),
        ({"bounds": {0: (1 + 1e-15, 1)}}, "its bound"),
        ({"rows": [({}, 0, 0), ({}, 1, inf)]}, "constraint 2 has no free variables"),
        ({"rows": [({}, -inf, 1, 2)], "objective": 1, "variables": 0}, "constraint 1 has no"),
    ],
)
def test_conflicts_are_infeasible(solve, parts, cause):
    result = solve(**parts)
    assert result.status is Status.INFEASIBLE
    assert cause in result.message


def test_a_conflict_of_mere_rounding_is_not(solve):
    third = 0.9 / 3 - 1e-16
    rows = [({0: 3}, 0.9, inf), ({}, 0.3, 0.3, 0.1 + 0.2)]
    result = solve(rows=rows, bounds={0: (0, third)})
    assert result.success
    assert result.x[0] == third


@pytest.mark.parametrize("unit", [1e-3, 1, 1e9])
@pytest.mark.parametrize("typed", [0.3333333333, 0.3333333334])
def test_rows_may_disagree_by_feastol_of_their_size(typed, unit, tmp_path):
    rows = [({0: 3}, unit, unit), ({0: -1}, -typed * unit, -typed * unit)]
    path = Model(2, [square(("-", "x1", 5))], rows=rows).write(tmp_path)
    result = sr1solver.solve(path)
    assert result.success and result.feasible
    assert result.x[0] == pytest.approx(unit / 3, rel=1e-9)
    assert 1e-11 * unit < result.violation < 1e-9 * unit
    if unit >= 1:  # in smaller units it is within rounding
        assert sr1solver.solve(path, feastol=1e-11).status is Status.INFEASIBLE


def test_a_wider_feastol_settles_a_wider_conflict(tmp_path):
    path = Model(2, [BOWL], rows=[({0: 3}, 1, inf), ({0: 1}, -inf, 0.3333)]).write(tmp_path)
    assert sr1solver.solve(path).status is Status.INFEASIBLE
    assert sr1solver.solve(path, feastol=1e-3).success


@pytest.mark.parametrize("bounds", [(1, 2), (0, 1), (1, 1)])
def test_rows_that_disagree_around_a_bound_leave_it_exact(solve, bounds):
    rows = [({0: 1}, 1 + 1e-9, inf), ({0: 1}, -inf, 1 - 1e-9)]
    result = solve(rows=rows, bounds={0: bounds})
    assert result.success and bounds[0] <= result.x[0] <= bounds[1]


def test_a_row_without_variables_may_miss_by_feastol(solve):
    assert solve(rows=[({}, 1e-10, 1e-10)]).violation == 1e-10
    assert solve(rows=[({}, 1e-7, 1e-7)]).status is Status.INFEASIBLE


@pytest.mark.parametrize(
    ("row", "reason"),
    [
        (({0: 1, 1: 1}, 0, 1), "has 2 variables"),
        (({0: 1, 1: 0}, 0, 1, "x1"), "has 2 variables"),
        (({0: 0}, 0, 1, square("x0")), "is nonlinear"),
        (({0: 0}, 0, 1, ("*", "x0", "x0")), "is nonlinear"),
        (({0: 0}, 0, 1, ("/", 1, ("+", 1, "x0"))), "is nonlinear"),
    ],
)
def test_general_constraints_are_refused_unless_asked_for(problem_of, row, reason):
    with pytest.raises(UnsupportedError, match=f"constraint 2 {reason}"):
        problem_of(BOWL, "auto", rows=[({0: 1}, 0, 1), row])


def test_the_duals_of_general_rows_take_their_places_among_the_others(tmp_path):
    rows = [({0: 2}, 2, inf), ({0: 1, 1: 1}, -inf, inf), ({0: 1, 1: 1}, -inf, 4)]
    model = read_model(Model(2, [BOWL], rows=rows).write(tmp_path))
    model.duals0 = np.array([7.0, 8, 9])
    problem, x = open_problem(model), np.array([1.0, 3])
    assert problem.constraints.duals0.tolist() == [9]
    result = Result(
        status=Status(0),
        message="",
        x=x,
        fun=5,
        jac=problem.evaluate(x)[1],
        gradient_norm=0,
        method="sr1",
        evaluator=problem.evaluator,
        duals=np.array([-4.0]),
        bound_multipliers=np.array([6.0, 0]),
    )
    spread = problem.as_modelled(result)
    assert (spread.duals.tolist(), spread.bound_multipliers.tolist()) == ([3, 0, -4], [0, 0])

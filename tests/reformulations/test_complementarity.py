import csv
from dataclasses import replace
from math import inf

import numpy as np
import pytest

from sr1solver import Solver, Status, check, solve
from tests.nl.writer import Model, square
from tests.reformulations.models import (
    POSITIVE,
    Degenerate,
    corner,
    distance_to,
    market,
    without_multipliers,
)


@pytest.mark.parametrize("form", ["g", "b<", "h>"])
def test_the_answer_is_exactly_on_its_branch_with_duals(tmp_path, evaluator, form):
    result = solve(corner(distance_to(2, 1)).write(tmp_path, form), evaluator=evaluator)
    assert result.status is Status.SOLVED and "every pair holds" in result.message
    assert result.x[1] == 0 and result.x[0] == pytest.approx(2)
    assert result.duals == pytest.approx([-2])  # f falls as the row rises from zero
    assert not result.bound_multipliers.any()


def test_a_maximum_and_a_variable_that_its_pair_holds(tmp_path):
    beyond = ({0: 1}, -inf, 5)  # a row that is a bound, and must not get the branch's multiplier
    result = solve(corner(("neg", distance_to(1, 2)), [beyond], maximize=True).write(tmp_path))
    assert result.x == pytest.approx([0, 2]) and result.fun == pytest.approx(-1)
    assert result.duals == pytest.approx([0, 0], abs=1e-8)
    assert result.bound_multipliers == pytest.approx([2, 0])


@pytest.mark.parametrize(
    ("flags", "bounds", "root", "expected"),
    [
        (1, (1, inf), 0, 1),
        (1, (1, inf), 2, 2),
        (2, (-inf, 3), 4, 3),
        (2, (-inf, 3), 2, 2),
        (3, (1, 3), 0, 1),
        (3, (1, 3), 2, 2),
        (3, (1, 3), 4, 3),
        (3, (1, inf), 4, 4),
        (3, (2, 2), 4, 2),
        (0, (-inf, inf), 4, 4),
    ],
)
@pytest.mark.parametrize("curved", [False, True])
def test_each_kind_of_pair_without_an_objective(tmp_path, flags, bounds, root, expected, curved):
    linear = ({0: 2}, 0, 0, -2 * root)
    row = ({0: 0}, 0, 0, ("-", ("exp", "x0"), np.exp(root))) if curved else linear
    path = Model(1, bounds={0: bounds}, rows=[row], pairs={0: (flags, 0)}).write(tmp_path)
    result = solve(path)
    assert result.success and result.x == pytest.approx([expected])
    assert check(path, result)


@pytest.mark.parametrize(("capacity", "expected"), [(inf, [8, 1]), (2, [2, 2])])
def test_a_market(tmp_path, evaluator, capacity, expected):
    result = solve(market(capacity=capacity).write(tmp_path), evaluator=evaluator)
    assert result.success and result.x == pytest.approx(expected) and result.nhev == 0


@pytest.mark.parametrize("unit", [1e-6, 1, 1e6])
def test_a_linear_complementarity_problem_in_other_units(tmp_path, unit):
    random, n = np.random.default_rng(0), 12
    factor, shift = random.normal(size=(n, n)), random.normal(size=n)
    matrix, weights = factor @ factor.T / n + 0.1 * np.eye(n), 10 ** random.uniform(-3, 3, n)
    rows = [
        (dict(enumerate((weight * row / unit).tolist())), 0, 0, float(weight * constant))
        for weight, row, constant in zip(weights, matrix, shift, strict=True)
    ]
    bounds, pairs = dict.fromkeys(range(n), POSITIVE), {i: (1, i) for i in range(n)}
    result = solve(Model(n, rows=rows, bounds=bounds, pairs=pairs).write(tmp_path))
    x = result.x / unit
    assert result.success and np.minimum(x, matrix @ x + shift) == pytest.approx(0, abs=1e-8)


@pytest.mark.parametrize(("constant", "expected"), [(1, 0), (0, 2), (-1, None)])
def test_a_constant_row(tmp_path, constant, expected):
    rows = [({}, 0, 0, constant)]
    model = Model(1, [distance_to(2)], bounds={0: POSITIVE}, rows=rows, pairs={0: (1, 0)})
    result = solve(model.write(tmp_path))
    assert result.status is (Status.INFEASIBLE if expected is None else Status.SOLVED)
    assert expected is None or result.x == pytest.approx([expected])


def test_a_variable_on_both_sides(tmp_path):
    rows = [({0: -1}, 0, 0, 1)]
    model = Model(1, [distance_to(0.7)], bounds={0: POSITIVE}, rows=rows, pairs={0: (1, 0)})
    assert solve(model.write(tmp_path)).x.tolist() == [1]


@pytest.mark.parametrize("method", ["auto", "newton", "sr1-partitioned"])
def test_other_methods(tmp_path, method):
    assert solve(market().write(tmp_path), method=method).x == pytest.approx([8, 1])


def test_a_method_without_constraints_refuses(tmp_path):
    result = solve(corner(distance_to(2, 1)).write(tmp_path), method="bfgs")
    assert result.status is Status.UNSUPPORTED and result.x.size == 2


@pytest.mark.parametrize("unit", [1e-9, 1, 1e9])
def test_a_corner_is_left_along_the_other_branch(tmp_path, unit):
    """The start is on the branch x0 = 0, whose minimum is the corner."""
    model = corner(("*", unit, distance_to(1, -1)), start={0: 0, 1: 1})
    assert solve(model.write(tmp_path)).x == pytest.approx([1, 0])


def test_a_minimum_that_no_one_set_of_multipliers_shows(tmp_path):
    path = without_multipliers().write(tmp_path)
    result = solve(path)
    assert "optimal on each branch" in result.message and result.x == pytest.approx([0, 0, 0])
    assert check(path, result).message == "the point passes: it is feasible and locally optimal"


def test_too_many_branches_are_not_claimed(tmp_path, monkeypatch):
    monkeypatch.setattr("sr1solver.optimality.branches.MOST_PROGRAMS", 6)
    path = without_multipliers(3).write(tmp_path)
    result = solve(path, maxit=500)
    assert result.success and result.fun == pytest.approx(0, abs=1e-9)
    for message in result.message, check(path, result).message:
        assert "-stationary, but 3 pairs have both sides at zero" in message
        assert "optimal" not in message


@pytest.mark.parametrize("seed", range(12))
def test_no_branch_through_an_answer_is_lower(tmp_path, seed):
    case = Degenerate(seed)
    result = solve(case.model().write(tmp_path))
    assert result.success
    assert min(each.fun for each in case.branch_minima(result.x)) == pytest.approx(result.fun)


def test_an_unbounded_branch(tmp_path):
    result = solve(corner(("-", square(("-", "x1", 1)), "x0")).write(tmp_path))
    assert result.status is Status.UNBOUNDED and result.x[1] == 0


def named(tmp_path, model, *rows):
    (tmp_path / "model.row").write_text("\n".join(rows))
    return model.write(tmp_path)


def test_an_infeasible_model_names_its_pairs(tmp_path):
    rows = [({0: 1, 1: -1}, 0, 0), ({0: 1, 1: 1}, 2, inf), ({0: 1, 1: 2}, -inf, 50)]
    result = solve(named(tmp_path, corner(distance_to(2, 1), rows), "gap", "same", "sum", "idle"))
    assert result.status is Status.LOCALLY_INFEASIBLE and not result.feasible
    assert "the pair of gap" in result.message and result.conflict == ["gap", "same", "sum"]
    assert result.x.size == 2 and result.violation > 0.1


def test_bounds_that_leave_a_pair_no_side(tmp_path):
    model = corner(distance_to(2, 1), [({0: 1}, 1, inf), ({1: 1}, 1, inf)])
    result = solve(named(tmp_path, model, "gap", "first", "second"))
    assert result.status is Status.INFEASIBLE and "the pair of gap" in result.message
    assert "gap" in result.conflict


def test_a_callback_sees_the_models_own_variables_and_one_count(tmp_path):
    seen = []
    result = solve(market().write(tmp_path), callback=seen.append)
    assert [each.nit for each in seen] == list(range(result.nit + 1))
    assert {(e.x.size, e.duals.size, e.bound_multipliers.size) for e in seen} == {(2, 2, 2)}
    assert seen[0].violation > 0.1 > seen[-1].violation
    assert seen[-1].x == pytest.approx(result.x)


def test_a_limit_ends_at_a_point_that_is_not_called_feasible(tmp_path):
    result = solve(named(tmp_path, corner(distance_to(2, 1)), "gap"), maxit=3)
    assert result.status is Status.IL and result.nit == 3 and not result.feasible
    assert result.violation == min(result.x)
    assert "violates the pair of gap" in result.message


def test_an_answer_stands_if_the_search_for_a_lower_one_is_cut_short(tmp_path, capsys):
    path = corner(distance_to(2, 1)).write(tmp_path)
    whole = solve(path, outlev=1)
    assert "attempt 2, another branch may be lower" in capsys.readouterr().out
    cut = solve(path, maxit=whole.nit - 3)
    assert cut.success and cut.nit == whole.nit - 3 and cut.fun == pytest.approx(whole.fun)


def test_a_start_at_an_answer_stays(tmp_path):
    result = solve(corner(distance_to(2, 1), start={0: 0, 1: 1}).write(tmp_path))
    assert result.success and result.nit == 0 and result.x.tolist() == [0, 1]


def test_many_starts_find_both_branches(tmp_path):
    model = corner(distance_to(2, 1), start={0: 0, 1: 1})
    result = solve(model.write(tmp_path), starts=4)
    assert result.minima == 2 and result.fun == pytest.approx(1)


def test_a_solver_follows_bounds_that_change_the_branch(tmp_path):
    with Solver(market(capacity=20).write(tmp_path)) as solver:
        cold = solver.solve()
        assert cold.x == pytest.approx([8, 1])
        for capacity, expected in (2, [2, 2]), (0.5, [0.5, 4]), (None, [8, 1]), (10, [8, 1]):
            result = solver.solve({"_svar[1]": (0, capacity)})
            assert result.success and result.x == pytest.approx(expected)
        assert result.nit <= 1


def test_sensitivities_are_those_of_the_branch(tmp_path):
    objective = ("+", square(("-", "x0", "x2")), square(("-", "x1", ("/", "x2", 2))))
    model = corner(objective, variables=3, bounds={0: POSITIVE, 2: (2, 2)})
    by = solve(model.write(tmp_path), sensitivity="_svar[3]").sensitivity["_svar[3]"]
    assert [by["objective"], by["_svar[1]"], by["_svar[2]"]] == pytest.approx([1, 1, 0])


def test_check_tells_each_fault(tmp_path):
    path = named(tmp_path, corner(distance_to(1, -1)), "gap")
    assert check(path, [1, 0])
    for x, part in ([1, 1], "pairs"), ([2, 0], "stationarity"), ([0, 0], "branches"):
        report = check(path, x)
        assert [name for name, each in report.parts.items() if not each.passed] == [part]
        assert part == "stationarity" or report.parts[part].worst[0].name == "gap"
    assert not check(path, replace(solve(path), duals=np.array([-1.0])))


@pytest.mark.parametrize("seed", range(6))
def test_check_passes_just_the_local_minima(tmp_path, seed):
    case = Degenerate(seed, pairs=3)
    path = case.model().write(tmp_path)
    for found in case.branch_minima():
        is_minimum = min(each.fun for each in case.branch_minima(found.x)) > found.fun - 1e-9
        assert check(path, found.x).passed == is_minimum


@pytest.mark.parametrize("name", ["bard1", "bartruss3_4", "kojshin4", "nappi_a", "oz3"])
def test_public_models(model_sets, name):
    with (model_sets / "equilibria" / "reference.csv").open() as file:
        best = {row["name"]: float(row["best_f"]) for row in csv.DictReader(file)}[name]
    result = solve(path := model_sets / "equilibria" / name)
    assert result.success and result.fun == pytest.approx(best, abs=1e-5) and check(path, result)

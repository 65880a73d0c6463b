from math import inf

import numpy as np
import pytest

from sr1solver import Status, check, solve
from sr1solver.model.stop import Stop
from sr1solver.reformulations.feasibility import Feasibility
from tests.nl.writer import Model
from tests.reformulations.models import corner, distance_to

SEARCH = "sr1solver.reformulations.complementarity.search_branches"
INDEFINITE = [[-4, 1], [-1, -4]], [0, -1]


def linear(matrix, shift, upper=1):
    rows = [(dict(enumerate(row)), 0, 0, each) for row, each in zip(matrix, shift, strict=True)]
    n, flags = len(rows), 1 + 2 * (upper < inf)
    pairs = {i: (flags, i) for i in range(n)}
    return Model(n, rows=rows, bounds=dict.fromkeys(range(n), (0, upper)), pairs=pairs)


@pytest.mark.parametrize(("matrix", "shift"), [INDEFINITE, ([[3, 3], [2, -2]], [2, -1])])
def test_a_box_problem_is_solved_where_its_products_mislead(tmp_path, matrix, shift):
    result = solve(linear(matrix, shift).write(tmp_path), diagnose=0)
    assert result.success
    assert result.x == pytest.approx(np.clip(result.x - np.dot(matrix, result.x) - shift, 0, 1))


def test_a_conflict_that_a_branch_refutes_is_not_reported(tmp_path, monkeypatch):
    monkeypatch.setattr(SEARCH, lambda model, x, budget: Feasibility(None, x))
    monkeypatch.setattr("sr1solver.analysis.diagnosis.pairs.is_box_problem", lambda _: False)
    result = solve(linear(*INDEFINITE).write(tmp_path))
    assert result.status is Status.CONV and not result.conflict and "starts" in result.message


def test_a_box_problem_is_never_called_infeasible(tmp_path, monkeypatch):
    """The runs on nonlinear rows may rule out every branch."""
    for name in SEARCH, "sr1solver.analysis.diagnosis.pairs.search_branches":
        monkeypatch.setattr(name, lambda model, x, budget: Feasibility(None, x, True))
    result = solve(linear(*INDEFINITE).write(tmp_path))
    assert result.status is Status.CONV and not result.conflict


def test_infeasibility_needs_no_diagnosis(tmp_path):
    rows = [({0: 1, 1: -1}, 0, 0), ({0: 1, 1: 1}, 2, inf)]
    result = solve(corner(distance_to(2, 1), rows).write(tmp_path), diagnose=0)
    assert result.status is Status.LOCALLY_INFEASIBLE


@pytest.mark.parametrize("searches", [True, False])
def test_sides_of_very_different_sizes(tmp_path, monkeypatch, searches):
    """Without the search it is the diagnosis that comes upon the answer."""
    if not searches:
        monkeypatch.setattr(SEARCH, lambda model, x, budget: Feasibility(None, x))
    path = linear([[2e6, 1e-6], [1e6, 2e-6]], [-3, -3], inf).write(tmp_path)
    result = solve(path)
    assert result.success and result.x == pytest.approx([1e-6, 1e6]) and check(path, result)


def test_a_time_limit_that_ends_a_search_is_reported(tmp_path, monkeypatch):
    def late(*_):
        raise Stop(Status.TIME, "reached the time limit")

    path = linear(*INDEFINITE).write(tmp_path)
    monkeypatch.setattr(SEARCH, late)
    assert solve(path).status is Status.TIME
    monkeypatch.setattr(SEARCH, lambda model, x, budget: Feasibility(None, x))
    monkeypatch.setattr("sr1solver.analysis.diagnosis.pairs.searched", late)
    assert solve(path).status is Status.TIME


def test_products_as_they_are_written_show_no_infeasibility(tmp_path, monkeypatch):
    rows = [({0: 0, 1: 0}, -inf, 0, ("*", "x0", "x1")), ({0: 1, 1: -1}, 0, 0), ({0: 1, 1: 1}, 2, 3)]
    model = Model(2, [distance_to(2, 1)], rows=rows, bounds=dict.fromkeys(range(2), (0, inf)))
    assert solve(path := model.write(tmp_path)).status is Status.LOCALLY_INFEASIBLE
    monkeypatch.setattr(SEARCH, lambda model, x, budget: Feasibility(None, x))
    assert solve(path, diagnose=0).status is Status.CONV

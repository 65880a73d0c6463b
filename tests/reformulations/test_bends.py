from math import inf

import pytest

from sr1solver import check, solve
from tests.nl.writer import Model, square
from tests.reformulations.models import without_multipliers


def product(*factors):
    return factors[0] if len(factors) == 1 else ("*", factors[0], product(*factors[1:]))


def corners(count, *terms, form="pair"):
    """Pairs of x0 and x1, x2 and x3 and so on, in [0, 1]. The start has them all at zero."""
    last = 2 * count
    objective = ("sum", 0, square(("-", f"x{last}", 1)), *terms)
    model = Model(last + 1, [objective], bounds=dict.fromkeys(range(last), (0, 1)), start={last: 1})
    for i in range(count):
        a, b = (2 * i + 1, 2 * i) if form == "swapped" else (2 * i, 2 * i + 1)
        if form == "product":
            model.rows.append(({a: 0, b: 0}, -inf, 0, ("*", f"x{a}", f"x{b}")))
            continue
        model.rows.append(({b: 1, a: 1} if form == "row" else {b: 1}, 0, 0))
        model.pairs[i] = 1, a
    return model


@pytest.mark.parametrize("form", ["pair", "swapped", "product", "row"])
@pytest.mark.parametrize("power", [2, 3, 4])
@pytest.mark.parametrize("other", ["x0", square("x0")])
def test_a_side_without_a_multiplier_may_grow(tmp_path, form, power, other):
    path = corners(1, other, ("neg", product(*["x1"] * power)), form=form).write(tmp_path)
    assert not check(path, [0, 0, 1])
    result = solve(path)
    assert result.success and result.x == pytest.approx([0, 1, 1], abs=1e-5)


@pytest.mark.parametrize("count", [2, 8])
def test_sides_of_several_pairs_that_only_fall_together(tmp_path, count):
    squares = [square(f"x{j}") for j in range(2 * count)]
    path = corners(count, *squares, product(-3, "x1", "x2")).write(tmp_path)
    report = check(path, [0] * 2 * count + [1])
    assert report.parts["branches"].failures == 2
    assert solve(path).fun == pytest.approx(-1)


def test_a_fall_that_needs_both_sides_of_a_pair_is_none(tmp_path):
    path = corners(1, square("x0"), square("x1"), product(-3, "x0", "x1")).write(tmp_path)
    result = solve(path)
    assert "optimal on each branch" in result.message and result.x.tolist() == [0, 0, 1]
    assert check(path, result).message.endswith("locally optimal")


def test_too_many_branches_to_test_are_not_claimed(tmp_path, monkeypatch):
    monkeypatch.setattr("sr1solver.optimality.bends.MOST_TESTS", 4)
    terms = [product(-1, f"x{2 * i}", f"x{2 * i + 1}") for i in range(5)]
    result = solve(path := corners(5, *terms).write(tmp_path))
    for message in result.message, check(path, result).message:
        assert "strongly stationary, but 5 pairs" in message and "optimal" not in message


def test_a_branch_that_needs_its_own_multipliers(tmp_path):
    """On x0 = 0 the linear part is x1, and on x1 = 0 it is zero along x2 = 0."""
    model = without_multipliers()
    model.linear[0], model.bounds[0] = 0, (0, 1)
    model.objectives = [("neg", square("x0"))]
    path = model.write(tmp_path)
    assert not check(path, [0, 0, 0]) and check(path, [1, 0, 0])

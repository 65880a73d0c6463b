from math import inf

import pytest

from sr1solver import NlError, Solver, UnsupportedError, check, read_nl, solve
from sr1solver.nl import open_problem, read_model
from tests.nl.writer import Model, square
from tests.reformulations.models import POSITIVE, corner, distance_to, without_multipliers


@pytest.mark.parametrize(
    ("pair", "cause"),
    [
        ((4, 0), "kind must be from 0 to 3, not 4"),
        ((1, 2), "variable 3 is out of range"),
        ((1, -1), "variable 0 is out of range"),
        ((2, 0), "the upper bound of a variable that has none"),
        ((1, 1), "the lower bound of a variable that has none"),
    ],
)
def test_a_malformed_pair_is_refused_with_its_line(tmp_path, pair, cause):
    model = corner(0)
    model.pairs[0] = pair
    path = model.write(tmp_path)
    line = path.read_text().splitlines().index("r") + 2
    with pytest.raises(NlError, match=f"line {line}: .*{cause}"):
        solve(path)


def test_a_pair_that_only_the_header_has(tmp_path):
    path = Model(1, [0], rows=[({0: 1}, 0, inf)]).write(tmp_path)
    path.write_text(path.read_text().replace("\n 0 1\n", "\n 0 1 1 0\n", 1))
    with pytest.raises(NlError, match=r"declares 1 complementarity .* has 0"):
        solve(path)


def test_a_reader_who_would_ignore_pairs_is_refused(tmp_path):
    with pytest.raises(UnsupportedError, match="1 complementarity"):
        read_nl(corner(0).write(tmp_path), constraints=True)


def with_product(product, low=-inf, high=0, bounds=(POSITIVE, POSITIVE), rows=(), **parts):
    rows = [({0: 0, 1: 0}, low, high, product), *rows]
    return Model(2, [distance_to(2, 1)], bounds=dict(enumerate(bounds)), rows=rows, **parts)


XY = "*", "x0", "x1"
FREE = -inf, inf
CURVE = "-", ("exp", "x1"), 1
SLACK = {1: 0}, 3, inf, ("*", 3, ("exp", "x1"))


@pytest.mark.parametrize(
    "model",
    [
        with_product(XY),
        with_product(XY, 0, 0),
        with_product(("neg", XY), 0, inf),
        with_product(("+", ("*", 3, XY), 2), high=2),
        with_product(("*", ("*", 2, "x0"), ("neg", "x1")), 0, inf),
        with_product(XY, bounds=(POSITIVE, FREE), rows=[({1: -2}, -inf, 0)]),
        with_product(("*", "x0", CURVE), bounds=(POSITIVE, FREE), rows=[SLACK]),
    ],
)
@pytest.mark.parametrize("maximize", [False, True])
def test_a_product_of_slacks_is_a_pair_and_keeps_its_own_dual(tmp_path, model, maximize):
    model.objectives, model.maximize = [("*", 1 - 2 * maximize, distance_to(2, 1))], maximize
    path = model.write(tmp_path)
    result = solve(path)
    assert "every pair holds" in result.message and result.x == pytest.approx([2, 0], abs=1e-9)
    report = check(path, result)
    assert report and not report.duals_estimated


@pytest.mark.parametrize(
    "model",
    [
        with_product(XY, high=1e-3),
        with_product(XY, 0, inf),
        with_product(XY, bounds=(POSITIVE, FREE)),
        with_product(XY, bounds=(POSITIVE, (-1, inf))),
        with_product(("-", XY, "x0")),
        with_product(("-", XY, ("*", "x0", "x0")), 0, 0),
        with_product(("+", XY, ("*", "x0", ("sin", "x1")))),
        with_product(("*", "x0", ("sinh", "x1")), bounds=(POSITIVE, FREE), rows=[SLACK]),
    ],
)
def test_other_products_are_ordinary_rows(tmp_path, model):
    assert open_problem(read_model(model.write(tmp_path))).pairs is None


def test_a_product_stops_being_a_pair_when_its_bounds_change(tmp_path):
    model = with_product(XY)
    model.objectives = [("+", square(("-", "x0", 2)), square(("+", "x1", 1)))]
    with Solver(model.write(tmp_path)) as solver:
        assert solver.solve().x == pytest.approx([2, 0])
        assert solver.solve({"_svar[2]": (-5, None)}).x == pytest.approx([2, -1])
        assert solver.solve({"_svar[2]": (1, None)}).x == pytest.approx([0, 1])
        widened = solver.solve({"_svar[2]": (1, None), "_scon[1]": (None, 1)})
        assert widened.x == pytest.approx([1, 1])


def test_a_sum_of_products_whose_minimum_has_no_multipliers(tmp_path):
    model = without_multipliers(2)
    model.pairs, model.bounds = {}, dict.fromkeys([0, 1, 3, 4], POSITIVE)
    total = dict.fromkeys([0, 1, 3, 4], 0), -inf, 0, ("+", XY, ("*", "x3", "x4"))
    model.rows = [total, *model.rows[1:3], *model.rows[4:]]
    result = solve(path := model.write(tmp_path))
    assert result.success and result.fun == pytest.approx(0, abs=1e-7) and check(path, result)


def test_duals_are_found_nearby_where_the_minimum_has_none(model_sets):
    result = solve(path := model_sets / "constrained" / "ex9_2_2")
    report = check(path, result)
    assert result.fun == pytest.approx(100) and report and not report.duals_estimated


def test_tolls_that_are_written_with_products(model_sets):
    result = solve(path := model_sets / "hard" / "mpec_toll0")
    assert result.success and result.fun < 736.47 and result.nit < 300 and check(path, result)

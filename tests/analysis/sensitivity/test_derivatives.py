"""Derivatives beside closed forms and beside solving again, and where there are none."""

import math

import numpy as np
import pytest
from pytest import approx

pyo = pytest.importorskip("pyomo.environ")

from sr1solver.pyomo import sensitivity  # noqa: E402

NONE = approx(math.nan, nan_ok=True)


@pytest.fixture
def by_p(evaluator, caplog):
    """Solves a model of x, y and z, and gives the derivatives of f and of these, and any remark."""

    def differentiate(p, objective, rows=lambda m: [], bounds=(), start=(0.7, 0.4, 0.9), sense=1):
        m = pyo.ConcreteModel()
        m.p = pyo.Param(initialize=p, mutable=True)
        for name, first in zip("xyz", start, strict=True):
            m.add_component(name, pyo.Var(initialize=first, bounds=dict(bounds).get(name)))
        m.f = pyo.Objective(expr=objective(m), sense=sense)
        m.c = pyo.ConstraintList()
        for row in rows(m):
            m.c.add(row)
        options = {"evaluator": evaluator}
        pyo.assert_optimal_termination(pyo.SolverFactory("sr1").solve(m, options=options))
        caplog.clear()
        d = sensitivity(m, [m.p], options)[m.p]
        return [d[m.f], d[m.x], d[m.y], d[m.z]], caplog.text

    return differentiate


def exactly(*numbers):
    return approx(list(numbers), rel=1e-9, abs=1e-10, nan_ok=True), ""


def test_a_model_without_constraints(by_p):
    found = by_p(3, lambda m: pyo.exp(m.x) - m.p * m.x + (m.y - m.x**2) ** 2)
    assert found == exactly(-math.log(3), 1 / 3, 2 * math.log(3) / 3, 0)


@pytest.mark.parametrize("sense", [1, -1])
def test_the_curvature_of_a_row_counts(by_p, sense):
    found = by_p(
        2, lambda m: -sense * (m.x + m.p * m.y), lambda m: [m.x**2 + m.y**2 <= 1], sense=sense
    )
    assert found == exactly(-sense * 2 / 5**0.5, -2 / 5**1.5, 1 / 5**1.5, 0)


def test_a_square_system(by_p):
    found = by_p(8, lambda m: 0, lambda m: [m.x**3 == m.p, m.x * m.y == 1])
    assert found == exactly(0, 1 / 12, -1 / 48, 0)


def test_a_vertex_of_a_linear_model(by_p):
    rows = lambda m: [m.x + m.p * m.y <= 4, m.x + m.y <= 9]  # noqa: E731
    found = by_p(2, lambda m: -m.x - m.y, rows, {"x": (0, 1), "y": (0, None)})
    assert found == exactly(0.75, 0, -0.75, 0)


def test_a_variable_near_the_edge_of_its_domain(by_p):
    entropy = lambda m: m.x * pyo.log(m.x) + m.p * m.x + pyo.exp(m.y) - m.y * (m.p - 11)  # noqa: E731
    found, _ = by_p(12, entropy, bounds={"x": (1e-12, 1)}, start=(1e-6, 1, 0))
    assert found[1:3] == approx([-math.exp(-13), 1], rel=1e-8)


@pytest.mark.parametrize("seed", range(8))
def test_units_change_nothing(by_p, seed):
    a, b, c, row, f = 10.0 ** np.random.default_rng(seed).integers(-5, 6, 5)
    found = by_p(
        2 * c,
        lambda m: -f * (m.x / a + m.p / c * m.y / b),
        lambda m: [row * ((m.x / a) ** 2 + (m.y / b) ** 2) <= row],
        start=(0.7 * a, 0.4 * b, 0),
    )
    wanted = np.array([-2 / 5**0.5 * f, -2 / 5**1.5 * a, b / 5**1.5]) / c
    assert (found[0][:3], found[1]) == (approx(wanted, rel=1e-8, abs=0), "")


def test_a_weak_curvature_is_not_taken_for_none(by_p):
    found, remark = by_p(2, lambda m: (m.x + m.y - 1) ** 2 + 1e-8 * (m.x - m.y - m.p) ** 2)
    assert (found[1:3], remark) == (approx([0.5, -0.5], rel=1e-5), "")


@pytest.mark.parametrize("as_row", [False, True])
def test_a_weakly_active_limit_takes_away_only_what_it_touches(by_p, as_row):
    found, remark = by_p(
        0,
        lambda m: (m.x - m.p) ** 2 + (m.y - m.x - m.p) ** 2 + (m.z - 3 * m.p) ** 2 + 5 * m.p,
        lambda m: [m.x + m.x**3 >= 0] * as_row,
        {} if as_row else {"x": (0, None)},
    )
    assert found == [approx(5), NONE, NONE, approx(3)]
    assert f"the limits of {'c[1]' if as_row else 'x'} are only weakly active" in remark


def test_a_weakly_active_limit_that_stays_so_does_no_harm(by_p):
    found = by_p(1, lambda m: m.x**2 + (m.y - 2 * m.p) ** 2, bounds={"x": (0, None)})
    assert found == exactly(0, 0, 2, 0)


@pytest.mark.parametrize(("p", "slope"), [(1e-6, 1), (-1e-6, 0)])
def test_a_limit_that_is_all_but_weak_is_not(by_p, p, slope):
    assert by_p(p, lambda m: (m.x - m.p) ** 2, bounds={"x": (0, None)})[0][1] == approx(slope)


def test_a_weak_row_whose_limit_is_the_parameter(by_p):
    found, remark = by_p(1, lambda m: (m.x - 1) ** 2, lambda m: [m.x <= m.p])
    assert found[:2] == [approx(0), NONE] and "weakly active" in remark


def test_two_kinks_do_not_cancel(by_p):
    """z = |p|, although it stands still if both bounds hold, and if neither does."""
    found, _ = by_p(
        0,
        lambda m: (m.x - m.p) ** 2 + (m.y + m.p) ** 2,
        lambda m: [m.z == m.x + m.y],
        {"x": (0, None), "y": (0, None)},
    )
    assert found == [approx(0), NONE, NONE, NONE]


@pytest.mark.parametrize("row", [lambda m: m.x <= m.p, lambda m: m.x + m.y <= m.p])
def test_at_a_degenerate_vertex_the_objective_has_a_kink_too(by_p, row):
    found, remark = by_p(1, lambda m: m.y - m.x, lambda m: [row(m)], {"x": (0, 1), "y": (0, 1)})
    assert found[:3] == [NONE] * 3 and "depend on each other" in remark


def test_dependent_rows_matter_only_if_the_parameter_parts_them(by_p):
    objective = lambda m: m.x**2 + m.y**2  # noqa: E731
    found = by_p(2, objective, lambda m: [m.x + m.y == m.p, 3 * m.x + 3 * m.y == 3 * m.p])
    assert found == exactly(2, 0.5, 0.5, 0)
    found, remark = by_p(2, objective, lambda m: [m.x + m.y == m.p, 3 * m.x + 3 * m.y == 6])
    assert found[:3] == [NONE] * 3 and "c[1] and c[2]" in remark


def test_tangent_rows_leave_the_curvature_open(by_p):
    rows = lambda m: [m.y >= m.x**2, m.y >= -(m.x**2)]  # noqa: E731
    found, remark = by_p(0, lambda m: m.y + (m.x - m.p) ** 2, rows)
    assert found[1] in (NONE, approx(0.5)) and bool(remark) == math.isnan(found[1])


def test_equations_that_leave_a_bound_on_one_side(by_p):
    rows = lambda m: [m.x + m.y == m.p, m.y**3 == 1]  # noqa: E731
    found, remark = by_p(1, lambda m: 0, rows, {"x": (0, None)})
    assert found[:3] == approx([0, 1, 0]) and "on one side at most" in remark
    found, remark = by_p(1, lambda m: m.x + m.y, rows, {"x": (0, None)})  # the bound now presses
    assert found[:3] == [NONE] * 3 and "depend on each other" in remark


@pytest.mark.parametrize(
    "valley",
    [
        lambda m: (m.x + m.y - m.p) ** 2,
        lambda m: (m.x * m.y - m.p) ** 2,
        lambda m: sum((m.x * m.y * t - m.p * t - (-1) ** k) ** 2 for k, t in enumerate((1, 1))),
    ],
)
def test_a_valley_leaves_its_own_variables_open(by_p, valley):
    found, remark = by_p(2, lambda m: valley(m) + (m.z - m.p**2) ** 2 + m.p)
    assert found == [approx(1), NONE, NONE, approx(4)]
    assert "not isolated" in remark and "x and y" in remark


def test_a_row_that_the_objective_ignores_leaves_its_variables_open(by_p):
    found, _ = by_p(2, lambda m: (m.z - m.p) ** 2, lambda m: [m.x**2 + m.y**2 == m.z])
    assert found == [approx(0), NONE, NONE, approx(1)]


def test_a_parameter_that_tilts_an_edge_has_no_derivative_at_all(by_p):
    box = {"x": (0, 1), "y": (0, 1)}
    found, remark = by_p(1, lambda m: -m.x - m.p * m.y, lambda m: [m.x + m.y <= 1], box)
    assert found[:3] == [NONE] * 3 and remark


def test_a_valley_that_ends_at_its_bounds(by_p):
    """z = min(p, 0), and so is not 0, as it would be if x and y were free."""
    rows = lambda m: [m.x + m.y + m.z == m.p]  # noqa: E731
    found, _ = by_p(0, lambda m: m.z**2, rows, {"x": (0, None), "y": (0, None)})
    assert found[1:] == [NONE] * 3


@pytest.mark.parametrize(
    ("objective", "rows", "cause"),
    [
        (lambda m: (m.x - 1) ** 4 - m.p * m.x + 1, lambda m: [], "singular"),
        (lambda m: 0, lambda m: [(m.x - 1) ** 3 == m.p, m.y == 2 * m.x], "depend on each other"),
    ],
)
def test_an_infinite_derivative_is_not_given_as_a_large_one(by_p, objective, rows, cause):
    found, remark = by_p(0, objective, rows)
    assert found[1] == NONE and cause in remark


def test_a_curvature_that_is_undefined_at_a_bound_that_holds(by_p):
    found = by_p(2, lambda m: m.x**1.5 + m.x + (m.y - m.p) ** 2, bounds={"x": (0, None)})
    assert found == exactly(0, 0, 1, 0)

from math import inf

import pytest

from tests.nl.checks import flat
from tests.nl.writer import square


@pytest.mark.parametrize(
    ("objective", "names"),
    [
        (("+", ("abs", "x0"), ("max", "x1", ("floor", "x0"))), ("abs", "floor", "max")),
        (("*", ("abs", -2), square("x0")), ()),
        (("if", ("or", (">", "x0", 0), ("<", "x1", 0)), "x0", 1), ("if",)),
        (("if", (">", 1, 0), "x0", "x1"), ()),
        (("*", (">", "x0", 0), "x1"), (">",)),
        (("plterm", -1, 0, 1, "x0"), ("piecewise-linear term",)),
        (("sin", "x2"), ("min",)),
    ],
)
def test_the_operators_that_a_variable_can_cross(problem_of, objective, names):
    assert problem_of(objective, "builtin", defined=[({}, ("min", "x0", 1))]).nonsmooth == names


@pytest.mark.parametrize(
    ("objective", "bounds", "at", "slope"),
    [
        (("abs", "x0"), (-inf, 0), 0, -1),
        (("abs", "x0"), (0, inf), 0, 1),
        (("abs", "x0"), (-1, 1), 0, 1),
        (("abs", ("-", 3, "x0")), (3, 9), 3, 1),
        (("abs", ("-", ("exp", "x0"), 1)), (-inf, 0), 0, -1),
        (("abs", ("log", "x0")), (0, 1), 1, -1),
        (("abs", "x2"), (-inf, 0), 0, -2),
        (("max", 0, "x0"), (0, inf), 0, 1),
        (("min", "x0", 2), (2, inf), 2, 0),
        (("less", "x0", 1), (0, 1), 1, 0),
        (("if", (">", "x0", 0), "x0", ("neg", "x0")), (0, 1), 0, 1),
        (("plterm", -2, 0, 1, "x0"), (-1, 0), 0, -2),
        (square(("-", ("abs", ("*", 1e15, "x0")), 1)), (-inf, 0), 0, 2e15),
    ],
)
def test_a_kink_on_a_bound_has_the_slope_of_the_feasible_side(
    problem_of, evaluator, objective, bounds, at, slope
):
    problem = problem_of(objective, evaluator, bounds={0: bounds}, defined=[({0: 2}, 0)])
    assert flat(problem, (at, 0))[1:] == pytest.approx([slope, 0], 1e-12)

"""Only a sum of squares has a number of residuals."""

import pytest

from sr1solver import read_nl
from tests.nl.writer import square

A, B = ("-", "x0", 1), ("-", ("exp", "x1"), "x0")
TWO = ("+", square(A), square(B))


@pytest.mark.parametrize(
    ("objective", "parts", "count"),
    [
        (TWO, {}, 2),
        (("sum", square(A), square(A), ("^2", B), ("^c", B, 2), ("*", B, B)), {}, 5),
        (("/", ("+", ("*", 3, square(A)), ("*", 0, square(B))), 2), {}, 1),
        (("neg", TWO), {"maximize": True}, 2),
        (("+", square("x2"), square("x3")), {"defined": [({}, A), ({1: 2}, B)]}, 2),
        (("+", "x3", square(A)), {"defined": [({}, TWO), ({}, ("*", 0.5, "x2"))]}, 3),
        (TWO, {"maximize": True}, None),
        (TWO, {"linear": {0: 1}}, None),
        (("+", TWO, 1), {}, None),
        (("+", TWO, "x1"), {}, None),
        (("-", square(A), square(B)), {}, None),
        (("+", square(A), ("^", B, 4)), {}, None),
        (("+", square(A), ("*", A, B)), {}, None),
        (("+", square(A), "x2"), {"defined": [({}, B)]}, None),
        (("sqrt", TWO), {}, None),
        (0, {}, None),
    ],
)
def test_the_count(problem_of, objective, parts, count):
    assert problem_of(objective, "builtin", **parts).residual_count() == count


@pytest.mark.parametrize(("name", "count"), [("cooling_fit", 8), ("profit", None)])
def test_a_file_that_pyomo_wrote(examples, name, count):
    assert read_nl(examples / f"{name}.nl").residual_count() == count

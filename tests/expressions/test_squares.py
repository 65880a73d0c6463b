import pytest

from sr1solver.expressions.squares import count_squares
from sr1solver.nl import read_model
from sr1solver.nl.objective import extract_objective
from tests.nl.writer import Model, square

RESIDUAL = ("-", ("*", 3, "x0"), ("exp", "x1"))
ONE = square(RESIDUAL)


@pytest.mark.parametrize(
    ("expression", "parts", "count"),
    [
        (ONE, {}, 1),
        (("sum", ONE, ("^2", "x0"), ("*", RESIDUAL, RESIDUAL), 0), {}, 3),
        (("*", 0.5, ("+", ("/", ONE, 4), ("*", ONE, 2))), {}, 2),
        (("+", ONE, ("*", 0, ONE)), {}, 1),
        (("-", ("*", -1, ONE), ONE), {"maximize": True}, 2),
        (("sum", "x2", "x2", square("x2")), {"defined": [({}, ("+", ONE, ONE))]}, 5),
        (("-", ONE, ONE), {}, None),
        (("+", ONE, 2.5), {}, None),
        (("+", ONE, ("*", "x0", "x1")), {}, None),
        (("+", ONE, ("^", "x0", 4)), {}, None),
        (("/", ONE, "x1"), {}, None),
        (ONE, {"linear": {0: 1}}, None),
        (ONE, {"maximize": True}, None),
    ],
)
def test_only_a_sum_of_squares_is_counted(tmp_path, expression, parts, count):
    model = read_model(Model(2, [expression], **parts).write(tmp_path))
    assert count_squares(extract_objective(model, 0)) == count

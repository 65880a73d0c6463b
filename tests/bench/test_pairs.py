import numpy as np
import pytest

from sr1solver import solve
from sr1solver.bench.assessment import assess
from sr1solver.bench.models import find_models
from tests.reformulations.models import corner, distance_to, market, without_multipliers


def assessed(folder, model, x, duals):
    model.write(folder)
    return assess(find_models(folder)[0], np.array(x, float), np.array(duals, float))


@pytest.mark.parametrize(
    ("target", "x", "dual", "error", "violation"),
    [
        ((2, 1), [2, 0], -2, 0, 0),
        ((2, 1), [0, 1], 0, 0, 0),
        ((2, 1), [2, 1], 0, 0, 1),  # the pair does not hold
        ((2, 1), [2, 0], 0, 1, 0),  # the dual is wrong
        ((1, -1), [0, 0], 2, 1, 0),  # stationary on one branch, while the other leads down
    ],
)
def test_a_point_is_judged_with_its_pairs(tmp_path, target, x, dual, error, violation):
    found = assessed(tmp_path, corner(distance_to(*target)), x, [dual])
    assert [found.gradient, found.violation] == pytest.approx([error, violation], abs=1e-9)


@pytest.mark.parametrize("model", [without_multipliers(2), market(capacity=2)])
def test_right_answers_pass(tmp_path, model):
    result = solve(model.write(tmp_path))
    found = assessed(tmp_path, model, result.x, result.duals)
    assert max(found.gradient, found.violation) < 1e-7

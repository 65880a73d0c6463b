"""What a point and its duals are worth."""

from math import inf

import numpy as np
import pytest
from pytest import approx

from sr1solver.bench.assessment import assess
from sr1solver.bench.models import find_models
from tests.bench.models import nearest_point
from tests.nl.writer import Model, square


def test_a_point_is_assessed_in_the_models_sign_and_within_its_bounds(tmp_path):
    Model(1, [("*", -1, square("x0"))], maximize=True, bounds={0: (1, inf)}).write(tmp_path)
    (model,) = find_models(tmp_path)
    assert assess(model, np.array([1.0])) == (-1, 0, None)
    assert assess(model, np.array([3.0])) == (-9, 2, None)
    assert assess(model, np.array([1 - 1e-8]))[:2] == approx((-1, 1e-8))
    for bad in ([0.99], [np.nan], [1.0, 1.0], []):
        assert assess(model, np.array(bad)) is None


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize(
    ("x", "duals", "error", "violation"),
    [
        ([1, 3], [6, -2, 0], 0, 0),
        ([1, 3], [], 1, 0),
        ([1, 3], [-6, 2, 0], 2, 0),
        ([1, 3], [0, 0, 1], 0.9 / 6, 0),  # stationary, but by a row that is slack
        ([2, 2], [4, 0, 0], 0, 1),
        ([1, 1], [2, 0, 0], 1, 0.5),
    ],
)
def test_constraints_are_judged_by_the_given_duals(tmp_path, sign, x, duals, error, violation):
    nearest_point(maximize=sign < 0).write(tmp_path)
    (model,) = find_models(tmp_path)
    found = assess(model, np.array(x, float), sign * np.array(duals, float))
    assert found == approx((sign * np.dot(x, x), error, violation))

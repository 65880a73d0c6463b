"""The derivatives need only a KktPoint, so they are also those of Python functions."""

import numpy as np
import pytest
from pytest import approx

from sr1solver import minimize
from sr1solver.analysis.sensitivity.derivatives import Cause, Sensitivities
from sr1solver.functions import FunctionProblem
from sr1solver.optimality.kkt_point import KktPoint


@pytest.mark.parametrize("exact", [True, False])
def test_by_a_fixed_variable_and_by_a_row(exact):
    """The most of x + p y on a disc is at r (1, p) / |(1, p)|."""
    disc = {"type": "ineq", "fun": lambda v: 1 - v[:2] @ v[:2]}
    model = {"fun": lambda v: -v[0] - v[2] * v[1], "x0": [0.5, 0.5, 2], "constraints": disc}
    model["bounds"] = [(None, None), (None, None), (2, 2)]
    if exact:
        model["jac"], disc["jac"] = lambda v: -np.array([1, v[2], v[1]]), lambda v: v * [-2, -2, 0]
    result = minimize(**model)
    with np.errstate(all="ignore"):
        found = Sensitivities(KktPoint.of(FunctionProblem(**model), result.x, result.duals))
        by_row, by_p = found.by(3), found.by(2)
    digits = 1e-9 if exact else 1e-5
    assert [by_row.f, *by_row.x] == approx(np.array([5, -1, -2, 0]) / 2 / 5**0.5, rel=digits)
    if exact:
        assert [by_p.f, *by_p.x] == approx([-2 / 5**0.5, -2 / 5**1.5, 1 / 5**1.5, 1], rel=digits)
    else:  # no difference may move a fixed variable
        assert np.isnan(by_p.x).all() and list(by_p.causes) == [Cause.UNDEFINED]

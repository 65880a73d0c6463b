"""The option `sensitivity` for Python functions."""

import numpy as np
import pytest
from pytest import approx

from sr1solver import OptionError, minimize


@pytest.mark.parametrize("exact", [True, False])
def test_by_a_fixed_variable_and_by_a_row(exact):
    """The most of x + p y on a disc is at r (1, p) / |(1, p)|."""
    disc = {"type": "ineq", "fun": lambda v: 1 - v[:2] @ v[:2]}
    model = {"fun": lambda v: -v[0] - v[2] * v[1], "x0": [0.5, 0.5, 2], "constraints": disc}
    model["bounds"] = [(None, None), (None, None), (2, 2)]
    if exact:
        model["jac"], disc["jac"] = lambda v: -np.array([1, v[2], v[1]]), lambda v: v * [-2, -2, 0]
    table = minimize(**model, sensitivity=["constraints[0]", "x[2]"]).sensitivity
    by_row, by_p = (list(each.values()) for each in table.values())
    digits = 1e-9 if exact else 1e-5
    assert list(table["x[2]"]) == ["objective", "x[0]", "x[1]", "x[2]"]
    assert by_row == approx(np.array([5, -1, -2, 0]) / 2 / 5**0.5, rel=digits)
    assert by_p == approx([-2 / 5**0.5, -2 / 5**1.5, 1 / 5**1.5, 1], rel=digits)


def test_by_args_beyond_the_limit_on_calls():
    model = {
        "fun": lambda x, a, k: k * (x[0] - a[0] * a[1]) ** 2,
        "x0": [0.0],
        "args": ([2.0, 3.0], 4),
    }
    table = minimize(**model, sensitivity="args", maxfev=minimize(**model).nfev).sensitivity
    assert {name: row["x[0]"] for name, row in table.items()} == approx(
        {"args[0][0]": 3, "args[0][1]": 2}
    )


def test_a_wrong_name_is_refused_before_the_solve():
    with pytest.raises(OptionError, match=r"'x\[0\]' is not fixed"):
        minimize(lambda x: 1 / 0, [1.0], sensitivity="x[0]")

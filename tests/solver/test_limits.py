"""At a limit, no feasible point that the solve has met is lost."""

import itertools

import numpy as np
import pytest

from sr1solver import Status, minimize
from sr1solver.model import budget

# The steps leave the curve at once, so for long only a start on it is feasible.
CURVE = {"fun": lambda x: 10 * (x[1] - x[0] ** 2), "jac": lambda x: [-20 * x[0], 10]}


def run(start, kind, **options):
    seen = []
    result = minimize(
        lambda x: ((1 - x[0]) ** 2 + x[1] ** 2 / 10, [2 * x[0] - 2, x[1] / 5]),
        start,
        True,
        callback=seen.append,
        constraints=CURVE | {"type": kind},
        **options,
    )
    return result, seen


@pytest.mark.parametrize("kind", ["eq", "ineq"])
@pytest.mark.parametrize(("limit", "first"), [("maxit", 0), ("maxfev", 1), ("timelimit", 0)])
def test_the_best_feasible_iterate_is_returned(monkeypatch, kind, limit, first):
    left_the_curve = False
    for value in itertools.count(first, 1 if limit == "maxit" else 3):
        monkeypatch.setattr(budget, "perf_counter", itertools.count().__next__)
        result, seen = run([-2.0, 4.0], kind, **{limit: value})
        if result.success:
            break
        assert result.status in (Status.IL, Status.TIME) and result.feasible
        assert result.violation < 1e-6
        assert result.fun <= min(each.fun for each in seen if each.violation < 1e-12) + 1e-12
        left_the_curve |= seen[-1].violation > 1e-3
    assert left_the_curve or kind == "ineq"


def test_a_point_that_has_passed_is_returned_before_the_steps_to_it_are_counted():
    circle, seen = {"type": "eq", "fun": lambda x: 2 - x @ x, "jac": lambda x: -2 * x}, []
    model = {"fun": np.sum, "x0": [0.5, 0.1], "jac": np.ones_like, "constraints": circle}
    whole = minimize(**model, callback=seen.append)
    result = minimize(**model, maxit=whole.nit - 1)
    assert result.violation < 1e-10 < seen[-2].violation and result.feasible

"""Programs written for SLSQP, trust-constr and shgo."""

import numpy as np
import pytest
from pytest import approx
from scipy import optimize
from scipy.optimize import Bounds, LinearConstraint, NonlinearConstraint

from sr1solver import Status
from sr1solver.scipy import sr1

# Each row holds one variable, so a multiplier is that variable's slope: 2, 4, ..., 16 in size.
TARGET = np.array([-1.0, 2, -3, 4, -5, 6, 7, -8])
EYE = np.eye(8)
ROWS = [
    LinearConstraint(EYE[:3], [0, -9, 0], [np.inf, 0, 0]),
    {"type": "ineq", "fun": lambda x: -x[3]},
    {"type": "eq", "fun": lambda x: x[4]},
    NonlinearConstraint(lambda x: x[5], -np.inf, 0),
]
BOX = [(None, None)] * 6 + [(None, 0), (0, None)]


def solved(method, **given):
    problem = {"constraints": ROWS, "bounds": BOX, "jac": lambda x: 2 * (x - TARGET)} | given
    return optimize.minimize(lambda x: sum((x - TARGET) ** 2), np.ones(8), method=method, **problem)


@pytest.mark.filterwarnings("ignore:Equality and inequality")
def test_multipliers_are_slsqps():
    expected = [6, 10, 8, 12, 2, 0, 4]
    assert solved(sr1).multipliers == approx(expected, abs=1e-5)
    assert solved("SLSQP").get("multipliers", expected) == approx(expected, abs=1e-5)  # from 1.16


@pytest.mark.filterwarnings("ignore:delta_grad")
def test_v_is_trust_constrs():
    ours, theirs = solved(sr1), solved("trust-constr")
    assert [len(part) for part in ours.v] == [len(part) for part in theirs.v] == [3, 1, 1, 1, 8]
    assert np.concatenate(ours.v) == approx(np.concatenate(theirs.v), abs=1e-2)
    assert ours.constr_violation == ours.maxcv < 1e-8
    assert len(solved(sr1, bounds=None).v) == 4


def test_without_constraints_or_without_an_answer():
    free = solved(sr1, constraints=(), bounds=None)
    assert (free.multipliers.size, free.v) == (0, [])
    undefined = solved(sr1, jac=lambda x: x * np.nan)
    assert undefined.multipliers.size == 7 and np.isnan(undefined.multipliers).all()


@pytest.mark.parametrize("form", [list, np.array, lambda pairs: Bounds(*np.array(pairs).T)])
def test_nan_is_no_bound(form):
    bounds = form(np.array(BOX, dtype=float).tolist())
    assert solved(sr1, constraints=(), bounds=bounds).x == approx([*TARGET[:6], 0, 0])


def test_a_callback_sees_the_violation_in_either_form():
    seen = []

    def first(intermediate_result):
        seen.append(intermediate_result)

    def second(x, state):
        assert (x == state.x).all()
        seen.append(state)

    beyond = NonlinearConstraint(lambda x: x @ x, 1, 1)
    for callback in (first, second):
        seen.clear()
        assert solved(sr1, constraints=beyond, callback=callback).nit == len(seen)
        violations = [abs(state.x @ state.x - 1) for state in seen]
        assert [state.constr_violation for state in seen] == approx(violations, abs=1e-12)
        assert max(violations) > 1e-3 and seen[0].maxcv == seen[0].violation


def test_only_trust_constrs_form_stops_by_returning_true():
    stopped = solved(sr1, callback=lambda x, state: state.nit == 1)
    assert (stopped.status, stopped.nit) == (Status.INTERRUPTED, 1)
    assert solved(sr1, callback=lambda x, optional=None: True).success


@pytest.mark.filterwarnings("error::scipy.optimize.OptimizeWarning")
@pytest.mark.parametrize("sampling", ["simplicial", "sobol"])
def test_shgo_uses_it_with_constraints(sampling):
    def search(method):
        return optimize.shgo(
            lambda x: (x[0] ** 2 - 1) ** 2 + x[0] / 2 + x[1],
            [(-2, 2), (-2, 2)],
            constraints=[{"type": "ineq", "fun": lambda x: x[1] - x[0] ** 2 / 4}],
            minimizer_kwargs={"method": method},
            sampling_method=sampling,
            n=32,
        )

    found = search(sr1)
    assert found.success and found.x == approx(search("SLSQP").x, abs=1e-3)
    if sampling == "sobol":  # the other confines each local run to a cell
        assert found.x == approx([-1, 0.25], abs=1e-5)

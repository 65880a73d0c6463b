import numpy as np
import pytest

from sr1solver import minimize
from sr1solver.methods.line_search import NoStep
from sr1solver.methods.quasi_newton.hybrid import HybridSr1
from sr1solver.result import Event
from tests.methods.support import quadratic, rosenbrock

SIZE = 250
# A beam's stiffness: its condition is near 1e9, so SR1 needs many steps and Newton one.
SECOND_DIFFERENCES = 2 * np.eye(SIZE) - np.eye(SIZE, k=1) - np.eye(SIZE, k=-1)
STIFFNESS = SECOND_DIFFERENCES @ SECOND_DIFFERENCES


def solve_beam(method, **options):
    seen = []
    result = minimize(
        quadratic(STIFFNESS, centre=1.0),
        np.zeros(SIZE),
        True,
        callback=seen.append,
        hess=lambda x: STIFFNESS,
        method=method,
        **options,
    )
    return result, seen


def test_an_easy_model_stays_with_sr1():
    auto, sr1 = (minimize(rosenbrock, [-1.2, 1], True, method=name) for name in ("auto", "sr1"))
    assert auto.message.endswith("finished by sr1") and auto.nhev == 0
    assert (auto.nfev, list(auto.x)) == (sr1.nfev, list(sr1.x))


def test_newton_takes_over_from_a_slow_sr1():
    result, seen = solve_beam("auto")
    assert result.success and result.x == pytest.approx(np.ones(SIZE), abs=1e-6)
    assert result.method == "newton" and "finished by newton after sr1" in result.message
    (handover,) = [step for step in seen if Event.HANDOVER in step.events]
    assert {step.method for step in seen[: handover.nit]} == {"sr1"}
    assert result.nit <= handover.nit + 3 and result.nfev < solve_beam("sr1")[0].nfev


def test_the_handover_does_not_depend_on_the_clock(monkeypatch):
    first, _ = solve_beam("auto")
    clock = iter(range(0, 10**9, 100))
    monkeypatch.setattr("sr1solver.model.budget.perf_counter", lambda: next(clock))
    second, _ = solve_beam("auto")
    assert (first.nit, first.nfev, list(first.x)) == (second.nit, second.nfev, list(second.x))


def test_newton_takes_over_from_a_stuck_sr1(monkeypatch):
    def stuck(self, point):
        raise NoStep(False)

    monkeypatch.setattr(HybridSr1, "step", stuck)
    result = minimize(rosenbrock, [-1.2, 1], True, method="auto")
    assert result.success and result.x == pytest.approx([1, 1], abs=1e-6)
    assert result.method == "newton" and "differences of gradients" in result.message


def test_bounds_hold_through_the_handover():
    upper = np.full(SIZE, np.inf)
    upper[0] = 0.5
    result, seen = solve_beam("auto", bounds=[(None, high) for high in upper])
    assert result.success and result.method == "newton"
    assert max(step.x[0] for step in seen) == result.x[0] == 0.5

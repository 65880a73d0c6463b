"""The methods that get their Hessian from a model's elements."""

import subprocess
import sys

import numpy as np
import pytest
from scipy import sparse

from sr1solver import minimize
from sr1solver.hessians.by_elements import ElementHessians
from sr1solver.methods.line_search import NoStep
from sr1solver.methods.quasi_newton.hybrid import HybridSr1
from sr1solver.methods.second_order.partitioned import PartitionedSr1
from sr1solver.options import Options
from sr1solver.result import Event
from tests.hessians.elements import Sum, bends, chain, picks, quadratics, sphere, square
from tests.methods.support import rosenbrock, run

with_bounds = pytest.mark.parametrize("method", ["sr1", "auto", "newton", "sr1-partitioned"])


def solve(problem, method="sr1", **options):
    seen = []
    return run(problem, Options.parse({"method": method, **options}), seen.append), seen


def handovers(seen):
    return [step.method for step in seen if Event.HANDOVER in step.events]


def beam(size=400, **bounds):
    """Its condition is near 1e10, and its minimum is where the second differences are 1e-5."""
    rows = sparse.diags([1.0, -2.0, 1.0], [-1, 0, 1], (size, size))
    return Sum([(1, quadratics(np.ones((size, 1, 1)), 1e-5), rows)], np.zeros(size), **bounds)


def portfolio(size=60):
    random = np.random.default_rng(0)
    own = quadratics(random.uniform(1e-4, 1e-3, (size, 1, 1)), random.normal(1, 1, (size, 1)))
    batches = [
        (1, own, np.eye(size)),
        (1, square, 0.01 * random.normal(size=(3, size))),
        (1, quadratics(np.full((1, 1, 1), 200.0), 1.0), np.ones((1, size))),
    ]
    return Sum(batches, np.full(size, 1 / size), 0.0, 3 / size)


def test_most_steps_cost_one_update_and_no_differences(monkeypatch):
    measure, calls = ElementHessians.measure, []
    monkeypatch.setattr(ElementHessians, "measure", lambda *all: calls.append(measure(*all)))
    result, _ = solve(Sum([(2, bends, chain(200))], np.full(200, 1.5)), "sr1-partitioned")
    assert result.success and result.x == pytest.approx(1, abs=1e-6)
    assert (result.method, result.nhev) == ("sr1-partitioned", 0)
    assert len(calls) < result.nit / 2


@pytest.mark.parametrize("method", ["sr1-partitioned", "newton", "arc"])
def test_a_large_sparse_hessian_costs_a_few_gradients(method):
    size = 2000
    problem = Sum([(2, bends, picks(range(size), size))], np.tile([-1.2, 1], size // 2))
    result, _ = solve(problem, method, gtol=1e-8)
    assert result.success and result.x == pytest.approx(1, abs=1e-6)
    assert result.nfev < 250


@pytest.mark.parametrize("method", ["sr1-partitioned", "newton"])
def test_a_wide_element_and_a_dense_row_do_not_make_the_hessian_dense(method, monkeypatch):
    monkeypatch.delattr("sr1solver.linear.shifted.DenseSystem.solve")
    size = 3000
    batches = [
        (
            1,
            quadratics(np.geomspace(1, 1e6, size).reshape(-1, 1, 1), 1.0),
            picks(range(size), size),
        ),
        (1, square, np.ones((1, size))),
        (size, sphere, picks(range(size), size)),
    ]
    result, _ = solve(Sum(batches, np.linspace(1, 2, size)), method, gtol=1e-5)
    assert result.success and result.nit < 40 and result.nfev < 400


@with_bounds
def test_bounds_on_coupled_variables(method):
    result, seen = solve(portfolio(), method)
    assert result.success and result.gradient_norm < 1e-9
    assert result.nit < (5 if method in ("newton", "sr1-partitioned") else 250)
    assert all((step.x >= 0).all() and (step.x <= 3 / 60).all() for step in seen)


@with_bounds
def test_a_function_that_is_undefined_on_its_bound(method):
    def entropy(u):
        return u * np.log(u) + 20 * u, np.log(u) + 21

    result, _ = solve(Sum([(1, entropy, np.eye(3))], [1, 2, 3], 0.0), method)
    assert result.success and result.x == pytest.approx(np.exp(-21), rel=1e-3)


def test_the_default_hands_over_when_it_crawls():
    result, seen = solve(beam())
    assert result.success and result.fun < 1e-20 and result.nfev < 500 and result.nhev == 0
    assert handovers(seen) == [result.method] == ["sr1-partitioned"]
    assert "finished by sr1-partitioned after sr1" in result.message


def test_the_default_hands_over_when_it_is_stuck(monkeypatch):
    def stuck(self, point):
        raise NoStep

    monkeypatch.setattr(HybridSr1, "step", stuck)
    result, _ = solve(Sum([(2, bends, np.eye(2))], [-1.2, 1]))
    assert result.success and result.method == "sr1-partitioned"


def test_the_default_has_the_last_word(monkeypatch):
    def stuck(self, point):
        raise NoStep

    monkeypatch.setattr(PartitionedSr1, "step", stuck)
    result, seen = solve(Sum([(2, bends, chain(100))], np.full(100, -1.0)))
    assert result.success and handovers(seen)[-1] == result.method == "sr1"


def test_a_long_run_is_shared():
    result, seen = solve(Sum([(2, bends, chain(150))], np.full(150, -1.0)))
    assert result.success and handovers(seen)[:2] == ["sr1-partitioned", "sr1"]


def test_a_costly_factorization_is_put_off():
    size, random = 3000, np.random.default_rng(0)
    rows = picks(random.integers(size, size=8 * size), size) - 0.999 * sparse.vstack(
        8 * [picks(range(size), size)]
    )
    weights = np.geomspace(1, 1e8, 8 * size).reshape(-1, 1, 1)
    result, seen = solve(Sum([(1, quadratics(weights, 1.0), rows)], np.zeros(size)), maxfev=400)
    assert result.nfev == 400 and not handovers(seen)


def test_an_easy_model_pays_nothing(examples):
    program = (
        "import sys, sr1solver; assert sr1solver.solve(sys.argv[1], wantsol=0).success;"
        "print([m for m in sys.modules if 'partitioned' in m or m in ('feral', 'scipy')])"
    )
    command = [sys.executable, "-c", program, examples / "rosenbrock.nl"]
    assert subprocess.run(command, capture_output=True, text=True).stdout.endswith("[]\n")
    problem = Sum([(2, bends, np.eye(2))], [-1.2, 1])
    problem.elements = None
    assert solve(problem)[0].success


def test_without_elements_the_default_method_runs_instead():
    result = minimize(rosenbrock, [-1.2, 1], True, method="sr1-partitioned")
    assert result.success and result.method == "sr1"
    assert "elements are not known" in result.message

"""Euler's column stays straight up to its critical load. Beyond that, straight is a saddle."""

import itertools

import numpy as np
import pytest

from sr1solver import Solver, minimize


def stiffness(n):
    matrix = 2 * np.eye(n) - np.eye(n, k=1) - np.eye(n, k=-1)
    matrix[-1, -1] = 1
    return n * matrix


def column(n):
    """The energy, with the load as a multiple of the critical one."""
    matrix = stiffness(n)
    critical = np.linalg.eigvalsh(matrix)[0]

    def energy(x, load):
        work, force = (x**4 / 24 - x**2 / 2).sum(), x**3 / 6 - x
        return x @ matrix @ x / 2 + load * critical * work, matrix @ x + load * critical * force

    return energy


def bent(n):
    return 0.3 * np.cos(np.pi * np.arange(n) / n)


@pytest.mark.parametrize("n", [20, 60])
def test_a_sweep_leaves_a_minimum_that_has_become_a_saddle(n):
    solver = Solver(column(n), bent(n) + 0.01, jac=True, args=(0.0,))
    results = [solver.solve(args=(load,)) for load in (0.5, 0.9, 1.1)]
    assert all(result.success for result in results)
    assert abs(results[1].fun) < 1e-12 and results[2].fun < -0.02


@pytest.mark.parametrize("middle", [1e-17, 1e-12, 1e-8])
@pytest.mark.parametrize("n", [10, 20])
def test_a_start_that_stands_for_zero_hides_no_way_down(n, middle):
    start = np.where(np.arange(n) == n // 2, middle, bent(n))
    result = minimize(column(n), start, jac=True, args=(2.0,))
    assert result.success and result.fun < -1.2


@pytest.mark.parametrize(("n", "load"), [(10, 1.1), (10, 2), (400, 1.1)])
def test_a_model_of_any_length_buckles(n, load, tmp_path):
    pyo = pytest.importorskip("pyomo.environ")
    m = pyo.ConcreteModel()
    m.angle = pyo.Var(range(n), initialize=dict(enumerate(bent(n))))
    m.weight = pyo.Var(initialize=1)
    angles = [0, *m.angle.values()]
    bending = sum((b - a) ** 2 for a, b in itertools.pairwise(angles)) * n / 2
    work = sum(pyo.cos(angle) - 1 for angle in angles[1:]) * np.pi**2 / 4 / n
    m.energy = pyo.Objective(expr=bending + m.weight * work)
    m.write(str(path := tmp_path / "column.nl"), io_options={"symbolic_solver_labels": True})
    warm = Solver(path)
    assert warm.solve({"weight": (0.5, 0.5)}).fun == pytest.approx(0, abs=1e-12)
    for solver in warm, Solver(path):
        result = solver.solve({"weight": (load, load)})
        assert result.success and result.fun < -0.02

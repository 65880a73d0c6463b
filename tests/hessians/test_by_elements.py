"""The Hessians of the elements, and their sum."""

import numpy as np
import pytest
from scipy.linalg import block_diag

from sr1solver.hessians.by_elements import ElementHessians
from tests.hessians.elements import Sum, bends, chain, picks, quadratics, sphere, square

pytestmark = pytest.mark.filterwarnings("ignore::RuntimeWarning")


def measured(problem):
    calls = []
    hessians = ElementHessians(problem, problem.x0.size, lambda: calls.append(1))
    hessians.measure(problem.x0, np.ones(problem.x0.size))
    return hessians, calls


def random_quadratics(random, size, count, density):
    """A sum of indefinite quadratics of widths 1 to 3, its blocks, and A."""
    batches, blocks = [], []
    for width in (1, 2, 3):
        halves = random.normal(size=(count, width, width))
        shape = count * width, size
        rows = random.normal(size=shape) * (random.random(shape) < density)
        rows[0] = random.normal(size=size) if width == 2 else rows[0]
        blocks += list(halves + halves.transpose(0, 2, 1))
        batches.append((width, quadratics(np.array(blocks[-count:])), rows))
    problem = Sum(batches, random.normal(size=size))
    return problem, blocks, problem.stacked.toarray()


@pytest.mark.parametrize(
    ("size", "density", "dense", "border"),
    [(3, 0.5, False, 0), (30, 0.1, True, 0), (250, 0.9, True, 0), (400, 0.005, False, 2)],
)
def test_the_weighted_sum_is_assembled_on_one_pattern(size, density, dense, border):
    random = np.random.default_rng(size)
    problem, blocks, matrix = random_quadratics(random, size, 20, density)
    hessians, calls = measured(problem)
    weights, vector = random.normal(size=len(blocks)), random.normal(size=size)
    whole = matrix.T @ block_diag(*map(np.multiply, weights, blocks)) @ matrix
    result = hessians.assemble(weights)
    if size > 3:
        assert (hessians.assembly.is_dense, result.signs.size) == (dense, border)
    assert len(calls) == 1 + 3
    close = {"abs": 1e-4 * np.abs(whole).max()}
    assert result.dense() == pytest.approx(whole, **close)
    assert result.times(vector) == pytest.approx(result.dense() @ vector)
    assert result.diagonal() == pytest.approx(np.diag(result.dense()))
    assert np.array_equal(result.pattern(size), hessians.assemble(0 * weights).pattern(size))


def test_bordering_adds_known_negative_eigenvalues():
    problem, _, _ = random_quadratics(np.random.default_rng(0), 400, 20, 0.005)
    result = measured(problem)[0].assemble()
    bordered = np.zeros((402, 402))
    bordered[result.pattern(400)] = result.entries()
    bordered[:400, :400] += np.eye(400)
    own = np.count_nonzero(np.linalg.eigvalsh(result.dense()) < -1)
    assert np.count_nonzero(np.linalg.eigvalsh(bordered, "U") < 0) == own + result.negatives


@pytest.mark.parametrize("wide", [False, True])
def test_each_update_meets_its_secant_equation(wide):
    random, size = np.random.default_rng(1), 150
    batch = (size, sphere, np.eye(size)) if wide else (2, bends, picks(range(size), size))
    problem = Sum([batch], random.normal(size=size))
    hessians, x = measured(problem)[0], problem.x0
    for _ in range(10):
        step = 0.1 * random.normal(size=size)
        hessians.update(x + step, np.ones(size))
        change = problem.evaluate(x + step)[1] - problem.evaluate(x)[1]
        assert hessians.assemble().times(step) == pytest.approx(change)
        x = x + step


def test_a_quadratic_element_is_learnt_in_as_many_steps_as_it_has_inputs():
    random = np.random.default_rng(2)
    problem, blocks, matrix = random_quadratics(random, 8, 5, 1.0)
    hessians = measured(problem)[0]
    for batch in hessians.batches:
        batch.blocks.matrices[:] = np.eye(batch.width)
    for _ in range(3):
        hessians.update(random.normal(size=8), np.ones(8))
    assert hessians.assemble().dense() == pytest.approx(matrix.T @ block_diag(*blocks) @ matrix)


def test_a_step_at_right_angles_to_its_residual_is_learnt_without_blowing_up():
    product = np.array([[[0.0, 1.0], [1.0, 0.0]]])
    hessians = measured(Sum([(2, quadratics(product), np.eye(2))], [1, 1]))[0]
    hessians.batches[0].blocks.matrices[:] = 0
    hessians.update(np.array([2.0, 1 + 1e-9]), np.ones(2))
    assert hessians.assemble().dense() == pytest.approx(product[0], abs=1e-6)


def test_a_wide_element_and_a_dense_row_stay_cheap():
    size = 5000
    x, vector = np.random.default_rng(3).normal(size=(2, size))
    batches = [(1, square, np.ones((1, size))), (size, sphere, picks(range(size), size))]
    hessians, calls = measured(Sum(batches, x))
    result = hessians.assemble()
    assert len(calls) < 10
    assert result.entries().size < 10 * size
    exact = 2 * vector.sum() + 4 * (x @ x - 1) * vector + 8 * x * (x @ vector)
    assert result.times(vector) == pytest.approx(exact, rel=1e-2, abs=10)


def test_differences_turn_back_at_the_edge_of_the_domain():
    def arch(u):
        return (1 - u) ** 2.5 + u * u, 2 * u - 2.5 * (1 - u) ** 1.5

    problem = Sum([(1, arch, np.eye(3)), (2, bends, chain(3))], [1, 1, 2])
    result = measured(problem)[0].assemble(np.array([1.0, 1, 1, 0, 0]))
    assert result.diagonal() == pytest.approx([2, 2, 0], abs=1e-3)

import numpy as np
import pytest

from sr1solver.linear.ldl import SymmetricSystem


@pytest.mark.parametrize("seed", range(10))
def test_inertia_and_solution_with_repeated_entries_in_both_triangles(seed):
    random, size = np.random.default_rng(seed), 30
    rows, columns = random.integers(size, size=(2, 200))
    system = SymmetricSystem(size, rows, columns)
    for diagonal in (np.zeros(size), random.normal(size=size), np.full(size, 50.0)):
        values, matrix = random.normal(size=200), np.zeros((size, size))
        np.add.at(matrix, (rows, columns), values)
        matrix += matrix.T - np.diag(matrix.diagonal() - diagonal)
        assert system.factor(values, diagonal) == (np.linalg.eigvalsh(matrix) < 0).sum()
        right = random.normal(size=size)
        assert matrix @ system.solve(right) == pytest.approx(right, abs=1e-5)
        assert system.times(right) == pytest.approx(matrix @ right)


@pytest.mark.parametrize("entry", [0.0, np.nan, np.inf])
def test_a_singular_or_undefined_matrix_is_reported(entry):
    system = SymmetricSystem(2, np.array([0]), np.array([0]))
    assert system.factor(np.array([entry]), np.array([0.0, 1.0])) is None
    assert system.factor(np.array([-1.0]), np.array([0.0, 1.0])) == 1


def test_the_units_of_a_row_do_not_make_it_singular():
    system = SymmetricSystem(2, np.zeros(0, int), np.zeros(0, int))
    assert system.factor(np.zeros(0), np.array([1e-30, -1e30])) == 1
    assert system.solve(np.ones(2)) == pytest.approx([1e30, -1e-30], rel=1e-9, abs=0)

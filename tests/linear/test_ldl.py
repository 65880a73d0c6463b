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


def saddle_point_matrix(n, entries_a_row, seed, lowest):
    """[[H, J'], [J, -0]] with a diagonal H, of which a tenth is zero and one entry is `lowest`."""
    random, m = np.random.default_rng(seed), n // 2
    rows = np.arange(m).repeat(entries_a_row)
    columns = random.integers(n, size=rows.size) if entries_a_row > 2 else np.arange(n)
    values = random.uniform(0.5, 1.5, rows.size)
    diagonal = np.append(np.where(np.arange(n) % 10, 1.0, 0.0), np.full(m, -0.0))
    diagonal[1] = lowest
    matrix = np.diag(diagonal)
    np.add.at(matrix, (n + rows, columns), values)
    np.add.at(matrix, (columns, n + rows), values)
    return SymmetricSystem(n + m, n + rows, columns), values, diagonal, matrix


@pytest.mark.parametrize("entries_a_row", [2, 30], ids=["little fill", "heavy fill"])
@pytest.mark.parametrize("lowest", [1.0, -50.0])
def test_a_large_matrix_with_zeros_on_its_diagonal(entries_a_row, lowest):
    system, values, diagonal, matrix = saddle_point_matrix(800, entries_a_row, 0, lowest)
    assert system.factor(values, diagonal) == (np.linalg.eigvalsh(matrix) < 0).sum()
    solution = np.cos(np.arange(len(matrix)))
    assert system.solve(matrix @ solution) == pytest.approx(solution, abs=1e-6)


def test_a_floor_does_not_hide_a_tiny_negative_eigenvalue():
    system = SymmetricSystem(2000, np.array([0]), np.array([0]))
    diagonal = np.append(0.0, np.ones(1999))
    assert system.factor(np.array([-1e-12]), diagonal) == 1
    assert system.factor(np.array([1e-12]), diagonal) == 0


def test_pivots_are_never_put_off_in_a_large_matrix():
    """All but a few would be, and then meet in one dense block that cannot be interrupted."""
    leaves, hubs, random = 2400, 40, np.random.default_rng(0)
    rows, columns = np.arange(leaves).repeat(2), leaves + random.integers(hubs, size=2 * leaves)
    values = random.uniform(1, 2, rows.size)
    system = SymmetricSystem(leaves + hubs, rows, columns)
    system._static = None
    system.factor(values, np.append(np.full(leaves, 1e-9), np.full(hubs, -1.0)))
    assert system._pivoted._held[0].factor_nnz < 100 * leaves

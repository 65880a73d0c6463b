import numpy as np
import pytest
import scipy.sparse

from sr1solver.linear.ldl import SymmetricSystem
from sr1solver.linear.libraries import Pattern, Pivoted, Supernodal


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


def only_with_pivots(size, rows, columns):
    system = SymmetricSystem(size, rows, columns)
    system._static = None
    return system


@pytest.mark.parametrize(("leaf", "count"), [(1e-9, 40), (1e-20, None)])
def test_pivots_are_not_delayed_if_they_would_find_no_partners(leaf, count):
    """All but a few would meet in one dense block, which cannot be interrupted."""
    leaves, hubs, random = 2400, 40, np.random.default_rng(0)
    rows, columns = np.arange(leaves).repeat(2), leaves + random.integers(hubs, size=2 * leaves)
    system = only_with_pivots(leaves + hubs, rows, columns)
    diagonal = np.append(np.full(leaves, leaf), np.full(hubs, -1.0))
    assert system.factor(random.uniform(1, 2, rows.size), diagonal) == count
    assert system._pivoted._current._held.get().factor_nnz < 100 * leaves


@pytest.mark.parametrize("size", [1990, 2010, 20_000])
def test_a_regular_matrix_with_a_zero_diagonal_is_not_called_singular(size):
    """[[0, J'], [J, 0]] has as many negative eigenvalues as J has rows."""
    half, random = size // 2, np.random.default_rng(size)
    steps = np.arange(half)
    rows = half + np.tile(steps, 3)
    columns = np.concatenate([steps, (steps + 1) % half, (steps + 7) % half])
    values = np.repeat([3.0, 1.0, 1.0], half) * random.uniform(0.8, 1.2, rows.size)
    system, right = only_with_pivots(size, rows, columns), random.normal(size=size)
    assert system.factor(values, np.zeros(size)) == half
    assert system.times(system.solve(right)) == pytest.approx(right, abs=1e-10)


def test_a_pivot_that_rslab_has_changed_is_not_counted():
    blocks = Supernodal(Pattern(2, np.array([0, 2, 3]), np.array([0, 1, 1])), "amd")
    assert blocks.factor(np.array([1.0, 2.0, 1.0])) == 1
    assert blocks.factor(np.array([1.0, 1.0, 1.0])) is None


def test_the_control_of_a_grid_needs_no_pivots():
    line = scipy.sparse.diags([-0.25, 0.5, -0.25], [-1, 0, 1], shape=(70, 70))
    count = 70**2
    states = scipy.sparse.kronsum(line, line).tocoo()
    system = SymmetricSystem(2 * count, count + states.row, states.col)
    system._pivoted = None
    assert isinstance(system._static, Supernodal)
    assert system.factor(states.data, np.repeat([1.0, -1e-12], count), confirm=False) == count


@pytest.mark.parametrize(("has_pivots", "count"), [(True, 1), (False, None)])
def test_a_count_that_cannot_be_confirmed_is_settled_or_unknown(monkeypatch, has_pivots, count):
    monkeypatch.setattr(Pivoted, "is_brief", lambda size, operations: has_pivots)
    system = SymmetricSystem(1000, np.array([0]), np.array([0]))
    assert system.factor(np.array([-1e-12]), np.append(0.0, np.ones(999))) == count


def test_the_floor_of_a_row_does_not_add_a_negative_eigenvalue():
    """[[-1, 1e-6], [1e-6, -d]] has one for d = 1e-14, and two for the floor of 1e-10."""
    system = SymmetricSystem(1000, np.array([0, 1]), np.array([0, 0]))
    assert system.factor(np.array([-1.0, 1e-6]), np.append([0.0, -1e-14], np.ones(998))) == 1


def test_indices_of_32_bits_do_not_overflow():
    places = np.arange(49_999, dtype=np.int32)
    system = SymmetricSystem(50_000, places + 1, places)
    assert system.factor(np.ones(49_999), np.full(50_000, -3.0)) == 50_000

import numpy as np
import pytest
from scipy.sparse import coo_matrix

from sr1solver.linear.lu import SquareSystem


def shuffled_band(size):
    """Rows in wild units and in no order, with one entry given twice."""
    random = np.random.default_rng(size)
    rows, columns = np.arange(size).repeat(3), (np.arange(size)[:, None] + [0, 0, 7]).ravel() % size
    values = np.tile([2.0, 1.0, -1.0], size) * 10.0 ** random.integers(-9, 9, size).repeat(3)
    return random.permutation(size)[rows], columns, values


@pytest.mark.parametrize("size", [20, 3000])
def test_solves_again_after_the_large_entries_have_moved(size):
    rows, columns, values = shuffled_band(size)
    system, solution = SquareSystem(size), np.cos(np.arange(size))
    for entries in values, values * np.tile([0.0, 0.0, 1.0], size):
        assert system.factor(rows, columns, entries)
        right = coo_matrix((entries, (rows, columns))) @ solution
        assert system.solve(right) == pytest.approx(solution, abs=1e-9)


@pytest.mark.parametrize("size", [20, 3000])
def test_a_variable_in_no_row_makes_it_singular(size):
    rows, columns, values = shuffled_band(size)
    assert not SquareSystem(size).factor(rows, np.maximum(columns, 1), values)


@pytest.mark.parametrize("size", [20, 50_000])
def test_indices_of_32_bits_as_numpy_1_makes_on_windows(size):
    places, system = np.arange(size, dtype=np.int32), SquareSystem(size)
    assert system.factor(places, places[::-1], np.full(size, 2.0))
    assert system.solve(2.0 * places).tolist() == places[::-1].tolist()

"""Beyond 46,340 variables, row * n + column overflows the 32 bits of NumPy 1 on Windows."""

import numpy as np
import pytest
import scipy.sparse
from scipy.optimize import LinearConstraint

from sr1solver import minimize
from sr1solver.linear.patterns import GrowingPattern, pattern

N = 50_000


def test_patterns_take_indices_of_32_bits():
    places = np.array([N, 1, N], np.int32)
    assert [part.tolist() for part in pattern(places, places)] == [[1, N], [1, N], [1, 0, 1]]
    growing = GrowingPattern(N + 1)
    assert growing.add_up(places, places, np.ones(3)).tolist() == [1, 2]
    assert growing.rows.tolist() == growing.columns.tolist() == [1, N]


@pytest.mark.parametrize("rows", [0, N // 2])
def test_newtons_method_on_a_function(rows):
    pairs = scipy.sparse.kron(scipy.sparse.identity(N // 2), [[1.0, 1.0]], "csr")
    result = minimize(
        lambda x: ((x - 2) @ (x - 2), 2 * (x - 2)),
        np.zeros(N),
        jac=True,
        method="newton",
        constraints=LinearConstraint(pairs, 2, 2) if rows else (),
    )
    assert result.success
    assert np.abs(result.x - (1 if rows else 2)).max() < 1e-6

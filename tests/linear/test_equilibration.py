import numpy as np
import pytest

from sr1solver.linear.equilibration import equilibrate
from sr1solver.sparse import SparseHessian


def test_dense_and_sparse_rows_come_near_one_and_a_zero_row_keeps_its_scale():
    matrix = np.array([[1e8, -3.0, 0, 0], [-3.0, 0, 1e-6, 0], [0, 1e-6, 1e-9, 0], [0, 0, 0, 0]])
    rows, columns = np.nonzero(np.triu(matrix))
    scales = equilibrate(matrix, np.full(4, 2.0), 20)
    sparse = equilibrate(SparseHessian(rows, columns, matrix[rows, columns]), np.full(4, 2.0), 20)
    assert sparse == pytest.approx(scales)
    assert np.abs(scales[:, None] * matrix * scales).max(axis=1)[:3] == pytest.approx(1, rel=1e-3)
    assert scales[3] == 2

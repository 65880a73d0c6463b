"""Ruiz's equilibration (2001): scales that bring the largest entry of each row near 1."""

from __future__ import annotations

import numpy as np

from sr1solver.problem import Matrix, SparseHessian, Vector

SWEEPS = 8  # each halves the logarithm of what is left


def equilibrate(matrix: Matrix | SparseHessian, scales: Vector, sweeps: int = SWEEPS) -> Vector:
    """d for diag(d) A diag(d) with A symmetric, starting from `scales`. A zero row keeps its own.

    The rows and columns of any other matrix B are scaled by those of [[0, B], [B', 0]].
    """
    for _ in range(sweeps):
        if isinstance(matrix, SparseHessian):
            rows, columns, values = matrix
            sizes, largest = np.abs(values) * scales[rows] * scales[columns], np.zeros(scales.size)
            np.maximum.at(largest, rows, sizes)
            np.maximum.at(largest, columns, sizes)
        else:
            largest = scales * (np.abs(matrix) * scales).max(axis=1)
        scales = scales / np.sqrt(np.where(largest > 0, largest, 1.0))
    return scales

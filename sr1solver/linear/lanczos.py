"""The Lanczos process, which sees a symmetric matrix through its products alone."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from sr1solver.linear.vectors import norm
from sr1solver.problem import Matrix, Product, Vector

MAX_BASIS = 1000
MAX_ENTRIES = 40_000_000
ORTHOGONAL_ENTRIES = 500_000  # beyond these, keeping the basis orthogonal costs more than it saves


class Subspace(NamedTuple):
    """A Krylov space, and the eigenpairs of the matrix restricted to it."""

    basis: Matrix  # rows, orthonormal up to rounding's drift; the first is along the start vector
    values: Vector  # rising
    vectors: Matrix  # columns, in the coordinates of the basis
    leak: float  # the product of a vector leaves the space by this times its last coordinate


def subspaces(
    product: Product, start: Vector, most: int = MAX_BASIS, accuracy: float = 1e-14
) -> Iterator[Subspace]:
    """Ever larger Krylov spaces, up to one that is invariant to the products' `accuracy`."""
    limit = min(start.size, most, max(MAX_ENTRIES // start.size, 10))
    basis = np.empty((limit, start.size))
    diagonal, leaks = np.empty(limit), np.empty(limit)
    vector, next_report = start / norm(start), 4
    for count in range(1, limit + 1):
        basis[count - 1] = vector
        known, image = basis[:count], product(vector)
        diagonal[count - 1], size = image @ vector, norm(image)
        image = image - (known[-2:] @ image) @ known[-2:]
        if known.size <= ORTHOGONAL_ENTRIES:
            image -= (known @ image) @ known  # rounding would soon undo the orthogonality
        leak = leaks[count - 1] = norm(image)
        if not np.isfinite(leak):
            return
        last = count == limit or leak <= accuracy * size
        if last or count == next_report:
            values, vectors = np.linalg.eigh(
                np.diag(diagonal[:count]) + np.diag(leaks[: count - 1], -1)
            )
            yield Subspace(known, values, vectors, leak)
            next_report += next_report // 2
        if last:
            return
        vector = image / leak

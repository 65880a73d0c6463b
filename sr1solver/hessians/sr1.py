"""The SR1 update (4) of B, and its test (13). The arrays may hold a batch, a line for each."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from sr1solver.linear.assembly import Terms
from sr1solver.linear.vectors import finite_or_zero
from sr1solver.problem import Matrix, Vector

ROUNDING = 1e-6  # of the change in the gradient; a smaller residual has nothing to teach


def sr1_weights(step: Matrix, residual: Matrix, sizes: Matrix, cosine: float) -> Vector:
    """1 / r's for the update rr' / r's, or 0 unless r and s have at least this `cosine`."""
    denominators = dots(residual, step)
    least = cosine * lengths(residual * sizes) * lengths(step / sizes)
    return np.where(np.abs(denominators) > least, 1 / denominators, 0.0)


def sr1_terms(
    diagonal: Matrix,
    pairs: Iterable[tuple[Matrix, Matrix]],
    sizes: Matrix,
    rank: int,
    cosine: float,
) -> Terms:
    """What the updates for up to `rank` steps and changes in the gradient add to a diagonal."""
    *batch, width = diagonal.shape
    vectors, signs = np.zeros((*batch, rank, width)), np.ones((*batch, rank))
    for term, (step, change) in enumerate(pairs):
        along = signs * (vectors @ step[..., None])[..., 0]
        residual = change - diagonal * step - (along[..., None, :] @ vectors)[..., 0, :]
        weights = sr1_weights(step, residual, sizes, cosine)
        weights *= lengths(residual * sizes) > ROUNDING * lengths(change * sizes)
        vectors[..., term, :] = finite_or_zero(np.sqrt(np.abs(weights))[..., None] * residual)
        signs[..., term] = np.where(weights < 0, -1.0, 1.0)
    return Terms(vectors, signs)


def dots(left: Matrix, right: Matrix) -> Vector:
    products: Vector = np.einsum("...i,...i->...", left, right)
    return products


def lengths(vectors: Matrix) -> Vector:
    return np.sqrt(dots(vectors, vectors))

"""The bounds and constraints that hold a solution, and the directions that they leave free."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from sr1solver.analysis.lagrangian import PrimalDual
from sr1solver.problem import Indices, Mask, Matrix, Problem, Vector

_SMALL = 1e-4


class Active(NamedTuple):
    """The constraints that are active, each with its limit, and the variables that are free."""

    rows: Indices
    limits: Vector
    free: Mask


def pinned(problem: Problem, point: PrimalDual) -> Mask:
    """The variables that are fixed, or pressed against a bound that they lie on."""
    limits = _limits(point.gradient, problem.lower, problem.upper)
    found: Mask = (problem.lower == problem.upper) | ((point.x == limits) & (point.gradient != 0))
    return found


def find_active(problem: Problem, point: PrimalDual, curvatures: Vector) -> Active:
    """An interior method leaves a little slack at each limit, and a small multiplier at all.

    A limit is active if it is near, its multiplier is more than what is left when the other
    forces on a variable cancel, and that multiplier would carry the point across the slack.
    """
    x, (rows, columns, entries, _) = point.x, point.jacobian
    sizes, give = np.maximum(np.abs(x), np.maximum(np.abs(problem.x0), 1)), 1 / np.abs(curvatures)
    pulls = np.abs(entries * point.duals[rows])
    forces = np.abs(point.gradient) + np.bincount(columns, pulls, x.size)
    slack = np.abs(x - _limits(point.gradient, problem.lower, problem.upper))
    held = _holds(slack, point.gradient, sizes, give) & (np.abs(point.gradient) > _SMALL * forces)
    free = ~(pinned(problem, point) | held)
    if (constraints := problem.constraints) is None:
        return Active(np.zeros(0, np.intp), np.zeros(0), free)

    def by_row(terms: Vector | Mask) -> Vector:
        return np.bincount(rows, np.where(entries == 0, 0.0, terms), point.values.size).astype(
            float
        )

    limits = _limits(point.duals, constraints.lower, constraints.upper)
    row_sizes, row_give = by_row(abs(entries) * sizes[columns]), by_row(entries**2 * give[columns])
    held = _holds(np.abs(point.values - limits), point.duals, row_sizes, row_give)
    held &= by_row(pulls > _SMALL * forces[columns]) > 0
    active = np.flatnonzero(held | (constraints.lower == constraints.upper))
    return Active(active, limits[active], free)


def _limits(multipliers: Vector, lower: Vector, upper: Vector) -> Vector:
    return np.where(multipliers > 0, lower, upper)


def _holds(slack: Vector, multipliers: Vector, sizes: Vector, give: Vector) -> Mask:
    return np.asarray((slack <= _SMALL * sizes) & (slack <= np.abs(multipliers) * give))


class Tangents:
    """A basis of the directions along the active rows. Each moves one variable of its own."""

    def __init__(self, jacobian: Matrix, tolerance: float) -> None:
        self.basis = np.eye(jacobian.shape[1])
        self.inverse = np.zeros(jacobian.shape[::-1])
        """From changes in the rows to a step that makes them."""
        if not jacobian.any():
            return
        row_scales, scales = _equilibrate(jacobian)
        u, sizes, span = np.linalg.svd(jacobian * row_scales[:, None] * scales, full_matrices=False)
        rank = int(np.count_nonzero(sizes > tolerance * sizes[0]))
        dependent = _best_columns(span[:rank])
        independent = np.setdiff1d(np.arange(scales.size), dependent)
        inverse = np.linalg.inv(span[:rank, dependent])
        following = -inverse @ span[:rank, independent]
        following[np.abs(following) < tolerance / 100] = 0.0  # rounding must not couple variables
        self.basis = self.basis[:, independent]
        self.basis[dependent] = following
        self.basis *= scales[:, None]
        inverse = (inverse / sizes[:rank]) @ u.T[:rank]
        self.inverse[dependent] = scales[dependent, None] * inverse * row_scales


def _best_columns(span: Matrix) -> Indices:
    """The pivots of a QR factorization of orthonormal rows: each the farthest from those before."""
    chosen, parts = np.zeros(len(span), np.intp), np.zeros(span.shape)
    products = span.T @ span
    left = products.diagonal().copy()
    for step in range(len(span)):
        chosen[step] = column = left.argmax()
        parts[step] = (products[column] - parts[:step, column] @ parts[:step]) / left[column] ** 0.5
        left -= parts[step] ** 2
    return chosen


def _equilibrate(matrix: Matrix) -> tuple[Vector, Vector]:
    """Scales for the rows and columns, so that the rank does not depend on their units."""
    rows, columns, sizes = np.ones(len(matrix)), np.ones(matrix.shape[1]), np.abs(matrix)
    for _ in range(20):
        scaled = sizes * rows[:, None] * columns
        for scales, largest in ((rows, scaled.max(axis=1)), (columns, scaled.max(axis=0))):
            scales /= np.sqrt(np.where(largest > 0, largest, 1.0))
    return rows, columns

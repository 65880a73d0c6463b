"""The Hessians of a batch of equally wide elements. Arrays have a line for each element.

Steps and gradients are measured against the inputs' `sizes`, so that units change nothing.
"""

from __future__ import annotations

from collections.abc import Generator
from typing import TypeAlias

import numpy as np

from sr1solver.hessians.sr1 import dots, lengths, sr1_terms, sr1_weights
from sr1solver.linear.assembly import Terms
from sr1solver.linear.vectors import EPSILON, finite_or_zero, scatter
from sr1solver.problem import Matrix, Vector

STEP = EPSILON**0.5  # of a difference, relative to the input's size
SMALL_COSINE = 1e-4  # in test (13)
RANK = 6  # the SR1 terms that a wide element keeps

# Yields steps, and is sent the change in the gradients over each.
Probing: TypeAlias = Generator[Matrix, Matrix, None]


class FullBlocks:
    """A whole matrix for each element."""

    faithful = True

    def __init__(self, count: int, width: int) -> None:
        self.matrices = np.zeros((count, width, width))
        self.probes = width

    def measure(self, gradients: Matrix, sizes: Matrix) -> Probing:
        columns = np.empty_like(self.matrices)
        for column in range(self.probes):
            step = np.zeros(sizes.shape)
            step[:, column] = STEP * sizes[:, column]
            columns[:, column] = (yield step) / step[:, column, None]
        self.matrices = finite_or_zero(columns + columns.transpose(0, 2, 1)) / 2

    def update(self, step: Matrix, change: Matrix, noise: Matrix, sizes: Matrix) -> None:
        """SR1, or where test (13) forbids that, Powell's symmetric update."""
        if self.probes == 1:  # both are the secant
            residual = change - self.matrices[:, 0] * step
            self.matrices[:, 0] += finite_or_zero(residual * (np.abs(residual) > noise) / step)
            return
        residual = change - np.einsum("eij,ej->ei", self.matrices, step)
        if not np.count_nonzero(visible := np.abs(residual) > noise):
            return
        weights = sr1_weights(step, residual, sizes, SMALL_COSINE) * (wrong := visible.any(axis=1))
        self.matrices += finite_or_zero(_outer(weights[:, None] * residual, residual))
        if (rest := ((weights == 0) & wrong).nonzero()[0]).size:
            step, residual = step[rest], residual[rest]
            dual = step / sizes[rest] ** 2
            dual /= dots(dual, step)[:, None]
            half = _outer(residual - dots(residual, step)[:, None] / 2 * dual, dual)
            self.matrices[rest] += finite_or_zero(half + half.transpose(0, 2, 1))

    def weighted(self, weights: Vector) -> tuple[Matrix, Terms | None]:
        return self.matrices * weights[:, None, None], None


class LimitedBlocks:
    """A diagonal and the SR1 terms of the latest steps, for elements too wide for a matrix."""

    probes = 2 + RANK
    faithful = False

    def __init__(self, count: int, width: int) -> None:
        self.diagonal = np.zeros((count, width))
        self.pairs: list[tuple[Matrix, Matrix]] = []
        self.terms = Terms(np.zeros((count, RANK, width)), np.ones((count, RANK)))

    def measure(self, gradients: Matrix, sizes: Matrix) -> Probing:
        """Exact for a function of a sum, whose Hessian is a diagonal plus a multiple of gg'.

        Steps across the gradient show that diagonal. If two of them disagree, its mean stands in.
        The terms then come from a Krylov space of the gradient.
        """
        ratios = []
        for seed in range(2):
            step = STEP * sizes * _across(gradients * sizes, seed)
            ratios.append(finite_or_zero((yield step) / step * sizes**2))
        agree = lengths(ratios[0] - ratios[1]) <= 0.1 * lengths(ratios[0])
        self.faithful = bool(agree.all())
        typical = np.median(ratios[0], axis=1, keepdims=True)
        self.diagonal = np.where(agree[:, None], ratios[0], typical) / sizes**2
        self.pairs = []
        known: list[Matrix] = []
        direction = gradients * sizes
        for seed in range(RANK):
            direction = _next_direction(direction, known, seed)
            known.append(direction)
            change = yield STEP * sizes * direction
            self.pairs.append((STEP * sizes * direction, change))
            direction = change * sizes
        self.terms = sr1_terms(self.diagonal, self.pairs, sizes, RANK, SMALL_COSINE)

    def update(self, step: Matrix, change: Matrix, noise: Matrix, sizes: Matrix) -> None:
        self.pairs = [*self.pairs[1 - RANK :], (step, change)]
        self.terms = sr1_terms(self.diagonal, self.pairs, sizes, RANK, SMALL_COSINE)

    def weighted(self, weights: Vector) -> tuple[Matrix, Terms | None]:
        diagonal = (self.diagonal * weights[:, None]).reshape(-1, 1, 1)
        vectors = self.terms.vectors * np.sqrt(np.abs(weights))[:, None, None]
        signs = self.terms.signs * np.where(weights < 0, -1.0, 1.0)[:, None]
        return diagonal, Terms(vectors, signs)


def _across(gradients: Matrix, seed: int) -> Matrix:
    """Directions at right angles to the gradients, with no entry of zero."""
    signs = np.where(scatter(gradients.shape[1], seed) < 0, -1.0, 1.0)
    slopes = gradients * signs
    up, down = (np.maximum(side, 0.0).sum(axis=1, keepdims=True) for side in (slopes, -slopes))
    shares = np.where(slopes > 0, down / up, up / down)
    return signs * np.where(np.isnan(shares), 1.0, np.clip(shares, 1e-3, 1.0))


def _next_direction(wanted: Matrix, known: list[Matrix], seed: int) -> Matrix:
    """What is new in `wanted`, at length 1, or another new direction where nothing is."""
    spare = np.broadcast_to(scatter(wanted.shape[1], seed + 2), wanted.shape)
    new = wanted
    for old in known:
        new, spare = (each - dots(each, old)[:, None] * old for each in (new, spare))
    new = np.where((lengths(new) > 1e-6 * lengths(wanted))[:, None], new, spare)
    return new / lengths(new)[:, None]


def _outer(left: Matrix, right: Matrix) -> Matrix:
    return left[:, :, None] * right[:, None, :]

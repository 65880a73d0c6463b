"""The noise in a model's values, as what no polynomial explains along a short line.

The idea is that of Moré and Wild, "Estimating computational noise", 2011.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from sr1solver.linear.vectors import scatter
from sr1solver.model.point import Point
from sr1solver.model.rows import ROUNDING
from sr1solver.problem import Vector

SPANS = 1e-5, 1e-3  # of the variables' sizes; the first is 100 steps of single precision
SAMPLES, DEGREE, HIGH_DEGREE = 12, 3, 6
SMOOTH = 10  # times less, that the higher degree leaves of what is no noise
SAFETY = 4  # times the largest residual of the fit, which absorbs part of the noise
JAGGED = 0.1  # of a slope's change along the line; more is a kink, or a line that is too long
COARSEST = 1e-5  # of a value's terms; more is a jump


class Noise(NamedTuple):
    """Bounds on the errors near x; 0 where they are the usual rounding."""

    x: Vector
    f: float
    rows: Vector
    slopes: Vector
    """In the Lagrangian's gradient."""


def measure_noise(evaluate: Callable[[Vector], Point | None], point: Point, way: Vector) -> Noise:
    """Along shares of `way`, which must stay within the bounds."""
    places = (np.arange(SAMPLES) + np.abs(scatter(SAMPLES))) / SAMPLES  # even ones could alias
    basis = np.linalg.qr(np.vander(2 * places - 1, HIGH_DEGREE + 1, increasing=True))[0]
    terms = np.append(point.terms(1), point.row_terms)
    base = np.concatenate([[point.f], point.c, point.lagrangian_gradient()])
    noise = np.zeros(base.size)
    for span in SPANS:
        samples = [evaluate(point.x + place * span * way) for place in places]
        if not all(samples):
            break
        near = (each.with_multipliers(point.y) for each in samples if each)
        changes = np.array([np.concatenate([[p.f], p.c, p.lagrangian_gradient()]) for p in near])
        changes -= base
        found, unfitted = (
            SAFETY * np.abs(changes - axes @ (axes.T @ changes)).max(axis=0)
            for axes in (basis[:, : DEGREE + 1], basis)
        )
        found *= found < SMOOTH * unfitted
        spread = np.ptp(changes[:, terms.size :], axis=0)
        most = np.append(COARSEST * terms, JAGGED * spread)
        usual = ROUNDING * np.append(terms, point.gradient_terms() + spread / span)
        noise = np.where((noise == 0) & (usual < found) & (found <= most), found, noise)
    return Noise(point.x, float(noise[0]), noise[1 : terms.size], noise[terms.size :])

"""The cubic subproblem (18): minimize g's + s'Bs/2 + M|s|^3/6."""

from __future__ import annotations

import math

import numpy as np

from sr1solver.linear.shifted import ShiftedSystem
from sr1solver.linear.vectors import norm
from sr1solver.problem import Vector

MOST_TRIALS = 200  # shifts
HARD_CASE = 1e-100  # an excess that counts as none, over the largest possible
ACCURACY, ROUGH_ACCURACY = 1e-12, 0.1  # relative, in (19): from eigenvalues, and by factorizations
LARGEST_EXPONENT = 500.0  # short of overflow
RAISE = 10.0  # of a shift that leaves B indefinite
SAME, NARROW = 0.01, 0.05  # relative: a change in the shift, and a bracket, not worth a trial


def cubic_step(values: Vector, gradient: Vector, weight: float) -> Vector:
    """The global minimizer for M = `weight`, in the eigenvectors of B, whose `values` rise.

    By (19) it is s = -(B + shift I)^-1 g with shift = M|s|/2, and by (20) the shift is at least
    what makes B semidefinite. The unknown is the excess over that, so that an excess far below
    the rounding of the eigenvalues is still found.
    """
    least = max(-float(values[0]), 0.0)
    gaps = values + least
    high = math.sqrt(weight * norm(gradient) / 2)
    low = HARD_CASE * high
    if high == 0 or norm(gradient / (gaps + low)) <= 2 * (least + low) / weight:
        return _hard_case(gaps, gradient, 2 * least / weight)
    excess = high
    for _ in range(MOST_TRIALS):
        step = gradient / (gaps + excess)
        length, wanted = norm(step), 2 * (least + excess) / weight
        if abs(length - wanted) <= ACCURACY * wanted:
            break
        low, high = (excess, high) if length > wanted else (low, excess)
        # Newton's method on log(length / wanted) against log(excess), which is nearly linear.
        unit = step / length
        rate = float(unit @ (unit * excess / (gaps + excess))) + excess / (least + excess)
        excess *= (
            math.exp(min(math.log(length / wanted) / rate, LARGEST_EXPONENT)) if length else 0.0
        )
        if not low < excess < high:
            excess = math.sqrt(low) * math.sqrt(high)
    return -step


def _hard_case(gaps: Vector, gradient: Vector, length: float) -> Vector:
    """g has nothing along the lowest eigenvector, so that vector makes up the step's length."""
    step = np.divide(-gradient, gaps, out=np.zeros(gaps.size), where=gaps > 0)
    step[0] += math.sqrt(max(length * length - float(step @ step), 0.0))
    return step


def factored_cubic_step(
    system: ShiftedSystem, gradient: Vector, weight: float, length: float
) -> Vector | None:
    """The minimizer for about M = `weight`, by factorizations, from a guess at its `length`.

    In the hard case it is the step of a shift just above what makes B definite.
    """
    everything = np.ones(gradient.size, bool)
    low, high, shift = 0.0, math.inf, weight * length / 2
    best, before = None, None
    for _ in range(MOST_TRIALS):
        step = system.solve(np.full(gradient.size, shift), everything, -gradient)
        if step is None or not 0 < (wanted := weight * norm(step) / 2) < math.inf:
            low, guess = shift, min(RAISE * shift, math.sqrt(shift) * math.sqrt(high))
        else:
            miss, best = math.log(wanted / shift), step
            if abs(miss) < ROUGH_ACCURACY:
                break
            # A larger shift wants a smaller one, so the right one lies between the two.
            low, high = max(low, min(shift, wanted)), min(high, max(shift, wanted))
            # The secant method on the logarithms, whose slope is -1 or steeper.
            rate = (before[1] - miss) / math.log(shift / before[0]) if before else 1.0
            guess = shift * math.exp(min(miss / max(rate, 1.0), LARGEST_EXPONENT))
            before = shift, miss
        if high < (1 + NARROW) * low and best is not None:
            break
        inside = (1 - SAME) * low < guess < (1 + SAME) * high and abs(guess / shift - 1) > SAME
        shift = guess if inside else math.sqrt(low) * math.sqrt(high)
    return best

"""Gondzio's centrality correctors: further solves by one factorization, for a longer step."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from sr1solver.methods.interior import constants as k
from sr1solver.methods.interior.barrier import Barrier, Direction, Iterate, fraction_to_boundary
from sr1solver.problem import Vector


class _Lengths(NamedTuple):
    """Of the steps that the limits allow, with the slacks' and the multipliers' own steps."""

    primal: float
    dual: float
    slacks: Vector
    z: Vector


def centred(
    barrier: Barrier,
    iterate: Iterate,
    direction: Direction,
    gradient: Vector,
    solve: Callable[[Vector, Vector], tuple[Vector, Vector]],
) -> Direction:
    """A few products of a slack and its multiplier may cut a step short. Aim those back at mu."""
    if fraction_to_boundary(iterate.slacks, barrier.widening(direction.dw), 0.0) >= k.UNCORRECTED:
        return direction
    now, band = _lengths(barrier, iterate, direction), k.CENTRAL_BAND * barrier.mu
    for _ in range(k.MOST_CORRECTORS):
        primal, dual = (min(k.AIM_GROWTH * length + k.AIM_STEP, 1.0) for length in now[:2])
        products = (iterate.slacks + primal * now.slacks) * (iterate.z + dual * now.z)
        change = np.maximum(np.clip(products, barrier.mu / k.CENTRAL_BAND, band) - products, -band)
        pushes = barrier.total(barrier.signs * change / iterate.slacks)
        right = direction.right[0] + pushes, direction.right[1]
        dw, dy = solve(*right)
        trial = Direction(dw, dy, right, float(gradient @ dw), direction.centring + change)
        new = _lengths(barrier, iterate, trial)
        gain = new.primal + new.dual - now.primal - now.dual
        descends = direction.slope >= 0 or trial.slope < k.KEPT_SLOPE * direction.slope
        if not (new.primal >= now.primal and gain > k.LEAST_LENGTHENING and descends):
            break
        direction, now = trial, new
        if now.primal >= k.UNCORRECTED:
            break
    return direction


def _lengths(barrier: Barrier, iterate: Iterate, direction: Direction) -> _Lengths:
    slacks = barrier.widening(direction.dw)
    z = barrier.multiplier_step(iterate, direction.dw, direction.centring)
    primal = fraction_to_boundary(iterate.slacks, slacks, k.ONE_MINUS_TAU_MIN)
    return _Lengths(primal, fraction_to_boundary(iterate.z, z, k.ONE_MINUS_TAU_MIN), slacks, z)

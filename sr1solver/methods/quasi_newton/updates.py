"""The paper's updates of H, each as the terms that it adds. Numbers are the paper's equations.

p is a step, y the change in the gradient along it, and hy and hp are H y and H p.
"""

from __future__ import annotations

import math
from enum import Enum
from typing import NamedTuple

from sr1solver.linear.vectors import norm
from sr1solver.methods.quasi_newton.inverse_hessian import FullInverseHessian, InverseHessian, Term
from sr1solver.problem import Vector

SMALL_DENOMINATOR = 1e-8  # in (13)
LARGE_CHANGE = 1e8  # in (14)


class Pair(NamedTuple):
    """A step, its change in the gradient, and H y with the H from before their update."""

    p: Vector
    y: Vector
    hy: Vector


class Case(Enum):
    """The cases of section 4.2."""

    NO_ROOTS = "I"
    NEGATIVE_ROOTS = "II"
    POSITIVE_ROOTS = "III"


def initial_scale(p: Vector, y: Vector) -> float | None:
    """The multiple of the identity that inverts (10); None if the step met no curvature."""
    curvature, length = float(p @ y), float(y @ y)
    return curvature / length if curvature > 0 and 0 < length < math.inf else None


def sr1_term(pair: Pair, metric: Vector | None = None) -> Term | None:
    """(5), or None if (13) says to skip it."""
    u = pair.p - pair.hy
    denominator = float(u @ pair.y)
    lengths = norm(pair.y) * norm(u) if metric is None else norm(pair.y * metric) * norm(u / metric)
    if not abs(denominator) > SMALL_DENOMINATOR * lengths:
        return None
    return Term(1 / denominator, u)


def changes_too_much(inverse: FullInverseHessian, change: float) -> bool:
    """(14), for an update of Frobenius norm `change`. The first test saves computing |H|."""
    return change > LARGE_CHANGE and change > LARGE_CHANGE * (1 + inverse.frobenius_norm())


def cubic_weight(pair: Pair, hp: Vector, q: Vector | None = None) -> tuple[Case, float]:
    """The case of section 4.2 and, in Case III, M: halfway from the smaller root to the top.

    In a norm with |p|^2 = p'q, the cubic term's gradient is along q, and `hp` is H q.
    """
    p, y, hy = pair
    q, length = (p, norm(p)) if q is None else (q, math.sqrt(p @ q))
    a = -length * length * float(q @ hp) / 4
    b = length * (length * length / 2 - float(q @ hy))
    c = float((p - hy) @ y)
    discriminant = b * b - 4 * a * c
    if not (discriminant >= 0 and a < 0):  # a >= 0 means that H was indefinite already
        return Case.NO_ROOTS, math.nan
    if b <= 0:
        return Case.NEGATIVE_ROOTS, math.nan
    return Case.POSITIVE_ROOTS, (-2 * b + math.sqrt(discriminant)) / (4 * a)


def cubic_term(pair: Pair, inverse: InverseHessian, metric: Vector | None = None) -> Term | None:
    """(24): the SR1 update for y + (M/2)|p|p. None where no M > 0 gives a positive term.

    With a `metric`, that is in the variables divided by it.
    """
    q = pair.p if metric is None else pair.p / metric / metric
    if q @ pair.p <= 2 * (q @ pair.hy):
        return None  # b <= 0 rules Case III out, which saves the product H p
    hp = inverse(q)
    case, weight = cubic_weight(pair, hp, None if metric is None else q)
    if case is not Case.POSITIVE_ROOTS or not weight > 0:
        return None
    shift = weight / 2 * norm(pair.p if metric is None else pair.p / metric)
    return sr1_term(Pair(pair.p, pair.y + shift * q, pair.hy + shift * hp), metric)


def bfgs_terms(pair: Pair) -> tuple[Term, ...]:
    """The BFGS update of H, as v v' / s - hy hy' / s; nothing if the step met no curvature."""
    p, y, hy = pair
    curvature = float(p @ y)
    total = curvature + float(y @ hy)
    if not (curvature > 0 and 0 < total < math.inf):
        return ()
    return Term(1 / total, (total / curvature) * p - hy), Term(-1 / total, hy)

"""Negative curvature that is too weak for Lanczos's method, from the elements' sparse Hessian."""

from __future__ import annotations

import numpy as np

from sr1solver.hessians.by_elements import ElementHessians
from sr1solver.hessians.costs import hessian_work, solving_work, sr1_work
from sr1solver.linear.shifted import factorable
from sr1solver.linear.vectors import infinity_norm, scatter
from sr1solver.model.objective import Objective
from sr1solver.model.point import Point
from sr1solver.problem import Mask, Vector

SHIFTS = 1e-9 * 4.0 ** np.arange(18)  # of the diagonal; the first is the error of differences
LEAST_DIAGONAL = 1e-12  # of the largest, in the variables' units
INVERSE_STEPS = 4
AFFORDABLE = 300  # evaluations: the price of measuring and factorizing, after however short a run


def negative_curvature(objective: Objective, point: Point, variables: Mask) -> Vector | None:
    """A direction of it among the `variables`. None if there is none, or no cheap way to tell."""
    if (elements := objective.problem.elements()) is None:
        return None
    size, reach = point.x.size, objective.units.reach(point.x)
    allowed = max(AFFORDABLE, objective.evaluations) * sr1_work(size, elements)
    if (work := hessian_work(size, elements)) > allowed:
        return None
    hessians = ElementHessians(elements, size, objective.spend)
    hessians.measure(point.x, reach)
    system = factorable(hessians.assemble())
    if work + solving_work(size, False, system) > allowed:
        return None
    effects = np.abs(system.diagonal) * reach**2
    metric = np.maximum(effects, LEAST_DIAGONAL * infinity_norm(effects)) / reach**2
    right = np.sqrt(metric) * (1 + scatter(size))
    for shift in SHIFTS:
        if (direction := system.solve(shift * metric, variables, right)) is not None:
            break
    if shift == SHIFTS[0]:
        return None
    for _ in range(INVERSE_STEPS):
        if direction is not None:
            right = metric * direction / infinity_norm(direction / reach)
            direction = system.solve(shift * metric, variables, right)
    return direction

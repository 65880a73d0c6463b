"""The first interior point, its multipliers, and the units of f and the rows."""

from __future__ import annotations

import numpy as np

from sr1solver.linear.bordered import Bordered
from sr1solver.linear.vectors import infinity_norm
from sr1solver.methods.interior.barrier import Barrier
from sr1solver.methods.interior.model import Model, Sample
from sr1solver.methods.interior.subproblem import FIRST_MU, Iterate, Subproblem
from sr1solver.methods.interior.system import NewtonSystem
from sr1solver.problem import Vector

PUSH = 0.01  # how far from a limit a start is put, relative to its size
STEEPEST = 100  # f's first gradient is brought to between 1 and this
WILD = 1e3  # multipliers above this, in the units of f and the rows, are worse than none


def inside(model: Model, x: Vector, scales: Vector, push: float = PUSH) -> Vector:
    bounds = Barrier(model.problem.lower, model.problem.upper)
    return bounds.inside(x, push * np.maximum(np.abs(x), scales), push)


def measured_subproblem(model: Model, sample: Sample, scales: Vector) -> Subproblem:
    """Units from the gradients. A second point stands in for those that vanish at this one."""
    near = model.near(sample, PUSH * np.maximum(np.abs(sample.x), scales))
    moving = scales * model.free
    here, there = (infinity_norm(each.gradient * moving) for each in (sample, near))
    slope = max(here, min(there, 1.0))
    unit = (slope if slope < 1 else max(1.0, slope / STEEPEST)) or 1.0
    own, nearby = (each.jacobian.row_norms(moving) for each in (sample, near))
    weights = np.maximum(own, np.minimum(nearby, np.maximum(own, 1.0)))
    weights = np.where(weights > 0, weights, np.abs(model.misses(sample)))
    return Subproblem(model, unit, scales, np.where(weights > 0, weights, 1.0))


def cold_point(subproblem: Subproblem, sample: Sample) -> Iterate:
    slacks, gaps = _slacks(subproblem, sample, PUSH)
    v = subproblem.unit / subproblem.sizes[subproblem.barrier.places]
    return Iterate(sample, slacks, gaps, np.zeros(slacks.size), v)


def warm_point(subproblem: Subproblem, sample: Sample, y: Vector, push: float) -> Iterate:
    """A point near the central path for the mu that goes with `push`, which is set too."""
    barrier = subproblem.barrier
    slacks, gaps = _slacks(subproblem, sample, push)
    subproblem.mu = FIRST_MU * push / PUSH
    forces = barrier.widening(np.concatenate([sample.lagrangian_gradient(y), -y]))
    return Iterate(
        sample, slacks, gaps, y, np.maximum(forces, subproblem.mu * subproblem.unit / gaps)
    )


def with_fitted_multipliers(system: NewtonSystem, hessian: Bordered, point: Iterate) -> Iterate:
    """y by least squares. Without it the Lagrangian would know nothing of the rows' curvature.

    Only the pattern of `hessian` is used, so that the steps need no second ordering.
    """
    subproblem = system.subproblem
    model, barrier, unit = subproblem.model, subproblem.barrier, subproblem.unit
    right = barrier.net(point.v) - np.concatenate([point.sample.gradient, np.zeros(model.m)])
    if model.constraints.linear.all() or not right.any():
        return point
    system.load(hessian.scaled(np.zeros(model.n)), point.sample.jacobian)
    if not system.factor(unit / subproblem.sizes**2, 1e-6 / unit * subproblem.weights**2):
        return point
    y = system.solve(right, np.zeros(model.m))[1]
    tame = infinity_norm(y * subproblem.weights) < WILD * unit
    return point._replace(y=y) if tame else point


def _slacks(subproblem: Subproblem, sample: Sample, push: float) -> tuple[Vector, Vector]:
    """The slacks, and the gaps of x and the slacks."""
    model, barrier = subproblem.model, subproblem.barrier
    nearest = sample.c - model.misses(sample)
    margins = push * np.append(np.zeros(model.n), np.maximum(subproblem.weights, np.abs(nearest)))
    z = barrier.inside(np.concatenate([sample.x, sample.c]), margins, push)
    return z[model.n :], barrier.gaps(z)

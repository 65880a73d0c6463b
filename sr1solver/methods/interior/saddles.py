"""The look for a lower point beside one that meets the first-order conditions."""

from __future__ import annotations

from sr1solver.linear.vectors import EPSILON
from sr1solver.methods.interior.model import Sample
from sr1solver.methods.interior.optimality import Assessment
from sr1solver.methods.interior.path import Path

SLIGHT = 1e-6  # of f's scale: a curvature, or a gain, that counts as none


def lower_neighbour(path: Path, assessment: Assessment) -> Sample | None:
    """A step along the active limits, where the curvature is least, that lowers the Lagrangian.

    Only a real step can tell where the curvature is zero.
    """
    subproblem, directions, point = path.subproblem, path.directions, path.point
    sample, y, model = point.sample, assessment.y, subproblem.model
    point = point._replace(y=y)
    path.curvature.measure(sample, y)
    directions.damping = slight = SLIGHT * assessment.scale / subproblem.unit
    if not directions.factor(point):
        return None
    weakest, curvature = directions.weakest()
    extent = subproblem.extent(point, weakest.dz)
    if not (curvature < 10 * slight and extent > 0):
        return None
    noise = 100 * EPSILON * (sample.objective_terms() + abs(y) @ sample.row_terms())
    for length in (0.1, -0.1, 0.01, -0.01):
        if near := model.evaluate(sample.x + length / extent * weakest.dz[: model.n]):
            slope = sample.lagrangian_gradient(y) @ (near.x - sample.x)
            change = near.f - sample.f + y @ (near.c - sample.c)
            if change < -SLIGHT * assessment.scale * length**2 - noise - abs(slope):
                return near
    return None

"""The one check that a point must pass to be called solved: docs/how-it-works/stopping.md."""

from __future__ import annotations

from sr1solver.methods.method import Method
from sr1solver.methods.termination.bounded import certify_bounded
from sr1solver.methods.termination.finding import Finding, Verdict
from sr1solver.model.point import Point


def certify(method: Method, point: Point) -> Finding:
    """Measure the model afresh, and see what Newton's step and the curvature would still gain.

    With rows that takes the KKT matrix. Without them, products with the Hessian are enough.
    """
    objective = method.objective
    if (rows := objective.rows) is None:
        return certify_bounded(objective, point)
    if objective.is_constant(point) and rows.hold(point):
        return Finding(Verdict.MINIMUM, point.with_multipliers(0 * point.y))
    from sr1solver.methods.termination.constrained import certify_constrained

    kkt, dual_shift = method.kkt, method.kkt.dual_shift
    kkt.exact = True
    finding = certify_constrained(kkt, rows, point)
    kkt.exact = False
    kkt.dual_shift = dual_shift  # the method goes on with its own
    return finding

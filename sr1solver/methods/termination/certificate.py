"""The last steps of a run, which lead to the verdict on its point."""

from __future__ import annotations

from sr1solver.methods.method import Method
from sr1solver.methods.termination.bounded import finish_bounded
from sr1solver.model.point import Point
from sr1solver.optimality.verdict import Finding, Verdict, solves_equations


def certify(method: Method, point: Point, may_move: bool = True) -> Finding:
    """With rows that takes the KKT matrix. Without them, products with the Hessian are enough."""
    objective = method.objective
    if (rows := objective.rows) is None:
        return finish_bounded(objective, point, may_move)
    if solves_equations(objective, point, lambda: method.kkt):
        return Finding(Verdict.MINIMUM, point.with_multipliers(0 * point.y))
    from sr1solver.methods.termination.constrained import finish_constrained

    with method.kkt.borrowed() as kkt:
        return finish_constrained(kkt, rows, point, method.sides)

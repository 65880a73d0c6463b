"""The method behind each value of the `method` option."""

from __future__ import annotations

from sr1solver.methods.attempt import Attempt, Strategy
from sr1solver.methods.method import Method
from sr1solver.model.objective import Objective

WITH_ROWS = ("sr1", "auto", "newton", "sr1-partitioned")


def choose_method(objective: Objective, attempt: Attempt) -> Method:
    """Only the chosen method is imported, since AMPL and Pyomo pay for start-up on each solve."""
    name, rows = objective.options.method, objective.rows
    if rows and attempt.strategy is Strategy.EQUATIONS:
        from sr1solver.methods.equations import Equations

        return Equations(objective, rows)
    if rows and attempt.strategy is Strategy.WARM:
        from sr1solver.methods.sqp import Sqp

        return Sqp(objective, rows, attempt.earlier)
    if rows and name in WITH_ROWS:
        from sr1solver.methods.interior.method import InteriorPoint

        return InteriorPoint(objective, rows, attempt)
    if name == "newton":
        from sr1solver.methods.second_order.newton import Newton

        return Newton(objective)
    if name == "arc":
        from sr1solver.methods.second_order.arc import Arc

        return Arc(objective)
    from sr1solver.methods.handover import Auto, Default, Finished, Partitioned

    if name in WITH_ROWS:
        kind = Default if name == "sr1" else Auto if name == "auto" else Partitioned
        return kind(objective, attempt.strategy)
    from sr1solver.methods.quasi_newton.published import Bfgs, PaperSr1, PlainSr1

    published: dict[str, type[Method]] = {kind.name: kind for kind in (Bfgs, PaperSr1, PlainSr1)}
    return Finished(published[name](objective))

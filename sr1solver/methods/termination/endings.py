"""The words with which a run ends, and the remedy for each cause."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from sr1solver.methods.termination.tolerances import SMALL_GRADIENT
from sr1solver.model.objective import Objective
from sr1solver.model.point import Point
from sr1solver.model.rows import Rows
from sr1solver.model.stop import Obstacle, Stop
from sr1solver.optimality.unboundedness import ray_from_start
from sr1solver.problem import Problem, Start, Vector
from sr1solver.status import Status

_STUCK = {
    Status.LINE: "the line search failed, even after a restart; check that f is smooth here",
    Status.CONV: "progress stopped short of the tolerance; check that f is smooth and well scaled",
    Status.EVAL: "f or its gradient is undefined at every trial step; add bounds that keep the"
    " variables inside its domain",
}
_REWRITES = {
    "abs": "write abs(u) as p + q, with u = p - q and p, q >= 0, or as sqrt(u^2 + a small number)",
    "max": "write max(u, v) as a variable t, with t >= u and t >= v",
    "min": "write min(u, v) as a variable t, with t <= u and t <= v",
    "less": "write u less v as a variable t, with t >= u - v and t >= 0",
    "if": "make the branches of each if meet with the same value and slope, or solve each case"
    " within its own bounds",
}
_ADD_BOUNDS = "check its sign and add the bounds that are missing"
_ANY_REWRITE = "replace it by a smooth approximation, or solve each piece within its own bounds"


def check_limits(problem: Problem) -> None:
    """Raises Stop if a variable or a constraint has no value within its limits."""
    for owner, kind in ((problem, "bound"), (problem.constraints, "limit")):
        if owner is not None and (crossed := np.flatnonzero(owner.lower > owner.upper)).size:
            first = int(crossed[0])
            others = f" (and likewise for {crossed.size - 1} more)" if crossed.size > 1 else ""
            raise Stop(
                Status.INFEASIBLE,
                f"the lower {kind} {owner.lower[first]:g} of {owner.name(first)} is above its upper"
                f" {kind} {owner.upper[first]:g}{others}",
            )


def cannot_honour(method: str, what: str) -> Stop:
    return Stop(
        Status.UNSUPPORTED, f"method={method} cannot honour {what}; use sr1, auto or newton"
    )


def undefined_start(problem: Problem, x: Vector) -> Stop:
    what, advice = "f or its gradient", "give start values inside its domain"
    if (given := problem.constraints) and np.isfinite(np.append(*problem.evaluate(x))).all():
        values, entries = given.evaluate(x)
        rows = np.append(np.flatnonzero(~np.isfinite(values)), given.rows[~np.isfinite(entries)])
        what = f"{given.name(int(rows[0])) if rows.size else 'a constraint'} or its gradient"
    if cause := problem.why_undefined(x):
        return Stop(Status.EVAL, f"{what} is undefined at the start: {cause}; {advice}")
    default = " (variables without one start at 0)" if (problem.x0 == 0).any() else ""
    return Stop(Status.EVAL, f"{what} is undefined at the start; {advice}{default}")


def within_gtol(objective: Objective, gtol: float) -> Stop:
    subject = "the point is feasible and the Lagrangian's" if objective.rows else "the"
    return Stop(Status.SOLVED, f"{subject} gradient is within gtol={gtol:g}")


def solved(objective: Objective, point: Point) -> Stop:
    if objective.rows and not objective.is_noisy:
        return Stop(Status.SOLVED, "the point is feasible and optimal")
    if not objective.rows and objective.gradient_norm(point) <= SMALL_GRADIENT:
        return Stop(Status.SOLVED, "the gradient is below 1e-06 and the objective has converged")
    return Stop(Status.SOLVED_TO_ROUNDING, Status.SOLVED_TO_ROUNDING.meaning)


def stuck(problem: Problem, status: Status, kink: bool) -> Stop:
    """No step helps. With a kink in the model, no other method would do better."""
    if status is Status.EVAL:
        return Stop(status, _STUCK[status])
    if names := problem.nonsmooth:
        rewrites = dict.fromkeys(_REWRITES.get(name, _ANY_REWRITE) for name in names)
        cause = f"progress stopped, and the model is not smooth: it uses {', '.join(names)}"
        return Stop(status, "; ".join([cause, *rewrites]))
    if kink:
        return Stop(
            status,
            "progress stopped where the gradient jumps; f must be smooth, so look for abs, max, min"
            f" or a branch, and {_REWRITES['abs']}",
        )
    return Stop(status, _STUCK[status], try_another=True)


def stuck_with_rows(
    objective: Objective, obstacle: Obstacle | None = Obstacle.STALLED, lead: Start | None = None
) -> Stop:
    if not objective.exact:
        advice = "give the gradient and the Jacobians, and check that the functions are smooth"
    elif objective.options.gtol is not None:
        advice = "raise gtol or leave it out"
    else:
        advice = "check that the model is smooth and well scaled, or change the start"
    stop = Stop(Status.CONV, f"progress stopped short of the tolerance; {advice}", try_another=True)
    if objective.problem.nonsmooth:
        stop = stuck(objective.problem, Status.CONV, kink=False)
    return replace(stop, obstacle=obstacle, lead=lead)


def least_violation(objective: Objective, rows: Rows, point: Point) -> Stop:
    """The diagnosis names the conflict: the most violated rows are often bystanders."""
    violated = np.abs(point.violations) > rows.allowances(point, objective.units)
    return Stop(
        Status.LOCALLY_INFEASIBLE,
        "no feasible point was found, and the violation is least here, where it affects"
        f" {np.count_nonzero(violated)} of the constraints",
        point=point,
        obstacle=Obstacle.STALLED,
    )


def along_ray(base: Point, ray: Vector) -> Stop:
    reason = "the objective improves without limit along a ray from this point"
    return Stop(Status.UNBOUNDED, f"{reason}; {_ADD_BOUNDS}", point=base, ray=ray)


def pole(point: Point) -> Stop:
    reason = "the objective improves without limit toward a bound, on which it is undefined"
    return Stop(Status.UNBOUNDED, f"{reason}; check its sign, or move the bound", point=point)


def unbounded(objective: Objective, far: Point) -> Stop:
    """With the way from the start as a ray, if it is one."""
    if not objective.rows and (ray := ray_from_start(objective, far)) is not None:
        return along_ray(far, ray)
    reason = (
        "the objective was still improving when a variable passed 1e20 in size, or it passed 1e100"
    )
    within = ", within the constraints" * bool(objective.rows)
    return Stop(Status.UNBOUNDED, f"{reason}{within}; {_ADD_BOUNDS}")


def feasibility(objective: Objective, rows: Rows, point: Point) -> str:
    """An ending that is no verdict on the model also says how feasible its point is."""
    if objective.is_feasible(point):
        return "; the point is feasible"
    worst = int(np.abs(point.violations).argmax())
    return f"; the point violates {rows.given.name(worst)} by {abs(point.violations[worst]):.3g}"


def drifting() -> Stop:
    return Stop(
        Status.CONV,
        "the variables keep growing for ever less gain, so f may have no minimum that way; add"
        " bounds or change the start",
    )


def flat_start() -> Stop:
    return Stop(
        Status.CONV,
        "f is flat to the last digit around the start; give start values at which it depends on"
        " the variables",
    )


def uncertain_gradient() -> Stop:
    return Stop(
        Status.CONV,
        "the error in the differences of f is too large to confirm a minimum; give the gradient, or"
        " compute f more precisely",
    )


def gtol_out_of_reach(gtol: float, exact: bool) -> Stop:
    cause = (
        "rounding keeps the gradient" if exact else "the error of differences keeps the gradient"
    )
    return Stop(Status.CONV, f"{cause} above gtol={gtol:g}; raise gtol or leave it out")

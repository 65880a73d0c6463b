"""The words with which a constrained run ends."""

from __future__ import annotations

import numpy as np

from sr1solver.methods.core import endings
from sr1solver.methods.core.budget import Stop
from sr1solver.methods.core.start import check_bounds, undefined_start
from sr1solver.methods.interior.model import Model
from sr1solver.methods.interior.optimality import Assessment
from sr1solver.methods.interior.plans import METHODS
from sr1solver.problem import Vector
from sr1solver.status import Status

NAMED = 3  # constraints


def check_model(model: Model) -> None:
    """Raises Stop if the method cannot take constraints, or limits are crossed."""
    constraints, method = model.constraints, model.options.method
    if method not in METHODS:
        message = f"method={method} cannot honour constraints; use sr1, auto or newton"
        raise Stop(Status.UNSUPPORTED, message)
    check_bounds(model.problem)
    for row in np.flatnonzero(constraints.lower > constraints.upper)[:1].tolist():
        raise Stop(
            Status.INFEASIBLE,
            f"the lower limit {constraints.lower[row]:g} of {constraints.name(row)} is above its"
            f" upper limit {constraints.upper[row]:g}",
        )


def undefined(model: Model, x: Vector) -> Stop:
    f, gradient = model.problem.evaluate(x)
    if not (np.isfinite(f) and np.isfinite(gradient).all()):
        return undefined_start(model.problem, x)
    constraints = model.constraints
    values, entries = constraints.evaluate(x)
    rows = np.append(np.flatnonzero(~np.isfinite(values)), constraints.rows[~np.isfinite(entries)])
    what = constraints.name(int(rows[0])) if rows.size else "a constraint"
    return undefined_start(model.problem, x, f"{what} or its gradient")


def solved(model: Model) -> Stop:
    gtol = model.options.gtol
    test = "optimal" if gtol is None else f"the Lagrangian's gradient is within gtol={gtol:g}"
    return Stop(Status.SOLVED, f"the point is feasible and {test}")


def least_violation(model: Model, answer: Assessment, weights: Vector) -> Stop:
    misses = np.where(answer.misses > answer.allowances, answer.misses / weights, 0.0)
    rows = np.argsort(-misses, kind="stable")[:NAMED]
    worst = ", ".join(
        f"{model.constraints.name(row)} by {answer.misses[row]:.3g}"
        for row in rows[misses[rows] > 1e-3 * misses.max()].tolist()
    )
    advice = "" if model.constraints.linear.all() else ", so another start may do better"
    return Stop(
        Status.LOCALLY_INFEASIBLE,
        f"no feasible point was found, and the violation is least here; most violated: {worst};"
        f" this finding is local{advice}",
    )


def stuck(model: Model) -> Stop:
    if model.problem.nonsmooth:
        return endings.stuck(model.problem, Status.CONV, kink=False)
    if not model.exact:
        advice = "give the gradient and the Jacobians, and check that the functions are smooth"
    elif model.options.gtol is not None:
        advice = "raise gtol or leave it out"
    else:
        advice = "check that the model is smooth and well scaled, or change the start"
    return Stop(Status.CONV, f"progress stopped short of the tolerance; {advice}", try_another=True)


def explained(model: Model, stop: Stop, answer: Assessment | None) -> Stop:
    """An ending that is no verdict on the model also says how feasible its point is."""
    message = stop.message
    if stop.try_another and model.options.method != "auto" and not model.problem.nonsmooth:
        message += ", or try method=auto"
    if answer is None or stop.status.success or stop.status is Status.LOCALLY_INFEASIBLE:
        return Stop(stop.status, message)
    if answer.feasible:
        return Stop(stop.status, f"{message}; the point is feasible")
    row = int(answer.misses.argmax())
    state = f"the point violates {model.constraints.name(row)} by {answer.violation:.3g}"
    return Stop(stop.status, f"{message}; {state}")

"""The words with which a run ends, and the remedy for each cause."""

from __future__ import annotations

from sr1solver.methods.core.budget import Stop
from sr1solver.problem import Problem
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
_ANY_REWRITE = "replace it by a smooth approximation, or solve each piece within its own bounds"


def solved(gradient_is_small: bool) -> Stop:
    if gradient_is_small:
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

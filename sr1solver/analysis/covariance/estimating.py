"""From a solved Problem to standard errors, and a remark on what they rest on."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from sr1solver.analysis.covariance.solution import Solution, Undefined
from sr1solver.analysis.lagrangian import MOST_VARIABLES
from sr1solver.errors import OptionError, listed
from sr1solver.model.budget import Stop
from sr1solver.problem import Indices, Matrix, Problem, Vector
from sr1solver.result import Result

_MOST_NAMED = 6


class Estimate(NamedTuple):
    """A variable that the data do not determine has NaN, and one that is held has 0."""

    standard_errors: Vector | None
    covariance: Matrix | None
    remark: str


def check_request(problem: Problem, kind: str, observations: int | None) -> None:
    """Raises OptionError, before the solve, if `estimate` could not follow it."""
    if problem.x0.size > MOST_VARIABLES:
        raise OptionError(
            f"covariance is limited to {MOST_VARIABLES} variables, and the model has"
            f" {problem.x0.size}"
        )
    if kind == "squares" and observations is None and problem.residual_count() is None:
        raise OptionError(
            "covariance=squares needs the number of residuals, which cannot be counted here;"
            " give it as observations=N"
        )


def estimate(problem: Problem, result: Result, kind: str, observations: int | None) -> Estimate:
    """`kind` is "likelihood" or "squares". `result` is in the problem's own rows and bounds."""
    check_request(problem, kind, observations)
    if not result.success:
        return _nothing("the model is not solved")
    try:
        with np.errstate(all="ignore"):
            solution = Solution(problem, result)
    except Undefined:
        return _nothing("the second derivatives are undefined at the solution")
    except Stop as stop:
        return _nothing(stop.message)
    if solution.spectrum.indefinite:
        return _nothing("the Hessian shows that the point is a saddle, and no optimum")
    if kind == "likelihood":
        return _scaled(problem, solution, 1.0, "standard errors from the log-likelihood")
    residuals = observations or problem.residual_count() or 0
    parameters = int(solution.spectrum.known.sum())
    if residuals <= parameters:
        return _nothing(f"{residuals} residual(s) are too few for {parameters} parameter(s)")
    if solution.point.f < 0:
        return _nothing("the objective has the wrong sign for a sum of squares")
    freedom = residuals - parameters
    basis = f"standard errors from {residuals} residuals, with {freedom} degree(s) of freedom"
    return _scaled(problem, solution, 2 * solution.point.f / freedom, basis)


def _nothing(reason: str) -> Estimate:
    return Estimate(None, None, f"no standard errors: {reason}")


def _scaled(problem: Problem, solution: Solution, factor: float, basis: str) -> Estimate:
    size, free, spectrum = problem.x0.size, solution.free, solution.spectrum
    covariance = np.zeros((size, size))
    covariance[np.ix_(free, free)] = factor * spectrum.inverse(spectrum.known)
    remarks = [basis]
    if (held := np.flatnonzero(~solution.active.free & (problem.lower < problem.upper))).size:
        remarks.append(f"a bound holds {_listed(problem, held)}")
    if count := solution.active.rows.size:
        remarks.append(f"they take {count} active constraint(s) as exact")
    groups = [free[group] for group in spectrum.undetermined()]
    for group in groups:
        covariance[group] = covariance[:, group] = np.nan
    if groups:
        remarks.append(f"the Hessian is singular: {_confusion(problem, groups)}")
    return Estimate(np.sqrt(covariance.diagonal()), covariance, "; ".join(remarks))


def _confusion(problem: Problem, groups: list[Indices]) -> str:
    joint = [group for group in groups if group.size > 1]
    if len(joint) > _MOST_NAMED:
        joint = [np.concatenate(joint)]
    parts = [f"cannot tell {_listed(problem, group)} apart" for group in joint]
    if alone := [group for group in groups if group.size == 1]:
        parts.append(f"do not determine {_listed(problem, np.concatenate(alone))}")
    return "the data " + ", and ".join(parts)


def _listed(problem: Problem, variables: Indices) -> str:
    return listed(variables.tolist(), problem.name, _MOST_NAMED)

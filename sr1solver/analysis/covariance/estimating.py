"""From a solution to standard errors, and a remark on what they rest on."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from sr1solver.analysis.covariance.spectrum import Spectrum
from sr1solver.errors import OptionError, Unavailable, listed
from sr1solver.kkt.accurate_hessian import MOST_DENSE
from sr1solver.optimality.kkt_point import KktPoint
from sr1solver.optimality.refinement import Refinement
from sr1solver.problem import Indices, Matrix, Problem, Vector

_MOST_NAMED = 6


class Estimate(NamedTuple):
    """A variable that the data do not determine has NaN, and one that is held has 0."""

    standard_errors: Vector
    covariance: Matrix
    remark: str


def check_request(problem: Problem, kind: str, observations: int | None) -> None:
    """Raises OptionError, before the solve, if `estimate` could not follow it."""
    if problem.x0.size > MOST_DENSE:
        raise OptionError(
            f"covariance is limited to {MOST_DENSE} variables, and the model has {problem.x0.size}"
        )
    if kind == "squares" and observations is None and problem.residual_count() is None:
        raise OptionError(
            "covariance=squares needs the number of residuals, which cannot be counted here;"
            " give it as observations=N"
        )


def estimate(given: KktPoint, kind: str, observations: int | None) -> Estimate:
    """`kind` is "likelihood" or "squares". Raises Unavailable."""
    solution, problem = Refinement(given), given.objective.problem
    bounds, rows = np.split(solution.sides != 0, [problem.x0.size])
    if (solution.system.hessian.undefined & ~bounds).any():
        raise Unavailable("the second derivatives are undefined at the solution")
    spectrum = Spectrum(solution)
    if (spectrum.curvatures[spectrum.known] < 0).any():
        if solution.weak.any():
            raise Unavailable("the Hessian is indefinite, and a limit is only weakly active")
        raise Unavailable("the Hessian shows that the point is a saddle, and no optimum")
    covariance, remarks = spectrum.inverse(), ["standard errors from the log-likelihood"]
    if kind == "squares":
        residuals = observations or problem.residual_count() or 0
        parameters = int(spectrum.known.sum())
        if (freedom := residuals - parameters) <= 0:
            raise Unavailable(f"{residuals} residual(s) are too few for {parameters} parameter(s)")
        if solution.point.f < 0:
            raise Unavailable("the objective has the wrong sign for a sum of squares")
        covariance *= 2 * solution.point.f / freedom
        remarks[0] = f"standard errors from {residuals} residuals"
        remarks[0] += f", with {freedom} degree(s) of freedom"
    if (held := np.flatnonzero(bounds & (problem.lower < problem.upper))).size:
        remarks.append(f"a bound holds {_listed(problem, held)}")
    if rows.any():
        remarks.append(f"they take {rows.sum()} active constraint(s) as exact")
    if groups := spectrum.undetermined():
        lost = np.concatenate(groups)
        covariance[lost] = covariance[:, lost] = np.nan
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

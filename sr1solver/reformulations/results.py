"""What a run on a relaxation or a branch has found, in the terms of the model with its pairs."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from sr1solver.methods import Callback
from sr1solver.methods.attempt import Outcome
from sr1solver.methods.report import Report
from sr1solver.model.objective import Objective
from sr1solver.model.point import Point
from sr1solver.model.stop import Obstacle
from sr1solver.optimality.branches import Branches, zero_sides
from sr1solver.optimality.pairs import limits, named, slacks, values, violations
from sr1solver.problem import Multipliers, Problem
from sr1solver.reformulations.branching import NOT_FOUND
from sr1solver.reformulations.products import ProductProblem
from sr1solver.result import Iteration
from sr1solver.sparse import sum_at
from sr1solver.status import Status

_NO_DUALS = "the duals are those of one branch, since a product has both factors at zero"


def show(smooth: ProductProblem, callback: Callback, report: Iteration) -> object:
    """An iteration of the relaxation, with the model's own x and the violation of its pairs."""
    assert isinstance(report, Report)
    shown = report._replace(x=report.x[: smooth.n])
    assert isinstance(shown, Report)
    shown.violation = max(report.violation, float(violations(smooth.sides, report.x).max()))
    shown.multipliers = lambda: smooth.of_model(report.x, report.multipliers())
    return callback(shown)


def of_relaxation(smooth: ProductProblem, outcome: Outcome) -> Outcome:
    """For a run that has ended before any branch, at no point that is known to be feasible."""
    model, result, pairs = smooth.model, outcome.result, smooth.model.pairs
    result = replace(result, x=result.x[: smooth.n], jac=result.jac[: smooth.n], feasible=False)
    if result.bound_multipliers is None or pairs is None:
        return Outcome(outcome.attempt, result)
    given = Multipliers(result.duals, result.bound_multipliers)
    duals, bounds = smooth.of_model(outcome.result.x, given)
    w = values(model, result.x)
    rows, misses = np.abs(w - np.clip(w, *limits(model)))[smooth.n :], violations(pairs, w)
    worst = float(np.append(rows, misses).max())
    message = result.message.partition("; the point ")[0]
    if result.status is Status.LOCALLY_INFEASIBLE:  # which says nothing of the other branches
        result, message = replace(result, status=Status.CONV), NOT_FOUND
    elif worst:
        by_row = model.constraints is not None and worst > misses.max()
        what = (
            smooth.constraints.name(int(rows.argmax())) if by_row else named(pairs, misses == worst)
        )
        message += f"; the point violates {what} by {worst:.3g}"
    result = replace(
        result, message=message, violation=worst, duals=duals, bound_multipliers=bounds
    )
    return Outcome(outcome.attempt, result)


def without_choice(problem: Problem, model: Problem, outcome: Outcome) -> Outcome:
    """`model` is the one branch that the limits leave, so any verdict on it is the problem's."""
    crossed, pairs = np.greater(*limits(model)), problem.pairs
    if pairs is not None and crossed.any() and not np.greater(*limits(problem)).any():
        culprits = named(pairs, np.logical_or(*crossed[pairs.places]))
        message = f"the bounds and limits keep both sides of {culprits} from zero"
        outcome = outcome._replace(result=replace(outcome.result, message=message))
    return of_model(problem, outcome)


def of_model(problem: Problem, outcome: Outcome) -> Outcome:
    """With a dual for each row of products: the least that bears what its pairs' branches do.

    A degenerate pair may need one that does not exist. Its side then keeps its multiplier.
    """
    result, solution, pairs, n = outcome.result, outcome.solution, problem.pairs, problem.lower.size
    if solution is None or pairs is None or result.duals is None or not pairs.factors.any():
        return outcome
    assert result.bound_multipliers is not None
    objective, point, pairs = solution.objective, solution.point, pairs.select(pairs.factors != 0)
    multipliers = objective.sign * np.append(result.bound_multipliers, result.duals)
    sides = np.where(
        zero_sides(pairs, objective, point), 0.0, slacks(pairs, np.append(point.x, point.c))
    )
    slopes = np.abs(pairs.factors) * sides[::-1]
    needed = np.where(slopes > 0, -pairs.signs * multipliers[pairs.places] / slopes, 0.0)
    prices = np.zeros(point.c.size)
    np.maximum.at(prices, pairs.products, needed.max(axis=0))
    shares = pairs.signs * prices[pairs.products] * slopes
    multipliers += sum_at(pairs.places.ravel(), shares.ravel(), multipliers.size)
    multipliers[n + pairs.products] = -np.sign(pairs.factors) * prices[pairs.products]
    bounds, duals = np.split(0.0 + objective.sign * multipliers, [n])
    result = replace(result, duals=duals, bound_multipliers=bounds)
    if result.success and _lacks_duals(problem, objective, point):
        result = replace(result, message=f"{result.message}; {_NO_DUALS}")
        outcome = outcome._replace(obstacle=Obstacle.NO_DUALS)
    return outcome._replace(result=result)


def _lacks_duals(problem: Problem, objective: Objective, point: Point) -> bool:
    branches = Branches(problem, objective, point)
    pairs = branches.local.pairs
    return pairs is not None and bool(((branches.multipliers < 0) & (pairs.factors != 0)).any())

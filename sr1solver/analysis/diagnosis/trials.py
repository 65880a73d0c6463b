"""Whether some of a model's limits can hold together."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from sr1solver import methods
from sr1solver.analysis.diagnosis.effort import Spent
from sr1solver.analysis.diagnosis.elastic import ElasticProblem
from sr1solver.analysis.diagnosis.model import Model
from sr1solver.linear.vectors import infinity_norm, norm
from sr1solver.methods.attempt import Attempt
from sr1solver.model.budget import Budget
from sr1solver.options import Options
from sr1solver.problem import Mask, SparseMatrix, Vector
from sr1solver.result import Iteration, Result
from sr1solver.status import Status

SETUP = 3  # iterations that a run's start and its certificate cost
LONGEST = 200  # iterations, so that one hard trial leaves some to the others
EVALUATION = 0.1  # of an iteration's work on the whole model, for evaluating it
CURABLE = 0.1  # of the violation: what a move by the variables' sizes may still promise to remove
VANISHED = 1e-6  # of the violation at the start
CANCELLED = 1e-10  # of the terms of a sum of multipliers


class Proof(NamedTuple):
    """Farkas's: at x, the rows times y add up to a violated limit that only bounds keep so."""

    limits: Mask
    x: Vector
    values: Vector
    """The rows' at x, if they are among the limits."""
    jacobian: SparseMatrix
    y: Vector
    z: Vector
    """The bounds' multipliers, with J'y + z = 0: negative for a lower bound."""
    weights: Vector
    """Each limit's multiplier, in the size of its row or variable."""


class Feasible(NamedTuple):
    x: Vector


def trial(
    model: Model, limits: Mask, x: Vector, values: Vector, most: int = LONGEST
) -> Proof | Feasible | None:
    """From a point and the rows' values there. None if the run settles nothing."""
    rows, budget = limits[: model.m], model.objective.budget
    if not model.violations(values)[rows].any():
        return Feasible(x)
    applied = model.with_bounds(rows) if keeps_bounds(model, limits) else limits
    problem, size = ElasticProblem(model, applied, x, values), trial_size(model, limits)
    if (left := model.effort.iterations_left(size) - SETUP) <= 0:
        raise Spent

    def observe(_: Iteration) -> None:
        budget.attend()
        if problem.constraints.witness is not None:
            raise StopIteration

    share = Budget(Options(method="newton", maxit=min(left, most, LONGEST)))
    result = methods.run(problem, Attempt(problem.start), share, callback=observe).result
    budget.check_time()
    model.effort.count_iterations(result.nit + SETUP, size)
    if (witness := problem.constraints.witness) is not None:
        return Feasible(witness)
    if result.status is Status.INTERRUPTED:
        raise KeyboardInterrupt
    if result.duals is None or result.status is Status.IL:
        return None
    return _verdict(problem, applied, result)


def keeps_bounds(model: Model, limits: Mask) -> bool:
    """Whether a trial of these limits runs the user's code, and so must keep all bounds."""
    return model.problem.runs_users_code and not (model.affine and model.is_linear(limits))


def trial_size(model: Model, limits: Mask) -> float:
    rows = limits[: model.m]
    own = 3 * rows.sum() + model.variables_of(rows).sum() + rows[model.point.jacobian.rows].sum()
    return float(own + (not model.is_linear(limits)) * EVALUATION * model.size)


def _verdict(problem: ElasticProblem, limits: Mask, result: Result) -> Proof | Feasible | None:
    """The multipliers are checked here, since a run may call a small violation its least."""
    assert result.duals is not None
    model, kept, variables = problem.model, problem.kept, problem.variables
    x, count = result.x[: variables.size], variables.size
    values, jacobian = problem.constraints.rigid(result.x)
    excess = problem.constraints.excess(values)
    y = np.where(result.duals * excess < 0, -result.duals, 0.0)
    slopes = _slopes(jacobian, y)
    room = np.where(slopes > 0, x - problem.lower[:count], problem.upper[:count] - x)
    sizes = np.maximum(np.abs(x), model.sizes[variables])
    curable, violation = np.abs(slopes) * np.minimum(room, sizes), CURABLE * (y @ excess)
    if not curable.sum() < violation:
        vanished = norm(excess / problem.units) <= VANISHED
        return Feasible(problem.expand(result.x)) if vanished else None
    whole = np.zeros((2, model.m))
    whole[:, kept] = values, y
    z = np.zeros(model.n)
    z[variables] = np.where((room < sizes) & (np.abs(slopes) * room < violation), -slopes, 0.0)
    jacobian = SparseMatrix(kept[jacobian.rows], variables[jacobian.columns], jacobian.values)
    x, (values, y) = problem.expand(result.x), whole
    return Proof(limits, x, values, jacobian, y, z, _weights(model, x, y, z))


def farkas_proof(model: Model, y: Vector) -> Proof:
    """From the multipliers of the verdict itself, which must be those of linear rows."""
    point, z = model.point, -_slopes(model.point.jacobian, y)
    jacobian, weights = point.jacobian, _weights(model, point.x, y, z)
    jacobian = jacobian.select(y[jacobian.rows] != 0)
    return Proof(model.with_bounds(y != 0), point.x, point.c, jacobian, y, z, weights)


def _slopes(jacobian: SparseMatrix, y: Vector) -> Vector:
    """J'y, with 0 where its terms cancel."""
    slopes, terms = jacobian.combination(y), jacobian.absolute().combination(np.abs(y))
    return np.where(np.abs(slopes) > CANCELLED * terms, slopes, 0.0)


def _weights(model: Model, x: Vector, y: Vector, z: Vector) -> Vector:
    scaled = z * np.maximum(np.abs(x), model.sizes)
    weights: Vector = np.concatenate([np.abs(y) * model.row_sizes, -scaled, scaled]).clip(0.0)
    return weights / infinity_norm(weights)

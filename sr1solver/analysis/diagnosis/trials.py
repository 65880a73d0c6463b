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
from sr1solver.sparse import sum_at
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


def trial(model: Model, limits: Mask, x: Vector, values: Vector) -> Proof | Feasible | None:
    """From a point and the rows' values there. None if the run settles nothing."""
    rows, budget = limits[: model.m], model.budget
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

    share = Budget(Options(method="newton", maxit=min(left, LONGEST)))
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
    """Whether a trial of these limits must stay within all bounds."""
    return model.confined and not (model.affine and model.is_linear(limits))


def trial_size(model: Model, limits: Mask) -> float:
    rows = limits[: model.m]
    own = 3 * rows.sum() + model.variables_of(rows).sum() + rows[model.jacobian.rows].sum()
    return float(own + (not model.is_linear(limits)) * EVALUATION * model.size)


def _verdict(problem: ElasticProblem, limits: Mask, result: Result) -> Proof | Feasible | None:
    """The multipliers are checked here, since a run may call a small violation its least."""
    assert result.duals is not None
    model, kept, variables = problem.model, problem.kept, problem.variables
    x, count = result.x[: variables.size], variables.size
    values, (rows, columns, entries, _) = problem.constraints.rigid(result.x)
    excess = problem.constraints.excess(values)
    y = np.where(result.duals * excess < 0, -result.duals, 0.0)
    slopes, terms = (sum_at(columns, a, count) for a in (y[rows] * entries, abs(y[rows] * entries)))
    slopes[np.abs(slopes) <= CANCELLED * terms] = 0.0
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
    jacobian, point = (
        SparseMatrix(kept[rows], variables[columns], entries),
        problem.expand(result.x),
    )
    return Proof(
        limits, point, whole[0], jacobian, whole[1], z, _weights(model, point, whole[1], z)
    )


def farkas_proof(model: Model, y: Vector) -> Proof:
    """From the multipliers of the verdict itself, which must be those of linear rows."""
    rows, columns, entries, _ = jacobian = model.jacobian.select(y[model.jacobian.rows] != 0)
    forces, terms = (
        sum_at(columns, a, model.n) for a in (y[rows] * entries, abs(y[rows] * entries))
    )
    z = np.where(np.abs(forces) > CANCELLED * terms, -forces, 0.0)
    weights = _weights(model, model.x, y, z)
    return Proof(model.with_bounds(y != 0), model.x, model.values, jacobian, y, z, weights)


def _weights(model: Model, x: Vector, y: Vector, z: Vector) -> Vector:
    forces = z * np.maximum(np.abs(x), model.sizes)
    weights: Vector = np.concatenate([np.abs(y) * model.row_sizes, -forces, forces]).clip(0.0)
    return weights / infinity_norm(weights)

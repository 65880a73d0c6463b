"""The equations that depend on each other, and the variables that none determines."""

from __future__ import annotations

from contextlib import suppress
from itertools import product

import numpy as np

from sr1solver.analysis.diagnosis.graph import ill_determined
from sr1solver.analysis.diagnosis.model import Model
from sr1solver.analysis.diagnosis.names import limit_names, some, variable_name
from sr1solver.kkt.equilibrated import limit_gradients
from sr1solver.kkt.null_space import NullSpaces
from sr1solver.linear.arrays import where
from sr1solver.linear.vectors import infinity_norm, scatter
from sr1solver.model.point import Point
from sr1solver.nl.problem.conflict import LimitSet
from sr1solver.problem import Mask, SparseMatrix, Vector
from sr1solver.result import Result
from sr1solver.sparse import sum_at
from sr1solver.status import Status

ASIDE = 0.01  # of the variables' sizes: the way to a point where nothing vanishes by accident
LEAST_COMPONENT = 1e-3  # a null space returns about 1 of a vector with entries of that size
INVOLVED = 1e-6  # of a null vector's largest entry
PASSES = 3  # of scaling rows and columns in turn


def explain_singular(model: Model, result: Result) -> str:
    """A fixed variable counts as an equation, since it may be the one too many."""
    problem, equal = model.problem, model.rows.lower == model.rows.upper
    equations = np.append(problem.lower == problem.upper, equal)
    # With fewer equations, the variables that they leave open are the degrees of freedom.
    closed = equations.sum() >= model.n
    infeasible = result.status is Status.LOCALLY_INFEASIBLE
    if not equal.any() or (infeasible and not closed):
        return ""
    here, aside = (_gradients(model, at, equations) for at in (model.point, _aside(model)))
    rows, columns = np.append(here.rows, aside.rows), np.append(here.columns, aside.columns)
    parts, how = ill_determined(rows, columns, *here.shape), "by structure"
    # The gradients at a least violation always cancel, which says nothing of the equations.
    for matrix, where_so in [(aside, "numerically"), (here, "at this point")][: 2 - infeasible]:
        if parts[0].any() or (closed and parts[1].any()):
            break
        model.objective.budget.attend()
        parts, how = _null_parts(matrix, model.rows.exact_jacobian), where_so
    dependent = np.zeros(equations.size, bool)
    dependent[equations] = parts[0]
    clauses = [_dependence(model, dependent)] if dependent.any() else []
    if closed and parts[1].any():
        names = [variable_name(problem, variable) for variable in where(parts[1]).tolist()]
        clauses.append(f"{some(names)} {'are' if len(names) > 1 else 'is'} not determined")
    return f"the equations are singular {how}: {'; '.join(clauses)}" if clauses else ""


def _aside(model: Model) -> Point:
    for share, seed in product((ASIDE, ASIDE**2), range(2)):
        with suppress(ArithmeticError, ValueError):  # a function may fail where no method has asked
            if near := model.objective.neighbour(model.point, share * model.sizes, seed, True):
                return near
    return model.point


def _gradients(model: Model, point: Point, equations: Mask) -> SparseMatrix:
    """Those of the equations, scaled so that no unit makes two of them look parallel."""
    rows, columns, values, shape = limit_gradients(point, where(equations))
    values = values * model.sizes[columns]
    for places in (rows, columns) * PASSES:
        values = values / sum_at(places, np.abs(values), 0)[places]
    return SparseMatrix(rows, columns, values, shape)


def _null_parts(matrix: SparseMatrix, exact: bool) -> tuple[Mask, Mask]:
    """Two probes each, since one may be nearly orthogonal to a null space."""
    spaces, (height, width) = NullSpaces(matrix, exact), matrix.shape
    first, second = (spaces.parts(scatter(width, seed), scatter(height, seed)) for seed in range(2))
    right, left = (_involved(abs(a) + abs(b)) for a, b in zip(first, second, strict=True))
    return left, right


def _involved(component: Vector) -> Mask:
    largest = infinity_norm(component)
    involved: Mask = (component > INVOLVED * largest) & (largest > LEAST_COMPONENT)
    return involved


def _dependence(model: Model, dependent: Mask) -> str:
    fixed = where(dependent[: model.n]).tolist()
    limits = LimitSet(where(dependent[model.n :]).tolist(), fixed, fixed)
    rows, bounds = limit_names(model.problem, limits)
    verb = "depend on each other" if len(rows) > 1 else "determines no variable"
    return f"{some(rows)} {verb}" + (f", given {some(bounds)}" if bounds else "")

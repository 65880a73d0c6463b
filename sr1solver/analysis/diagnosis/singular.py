"""The equations that depend on each other, and the variables that none determines."""

from __future__ import annotations

import numpy as np

from sr1solver.analysis.diagnosis.graph import ill_determined
from sr1solver.analysis.diagnosis.model import Model
from sr1solver.analysis.diagnosis.names import limit_names, some, variable_name
from sr1solver.analysis.diagnosis.null_space import NullSpaces
from sr1solver.linear.arrays import where
from sr1solver.linear.patterns import assemble
from sr1solver.linear.vectors import infinity_norm, scatter
from sr1solver.nl.problem.conflict import Limits
from sr1solver.problem import Mask, SparseMatrix, Vector
from sr1solver.result import Result
from sr1solver.sparse import sum_at
from sr1solver.status import Status

ASIDE = 0.01  # of the variables' sizes: the way to a point where nothing vanishes by accident
ECHO = 1e-3  # a null space returns about 1 of a vector with entries of that size
INVOLVED = 1e-6  # of a null vector's largest entry
PASSES = 3  # of scaling rows and columns in turn


def explain_singular(model: Model, result: Result) -> str:
    """A fixed variable counts as an equation, since it may be the one too many."""
    problem, equal = model.problem, model.rows.lower == model.rows.upper
    equations = np.append(equal, problem.lower == problem.upper)
    # With fewer equations, the variables that they leave open are the degrees of freedom.
    closed = equations.sum() >= model.n
    infeasible = result.status is Status.LOCALLY_INFEASIBLE
    if not equal.any() or (infeasible and not closed):
        return ""
    here = _equations(model, model.jacobian, equations)
    aside = _equations(model, _jacobian_aside(model), equations)
    height = int(equations.sum())
    rows, columns = np.append(here.rows, aside.rows), np.append(here.columns, aside.columns)
    parts, how = ill_determined(rows, columns, height, model.n), "by structure"
    # The gradients at a least violation always cancel, which says nothing of the equations.
    for matrix, where_so in [(aside, "numerically"), (here, "at this point")][: 2 - infeasible]:
        if parts[0].any() or (closed and parts[1].any()):
            break
        model.budget.attend()
        parts, how = _null_parts(matrix, height, model.n, model.rows.exact_jacobian), where_so
    dependent = np.zeros(equations.size, bool)
    dependent[equations] = parts[0]
    clauses = [_dependence(model, dependent)] if dependent.any() else []
    if closed and parts[1].any():
        names = [variable_name(problem, variable) for variable in where(parts[1]).tolist()]
        clauses.append(f"{some(names)} {'are' if len(names) > 1 else 'is'} not determined")
    return f"the equations are singular {how}: {'; '.join(clauses)}" if clauses else ""


def _jacobian_aside(model: Model) -> SparseMatrix:
    lower, upper = model.problem.lower, model.problem.upper
    step = ASIDE * np.minimum(model.sizes, upper - lower) * scatter(model.n)
    for factor in 1.0, -1.0, ASIDE, -ASIDE:
        x = model.x + factor * step
        x = np.where((lower <= x) & (x <= upper), x, model.x - factor * step)
        values, jacobian = model.evaluate(np.clip(x, lower, upper))
        if np.isfinite(np.append(values, jacobian.values)).all():
            return jacobian
    return model.jacobian


def _equations(model: Model, jacobian: SparseMatrix, equations: Mask) -> SparseMatrix:
    """Their nonzero derivatives, scaled so that no unit makes two rows look parallel."""
    fixed, wanted = where(equations[model.m :]), equations[jacobian.rows]
    rows, columns, values, _ = assemble(
        (equations.cumsum() - 1)[np.append(jacobian.rows[wanted], model.m + fixed)],
        np.append(jacobian.columns[wanted], fixed),
        np.append(jacobian.values[wanted], np.ones(fixed.size)),
    )
    values = values * model.sizes[columns]
    for places in (rows, columns) * PASSES:
        values = values / sum_at(places, np.abs(values), 0)[places]
    return SparseMatrix(rows, columns, values)


def _null_parts(matrix: SparseMatrix, height: int, width: int, exact: bool) -> tuple[Mask, Mask]:
    """Two probes each, since one may be nearly orthogonal to a null space."""
    spaces = NullSpaces(matrix, height, width, exact)
    left = sum(np.abs(spaces.left(scatter(height, seed))) for seed in range(2))
    right = sum(np.abs(spaces.right(scatter(width, seed))) for seed in range(2))
    return _involved(np.asarray(left)), _involved(np.asarray(right))


def _involved(echo: Vector) -> Mask:
    largest = infinity_norm(echo)
    involved: Mask = (echo > INVOLVED * largest) & (largest > ECHO)
    return involved


def _dependence(model: Model, dependent: Mask) -> str:
    fixed = where(dependent[model.m :]).tolist()
    limits = Limits(where(dependent[: model.m]).tolist(), fixed, fixed)
    rows, bounds = limit_names(model.problem, limits)
    verb = "depend on each other" if len(rows) > 1 else "determines no variable"
    return f"{some(rows)} {verb}" + (f", given {some(bounds)}" if bounds else "")

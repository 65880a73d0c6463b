"""A model's objective and rows as linear parts plus nonlinear terms."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from sr1solver.expressions.forest import Forest
from sr1solver.expressions.formula import Formula
from sr1solver.expressions.operators import CONSTANT
from sr1solver.expressions.rewriting import write_out
from sr1solver.expressions.terms import Sums, split
from sr1solver.linear.arrays import where
from sr1solver.linear.patterns import assemble
from sr1solver.nl.model.nl_model import NlModel
from sr1solver.nl.problem.objective import simplified
from sr1solver.problem import Mask, SparseMatrix

# Written out, a defined variable is evaluated once for each use, but its user has elements.
_GROWTH, _ALLOWANCE = 10, 50_000


class RowSums(NamedTuple):
    """Every row of a model. One without limits is taken as 0."""

    sums: Sums
    definitions: Forest | None
    """The defined variables that the sums use, if they could not be written out."""
    nonlinear: Mask


def split_rows(model: NlModel, limited: Mask) -> RowSums:
    forest, variables = model.forest, model.header.variables
    roots = forest.roots[model.constraints]
    plain = (forest.kinds[roots] == CONSTANT) & np.isfinite(forest.values[roots])
    constants = np.where(plain & limited, forest.values[roots], 0.0)
    rows, columns, values, _ = model.jacobian
    values, written = values * limited[rows], where(limited & ~plain)
    if not len(written):
        sums = Sums(assemble(rows, columns, values), constants)
        return RowSums(sums, None, np.zeros(len(roots), bool))

    forest, definitions = simplified(model, model.constraints[written]), None
    whole = _without_definitions(forest, variables, len(written))
    if whole is None:
        forest, first = _folded(forest), len(forest.roots) - len(written)
        definitions = forest.select(np.arange(first))
        whole = forest.select(first + np.arange(len(written)))
    sums = split(whole)
    constants[written] = sums.constants
    linear = assemble(
        np.concatenate((rows, written[sums.linear.rows])),
        np.concatenate((columns, sums.linear.columns)),
        np.concatenate((values, sums.linear.values)),
    )
    sums = sums._replace(linear=linear, constants=constants, owners=written[sums.owners])
    nonlinear = ~np.isfinite(constants)
    nonlinear[sums.owners] = True
    nonlinear[linear.rows[(linear.columns >= variables) | ~np.isfinite(linear.values)]] = True
    return RowSums(sums, definitions, nonlinear)


def split_objective(objective: Formula) -> Sums | None:
    """None if its defined variables cannot be written out."""
    whole = _without_definitions(objective.forest, len(objective.linear), 1)
    if whole is None:
        return None
    columns = where(objective.linear != 0)
    values = objective.linear[columns]
    if len(whole) == 1 and whole.kinds[0] == CONSTANT and np.isfinite(whole.values[0]):
        return Sums(SparseMatrix(np.zeros_like(columns), columns, values), whole.values + 0.0)
    sums = split(whole)
    columns = np.concatenate((columns, sums.linear.columns))
    values = np.concatenate((values, sums.linear.values))
    return sums._replace(linear=assemble(np.zeros(len(columns), np.intp), columns, values))


def _without_definitions(forest: Forest, variables: int, outputs: int) -> Forest | None:
    whole = write_out(forest, variables, outputs, _GROWTH * len(forest) + _ALLOWANCE)
    return None if whole is None else _folded(whole)


def _folded(forest: Forest) -> Forest:
    from sr1solver.evaluators.constants import fold_constants

    return fold_constants(forest)

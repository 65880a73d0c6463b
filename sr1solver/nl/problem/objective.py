"""One objective of a model, in the form that both evaluators take."""

from __future__ import annotations

import numpy as np

from sr1solver.expressions.forest import Forest, constant, variable
from sr1solver.expressions.formula import Formula, references
from sr1solver.expressions.nesting import check_nesting
from sr1solver.expressions.operators import CONSTANT, MULTIPLY, NEGATE, SUM
from sr1solver.expressions.rewriting import simplify
from sr1solver.linear.arrays import offsets, runs, stable_order, where
from sr1solver.nl.model.nl_model import NlModel
from sr1solver.problem import Indices


def extract_objective(model: NlModel, number: int | None) -> Formula:
    """Objective `number`, from 0, negated if it is to be maximized. None gives the constant 0."""
    linear = np.zeros(model.header.variables)
    if number is None:
        zero = Forest(np.array([CONSTANT], np.uint8), np.zeros(1, np.intp), np.zeros(1))
        return Formula(zero, linear, [], [])
    entries = model.gradients.segment == number
    linear[model.gradients.indices[entries]] = model.gradients.values[entries]
    forest = simplified(model, model.objectives[number : number + 1])
    if model.maximize[number]:
        root = forest.roots[-1:]
        forest, linear = forest.replace((root, [(NEGATE, 1, 0), forest.node(root)])), 0.0 - linear
    return Formula(forest, linear, model.functions, model.strings)


def simplified(model: NlModel, expressions: Indices) -> Forest:
    """With their definitions. Raises UnsupportedError if they are then nested too deeply."""
    forest = simplify(with_definitions(model, expressions))
    check_nesting(forest, model.header.variables)
    return forest


def with_definitions(model: NlModel, expressions: Indices) -> Forest:
    """The defined variables that the expressions reach, renumbered, and then the expressions."""
    if not len(model.definitions):
        return model.forest.select(expressions)
    variables, forest = model.header.variables, _with_linear_terms(model)
    users, uses = references(forest, variables)
    used = model.definitions[forest.values[uses].astype(np.intp) - variables]
    reached = np.zeros(len(forest.roots), bool)
    reached[expressions] = True
    flags = reached.tolist()
    for user, definition in zip(users[::-1].tolist(), used[::-1].tolist(), strict=True):
        flags[definition] |= flags[user]
    kept = where(np.array(flags) & ~reached)
    values = forest.values.copy()
    values[uses] = variables + kept.searchsorted(used)
    return Forest(forest.kinds, forest.counts, values).select(np.append(kept, expressions))


def _with_linear_terms(model: NlModel) -> Forest:
    """The model's forest, with the linear part of each V segment made part of its expression."""
    forest, terms = model.forest, model.defined_terms
    if not len(terms.segment):
        return forest
    owners = model.definitions[terms.segment]
    counts = np.bincount(owners, minlength=len(forest.roots))
    roots, counts = forest.roots[counts > 0], counts[counts > 0]
    lengths = np.ones(len(forest), np.intp)
    lengths[roots] += 1 + 3 * counts
    edited, sums = forest.repeat(lengths), offsets(lengths)[roots]
    order = stable_order(owners)
    product = [(MULTIPLY, 2, 0), constant(terms.values[order]), variable(terms.indices[order])]
    edited.fill(sums, [(SUM, counts + 1, 0)])
    edited.fill(runs(sums + 1, counts, 3), product)
    return edited

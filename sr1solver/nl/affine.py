"""Rows that are linear though written as expressions, like JuMP's @NLconstraint(x >= 1)."""

from __future__ import annotations

import numpy as np

from sr1solver.evaluators.builtin.careful import careful_adjoints, careful_values
from sr1solver.evaluators.builtin.schedule import Schedule
from sr1solver.expressions.arrays import where
from sr1solver.expressions.forest import Forest
from sr1solver.expressions.operators import (
    ADD,
    CALL,
    DIVIDE,
    MULTIPLY,
    NEGATE,
    STRING,
    SUBTRACT,
    SUM,
    VARIABLE,
)
from sr1solver.expressions.rewriting import simplify
from sr1solver.nl.format.records import Pairs
from sr1solver.problem import Indices, Mask, Vector


def affine_parts(forest: Forest, expressions: Indices, variables: int) -> tuple[Vector, Pairs]:
    """Each expression's constant, NaN if it is not affine; and a term for each variable node."""
    forest = simplify(forest.select(expressions))
    constants = np.full(len(expressions), np.nan)
    affine = where(~np.logical_or.reduceat(_nonlinear(forest, variables), forest.roots))
    if not len(affine):
        return constants, Pairs(affine, affine, np.zeros(0), affine)
    forest = forest.select(affine).with_operator_roots()

    # Each use becomes a variable of its own, so one sweep at 0 gives every coefficient.
    uses, values = forest.find(VARIABLE), forest.values.copy()
    values[uses] = np.arange(len(uses))
    schedule = Schedule(Forest(forest.kinds, forest.counts, values), len(uses))
    careful_values(schedule)
    constants[affine] = schedule.values[schedule.roots]
    coefficients = careful_adjoints(schedule, schedule.roots)[: len(uses)]
    owners = affine[forest.expression_of(uses)]
    return constants, Pairs(owners, forest.values[uses].astype(np.intp), coefficients, uses)


def _nonlinear(forest: Forest, variables: int) -> Mask:
    kinds = forest.kinds
    varies = forest.contains(kinds == VARIABLE)
    found: Mask = varies & ~np.isin(kinds, (ADD, SUBTRACT, NEGATE, SUM, VARIABLE))
    products, quotients = forest.find(MULTIPLY), forest.find(DIVIDE)
    found[products] = varies[products + 1] & varies[forest.operand(products, 1)]
    found[quotients] = varies[forest.operand(quotients, 1)]
    found |= forest.is_defined_variable(variables)
    found |= (kinds == CALL) | (kinds == STRING)
    return found

"""Whether the limits that are active at a solution leave its multipliers no choice."""

from __future__ import annotations

from contextlib import suppress

import numpy as np

from sr1solver.expressions.sparse import totals
from sr1solver.linear.ldl import SymmetricSystem
from sr1solver.linear.limits import FactorTooLarge, factorizing
from sr1solver.linear.vectors import norm, scatter
from sr1solver.model.point import Point
from sr1solver.model.rows import Rows
from sr1solver.problem import Problem

TOUCHING = 1e-7  # of a variable's size or a row's terms; too wide a margin only costs a second look
SHIFT = 1e-13  # below the squared singular values of rows that are soundly independent
ECHO = 1e-4  # a combination of rows that cancels returns about 1


def has_unique_duals(problem: Problem, rows: Rows, point: Point) -> bool:
    """True only if the active rows are independent in the variables that are off their bounds."""
    x, c = point.x, point.c
    free = np.minimum(x - problem.lower, problem.upper - x) > TOUCHING * np.abs(x)
    active = np.minimum(c - rows.lower, rows.upper - c) <= TOUCHING * point.row_terms
    active |= rows.equal | (point.y != 0)
    owners, columns, values, _ = point.jacobian
    wanted, count = active[owners] & free[columns] & (values != 0), int(active.sum())
    owners, columns, values = (active.cumsum() - 1)[owners[wanted]], columns[wanted], values[wanted]
    if count > free.sum() or not np.bincount(owners, minlength=count).all():
        return False
    for places in owners, columns, owners:  # so that no unit makes rows look parallel
        values = values / np.sqrt(totals(places, values**2, 0))[places]
    with suppress(FactorTooLarge), factorizing():
        system = SymmetricSystem(x.size + count, columns, x.size + owners)
        if system.factor(values, np.append(np.ones(x.size), np.full(count, -SHIFT))) is not None:
            echo = system.solve(np.append(np.zeros(x.size), SHIFT * scatter(count)))[x.size :]
            return bool(norm(echo) < ECHO)
    return False

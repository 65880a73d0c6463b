"""The test of curvature on the branches that meet at a point, where none of them slopes down.

A side that a multiplier presses stays at zero. Any other side of a degenerate pair may grow, on
the branches that hold its partner.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import cache, partial

import numpy as np

from sr1solver.model.objective import Objective
from sr1solver.model.point import Point
from sr1solver.optimality.branches import Branches
from sr1solver.optimality.descent import Descent
from sr1solver.optimality.expansion import Expansion
from sr1solver.optimality.measurement import (
    conditions_at,
    exact_system,
    expansion_at,
    with_estimate,
)
from sr1solver.optimality.pairs import halves, holding, slacks, smaller_sides
from sr1solver.problem import Problem, Start

MOST_TESTS = 32
FEW = 3  # pairs, whose branches are tested one by one, since that is surer than all at once

Search = Callable[[Expansion], Descent | None]


def bends(branches: Branches, search: Search) -> Iterator[tuple[Problem, Descent]]:
    """Each branch on which `search` finds a way down, once `branches.descents` has ended.

    It is branch and bound, as that is. If it gives up, it sets `branches.exhausted`.
    """
    if not _may_bend(branches):
        return
    left = MOST_TESTS
    for level in branches.level:
        if not left or (point := _stationary(branches, level)) is None:
            branches.exhausted = True
            continue
        root = holding(level, branches.pressed_sides(level.pairs, point)) if level.pairs else level
        nodes = [root]
        while nodes and left:
            pairs = (node := nodes.pop()).pairs
            if pairs is not None and pairs.numbers.size <= FEW:
                nodes += halves(node, np.zeros(pairs.levels.shape))
                continue
            left -= 1
            if (descent := _tested(branches, node, point, search)) is None:
                continue
            if pairs is None:
                yield node, descent
                continue
            sides = slacks(pairs, np.append(descent.point.x, descent.point.c))
            nodes += halves(node, sides)
            if node is root:  # with many pairs the halves might never come to a branch
                nodes.append(holding(node, smaller_sides(sides)))
        branches.exhausted |= bool(nodes)


def _may_bend(branches: Branches) -> bool:
    objective = branches.objective
    if (branches.multipliers > 0).all() or objective.is_constant(branches.point):
        return False
    elements = objective.problem.elements()
    return elements is None or bool(elements.widths.any())


def _on(branches: Branches, node: Problem) -> tuple[Objective, Point | None]:
    own, x = branches.objective, np.clip(branches.point.x, node.lower, node.upper)
    objective = Objective(node, own.budget, Start(x, sizes=own.units.first_sizes))
    return objective, objective.evaluate(x)


def _stationary(branches: Branches, node: Problem) -> Point | None:
    """The point with multipliers that serve all of the node's branches; None if none are found."""
    if branches.is_strongly_stationary or not branches.objective.rows:
        return branches.point
    objective, point = _on(branches, node)
    if point is None or objective.rows is None:
        return None
    kkt = cache(partial(exact_system, objective))
    point = with_estimate(kkt, objective.rows, point)
    return point if conditions_at(objective, point, np.zeros(point.x.size), kkt).hold else None


def _tested(branches: Branches, node: Problem, given: Point, search: Search) -> Descent | None:
    """The node's undecided pairs are ignored."""
    objective, point = _on(branches, node)
    if point is None:
        branches.exhausted = True
        return None
    kkt = cache(partial(exact_system, objective))
    here = expansion_at(objective, point.with_multipliers(given.y), np.zeros(point.x.size), kkt)
    return None if here is None else search(here)

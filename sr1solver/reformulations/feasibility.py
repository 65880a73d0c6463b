"""Whether any branch has a feasible point, by branch and bound on the constraints alone.

The products of the pairs are not convex, so that their least violation shows nothing.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from sr1solver import methods
from sr1solver.methods.attempt import Attempt
from sr1solver.model.budget import Budget
from sr1solver.optimality.pairs import (
    halves,
    holding,
    limits,
    settled,
    slacks,
    smaller_sides,
    values,
)
from sr1solver.optimality.plain import ABSOLUTE
from sr1solver.options import Options
from sr1solver.problem import Elements, Problem, Start, Vector
from sr1solver.result import Result
from sr1solver.status import Status

SPARE = 2000  # iterations on a small model, beyond as many as the solve has taken
SMALL = 3000  # variables and derivatives that double the cost of an iteration
SETUP = 3  # iterations that a run's start and its verdict cost
LONGEST = 100  # iterations of one run


class Feasibility(NamedTuple):
    branch: Problem | None
    """One on which x is feasible."""
    x: Vector
    is_ruled_out: bool = False
    """Whether every branch was found infeasible. For linear rows that is a proof."""


def search_branches(model: Problem, x: Vector, budget: Budget) -> Feasibility:
    """A node ignores the pairs that are still undecided. Raises Stop at a limit."""
    size = x.size + (model.constraints.rows.size if model.constraints else 0)
    left = budget.iterations + SPARE * SMALL // (SMALL + size)
    nodes, is_sure = [(model, x)], True
    while nodes and left > 0:
        node, x = nodes.pop()
        if np.greater(*limits(node := settled(node))).any():
            continue
        result = _run(node, x, budget)
        left -= SETUP + result.nit
        if result.status in (Status.INFEASIBLE, Status.LOCALLY_INFEASIBLE):
            continue
        if node.pairs is None:
            if result.feasible:
                return Feasibility(node, result.x)
            is_sure = False
            continue
        x = result.x if result.feasible else x
        sides = slacks(node.pairs, values(node, x))
        nodes += [(half, x) for half in halves(node, sides)]
        if sides.min(axis=0).max() <= ABSOLUTE:
            nodes.append((holding(node, smaller_sides(sides)), x))
    return Feasibility(None, x, is_sure and not nodes)


def _run(node: Problem, x: Vector, budget: Budget) -> Result:
    own = Budget(Options(method="newton", maxit=LONGEST, feastol=budget.options.feastol))
    problem = _WithoutObjective(node, x)
    outcome = methods.run(problem, Attempt(problem.start), own, callback=lambda _: budget.attend())
    budget.attend()
    if outcome.result.status is Status.INTERRUPTED:
        raise KeyboardInterrupt
    return outcome.result


def is_box_problem(model: Problem) -> bool:
    """Whether each row only complements a variable of its own, between two finite bounds.

    By Brouwer's theorem there is then a solution, whatever the runs on nonlinear rows find.
    """
    pairs, (lower, upper), n = model.pairs, limits(model), model.lower.size
    if pairs is None or pairs.factors.any() or np.isfinite([lower[n:], upper[n:]]).any():
        return False
    variables, levels, rising = pairs.places[0], pairs.levels[0], pairs.signs[0] > 0
    at_bounds = levels == np.where(rising, lower[variables], upper[variables])
    own = np.unique(variables).size == np.unique(pairs.numbers).size == variables.size / 2
    return bool(own and (at_bounds & np.isfinite(levels)).all())


class _WithoutObjective(Problem):
    def __init__(self, model: Problem, x: Vector) -> None:
        self._model, self.constraints = model, model.constraints
        self.lower, self.upper = model.lower, model.upper
        self.start = Start(np.clip(x, model.lower, model.upper))
        self.evaluator, self.runs_users_code = model.evaluator, model.runs_users_code

    def evaluate(self, x: Vector) -> tuple[float, Vector]:
        return 0.0, np.zeros(x.size)

    def elements(self) -> Elements | None:
        own = self._model.elements()
        return own if own is not None and self.constraints and (own.owners >= 0).all() else None

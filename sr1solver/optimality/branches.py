"""Whether another branch leads down from a point that is stationary on its own.

Only a degenerate pair, whose sides are both zero, has two branches. The kinds of stationarity are
those of Scheel and Scholtes.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from sr1solver.kkt.slacks import NEAR, Slacks
from sr1solver.linear.vectors import infinity_norm
from sr1solver.model.objective import Objective
from sr1solver.model.point import Point
from sr1solver.model.rows import ROUNDING
from sr1solver.optimality import plain
from sr1solver.optimality.estimation import SECONDS
from sr1solver.optimality.pairs import halves, holding, limits, slacks, smaller_sides
from sr1solver.problem import Complements, Mask, Problem, Vector

MOST_PROGRAMS = 64  # linear ones, which are enough for every branch of five pairs that all interact
ACCURACY = 1e-9  # of those programs, whose steps and slopes are at most 1
LEAST_FALL = 1e-7  # in the same units
MARGIN = 2  # times a slope that has passed on the branch at hand


def zero_sides(pairs: Complements, objective: Objective, point: Point) -> Mask:
    """The smaller side of each pair, and the other if that is as good as zero too."""
    sides = slacks(pairs, np.append(point.x, point.c))
    return smaller_sides(sides) | (sides <= _nearness(objective, point)[pairs.places])


def _nearness(objective: Objective, point: Point) -> Vector:
    """The plain test's tolerance, unless that is not small in the model's units."""
    extents = Slacks(objective, point, objective.units.reach(point.x)).extents
    return np.minimum(plain.tolerance(objective, np.append(point.x, point.c)), NEAR * extents)


class Branches:
    """Those of `problem` that meet at a point. It has the multipliers of one of them."""

    def __init__(
        self, problem: Problem, objective: Objective, point: Point, unit_free: bool = False
    ) -> None:
        """If `unit_free`, a slope is allowed less where f is in small units."""
        assert problem.pairs is not None
        zero = zero_sides(problem.pairs, objective, point)
        self.local = holding(problem, zero & ~zero[::-1])
        """The model near the point, whose pairs are the degenerate ones."""
        self.point, self.objective, self._w = point, objective, np.append(point.x, point.c)
        self._jacobian = point.jacobian.shaped(point.c.size, point.x.size)
        self._allowed = _allowed_slopes(objective, point, unit_free)
        self._multipliers = self._significant(point)
        pairs = problem.pairs
        self.have_a_price = bool((pairs.signs * self._multipliers[pairs.places] < 0)[zero].any())
        """Whether f would fall if some pair need not hold."""
        self.exhausted = False
        """Whether a search has given up before it had seen every branch."""
        self.level: list[Problem] = []
        """The sets of branches on which `descents` has found no slope."""

    def _significant(self, point: Point) -> Vector:
        multipliers = np.append(point.lagrangian_gradient(), -point.y)
        found: Vector = multipliers * (np.abs(multipliers) * self._effects() > 1)
        return found

    def pressed_sides(self, pairs: Complements, point: Point) -> Mask:
        """Those that cannot grow without a rise in f, by the multipliers of `point`."""
        found: Mask = pairs.signs * self._significant(point)[pairs.places] > 0
        return found

    def _effects(self) -> Vector:
        """The most that a multiplier of 1 changes a slope by, over what that slope is allowed."""
        rows, columns, entries, (count, _) = self._jacobian
        largest = np.zeros(count)
        np.maximum.at(largest, rows, np.abs(entries) / self._allowed[columns])
        return np.append(1 / self._allowed, largest)

    @property
    def multipliers(self) -> Vector:
        """Of each side of the degenerate pairs. A negative one would have its side grow."""
        if (pairs := self.local.pairs) is None:
            return np.zeros((2, 0))
        found: Vector = pairs.signs * self._multipliers[pairs.places]
        return found

    @property
    def is_strongly_stationary(self) -> bool:
        """Whether these multipliers serve every branch."""
        return not (self.multipliers < 0).any()

    @property
    def what_is_shown(self) -> str:
        """By these multipliers, if not every branch could be tried."""
        products = self.multipliers.prod(axis=0)[(self.multipliers < 0).any(axis=0)]
        kind = "weakly " if (products < 0).any() else "C-" if products.any() else "M-"
        kind = "strongly " if self.is_strongly_stationary else kind
        return (
            f"the point is {kind}stationary, but {self.multipliers.shape[1]} pairs have both sides"
            " at zero, which are too many to show that no branch leads down"
        )

    def suggested(self) -> Problem:
        """The branch that frees the sides that would grow. With unique multipliers it descends."""
        return holding(self.local, smaller_sides(-self.multipliers))

    def descents(self) -> Iterator[tuple[Problem, Vector]]:
        """Each branch with a slope that the plain test would not allow, and a direction down it.

        It is branch and bound. The program of a node ignores the pairs that are still undecided,
        so a node without a way down has no branch with one.
        """
        nodes = [] if self.is_strongly_stationary else [self.local]
        self.level = [] if nodes else [self.local]
        for _ in range(MOST_PROGRAMS):
            if not nodes:
                return
            node = nodes.pop()
            if (found := self._steepest(node)) is None:
                self.level.append(node)
                continue
            dx, shares = found
            if (pairs := node.pairs) is None:
                yield node, dx
                continue
            growth = pairs.signs * shares[pairs.places]
            both, sides = growth.min(axis=0), smaller_sides(growth)
            if both.max() <= ACCURACY:
                yield holding(node, sides), dx
            nodes += halves(node, growth)
        self.exhausted |= bool(nodes)

    def leaving(self, dx: Vector) -> tuple[Mask, float, float]:
        """The degenerate pairs that a step moves, and f's slope along it with what is allowed."""
        pairs, dx = self.local.pairs, dx / infinity_norm(dx)
        assert pairs is not None
        moves = np.abs(np.append(dx, self._jacobian.times(dx)))[pairs.places].max(axis=0)
        slope, allowed = -self.point.gradient @ dx, self._allowed @ np.abs(dx)
        return moves >= ACCURACY * moves.max(), float(slope), float(allowed)

    def _steepest(self, node: Problem) -> tuple[Vector, Vector] | None:
        """A step along the tangents of the node's active limits, and the changes in w over sizes.

        This linear program is the dual of the search for multipliers that pass the plain test.
        """
        from scipy import sparse
        from scipy.optimize import linprog

        n, sizes = self.point.x.size, plain.OF_TERMS * self._effects()
        at_lower, at_upper = self._active(*limits(node))
        rows, columns, entries, shape = self._jacobian
        scaled = entries * sizes[columns] / np.where(sizes > 0, sizes, 1.0)[n + rows]
        matrix = sparse.csr_array((scaled, (rows, columns)), shape)
        both_ways, slopes = sparse.hstack([matrix, -matrix], "csr"), self.point.gradient * sizes[:n]
        below, above, equal = (each[n:] for each in (at_lower, at_upper, at_lower & at_upper))
        inequalities = sparse.vstack([-both_ways[below & ~equal], both_ways[above & ~equal]])
        found = linprog(
            np.append(slopes, -slopes) + plain.OF_TERMS,
            inequalities,
            np.zeros(inequalities.shape[0]),
            both_ways[equal],
            np.zeros(np.count_nonzero(equal)),
            np.column_stack([np.zeros(2 * n), ~np.append(at_upper[:n], at_lower[:n])]),
            options={"primal_feasibility_tolerance": ACCURACY, "time_limit": self._seconds()},
        )
        self.exhausted |= not found.success
        if not found.success or found.fun > -LEAST_FALL:
            return None
        step = found.x[:n] - found.x[n:]
        return step * sizes[:n], np.append(step, matrix @ step)

    def _seconds(self) -> float:
        """Raises Stop if none are left."""
        budget = self.objective.budget
        budget.attend()
        return min(budget.left().timelimit or SECONDS, SECONDS)

    def _active(self, lower: Vector, upper: Vector) -> tuple[Mask, Mask]:
        """The limits that are met, or on which the plain test has let a multiplier bear."""
        w, multipliers, near = self._w, self._multipliers, _nearness(self.objective, self.point)
        most = plain.greatest_multipliers(self.objective, w, lower, upper, multipliers)
        borne = multipliers * (np.abs(multipliers) <= most)
        return (w - lower <= near) | (borne > 0), (upper - w <= near) | (borne < 0)


def smooth_near(
    problem: Problem, objective: Objective, point: Point
) -> tuple[Problem, Vector, Vector | None]:
    """A problem without pairs that has this answer, with its x and duals there, for an analysis.

    A degenerate pair is held at both sides if f presses on one, and else by its limits alone.
    """
    assert problem.pairs is not None
    y = point.y.copy()
    y[problem.pairs.products[problem.pairs.products >= 0]] = 0.0
    branches = Branches(problem, objective, point)
    near = branches.local
    if near.pairs is not None:
        near = holding(near, np.tile((branches.multipliers < 0).any(axis=0), (2, 1)))
        near.pairs = None
    return near, point.x, -objective.sign * y if objective.rows else None


def _allowed_slopes(objective: Objective, point: Point, unit_free: bool) -> Vector:
    """The plain test's, and no less than the slopes that it has let pass away from the bounds."""
    terms = point.gradient_terms()
    floor = np.full(terms.size, max(plain.ABSOLUTE, objective.tolerance))
    if unit_free:
        unit = objective.units.first_objective if objective.rows else objective.first_slope
        floor *= np.minimum((unit or 1.0) / objective.units.reach(point.x), 1.0)
    share = max(plain.OF_TERMS, objective.tolerance)
    allowed = share * np.minimum(terms, infinity_norm(point.gradient)) + floor + ROUNDING * terms
    x, box = point.x, objective.box
    inside = np.minimum(x - box.lower, box.upper - x) > NEAR * objective.units.reach(x)
    found: Vector = np.maximum(allowed, MARGIN * np.abs(point.lagrangian_gradient()) * inside)
    return found

"""The only place that decides a size. Nothing else may assume that anything is of order 1."""

from __future__ import annotations

import math
from collections.abc import Callable
from copy import copy

import numpy as np

from sr1solver.linear.vectors import infinity_norm, median
from sr1solver.model.epigraph import epigraph_variables, sizes_from_rows
from sr1solver.model.point import Point
from sr1solver.options import Options
from sr1solver.problem import Indices, Mask, Problem, ScalingFactors, Start, Vector

FLOOR = 0.1  # of its first size, under which a variable may be on its way to zero
FAR = 1e6  # times its first size
ROUNDED = 1e-10  # of the terms beside it: a start that is a rounded zero
FEW = 20  # variables; more of them may be a grid, whose starts say nothing of their units
PROBE = 0.01  # of each variable's size: the way to a second point, where the first shows no slope
MOVED = 30  # the factor by which a size must be off to be decided again
SLOPE = 10  # f's steepest slope in its unit; Ipopt's constants suit slopes from 1 to 100


class Units:
    """Sizes from the start, the bounds and the gradients, which change with the model's units.

    A method measures a step p as |p / metric| and a gradient g as |g * metric|. With constraints
    it also measures f in `objective` and c in `rows`. The option `scaling` and the modeller's
    factors set these three, and so the speed, but none of the sizes by which a point is judged.
    """

    objective: float
    rows: Vector
    epigraph: Mask  # the variables that only carry their rows' values into f
    level: bool  # whether f has shown no slope at all

    def __init__(self, problem: Problem, start: Point, asked: Start, options: Options) -> None:
        """`asked` is the start before it was moved within the bounds."""
        self._problem, self._start, x = problem, start, start.x
        self._open = problem.lower < problem.upper
        self._widths = np.where(self._open, problem.upper - problem.lower, np.inf)
        self._automatic = options.scaling == "auto"
        self._factors = _modellers_factors(problem, options)
        given = np.where(x == 0, asked.x, x)  # a start beyond a bound of 0 still tells its unit
        own = np.where(given == 0, 1.0, np.abs(given))
        if rows := self._problem.constraints:
            noticeable = _noticeable(start)
            if own.min() < ROUNDED:  # the variables beside it may be exact zeros
                limits = np.minimum(np.abs(rows.lower), np.abs(rows.upper))
                noticeable = np.maximum(noticeable, _beside_rounded_zeros(start, own, limits))
            own = np.maximum(own, np.minimum(FLOOR * noticeable, 1.0))
            own = np.where(given == 0, np.maximum(own, _demanded(start) / MOVED**2), own)
            own = np.maximum(own, np.minimum(own * _shortfalls(start, own, rows.linear), 1.0))
        own = np.minimum(own, self._widths).clip(1e-100, 1e100)
        if x.size > FEW and not _tell_units(own, start):
            own = np.maximum(median(own), own * bool(start.c.size))
        self._set_first(np.minimum(np.maximum(own, asked.sizes), np.maximum(own, self._widths)))

    def carried_to(self, problem: Problem, start: Point) -> Units | None:
        """For other data. None if they have changed a size by orders of magnitude.

        Without a slope at the start, only a second point can tell whether f is constant.
        """
        units = copy(self)
        units._problem, units._open = problem, problem.lower < problem.upper
        units._widths = np.where(units._open, problem.upper - problem.lower, np.inf)
        if (np.abs(start.x) > MOVED * self.metric).any() or (self._first > units._widths).any():
            return None
        if not start.c.size:
            return units
        norms = start.jacobian.row_norms(self.metric * units._open)
        off = (norms > MOVED * self.rows) | ((norms > 0) & (norms < self.least_rows / MOVED**2))
        return units if start.gradient.any() and not off.any() else None

    @property
    def first_sizes(self) -> Vector:
        return self._first

    def _set_first(self, sizes: Vector) -> None:
        self._first, metric = sizes, self._chosen(sizes, "variables")
        if self._automatic and self._factors is not None:  # the start may show one to be too small
            metric = np.maximum(metric, np.abs(self._start.x))
        self.metric = self._first_metric = metric

    def _chosen(self, own: Vector, part: str) -> Vector:
        """The modeller's sizes where there are any, and elsewhere these, or 1."""
        own = own if self._automatic else np.ones(own.size)
        if self._factors is None:
            return own
        given = 1 / getattr(self._factors, part)
        return np.where(np.isnan(given), own, given)

    def sizes(self, x: Vector) -> Vector:
        """What a change in each variable is small against."""
        return np.minimum(np.maximum(np.abs(x), FLOOR * self._first), self._widths)

    def resolution(self, x: Vector) -> Vector:
        """The same, for a verdict: a far start must not make a change look small."""
        return np.minimum(self.sizes(x), np.maximum(np.abs(x), 1.0))

    def objective_resolution(self, change: float) -> float:
        """Likewise for f, which would `change` so much over those sizes.

        That may be the price of a slack, which the unit leaves out. The unit has a floor, since it
        follows a vanishing f down.
        """
        unit = min(max(self.objective, 1e-10 * self.first_objective), self.first_objective)
        return min(unit, change) or unit

    def beside_bounds(self, x: Vector) -> Vector:
        """Sizes for differences, whose step is then short even beside the gap to a near bound.

        There x log x changes on the scale of that gap, and rounding is drowned by the barrier.
        """
        gaps = np.minimum(x - self._problem.lower, self._problem.upper - x) / self.metric
        return self.metric * np.where(gaps > 0, np.clip(1e8 * gaps, 1e-4, 1.0), 1.0)

    def reach(self, x: Vector) -> Vector:
        """How far each variable goes in a long step."""
        return np.minimum(np.maximum(np.abs(x), self._first), self._widths)

    def outgrown(self, x: Vector) -> bool:
        return bool((np.abs(x) > FAR * self._first).any())

    def ineffective(self, f: float, gradient: Vector) -> Mask:
        """The variables that have a slope, and yet change f little beside the others."""
        effects = np.abs(gradient * self._first)
        return (effects > 0) & (effects < 1e-3 * max(effects.max(initial=0.0), 1e-3 * abs(f)))

    def enlarge(self, variables: Mask, sizes: Vector) -> None:
        """Raise sizes that have proved too small, at most to that of a start of 0."""
        larger = np.minimum(np.minimum(sizes, 1.0), self._widths)
        self._set_first(np.where(variables, larger, self._first))

    def fit_functions(self, near: Point, probe: float) -> None:
        """Units for f and the rows, from their gradients at the start and a `probe` away."""
        self._near, self.level = near, not (self._start.gradient.any() or near.gradient.any())
        start, self._probe = self._start, probe
        self.epigraph = epigraph_variables(self._problem, start, near)
        self._first_metric = self._following(self._first_metric, start)
        self.first_objective, self.first_rows = self._measured(self._following(self._first, start))
        self.metric, objective, rows = self._first_metric, self.first_objective, self.first_rows
        if self._factors is not None:
            objective, rows = self._measured(self.metric)
        self.objective = float(self._chosen(np.array([objective]), "objective")[0])
        self.rows = self._chosen(rows, "rows")
        self._derive()

    def _following(self, metric: Vector, point: Point) -> Vector:
        """With the variables of an epigraph as large as their rows."""
        if not (self._automatic and self.epigraph.any()):
            return metric
        norms = point.jacobian.row_norms(metric * (self._open & ~self.epigraph))
        sizes = np.maximum(sizes_from_rows(self.epigraph, point, norms), np.abs(point.x))
        return np.where(self.epigraph, np.maximum(sizes, self._first), metric)

    def _derive(self) -> None:
        """The identity in these units, as the diagonal of each block of the KKT matrix."""
        self.primal_diagonal = self.objective / self.metric**2
        self.dual_diagonal = self.rows**2 / self.objective

    def _measured(self, metric: Vector) -> tuple[float, Vector]:
        """A gradient counts as at least what it changes by over a FLOOR of the sizes."""
        start, near, moving = self._start, self._near, metric * self._open
        change = infinity_norm((near.gradient - start.gradient) * moving) * FLOOR / self._probe
        if not (slope := max(self._slope(start, metric), change)):
            slopes = np.abs(start.gradient) * moving  # f only presses variables onto their bounds
            slope = -median(-slopes[slopes > 0]) if slopes.any() else SLOPE
        here, there = (point.jacobian.row_norms(moving) for point in (start, near))
        slacks = self._slacks(start)
        rows = np.maximum(np.maximum(here, slacks), np.abs(there - here) * (FLOOR / self._probe))
        rows = np.where(rows > 0, rows, -slacks)
        return slope / SLOPE, np.where(rows > 0, rows, 1.0)

    def has_moved(self, x: Vector) -> bool:
        """Whether some variable is orders of magnitude from its size."""
        ratios = np.maximum(np.abs(x), self._first_metric) / self.metric
        return self._automatic and _is_off(ratios[~self.epigraph])

    def renew(self, point: Point, residuals: Vector, curvatures: Callable[[], Vector]) -> bool:
        """Decide again whatever is off by orders of magnitude. True if anything was."""
        if not self._automatic:
            return False
        metric = self._following(np.maximum(np.abs(point.x), self._first_metric), point)
        if moved := _is_off(metric / self.metric):
            self.metric = metric
        rows = np.maximum(point.jacobian.row_norms(self.metric * self._open), self._slacks(point))
        # A gradient may vanish where its row is violated, or for good at the solution.
        least = np.maximum(np.minimum(np.abs(residuals), self.rows), 1e-6 * self.least_rows)
        rows = np.maximum(rows, least)
        if moved := moved or _is_off(rows / self.rows):
            self.rows = rows
        unit, old = self._slope(point, self.metric) / SLOPE, self.objective
        if unit > old:  # a slope is also steep for being near a pole
            unit = max(min(unit, abs(point.f - self._start.f) / SLOPE), old)
        elif 0 < unit < old / MOVED:  # and flat for being near its zero
            unit = min(
                max(unit, infinity_norm(curvatures() * self.sizes(point.x) ** 2) / SLOPE), old
            )
        if unit > old * (1 if moved else MOVED) or 0 < unit < old / MOVED:
            self.objective, moved = unit, True
        if moved:
            self._derive()
        return moved

    @property
    def least_rows(self) -> Vector:
        """The rows' first units, but for what a far start has added."""
        return np.minimum(self.first_rows, 1.0)

    def _slacks(self, point: Point) -> Vector:
        """A row is at least as large as its distance from its limits, whatever its gradient."""
        rows = self._problem.constraints
        slacks = np.minimum(point.c - rows.lower, rows.upper - point.c) if rows else point.c
        return np.where(slacks < np.inf, slacks, 0.0)

    def _slope(self, point: Point, metric: Vector) -> float:
        """f's steepest. A variable that it presses onto a bound counts for nothing at any price."""
        x, gradient = point.x, point.gradient
        room = np.where(gradient > 0, x - self._problem.lower, self._problem.upper - x)
        return infinity_norm(gradient * metric * (room > 1e-3 * metric))


def _modellers_factors(problem: Problem, options: Options) -> ScalingFactors | None:
    """With Ipopt's `obj_scaling_factor` times the objective's, or times 1 if it has none."""
    factors, further = problem.scaling_factors, abs(options.ipopt.objective_factor)
    if options.scaling == "none" or further == 1:
        return None if options.scaling == "none" else factors
    rows = problem.constraints.lower.size if problem.constraints else 0
    factors = factors or ScalingFactors(problem.x0 * np.nan, np.full(rows, np.nan), np.nan)
    return factors._replace(objective=further * np.nan_to_num(factors.objective, nan=1.0))


def _is_off(ratios: Vector) -> bool:
    return infinity_norm(np.log(ratios)) > math.log(MOVED)


def _entries(point: Point) -> tuple[Indices, Indices, Vector]:
    """The rows, columns and sizes of the nonzero derivatives, with f as a last row."""
    (rows, columns, values, _), n = point.jacobian, point.x.size
    rows, columns = np.append(rows, np.full(n, point.c.size)), np.append(columns, np.arange(n))
    values = np.abs(np.append(values, point.gradient))
    return rows[values > 0], columns[values > 0], values[values > 0]


def _noticeable(point: Point) -> Vector:
    """The least size at which each variable would be the largest term of f or of some row.

    A start far below that, such as 1e-8 for a flow beside others of 1, only stands for zero.
    """
    rows, columns, values = _entries(point)
    largest, sizes = np.zeros(point.c.size + 1), np.full(point.x.size, np.inf)
    terms = values * np.abs(point.x[columns])
    np.maximum.at(largest, rows, terms)
    company = np.bincount(rows, terms)[rows] > terms  # a lone term has nothing to be small beside
    np.minimum.at(sizes, columns[company], (largest[rows] / values)[company])
    return np.where(np.isfinite(sizes), sizes, 0.0)


def _beside_rounded_zeros(point: Point, sizes: Vector, limits: Vector) -> Vector:
    """As `_noticeable`, for the variables that are rounding in one row and tell in none; else 0."""
    rows, columns, values = _entries(point)

    def reaches(sizes: Vector) -> Vector:
        largest = np.append(np.where(np.isfinite(limits), limits, 0.0), 0.0)
        np.maximum.at(largest, rows, values * sizes[columns])
        reach: Vector = largest[rows] / values
        return reach

    rounded = np.bincount(columns, sizes[columns] < ROUNDED * reaches(sizes), sizes.size) > 0
    found, least = reaches(sizes * ~(rounded | (sizes < ROUNDED))), np.full(sizes.size, np.inf)
    np.minimum.at(least, columns, np.where(found > 0, found, np.inf))
    if (told := rounded & (sizes < ROUNDED * least) & (least < np.inf)).any():
        told |= (sizes < ROUNDED) & (least == np.inf)  # those that are only ever beside such zeros
    return np.where(told, least, 0.0)


def _demanded(point: Point) -> Vector:
    """The least move by which each variable alone would meet one of its violated rows; or 0."""
    violations = np.where(point.violations == 0, np.inf, np.abs(point.violations))
    return sizes_from_rows(np.ones(point.x.size, bool), point, violations)


def _shortfalls(point: Point, sizes: Vector, linear: Mask) -> Vector:
    """The factor by which each variable must grow, if all those of a linear row are far too small.

    That is so for the amounts in a balance that all start at a tiny lower bound.
    """
    rows, columns, values, _ = point.jacobian
    norms = point.jacobian.row_norms(sizes)
    needed = np.abs(point.violations) * linear / np.where(norms > 0, norms, np.inf)
    far, factors = (needed[rows] > MOVED**2) & (values != 0), np.full(sizes.size, np.inf)
    np.minimum.at(factors, columns[far], needed[rows[far]] / MOVED)
    return np.where(factors < np.inf, factors, 1.0)


def _tell_units(sizes: Vector, point: Point) -> bool:
    """Whether each function's derivatives are more alike in these sizes than in a common one."""
    rows, columns, values = _entries(point)
    if rows.size < 3:
        return True

    def spread(logs: Vector) -> float:
        means = np.bincount(rows, logs) / np.maximum(np.bincount(rows), 1)
        return float(np.square(logs - means[rows]).sum())

    plain = np.log(values)
    return spread(plain + np.log(sizes[columns])) < 0.5 * spread(plain)

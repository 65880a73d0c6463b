"""What a parameter of Python functions changes in the KKT conditions, by differences in it."""

from __future__ import annotations

import math
from collections.abc import Callable
from contextlib import suppress
from functools import cached_property
from typing import Any

import numpy as np

from sr1solver.analysis.sensitivity.derivatives import Perturbation, Sensitivities
from sr1solver.analysis.sensitivity.parameters import Column, Entry, as_numbers
from sr1solver.derivatives.stencils import Line
from sr1solver.derivatives.steps import best_stencil
from sr1solver.linear.vectors import infinity_norm, is_finite, scatter
from sr1solver.model.rows import ROUNDING
from sr1solver.problem import Instance, Vector

# The first step, relative to the parameter, and the share of the change that may be left
# unexplained: with the user's own derivatives, and with those that are differences themselves.
EXACT, INEXACT = (1e-4, 1e-7), (2e-3, 1e-4)
REACH = 0.1  # of a parameter, or of 1: the farthest that it is moved
SMALL = 0.01  # a parameter below this may be so by accident, and need longer steps to show
SMOOTH = 1e-2  # of a derivative: more error than that is taken for a kink
NOISE = 1e-8  # of the terms of a gradient from differences


class MixedDerivatives:
    """Its vectors hold the Lagrangian's gradient, the rows, and f."""

    def __init__(self, found: Sensitivities) -> None:
        self._found, self._point = found, found.solution.point
        self._problem, self._exact = (
            found.solution.objective.problem,
            found.solution.objective.exact,
        )
        self._data, self._centres = self._problem.instance, dict[int | None, Vector]()

    def needs_differences(self, column: Column) -> bool:
        """A gradient from differences has no entry for a fixed variable, which it may not move."""
        if isinstance(column, Entry):
            return True
        rows = self._problem.constraints
        given = self._problem.exact_gradient and (rows is None or rows.exact_jacobian)
        return not given and column < self._point.x.size

    def by(self, column: Column) -> Perturbation:
        n, argument = self._point.x.size, None
        if isinstance(column, Entry):
            argument, (position, values) = column.argument, self._along_entry(column)
        else:
            position, values = self._along_variable(column)
        if argument not in self._centres:
            self._centres[argument] = values(position)
        slopes, error = self._difference(values, position, self._centres[argument])
        shifts = np.append(np.zeros(n), -slopes[n:-1])
        return Perturbation(shifts, slopes[:n], float(slopes[-1]), error)

    def _along_entry(self, entry: Entry) -> tuple[float, Callable[[float], Vector]]:
        args, given = list(self._data.args), self._data.args[entry.argument]
        numbers = as_numbers(given)
        assert numbers is not None

        def values(position: float) -> Vector:
            moved = numbers.copy()
            moved.flat[entry.place] = position
            args[entry.argument] = _like(given, moved)
            return self._values(self._data._replace(args=tuple(args)), self._point.x)

        return float(numbers.flat[entry.place]), values

    def _along_variable(self, variable: int) -> tuple[float, Callable[[float], Vector]]:
        def values(position: float) -> Vector:
            x, lower, upper = (each.copy() for each in (self._point.x, *self._data[:2]))
            x[variable] = lower[variable] = upper[variable] = position
            return self._values(self._data._replace(lower=lower, upper=upper), x)

        return float(self._point.x[variable]), values

    def _values(self, data: Instance, x: Vector) -> Vector:
        problem, c = self._problem.pose(data), self._point.c
        with suppress(ArithmeticError, ValueError):  # the parameter may have left its domain
            f, slopes = problem.evaluate(x)
            rows = problem.constraints
            if rows is not None and not (x is self._point.x and rows.linear.all()):  # without args
                c, entries = rows.evaluate(x)
                slopes = slopes + np.bincount(
                    rows.columns, entries * self._point.y[rows.rows], x.size
                )
            # What does not count may be undefined, as a fixed variable's slope or a slack row.
            return np.where(self._weights != 0, np.concatenate([slopes, c, [f]]), 0.0)
        return np.nan * self._weights

    def _difference(
        self, values: Callable[[float], Vector], position: float, centre: Vector
    ) -> tuple[Vector, float]:
        """One sum of all the values chooses the step, and each is differenced at its nodes."""
        rises: dict[float, Vector] = {}

        def total(moved: float) -> float:
            if (offset := moved - position) not in rises:
                rises[offset] = values(moved) - centre
            return self._size + float(self._weights @ rises[offset])

        (step, precision), reach = EXACT if self._exact else INEXACT, REACH * max(abs(position), 1)
        line = Line(total, position, self._size, position - reach, position + reach)
        size = abs(position) or 1.0
        if size >= SMALL and line.stencil(step * size).flat and not np.any([*rises.values()]):
            return np.zeros(centre.size), 0.0
        stencil = best_stencil(line, step * size, precision)
        if not (is_trusted := stencil.error < np.inf):
            stencil = line.stencil(step * max(abs(position), 1.0)).examine()
        chords = {offset: rises[offset] / offset for offset in stencil.offsets}
        slopes = _at_zero(chords)
        if is_trusted and is_finite(slopes):
            return slopes, stencil.error
        # The sum may have cancelled, or hold only noise. Its terms are then judged one by one.
        error = float(self._weights @ np.abs(slopes - _at_zero(dict([*chords.items()][:2]))))
        noise = (ROUNDING if self._exact else NOISE) * self._size / stencil.step
        is_smooth = error <= SMOOTH * float(self._weights @ np.abs(slopes)) + noise
        return (slopes, error) if is_smooth else (np.zeros(centre.size), np.inf)

    @cached_property
    def _scales(self) -> Vector:
        """The variables' in K, and 0 for one that is held: its slope moves only its multiplier."""
        n = self._point.x.size
        return np.where(self._found.solution.sides[:n] == 0, self._found.system.scales[:n], 0.0)

    @cached_property
    def _size(self) -> float:
        """That of the terms of the scaled KKT conditions, whose square is in the units of f."""
        point, scales = self._point, self._scales
        terms = np.append((point.x / scales)[scales > 0], point.gradient_terms() * scales)
        return max(infinity_norm(terms), abs(point.f) ** 0.5) or 1.0

    @cached_property
    def _weights(self) -> Vector:
        """Patternless, in the scales of K, and 0 for what has no effect on the solution."""
        solution, scales = self._found.solution, self._scales
        sizes = solution.slacks.absolute.times(scales)
        rows = ((solution.sides != 0) | solution.weak)[scales.size :] / np.where(sizes, sizes, 1.0)
        weights = np.concatenate([scales, rows, [1 / self._size]])
        return weights * (2 + scatter(weights.size))


def _at_zero(chords: dict[float, Vector]) -> Vector:
    """The polynomial through chords of several lengths, at a length of zero."""
    shares = [math.prod(b / (b - a) for b in chords if b != a) for a in chords]
    return np.asarray(np.dot(shares, list(chords.values())))


def _like(given: Any, numbers: Vector) -> Any:
    """In the form in which the functions are used to getting the argument."""
    if isinstance(given, np.ndarray):
        return numbers.view(type(given))
    return type(given)(numbers.tolist()) if numbers.ndim else numbers[()]

"""The derivatives of one solution in the modeller's terms, forward and in reverse."""

from __future__ import annotations

import warnings
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from copy import copy
from functools import cached_property
from typing import Any

import numpy as np

from sr1solver.analysis.sensitivity.adjoint import Adjoint
from sr1solver.analysis.sensitivity.derivatives import Cause, Derivatives, Sensitivities
from sr1solver.analysis.sensitivity.mixed import MixedDerivatives
from sr1solver.analysis.sensitivity.parameters import Column, Entry, Parameter, Parameters
from sr1solver.analysis.sensitivity.remarks import remark
from sr1solver.errors import Unavailable
from sr1solver.linear.guard import FactorTooLarge, factorizing
from sr1solver.methods.attempt import Outcome
from sr1solver.model.workspace import Workspace
from sr1solver.optimality.kkt_point import KktPoint
from sr1solver.problem import Indices, Problem, Vector
from sr1solver.result import Sensitivity

CHANGED = 1e-6  # of a function's terms: more than a second call at the same point may differ by


class SolutionDerivatives:
    """`problem` is posed as it was for `outcome`, whose result is in the modeller's terms.

    K is factorized once, at the first call.
    """

    def __init__(
        self, problem: Problem, outcome: Outcome, parameters: Parameters, workspace: Workspace
    ) -> None:
        self._problem, self._outcome, self._parameters = problem, outcome, parameters
        self._workspace, self._sign = workspace, -1.0 if problem.maximize else 1.0
        self._n, self._m = problem.instance.lower.size, problem.instance.row_lower.size

    def forward(
        self, columns: Sequence[Column], watch: Callable[[], None] = lambda: None
    ) -> dict[Column, Derivatives]:
        """With the signs of `Result`. Raises Unavailable."""
        found, mixed, each = self._found, MixedDerivatives(self._found), {}
        for column in columns:
            watch()
            if isinstance(column, int) and not mixed.needs_differences(column):
                f, x, multipliers, causes = found.by(found.shift_of(column))
            else:
                f, x, multipliers, causes = found.by(mixed.by(column))
                if isinstance(column, int):
                    x[column] += 1.0
            each[column] = Derivatives(
                0.0 + self._sign * f, x, 0.0 + self._sign * multipliers, causes
            )
        return each

    def sensitivity(self, names: Any) -> Sensitivity:
        columns = _columns(self._parameters.chosen(names))
        table = np.full((1 + self._n + self._m, len(columns)), np.nan)
        try:
            with self._working():
                found = self.forward(columns)
        except (Unavailable, FactorTooLarge) as reason:
            message = f"there are none: {reason}"
        else:
            for place, column in enumerate(columns):
                table[:, place] = np.hstack(found[column][:3])
            message = remark({c: each.causes for c, each in found.items()}, self._parameters)
        x, duals = np.split(table[1:], [self._n])
        labels = [self._parameters.label(column) for column in columns]
        return Sensitivity(parameters=labels, fun=table[0], x=x, duals=duals, message=message)

    def gradient(self, x: Any, duals: Any, fun: Any, names: Any) -> Any:
        if x is None and duals is None and fun is None:
            raise ValueError("gradient needs your function's slopes in x, in duals or in fun")
        seeds = _seed("fun", fun, ()), _seed("x", x, (self._n,)), _seed("duals", duals, (self._m,))
        chosen = self._parameters.chosen(names)
        try:
            with self._working():
                slopes, message = self._reverse(_columns(chosen), *seeds)
        except (Unavailable, FactorTooLarge) as reason:
            slopes, message = dict.fromkeys(_columns(chosen), np.nan), f"there are none: {reason}"
        if message:
            warnings.warn(f"sensitivities: {message}", RuntimeWarning, stacklevel=3)
        shaped = {
            name: np.reshape([slopes[c] for c in columns], shape) if shape else slopes[columns[0]]
            for name, columns, shape in chosen
        }
        if names is None and self._parameters.has_args:
            return tuple(shaped.get(f"args[{k}]") for k in range(len(self._problem.instance.args)))
        return shaped

    def _reverse(
        self, columns: Sequence[Column], f: Vector, x: Vector, duals: Vector
    ) -> tuple[dict[Column, float], str]:
        adjoint = Adjoint(self._found, self._sign * float(f), x, self._sign * duals)
        mixed, slopes = MixedDerivatives(self._found), dict[Column, float]()
        causes: dict[Column, dict[Cause, Indices]] = {}
        for column in columns:
            if isinstance(column, Entry):
                slopes[column], causes[column] = adjoint.by(mixed.by(column))
            elif mixed.needs_differences(column):
                slope, causes[column] = adjoint.by(mixed.by(column))
                slopes[column] = slope + float(x[column])
            else:
                slopes[column], causes[column] = adjoint.by(column)
        return slopes, remark(causes, self._parameters)

    @contextmanager
    def _working(self) -> Iterator[None]:
        with np.errstate(all="ignore"), factorizing(lambda: None):
            if self._problem.instance.args:
                self._refuse_changed_args()
            yield

    def _refuse_changed_args(self) -> None:
        """They are not copied at each solve, since they may hold a large set of data."""
        objective, point = self._solution.objective, self._solution.point
        f, gradient = objective.problem.evaluate(point.x)
        rows = objective.problem.constraints
        changes = np.append(f - point.f, rows.evaluate(point.x)[0] - point.c if rows else [])
        terms = np.append(max(point.terms(1), objective.gain(point)), point.row_terms)
        changed = (np.abs(changes) > CHANGED * terms + objective.noise(point)).any()
        if objective.exact:
            change = np.abs(gradient - point.gradient)[objective.box.open]
            first = np.abs(objective.origin.gradient)
            changed |= (
                change > CHANGED * (point.gradient_terms() + first)[objective.box.open]
            ).any()
        if changed:
            raise ValueError(
                "the functions have other values than in the solve, as if an array in args has"
                " been changed since; take the derivatives first, or solve again"
            )

    @cached_property
    def _solution(self) -> KktPoint:
        """A row in one variable is a limit of its own here, whatever bound the solve made of it."""
        outcome, problem = self._outcome, self._problem.unfolded()
        solution = outcome.solution
        if problem.pairs is not None:  # a file, whose problem is that of its branch
            return KktPoint.of(problem, outcome.result.x, outcome.result.duals)
        if solution is None or outcome.attempt.widened or problem is not self._problem:
            solution = KktPoint.of(problem, outcome.result.x, outcome.result.duals)
        objective = copy(solution.objective)  # whose problem counts its calls against maxfev
        objective.problem, objective.workspace = problem.pose(problem.instance), self._workspace
        # The user may have changed the array that the solve returned.
        return KktPoint(objective, solution.point._replace(x=outcome.result.x), solution.sides)

    @cached_property
    def _found(self) -> Sensitivities:
        return Sensitivities(self._solution)


def _columns(chosen: Sequence[Parameter]) -> list[Column]:
    return list(dict.fromkeys(column for parameter in chosen for column in parameter.columns))


def _seed(name: str, given: Any, shape: tuple[int, ...]) -> Vector:
    try:
        seed = np.zeros(shape) if given is None else np.array(given, float, ndmin=len(shape))
    except (TypeError, ValueError):
        raise ValueError(f"the slopes in {name} must be numbers, not {given!r}") from None
    if seed.shape != shape:
        raise ValueError(f"the slopes in {name} must have shape {shape}, not {seed.shape}")
    if not np.isfinite(seed).all():
        raise ValueError(f"the slopes in {name} must be finite")
    return seed

"""What a returned point is worth, by the model alone."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from sr1solver.bench.models import ModelFile
from sr1solver.bench.pairs import PairsAt
from sr1solver.linear.vectors import infinity_norm
from sr1solver.nl import open_problem, read_model
from sr1solver.nl.model.segments import PairedRows
from sr1solver.problem import Constraints, Problem, SparseMatrix, Vector

_BOUND_TOLERANCE = 1e-7  # interior-point solvers relax each bound by 1e-8
_SLIGHT = 1e-7  # an error that no verdict turns on


class Assessment(NamedTuple):
    f: float
    """In the model's own sign."""
    gradient: float
    """The projected gradient's infinity norm; with constraints, the optimality error."""
    violation: float | None = None


def assess(model: ModelFile, x: Vector, duals: Vector | None = None) -> Assessment | None:
    """None if f is undefined, or if a model with no other constraints has its bounds broken.

    `duals` has one for each row of the file. Without them, all are taken as zero.
    """
    if x.shape != (model.n,) or not np.isfinite(x).all():
        return None
    content, sign = read_model(str(model.path)), -1.0 if model.maximize else 1.0
    with (
        open_problem(content, fold_rows=not model.constrained) as problem,
        np.errstate(all="ignore"),
    ):
        f, gradient = problem.evaluate(x)
        if not math.isfinite(f):
            return None
        if (rows := problem.constraints) is not None:
            if duals is None or duals.shape != rows.lower.shape:
                duals = np.zeros(rows.lower.size)
            paired = content.ranges.paired
            return Assessment(
                sign * f, *_residuals(problem, rows, paired, x, gradient, sign * duals)
            )
        below, above = problem.lower - x, problem.upper - x
        if (below > _BOUND_TOLERANCE).any() or (above < -_BOUND_TOLERANCE).any():
            return None
        # Clipping the step, not x + step, keeps a small gradient from vanishing beside a large x.
        return Assessment(sign * f, _largest(np.clip(-gradient, below, above)))


def _residuals(
    problem: Problem,
    rows: Constraints,
    paired: PairedRows,
    x: Vector,
    gradient: Vector,
    multipliers: Vector,
) -> tuple[float, float]:
    """The optimality error and the violation.

    What the rows' multipliers leave of the gradient must be borne by the bounds. With pairs, a
    side that is zero bears any multiplier, and the error includes the slope down any other branch.
    """
    values, jacobian = rows.evaluate(x)
    rest = gradient - np.bincount(rows.columns, jacobian * multipliers[rows.rows], x.size)
    w, forces = np.append(x, values), np.append(rest, multipliers)
    limits = np.append(problem.lower, rows.lower), np.append(problem.upper, rows.upper)
    pairs, size = PairsAt.of(paired, w, *limits, x.size), max(1.0, infinity_norm(gradient))
    error = _unsupported_force(w, *pairs.limits(w, *limits, both=True), forces)
    strong = _unsupported_force(w, *pairs.limits(w, *limits, both=False), forces)
    if error < strong < math.inf and strong > _SLIGHT * size:
        matrix = SparseMatrix(rows.rows, rows.columns, jacobian, (values.size, x.size))
        error = max(error, pairs.steepest_slope(w, limits, gradient, matrix))
    violation = max(_violation(w, *limits), pairs.violation)
    return math.inf if math.isnan(error) else error / size, violation


def _unsupported_force(values: Vector, lower: Vector, upper: Vector, multipliers: Vector) -> float:
    """A multiplier counts in full if its limit is far or absent, and not at all if it is met."""
    slack = np.where(multipliers > 0, values - lower, upper - values)
    share = np.minimum(np.abs(slack) / np.maximum(np.abs(values), 1.0), 1.0)
    return _largest(multipliers * np.where(lower == upper, 0.0, share))


def _violation(values: Vector, lower: Vector, upper: Vector) -> float:
    short = np.where(values >= lower, 0.0, (lower - values) / np.maximum(np.abs(lower), 1.0))
    over = np.where(values <= upper, 0.0, (values - upper) / np.maximum(np.abs(upper), 1.0))
    return _largest(short + over)


def _largest(errors: Vector) -> float:
    return math.inf if np.isnan(errors).any() else infinity_norm(errors)

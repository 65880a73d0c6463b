"""Whether a point is feasible, and optimal with given multipliers, whatever the units."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from sr1solver.linear.vectors import EPSILON, infinity_norm
from sr1solver.methods.interior.model import Model, Sample
from sr1solver.problem import Mask, Vector

ROUNDING = 100 * EPSILON


class Assessment(NamedTuple):
    sample: Sample
    y: Vector
    misses: Vector  # the size of each constraint's violation
    allowances: Vector  # what each may have
    sizes: Vector  # of x and then of c
    scale: float  # of the changes in f
    gradient_norm: float
    error: float

    @property
    def feasible(self) -> bool:
        return bool((self.misses <= self.allowances).all())

    @property
    def violation(self) -> float:
        return infinity_norm(self.misses)


class Judge:
    """Remembers the sizes that the variables, the rows and f have shown."""

    def __init__(self, model: Model) -> None:
        self.model = model
        self.steepest = 0.0
        self._extents, self._row_extents = np.zeros(model.n), np.zeros(model.m)
        limits = np.abs([model.constraints.lower, model.constraints.upper]).min(axis=0)
        self.limit_sizes = np.maximum(np.where(np.isinf(limits), 1.0, limits), 1.0)
        self._movable = model.lower < model.upper

    def assess(self, sample: Sample, y: Vector, doubt: Vector | None = None) -> Assessment:
        """`error` is the largest gain that a multiplier still promises, over f's scale.

        It is never below the same measure in the user's units. `doubt` bounds the gradient's error.
        """
        model, n = self.model, self.model.n
        sizes = self._sizes(sample)
        gradient = sample.gradient * model.free
        # A multiplier may not press on a limit that is not there, and none is needed on a flat f.
        absent = np.isinf(np.where(y < 0, model.lower[n:], model.upper[n:]))
        y = np.where(absent, 0.0, y) if gradient.any() else np.zeros(y.size)
        forces, gaps = self._forces(sample, y, sizes)
        forces = np.abs(forces) * self._movable
        if doubt is not None:
            gaps[:n] = np.where(doubt > forces[:n], np.inf, gaps[:n])
            forces[:n] += doubt * model.free
        steepness = infinity_norm(gradient * sizes[:n])
        self.steepest = max(self.steepest, steepness)
        scale = max(steepness, min(self.steepest, 1.0)) or 1.0
        promised = infinity_norm(forces * np.minimum(gaps, sizes)) / scale
        gaps[n:] /= np.maximum(np.abs(sample.c), 1.0)
        gradient_norm = infinity_norm(forces * np.minimum(gaps, 1.0))
        error = max(promised, gradient_norm / max(infinity_norm(gradient), 1.0))
        wanted = model.options.feastol * np.minimum(sizes[n:], self.limit_sizes)
        allowances = np.maximum(wanted, ROUNDING * sizes[n:] + 1e-300)
        misses = np.abs(model.misses(sample))
        return Assessment(sample, y, misses, allowances, sizes, scale, gradient_norm, error)

    def active(self, assessment: Assessment) -> Mask:
        """The bounds and then the rows whose multiplier is larger than its gap, in their sizes."""
        sample, sizes = assessment.sample, assessment.sizes
        forces, gaps = self._forces(sample, assessment.y, sizes)
        pressing = np.abs(forces) * sizes / assessment.scale
        active: Mask = (gaps <= sizes * np.minimum(pressing, 1e-3)) | ~self._movable
        return active

    def is_least_violation(self, sample: Sample, weights: Vector) -> bool:
        """Whether no variable can lower the sum of the rows' squared violations, in `weights`."""
        model, problem = self.model, self.model.problem
        misses = model.misses(sample) / weights
        slopes = sample.jacobian.combination(misses / weights)
        gaps = np.abs(sample.x - np.where(slopes > 0, problem.lower, problem.upper))
        gains = np.abs(slopes) * np.minimum(gaps, self._sizes(sample)[: model.n])
        noise = sample.jacobian.absolute().combination(sample.row_terms() / weights**2)
        return bool((gains <= 1e-6 * (misses @ misses) + ROUNDING * noise * abs(sample.x)).all())

    def _sizes(self, sample: Sample) -> Vector:
        """Something near 0 keeps part of the size that it has had, or no test could be met."""
        magnitudes, extents = np.abs(sample.x), self._extents
        np.maximum(extents, magnitudes, out=extents)
        own = np.maximum(magnitudes, np.where(extents > 0, np.minimum(extents, 1.0), 1.0))
        rows = np.maximum(sample.jacobian.absolute().times(own), np.abs(sample.c))
        np.maximum(self._row_extents, rows, out=self._row_extents)
        return np.concatenate([own, np.maximum(rows, 1e-4 * np.minimum(self._row_extents, 1.0))])

    def _forces(self, sample: Sample, y: Vector, sizes: Vector) -> tuple[Vector, Vector]:
        """The multipliers of x and c, and the distance to the limit that each one's sign names."""
        model = self.model
        forces = np.concatenate([sample.lagrangian_gradient(y), -y])
        limits = np.where(forces > 0, model.lower, model.upper)
        gaps = np.abs(np.concatenate([sample.x, sample.c]) - limits)
        return forces, np.maximum(gaps - ROUNDING * sizes, 0.0)

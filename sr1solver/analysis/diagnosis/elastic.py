"""The least violation of some of a model's limits, as a Problem that is always feasible."""

from __future__ import annotations

import numpy as np

from sr1solver.analysis.diagnosis.model import Model
from sr1solver.linear.arrays import where
from sr1solver.linear.vectors import norm
from sr1solver.problem import (
    Constraints,
    Elements,
    Indices,
    Mask,
    Problem,
    ScalingFactors,
    SparseMatrix,
    Vector,
)


class ElasticProblem(Problem):
    """Minimize |r|^2 / 2 subject to lower <= c(x) - units * r <= upper and the chosen bounds.

    Its variables are those of the chosen rows, and then r, which has length 1 at the start.
    """

    constraints: ElasticRows
    evaluator = "elastic"
    runs_users_code = False

    def __init__(self, model: Model, limits: Mask, start: Vector, values: Vector) -> None:
        """`values` are the rows' at `start`."""
        rows, lower, upper = model.split(limits)
        self.model, self._start = model, start
        self.kept, self.variables = where(rows), where(model.variables_of(rows))
        self.constraints = elastic = ElasticRows(self, model.is_linear(limits))
        excess, sizes = elastic.excess(values[self.kept]), model.row_sizes[self.kept]
        self.units = sizes * norm(excess / sizes)
        free = np.full(self.kept.size, np.inf)
        self.x0 = np.append(start[self.variables], excess / self.units)
        self.lower = np.append(np.where(lower, model.problem.lower, -np.inf)[self.variables], -free)
        self.upper = np.append(np.where(upper, model.problem.upper, np.inf)[self.variables], free)
        factors = np.append(1 / model.sizes[self.variables], np.ones(free.size))
        self.scaling_factors = ScalingFactors(factors, 1 / sizes, np.nan)

    def expand(self, z: Vector) -> Vector:
        """The model's whole x."""
        x = self._start.copy()
        x[self.variables] = z[: self.variables.size]
        return x

    def evaluate(self, x: Vector) -> tuple[float, Vector]:
        gradient = x.copy()
        gradient[: self.variables.size] = 0.0
        return float(gradient @ gradient) / 2, gradient

    def elements(self) -> Elements | None:
        if self.constraints.linear.all():
            return _ElasticElements(self, _NoElements())
        whole = self.model.problem.elements()
        return None if whole is None else _ElasticElements(self, whole)


class ElasticRows(Constraints):
    def __init__(self, problem: ElasticProblem, linear: bool) -> None:
        self._problem, model, kept = problem, problem.model, problem.kept
        self.lower, self.upper = model.rows.lower[kept], model.rows.upper[kept]
        self.linear = model.rows.linear[kept]
        self.exact_jacobian = linear or model.rows.exact_jacobian
        self.witness: Vector | None = None
        """The model's x at which these rows were seen to hold with no r."""
        # Linear rows need no evaluation of the whole model, and are defined beyond the bounds.
        self._affine = model.affine if linear else None
        self._select(self._affine[0] if self._affine else model.point.jacobian)

    def _select(self, matrix: SparseMatrix) -> None:
        problem, model = self._problem, self._problem.model
        rows = _places(problem.kept, model.m)[matrix.rows]
        columns = _places(problem.variables, model.n)[matrix.columns]
        self._pattern, self._entries = matrix.rows, where((rows >= 0) & (columns >= 0))
        shape = problem.kept.size, problem.variables.size
        self._part = SparseMatrix(rows, columns, matrix.values, shape).select(self._entries)
        own = np.arange(problem.kept.size)
        rows = np.append(self._part.rows, own)
        self._order = rows.argsort(kind="stable")
        self.rows = rows[self._order]
        self.columns = np.append(self._part.columns, problem.variables.size + own)[self._order]

    def excess(self, values: Vector) -> Vector:
        return values - np.clip(values, self.lower, self.upper)

    def rigid(self, z: Vector) -> tuple[Vector, SparseMatrix]:
        """c and its Jacobian, without r."""
        problem, kept = self._problem, self._problem.kept
        if self._affine:
            return self._part.times(z) + self._affine[1][kept], self._part
        values, jacobian = problem.model.evaluate(problem.expand(z))
        if jacobian.rows is not self._pattern:  # a function's pattern may grow
            self._select(jacobian)
        return values[kept], self._part._replace(values=jacobian.values[self._entries])

    def evaluate(self, x: Vector) -> tuple[Vector, Vector]:
        problem, (values, jacobian) = self._problem, self.rigid(x)
        if (np.abs(self.excess(values)) <= problem.model.allowances[problem.kept]).all():
            self.witness = problem.expand(x)
        entries = np.append(jacobian.values, -problem.units)[self._order]
        return values - problem.units * x[problem.variables.size :], entries


class _ElasticElements(Elements):
    """A square for each r, and then the elements of the chosen rows."""

    def __init__(self, problem: ElasticProblem, whole: Elements) -> None:
        self._problem, self._whole, model = problem, whole, problem.model
        owners = np.append(_places(problem.kept, model.m), -1)[whole.owners]
        chosen, own = (owners >= 0) & (whole.widths > 0), np.arange(problem.kept.size)
        self.widths = np.append(np.ones_like(own), whole.widths[chosen])
        self.owners = np.append(np.full_like(own, -1), owners[chosen])
        self._chosen, self._others = where(chosen.repeat(whole.widths)), whole.inputs(model.point.x)
        rows = _places(self._chosen, self._others.size)[whole.matrix.rows]
        columns = _places(problem.variables, model.n)[whole.matrix.columns]
        entries = (rows >= 0) & (columns >= 0)
        self.matrix = SparseMatrix(
            np.append(own, own.size + rows[entries]),
            np.append(problem.variables.size + own, columns[entries]),
            np.append(np.ones(own.size), whole.matrix.values[entries]),
        )

    def inputs(self, x: Vector) -> Vector:
        whole = self._whole.inputs(self._problem.expand(x))
        return np.append(x[self._problem.variables.size :], whole[self._chosen])

    def gradients(self, inputs: Vector) -> Vector:
        count, whole = self._problem.kept.size, self._others.copy()
        whole[self._chosen] = inputs[count:]
        return np.append(inputs[:count], self._whole.gradients(whole)[self._chosen])


class _NoElements(Elements):
    widths = owners = np.zeros(0, np.intp)
    matrix = SparseMatrix(widths, widths, np.zeros(0))

    def inputs(self, x: Vector) -> Vector:
        return np.zeros(0)

    def gradients(self, inputs: Vector) -> Vector:
        return np.zeros(0)


def _places(chosen: Indices, size: int) -> Indices:
    """Each index's place among the chosen, or -1."""
    places = np.full(size, -1, np.intp)
    places[chosen] = np.arange(chosen.size)
    return places

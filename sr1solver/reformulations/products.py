"""A model with pairs as a smooth one, with a constraint on the product of each pair's slacks."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from sr1solver.linear.patterns import pattern
from sr1solver.optimality.pairs import slacks
from sr1solver.problem import (
    Complements,
    Constraints,
    Elements,
    Indices,
    Multipliers,
    Problem,
    ScalingFactors,
    SparseMatrix,
    Start,
    Vector,
)
from sr1solver.sparse import joined, sum_at

_NONE = np.zeros(0, np.intp)


class ProductProblem(Problem):
    """The variables are x and then s, and the rows c(x) and then a * b <= 0 for each pair.

    A paired row is made equal to its own entry of s, which takes over its limits. So every side of
    a pair is a variable, which the barrier keeps within its bounds.
    """

    constraints: ProductRows

    def __init__(self, model: Problem, start: Start) -> None:
        """The model must be `settled`."""
        assert model.pairs is not None
        self.model, self.n, own, places = model, model.lower.size, model.limits, model.pairs.places
        self.lifted: Indices = np.unique(places[places >= self.n]) - self.n
        """The rows that have an entry of s."""
        of_rows = self.n + self.lifted.searchsorted(places - self.n)
        self.sides = model.pairs._replace(places=np.where(places < self.n, places, of_rows))
        """The pairs, over this problem's variables."""
        self.lower = np.append(own.lower, own.row_lower[self.lifted])
        self.upper = np.append(own.upper, own.row_upper[self.lifted])
        self.constraints = ProductRows(self)
        self.start = self._extended(start)
        self.evaluator, self.maximize = model.evaluator, model.maximize
        self.runs_users_code, self.nonsmooth = model.runs_users_code, model.nonsmooth
        if (given := model.scaling_factors) is not None:
            variables = np.append(given.variables, given.rows[self.lifted])
            rows = np.append(given.rows, np.full(places.shape[1], np.nan))
            self.scaling_factors = ScalingFactors(variables, rows, given.objective)

    def _extended(self, start: Start) -> Start:
        x = self._with_row_values(start.x)
        unset = (
            None
            if start.unset is None
            else np.append(start.unset, np.zeros_like(self.lifted, bool))
        )
        sizes = np.append(np.broadcast_to(start.sizes, self.n), np.zeros(self.lifted.size))
        return Start(x, unset=unset, sizes=sizes)

    def _with_row_values(self, x: Vector) -> Vector:
        model = self.model
        if not (self.lifted.size and model.constraints):
            return x
        with np.errstate(all="ignore"):
            values = model.constraints.evaluate(np.clip(x, model.lower, model.upper))[0][
                self.lifted
            ]
        return np.append(x, np.where(np.isfinite(values), values, 0.0))

    def evaluate(self, x: Vector) -> tuple[float, Vector]:
        f, gradient = self.model.evaluate(x[: self.n])
        return f, np.append(gradient, np.zeros(self.lifted.size)) if self.lifted.size else gradient

    def elements(self) -> Elements | None:
        own = self.model.elements()
        return (
            None if own is None else _WithProducts(own, self.sides, self.n, self.constraints.first)
        )

    def name(self, variable: int) -> str:
        if variable < self.n:
            return self.model.name(variable)
        return self.constraints.name(int(self.lifted[variable - self.n]))

    def defined_starts(self, x: Vector, start: Start) -> Iterator[Vector]:
        own = Start(start.x[: self.n], unset=None if start.unset is None else start.unset[: self.n])
        for defined in self.model.defined_starts(x[: self.n], own):
            yield np.clip(self._with_row_values(defined), self.lower, self.upper)

    def why_undefined(self, x: Vector) -> str | None:
        return self.model.why_undefined(x[: self.n])

    def of_model(self, x: Vector, multipliers: Multipliers) -> Multipliers:
        """A product's multiplier goes to the sides of its pair."""
        (duals, bounds), first = multipliers, self.constraints.first
        assert duals is not None
        shares = duals[first:] * self.sides.signs * slacks(self.sides, x)[::-1]
        bounds = bounds + sum_at(self.sides.places.ravel(), shares.ravel(), x.size)
        return Multipliers(duals[:first] if first else None, bounds[: self.n])


class ProductRows(Constraints):
    def __init__(self, problem: ProductProblem) -> None:
        self._own, self._sides, self._n = problem.model.constraints, problem.sides, problem.n
        self._lifted = lifted = problem.lifted
        own, given, count = self._own, problem.model.limits, problem.sides.numbers.size
        self.first = first = given.row_lower.size
        """The row of the first product."""
        self.lower = np.append(given.row_lower, np.full(count, -np.inf))
        self.upper = np.append(given.row_upper, np.zeros(count))
        self.lower[lifted] = self.upper[lifted] = 0.0
        self.linear = np.append(own.linear if own else np.zeros(0, bool), np.zeros(count, bool))
        rows = own.rows if own else _NONE, lifted, first + np.tile(np.arange(count), 2)
        columns = (
            own.columns if own else _NONE,
            self._n + np.arange(lifted.size),
            *self._sides.places,
        )
        self.rows, self.columns, self._places = pattern(
            np.concatenate(rows), np.concatenate(columns)
        )

    def evaluate(self, x: Vector) -> tuple[Vector, Vector]:
        values, entries = self._own.evaluate(x[: self._n]) if self._own else np.zeros((2, 0))
        values[self._lifted] -= x[self._n :]
        sides = slacks(self._sides, x)
        slopes = np.concatenate(
            [entries, -np.ones(self._lifted.size), *self._sides.signs * sides[::-1]]
        )
        return np.append(values, sides[0] * sides[1]), sum_at(self._places, slopes, self.rows.size)

    def name(self, row: int) -> str:
        if self._own and row < self.first:
            return self._own.name(row)
        return f"the pair of {self._sides.name(int(self._sides.numbers[row - self.first]))}"


class _WithProducts(Elements):
    """The model's elements, with one for each product where the order of widths has it."""

    def __init__(self, own: Elements, sides: Complements, n: int, first_row: int) -> None:
        self._own, self._sides, self._n = own, sides, n
        place, count = int(own.widths.searchsorted(2)), sides.numbers.size
        self.widths = np.insert(own.widths, place, np.full(count, 2))
        self.owners = np.insert(own.owners, place, first_row + np.arange(count))
        start = int(own.widths[:place].sum())
        self._inputs = slice(start, start + 2 * count)
        products = SparseMatrix(np.arange(2 * count), sides.places.T.ravel(), sides.signs.T.ravel())
        before, after = (
            own.matrix.select(each) for each in (own.matrix.rows < start, own.matrix.rows >= start)
        )
        self.matrix = SparseMatrix(
            *joined([before, products.lowered(start), after.lowered(2 * count)])
        )

    def inputs(self, x: Vector) -> Vector:
        return self._joined(self._own.inputs(x[: self._n]), slacks(self._sides, x).T)

    def gradients(self, inputs: Vector) -> Vector:
        own = self._own.gradients(np.delete(inputs, self._inputs))
        return self._joined(own, inputs[self._inputs].reshape(-1, 2)[:, ::-1])

    def _joined(self, own: Vector, products: Vector) -> Vector:
        start = self._inputs.start
        return np.concatenate([own[:start], products.ravel(), own[start:]])

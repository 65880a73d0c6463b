"""SciPy's constraints as the rows of one `Constraints`, in the order given."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from sr1solver.derivatives.comparison import Outputs
from sr1solver.derivatives.sparsity import widened
from sr1solver.functions.user_code import UserCode
from sr1solver.functions.user_constraint import Block, read_block
from sr1solver.linear.patterns import assemble
from sr1solver.problem import (
    Constraints,
    Indices,
    Matrix,
    Problem,
    Product,
    SparseHessian,
    SparseMatrix,
    Vector,
)


def read_constraints(given: Any, problem: Problem, call: UserCode) -> StackedConstraints | None:
    """None if there are no rows, or if the bounds leave no point at which to count them."""
    if given is None or (problem.lower > problem.upper).any():
        return None
    items = [given] if isinstance(given, Mapping | str) or not np.iterable(given) else given
    blocks = [
        read_block(item, f"constraints[{index}]", problem, call) for index, item in enumerate(items)
    ]
    return StackedConstraints(blocks, problem) if any(b.lower.size for b in blocks) else None


class StackedConstraints(Constraints):
    """SciPy drops the zeros of a sparse matrix, so the pattern is that of all entries seen.

    When it grows, `evaluate` replaces `rows` and `columns`.
    """

    def __init__(self, blocks: Sequence[Block], problem: Problem) -> None:
        self._blocks, self._size = blocks, problem.x0.size
        sizes = [block.lower.size for block in blocks]
        self._starts = np.cumsum([0, *sizes])
        self.lower = np.concatenate([block.lower for block in blocks])
        self.upper = np.concatenate([block.upper for block in blocks])
        self.linear = np.repeat([block.linear for block in blocks], sizes)
        self.exact_jacobian = all(block.exact for block in blocks)
        self.with_hessian = np.repeat([block.has_hessian for block in blocks], sizes)
        self._places: Indices = np.zeros(0, np.intp)  # row * size + column, in rising order
        self.rows = self.columns = self._places
        with np.errstate(all="ignore"):
            self.evaluate(np.clip(problem.x0, problem.lower, problem.upper))

    def evaluate(self, x: Vector) -> tuple[Vector, Vector]:
        values, parts = zip(*(block.evaluate(x) for block in self._blocks), strict=True)
        shifted = zip(parts, self._starts, strict=False)
        places = np.concatenate([(p.rows + start) * self._size + p.columns for p, start in shifted])
        entries = np.concatenate([part.values for part in parts])
        if np.array_equal(places, self._places):
            return np.concatenate(values), entries
        if (merged := widened(self._places, places)) is not self._places:
            self._places = merged
            self.rows, self.columns = np.divmod(merged, self._size)
        jacobian = np.zeros(self._places.size)
        jacobian[self._places.searchsorted(places)] = entries
        return np.concatenate(values), jacobian

    def affine(self) -> tuple[SparseMatrix, Vector]:
        parts = [(self._places[:0], self._places[:0], np.zeros(0))]
        for block, start in zip(self._blocks, self._starts, strict=False):
            if block.linear:
                rows, columns, values, _ = block.jacobian(np.zeros(self._size))
                parts.append((rows + start, columns, values))
        return assemble(*map(np.concatenate, zip(*parts, strict=True))), np.zeros(self.lower.size)

    def hessian(self, x: Vector, weights: Vector) -> SparseHessian | Matrix | None:
        sparse, dense = [SparseHessian(self._places[:0], self._places[:0], np.zeros(0))], []
        for block, share in self._curved(weights):
            if (part := block.hessian(x, share)) is None:
                return None
            if isinstance(part, SparseHessian):
                sparse.append(part)
            else:
                dense.append(part)
        if dense and len(sparse) == 1:
            return np.asarray(sum(dense))
        rows, columns, values = map(np.concatenate, zip(*sparse, strict=True))
        places, slots = np.unique(rows * self._size + columns, return_inverse=True)
        rows, columns = np.divmod(places, self._size)
        values = np.bincount(slots, values, places.size).astype(float)
        if not dense:
            return SparseHessian(rows, columns, values)
        total = np.zeros((self._size, self._size))
        total[rows, columns] = total[columns, rows] = values
        return total + sum(dense)

    def hessian_product(self, x: Vector, weights: Vector) -> Product | None:
        products = [block.hessian_product(x, share) for block, share in self._curved(weights)]
        if not all(products):
            return None
        return lambda v: sum((each(v) for each in products if each), np.zeros(v.size))

    def _curved(self, weights: Vector) -> list[tuple[Block, Vector]]:
        return [pair for pair in self.split(weights) if pair[1].any() and not pair[0].linear]

    def split(self, values: Vector) -> list[tuple[Block, Vector]]:
        """Each of the user's constraints, with its share of a value for each row."""
        return list(zip(self._blocks, np.split(values, self._starts[1:-1]), strict=True))

    def with_given_jacobians(self) -> Iterator[tuple[int, Outputs]]:
        """The constraints whose derivatives the user wrote, each with its first row."""
        for first, block in zip(self._starts.tolist(), self._blocks, strict=False):
            if block.exact and not block.linear:
                yield first, Outputs(block.values, block.jacobian)

    def name(self, row: int) -> str:
        index = int(self._starts.searchsorted(row, "right")) - 1
        whole = f"constraints[{index}]"
        single = self._blocks[index].lower.size == 1
        return whole if single else f"row {row - self._starts[index]} of {whole}"

"""SciPy's constraints as the rows of one `Constraints`, in the order given."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from sr1solver.derivatives.comparison import Outputs
from sr1solver.functions.user_code import UserCode
from sr1solver.functions.user_constraint import UserConstraint, read_constraint
from sr1solver.linear.bordered import Bordered
from sr1solver.linear.patterns import GrowingPattern, assemble
from sr1solver.problem import (
    Constraints,
    Instance,
    Matrix,
    Problem,
    Product,
    SparseHessian,
    SparseMatrix,
    Vector,
)
from sr1solver.sparse import joined


def read_constraints(given: Any, problem: Problem, call: UserCode) -> StackedConstraints | None:
    """None if there are no rows, or if the bounds leave no point at which to count them."""
    if given is None or (problem.lower > problem.upper).any():
        return None
    items = [given] if isinstance(given, Mapping | str) or not np.iterable(given) else given
    blocks = [
        read_constraint(item, f"constraints[{index}]", problem, call)
        for index, item in enumerate(items)
    ]
    return StackedConstraints(blocks, problem) if any(b.lower.size for b in blocks) else None


class StackedConstraints(Constraints):
    """SciPy drops the zeros of a sparse matrix, so the pattern is that of all entries seen.

    When it grows, `evaluate` replaces `rows` and `columns`.
    """

    def __init__(self, blocks: Sequence[UserConstraint], problem: Problem) -> None:
        self._blocks, self._size = blocks, problem.x0.size
        sizes = [block.lower.size for block in blocks]
        self._starts = np.cumsum([0, *sizes])
        self.lower = np.concatenate([block.lower for block in blocks])
        self.upper = np.concatenate([block.upper for block in blocks])
        self.linear = np.repeat([block.linear for block in blocks], sizes)
        self.exact_jacobian = all(block.exact for block in blocks)
        self.with_hessian = np.repeat([block.has_hessian for block in blocks], sizes)
        self._pattern = GrowingPattern(self._size)
        with np.errstate(all="ignore"):
            self.evaluate(np.clip(problem.x0, problem.lower, problem.upper))

    def bind(self, instance: Instance) -> None:
        self._blocks = [block.posed(instance) for block in self._blocks]

    def labels(self) -> list[str]:
        return [
            f"constraints[{index}]" + f"[{row}]" * (block.lower.size != 1)
            for index, block in enumerate(self._blocks)
            for row in range(block.lower.size)
        ]

    def evaluate(self, x: Vector) -> tuple[Vector, Vector]:
        values, parts = zip(*(block.evaluate(x) for block in self._blocks), strict=True)
        entries = self._pattern.add_up(*joined(map(SparseMatrix.lowered, parts, self._starts)))
        self.rows, self.columns = self._pattern.rows, self._pattern.columns
        return np.concatenate(values), entries

    def affine(self) -> tuple[SparseMatrix, Vector]:
        pairs, origin = zip(self._blocks, self._starts, strict=False), np.zeros(self._size)
        parts = (block.jacobian(origin).lowered(start) for block, start in pairs if block.linear)
        return assemble(*joined(parts)), np.zeros(self.lower.size)

    def hessian(self, x: Vector, weights: Vector) -> SparseHessian | Matrix | None:
        parts = [block.hessian(x, share) for block, share in self._curved(weights)]
        if any(part is None for part in parts):
            return None
        pattern = GrowingPattern(self._size)
        values = pattern.add_up(*joined(part for part in parts if isinstance(part, SparseHessian)))
        upper = SparseHessian(pattern.rows, pattern.columns, values)
        dense = [part for part in parts if isinstance(part, np.ndarray)]
        return Bordered.of(upper, self._size).dense() + sum(dense) if dense else upper

    def hessian_product(self, x: Vector, weights: Vector) -> Product | None:
        products = [block.hessian_product(x, share) for block, share in self._curved(weights)]
        if not all(products):
            return None
        return lambda v: sum((each(v) for each in products if each), np.zeros(v.size))

    def _curved(self, weights: Vector) -> list[tuple[UserConstraint, Vector]]:
        return [pair for pair in self.split(weights) if pair[1].any() and not pair[0].linear]

    def split(self, values: Vector) -> list[tuple[UserConstraint, Vector]]:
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

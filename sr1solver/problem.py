"""What the methods need to know of a model, whatever it was written in."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import NamedTuple, TypeAlias, TypeVar

import numpy as np

Vector: TypeAlias = "np.typing.NDArray[np.float64]"
Matrix: TypeAlias = "np.typing.NDArray[np.float64]"
Indices: TypeAlias = "np.typing.NDArray[np.intp]"
Mask: TypeAlias = "np.typing.NDArray[np.bool_]"
Product: TypeAlias = Callable[[Vector], Vector]

_ProblemT = TypeVar("_ProblemT", bound="Problem")


class SparseHessian(NamedTuple):
    """The upper triangle of a symmetric matrix, each entry listed once."""

    rows: Indices
    columns: Indices
    values: Vector


class Problem(ABC):
    """Minimize f(x) subject to lower <= x <= upper, from x0.

    A model that maximizes is negated here, once: `evaluate` and the Hessians are those of the
    function to minimize, and `maximize` tells the report to turn the sign back.
    """

    x0: Vector
    lower: Vector
    upper: Vector
    evaluator: str
    maximize: bool = False
    exact_gradient: bool = True

    @abstractmethod
    def evaluate(self, x: Vector) -> tuple[float, Vector]:
        """f and a new array with its gradient. Where either is undefined, one is not finite."""

    def gradient_error(self, x: Vector) -> Vector:
        """A bound on the error in each entry of a gradient that is not exact."""
        return np.zeros(x.size)

    def hessian(self, x: Vector) -> SparseHessian | Matrix | None:
        """The exact Hessian, not finite where undefined; None if the problem has none."""
        return None

    def hessian_product(self, x: Vector) -> Product | None:
        """v -> (exact Hessian at x) v, valid until the next call; None if the problem has none."""
        return None

    def close(self) -> None:  # noqa: B027 (most problems hold nothing)
        """Free what the problem holds outside Python."""

    def __enter__(self: _ProblemT) -> _ProblemT:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

"""What the methods need to know of a model, whatever it was written in."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from typing import NamedTuple, TypeAlias, TypeVar

import numpy as np

from sr1solver.sparse import SparseHessian as SparseHessian
from sr1solver.sparse import SparseMatrix as SparseMatrix

Vector: TypeAlias = "np.typing.NDArray[np.float64]"
Matrix: TypeAlias = "np.typing.NDArray[np.float64]"
Indices: TypeAlias = "np.typing.NDArray[np.intp]"
Mask: TypeAlias = "np.typing.NDArray[np.bool_]"
Product: TypeAlias = Callable[[Vector], Vector]

NO_BOUND = 1e20  # a limit from here on is none, as solvers of this field agree

_ProblemT = TypeVar("_ProblemT", bound="Problem")


def without_huge(
    lower: Vector, upper: Vector, least: float = -NO_BOUND, most: float = NO_BOUND
) -> tuple[Vector, Vector]:
    """The limits, less those that stand for infinity. An equality keeps its value."""
    apart = lower != upper
    lower = np.where(apart & (lower <= least), -np.inf, lower)
    return lower, np.where(apart & (upper >= most), np.inf, upper)


class ScalingFactors(NamedTuple):
    """The modeller's factors, each positive, or NaN where none is given.

    A factor multiplies its quantity to bring it near 1: a pressure in pascals has about 1e-5.
    """

    variables: Vector
    rows: Vector
    """Those of `Problem.constraints`."""
    objective: float


class Start(NamedTuple):
    """Where a run begins, with any estimates of the multipliers there, as `Result` has them."""

    x: Vector
    duals: Vector | None = None
    bound_multipliers: Vector | None = None

    @classmethod
    def of(cls, problem: Problem) -> Start:
        rows = problem.constraints
        return cls(problem.x0, rows.duals0 if rows else None, problem.bound_multipliers0)


class Constraints(ABC):
    """lower <= c(x) <= upper. The Jacobian's entries are at `rows` and `columns`, each once."""

    lower: Vector
    upper: Vector
    rows: Indices
    columns: Indices
    linear: Mask
    """The rows that are known to be affine."""
    exact_jacobian: bool = True
    with_hessian: Mask | None = None
    """The rows that may have a weight in `hessian`; None if all may."""
    duals0: Vector | None = None
    """Estimates of the duals at the start, as `Result.duals` has them."""

    @abstractmethod
    def evaluate(self, x: Vector) -> tuple[Vector, Vector]:
        """New arrays of c and of the Jacobian's entries; not all finite where undefined."""

    def affine(self) -> tuple[SparseMatrix, Vector] | None:
        """A and b of the `linear` rows, Ax + b, with no zeros in A; None if they are not known."""
        return None

    def hessian(self, x: Vector, weights: Vector) -> SparseHessian | Matrix | None:
        """The exact Hessian of weights'c; None if there is none."""
        return None

    def hessian_product(self, x: Vector, weights: Vector) -> Product | None:
        """v -> (that Hessian) v, for rows that have it only in this form."""
        return None

    def name(self, row: int) -> str:
        return f"constraint {row}"


class Elements(ABC):
    """The nonlinear parts of f and of each constraint, as sums of functions of a few inputs.

    The inputs are u = Ax + b, and each element has its own, one element after another. So one
    gradient by u is the gradient of every element.
    """

    widths: Indices
    """The number of inputs of each element, in rising order."""
    owners: Indices
    """The constraint that each element is a term of, or -1 for the function to minimize."""
    matrix: SparseMatrix
    """A."""

    @abstractmethod
    def inputs(self, x: Vector) -> Vector:
        """Ax + b."""

    @abstractmethod
    def gradients(self, inputs: Vector) -> Vector:
        """A new array with each element's derivative by each of its inputs; NaN where undefined."""


class Problem(ABC):
    """Minimize f(x) subject to lower <= x <= upper and any `constraints`, from x0.

    A model that maximizes is negated here, once: `evaluate` and the Hessians are those of the
    function to minimize, and `maximize` tells the report to turn the sign back.
    """

    x0: Vector
    lower: Vector
    upper: Vector
    evaluator: str
    maximize: bool = False
    exact_gradient: bool = True
    runs_users_code: bool = True
    """If so, its precision is not known."""
    constraints: Constraints | None = None
    scaling_factors: ScalingFactors | None = None
    bound_multipliers0: Vector | None = None
    """Estimates of the multipliers at the start, as `Result.bound_multipliers` has them."""
    nonsmooth: tuple[str, ...] = ()
    """The names of the operators in the model that have a kink or a jump."""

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

    def elements(self) -> Elements | None:
        """The model's structure, found on the first call; None if it is not known."""
        return None

    def residual_count(self) -> int | None:
        """How many squares f is the sum of; None if it is not known to be such a sum."""
        return None

    def name(self, variable: int) -> str:
        """What a message calls a variable."""
        return f"variable {variable}"

    def defined_starts(self, x: Vector) -> Iterator[Vector]:
        """x, with the variables that have no start at the values that their equations give."""
        return iter(())

    def why_undefined(self, x: Vector) -> str | None:
        """The operation that fails at x, its operand and its variables, if they are known."""
        return None

    def scale_objective(self, factor: float) -> None:
        """Multiply the objective's scaling factor, or 1 if it has none, by a positive number."""
        if factor == 1:
            return
        rows = 0 if self.constraints is None else self.constraints.lower.size
        unset = ScalingFactors(np.full(self.x0.size, np.nan), np.full(rows, np.nan), np.nan)
        factors = self.scaling_factors or unset
        given = 1.0 if np.isnan(factors.objective) else factors.objective
        self.scaling_factors = factors._replace(objective=given * factor)

    def close(self) -> None:  # noqa: B027 (most problems hold nothing)
        """Free what the problem holds outside Python."""

    def __enter__(self: _ProblemT) -> _ProblemT:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

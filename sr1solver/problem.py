"""What the methods need to know of a model, whatever it was written in."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from copy import copy
from typing import TYPE_CHECKING, Any, NamedTuple, TypeAlias, TypeVar

import numpy as np

if TYPE_CHECKING:
    from sr1solver.result import Result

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
    unset: Mask | None = None
    """The variables whose value in `x` only stands for none."""
    sizes: Vector | float = 0.0
    """The least sizes that the variables are known to have."""
    cold: Vector | None = None
    """The model's own start, where `x` is only the answer to other data."""


class Multipliers(NamedTuple):
    """As `Result` has them."""

    duals: Vector | None
    bounds: Vector


class Instance(NamedTuple):
    """The data of one call, for the variables and constraints as the modeller wrote them."""

    lower: Vector
    upper: Vector
    row_lower: Vector
    row_upper: Vector
    start: Start
    args: tuple[Any, ...] = ()
    """Parameters, for Python functions."""


class Complements(NamedTuple):
    """Pairs of slacks, of which one must not be positive. The limits keep them from being negative.

    A slack is sign * (w[place] - level), over w = (x, c). Those three arrays have a line for each
    side, and every array has a column for each pair.
    """

    places: Indices
    signs: Vector
    levels: Vector
    numbers: Indices
    """The modeller's row that states the pair."""
    factors: Vector
    """If that row is a sum of products, the factor of this pair's; else 0."""
    products: Indices
    """Which of the constraints such a row is; else -1."""
    name: Callable[[int], str]
    """Of a row, by its number."""

    def select(self, kept: Mask) -> Complements:
        parts: list[Any] = [each[..., kept] for each in self[:-1]]
        return Complements._make([*parts, self.name])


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
    """Those of the problem's start."""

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

    def bind(self, instance: Instance) -> None:  # noqa: B027 (most rows have their limits alone)
        """For a new copy: take the bounds that differences must keep within, and `args`."""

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

    A solve never changes a Problem. Other data make another, by `pose`, which shares its functions.
    """

    start: Start
    lower: Vector
    upper: Vector
    evaluator: str
    maximize: bool = False
    exact_gradient: bool = True
    may_widen: bool = False
    """Whether Ipopt's `bound_relax_factor` applies: not without an objective, or to Python code."""
    runs_users_code: bool = True
    """If so, its precision is not known."""
    constraints: Constraints | None = None
    pairs: Complements | None = None
    """The methods ignore them, and get only reformulations that have none."""
    scaling_factors: ScalingFactors | None = None
    nonsmooth: tuple[str, ...] = ()
    """The names of the operators in the model that have a kink or a jump."""

    @property
    def x0(self) -> Vector:
        return self.start.x

    @x0.setter
    def x0(self, x: Vector) -> None:
        self.start = Start(x)

    @property
    def bound_multipliers0(self) -> Vector | None:
        return self.start.bound_multipliers

    @property
    def instance(self) -> Instance:
        """The data as the modeller has them, which is how `pose` takes them."""
        return self.limits

    def pose(
        self: _ProblemT, instance: Instance, count: Callable[[], None] | None = None
    ) -> _ProblemT:
        """With other data. A problem that calls the user's f calls `count` before each time."""
        return self.with_limits(instance)

    @property
    def limits(self) -> Instance:
        """The data as the methods have them."""
        rows, none = self.constraints, np.zeros(0)
        limits = (rows.lower, rows.upper) if rows else (none, none)
        return Instance(self.lower, self.upper, *limits, self.start)

    def with_limits(self: _ProblemT, instance: Instance) -> _ProblemT:
        posed = copy(self)
        posed.lower, posed.upper, posed.start = instance.lower, instance.upper, instance.start
        if self.constraints is not None:
            posed.constraints = rows = copy(self.constraints)
            rows.lower, rows.upper = instance.row_lower, instance.row_upper
            rows.duals0 = instance.start.duals
        return posed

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

    def reopened_for(self, instance: Instance) -> Problem | None:
        """Another problem, if this one cannot be posed with these data."""
        return None

    def unfolded(self) -> Problem:
        """With every row of `instance` as a constraint, and none as a bound."""
        return self

    def labels(self) -> tuple[list[str] | None, list[str] | None]:
        """The names of the variables and rows of `instance`, if it has any."""
        rows = range(self.instance.row_lower.size)
        return [f"x[{j}]" for j in range(self.x0.size)], [f"constraints[{i}]" for i in rows]

    def defined_starts(self, x: Vector, start: Start) -> Iterator[Vector]:
        """x, with the variables that have no start at the values that their equations give."""
        return iter(())

    def why_undefined(self, x: Vector) -> str | None:
        """The operation that fails at x, its operand and its variables, if they are known."""
        return None

    def as_modelled(self, result: Result) -> Result:
        """The result in the terms of `instance`."""
        return result

    def modelled_multipliers(self, multipliers: Multipliers, x: Vector) -> Multipliers:
        """Those of `limits`, in the terms of `instance`."""
        return multipliers

    def close(self) -> None:  # noqa: B027 (most problems hold nothing)
        """Free what the problem holds outside Python."""

    def __enter__(self: _ProblemT) -> _ProblemT:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

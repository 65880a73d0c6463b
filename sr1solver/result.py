"""What a run reports, while it goes and when it ends. Values have the model's own sign."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import Enum
from typing import Any, NamedTuple

from sr1solver.problem import Matrix, Product, Vector
from sr1solver.status import Status


class Event(str, Enum):
    """Something out of the ordinary that an iteration needed."""

    SKIP = "skip"
    REPAIR = "repair"
    FALLBACK = "fallback"
    RESTART = "restart"
    HANDOVER = "handover"
    RESCALE = "rescale"


class _IterationFields(NamedTuple):
    nit: int
    nfev: int
    x: Vector
    fun: float
    gradient_norm: float
    step_norm: float
    method: str
    events: tuple[Event, ...]


class Iteration(_IterationFields):
    """The state after `nit` iterations. `x` is the solver's own array: do not change it.

    Programs unpack its eight fields, so the rest are attributes and not further fields.
    """

    violation: float = 0.0
    mu: float = 0.0
    """The barrier parameter that led to `x`, in the units of `fun`; 0 if no barrier did."""
    duals: Vector | None = None
    """The estimates at `x`, with the signs and the order of `Result`, as is the next."""
    bound_multipliers: Vector | None = None

    def _replace(self, **changes: Any) -> Iteration:
        changed = super()._replace(**changes)
        vars(changed).update(vars(self))
        return changed


@dataclass(frozen=True, kw_only=True, eq=False)
class Result:
    """The outcome of a run, with SciPy's field names. `x` is always finite.

    `fun`, `jac` and `gradient_norm` are NaN if the model could not be evaluated.
    """

    status: Status
    message: str
    x: Vector
    fun: float
    jac: Vector
    gradient_norm: float
    """The infinity norm of the projected gradient; with constraints, that of the Lagrangian."""
    violation: float = 0.0
    """The most by which a constraint misses its limit, in its own units."""
    feasible: bool = True
    """Whether `x` meets the bounds, and the constraints to within `feastol`."""
    method: str
    """The method that finished: never "auto"."""
    evaluator: str
    nit: int = 0
    nfev: int = 0
    nhev: int = 0
    seconds: float = 0.0
    skipped: int = 0
    indefinite: int = 0
    repairs: int = 0
    fallbacks: int = 0
    restarts: int = 0
    bound_multipliers: Vector | None = None
    """The rate of change of `fun` with each variable's active bound; 0 where none is active."""
    duals: Vector | None = None
    """The same for each constraint's active limit."""
    standard_errors: Vector | None = None
    """With the option `covariance`; NaN for a variable that the data do not determine."""
    covariance: Matrix | None = field(default=None, repr=False)
    sensitivity: dict[str, dict[str, float]] | None = None
    """For each parameter, the derivative of each variable and of the objective, by name."""
    conflict: list[str] | None = None
    """If the model is infeasible: constraints and bounds that cannot hold together, by name."""
    ray: Vector | None = None
    """If the model is unbounded along a straight line from `x`: its direction."""
    starts: int = 1
    """How many starts were tried. The counts above are sums over them."""
    minima: int | None = None
    """With the option `starts`, the distinct minima that were found."""
    times_found: int | None = None
    """With the option `starts`, how many of them reached the best objective."""
    hess_inv: Product | None = field(default=None, repr=False)
    """v -> Hv for a quasi-Newton method's last estimate of the inverse Hessian (`minimize`)."""

    def __post_init__(self) -> None:
        if self.status in (Status.INFEASIBLE, Status.LOCALLY_INFEASIBLE, Status.UNSUPPORTED):
            object.__setattr__(self, "feasible", False)

    @property
    def success(self) -> bool:
        return self.status.success


@dataclass(frozen=True, kw_only=True, eq=False)
class Sensitivity:
    """The derivatives of a solution, with a column for each parameter, and NaN where none exists.

    Attributes:
        parameters: The name of each column. An array's entries come row by row.
        fun: Those of `Result.fun`, one for each parameter.
        x: Those of `Result.x`, with a row for each variable.
        duals: Those of `Result.duals`, with a row for each constraint.
        message: Why some are NaN, or hold on one side only. It is empty if all exist.
    """

    parameters: list[str]
    fun: Vector
    x: Matrix
    duals: Matrix
    message: str = ""

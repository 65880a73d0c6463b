"""A .nl model as a Problem, under the evaluator that suits it."""

from __future__ import annotations

import os
from typing import Any

import numpy as np

from sr1solver.errors import OptionError, UnsupportedError
from sr1solver.evaluators.asl.library import NOT_INSTALLED, asl_available
from sr1solver.evaluators.choice import open_evaluator
from sr1solver.nl.model import NlModel, read_model
from sr1solver.nl.objective import extract_objective
from sr1solver.nl.rows import RowBounds
from sr1solver.nl.sol import NlResult
from sr1solver.options import DECLARATIONS
from sr1solver.problem import Problem, Product, SparseHessian, Vector
from sr1solver.result import Result
from sr1solver.status import Status

_SOS_SUFFIXES = {b"sosno", b"sos"}


class NlProblem(Problem):
    """One objective of a model. Rows in one variable are part of `lower` and `upper`."""

    def __init__(self, model: NlModel, evaluator: str, objno: int) -> None:
        count = model.header.objectives
        if objno > max(count, 1):
            raise OptionError(f"objno must be from 0 to {count} for {model.path}, not {objno}")
        _refuse_unsupported(model)
        number = objno - 1 if objno and count else None
        self._objno, self._rows = objno, RowBounds(model)
        self.x0, self.lower, self.upper = model.x0.copy(), self._rows.lower, self._rows.upper
        self.maximize = number is not None and bool(model.maximize[number])
        self._evaluator = open_evaluator(extract_objective(model, number), evaluator)
        self.evaluator = self._evaluator.name

    def evaluate(self, x: Vector) -> tuple[float, Vector]:
        return self._evaluator.evaluate(x)

    def hessian(self, x: Vector) -> SparseHessian | None:
        return self._evaluator.hessian(x)

    def hessian_product(self, x: Vector) -> Product | None:
        return self._evaluator.hessian_product(x)

    def close(self) -> None:
        self._evaluator.close()

    def with_duals(self, result: Result) -> Result:
        """The result in the model's own terms, where a row is a row and not a bound."""
        fields: dict[str, Any] = vars(result) | {"objno": self._objno, "maximize": self.maximize}
        if self._rows.conflict:
            fields |= {"status": Status.INFEASIBLE, "message": self._rows.conflict}
        elif result.duals is None:
            given = result.bound_multipliers
            multipliers = np.zeros(len(self.x0)) if given is None else given
            duals, rest = self._rows.split(multipliers, self.maximize)
            if given is not None or result.success:
                fields |= {"duals": duals, "bound_multipliers": rest}
        return NlResult(**fields)


def open_problem(model: NlModel, evaluator: str = "auto", objno: int = 1) -> NlProblem:
    """Raises UnsupportedError for what the solver cannot honour, and OptionError."""
    evaluator = DECLARATIONS["evaluator"].convert("evaluator", evaluator)
    if evaluator == "asl" and not asl_available():
        raise OptionError(NOT_INSTALLED)
    return NlProblem(model, evaluator, DECLARATIONS["objno"].convert("objno", objno))


def read_nl(path: str | os.PathLike[str], evaluator: str = "auto", objno: int = 1) -> NlProblem:
    """A .nl file as a Problem, with `x0`, `lower`, `upper` and `evaluate(x) -> (f, gradient)`.

    A model that maximizes is negated, and has `maximize` set. Raises NlError for a damaged file,
    UnsupportedError for a model that the solver cannot honour, and OptionError.
    """
    return open_problem(read_model(path), evaluator, objno)


def _refuse_unsupported(model: NlModel) -> None:
    header = model.header
    complementarities = max(header.complementarities, model.ranges.complementarities)
    for count, what in (
        (header.discrete_variables, "integer or binary variable(s)"),
        (complementarities, "complementarity constraint(s)"),
        (header.logical_constraints, "logical constraint(s)"),
    ):
        if count:
            raise UnsupportedError(
                f"the model has {count} {what}; only continuous variables with bounds are handled"
            )
    for suffix in model.suffixes & _SOS_SUFFIXES:
        raise UnsupportedError(
            f"the model has special ordered sets (suffix {suffix.decode()}), which are not handled"
        )

"""A .nl model as a Problem, under the evaluator that suits it."""

from __future__ import annotations

import operator
import os
from collections.abc import Callable, Iterator
from functools import cached_property, partial
from typing import TYPE_CHECKING, Any

import numpy as np

from sr1solver.errors import OptionError
from sr1solver.evaluators.asl.library import NOT_INSTALLED, asl_available
from sr1solver.evaluators.evaluator import Evaluator
from sr1solver.evaluators.opener import Opener
from sr1solver.expressions.formula import Formula
from sr1solver.expressions.kinks import NONSMOOTH, Kinks, find_kinks
from sr1solver.nl.model.names import Names
from sr1solver.nl.model.nl_model import NlModel, read_model
from sr1solver.nl.problem.conflict import LimitSet, bound_name
from sr1solver.nl.problem.integers import relaxation_remark, with_integers_fixed, without_value
from sr1solver.nl.problem.objective import extract_objective, with_definitions
from sr1solver.nl.problem.pairs import NlPairs
from sr1solver.nl.problem.refusals import refuse_pairs, refuse_unsupported, unasked_constraints
from sr1solver.nl.problem.result import NlResult
from sr1solver.nl.problem.rows import RowBounds
from sr1solver.nl.problem.scaling import refuse_bad_factors, scaling_factors
from sr1solver.nl.problem.structure import RowSums, split_objective, split_rows
from sr1solver.options import DECLARATIONS, Options
from sr1solver.problem import (
    Elements,
    Indices,
    Instance,
    Mask,
    Multipliers,
    Problem,
    Product,
    SparseHessian,
    Start,
    Vector,
)
from sr1solver.result import Result
from sr1solver.status import Status

if TYPE_CHECKING:
    from sr1solver.evaluators.asl.hessians import Hessians
    from sr1solver.nl.problem.constraints import NlConstraints


class _Objective:
    """What evaluates one objective. Each part is made when it is first needed."""

    def __init__(self, model: NlModel, number: int | None, opener: Opener) -> None:
        self._model, self._number, self._opener = model, number, opener

    def formula(self) -> Formula:
        """Made afresh: what is worked out about a forest takes far more memory than its nodes."""
        return extract_objective(self._model, self._number)

    @cached_property
    def evaluator(self) -> Evaluator:
        return self._opener.evaluator(self.formula())

    @cached_property
    def hessians(self) -> Hessians | None:
        return self._opener.hessians(self.formula())

    @cached_property
    def elements(self) -> Elements | None:
        from sr1solver.evaluators.lifted import Lifted

        sums, variables = split_objective(self.formula()), self._model.header.variables
        return None if sums is None else Lifted(sums, variables, self._opener, objective=0)


class NlProblem(Problem):
    """One objective of a model. Linear rows in one variable are part of `lower` and `upper`."""

    constraints: NlConstraints | None

    def __init__(
        self,
        model: NlModel,
        evaluator: str,
        objno: int,
        names: Names,
        constraints: bool,
        fold_rows: bool,
        feastol: float,
        limited: Mask | bool = False,
    ) -> None:
        """A row without limits is left out, unless it is `limited`."""
        count = model.header.objectives
        if objno > max(count, 1):
            raise OptionError(f"objno must be from 0 to {count} for {model.path}, not {objno}")
        refuse_unsupported(model)
        self.model, self._objno, self.names = model, objno, names
        self._number = objno - 1 if objno and count else None
        self.maximize = self._number is not None and bool(model.maximize[self._number])
        self.may_widen = self._number is not None
        data = with_integers_fixed(model, model.instance, names)
        self._arguments = evaluator, objno, names, constraints, fold_rows, feastol
        self._limited = _limited(data) | limited
        self._limited[model.ranges.paired.rows] = True
        self._unfolded: list[NlProblem] = []  # made once, for all the posed copies
        rows = split_rows(model, self._limited)
        self._fold = partial(RowBounds, parts=rows, names=names, feastol=feastol, fold=fold_rows)
        self._data, self._rows = data, self._fold(data)
        self._pairs = NlPairs(model, rows, data, names)
        self.pairs = self._pairs.posed(data, self._rows)
        self._opener = Opener(evaluator, model.functions, model.strings)
        self._objective = _Objective(model, self._number, self._opener)
        if len(self._rows.general):
            if not constraints:
                raise unasked_constraints(rows, self._rows.general, names)
            self.constraints = self._open_constraints(rows)
        if self.constraints is None or self.constraints.elements is None:
            _ = self._objective.evaluator  # so that a refusal comes now
        self.lower, self.upper, *limits, self.start, _ = self._folded(data, self._rows)
        if self.constraints is not None:
            self.constraints.lower, self.constraints.upper = limits
            self.constraints.duals0 = self.start.duals
        self.evaluator, self.runs_users_code = self._opener.name, bool(model.functions)
        self.scaling_factors = scaling_factors(model, self._rows.general, self._number)
        self.nonsmooth, self._kinked = self._find_kinks()

    @property
    def instance(self) -> Instance:
        return self._data

    def pose(self, instance: Instance, count: Callable[[], None] | None = None) -> NlProblem:
        unchanged = all(map(operator.is_, instance[:4], self._data[:4]))
        instance = instance if unchanged else with_integers_fixed(self.model, instance, self.names)
        rows = self._rows if unchanged else self._fold(instance)
        posed = self.with_limits(self._folded(instance, rows))
        posed._data, posed._rows = instance, rows
        posed.pairs = self.pairs if unchanged else self._pairs.posed(instance, rows)
        return posed

    def reopened_for(self, instance: Instance) -> NlProblem | None:
        """Anew, if the instance has limits on a row that this problem has left out."""
        if instance.row_lower is self._data.row_lower or self._limited.all():
            return None
        limited = self._limited | _limited(instance)
        same = np.array_equal(limited, self._limited)
        return None if same else NlProblem(self.model, *self._arguments, limited)

    def unfolded(self) -> NlProblem:
        if self._rows.general.size == self._data.row_lower.size:
            return self
        if not self._unfolded:
            evaluator, objno, names, _, _, feastol = self._arguments
            self._unfolded.append(
                NlProblem(self.model, evaluator, objno, names, True, False, feastol, self._limited)
            )
        return self._unfolded[0].pose(self._data)

    @staticmethod
    def _folded(data: Instance, rows: RowBounds) -> Instance:
        general, duals = rows.general, data.start.duals
        start = data.start._replace(duals=None if duals is None else duals[general])
        return Instance(
            rows.lower, rows.upper, data.row_lower[general], data.row_upper[general], start
        )

    def check_scaling_factors(self) -> None:
        """Raises NlError for a bad one. Only a solve that would use them has reason to ask."""
        refuse_bad_factors(self.model, self.names, self._number)

    def _expressions(self) -> Indices:
        """Those of the objective and the general rows."""
        model, number = self.model, self._number
        objective = model.objectives[:0] if number is None else model.objectives[[number]]
        return np.append(objective, model.constraints[self._rows.general])

    def _find_kinks(self) -> Kinks:
        model = self.model
        if not (NONSMOOTH & model.forest.present and len(expressions := self._expressions())):
            return Kinks()
        return find_kinks(with_definitions(model, expressions), len(self.x0))

    def _open_constraints(self, rows: RowSums) -> NlConstraints:
        from sr1solver.nl.problem.constraints import NlConstraints

        objective, general = split_objective(self._objective.formula()), self._rows.general
        return NlConstraints(self.model, rows, general, objective, self._opener, self.names)

    def evaluate(self, x: Vector) -> tuple[float, Vector]:
        if not len(self._kinked):
            return self._evaluate(x)
        from sr1solver.nl.problem.one_sided import feasible_side

        return feasible_side(self._evaluate, x, self, self._kinked)

    def _evaluate(self, x: Vector) -> tuple[float, Vector]:
        if self.constraints is not None and self.constraints.elements is not None:
            return self.constraints.objective(x)
        return self._objective.evaluator.evaluate(x)

    def hessian(self, x: Vector) -> SparseHessian | None:
        return hessians.matrix(x) if (hessians := self._objective.hessians) else None

    def hessian_product(self, x: Vector) -> Product | None:
        return hessians.product(x) if (hessians := self._objective.hessians) else None

    def elements(self) -> Elements | None:
        return self._objective.elements if self.constraints is None else self.constraints.elements

    def residual_count(self) -> int | None:
        from sr1solver.nl.problem.residuals import count_residuals

        return count_residuals(self._objective.formula())

    def name(self, variable: int) -> str:
        return self.names.variable(variable)

    def labels(self) -> tuple[list[str] | None, list[str] | None]:
        return self.names.variables, self.names.constraints

    def defined_starts(self, x: Vector, start: Start) -> Iterator[Vector]:
        """A start of 0 may also stand for none, but comes second."""
        if (rows := self.constraints) is None:
            return
        from sr1solver.nl.problem.definitions import defined_start

        absent = np.zeros(x.size, bool) if start.unset is None else start.unset
        for unset in absent, absent | (start.x == 0):
            yield defined_start(
                self, rows, rows.linear_parts(), x, unset & (self.lower < self.upper)
            )

    def why_undefined(self, x: Vector) -> str | None:
        from sr1solver.nl.problem.culprit import culprit

        rows = self.constraints.evaluate(x) if self.constraints else ()
        if np.isfinite(np.hstack([*self.evaluate(x), *rows])).all():
            return None
        unset = x == np.clip(0, self.lower, self.upper)
        unset &= False if self.start.unset is None else self.start.unset
        return culprit(self.model, self._expressions(), x, unset, self.names, self._opener.imports)

    def close(self) -> None:
        self._opener.close()
        while self._unfolded:
            self._unfolded.pop().close()

    def as_written(self, limits: LimitSet) -> LimitSet:
        """In the file's numbers, where a bound that came from a row is that row again."""
        return self._rows.as_written(limits)

    def limit_names(self, written: LimitSet) -> tuple[list[str], list[str]]:
        """Those of the rows, and of the bounds."""
        own = written.bounds(self._data.lower, self._data.upper)
        bounds = [bound_name(self.name(j), relation, values[j]) for j, relation, values in own]
        return [self.names.constraint(row) for row in written.rows], bounds

    def with_conflict(self, result: Result, written: LimitSet, minimal: bool) -> Result:
        rows, bounds = self.limit_names(written)
        fields = self._fields(result)
        fields |= {"conflict": rows + bounds, "iis": written.iis(minimal)}
        return NlResult(**fields)

    def _fields(self, result: Result) -> dict[str, Any]:
        return vars(result) | {"objno": self._objno, "maximize": self.maximize}

    def as_modelled(self, result: Result) -> Result:
        """The result in the model's own terms, with a dual for each of the file's rows."""
        if conflict := self._rows.conflict:
            result = self.with_conflict(result, conflict.limits, minimal=True)
        fields = self._fields(result)
        fields["bounded"] = np.isfinite([self._data.lower, self._data.upper])
        fields["violation"] = max(result.violation, self._rows.violation)
        general, given = self._rows.general, result.bound_multipliers
        has_duals = given is not None or result.success
        if len(general):
            has_duals = result.duals is not None
        if empty := without_value(self.model, self._data)[
            :1
        ]:  # whose bounds are no longer as given
            name = self.name(empty[0])
            fields |= {"status": Status.INFEASIBLE, "feasible": False}
            fields["message"] = f"{name} must be an integer, but there is none within its bounds"
            fields["conflict"] = [f"the integrality of {name}", f"the bounds of {name}"]
            fields["iis"] = LimitSet([], empty, empty).iis(minimal=True)
        elif conflict:
            fields |= {"status": Status.INFEASIBLE, "message": conflict.reason}
            fields["feasible"] = False
        elif has_duals:
            bounds = np.zeros(len(self.x0)) if given is None else given
            duals, rest = self.modelled_multipliers(Multipliers(result.duals, bounds), result.x)
            fields |= {"duals": duals, "bound_multipliers": rest}
        fields["message"] += relaxation_remark(self.model, self._data)
        return NlResult(**fields)

    def modelled_multipliers(self, multipliers: Multipliers, x: Vector) -> Multipliers:
        duals, rest = self._pairs.split(multipliers.bounds, x, self._rows, self.maximize)
        if len(self._rows.general):
            duals[self._rows.general] = multipliers.duals
        return Multipliers(duals, rest)


def _limited(data: Instance) -> Mask:
    limited: Mask = (data.row_lower != -np.inf) | (data.row_upper != np.inf)
    return limited


def open_problem(
    model: NlModel,
    evaluator: str = "auto",
    objno: int = 1,
    *,
    names: Names | None = None,
    constraints: bool = True,
    fold_rows: bool = True,
    feastol: float = Options.feastol,
) -> NlProblem:
    """Raises UnsupportedError for what the solver cannot honour, and OptionError.

    Without `fold_rows`, every row of the file is a constraint, and none a bound. With it, such
    rows may disagree by `feastol`.
    """
    evaluator = DECLARATIONS["evaluator"].convert("evaluator", evaluator)
    if evaluator == "asl" and not asl_available():
        raise OptionError(NOT_INSTALLED)
    objno = DECLARATIONS["objno"].convert("objno", objno)
    names = names or Names.beside(model)
    return NlProblem(model, evaluator, objno, names, constraints, fold_rows, feastol)


def read_nl(
    path: str | os.PathLike[str],
    evaluator: str = "auto",
    objno: int = 1,
    *,
    constraints: bool = False,
) -> NlProblem:
    """Read a .nl file, to evaluate its model yourself.

    Args:
        path: The .nl file.
        evaluator: "builtin", "asl" for the AMPL Solver Library, or "auto".
        objno: Which objective to take, counted from 1; 0 for none.
        constraints: Whether to accept a model with general constraints.

    Returns:
        A Problem, with `x0`, `lower`, `upper` and `evaluate(x) -> (f, gradient)`. A model that
            maximizes is negated, and has `maximize` set.

    Raises:
        NlError: The file is damaged.
        UnsupportedError: The model has something that the solver cannot honour.
        OptionError: `evaluator` or `objno` is bad.

    Examples:
        >>> import numpy as np
        >>> import sr1solver
        >>> with sr1solver.read_nl("ampl_models/rosenbrock.nl") as problem:
        ...     f, gradient = problem.evaluate(np.array([2.0, 4.0]))
        >>> print(f, gradient)
        1.0 [2. 0.]
    """
    refuse_pairs(model := read_model(path))
    return open_problem(model, evaluator, objno, constraints=constraints)

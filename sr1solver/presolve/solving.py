"""A run on the reduced problem, with the whole model to fall back on. `maxfev` must not be set."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import partial
from time import perf_counter

import numpy as np

from sr1solver.continuation import continued, limits_left, starting_at
from sr1solver.kkt.system import KktSystem
from sr1solver.methods import Callback, run
from sr1solver.model.objective import Objective
from sr1solver.model.point import Point
from sr1solver.model.rows import Rows
from sr1solver.optimality.plain import conditions
from sr1solver.options import Options
from sr1solver.presolve.independence import has_unique_duals
from sr1solver.presolve.limits import Conflict
from sr1solver.presolve.reduced import ReducedProblem
from sr1solver.presolve.reduction import Reduction
from sr1solver.presolve.restoring import restored, whole_point
from sr1solver.problem import Constraints, Problem
from sr1solver.result import Iteration, Result
from sr1solver.status import Status

CONFIRMING = 5  # iterations, in which a start at the answer is nearly always confirmed
SAME = 1e-5  # of a variable's size, between two runs that end at one solution
_FINAL = (Status.IL, Status.TIME, Status.MEMORY, Status.INTERRUPTED)


def solve_presolved(
    problem: Problem, rows: Constraints, options: Options, callback: Callback | None
) -> Result:
    started = perf_counter()
    if (affine := rows.affine()) is None:
        return run(problem, options, callback)
    reduction = Reduction(problem, rows, affine, options.feastol)
    try:
        with np.errstate(all="ignore"):
            reduction.run()
    except Conflict:
        return run(problem, options, callback)  # for the multipliers that prove it
    if reduction.kept.all():
        return run(problem, options, callback)
    with np.errstate(all="ignore"):
        reduced = ReducedProblem(problem, rows, reduction)
        result = _Attempt(reduced, rows, options, callback, started).solve()
    return replace(result, seconds=perf_counter() - started)


class _Attempt:
    """The runs of one solve, which share its limits and one count of iterations."""

    def __init__(
        self,
        reduced: ReducedProblem,
        rows: Constraints,
        options: Options,
        callback: Callback | None,
        started: float,
    ) -> None:
        self._reduced, self._whole, self._rows = reduced, reduced.whole, Rows(rows, options)
        self._options, self._callback, self._started = options, callback, started

    def solve(self) -> Result:
        reduced, options = self._reduced, self._options
        if not reduced.x0.size:
            with starting_at(self._whole, reduced.expand_onto_bounds(reduced.x0)):
                return run(self._whole, options, self._callback)
        result = run(reduced, options, self._callback and self._report)
        stands = result.success or result.status in _FINAL
        if not stands or (point := whole_point(reduced, self._rows, result)) is None:
            return self._again(result)
        result = restored(reduced, self._rows, result, point)
        if result.success:
            if not result.feasible or result.gradient_norm > (options.gtol or math.inf):
                return self._again(result)
            if options.gtol is None and not self._passes(point):
                with starting_at(self._whole, result.x, result.duals):
                    return self._again(result)
            result = self._with_smallest_duals(result, point)
        rows, variables = self._rows.size - reduced.kept.size, point.x.size - reduced.x0.size
        remark = f"presolve removed {rows} of the rows and {variables} of the variables"
        return replace(result, message=f"{result.message}; {remark}")

    def _passes(self, point: Point) -> bool:
        """The verdict was on the reduced model, and the way back may have cost digits."""
        objective = Objective(self._whole, self._options)
        objective.evaluate(point.x)
        return conditions(objective, point, 0 * point.x, partial(KktSystem, objective)).hold

    def _report(self, iteration: Iteration) -> None:
        if self._callback:
            self._callback(iteration._replace(x=self._reduced.expand_onto_bounds(iteration.x)))

    def _with_smallest_duals(self, result: Result, point: Point) -> Result:
        """Only the whole model can tell which those are, if its active limits are dependent."""
        if not point.y.any() or has_unique_duals(self._whole, self._rows, point):
            return result
        options = replace(limits_left(self._options, self._so_far(result)), maxit=CONFIRMING)
        with starting_at(self._whole, result.x, result.duals):
            check = run(self._whole, options)
        result = replace(result, nfev=result.nfev + check.nfev, nhev=result.nhev + check.nhev)
        if check.status is Status.INTERRUPTED:
            return replace(result, status=check.status, message=check.message)
        if not (check.success and np.allclose(check.x, result.x, rtol=SAME, atol=SAME**2)):
            return result
        fields = "x", "fun", "jac", "gradient_norm", "violation", "duals", "bound_multipliers"
        return replace(result, **{name: getattr(check, name) for name in fields})

    def _again(self, first: Result) -> Result:
        """The whole model from its own start, since a different path may well get through."""
        whole = partial(run, self._whole)
        return continued(self._so_far(first), whole, self._options, self._callback)

    def _so_far(self, result: Result) -> Result:
        return replace(result, seconds=perf_counter() - self._started)

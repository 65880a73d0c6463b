"""The variables that take an unbounded objective with them."""

from __future__ import annotations

from contextlib import suppress

import numpy as np

from sr1solver.analysis.diagnosis.names import some, variable_name
from sr1solver.linear.arrays import where
from sr1solver.linear.vectors import infinity_norm
from sr1solver.model.budget import Budget
from sr1solver.model.stop import Stop
from sr1solver.problem import Mask, Problem, Vector
from sr1solver.result import Result
from sr1solver.sparse import sum_at

SHARE = 1e-3  # of the largest effect on f
ROOT = 0.25  # a variable runs along if it has grown by this power of the largest growth
ONWARD = 1e-3  # of the way from the start: a step beyond the end, which passes any pole there
SLACK = 1e-9  # of f or of a row's terms; so far out, smaller changes are rounding
MOST_TESTS = 20  # evaluations, to clear variables that were only thrown far


def explain_unbounded(problem: Problem, result: Result, budget: Budget) -> str:
    if (ray := result.ray) is not None and problem.constraints is not None:
        return _directions(problem, ray != 0, ray)
    x, start = result.x, np.clip(problem.x0, problem.lower, problem.upper)
    way, gradient = x - start, -result.jac if problem.maximize else result.jac
    unlimited = np.isinf(np.where(way > 0, problem.upper, problem.lower)) & (way != 0)
    growth = unlimited * np.abs(way) / np.where(start == 0, 1.0, np.abs(start))
    effects = np.nan_to_num(-gradient * way).clip(0.0)
    driving = effects > SHARE * infinity_norm(effects)
    running = unlimited & (driving | (growth > max(infinity_norm(growth) ** ROOT, 1 / SHARE)))
    with suppress(Stop):
        probe = _Probe(problem, result, budget)
        if infinity_norm(growth) < 1 / SHARE and not probe.goes_on(ONWARD * way * running):
            values = [f"{variable_name(problem, j)} = {x[j]:.6g}" for j in where(driving).tolist()]
            return f"the objective has a pole near {some(values)}" if values else ""
        for variable in where(running)[:MOST_TESTS].tolist():
            running[variable] = not probe.can_return(variable, start[variable])
    return _directions(problem, running, way)


def _directions(problem: Problem, running: Mask, way: Vector) -> str:
    clauses = [
        _running(problem, running & side, limit)
        for side, limit in ((way > 0, "+infinity"), (way < 0, "-infinity"))
        if (running & side).any()
    ]
    return "; ".join(clauses)


def _running(problem: Problem, variables: Mask, limit: str) -> str:
    names = [variable_name(problem, variable) for variable in where(variables).tolist()]
    return f"{some(names)} {'run' if len(names) > 1 else 'runs'} away to {limit}"


class _Probe:
    """Compares points with the one at which the run ended."""

    def __init__(self, problem: Problem, result: Result, budget: Budget) -> None:
        self._problem, self._budget, self._x = problem, budget, result.x
        self._f = -result.fun if problem.maximize else result.fun
        self._violation = result.violation

    def goes_on(self, step: Vector) -> bool:
        return bool(step.any()) and self._objective(self._x + step) < self._f

    def can_return(self, variable: int, start: float) -> bool:
        """Whether nothing is lost with it at its start, where it then stays."""
        x = self._x.copy()
        x[variable] = start
        if idle := self._objective(x) <= self._f + SLACK * abs(self._f) and self._rows_hold(x):
            self._x = x
        return idle

    def _objective(self, x: Vector) -> float:
        self._budget.attend()
        self._budget.count_evaluation()
        with suppress(ArithmeticError, ValueError):  # it may fail where no method has asked
            return self._problem.evaluate(x)[0]
        return np.nan

    def _rows_hold(self, x: Vector) -> bool:
        if (rows := self._problem.constraints) is None:
            return True
        with suppress(ArithmeticError, ValueError):
            values, entries = rows.evaluate(x)
            terms = sum_at(rows.rows, np.abs(entries * x[rows.columns]), values.size)
            excess = np.maximum(rows.lower - values, values - rows.upper)
            return bool((excess <= SLACK * terms + self._violation).all())
        return False

"""The `intermediate` callback, and what it may ask about the current iterate."""

from __future__ import annotations

import math

import numpy as np

from sr1solver.cyipopt.answers import bound_multipliers
from sr1solver.cyipopt.callbacks import Callbacks
from sr1solver.problem import Problem, Vector
from sr1solver.result import Iteration
from sr1solver.sparse import sum_at

_REGULAR_MODE = 0  # Ipopt's 1 is its restoration phase


class Intermediate:
    """The solve's callback. Nothing is evaluated for it unless the user asks."""

    def __init__(self, callbacks: Callbacks, problem: Problem) -> None:
        self._callbacks, self._problem = callbacks, problem
        self._evaluations = 0
        self.current: Iteration | None = None
        self.stopped = False

    def __call__(self, iteration: Iteration) -> None:
        trials = iteration.nfev - self._evaluations if iteration.nit else 0
        self._evaluations, self.current = iteration.nfev, iteration
        regularization = dual_step = primal_step = math.nan  # not every method has these
        try:
            self.stopped = not self._callbacks.intermediate(
                _REGULAR_MODE,
                iteration.nit,
                iteration.fun,
                iteration.violation,
                iteration.gradient_norm,
                getattr(iteration, "mu", None) or 0.0,
                iteration.step_norm,
                regularization,
                dual_step,
                primal_step,
                trials,
            )
        finally:
            self.current = None
        if self.stopped:
            raise StopIteration

    def iterate(self) -> dict[str, Vector]:
        return self._measured()[0]

    def violations(self) -> dict[str, Vector]:
        iterate, slopes = self._measured()
        x, g, lower, upper = (iterate[key] for key in ("x", "g", "mult_x_L", "mult_x_U"))
        problem, rows, multipliers = self._problem, self._problem.constraints, iterate["mult_g"]
        least, most = (g, g) if rows is None else (rows.lower, rows.upper)
        at_upper = (multipliers > 0) != problem.maximize
        return {
            "x_L_violation": np.maximum(problem.lower - x, 0.0),
            "x_U_violation": np.maximum(x - problem.upper, 0.0),
            "compl_x_L": _complementarity(lower, x - problem.lower),
            "compl_x_U": _complementarity(upper, problem.upper - x),
            "grad_lag_x": slopes - lower + upper,
            "g_violation": np.maximum(np.maximum(least - g, g - most), 0.0),
            "compl_g": _complementarity(multipliers, np.where(at_upper, most, least) - g),
        }

    def _measured(self) -> tuple[dict[str, Vector], Vector]:
        """The iterate, and the gradient of f + mult_g'g, which gives the bounds' multipliers."""
        assert self.current is not None
        callbacks, x = self._callbacks, self.current.x.copy()
        callbacks.objective(x)
        gradient, g, places = (
            callbacks.gradient(x),
            callbacks.constraints(x),
            callbacks.jacobian_structure,
        )
        duals = getattr(self.current, "duals", None)
        multipliers = np.full(g.size, math.nan) if duals is None else 0.0 - duals
        terms = callbacks.jacobian(x) * multipliers[places.rows]
        slopes = gradient + sum_at(places.columns, terms, x.size)
        lower, upper = bound_multipliers(self._problem, slopes)
        return {"x": x, "mult_x_L": lower, "mult_x_U": upper, "g": g, "mult_g": multipliers}, slopes


def _complementarity(multipliers: Vector, slacks: Vector) -> Vector:
    return multipliers * np.where(np.isfinite(slacks), slacks, 0.0)

"""The `intermediate` callback, and what it may ask about the current iterate."""

from __future__ import annotations

import math

import numpy as np

from sr1solver.cyipopt.answers import bound_multipliers, known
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
                iteration.mu,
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
        current = self.current
        assert current is not None
        x = current.x.copy()
        g = self._callbacks.constraints(x)
        lower, upper = bound_multipliers(self._problem, known(current.bound_multipliers, x.size))
        multipliers = 0.0 - known(current.duals, g.size)
        return {"x": x, "mult_x_L": lower, "mult_x_U": upper, "g": g, "mult_g": multipliers}

    def violations(self) -> dict[str, Vector]:
        iterate = self.iterate()
        x, g, lower, upper = (iterate[key] for key in ("x", "g", "mult_x_L", "mult_x_U"))
        problem, rows, multipliers = self._problem, self._problem.constraints, iterate["mult_g"]
        least, most = (g, g) if rows is None else (rows.lower, rows.upper)
        at_upper = (multipliers > 0) != problem.maximize
        return {
            "x_L_violation": np.maximum(problem.lower - x, 0.0),
            "x_U_violation": np.maximum(x - problem.upper, 0.0),
            "compl_x_L": _complementarity(lower, x - problem.lower),
            "compl_x_U": _complementarity(upper, problem.upper - x),
            "grad_lag_x": self._slopes(x, multipliers) - lower + upper,
            "g_violation": np.maximum(np.maximum(least - g, g - most), 0.0),
            "compl_g": _complementarity(multipliers, np.where(at_upper, most, least) - g),
        }

    def _slopes(self, x: Vector, multipliers: Vector) -> Vector:
        """The gradient of f + multipliers'g, once g has been evaluated at x."""
        callbacks, places = self._callbacks, self._callbacks.jacobian_structure
        terms = callbacks.jacobian(x) * multipliers[places.rows]
        callbacks.objective(x)
        return callbacks.gradient(x) + sum_at(places.columns, terms, x.size)


def _complementarity(multipliers: Vector, slacks: Vector) -> Vector:
    return multipliers * np.where(np.isfinite(slacks), slacks, 0.0)

"""The `extra_info` that Pyomo's newer interface reads from Ipopt's log, here from the run."""

from __future__ import annotations

import math
from typing import Any

from pyomo.common.config import ADVANCED_OPTION, ConfigList

from sr1solver.pyomo.answer import PyomoAnswer
from sr1solver.result import Iteration, Result

# Ipopt's columns that describe its own step. Pyomo gives None for a column that is empty.
_EMPTY = dict.fromkeys(("lg_rg", "alpha_du", "alpha_pr", "ls", "step_acceptance"))


class IterationLog:
    """A callback that keeps a row for each iteration, under the names of Ipopt's columns."""

    def __init__(self) -> None:
        self.rows: list[dict[str, Any]] = []

    def __call__(self, iteration: Iteration) -> None:
        self.rows[iteration.nit :] = [_row(iteration, iteration.step_norm)]


def _row(state: Iteration | Result, step_norm: float | None) -> dict[str, Any]:
    mu = getattr(state, "mu", None)
    return {
        "iter": state.nit,
        "objective": state.fun,
        "inf_pr": state.violation,
        "inf_du": state.gradient_norm,
        "lg_mu": math.log10(mu) if mu else None,
        "d_norm": step_norm,
        "restoration": False,
        **_EMPTY,
    }


def add_extra_info(results: Any, answer: PyomoAnswer, log: IterationLog) -> None:
    result = answer.result
    rows = [row | {"objective": row["objective"] / answer.objective_factor} for row in log.rows]
    if len(rows) <= result.nit:  # the run ended before it could report this one
        rows.append(_row(result, None))
    results.extra_info.add("iteration_log", ConfigList(rows, visibility=ADVANCED_OPTION))
    figures = {
        "incumbent_objective": result.fun,
        "dual_infeasibility": result.gradient_norm,
        "constraint_violation": result.violation,
        "overall_nlp_error": max(result.gradient_norm, result.violation),
    }
    for name, figure in {**figures, "final_scaled_results": figures, "return_code": 0}.items():
        results.extra_info[name] = figure

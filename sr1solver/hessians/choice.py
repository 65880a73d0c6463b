"""Where the Lagrangian's Hessian comes from, for a model and a method."""

from __future__ import annotations

import numpy as np

from sr1solver.hessians.costs import hessian_work
from sr1solver.hessians.lagrangian import (
    ExactOrMeasured,
    LagrangianHessian,
    MeasuredElements,
    UpdatedElements,
)
from sr1solver.hessians.whole_sr1 import DenseSr1, LimitedSr1
from sr1solver.model.objective import Objective

LARGEST_UNSTRUCTURED = 100  # variables; finding a pattern takes about as many evaluations
LARGEST_DENSE = 400  # variables; beyond these, a full B makes the factorization the main cost


def choose_hessian(objective: Objective) -> LagrangianHessian:
    """The workspace's, if it has one."""
    hessian = objective.workspace.keep("hessian", (), lambda: _new_hessian(objective))
    if hessian.objective is not objective:
        hessian.attach(objective)
    return hessian


def _new_hessian(objective: Objective) -> LagrangianHessian:
    options, elements = objective.options, objective.problem.elements()
    wants_exact = options.method in ("newton", "auto")
    if elements is not None and np.isfinite(hessian_work(objective.size, elements)):
        kinds = {"auto": MeasuredElements, "newton": ExactOrMeasured}
        return kinds.get(options.method, UpdatedElements)(objective, elements)
    dense = objective.size <= LARGEST_DENSE and options.memory is None
    whole = DenseSr1(objective) if dense else LimitedSr1(objective)
    coloured = objective.size > LARGEST_UNSTRUCTURED and options.memory is None
    if not (coloured or wants_exact):
        return whole
    from sr1solver.hessians.by_terms import ByTerms

    return ByTerms(whole, wants_exact, coloured)

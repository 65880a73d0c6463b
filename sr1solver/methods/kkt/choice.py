"""Where the Lagrangian's Hessian comes from, for a model and a method."""

from __future__ import annotations

import numpy as np

from sr1solver.methods.core.objective import Objective
from sr1solver.methods.kkt.hessians import (
    Exact,
    LagrangianHessian,
    MeasuredElements,
    PartitionedSr1,
)
from sr1solver.methods.kkt.whole_sr1 import DenseSr1, LimitedSr1
from sr1solver.methods.second_order.prices import hessian_work

LARGEST_DENSE = 400  # variables; beyond these, a full B makes the factorization the main cost


def choose_hessian(objective: Objective) -> LagrangianHessian:
    options, elements = objective.options, objective.problem.elements()
    if elements is not None and np.isfinite(hessian_work(objective.size, elements)):
        if options.method == "auto":
            return MeasuredElements(objective, elements)
        hessian: LagrangianHessian = PartitionedSr1(objective, elements)
    elif objective.size <= LARGEST_DENSE and options.memory is None:
        hessian = DenseSr1(objective)
    else:
        hessian = LimitedSr1(objective)
    return Exact(hessian) if options.method in ("newton", "auto") else hessian

"""Ipopt's options, once checked, in our terms."""

from __future__ import annotations

import math
from bisect import bisect
from collections.abc import Mapping
from typing import Any

from sr1solver.errors import OptionError
from sr1solver.options.ipopt import names

_USUAL_PRINT_LEVEL, _USUAL_CONSTR_VIOL_TOL = 5, 1e-4
_LARGEST_RELAXATION = 1e20  # finite, for a bound of 0; constr_viol_tol caps the widening anyway
_LEVELS = (3, 5, 6)  # from which Ipopt prints a summary, its iterations, and more


def merged(
    ours: Mapping[str, Any], given: Mapping[str, Any], tol: float, feastol: float
) -> dict[str, Any]:
    """Our options that were given, over those that Ipopt's imply. The numbers are defaults."""
    tol = given.get("tol", tol)
    # Ipopt stops only when tol and these three all hold, so none of them loosens anything.
    tightest = min(tol, given.get("dual_inf_tol", tol), given.get("compl_inf_tol", tol))
    violation = given.get("constr_viol_tol")
    times = [given[name] for name in ("max_cpu_time", "max_wall_time") if name in given]
    history = given.get("limited_memory_max_history")
    level = 0 if given.get("suppress_all_output") == "yes" else given.get("print_level")
    implied = {
        "maxit": given.get("max_iter"),
        "timelimit": min(times, default=None),
        "feastol": violation and min(violation, max(tol, feastol)),
        "scaling": names.SCALINGS.get(given.get("nlp_scaling_method", "")),
        "method": names.HESSIANS.get(given.get("hessian_approximation", "")),
        "memory": None if history is None else max(history, 1),
        "outlev": None if level is None else bisect(_LEVELS, level),
    }
    implied = {name: value for name, value in implied.items() if value is not None}
    return {**implied, **ours, "tol": tightest}


def settings(given: Mapping[str, Any]) -> dict[str, Any]:
    """The fields of IpoptSettings."""
    if (factor := given.get("obj_scaling_factor", 1.0)) == 0:
        raise OptionError("obj_scaling_factor must not be 0; objno=0 leaves out the objective")
    level = given.get("file_print_level", given.get("print_level", _USUAL_PRINT_LEVEL))
    idle = [name for name in given if "." in name or names.DECLARATIONS.get(name) is names.IDLE]
    return {
        "objective_factor": factor,
        "warm_start": given.get("warm_start_init_point") != "no",
        "relax_factor": min(given.get("bound_relax_factor", 0.0), _LARGEST_RELAXATION),
        "relax_limit": given.get("constr_viol_tol", _USUAL_CONSTR_VIOL_TOL),
        "honour_bounds": given.get("honor_original_bounds") != "no",
        "infinities": (
            given.get("nlp_lower_bound_inf", -math.inf),
            given.get("nlp_upper_bound_inf", math.inf),
        ),
        "derivative_orders": names.DERIVATIVE_ORDERS[given.get("derivative_test", "none")],
        "output_file": given.get("output_file") or None,
        "file_outlev": bisect(_LEVELS, level),
        "file_append": given.get("file_append") == "yes",
        "idle": tuple(sorted(idle)),
    }

"""The modeller's factors, from the suffix `scaling_factor`."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from sr1solver.errors import NlError
from sr1solver.nl.model.names import Names
from sr1solver.nl.model.nl_model import NlModel
from sr1solver.problem import Indices, Mask, ScalingFactors, Vector

_SUFFIX = b"scaling_factor"


def scaling_factors(model: NlModel, rows: Indices, objective: int | None) -> ScalingFactors | None:
    """Those of the variables, `rows` and one objective. A bad one counts as not given."""
    header = model.header

    def factors(owner: str, count: int) -> Vector:
        spread = np.full(count, np.nan)
        if suffix := model.suffixes.get((_SUFFIX, owner)):
            spread[suffix.indices] = np.where(_usable(suffix.values), suffix.values, np.nan)
        return spread

    if not any(name == _SUFFIX for name, _ in model.suffixes):
        return None
    return ScalingFactors(
        factors("variable", header.variables),
        factors("constraint", header.constraints)[rows],
        np.nan if objective is None else factors("objective", header.objectives).item(objective),
    )


def refuse_bad_factors(model: NlModel, names: Names, objective: int | None) -> None:
    """Raises NlError, which names the first. The objectives that are not solved do not count."""
    owners: dict[str, Callable[[int], str]] = {
        "variable": names.variable,
        "constraint": names.constraint,
        "objective": lambda _: "the objective",
    }
    for owner, name in owners.items():
        if (suffix := model.suffixes.get((_SUFFIX, owner))) is None:
            continue
        counts = suffix.indices == objective if owner == "objective" else True
        if len(bad := np.flatnonzero(~_usable(suffix.values) & counts)):
            others = f" (and likewise for {len(bad) - 1} more)" * (len(bad) > 1)
            raise NlError(
                f"the scaling_factor of {name(suffix.indices.item(bad[0]))} must be positive and"
                f" finite, not {suffix.values[bad[0]]:g}{others}; mend it, or give scaling=none"
            )


def _usable(factors: Vector) -> Mask:
    return (factors > 0) & (factors < np.inf)

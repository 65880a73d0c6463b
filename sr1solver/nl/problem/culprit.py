"""Why a model is undefined at a point, in the user's own names."""

from __future__ import annotations

import numpy as np

from sr1solver.errors import listed, printable
from sr1solver.evaluators.imports import Imports
from sr1solver.evaluators.inspection import Failure, Inspection
from sr1solver.expressions.rewriting import simplify
from sr1solver.nl.model.names import Names
from sr1solver.nl.model.nl_model import NlModel
from sr1solver.nl.problem.objective import with_definitions
from sr1solver.problem import Indices, Mask, Vector

_INFIX = {"+", "-", "*", "/", "^", "mod", "div", "less"}
_SHOWN = 3


def culprit(
    model: NlModel, expressions: Indices, x: Vector, unset: Mask, names: Names, imports: Imports
) -> str | None:
    """Such as "log(0), from sigma, which has no start value", if `unset` says so of sigma."""
    forest = simplify(with_definitions(model, expressions))
    failure = Inspection(forest, len(x), imports).failure(x, len(expressions))
    if failure is None:
        return None
    owner = -1 if failure.output is None else expressions[failure.output]
    rows = np.flatnonzero(model.constraints == owner).tolist()
    place = f" in {names.constraint(rows[0])}" if rows else ""
    said = printable((failure.message or b"").decode(errors="replace").strip())
    sources = _sources(failure.variables, unset, names)
    return f"{_operation(failure)}{place}, from {sources}" + f'; it says "{said}"' * bool(said)


def _operation(failure: Failure) -> str:
    name, shown = failure.operator, [f"{value + 0:.12g}" for value in failure.operands]
    if failure.message is not None:
        name = f"the imported function {name} at "
    if name in _INFIX:
        text = f" {name} ".join(f"({each})" if each[0] == "-" else each for each in shown)
    else:
        text = f"{name}({', '.join(shown[:_SHOWN] + ['...'] * (len(shown) > _SHOWN))})"
    return f"the derivative of {text}" if failure.has_value else text


def _sources(variables: list[int], unset: Mask, names: Names) -> str:
    if not variables:
        return "constants alone"
    given = [index for index in variables if not unset[index]]
    missing = [index for index in variables if unset[index]]
    verb = "has" if len(missing) == 1 else "have"
    remarks = (missing, f", which {verb} no start value"), (given, "")
    parts = [listed(some, names.variable, _SHOWN) + remark for some, remark in remarks if some]
    return ", and ".join(parts)

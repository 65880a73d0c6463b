"""The keyword `sensitivity`: from names to parameters before the solve, and to a table after it."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

from sr1solver.analysis.sensitivity.derivatives import Cause
from sr1solver.analysis.sensitivity.parameters import Parameters
from sr1solver.analysis.sensitivity.remarks import remark
from sr1solver.analysis.sensitivity.solution import SolutionDerivatives
from sr1solver.methods.attempt import Outcome
from sr1solver.model.labels import Labels
from sr1solver.model.workspace import Workspace
from sr1solver.nl import NlProblem
from sr1solver.options import Options
from sr1solver.problem import Problem
from sr1solver.result import Result

REMARK = "sensitivities: "
"""How the remark begins, if there is one."""


class NamedParameters:
    """Raises OptionError for a name that is not that of a parameter."""

    def __init__(self, problem: Problem, options: Options) -> None:
        self._problem, self._parameters = problem, Parameters(problem, Labels(problem))
        chosen = self._parameters.chosen(options.sensitivity)
        self._columns = list(dict.fromkeys(c for each in chosen for c in sorted(each.columns)))
        has_objective = not isinstance(problem, NlProblem) or problem.model.header.objectives
        self._objno = options.objno if has_objective else 0

    def answer(
        self, outcome: Outcome, workspace: Workspace, watch: Callable[[], None]
    ) -> tuple[Result, str]:
        """The derivatives, with NaN for one that does not exist, and a remark that says why."""
        parameters, objno = self._parameters, self._objno
        derivatives = SolutionDerivatives(self._problem, outcome, parameters, workspace)
        table, causes, variables = {}, {}, parameters.labels.variables
        objective = f"_sobj[{objno}]" if "objective" in variables else "objective"
        for column, each in derivatives.forward(self._columns, watch).items():
            row = dict(zip(variables, each.x.tolist(), strict=True))
            table[parameters.label(column)] = ({objective: each.f} if objno else {}) | row
            each.causes.pop(Cause.DUALS, None)  # the table has none
            causes[column] = each.causes
        words = remark(causes, parameters)
        return replace(outcome.result, sensitivity=table), REMARK + words if words else ""

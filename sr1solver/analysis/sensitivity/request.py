"""The keyword `sensitivity`: from names to limits before the solve, and to derivatives after it."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from sr1solver.analysis.sensitivity.derivatives import Cause, Derivatives, Sensitivities
from sr1solver.errors import OptionError, listed, printable
from sr1solver.model.labels import Labels
from sr1solver.nl import NlProblem, open_problem
from sr1solver.optimality.kkt_point import KktPoint
from sr1solver.options import Options
from sr1solver.result import Result

REMARK = "sensitivities: "
"""How the remark begins, if there is one."""

_MOST_NAMED = 4
_WORDS = {
    Cause.FLAT: "the solution is not isolated, or its KKT matrix is singular, so there are none of"
    " {where}",
    Cause.JUMP: "there are none by {by}: the solution is not isolated, or its KKT matrix is"
    " singular, and {where} may jump",
    Cause.DEPENDENT: "there are none by {by}: the active limits of {where} depend on each other",
    Cause.MULTIPLIERS: "some by {by} are missing: the active limits of {where} depend on each"
    " other",
    Cause.WEAK: "some by {by} differ on the two sides, and are missing: the limits of {where} are"
    " only weakly active",
    Cause.ONE_SIDED: "those by {by} hold on one side at most: the other crosses the limits of"
    " {where}",
    Cause.UNDEFINED: "there are none by {by}: the model's derivatives by {where} are undefined",
}


class NamedParameters:
    """Raises OptionError for a name that is not that of a fixed variable or a row with a limit."""

    def __init__(self, problem: NlProblem, options: Options) -> None:
        self._problem, self._options = problem, options
        data, self._names = problem.instance, Labels(problem)
        self._n, self._labels = data.lower.size, self._names.every
        limited = np.isfinite(data.row_lower) | np.isfinite(data.row_upper)
        self._usable = np.append(data.lower == data.upper, limited)
        found = (limit for name in options.sensitivity or () for limit in self._find(name))
        self._limits = list(dict.fromkeys(found))

    def _find(self, name: str) -> list[int]:
        limits = self._names.find(name)
        if usable := [limit for limit in limits if self._usable[limit]]:
            return usable
        if not limits:
            advice = self._names.advice(name, set(np.flatnonzero(self._usable).tolist()))
            advice = advice or "name a fixed variable or a row that the .nl file has"
            raise OptionError(f"sensitivity: the model has no {name!r}; {advice}")
        if limits[0] >= self._n:
            raise OptionError(f"sensitivity: the row {name!r} has no limit")
        raise OptionError(
            f"sensitivity: the variable {name!r} is not fixed; give it equal bounds, or name a row"
            " that fixes it"
        )

    def answer(self, result: Result, watch: Callable[[], None]) -> tuple[Result, str]:
        """The derivatives, with NaN for one that does not exist, and a remark that says why."""
        found = self._differentiate(result, watch)
        table, variables = {}, self._labels[: self._n]
        objno = self._options.objno if self._problem.model.header.objectives else 0
        objective = f"_sobj[{objno}]" if "objective" in variables else "objective"
        for limit, (f, x, _) in found.items():
            first = {objective: 0.0 + (-f if self._problem.maximize else f)} if objno else {}
            table[self._labels[limit]] = first | dict(zip(variables, x.tolist(), strict=True))
        return replace(result, sensitivity=table), self._remark(found)

    def _differentiate(self, result: Result, watch: Callable[[], None]) -> dict[int, Derivatives]:
        options, solved, found = self._options, self._problem, {}
        # A row in one variable is a limit of its own here, whatever bound the solve made of it.
        with open_problem(
            solved.model, options.evaluator, options.objno, names=solved.names, fold_rows=False
        ) as unfolded:
            problem = unfolded.pose(solved.instance)
            sensitivities = Sensitivities(KktPoint.of(problem, result.x, result.duals))
            for limit in self._limits:
                watch()
                found[limit] = sensitivities.by(limit)
        return found

    def _remark(self, found: dict[int, Derivatives]) -> str:
        clauses = []
        for cause, words in _WORDS.items():
            if by := [limit for limit, each in found.items() if cause in each.causes]:
                where = np.unique(np.concatenate([found[limit].causes[cause] for limit in by]))
                clauses.append(
                    words.format(by=self._listed(by), where=self._listed(where.tolist()))
                )
        return REMARK + "; ".join(clauses) if clauses else ""

    def _listed(self, limits: Sequence[int]) -> str:
        return listed(limits, lambda limit: printable(self._labels[limit]), _MOST_NAMED)

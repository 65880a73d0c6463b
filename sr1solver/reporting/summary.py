"""A model and a result, put into words and tables."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

import numpy as np

from sr1solver.problem import Matrix, Problem
from sr1solver.reporting.console import columns
from sr1solver.result import Result

_STRONG_CORRELATION = 0.9
_MOST_CORRELATIONS = 10
_MOST_DERIVATIVES = 21  # lines: the objective and the variables of a small model
_PARAMETERS_ABREAST = 4


def task(problem: Problem) -> str:
    text = "maximize" if problem.maximize else "minimize"
    text += f" over {counted(problem.x0.size, 'variable')}"
    if bounded := np.count_nonzero(np.isfinite(problem.lower) | np.isfinite(problem.upper)):
        text += f", {bounded} with bounds"
    if (constraints := problem.constraints) is not None:
        text += f", under {counted(constraints.lower.size, 'constraint')}"
        if equalities := int(np.count_nonzero(constraints.lower == constraints.upper)):
            text += f" ({counted(equalities, 'equality', 'equalities')})"
    if problem.pairs is not None:
        text += f", with complementarity in {counted(np.unique(problem.pairs.numbers).size, 'row')}"
    return text


def ending(
    result: Result, problem: Problem | None, remarks: Mapping[str, str], reading: float | None
) -> list[str]:
    """`remarks` are clauses of the message, by the label of the line that each is moved to."""
    message = result.message
    for clause in remarks.values():
        message = message.replace(f"; {clause}", "")
    rows = [("status", f"{result.status}: {message}")]
    if math.isfinite(result.fun):
        rows.append(("objective", f"{result.fun:.15g}"))
    if shows_violation(result):
        rows.append(("violation", violation(result)))
    if math.isfinite(result.gradient_norm):
        rows.append(("gradient", f"{result.gradient_norm:.2e}"))
        if problem is not None and np.isfinite([problem.lower, problem.upper]).any():
            rows.append(("bounds", f"{_active_bounds(result, problem)} active"))
    rows += remarks.items()
    if result.nfev:
        rows.append(("work", work(result)))
        if safeguards := _safeguards(result):
            rows.append(("events", safeguards))
        read = "" if reading is None else f", after {reading:.3f} s to read the model"
        rows.append(("time", f"{result.seconds:.3f} s{read}"))
    return [f"{label:<11}{text}" for label, text in rows]


def shows_violation(result: Result) -> bool:
    """Whether the model has constraints, and they were evaluated."""
    has_duals = result.duals is not None and result.duals.size > 0
    return math.isfinite(result.violation) and (result.violation > 0 or has_duals)


def violation(result: Result) -> str:
    return f"{result.violation:.2e}" + ("" if result.feasible else " (not feasible)")


def work(result: Result) -> str:
    counts = [counted(result.nit, "iteration"), counted(result.nfev, "evaluation")]
    if result.nhev:
        counts.append(counted(result.nhev, "Hessian evaluation"))
    return f"{', '.join(counts)}, finished by {result.method}"


def estimates(result: Result, names: Sequence[str]) -> list[str]:
    """Each value with its standard error, and then the strong correlations."""
    assert result.standard_errors is not None and result.covariance is not None
    rows = [
        (name, f"{value: .12g}", "not determined" if math.isnan(error) else f"{error:.6g}")
        for name, value, error in zip(names, result.x, result.standard_errors, strict=True)
    ]
    lines = columns([("variable", " value", "standard error"), *rows], "<<<")
    return lines + _correlations(result.covariance, names)


def sensitivities(table: Mapping[str, Mapping[str, float]], every: bool) -> list[str]:
    """A column for each parameter. A large model shows its largest, unless `every` is set."""
    lines, parameters = [], list(table)
    for first in range(0, len(parameters), _PARAMETERS_ABREAST):
        group = parameters[first : first + _PARAMETERS_ABREAST]
        names = list(table[group[0]])
        values = np.array([list(table[parameter].values()) for parameter in group]).T
        sizes = np.nan_to_num(np.abs(values))
        shares = (sizes / np.maximum(sizes.max(axis=0), np.finfo(float).tiny)).max(axis=1)
        shares[0] = np.inf  # the objective, if there is one
        shown = np.sort(np.argsort(-shares, kind="stable")[: None if every else _MOST_DERIVATIVES])
        rows = [["derivative of", *(f" by {parameter}" for parameter in group)]]
        for row in shown:
            cells = (" none" if math.isnan(value) else f"{value: .8g}" for value in values[row])
            rows.append([names[row], *cells])
        lines += ["", *columns(rows, "<" * len(rows[0]))]
        if more := len(names) - shown.size:
            lines.append(f"and {more} more, which wantsol=3 or --json shows")
    return lines


def numbered(name: str, count: int) -> list[str]:
    """AMPL's own names for the variables or constraints of a .nl file."""
    return [f"{name}[{number}]" for number in range(1, count + 1)]


def counted(count: int, noun: str, plural: str | None = None) -> str:
    return f"{count} {noun if count == 1 else plural or noun + 's'}"


def _correlations(covariance: Matrix, names: Sequence[str]) -> list[str]:
    with np.errstate(all="ignore"):  # a variable that is held, or not determined, has none
        errors = np.sqrt(covariance.diagonal())
        correlations = np.triu(covariance / errors / errors[:, None], 1)
    first, second = np.nonzero(
        np.isfinite(correlations) & (abs(correlations) >= _STRONG_CORRELATION)
    )
    values = correlations[first, second]
    if not values.size:
        return []
    strongest = np.argsort(-abs(values), kind="stable")[:_MOST_CORRELATIONS]
    rows = [(names[first[i]], names[second[i]], f"{values[i]: .4f}") for i in strongest]
    more = [f"and {values.size - len(rows)} more"] * (values.size > len(rows))
    return ["", "strong correlations", *columns(rows, "<<<"), *more]


def _active_bounds(result: Result, problem: Problem) -> int:
    """An interior method ends near a bound and not on it, but gives it a multiplier."""
    active = (result.x <= problem.lower) | (result.x >= problem.upper)
    if result.bound_multipliers is not None:
        active |= result.bound_multipliers != 0
    return int(np.count_nonzero(active))


def _safeguards(result: Result) -> str:
    counts = {
        "skipped update": result.skipped,
        "indefinite step": result.indefinite,
        "repair": result.repairs,
        "fallback": result.fallbacks,
        "restart": result.restarts,
    }
    return ", ".join(counted(count, noun) for noun, count in counts.items() if count)

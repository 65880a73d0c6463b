"""A model's derivatives at its start beside differences, one variable at a time."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

import numpy as np

from sr1solver.derivatives.comparison import Outputs, inward, mismatches, objective_outputs
from sr1solver.linear.vectors import scatter
from sr1solver.problem import Constraints, Matrix, Problem, SparseHessian, SparseMatrix, Vector


class Findings(NamedTuple):
    errors: list[str]
    unchecked: list[str]
    """What could not be tested, and why."""


class _Subject(NamedTuple):
    """Derivatives to test, or None if they are not given. `sign` turns them to the model's own."""

    title: str
    outputs: Outputs | None
    name: Callable[[int], str]
    sign: float = 1.0


def examine(problem: Problem, orders: tuple[int, ...]) -> Findings:
    if (problem.lower > problem.upper).any():
        return Findings([], ["not tested: no point is within the bounds"])
    findings, x = Findings([], []), np.clip(problem.x0, problem.lower, problem.upper)
    with np.errstate(all="ignore"):
        subjects = [*_first_order(problem)] if 1 in orders else []
        subjects += _second_order(problem, x) if 2 in orders else []
        for subject in subjects:
            if (outputs := subject.outputs) is None:
                findings.unchecked.append(f"not tested: {subject.title}, which is not given")
            elif not np.isfinite(np.append(outputs.values(x), outputs.jacobian(x).values)).all():
                findings.unchecked.append(f"not tested: {subject.title}, which is undefined")
            else:
                findings.errors.extend(_errors(subject, _remembered(outputs, x), x, problem))
    return findings


def _errors(subject: _Subject, outputs: Outputs, x: Vector, problem: Problem) -> Iterator[str]:
    for variable, move in enumerate(inward(x, problem, np.ones(x.size)).tolist()):
        direction = np.zeros(x.size)
        direction[variable] = move
        for output, *slopes in mismatches(outputs, x, direction, problem):
            given, measured = (subject.sign * slope / move + 0.0 for slope in slopes)
            yield (
                f"the derivative of {subject.name(output)} by {problem.name(variable)}:"
                f" given {given:.6g}, measured {measured:.6g}"
            )


def _remembered(outputs: Outputs, x: Vector) -> Outputs:
    """Every variable's comparison begins at x."""
    values, jacobian = outputs.values(x), outputs.jacobian(x)
    return Outputs(
        lambda point: values if np.array_equal(point, x) else outputs.values(point),
        lambda point: jacobian if np.array_equal(point, x) else outputs.jacobian(point),
    )


def _first_order(problem: Problem) -> Iterator[_Subject]:
    objective = objective_outputs(problem, lambda x: problem.evaluate(x)[0])
    given = objective if problem.exact_gradient else None
    yield _Subject("the gradient", given, lambda _: "the objective", -1 if problem.maximize else 1)
    if (rows := problem.constraints) is not None:
        outputs = Outputs(lambda x: rows.evaluate(x)[0], partial(_jacobian, rows))
        yield _Subject("the Jacobian", outputs, rows.name)


def _second_order(problem: Problem, start: Vector) -> Iterator[_Subject]:
    """The constraints are tested together, under weights that let no errors cancel."""

    def subject(
        owner: str,
        gradient: Callable[[Vector], Vector],
        hessian: Callable[[Vector], SparseHessian | Matrix | None],
    ) -> _Subject:
        outputs = Outputs(gradient, lambda x: _both_triangles(hessian(x)))
        return _Subject(
            f"the Hessian of {owner}",
            None if hessian(start) is None else outputs,
            lambda variable: f"the slope of {owner} along {problem.name(variable)}",
        )

    objective = subject("the objective", lambda x: problem.evaluate(x)[1], problem.hessian)
    yield objective._replace(sign=-1 if problem.maximize else 1)
    if (rows := problem.constraints) is None or rows.linear.all():
        return
    weights = 1 + scatter(rows.lower.size) / 2

    def gradient(x: Vector) -> Vector:
        return _jacobian(rows, x).shaped(weights.size, x.size).combination(weights)

    yield subject("a weighted sum of the constraints", gradient, lambda x: rows.hessian(x, weights))


def _jacobian(constraints: Constraints, x: Vector) -> SparseMatrix:
    entries = constraints.evaluate(x)[1]  # first, since it may widen the pattern
    return SparseMatrix(constraints.rows, constraints.columns, entries)


def _both_triangles(hessian: SparseHessian | Matrix | None) -> SparseMatrix:
    assert hessian is not None
    if not isinstance(hessian, SparseHessian):
        rows, columns = np.nonzero(hessian)
        return SparseMatrix(rows, columns, hessian[rows, columns])
    rows, columns, values = hessian
    off = rows != columns
    return SparseMatrix(
        np.append(rows, columns[off]), np.append(columns, rows[off]), np.append(values, values[off])
    )

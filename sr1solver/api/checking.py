"""Checking anyone's answer to a .nl file, by the test that "solved" must pass."""

from __future__ import annotations

import os
from typing import Any

from sr1solver.files import find_model
from sr1solver.nl import Names, NlModel, open_problem, read_model
from sr1solver.nl.sol.answers import Answer, read_answer
from sr1solver.optimality.examination import examine
from sr1solver.optimality.report import Check
from sr1solver.options import Options
from sr1solver.result import Result


def check(
    path: str | os.PathLike[str], answer: str | os.PathLike[str] | Result | Any, **options: object
) -> Check:
    """Test whether `answer` is a local optimum of a .nl file. Nothing is solved or written.

    Args:
        path: The .nl file, with or without its suffix.
        answer: Any solver's .sol file, a Result, or the variables' values in the file's order.
            The duals are estimated if it has none.
        **options: `objno`, `evaluator` and `relax_integrality` apply, and a larger `tol` or
            `feastol` loosens the test.

    Returns:
        A report that is true if the point passes, and that prints as a table.

    Raises:
        NlError: The file is damaged.
        UnsupportedError: The model has something that the solver cannot honour.
        OptionError: An option is bad, or the answer is unreadable or is another model's.

    Examples:
        >>> import sr1solver
        >>> sr1solver.check("ampl_models/rosenbrock.nl", [1, 1]).passed
        True
        >>> sr1solver.check("ampl_models/rosenbrock.nl", [0, 0]).passed
        False
    """
    settings = Options.parse(options)
    model = read_model(find_model(os.fspath(path)))
    return check_model(model, read_answer(answer, model, "check"), settings)


def check_model(
    model: NlModel, answer: Answer, options: Options, names: Names | None = None
) -> Check:
    model = model.as_asked(options)
    # Each row stays a row, so that it is judged in its own units and with its own dual.
    opened = open_problem(model, options.evaluator, options.objno, names=names, fold_rows=False)
    tolerances = Options(tol=options.tol, feastol=options.feastol)
    with opened as problem:
        return examine(problem, tolerances, answer.x, answer.duals)

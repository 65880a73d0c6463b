from math import inf

import numpy as np
import pytest

from sr1solver.api.solving import solve
from sr1solver.errors import UnsupportedError
from sr1solver.nl import Names, open_problem, read_model, read_nl
from tests.nl.writer import Model, square

UNSET = "sigma, which has no start value"


@pytest.fixture
def written(tmp_path):
    def write(objective, **parts):
        (tmp_path / "model.col").write_text("mu\nsigma\n")
        (tmp_path / "model.row").write_text("floor\x1b[2J\nbalance\ncost\n")
        return Model(2, [objective], start={0: -2}, **parts).write(tmp_path)

    return write


@pytest.mark.parametrize(
    ("objective", "cause"),
    [
        (("+", square("x0"), ("log", "x1")), f"log(0), from {UNSET}"),
        (("exp", ("sqrt", ("+", "x0", "x1"))), f"sqrt(-2), from {UNSET}, and mu"),
        (("/", "x0", square("x1")), f"(-2) / 0, from {UNSET}"),
        (("^", "x0", 0.5), "(-2) ^ 0.5, from mu"),
        (("^", "x1", -2), f"0 ^ (-2), from {UNSET}"),
        (("exp", ("*", -500, "x0")), "exp(1000), from mu"),
        (("*", "x0", ("sqrt", "x1")), f"the derivative of sqrt(0), from {UNSET}"),
        (square(("sqrt", "x1")), f"the derivative of sqrt(0), from {UNSET}"),
        (("if", (">", "x0", 0), ("log", "x0"), ("acos", "x0")), "acos(-2), from mu"),
        (("*", "x0", ("log", -1)), "log(-1), from constants alone"),
        (("log", ("*", 3, "x2")), f"log(0), from {UNSET}"),
        (square("x0"), None),
    ],
)
def test_the_operation_its_operand_and_its_variables(written, evaluator, objective, cause):
    problem = read_nl(written(objective, defined=[({1: 2}, ("sin", "x1"))]), evaluator)
    assert problem.why_undefined(problem.x0) == cause


def test_a_row_is_named(written, evaluator):
    rows = [({0: 1}, -5, inf, 0), ({1: 0}, 0, 1, ("log", "x1"))]
    problem = read_nl(written("x0", rows=rows), evaluator, constraints=True)
    assert problem.why_undefined(problem.x0) == f"log(0) in balance, from {UNSET}"
    assert problem.why_undefined(np.array([0, -1.0])) == "log(-1) in balance, from sigma"
    assert (problem.name(0), problem.constraints.name(0)) == ("mu", "balance")


def test_many_variables_are_counted(problem_of):
    problem = problem_of(("log", ("sum", *(f"x{i}" for i in range(9)))), "builtin", 9)
    listed = "variable 1, variable 2, variable 3 and 6 more, which have no start value"
    assert problem.why_undefined(problem.x0) == f"log(0), from {listed}"


def test_a_run_says_it(written):
    assert f"log(0), from {UNSET}" in solve(written(("log", "x1"))).message


def test_a_conflict_has_printable_names(written):
    result = solve(written("x0", rows=[({1: 1}, 2, inf), ({1: 1}, -inf, 1)]))
    assert result.message == r"sigma must be at least 2.0 (floor\x1b[2J) and at most 1.0 (balance)"
    assert not result.feasible


def test_names_are_fetched_only_when_needed(written):
    asked = []
    names = Names(lambda: asked.append("variables") or ["a", "b"], lambda: None)
    problem = open_problem(read_model(written("x0")), names=names)
    assert not asked
    assert (problem.name(1), problem.name(0), asked) == ("b", "a", ["variables"])


def test_a_python_callback_is_refused_as_such(written, evaluator):
    path = written((0, "x0"), functions=[("pyomo_socket_server", 1, -1)])
    with pytest.raises(UnsupportedError, match=r"a Python callback cannot go in a \.nl file"):
        read_nl(path, evaluator)

import numpy as np
import pytest

from sr1solver.errors import UnsupportedError
from sr1solver.nl import read_nl
from tests.evaluators.compiled import build
from tests.nl.checks import flat
from tests.nl.writer import FORMS, Model

FUNCTIONS = [("unused", 0, 1), ("square_times", 0, 2), ("times_length", 1, -1)]


@pytest.fixture(scope="module")
def library(tmp_path_factory):
    return build(tmp_path_factory.mktemp("functions"), "square_times")


@pytest.fixture
def imported(library, monkeypatch):
    monkeypatch.setenv("AMPLFUNC", str(library))


@pytest.mark.parametrize("form", FORMS)
def test_calls_with_numbers_and_strings(imported, evaluator, tmp_path, form):
    text = ("ifs", (">", "x0", 0), b"a # b\nc", b"d")
    model = Model(2, [("+", (1, "x0", "x1"), (2, "x1", text))], functions=FUNCTIONS)
    with read_nl(model.write(tmp_path, form), evaluator) as problem:
        assert flat(problem, (3, 2)).tolist() == [18 + 14, 12, 9 + 7]
        assert np.isnan(flat(problem, (-3, 2))).all()


def test_second_derivatives(imported, asl, problem_of):
    objective = ("+", (1, "x0", "x1"), (2, "x1", b"abc"))
    hessian = problem_of(objective, "asl", functions=FUNCTIONS).hessian(np.array([3.0, 2.0]))
    assert list(zip(*hessian, strict=True)) == [(0, 0, 4), (0, 1, 6), (1, 1, 0)]


def test_closing_one_model_leaves_the_functions_to_another(imported, asl, problem_of):
    first, second = (problem_of((1, "x0", "x1"), "asl", functions=FUNCTIONS) for _ in range(2))
    first.close()
    assert flat(second, (3, 2)).tolist() == [18, 12, 9]
    second.close()
    assert flat(problem_of((1, "x0", 5), "asl", functions=FUNCTIONS), (3, 2))[0] == 45


def test_amplfunc_is_read_at_each_opening(
    imported, evaluator, problem_of, tmp_path, monkeypatch, capfd
):
    call, functions = (0, "x0", "x1"), [("added_later", 0, 2)]
    with pytest.raises(UnsupportedError, match=r"'added_later' is not available.*AMPLFUNC"):
        problem_of(call, evaluator, functions=functions)
    monkeypatch.setenv("AMPLFUNC", str(build(tmp_path, "added_later")))
    assert flat(problem_of(call, evaluator, functions=functions), (3, 2))[0] == 18
    assert capfd.readouterr().err == ""


@pytest.mark.parametrize("call", [(0, "x0"), (0, "x0", b"text")])
def test_a_call_that_does_not_suit_the_function(imported, asl, problem_of, call):
    with pytest.raises(UnsupportedError, match="does not suit"):
        problem_of(call, "asl", functions=[("square_times", 1, -1)])


def test_calls_in_rows(imported, evaluator, tmp_path):
    rows = [({0: 0, 1: 0}, 0, 1, ("+", (1, "x0", "x1"), (2, 2, b"abc")))]
    path = Model(2, [("*", "x0", "x1")], rows=rows, functions=FUNCTIONS).write(tmp_path)
    with read_nl(path, evaluator, constraints=True) as problem:
        values, entries = problem.constraints.evaluate(np.array([3.0, 2]))
        assert (values.tolist(), entries.tolist()) == ([18 + 6], [12, 9])
        assert flat(problem, (-3, 2)).tolist() == [-6, 2, -3]
        assert "imported function 'square_times'" in problem.why_undefined(np.array([-3.0, 2]))

import numpy as np
import pytest

from sr1solver.errors import OptionError, UnsupportedError
from sr1solver.nl import read_nl
from tests.docs import code_blocks
from tests.nl.checks import flat
from tests.nl.writer import Model, every_segment, square


def test_objno(tmp_path, evaluator):
    path = every_segment().write(tmp_path)
    assert flat(read_nl(path, evaluator, objno=2), (4, 1, 1)).tolist() == [2, 1.25, 0, -3]
    assert not flat(read_nl(path, evaluator, objno=0), (4, 1, 1)).any()
    for objno in (3, -1):
        with pytest.raises(OptionError, match="objno must be"):
            read_nl(path, evaluator, objno)


def test_no_objective_and_no_start(tmp_path, evaluator):
    problem = read_nl(Model(2).write(tmp_path), evaluator)
    assert problem.x0.tolist() == [0, 0]
    assert not flat(problem, (1, 2)).any()


def test_no_variables(problem_of):
    assert flat(problem_of(("+", 1, 2.5), "auto", 0), ()).tolist() == [3.5]


def test_a_maximum_is_negated(problem_of, evaluator):
    problem = problem_of(square("x0"), evaluator, linear={1: 3}, maximize=True)
    assert problem.maximize
    assert flat(problem, (2, 1)).tolist() == [-7, -4, -3]


def test_another_objectives_definitions_are_not_evaluated(tmp_path, evaluator):
    model = Model(1, ["x2", "x1"], defined=[({}, ("log", "x0")), ({}, square("x0"))])
    assert flat(read_nl(model.write(tmp_path), evaluator), [-3]).tolist() == [9, -6]


def test_arrays_are_neither_kept_nor_changed(problem_of, evaluator):
    problem, x = problem_of(("*", "x0", "x1"), evaluator), np.arange(4.0)[1::2]
    first = problem.evaluate(x)[1]
    assert problem.evaluate([5, 6])[0] == 30
    assert (first.tolist(), x.tolist()) == ([3, 1], [1, 3])
    with pytest.raises(ValueError, match="expected 2 values"):
        problem.evaluate(np.ones(1))


def test_an_unknown_evaluator(problem_of):
    with pytest.raises(OptionError, match="evaluator must be"):
        problem_of("x0", "fast")


@pytest.mark.parametrize(
    ("edits", "reason"),
    [
        ({" 0 0 0 0 0\n": " 0 1 0 0 0\n"}, "1 integer or binary"),
        ({" 0 0 0 0 0\n": " 0 0 0 0 2\n"}, "2 integer or binary"),
        ({"\n2 -6\n": "\n5 1 1\n"}, "1 complementarity"),
        ({" 3 3 2 0 0\n": " 3 3 2 0 0 1\n", "O0 0\n": "L0\no22\nv0\nn1\nO0 0\n"}, "1 logical"),
        ({"sstatus": "sosno"}, "special ordered sets"),
    ],
)
def test_unsupported_content(tmp_path, edits, reason):
    text = every_segment().encode().decode()
    for old, new in edits.items():
        text = text.replace(old, new, 1)
    (tmp_path / "model.nl").write_text(text)
    with pytest.raises(UnsupportedError, match=reason):
        read_nl(tmp_path / "model.nl")


def test_the_example_in_the_docs(examples, monkeypatch):
    monkeypatch.chdir(examples.parent)
    names = {}
    exec(code_blocks("nl-files", "python")[0], names)
    assert names["f"] == pytest.approx(24.2)

"""The rules that judge a point."""

import pytest

from sr1solver.bench.errors import StudyError
from sr1solver.bench.rows import Row
from sr1solver.bench.verdicts import Reference, judged, read_references


def row(f, gradient, code=0, **others):
    given = {"model": "m", "method": "a", "status": "", "time_limit": 10} | others
    return Row(f=f, gradient=gradient, code=code, **given)


def verdicts(rows, references):
    return [(each.verified, each.at_best, each.false_claim) for each in judged(rows, references)]


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize(
    ("f", "gradient", "code", "expected"),
    [
        (150, 1e-5, 0, (True, False, False)),
        (100 + 9e-7, 1, 0, (True, True, False)),
        (99, 1, 0, (True, True, False)),
        (100 + 9e-5, 1, 0, (False, True, False)),
        (101, 1e-4, 0, (False, False, False)),
        (101, 2e-4, 0, (False, False, True)),
        (101, 2e-4, 199, (False, False, True)),
        (101, 2e-4, 400, (False, False, False)),
    ],
)
def test_against_a_reference_in_either_sense(sign, f, gradient, code, expected):
    rows = [row(sign * f, gradient, code, maximize=sign < 0)]
    assert verdicts(rows, {"m": Reference(sign * 100)}) == [expected]


def test_a_certified_value_is_relative():
    rows = [row(1.00001e-8, 1), row(1.1e-8, 1)]
    expected = [(True, True, False), (False, False, True)]
    assert verdicts(rows, {"m": Reference(1e-8, certified=True)}) == expected


def test_solved_without_a_usable_point_is_a_false_claim():
    rows = [row(None, None), row(None, None, code=None)]
    assert verdicts(rows, {"m": Reference(0)}) == [(False, False, True), (False, False, False)]


def test_without_a_reference_no_run_verifies_itself():
    assert verdicts([row(5, 1)], {}) == [(False, False, True)]


@pytest.mark.parametrize("sign", [1, -1])
def test_without_a_reference_the_best_stationary_point_stands_in(sign):
    points = [(7, 0), (5, 0), (5, 1), (6, 1)]
    rows = [row(sign * f, gradient, maximize=sign < 0) for f, gradient in points]
    assert [found[:2] for found in verdicts(rows, {})] == [(1, 0), (1, 1), (1, 1), (0, 0)]


def test_reference_file_from_a_spreadsheet(tmp_path):
    text = "\ufeffname,n,best_f,certified\r\na,2,1.5,yes\r\nb,2,-3,no\r\nc,2,,\r\n"
    (tmp_path / "reference.csv").write_text(text, encoding="utf-8")
    assert read_references(tmp_path) == {"a": (1.5, True), "b": (-3, False)}


@pytest.mark.parametrize(
    "text", ["", "name,value\na,1\n", "name,best_f\na,x", "name,best_f\na,nan"]
)
def test_bad_reference_file(tmp_path, text):
    (tmp_path / "reference.csv").write_text(text)
    with pytest.raises(StudyError, match=r"reference\.csv, line"):
        read_references(tmp_path)


@pytest.mark.parametrize(
    ("f", "error", "violation", "expected"),
    [
        (150, 1e-5, 1e-6, (True, False, False)),
        (100 + 9e-5, 1, 1e-6, (True, True, False)),
        (101, 2e-4, 0, (False, False, True)),
        (99, 0, 2e-6, (False, False, False)),
        (99, 0, 2e-4, (False, False, True)),
    ],
)
def test_with_constraints_a_point_must_be_feasible_too(f, error, violation, expected):
    assert verdicts([row(f, error, violation=violation)], {"m": Reference(100)}) == [expected]


def test_an_infeasible_point_never_stands_in_for_the_best():
    rows = [row(1, 0, violation=1), row(5, 0, violation=0)]
    assert verdicts(rows, {}) == [(False, False, True), (True, True, False)]

"""The plain test, on anyone's answer."""

import json
import shutil
from types import SimpleNamespace

import numpy as np
import pyomo.environ as pyo
import pytest
from pytest import approx

import sr1solver
import sr1solver.pyomo
from sr1solver import OptionError, check
from tests.cli.support import refusal, run
from tests.docs import code_blocks
from tests.methods.interior.support import model_file


def failing(outcome):
    return {
        name: [each.name for each in part.worst]
        for name, part in outcome.parts.items()
        if not part.passed
    }


@pytest.fixture
def corner(tmp_path):
    """Solved by x = (1, 2), on the first row, whose dual is -2."""

    def rows(x):
        return x[0] + x[1] <= 3, x[0] - x[1] <= 5

    return model_file(tmp_path, [0, 0], lambda x: (x[0] - 2) ** 2 + (x[1] - 3) ** 2, rows, (0, 9))


def answer(x, duals):
    return SimpleNamespace(x=x, duals=duals)


@pytest.mark.parametrize(
    ("x", "duals", "faults"),
    [
        ([1, 2], [-2, 0], {}),
        ([1 - 1e-9, 2 - 1e-9], [-2, -1e-10], {}),
        ([1, 2], [-1, 0], {"stationarity": ["x[0]", "x[1]"]}),
        ([2, 3], [0, 0], {"constraints": ["c[1]"]}),
        ([0.5, 1.5], [-3, 0], {"multipliers": ["c[1]"]}),
        ([-1, 0], [-6, 0], {"bounds": ["x[0]"], "multipliers": ["c[1]"]}),
    ],
)
def test_each_part_names_what_fails(corner, x, duals, faults):
    outcome = check(corner, answer(x, duals))
    assert failing(outcome) == faults and outcome.passed == bool(outcome) == (not faults)
    assert not outcome.duals_estimated and all(name in str(outcome) for name in faults)


def test_a_dual_of_the_wrong_sign_fails(tmp_path):
    path = model_file(tmp_path, [0, 0], lambda x: x[0] ** 2 + x[1] ** 2, lambda x: [sum(x) <= 2])
    assert failing(check(path, answer([1, 1], [2]))) == {"multipliers": ["c[1]"]}


def test_duals_that_cancel_excuse_no_slope(tmp_path):
    path = model_file(tmp_path, [0, 0], lambda x: x[0], lambda x: [sum(x) <= 2, sum(x) >= 2])
    assert "stationarity" in failing(check(path, answer([1, 1], [-1e9, 1e9])))


def test_rounding_far_out_excuses_no_conflict(tmp_path):
    path = model_file(tmp_path, [0, 0], None, lambda x: [sum(x) == 4, sum(x) == 5])
    assert "constraints" in failing(check(path, [1e17, -1e17]))


@pytest.mark.parametrize(("x", "passes"), [([1, 2], True), ([0.9, 2.1], False)])
def test_duals_are_estimated_where_there_are_none(corner, x, passes):
    outcome = check(corner, x)
    assert outcome.passed == passes and outcome.duals_estimated


@pytest.mark.parametrize("fixed", [0, 1e10])
@pytest.mark.parametrize("origin", [0, 2000])
@pytest.mark.parametrize("rows", [lambda x: [], lambda x: [sum(x) <= 9000]])
@pytest.mark.parametrize(
    ("shape", "passes"),
    [
        (lambda u, v: u * v, False),
        (lambda u, v: u**2 + v**3, False),
        (lambda u, v: u**2 + v**4, True),
    ],
)
def test_a_saddle_fails_whatever_is_added(tmp_path, fixed, origin, rows, shape, passes):
    path = model_file(
        tmp_path, [origin] * 2, lambda x: fixed + shape(*(v - origin for v in x)), rows
    )
    outcome = check(path, [origin] * 2)
    assert list(failing(outcome)) == ["curvature"] * (not passes)


def test_negative_curvature_that_a_bound_shuts_off_passes(tmp_path):
    path = model_file(tmp_path, [1, 1], lambda x: x[0] * x[1], lambda x: [sum(x) <= 5], (0, None))
    assert check(path, [0, 0])


def test_a_maximum_has_duals_of_its_own_sign(tmp_path):
    path = model_file(
        tmp_path, [1, 1], lambda x: x[0] * x[1], lambda x: [sum(x) <= 6], sense="maximize"
    )
    assert check(path, answer([3, 3], [3])).fun == 9
    assert check(path, answer([3, 3], [3])) and not check(path, answer([3, 3], [-3]))


def test_larger_tolerances_loosen_it(corner):
    assert not check(corner, [1.0001, 2]) and check(corner, [1.0001, 2], tol=1e-3, feastol=1e-3)


def test_a_point_where_the_model_is_undefined_fails(tmp_path):
    outcome = check(model_file(tmp_path, [1], lambda x: pyo.log(x[0]), lambda x: []), [-1])
    assert not outcome and "undefined" in outcome.message and "x[0]" in outcome.message


@pytest.mark.parametrize("bad", [[1], [1, np.nan], None, [[1, 2]], "missing.sol"])
def test_an_answer_that_is_none_is_refused(corner, bad):
    with pytest.raises(OptionError, match="cannot check"):
        check(corner, bad)


def test_every_example_passes_with_and_without_its_duals(examples):
    for path in examples.glob("*.nl"):
        if (result := sr1solver.solve(path)).success:
            assert check(path, result) and check(path, result.x), path.name


def test_the_command_exits_by_the_verdict_and_writes_nothing(corner, examples):
    right, wrong, other = (corner.with_name(f"{name}.sol") for name in ("right", "wrong", "other"))
    sr1solver.solve(corner, sol=right)
    sr1solver.solve(corner, sol=wrong, maxit=0)
    sr1solver.solve(examples / "wood.nl", sol=other)
    before = {path: path.read_bytes() for path in corner.parent.iterdir()}
    passed, failed = (run("solve", corner, "--check", sol) for sol in (right, wrong))
    assert passed.returncode == 0 and "passes" in passed.stdout and "curvature" in passed.stdout
    assert failed.returncode == 1 and "FAILS" in failed.stdout and "x[1]" in failed.stdout
    assert "another model" in refusal("solve", corner, "--check", other)
    assert "not a whole .sol file" in refusal(
        "solve", corner, "--check", corner.with_suffix(".col")
    )
    assert "one model" in refusal("solve", corner, corner, "--check", right)
    assert before == {path: path.read_bytes() for path in corner.parent.iterdir()}


def test_the_command_prints_json(corner):
    sr1solver.solve(corner, sol=(sol := corner.with_name("start.sol")), maxit=0)
    done = run("solve", corner, "--check", sol, "--json")
    record = json.loads(done.stdout)
    assert done.returncode == 1 and record["passed"] is False and record["fun"] == 13
    assert record["parts"]["stationarity"]["worst"][0] == {
        "name": "x[1]",
        "error": 6,
        "allowed": approx(6.1e-5),
    }
    missing = run("solve", corner, "--check", "none.sol", "--json")
    assert missing.returncode == 2 and json.loads(missing.stdout)["parts"] is None


def test_a_pyomo_model_is_checked_as_it_stands():
    model = pyo.ConcreteModel()
    model.x, model.y = pyo.Var(), pyo.Var()
    model.cost = pyo.Objective(expr=model.x**2 + model.y**2)
    model.demand = pyo.Constraint(expr=model.x + model.y >= 2)
    model.dual = pyo.Suffix(direction=pyo.Suffix.IMPORT)
    with pytest.raises(ValueError, match="x has no finite value"):
        sr1solver.pyomo.check(model)
    pyo.SolverFactory("sr1").solve(model)
    outcome = sr1solver.pyomo.check(model)
    assert outcome and not outcome.duals_estimated
    model.x.value = 0.5
    assert failing(sr1solver.pyomo.check(model))["constraints"] == ["demand"]
    assert model.x.value == 0.5


def test_the_pages_examples(tmp_path, monkeypatch, examples, capsys):
    shutil.copytree(examples, tmp_path / "ampl_models")
    monkeypatch.chdir(tmp_path)
    for line in code_blocks("check", "sh")[0].splitlines():
        assert run(*line.split()).returncode == 0
    exec(code_blocks("check", "python")[0], {})
    assert "saddle point" in capsys.readouterr().out


@pytest.mark.parametrize("near", [1e-12, 1e-6])
def test_neither_of_either_or_fails_with_any_duals(tmp_path, near):
    def cost(x):
        return (x[0] - 1) ** 2 + (x[1] - 1) ** 2

    path = model_file(tmp_path, [near] * 2, cost, lambda x: [x[0] * x[1] == 0], (0, None))
    assert not check(path, [near] * 2)


def test_what_a_barrier_leaves_of_a_small_objective_passes(tmp_path):
    path = model_file(
        tmp_path, [1, 1], lambda x: 1e-4 + 1e-3 * sum(x), lambda x: [sum(x) ** 2 <= 9], (0, None)
    )
    assert check(path, answer([5e-5, 5e-5], [0]))

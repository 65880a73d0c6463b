import os
import pickle
import shutil
import subprocess
import sys
from dataclasses import fields
from pathlib import Path

import numpy as np
import pyomo.environ as pyo
import pytest

from sr1solver import NlError, OptionError, Status, solve
from tests.cli.support import TIMEOUT, read_sol, write_nl
from tests.docs import code_blocks


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch, examples):
    shutil.copy(examples / "rosenbrock.nl", tmp_path / "model.nl")
    monkeypatch.chdir(tmp_path)


def test_it_writes_and_prints_nothing_unless_asked(capfd):
    assert solve(Path("model.nl")).success
    assert os.listdir() == ["model.nl"]
    assert capfd.readouterr() == ("", "")


@pytest.mark.parametrize(
    ("request_", "path"), [({"wantsol": 1}, "model.sol"), ({"sol": Path("a.sol")}, "a.sol")]
)
def test_the_sol_file_holds_the_result(request_, path):
    result = solve("model", **request_)
    assert read_sol(path).x == list(result.x)
    assert sorted(os.listdir()) == sorted(["model.nl", path])


def test_wantsol_prints_the_duals(capsys):
    model = pyo.ConcreteModel()
    model.x = pyo.Var(initialize=3)
    model.f = pyo.Objective(expr=model.x**2)
    model.floor = pyo.Constraint(expr=model.x >= 1)
    model.write("row.nl")
    solve("row.nl", wantsol=4)
    assert capsys.readouterr().out.split()[-2:] == ["_scon[1]", "2"]
    model.write("row.nl", io_options={"symbolic_solver_labels": True})
    solve("row.nl", wantsol=4)
    assert capsys.readouterr().out.split()[-2:] == ["floor", "2"]


def test_a_callback_can_stop_the_run():
    def stop(iteration):
        if iteration.nit == 2:
            raise StopIteration

    result = solve("model.nl", callback=stop)
    assert (result.status, result.nit) == (Status.INTERRUPTED, 2)


def test_an_error_in_a_callback_reaches_the_caller_and_leaves_no_stale_sol():
    Path("model.sol").write_text("stale")
    with pytest.raises(ZeroDivisionError):
        solve("model.nl", callback=lambda iteration: 1 / 0, wantsol=1)
    assert os.listdir() == ["model.nl"]


def test_an_unsupported_model_is_a_result():
    result = solve(write_nl("integer.nl", "o5 v0 n2", [3], integers=1))
    assert result.status is Status.UNSUPPORTED
    assert "integer" in result.message
    assert list(result.x) == [3]


def test_bad_input_is_an_exception():
    with pytest.raises(NlError, match=r"gone\.nl"):
        solve("gone.nl")
    with pytest.raises(OptionError, match="did you mean 'maxit'"):
        solve("model.nl", maxiter=3)
    with pytest.raises(FileNotFoundError, match="sol=PATH"):
        solve("model.nl", sol="gone/model.sol", callback=pytest.fail)


def test_solve_and_its_result_pickle():
    result = pickle.loads(pickle.dumps(solve))("model.nl")
    copy = pickle.loads(pickle.dumps(result))
    for field in fields(result):
        np.testing.assert_equal(getattr(copy, field.name), getattr(result, field.name))


def test_the_dask_recipe(examples):
    shutil.copytree(examples, "ampl_models")
    Path("ampl_models/damaged.nl").write_text("g3 1 1 0\n")
    (recipe,) = code_blocks("shell", "python")
    Path("recipe.py").write_text(recipe)
    done = subprocess.run(
        [sys.executable, "recipe.py"], capture_output=True, text=True, timeout=TIMEOUT, check=True
    )
    lines = done.stdout.splitlines()
    assert len(lines) == len(list(Path("ampl_models").glob("*.nl")))
    (unsolved,) = (line for line in lines if line.split()[1] != "solved")
    assert "damaged.nl" in unsolved


def test_an_answer_that_cannot_be_written_comes_with_the_error():
    os.mkdir("out")
    with pytest.raises(OSError, match="cannot write") as raised:
        solve("model.nl", sol="out", callback=lambda _: shutil.rmtree("out", ignore_errors=True))
    assert pickle.loads(pickle.dumps(raised.value)).result.success


def test_the_summary_counts_the_active_bounds(capsys):
    squares = "o54 3 o5 v0 n2 o5 v1 n2 o5 v2 n2"
    solve(write_nl("box.nl", squares, [2, 2, -2], ["2 1", "0 -1 3", "1 -1"]), outlev=1)
    assert "\nbounds     2 active\n" in capsys.readouterr().out

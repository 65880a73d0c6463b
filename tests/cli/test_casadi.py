"""CasADi's call, `sr1 -oFILE.sol model.nl`, after which it takes the file's last lines for x."""

import shutil
from pathlib import Path

import pytest
from pytest import approx

from tests.cli.support import SCRIPTS, refusal, run


def test_only_the_attached_flag_ends_the_file_with_x(examples):
    model = examples / "vessel.nl"
    assert run("sr1", "-oshort.sol", model).returncode == 0
    assert run("sr1", "-o", "long.sol", model).returncode == 0
    assert run("sr1", "-oampl.sol", model, "-AMPL").returncode == 0
    short, long, ampl = (Path(f"{name}.sol").read_text() for name in ("short", "long", "ampl"))
    assert long == ampl and long.startswith(f"{short}objno 0 0\nsuffix")
    assert run("sr1", model, "--check", "short.sol").returncode == 0


def test_a_failure_is_told_where_casadi_shows_it():
    done = run("sr1", "-oanswer.sol", "model.nl", "maxit=1")
    assert done.returncode == 1 and "IL: reached the limit of 1 " in done.stderr


def test_an_option_with_one_dash_is_no_file():
    assert "did you mean --outlev" in refusal("sr1", "model.nl", "-outlev=1")


def test_casadi_reads_the_point_and_the_multipliers():
    casadi = pytest.importorskip("casadi")
    x = casadi.SX.sym("x", 3)
    model = {"x": x, "f": casadi.sumsqr(x - 3), "g": casadi.vertcat(x[2], x[0] ** 2 + x[1] ** 2)}
    solver = casadi.nlpsol("s", "ampl", model, {"solver": shutil.which("sr1", path=SCRIPTS)})
    found = solver(x0=0, ubx=[9, 9, 2], lbg=-casadi.inf, ubg=[casadi.inf, 2])
    assert found["x"].full().ravel() == approx([1, 1, 2], abs=1e-6)
    assert found["lam_g"].full().ravel() == approx([0, 2], abs=1e-6)

"""The .sol file, through the readers of the ASL and of Pyomo."""

from dataclasses import replace
from math import inf

import numpy as np
import pytest

from sr1solver.nl import open_problem, read_model, write_sol
from sr1solver.options import Options
from sr1solver.status import Status
from tests.methods.support import run
from tests.nl.checks import BareAsl
from tests.nl.writer import Model, square

FIRST_LINES = [
    "3 1 1 0",
    "",
    "0",
    "1 1",
    "2 1 3 1e-7",
    "3 1 3 0 1e-7",
    "9 0 1 0 0 20170614 0 4 0 240",
]
AWKWARD = "sr1: solved\n\nOptions\n  Options: é\x08\ud800\r\n" + "Options 流" * 120 + "\n"


@pytest.fixture
def answer(tmp_path):
    """x0 is held by a row, x1 by its upper bound and x2 by its lower one."""

    def write(options="3 1 1 0", sign=1, message="sr1: solved", objno=1, **changes):
        bowl = ("*", sign, ("sum", square("x0"), square("x1"), square("x2")))
        parts = {"rows": [({0: 2}, 1, inf)], "bounds": {1: (-inf, -2), 2: (3, inf)}}
        path = Model(3, [bowl] * 2, maximize=sign < 0, options=options, **parts).write(tmp_path)
        model = read_model(path)
        problem = open_problem(model, objno=objno)
        result = replace(run(problem, Options()), **changes)
        write_sol(path.with_suffix(".sol"), model.header, message, result)
        return path.with_suffix(".sol")

    return write


@pytest.mark.parametrize("options", FIRST_LINES)
def test_the_asl_reads_it(asl, answer, options):
    path = answer(options, message=AWKWARD)
    with BareAsl(path.with_suffix(".nl")) as bare:
        message, x, duals = bare.read_sol(path, 3, 1)
    assert message.startswith(b"sr1: solved\n")
    assert (x, duals) == ([0.5, -2, 3], [0.5])


@pytest.mark.parametrize("options", FIRST_LINES[:-1])
def test_classic_pyomo_reads_it(answer, options):
    """Not with more than four options, which only AMPL writes, and wants back."""
    reader = pytest.importorskip("pyomo.opt.plugins.sol").ResultsReader_sol()
    results = reader(str(answer(options, message=AWKWARD)), suffixes=["dual", "rc"])
    solution = results.solution(0)
    assert str(results.solver.termination_condition) == "optimal"
    assert [solution.variable[f"v{i}"]["Value"] for i in range(3)] == [0.5, -2, 3]
    assert solution.variable["v1"]["rc"] == -4
    assert solution.constraint["c0"]["Dual"] == 0.5


@pytest.mark.parametrize("options", FIRST_LINES)
@pytest.mark.parametrize("sign", [1, -1])
def test_new_pyomo_reads_it(answer, options, sign):
    reader = pytest.importorskip("pyomo.contrib.solver.solvers.asl_sol_reader")
    with answer(options, sign, AWKWARD).open(encoding="utf-8") as file:
        data = reader.parse_asl_sol_file(file)
    assert (data.primals, data.duals, data.solve_code) == ([0.5, -2, 3], [sign * 0.5], 0)
    assert data.var_suffixes == {
        "rc": {0: 0, 1: sign * -4, 2: sign * 6},
        "lower_bound_duals": {0: 0, 1: 0, 2: sign * 6},
        "upper_bound_duals": {0: 0, 1: sign * -4, 2: 0},
        "ipopt_zL_out": {2: sign * 6},
        "ipopt_zU_out": {1: sign * -4},
    }


def test_the_exact_lines(answer):
    text = answer("3 1 3 0 1e-7", objno=2, status=Status.IL, bound_multipliers=None).read_text()
    sizes = ["Options", "5", "1", "3", "0", "1", "1", "3", "3", "1e-07"]
    values = ["0.5", "0.5", "-2.0", "3.0"]
    assert text.split("\n") == ["sr1: solved", "", *sizes, *values, "objno 1 400", ""]


def test_no_message_line_can_break_a_reader(answer):
    message = answer(message=AWKWARD).read_bytes().partition(b"\n\nOptions\n3\n")[0]
    for line in message.split(b"\n"):
        assert 0 < len(line.strip()) <= len(line) < 511
        assert not line.strip().startswith(b"Options")


def test_nothing_that_is_not_finite_is_written(answer):
    bad = {"duals": np.array([inf]), "bound_multipliers": np.array([1, np.nan, 0])}
    lines = answer(**bad).read_text().split()
    assert lines[7:] == ["1", "0", "3", "3", "0.5", "-2.0", "3.0", "objno", "0", "0"]


def test_a_failed_write_leaves_nothing(answer, tmp_path):
    (tmp_path / "model.sol").mkdir()
    with pytest.raises(OSError, match=r"model\.sol"):
        answer()
    assert sorted(path.name for path in tmp_path.iterdir()) == ["model.nl", "model.sol"]
